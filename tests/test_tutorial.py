"""The commands, outputs and arithmetic of docs/tutorial.md, held against the product."""

import json
import re

import pytest

from app.timetabling import parse_problem, solve
from tests.support.tutorial import DOCS, PAGE, STEPS, follow

TEXT = " ".join(PAGE.replace("**", "").split())


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("tutorial")


@pytest.fixture(scope="module")
def runs(folder):
    return follow(folder)


@pytest.fixture
def problem(folder, runs):
    return json.loads((folder / "problem.json").read_bytes())


@pytest.fixture
def result(folder, runs):
    return json.loads((folder / "result.json").read_bytes())


def steady(output):
    """Without the seconds of a solve, and the mark with which a CSV file begins."""
    return re.sub(r"\d+\.\d s\b|\ufeff", "", output)


def amount(arithmetic):
    return eval(arithmetic.translate(str.maketrans("−×", "-*", ",*")))


def direction(train, move):
    minutes, _, way = move.partition(" ")
    fixed = {"action": "fix", "shift_minutes": {"early": -1, "late": 1}[way] * int(minutes) if minutes.isdigit() else 0}
    action = {"action": "reject"} if move == "rejected" else fixed
    return {"operator": train["operator"], "train": train["id"], "reason": "By hand", **action}


def test_each_command_prints_what_the_page_shows(runs):
    assert len(runs) == PAGE.count("```sh") and sum(bool(shown) for _, shown in STEPS) == PAGE.count("```text")
    for run, (commands, shown) in zip(runs, STEPS, strict=True):
        assert steady(run.stdout) == steady(shown), run.stderr
        assert run.returncode == ("doctored" in commands or "as-requested" in commands), run.stderr


def test_the_sums_add_up():
    sums = re.findall(r"(\d[\d +−×]*) = ([\d,]*\d)", TEXT)
    assert len(sums) == TEXT.count(" = ") > 0
    assert [amount(terms) for terms, _ in sums] == [amount(total) for _, total in sums]


def test_each_plan_is_valid_and_worth_what_the_table_says(problem, result):
    _, *plans = re.findall(r"^\| .*? \| (.*?) \| (.*?) \| (?:.* = )?(.*) \|$", PAGE, re.MULTILINE)
    for *moves, total in plans:
        directions = [direction(train, move) for train, move in zip(problem["trains"], moves, strict=True)]
        assert solve(parse_problem({**problem, "directions": directions})).total_value == amount(total)
    assert amount(plans[0][-1]) == result["total_value"]


def test_the_text_has_the_real_charges_and_times(problem, result):
    assert re.search("Stone Freight pays .*? = {charge},".format(**result["trains"][0]), TEXT)
    assert re.search(r"and Swift Express [\d −×]* = {charge}\.".format(**result["trains"][1]), TEXT)
    for picture, trains in (("requested", problem["trains"]), ("granted", result["trains"])):
        (caption,) = re.findall(rf"!\[(.*)\]\(images/tutorial-{picture}.png\)", PAGE)
        times = [call.get("departure") or call["arrival"] for train in trains for call in train["calls"]]
        assert re.findall(r"\d\d:\d\d", caption) == [time.zfill(5) for time in times]
        assert (DOCS / "images" / f"tutorial-{picture}.png").is_file()


def test_the_doctored_result_gives_no_bill(railbid, folder, runs):
    assert not railbid("export", folder / "problem.json", folder / "doctored.json", "--part", "charges", expect=1).out


def test_the_lower_fee_loses(problem):
    problem["trains"][0]["fee"] = int(re.search(r"With a fee of (\d+), F1", TEXT)[1])
    assert [train.scheduled for train in solve(parse_problem(problem)).trains] == [False, True]
