import pytest

from app.timetabling import InvalidInput, SolveOptions, parse_problem, solve, verify
from app.timetabling.results import timetable_of
from app.timetabling.studies import BreakEvenStudy, neighbourhood, run_study
from app.timetabling.studies.break_even import _summary
from app.timetabling.studies.threshold import Threshold
from tests.support.random_problems import random_problem
from tests.support.small_railway import EXACT, WEEK, flexible, granting, on, problem, result_of, train

RIVAL = {"operator": "South"}
CLOSED = [{"from": "A", "to": "B", "start": "07:00", "end": "09:00"}]


def break_even(parsed, name="T", options=EXACT, **fields):
    return run_study(BreakEvenStudy(train=name, **fields), parsed, options)


@pytest.mark.parametrize(
    ("parsed", "expected"),
    [
        (problem(train("T"), train("U", "09:00", **RIVAL)), 0),
        (problem(train("T"), train("U", fee=250.5, **RIVAL)), 250.5),
        (problem(train("T", fee=900), train("U", fee=250.5, **RIVAL)), 250.5),
        (problem(train("T", fee=1), train("U", **RIVAL, **flexible(5, rate=3))), 15),
        (problem(train("T", **flexible(5, rate=2)), train("U", **RIVAL, **flexible(5, rate=3))), 10),
        (problem(train("T"), closures=CLOSED), None),
        (problem(train("T"), mechanism={"tariff": {"per_km": 12}}), 120),
        (
            problem(
                train("T", route="ABC"), train("U", **RIVAL), mechanism={"pricing": "vcg", "tariff": {"per_km": 1}}
            ),
            110,
        ),
        # The rest of its package pays part of the way.
        (problem(train("T", package="p"), train("V", "10:00", 30, package="p"), train("U", **RIVAL)), 70),
        # Moving itself would cost 10, and so need 60 to keep the reserve; moving its rival costs 15, and needs only 50.
        (
            problem(
                train("T", **flexible(5, rate=2)),
                train("U", **RIVAL, **flexible(5, rate=3)),
                mechanism={"tariff": {"per_train": 50}},
            ),
            50,
        ),
        (
            problem(
                train("T", route="ABC"), train("U"), train("V", "08:10", route="BC"), mechanism={"objective": "trains"}
            ),
            None,
        ),
        (problem(train("T"), train("U", fee=140, **RIVAL), mechanism={"objective": "trains"}), 140),
        (problem(train("T"), train("U", **RIVAL, **flexible(5)), mechanism={"objective": "trains"}), 0),
    ],
)
def test_break_even_worked_out_on_paper(parsed, expected):
    found = break_even(parsed)
    assert (found["break_even"], found["proven"]) == (expected, True)


def test_it_says_who_gives_way():
    found = break_even(problem(train("T", fee=1), train("U", **RIVAL, **flexible(5, rate=3))))
    assert (found["scheduled"], found["fee"]) == (False, 1)
    assert found["displaced"] == [{"operator": "South", "id": "U", "outcome": "moved", "value_lost": 15}]


@pytest.mark.parametrize(
    "mechanism",
    [{}, {"tariff": {"per_train": 20}}, {"pricing": "vcg", "tariff": {"per_train": 20}}, {"objective": "trains"}],
)
def test_a_cent_more_wins_and_a_cent_less_loses(mechanism):
    def runs_at(document, fee):
        trains = [{**document["trains"][0], "fee": round(fee, 2)}, *document["trains"][1:]]
        return solve(parse_problem({**document, "trains": trains}), EXACT).trains[0].scheduled

    for seed in range(12):
        document = {**random_problem(seed, trains=5), "mechanism": mechanism}
        first = document["trains"][0]
        fee = break_even(parse_problem(document), first["id"], operator=first["operator"])["break_even"]
        if fee is None:
            assert not runs_at(document, 1_000_000), seed
        else:
            assert runs_at(document, fee + 0.01), seed
            assert fee == 0 or not runs_at(document, fee - 0.01), seed


def test_a_large_problem_that_is_not_proven_gets_an_estimate():
    crowd = [train(f"R{n}", f"{6 + n // 15}:{n % 15 * 4:02d}", 100 + n, **RIVAL, **flexible(3)) for n in range(90)]
    options = SolveOptions(engine="search", time_limit_seconds=2, threads=1)
    found = break_even(problem(train("T", "08:02", 1), *crowd), options=options)
    assert not found["proven"]
    assert "estimate" in found["summary"]
    assert found["break_even"] is not None


def test_a_neighbourhood_keeps_linked_trains_and_fixes_the_rest(monkeypatch):
    monkeypatch.setattr(neighbourhood, "NEIGHBOURS", 2)
    parsed = problem(
        train("T"),
        train("Near", "08:05", package="p", after={"train": "Before"}),
        train("Far", "12:00"),
        train("Mate", "14:00", package="p"),
        train("Before", "06:00", route="BA"),
        train("Follower", "16:00", route="BA", after={"train": "Mate"}),
    )
    timetable = timetable_of(parsed, granting(parsed))
    part, kept = neighbourhood.neighbourhood(parsed, timetable, [0])
    assert (kept, [path.id for path in part.fixed_paths]) == ([0, 1, 3, 4, 5], ["Far"])
    assert verify(part, result_of(part, [timetable[index] for index in kept])) == []


def test_the_operator_is_needed_only_for_an_ambiguous_id():
    parsed = problem(train("T1"), train("T1", fee=70, **RIVAL))
    with pytest.raises(InvalidInput, match="name one: 'North', 'South'"):
        break_even(parsed, "T1")
    with pytest.raises(InvalidInput, match="did you mean 'T1'"):
        break_even(parsed, "t1")
    assert break_even(parsed, "T1", operator="North")["break_even"] == 70


def directing(name, action, operator="South", **path):
    return [{"operator": operator, "train": name, "action": action, "reason": "Agreed", **path}]


@pytest.mark.parametrize(
    ("directions", "expected", "words"),
    [
        ([], 3, "above 3"),
        (directing("U", "run"), 3, "above 3"),
        (directing("U", "reject"), 0, "any positive fee"),
        (directing("U", "fix", shift_minutes=0), None, "No fee"),
        (directing("T", "run", "North"), None, "directions make it run"),
        (directing("T", "reject", "North"), None, "directions reject it"),
    ],
)
def test_directions_hold(directions, expected, words):
    found = break_even(problem(train("T"), train("U", "08:02", **RIVAL, **flexible(5)), directions=directions))
    assert found["break_even"] == expected and words in found["summary"]


def test_an_estimate_keeps_directions_near_and_far():
    crowd = [train(f"R{n}", f"{6 + n // 15}:{n % 15 * 4:02d}", 100 + n, **RIVAL, **flexible(3)) for n in range(90)]
    directions = [*directing("R89", "run"), *directing("R30", "fix", shift_minutes=2)]
    options = SolveOptions(engine="search", time_limit_seconds=0.5, threads=1)
    found = break_even(problem(train("T", "08:02", 1), *crowd, directions=directions), options=options)
    assert (found["break_even"], found["scheduled"]) == (None, False)


@pytest.mark.parametrize(("days", "expected"), [(on("sat", "sun"), 350), (on("mon", "tue", "wed"), 233.34)])
def test_in_a_period_the_fee_is_for_one_day(days, expected):
    found = break_even(problem(train("T", days=days), train("U", **RIVAL), period=WEEK))
    assert found["break_even"] == expected and found["displaced"][0]["value_lost"] == 700


def test_a_search_that_found_no_path_does_not_claim_that_there_is_none():
    shut = problem(train("T"), closures=[{"from": "A", "to": "B", "start": "07:00", "end": "09:00"}])
    assert break_even(shut)["summary"].startswith("No fee gets it a path")
    assert "found in the time" in _summary(Threshold(None, False, False, shut, [None], [None]), None)
