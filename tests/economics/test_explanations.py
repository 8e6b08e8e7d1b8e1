import json

import pytest

from app.timetabling import verify
from app.timetabling.capacity.explanations import Explainer
from tests.support.small_railway import fixed_path, flexible, granting, problem, train

RIVAL = {"operator": "Rival Rail", "fee": 7777}
CLOSED = [{"from": "A", "to": "B", "start": "07:30", "end": "08:20"}]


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
