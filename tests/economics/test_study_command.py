"""`railbid study`, and its reports in a browser."""

import json
import sys

import pytest

from app.cli.main import main
from tests.support.browser import CHROMIUM, Tab, chromium
from tests.support.small_railway import document, flexible, train

MARKUP = '</script><img src=x onerror="document.title=1"><b>%{x}'


@pytest.fixture
def study(tmp_path, monkeypatch, capfd):
    """Runs `railbid study` in a folder that holds problem.json, and gives its exit code and output."""
    trains = train("T", fee=5, service=MARKUP), train(MARKUP, operator=MARKUP, **flexible(5, rate=3))
    (tmp_path / "problem.json").write_text(json.dumps(document(*trains)))
    monkeypatch.chdir(tmp_path)

    def run(arguments):
        monkeypatch.setattr(sys, "argv", ["railbid", "study", *arguments.split()])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capfd.readouterr()

    return run


def test_break_even_writes_its_json_and_a_report_beside_it(study, tmp_path):
    code, said, _ = study("break-even problem.json --train T --output found.json")
    assert (code, json.loads((tmp_path / "found.json").read_text())["break_even"]) == (0, 15)
    assert "any fee above 15.00" in said
    assert "Who gives way" in (tmp_path / "found.html").read_text()


def test_a_pipe_gets_the_json_alone(study, tmp_path):
    (tmp_path / "own.json").write_text('{"Bids": {}, "Second price": {"pricing": "vcg"}}')
    code, said, _ = study("compare problem.json --mechanisms own.json")
    assert code == 0
    assert [(case["name"], case["revenue"]) for case in json.loads(said)["cases"]] == [
        ("Bids", 100),
        ("Second price", 5),
    ]


def test_a_range_includes_its_last_value(study):
    said = study("sweep problem.json --parameter headway_minutes --values 1:2:0.5")[1]
    assert [case["value"] for case in json.loads(said)["cases"]] == [1, 1.5, 2]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("break-even problem.json --train X", "--train: there is no train 'X'"),
        ("break-even problem.json --train T --operator Nobody", "--operator"),
        ("compare problem.json --infrastructure-cost -1", "--infrastructure-cost: must not be negative"),
        ("compare problem.json --output problem.json", "is also an input"),
        ("compare problem.json --output same.json --report same.json", "--report"),
        ("compare missing.json", "missing.json"),
        ("sweep problem.json --parameter headway_minutes --values 1;2", "--values"),
        ("sweep problem.json --parameter headway_minutes --values 1:5:0", "--values"),
        ("sweep problem.json --parameter headway_minutes --values 1:1e9:1", "--values: must have at most 25"),
        ("sweep problem.json --parameter every_minutes --values 10", "--service"),
    ],
)
def test_bad_input_exits_2_and_names_the_flag(study, arguments, cause):
    code, _, complaint = study(arguments)
    assert code == 2
    assert cause in complaint


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not on PATH")
def test_reports_draw_offline_and_keep_names_as_text(study, tmp_path):
    commands = ("break-even --train T", "compare", "sweep --parameter tariff_per_km --values 0,1")
    for number, command in enumerate(commands):
        assert study(f"{command} problem.json --output {number}.html")[0] == 0
    with chromium() as browser:
        for number in range(len(commands)):
            tab = Tab(browser, None, offline=True)
            tab.page.goto((tmp_path / f"{number}.html").as_uri())
            tab.settle()
            assert tab.page.locator(".chart .cartesianlayer").count() == tab.page.locator(".chart").count() > 1
            assert MARKUP in tab.page.locator("table").all_inner_texts()[-1]
            assert any(MARKUP in label for label in tab.page.locator(".chart text").all_text_contents())
            assert (tab.page.locator("img").count(), tab.errors) == (0, [])
