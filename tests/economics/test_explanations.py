import json

import pytest

from app.timetabling import verify
from app.timetabling.capacity.explanations import Explainer
from tests.support.small_railway import fixed_path, flexible, granting, problem, train

RIVAL = {"operator": "Rival Rail", "fee": 7777}
CLOSED = [{"from": "A", "to": "B", "start": "07:30", "end": "08:20"}]
YEAR = {"start": "2026-12-13", "end": "2027-12-11"}


def explained(parsed, viewer=None, **moves):
    """Of the first train."""
    result = granting(parsed, **moves)
    assert verify(parsed, result) == []
    return Explainer(parsed, result).explain(0, viewer)


def test_a_rejected_train_learns_what_was_in_its_way_and_the_nearest_free_paths():
    found = explained(problem(train("T", **flexible(2)), train("X9", "08:01", **RIVAL)), T=None)
    assert (found.outcome, found.summary) == ("rejected", "No path within its flexibility is free.")
    assert found.to_document()["reasons"] == [
        {
            "kind": "headway",
            "rule": 5,
            "message": "On A–B it would not keep its headway from train X9 of Rival Rail, "
            "which runs there from 08:01 to 08:11.",
            "from": "A",
            "to": "B",
            "start": "08:01",
            "end": "08:11",
            "operator": "Rival Rail",
            "train": "X9",
        }
    ]
    assert [(free.shift_minutes, free.extra_minutes) for free in found.alternatives] == [(-4, 0), (6, 0)]


def test_a_slower_path_is_offered_when_only_the_extra_time_is_short():
    found = explained(problem(train("T", "08:05"), train("X9", run=12, **RIVAL)), T=None)
    assert [(free.shift_minutes, free.extra_minutes) for free in found.alternatives] == [(2, 0), (0, 2), (-10, 0)]


def test_an_operator_is_told_its_own_trains_names_and_no_rivals():
    sold = [fixed_path("X8", "07:57", operator="Rival Rail")]
    parsed = problem(
        train("T", route="ABC"), train("X9", "08:03", **RIVAL), train("Own", "08:10", route="BC"), fixed_paths=sold
    )
    found = explained(parsed, "North", T=None)
    text = json.dumps(found.to_document())
    assert len(found.reasons) == 3
    assert not any(secret in text for secret in ("Rival", "X9", "X8", "7777"))
    assert "your train Own" in text


@pytest.mark.parametrize(
    ("kind", "own", "other", "fields"),
    [
        ("closure", {}, {"departure": "12:00"}, {"closures": CLOSED}),
        ("single_track", {}, {"route": "BA"}, {"section": {"tracks": 1}}),
        ("station_tracks", {}, {"route": "CB"}, {"station": {"tracks": 1}}),
        ("station_headway", {}, {"route": "CB"}, {"station": {"arrival_headway_minutes": 2}}),
        ("station_headway", {"route": "BA"}, {"route": "BC"}, {"station": {"departure_headway_minutes": 2}}),
        (
            "overtaking",
            {"route": "ABC", "stop": 10},
            {"departure": "08:05", "route": "ABC"},
            {"station": {"overtaking": False}},
        ),
        ("one_of", {"one_of": "x"}, {"one_of": "x"}, {}),
        ("after", {"route": "BA", "after": {"train": "U"}}, {}, {}),
        ("tariff", {"fee": 9}, {"departure": "12:00"}, {"mechanism": {"tariff": {"per_km": 1}}}),
        ("unused", {}, {"departure": "12:00"}, {}),
    ],
)
def test_each_cause_of_rejection_is_told_apart(kind, own, other, fields):
    found = explained(problem(train("T", **own), train("U", **other), **fields), T=None)
    assert [reason.kind for reason in found.reasons] == [kind]


def test_a_free_path_that_is_worth_too_little_is_the_reason_given():
    found = explained(problem(train("T", fee=4, **flexible(10)), train("U")), T=None)
    assert found.summary == "Its best free path is worth -1.00, which is below zero."


def test_a_train_held_back_by_its_package_or_its_turnaround_is_told_the_condition():
    first = train("T", "09:00", route="BA", package="p", after={"train": "U"})
    found = explained(problem(first, train("U", package="p"), closures=CLOSED), T=None, U=None)
    assert [reason.rule for reason in found.reasons] == [10, 12]
    assert len(found.conditions) == 2


def test_a_moved_train_learns_why_and_one_that_runs_as_asked_needs_no_reason():
    parsed = problem(train("T", **flexible(10, 10)), train("X9", **RIVAL))
    found = explained(parsed, T=[5, 7])
    assert (found.outcome, found.summary) == ("moved", "It leaves 5 min late and takes 2 min longer.")
    assert [reason.train for reason in found.reasons] == ["X9"]
    untouched = explained(parsed, X9=None)
    assert (untouched.outcome, untouched.reasons) == ("granted", [])


def test_a_train_that_leaves_early_for_its_return_working_is_told_so():
    back = train("U", "08:10", route="BA", after={"train": "T", "turnaround_minutes": 3})
    found = explained(problem(train("T", **flexible(5)), back), T=-3)
    assert [(reason.rule, reason.train) for reason in found.reasons] == [(12, "U")]


def connected(one, call, feeder, **minutes):
    one["calls"][call]["connections"] = [{"train": feeder, **minutes}]
    return one


def test_stations_go_by_their_names():
    (reason,) = explained(problem(train("T"), closures=CLOSED, station={"name": "Bray"}), T=None).reasons
    assert (reason.message, reason.to) == ("A–Bray is closed from 07:30 to 08:20.", "B")


def test_the_hold_that_binds_is_named_and_one_that_does_not_is_not():
    def reasons(extra):
        held = train("T", route="ABC", max_extra_minutes=extra, max_hold_minutes=2, max_slower_minutes=0)
        return explained(problem(held, train("U", "08:10", route="BC")), T=None).reasons

    assert [(reason.rule, reason.station) for reason in reasons(5)] == [(14, "B"), (5, None)]
    assert reasons(5)[0].message == "It may be held at most 2 min at B; a free path holds it 5 min."
    assert [reason.rule for reason in reasons(4)] == [5]


def test_a_limit_on_slowing_is_named_with_its_section():
    slowed = train("T", "08:05", max_extra_minutes=5, max_slower_minutes=1)
    reason = explained(problem(slowed, train("U", run=13)), T=None).reasons[0]
    assert reason.message == "It may be slowed at most 1 min on A–B; a free path slows it 3 min."


def test_the_short_side_of_a_window_is_named_for_a_rejected_train_and_for_a_moved_one():
    def first_reason(late, move):
        return explained(problem(train("T", max_late_minutes=late), train("U", "08:02")), T=move).reasons[0].message

    assert first_reason(4, None) == "It may leave at most 0 min early; a free path leaves 3 min early."
    assert first_reason(7, 7) == "It may leave at most 0 min early; a better path that is free leaves 3 min early."
    assert first_reason(2, None).startswith("On A–B")


def test_a_train_moved_for_a_connection_is_told_so_on_either_side_of_it():
    feeder, onward = train("F", **flexible(5)), train("T", "08:12", route="BC", **flexible(5))
    connected(onward, 0, "F", min_minutes=5)
    (waits,), (hurries,) = (
        explained(problem(onward, feeder), T=3).reasons,
        explained(problem(feeder, onward), F=-3).reasons,
    )
    assert (waits.rule, waits.train, hurries.train) == (13, "F", "T")
    assert waits.message == (
        "For the connection from F at B it must leave no earlier than 08:15; its request has it leave at 08:12."
    )
    assert "to T at B it must arrive no later than 08:07" in hurries.message


def test_a_connection_that_keeps_a_train_from_a_free_path_is_named():
    onward = connected(train("T", "08:12", route="BC", **flexible(9)), 0, "F", max_minutes=3)
    found = explained(problem(onward, train("F"), train("X9", "08:11", route="BC", **RIVAL)), T=None)
    assert [reason.rule for reason in found.reasons] == [13, 5]
    assert found.reasons[0].message.endswith("no later than 08:13; a free path has it leave at 08:16.")


def test_the_dates_in_the_way_are_named_in_the_trains_own_days():
    special = train("X9", "00:31", days={"weekdays": [], "also": ["2027-03-16", "2027-04-06"]}, **RIVAL)
    sundays = train("X8", "24:26", days={"weekdays": ["sun"]}, **RIVAL)
    found = explained(problem(train("T", "24:30"), special, sundays, period=YEAR), "North", T=None)
    assert [reason.message.split("runs there ")[1] for reason in found.reasons] == [
        "from 24:26 to 24:36 on 52 days (Sun; the first is 2026-12-13).",
        "from 24:31 to 24:41 on 2027-03-15 and 2027-04-05.",
    ]
    assert [reason.day_count for reason in found.reasons] == [52, 2]
    assert str(found.free_days) == "Mon-Sat, except 2027-03-15, 2027-04-05"
    assert found.summary.endswith("It is free on 310 of its 364 days.")
    assert [free.shift_minutes for free in found.alternatives] == [6, -9]


@pytest.mark.parametrize(
    ("direction", "move", "summary"),
    [
        ({"action": "run"}, 0, "The manager directed it to run: School run. It runs as requested."),
        ({"action": "reject"}, None, "The manager directed that it be rejected: School run."),
        ({"action": "fix", "shift_minutes": 2}, 2, "The manager fixed its path: School run. It leaves 2 min late."),
    ],
)
def test_a_directed_train_learns_why_and_a_rival_does_not(direction, move, summary):
    directions = [{"operator": "North", "train": "T", "reason": "School run", **direction}]
    parsed = problem(train("T", **flexible(5)), train("X9", "08:03", **RIVAL), directions=directions)
    explainer = Explainer(parsed, granting(parsed, T=move, X9=None))
    own = explainer.explain(0, "North")
    assert (own.summary, own.directed) == (summary, direction["action"]) and explainer.needs_explaining(0)
    assert [reason.kind for reason in own.reasons] == ["direction"]
    assert "School" not in json.dumps(explainer.explain(1, "Rival Rail").to_document())


def test_a_closure_across_midnight_is_told_on_the_clock():
    closed = [{"from": "A", "to": "B", "start": "22:30", "end": "05:30", "days": {"until": "2026-12-13"}}]
    for departure, day, hours in (
        ("01:00", "2026-12-14", "22:30 the day before to 05:30"),
        ("23:00", "2026-12-13", "22:30 to 29:30"),
    ):
        parsed = problem(train("T", departure, days={"from": day, "until": day}), closures=closed, period=YEAR)
        assert explained(parsed, T=None).reasons[0].message == f"A–B is closed from {hours} on {day}."
