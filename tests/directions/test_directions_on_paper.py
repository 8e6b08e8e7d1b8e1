"""Directions and starts in cases that can be worked out by hand."""

import json

import pytest

from app.timetabling import InvalidInput, check_result, limits, parse_problem, parse_result, replay, solve, verify
from app.timetabling.directing.focus import near
from app.timetabling.directing.restoring import PathRestorer
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.record import Work, written
from app.timetabling.results import timetable_of
from tests.support.small_railway import (
    EXACT,
    WEEK,
    calls,
    charges,
    document,
    edited,
    flexible,
    granting,
    on,
    problem,
    train,
)

RIVALS = train("T", fee=700, **flexible(2, 2)), train("U", fee=400, operator="South")


def direct(name, action, operator="North", **path):
    return {"operator": operator, "train": name, "action": action, "reason": "Agreed", **path}


def shifts(result):
    return {one.id: one.shift_minutes for one in result.trains}


def test_a_problem_is_written_with_directions_only_if_it_has_some():
    assert "directions" not in problem(*RIVALS, directions=[]).to_document()
    directed = problem(*RIVALS, directions=[direct("T", "fix", calls=calls("08:01"), reason=" Agreed\nby phone ")])
    assert parse_problem(directed.to_document()) == directed and directed.directions[0].reason == "Agreed by phone"


@pytest.mark.parametrize(
    ("directions", "complaint"),
    [
        ([direct("X", "run")], "train X of North: there is no such train"),
        ([direct("T", "run", "north")], "nor any of that operator; did you mean 'North'"),
        ([direct("S", "run")], "name one train of the series, as in S@10:00"),
        ([direct("T", "run"), direct("T", "reject")], "it already has a direction to run"),
        ([direct("T", "run", shift_minutes=1)], "direction 1, train T of North: shift_minutes and calls belong to fix"),
        ([direct("T", "fix", calls=calls(route="BC"))], "must be the 2 calls of its requested route"),
        ([direct("T", "fix", calls=[{"station": "A"}, {"station": "B"}])], "call 1, departure: is missing"),
        ([direct("T", "fix", calls=calls(run=9))], "rule 1"),
        ([direct("T", "fix", calls=calls(run=13))], "rule 3"),
        ([direct("T", "fix", shift_minutes=0.5)], "fraction of the step"),
        ([direct("S@10:00", "run")], "its fee is 100.00, less than its tariff of 699.00"),
        ([direct("T", "fix", shift_minutes=-2)], "this path is worth 698.00, less than its tariff"),
    ],
)
def test_a_faulty_direction_is_refused_with_its_train_and_the_cause(directions, complaint):
    series = train("S", "10:00", repeat={"every_minutes": 30, "until": "11:00"})
    with pytest.raises(InvalidInput, match=complaint):
        solve(problem(*RIVALS, series, directions=directions, mechanism={"tariff": {"per_train": 699}}), EXACT)


@pytest.mark.parametrize(
    ("direction", "breaking", "keeping", "complaint"),
    [
        (direct("T", "run"), None, 2, "directed to run"),
        (direct("T", "reject"), 0, None, "directed to be rejected"),
        (direct("T", "fix", shift_minutes=1), [1, 2], 1, "not on its fixed path"),
        (direct("T", "fix", calls=calls(run=11)), 0, [0, 1], "times of its fixed path"),
    ],
)
def test_the_verifier_catches_a_timetable_that_breaks_only_a_direction(direction, breaking, keeping, complaint):
    directed = problem(RIVALS[0], directions=[direction])
    (fault,) = verify(directed, granting(directed, T=breaking))
    assert complaint in fault.message and verify(directed, kept := granting(directed, T=keeping)) == []
    assert "no such direction" in str(verify(problem(RIVALS[0]), kept)[0])


def test_a_fix_holds_the_track_that_it_names():
    path = [{**calls()[0], "track": 2}, calls()[1]]
    directed = problem(*RIVALS, section={"tracks": 4}, directions=[direct("T", "fix", calls=path)])
    assert [one.calls[0].track for one in solve(directed, EXACT).trains] == [2, 1]
    assert "tracks of its fixed path" in str(verify(directed, granting(directed, U=None))[0])


def test_a_refusal_says_what_each_direction_meets():
    closed = [{"from": "A", "to": "B", "start": "07:00", "end": "09:00"}]
    with pytest.raises(InvalidInput, match=r"this one cannot hold.*\n.*train T of North: A–B is closed"):
        solve(problem(*RIVALS, closures=closed, directions=[direct("T", "run")]), EXACT)
    pair = train("P", package="x"), train("Q", "09:00", package="x")
    with pytest.raises(InvalidInput, match=r"these 2 cannot all hold.*\n.*package with Q.*\n.*package with P"):
        solve(problem(*pair, directions=[direct("P", "run"), direct("Q", "reject")]), EXACT)


def test_directions_are_not_called_impossible_when_the_search_was_only_stopped():
    crowd = [train(f"T{number}", **flexible(12)) for number in range(6)]
    with pytest.raises(InvalidInput, match="none is ruled out"):
        solve(problem(*crowd, directions=[direct(one["id"], "run") for one in crowd]), EXACT, should_stop=lambda: True)


def test_under_vcg_a_train_that_must_run_pays_its_tariff_and_costs_its_operator_nothing_more():
    later = train("V", "12:00", 900, operator="South"), train("W", "12:00", 250)
    terms = {"mechanism": {"pricing": "vcg", "tariff": {"per_train": 50}}}
    assert charges(solve(problem(*RIVALS, *later, **terms), EXACT)).keys() == {"T", "V"}
    directed = problem(*RIVALS, *later, directions=[direct("U", "run", "South")], **terms)
    result = solve(directed, EXACT)
    assert charges(result) == {"U": 50, "V": 250}

    def shared_with_u(data):
        data["trains"][1].update(charge=60, charge_items=None)
        data["trains"][2].update(charge=240, charge_items=None)

    assert "pays its tariff of 50" in str(verify(directed, edited(result, shared_with_u)))


def test_a_variant_is_directed_by_itself_and_starts_on_the_path_of_its_train():
    free = train("T", **flexible(30, rate=0))
    works = {"from": "A", "to": "B", "start": "07:00", "end": "07:45", "days": on("sun")}
    before = granting(problem(free, period=WEEK), T=7)
    assert shifts(solve(problem(free, period=WEEK, closures=[works]), EXACT, start_from=before)) == {
        "T": 7,
        "T~2027-03-07": 7,
    }
    directed = problem(free, period=WEEK, closures=[works], directions=[direct("T~2027-03-07", "reject")])
    assert shifts(solve(directed, EXACT, start_from=before)) == {"T": 7, "T~2027-03-07": None}


@pytest.mark.parametrize("engine", ["auto", "milp", "search", "qarlp"])
def test_only_the_train_in_the_way_moves(engine):
    """Moves are free here, so nothing but the start keeps the others off their requested times."""
    trains = [
        train(name, f"{hour}:00", **flexible(10, rate=0)) for name, hour in zip("ABCD", (8, 8, 9, 9), strict=True)
    ]
    before = granting(problem(*trains), A=-5, B=5, C=9, D=-8)
    directed = problem(*trains, directions=[direct("A", "fix", shift_minutes=4)])
    options = EXACT.model_copy(update={"engine": engine, "time_limit_seconds": 0.2})
    result = solve(directed, options, start_from=before)
    assert shifts(result) | {"B": "moved"} == {"A": 4, "B": "moved", "C": 9, "D": -8} and result.objective == 400
    assert check_result(directed, result).passed


@pytest.mark.parametrize("pricing", ["pay_as_bid", "vcg"])
def test_only_the_gains_that_follow_from_a_direction_are_taken(pricing):
    """B can take the room of A, and C that of B. D could be on time, but that has nothing to do with A."""
    asked = {"A": "08:00", "B": "08:00", "C": "08:05", "D": "08:20"}
    trains = [train(name, time, operator=name, **flexible(10)) for name, time in asked.items()]
    terms = {"mechanism": {"pricing": pricing}}
    before = granting(problem(*trains), A=0, B=5, C=5, D=3)
    directed = problem(*trains, directions=[direct("A", "reject", "A")], **terms)
    result = solve(directed, EXACT, start_from=before)
    assert shifts(result) == {"A": None, "B": 0, "C": 0, "D": 3}
    assert (result.objective, result.bound, result.optimal) == (297, 300, False)
    assert charges(result) == ({"B": 0, "C": 0, "D": 0} if pricing == "vcg" else {"B": 100, "C": 100, "D": 97})
    assert check_result(directed, result).passed
    assert solve(directed, EXACT, start_from=result).optimal


def test_the_search_keeps_to_the_trains_that_a_change_could_meet():
    trains = [
        train("changed", "23:55", one_of="x", max_late_minutes=10),
        train("after midnight", "00:12", package="p"),
        train("its mate", "15:00", package="p"),
        train("its alternative", "12:00", one_of="x"),
        train("later", "00:16"),
    ]
    assert near(problem(*trains, period=WEEK), [0]) == {0, 1, 2, 3}
    assert near(problem(*trains), [0]) == {0, 3}


def test_a_full_station_sends_back_the_trains_that_fill_it():
    trains = [train(name, route=route, **flexible(5, rate=0)) for name, route in (("T", "AB"), ("U", "CB"))]
    crowded = problem(*trains, station={"tracks": 1})
    before, swapped = (timetable_of(crowded, granting(crowded, T=one, U=-one)) for one in (3, -3))
    assert PathRestorer(crowded, dict(enumerate(before))).without_loss(swapped, objective_of(crowded).goal) == before
    assert PathRestorer(crowded, {0: before[0]}).restored(swapped) == swapped


def test_a_start_that_no_longer_fits_is_used_as_far_as_it_does():
    trains = [train(name, **flexible(10, rate=0)) for name in "TU"]
    clashing = granting(problem(*trains), T=8, U=9)
    assert shifts(solve(problem(*trains), EXACT, start_from=clashing))["T"] == 8
    with pytest.raises(InvalidInput, match="start_from: has none of this problem's trains"):
        solve(problem(train("X")), EXACT, start_from=clashing)


@pytest.mark.parametrize("change", [{"moves": [[0, 6000]]}, {"tracks": [[0, 9]]}, {"train": "X"}, {"moves": None}])
def test_a_replay_trusts_no_recorded_start(change):
    directed = problem(*RIVALS, directions=[direct("T", "run")])

    def forged(data):
        del data["work"]["checksum"]
        data["work"]["start"]["directed"][0].update(change)
        data["work"] = written(Work.model_validate(data["work"]), None)

    with pytest.raises(InvalidInput, match="not the record of a solve"):
        replay(directed, edited(solve(directed, EXACT), forged))


def test_a_cheap_train_that_must_run_is_priced_to_the_cent_beside_the_dearest():
    dear = [train(f"D{n}", f"{n // 6}:{n % 6}0", limits.MAX_MONEY - 0.01, operator="South") for n in range(124)]
    cheap = train("C", "0:00", 0.03, **flexible(1, rate=0.01))
    longest = {"start": "2027-01-01", "end": "2028-02-04"}
    result = solve(problem(cheap, *dear, period=longest, directions=[direct("C", "fix", shift_minutes=1)]), EXACT)
    assert result.optimal and result.revenue * 100 == 400 * (123 * (100 * limits.MAX_MONEY - 1) + 2)
    assert parse_result(json.loads(json.dumps(result.to_document()))).revenue == result.revenue


def test_the_command_line_clears_again_from_a_result(railbid, tmp_path):
    plain, directed, first, second = (tmp_path / f"{name}.json" for name in ("plain", "directed", "first", "second"))
    plain.write_text(json.dumps(document(*RIVALS)))
    directed.write_text(json.dumps(document(*RIVALS, directions=[direct("U", "run", "South")])))
    railbid("solve", plain, "-o", first)
    said = railbid("solve", directed, "--start-from", first, "-o", second).out
    assert "U of South: run" in said and "total value -300.00" in said and "T of North: dropped" in said
    assert "keeps the problem's 1 direction" in railbid("verify", directed, second).out
    assert "from an earlier timetable" in railbid("replay", directed, second).out
    assert "directed to run" in railbid("verify", directed, first, expect=1).out


def test_a_start_may_have_a_train_weeks_away_from_its_request():
    before = granting(problem(train("T", "900:00"), train("U", "12:00")))
    assert shifts(solve(problem(train("T"), train("U", "12:00")), EXACT, start_from=before)) == {"T": 0, "U": 0}
