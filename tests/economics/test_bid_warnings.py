import pytest

from app.timetabling import parse_problem
from app.timetabling.capacity.warnings import bid_warnings
from tests.support.exhaustive import valid_timetables
from tests.support.random_problems import random_problem
from tests.support.small_railway import fixed_path, flexible, problem, train

CLOSED = [{"from": "A", "to": "B", "start": "07:30", "end": "08:20"}]
BACK = {"route": "BA", "after": {"train": "T", "turnaround_minutes": 5}}
WEEK = {"start": "2027-03-01", "end": "2027-03-07"}
MONDAY, TUESDAY = ({"days": {"weekdays": [name]}} for name in ("mon", "tue"))
HELD = {"route": "ABC", "max_extra_minutes": 10, "max_slower_minutes": 0}
BEYOND = [{"from": "B", "to": "C", "start": "07:30", "end": "08:20"}]


def onward(departure, minutes, **fields):
    made = train("U", departure, route="BC", **fields)
    made["calls"][0]["connections"] = [{"train": "T", **minutes}]
    return made


@pytest.mark.parametrize(
    ("parsed", "warned", "cause"),
    [
        (problem(train("T", **flexible(19)), closures=CLOSED), ["T"], "A–B is closed from 07:30 to 08:20"),
        (problem(train("T", fee=19, **flexible(20)), closures=CLOSED), ["T"], "worth less than nothing"),
        (problem(train("T"), fixed_paths=[fixed_path("F")]), ["T"], "a path sold in an earlier round"),
        (problem(train("T"), mechanism={"tariff": {"per_km": 10.001}}), ["T"], "below its tariff of 100.01"),
        (problem(train("T"), train("U", "08:04")), ["U"], "your train T"),
        (problem(train("T", **flexible(2)), train("U", **flexible(2))), ["U"], "your train T"),
        (problem(train("T"), train("U", route="BA"), section={"tracks": 1}), ["U"], "single track"),
        (problem(train("T"), train("U"), train("V"), section={"tracks": 4}), ["V"], "headway"),
        (problem(train("T"), train("U", route="CB"), station={"tracks": 1}), ["U"], "Every track at B"),
        (problem(train("T", **flexible(1)), train("U", "08:10", **BACK, **flexible(3))), ["U"], "turnaround"),
        (problem(train("T"), train("U", "09:00", **BACK), closures=CLOSED), ["T", "U"], "it needs T"),
        (problem(train("T", package="p"), train("U", "09:00", package="p"), closures=CLOSED), ["T", "U"], "it needs T"),
        (problem(train("T", **flexible(20), max_late_minutes=19), closures=CLOSED), ["T"], "closed"),
        (problem(train("T", **HELD, max_hold_minutes=9), closures=BEYOND), ["T"], "closed"),
        (problem(train("T"), onward("08:12", {"min_minutes": 3})), ["U"], "leave B no earlier than 08:13"),
        (problem(train("T", package="p"), onward("08:12", {"max_minutes": 1}, package="p")), ["U", "T"], "it needs U"),
        (problem(train("T"), closures=[CLOSED[0] | TUESDAY], period=WEEK), ["T~2027-03-02"], "run on 2027-03-02:"),
        (problem(train("T", "24:30", **MONDAY), train("U", "00:31"), period=WEEK), ["T"], "on 2027-03-01"),
    ],
)
def test_a_train_that_can_never_run_is_warned_of(parsed, warned, cause):
    warnings = bid_warnings(parsed)
    assert [warning.train for warning in warnings] == warned
    assert cause in warnings[-1].message


@pytest.mark.parametrize(
    "parsed",
    [
        problem(train("T", **flexible(20)), closures=CLOSED),
        problem(train("T"), mechanism={"tariff": {"per_km": 10}}),
        problem(train("T", **flexible(2)), train("U", **flexible(3))),
        problem(train("T", one_of="x"), train("U", one_of="x")),
        problem(train("T"), train("U"), section={"tracks": 4}),
        problem(train("T", **flexible(2)), train("U", "08:10", **BACK, **flexible(3))),
        problem(train("T", **HELD, max_hold_minutes=10), closures=BEYOND),
        problem(train("T", max_early_minutes=1), onward("08:12", {"min_minutes": 3})),
        problem(train("T", **MONDAY), train("U", **TUESDAY), period=WEEK),
        problem(train("T", "24:30", **MONDAY), train("U", "00:31", max_late_minutes=4), period=WEEK),
    ],
)
def test_a_train_that_can_just_run_is_not(parsed):
    assert bid_warnings(parsed) == []


def test_no_warning_is_false():
    warned = 0
    for seed in range(150):
        document = random_problem(
            seed, trains=3, flexibility=1, holds=seed % 2, period=seed % 3 == 0, driving=seed % 5 < 2
        )
        parsed = parse_problem({**document, "trains": [{**one, "operator": "North"} for one in document["trains"]]})
        names = [one.id for one in parsed.trains]
        for warning in bid_warnings(parsed):
            needed = names if "rest of this bid" in warning.message else [warning.train]
            assert not any(all(paths[names.index(name)] for name in needed) for paths in valid_timetables(parsed))
            warned += 1
    assert warned > 10
