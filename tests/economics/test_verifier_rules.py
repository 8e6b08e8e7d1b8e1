"""Each rule, broken alone and then just kept."""

import pytest

from app.timetabling import verify
from tests.support.small_railway import edited, fixed_path, flexible, granting, problem, train

LOOSE = flexible(30, 30)
CLOSED = [{"from": "A", "to": "B", "start": "08:09", "end": "08:20"}]
PAIRS = [{"leading": "slow", "following": "fast", "departure_headway_minutes": 8, "arrival_headway_minutes": 8}]


def two(first, second, **fields):
    return problem(train("T", **first), train("U", **LOOSE | second), **fields)


# The rule, the problem, moves that break it, and moves that keep it with nothing to spare.
CASES = [
    (1, problem(train("T", **LOOSE)), {"T": [1, 0]}, {"T": [1, 1]}),
    (1, problem(train("T", route="ABC", stop=2, **LOOSE)), {"T": [0, 2, 1, 2]}, {"T": [0, 2, 2, 2]}),
    (2, problem(train("T", **flexible(3))), {"T": -4}, {"T": -3}),
    (2, problem(train("T", "00:02", **LOOSE)), {"T": -3}, {"T": -2}),
    (3, problem(train("T", **flexible(5, 2))), {"T": [-1, 2]}, {"T": [-1, 1]}),
    (5, two({}, {}), {"U": [4, 6]}, {"U": 5}),
    (5, two({}, {"departure": "08:05", "run": 9}), {}, {"U": [0, 1]}),
    (5, two({"run": 40}, {"departure": "08:10"}), {}, {"U": [0, 25]}),
    (5, two({"service": "slow"}, {"service": "fast"}, section={"pair_headways": PAIRS}), {"U": 7}, {"U": -5}),
    (6, two({}, {"route": "BA"}, section={"tracks": 1}), {"U": 14}, {"U": 15}),
    (6, two({}, {"route": "BA"}, section={"tracks": 1}), {"U": 0}, {"U": -15}),
    (7, problem(train("T", **LOOSE), closures=CLOSED), {}, {"T": -1}),
    (7, problem(train("T", route="BA", **LOOSE), closures=CLOSED), {"T": 19}, {"T": 20}),
    (8, two({}, {"route": "BC"}, station={"tracks": 1}), {"U": 10}, {"U": 11}),
    (8, two({}, {"route": "CB"}, station={"arrival_headway_minutes": 2}), {"U": 1}, {"U": 2}),
    (8, two({"route": "BA"}, {"route": "BC"}, station={"departure_headway_minutes": 2}), {"U": -1}, {"U": -2}),
    (9, two({"route": "ABC", "stop": 10}, {"route": "ABC"}, station={"overtaking": False}), {"U": 5}, {"U": 15}),
    (10, two({"package": "p"}, {"departure": "09:00", "package": "p"}), {"U": None}, {}),
    (11, two({"one_of": "p"}, {"departure": "09:00", "one_of": "p"}), {}, {"U": None}),
    (12, two({}, {"route": "BA", "after": {"train": "T", "turnaround_minutes": 4}}), {"U": 13}, {"U": 14}),
    (12, two({}, {"route": "BA", "after": {"train": "T"}}), {"T": None, "U": 20}, {"U": 10}),
]
LIMITED = train("T", route="ABC", **LOOSE)
LIMITED["calls"][1]["max_deviation_minutes"] = 2
CASES.append((4, problem(LIMITED), {"T": [0, 0, 3, 3]}, {"T": [0, 0, 2, 3]}))


def test_every_rule_has_a_case():
    assert {case[0] for case in CASES} == set(range(1, 13))


@pytest.mark.parametrize(("rule", "parsed", "breaking", "keeping"), CASES, ids=[f"rule {case[0]}" for case in CASES])
def test_a_timetable_that_breaks_one_rule_is_caught_for_that_rule_alone(rule, parsed, breaking, keeping):
    faults = verify(parsed, granting(parsed, **breaking))
    assert {fault.message.split(":")[0] for fault in faults} == {f"rule {rule}"}
    assert all(fault.train for fault in faults)
    assert verify(parsed, granting(parsed, **keeping)) == []


def test_a_move_is_a_whole_number_of_steps():
    coarse, fine = (problem(train("T", **LOOSE), step_seconds=step) for step in (60, 30))
    assert "fraction of the step" in str(verify(coarse, granting(coarse, T=0.5))[0])
    assert verify(fine, granting(fine, T=0.5)) == []


def test_a_one_way_closure_spares_the_other_direction_except_on_single_track():
    closures = [{**CLOSED[0], "one_way": True}]
    double, single = (problem(train("T", route="BA"), closures=closures, section={"tracks": n}) for n in (2, 1))
    assert verify(double, granting(double)) == []
    assert "rule 7" in str(verify(single, granting(single))[0])


def test_a_train_that_reverses_on_single_track_does_not_meet_itself():
    parsed = problem(train("T", route="ABA"), section={"tracks": 1})
    assert verify(parsed, granting(parsed)) == []


def test_parallel_tracks_hold_trains_side_by_side():
    parsed = problem(train("T"), train("U"), section={"tracks": 4})

    def on_track(number):
        return edited(granting(parsed), lambda data: data["trains"][1]["calls"][0].update(track=number))

    assert "rule 5" in str(verify(parsed, on_track(1))[0])
    assert verify(parsed, on_track(2)) == []
    assert "no track 3" in str(verify(parsed, on_track(3))[0])


def test_labels_bind_only_within_one_bid():
    parsed = problem(
        train("T", one_of="x", package="p"), train("U", "09:00", operator="South", one_of="x", package="p")
    )
    assert verify(parsed, granting(parsed)) == verify(parsed, granting(parsed, U=None)) == []


@pytest.mark.parametrize(
    ("rule", "new", "sold", "fields"),
    [
        (5, {}, {"departure": "08:04"}, {}),
        (5, {}, {"departure": "07:56"}, {}),
        (6, {}, {"departure": "08:14", "route": "BA"}, {"section": {"tracks": 1}}),
        (8, {"route": "ABC", "stop": 5}, {"departure": "08:02", "route": "CB"}, {"station": {"tracks": 1}}),
        (8, {}, {"route": "CB"}, {"station": {"arrival_headway_minutes": 1}}),
        (9, {"route": "ABC", "stop": 10}, {"departure": "08:05", "route": "ABC"}, {"station": {"overtaking": False}}),
    ],
)
def test_new_trains_keep_clear_of_fixed_paths_which_need_not_keep_clear_of_each_other(rule, new, sold, fields):
    parsed = problem(train("T", **new), fixed_paths=[fixed_path("F", **sold)], **fields)
    faults = verify(parsed, granting(parsed))
    assert {(fault.train, fault.message.split(":")[0]) for fault in faults} == {("T", f"rule {rule}")}
    both = [fixed_path("F", **sold), fixed_path("G", **new)]
    parsed = problem(train("T", "12:00"), fixed_paths=both, closures=CLOSED, **fields)
    assert verify(parsed, granting(parsed)) == []


def test_a_path_of_the_day_before_is_kept_clear_of():
    sold = fixed_path("F")
    sold["calls"] = [{"station": "A", "departure": "-00:02"}, {"station": "B", "arrival": "00:08"}]
    parsed = problem(train("T", "00:00", **LOOSE), fixed_paths=[sold])
    assert "fixed path F" in str(verify(parsed, granting(parsed))[0])
    assert verify(parsed, granting(parsed, T=3)) == []
