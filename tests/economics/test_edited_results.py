"""A result that was edited after its solve, with its totals mended to match, fails a check."""

import json
from functools import cache

import pytest

from app.timetabling import InvalidInput, check_result, parse_result, replay, solve, solve_with_proof, verify
from app.timetabling.record import Work, written
from app.timetabling.replaying import differences
from tests.support.small_railway import EXACT, edited, flexible, granting, problem, train

TRAINS = train("T", fee=700, **flexible(1)), train("U", fee=400, operator="South")
PROBLEMS = {
    "bid": problem(*TRAINS, currency="EUR"),
    "vcg": problem(*TRAINS, mechanism={"pricing": "vcg"}),
    "tie": problem(train("T"), train("U", operator="South")),
}


@cache
def solved(name, seed=0):
    return solve(PROBLEMS[name], EXACT.model_copy(update={"seed": seed}))


def complaints(name, change):
    """What `verify` says, and what `replay` says."""
    result = edited(solved(name), change)
    try:
        different = differences(result, replay(PROBLEMS[name], result))
    except InvalidInput as error:
        different = error.faults
    return tuple("\n".join(map(str, faults)) for faults in (verify(PROBLEMS[name], result), different))


def checksum_mended(data):
    del data["work"]["checksum"]
    data["work"] = written(Work.model_validate(data["work"]), None)


def free_of_charge(data):
    data["trains"][0].update(charge=0, charge_items={})
    data["revenue"] = 0
    del data["work"]["without"]["North"]


def emptied(data):
    data["trains"][0] = {"operator": "North", "id": "T", "scheduled": False}
    data.update(objective=0, bound=0, total_value=0, revenue=0)
    data["work"].update(bound=0, allocation={"seed": 0, "steps": []})
    data["work"]["claims"]["bound"] = 0
    checksum_mended(data)


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_result_passes_in_any_order_and_however_its_json_is_written(name):
    def rewritten(data):
        data.update(
            json.loads(
                json.dumps(data, sort_keys=True),
                parse_float=lambda text: int(float(text)) if text.endswith(".0") else float(text),
            )
        )
        data.update(trains=data["trains"][::-1], seconds=9)

    assert complaints(name, rewritten) == ("", "")


@pytest.mark.parametrize(
    ("name", "change", "verified", "replayed"),
    [
        ("vcg", free_of_charge, "outside its range", "checksum"),
        ("vcg", lambda data: (free_of_charge(data), data.pop("charge_ranges")), "are missing", "checksum"),
        ("vcg", lambda data: (free_of_charge(data), checksum_mended(data)), "its range", "neither recorded nor"),
        ("vcg", lambda data: data["charge_ranges"][0].update(low=399), "called exact", "charge_ranges"),
        ("vcg", lambda data: data.update(skipped_solves=["North"]), "skipped_solves", "skipped_solves"),
        ("bid", emptied, "could run as requested", "could run as requested"),
        ("bid", lambda data: data.update(currency="GBP"), "problem's is EUR", "currency: is GBP"),
        ("bid", lambda data: data.pop("currency"), "problem's is EUR", "currency: is absent"),
        ("bid", lambda data: data.update(engine="auto"), "engine", "engine"),
        ("bid", lambda data: data.update(bound=800, gap=0.125, optimal=False), "bound", "bound"),
        ("bid", lambda data: data.pop("bound"), "no bound is given", "bound"),
        (
            "bid",
            lambda data: data["trains"][0].update(charge_items={"fee": 5000, "shift_discount": -4300}),
            "charge_items.fee: is 5000.00; under pay_as_bid it must be 700.00",
            "charge_items",
        ),
    ],
)
def test_an_edit_fails_both_checks(name, change, verified, replayed):
    by_verify, by_replay = complaints(name, change)
    assert verified in by_verify and replayed in by_replay


def test_another_seeds_winner_cannot_be_relabelled():
    winner = solved("tie").trains[0].scheduled
    other = next(result for seed in range(1, 30) if (result := solved("tie", seed)).trains[0].scheduled != winner)

    def relabelled(depth):
        def change(data):
            data.update(other.to_document(), seed=0)
            for part in ("claims", "allocation")[:depth]:
                data["work"][part]["seed"] = 0
            checksum_mended(data)

        return complaints("tie", change)

    assert all("seed" in said for said in relabelled(0))
    assert "seed: is not that of every solve" in relabelled(1)[1]
    assert "train T of North, scheduled" in relabelled(2)[1]


def test_a_timetable_with_a_gap_cannot_be_called_optimal():
    stopped = solve(PROBLEMS["bid"], EXACT.model_copy(update={"engine": "search", "gap": 0.9}))
    assert stopped.gap > 0.35

    def called_optimal(data):
        data.update(stopped.to_document(), optimal=True, gap=0, bound=stopped.objective)

    assert all("bound" in said for said in complaints("bid", called_optimal))


def test_a_result_of_another_version_verifies_and_replay_names_that_version():
    work = {"allocation": {"seed": 0, "steps": []}, "bound": 110_000, "without": {}}
    old = parse_result({**granting(PROBLEMS["vcg"], U=None).to_document(), "version": "0.9.0", "work": work})
    assert verify(PROBLEMS["vcg"], old) == []
    with pytest.raises(InvalidInput, match=r"only Railbid 0\.9\.0 can replay"):
        replay(PROBLEMS["vcg"], old)
    assert [check.status for check in check_result(PROBLEMS["vcg"], old).checks] == ["passed", "not_run", "not_run"]


def test_one_report_gives_each_check_and_says_what_rests_on_a_solver():
    result, proof = solve_with_proof(PROBLEMS["vcg"], EXACT)
    report = check_result(PROBLEMS["vcg"], result, proof)
    assert report.passed and {check.status for check in report.checks} == {"passed"}
    assert (report.objective, report.bound, report.checked_bound) == (700, 700, 1100)  # milp makes no prices
    assert "is 400.00 lower" in report.checks[1].summary and "rests on a solver" in report.checks[1].summary
    report = check_result(PROBLEMS["vcg"], edited(result, free_of_charge), {"proof_format": 2})
    assert not report.passed and all(check.status == "failed" and check.faults for check in report.checks)


def test_a_proof_that_the_timetable_beats_does_not_pass(monkeypatch):
    result, proof = solve_with_proof(PROBLEMS["bid"], EXACT)
    monkeypatch.setattr("app.timetabling.proof.check.checked_bound", lambda *_: 69_999)
    report = check_result(PROBLEMS["bid"], result, proof, replay=False)
    assert not report.passed and report.checked_bound is None and "reaches 700.00" in report.checks[1].faults[0]
