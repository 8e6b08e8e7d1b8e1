"""Each rule, broken alone and then just kept."""

import pytest

from app.timetabling import verify
from tests.support.small_railway import WEEK, edited, fixed_path, flexible, granting, on, problem, train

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


def through(at_b, **fields):
    """T from A to C, with more fields on its call at B."""
    one = train("T", route="ABC", **LOOSE, **fields)
    one["calls"][1].update(at_b)
    return one


def fed(*feeders, **link):
    return problem(through({"connections": [{"train": "U", **link}]}), *feeders)


FEEDER = train("U", "07:55", route="CB", **LOOSE)  # five minutes before T leaves B
SHUTTLE = train("U", "07:47", route="CBCBCB", run=6, **LOOSE)  # at B 07:53, 08:05 and 08:17
CASES += [
    (2, problem(train("T", max_early_minutes=0, **LOOSE)), {"T": -1}, {"T": 30}),
    (2, problem(train("T", max_late_minutes=2, **LOOSE)), {"T": 3}, {"T": -30}),
    (2, problem(train("T", max_late_minutes=2)), {"T": -1}, {"T": 2}),
    (13, fed(FEEDER, min_minutes=4), {"U": 2}, {"U": 1}),
    (13, fed(FEEDER, max_minutes=6), {"T": [0, 0, 2, 2]}, {"T": [0, 0, 1, 1]}),
    (13, fed(FEEDER), {"U": 6}, {"U": None}),
    (13, fed(SHUTTLE, min_minutes=4, max_minutes=6), {"U": [-2] * 6 + [20] * 4}, {"U": [-1] * 6 + [20] * 4}),
    (14, problem(through({}, max_slower_minutes=1)), {"T": [0, 0, 0, 2]}, {"T": [0, 1, 9, 10]}),
    (14, problem(through({}, max_hold_minutes=1, max_pass_hold_minutes=9)), {"T": [0, 0, 2, 2]}, {"T": [0, 5, 6, 9]}),
    (14, problem(through({"stop": False}, max_pass_hold_minutes=0)), {"T": [0, 0, 1, 1]}, {"T": [0, 1, 1, 2]}),
    (14, problem(through({"max_hold_minutes": 3}, max_hold_minutes=0)), {"T": [0, 0, 4, 4]}, {"T": [0, 0, 3, 3]}),
]


def test_every_rule_has_a_case():
    assert {case[0] for case in CASES} == set(range(1, 15))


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


@pytest.mark.parametrize(
    ("rule", "monday", "tuesday", "fields"),
    [
        (5, {"departure": "23:58"}, {"departure": "00:02", "run": 11}, {}),
        (5, {"departure": "22:00", "run": 300}, {"departure": "01:00"}, {}),
        (6, {"departure": "23:48"}, {"departure": "00:02", "route": "BA"}, {"section": {"tracks": 1}}),
        (8, {"route": "ABC", "stop": 1440}, {"departure": "07:00", "route": "CB"}, {"station": {"tracks": 1}}),
        (
            8,
            {"departure": "23:49"},
            {"departure": "00:00", "route": "CB"},
            {"station": {"arrival_headway_minutes": 12}},
        ),
        (9, {"route": "ABC", "stop": 1440}, {"departure": "07:00", "route": "ABC"}, {"station": {"overtaking": False}}),
    ],
)
def test_mondays_train_meets_tuesdays_after_midnight_and_no_other_days(rule, monday, tuesday, fields):
    def faults(*weekdays):
        trains = train("T", days=on("mon"), **monday), train("U", days=on(*weekdays), **tuesday)
        parsed = problem(*trains, period=WEEK, **fields)
        return verify(parsed, granting(parsed))

    (fault,) = faults("tue", "fri")
    assert fault.message.startswith(f"rule {rule}") and fault.message.endswith("on 2027-03-02")
    assert faults("mon", "wed", "thu", "fri", "sat", "sun") == []


def test_a_fault_of_many_days_is_told_once():
    parsed = problem(train("T", days=on("wed", "thu", "sun")), train("U", "08:04", run=20), period=WEEK)
    (fault,) = verify(parsed, granting(parsed))
    assert fault.message.endswith("at 08:04 on 2027-03-03 and 2 more days")


def test_a_closure_over_midnight_stops_only_the_variant_of_the_next_morning():
    night = {"from": "A", "to": "B", "start": "23:00", "end": "04:00", "days": on("mon")}
    parsed = problem(train("T", "01:00"), closures=[night], period=WEEK)
    (fault,) = verify(parsed, granting(parsed))
    assert (fault.train, fault.message[:6], fault.message[-10:]) == ("T~2027-03-02", "rule 7", "2027-03-02")
    assert verify(parsed, granting(parsed, **{"T~2027-03-02": None})) == []


def test_a_train_keeps_no_headway_from_its_next_run_but_each_takes_a_station_track():
    for tracks, rules in ((2, []), (1, ["rule 8"])):
        long = train("T", route="ABC", run=1441, stop=1440)
        parsed = problem(long, period=WEEK, station={"tracks": tracks}, section={"tracks": 1})
        assert [fault.message[:6] for fault in verify(parsed, granting(parsed))] == rules


def test_a_connection_binds_only_trains_that_share_a_day():
    for feeder_days, rules in ((on("mon", "tue"), ["rule 13"]), (on("tue"), [])):
        parsed = problem(
            through({"connections": [{"train": "U"}]}, days=on("mon")), {**FEEDER, "days": feeder_days}, period=WEEK
        )
        assert [fault.message[:7] for fault in verify(parsed, granting(parsed, U=6))] == rules
