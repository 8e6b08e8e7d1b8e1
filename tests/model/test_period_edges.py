"""Closures dated outside a period, and the work of splitting trains by many closures."""

import random

import pytest

from app.timetabling import InvalidInput, check_result, limits, parse_problem, solve, verify
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY, format_clock
from app.timetabling.reading.closed_hours import ClosedHours, Steps
from app.timetabling.reading.parsing import parse_frozen
from tests.support.small_railway import EXACT, WEEK, document, granting, problem, train


def works(start, end, **days):
    return {"from": "A", "to": "B", "start": start, "end": end, "days": days or None}


AFTER = works("00:00", "04:00", **{"from": "2027-03-08", "until": "2027-03-08"})


@pytest.mark.parametrize(
    ("closure", "departure", "lost"),
    [
        (AFTER, "23:55", [7]),
        (AFTER, "23:50", []),
        (works("00:00", "04:00", **{"from": "2027-03-08"}), "23:55", [7]),
        (works("00:00", "04:00", **{"from": "2027-03-07"}), "23:55", [6]),
        (works("00:00", "04:00", weekdays=[], also=["2027-03-09"]), "47:55", [7]),
        (works("00:00", "04:00", weekdays=["mon"], until="2027-12-31"), "23:55", [7]),
        (works("00:00", "04:00", weekdays=["mon"], until="2027-12-31", **{"except": ["2027-03-08"]}), "23:55", []),
        (works("23:00", "05:00", until="2027-02-28"), "04:00", [1]),
        (works("23:00", "05:00", until="2027-02-27"), "04:00", []),
        (works("23:00", "53:00", weekdays=[], also=["2027-02-27"]), "04:00", [1]),
        (works("23:00", "05:00"), "04:00", [2, 3, 4, 5, 6, 7]),
    ],
)
def test_a_closure_outside_the_period_costs_the_day_that_meets_it(closure, departure, lost):
    week = problem(train("N", departure), period=WEEK, closures=[closure])
    result = solve(week, EXACT)
    sold = sum(week.day_mask(one) for one, answer in zip(week.trains, result.trains, strict=True) if answer.scheduled)
    assert [day + 1 for day in range(7) if not sold >> day & 1] == lost
    assert parse_problem(week.to_document()) == week

    unread = problem(train("N", departure), period=WEEK).model_copy(update={"closures": week.closures[:1]})
    assert ["rule 7" in fault.message for fault in verify(unread, granting(unread))][:1] == [True] * bool(lost)


def test_a_result_of_an_earlier_release_is_judged_as_that_read_the_problem():
    given = document(train("N", "23:55"), period=WEEK, closures=[AFTER])
    then, now = parse_frozen(given), parse_problem(given)
    assert (len(then.trains), len(now.trains)) == (1, 2)
    old = granting(then).model_copy(update={"version": "1.1.0"})
    report = check_result(now, old, replay=False)
    assert report.passed
    assert "ignored closures dated outside the period" in report.checks[0].summary
    assert verify(now, old.model_copy(update={"version": "1.2.0"}))
    assert verify(now.model_copy(update={"closures": list(now.closures)}), old)


def test_the_closures_in_reach_are_those_that_a_plain_search_finds():
    chance = random.Random(1)
    hours = {(start := chance.randrange(48) * 1800, start + chance.choice([0, 1, 7, 60]) * 1800) for _ in range(60)}
    dates = [f"2027-03-0{day}" for day in range(1, 8)]
    closures = [works(*map(format_clock, span), weekdays=[], also=chance.sample(dates, 2)) for span in sorted(hours)]
    frame = problem(period=WEEK, closures=closures)
    closed = ClosedHours(frame)
    for enters in range(0, 3 * DAY, 1800):
        (one,) = problem(train("T", format_clock(enters), run=30), period=WEEK).trains
        plain = {
            days_later(frame.day_mask(closure), -later) & 0b1110111
            for closure in frame.closures
            for later in range(-4, 5)
            if closure.start + later * DAY < enters + 1800 and enters < closure.end + later * DAY
        }
        assert closed.cuts(one, 0b1110111, Steps()) - {0} == plain - {0}


def test_a_split_that_takes_too_many_steps_is_refused_unless_it_was_frozen(monkeypatch):
    monkeypatch.setattr(limits, "MAX_SPLIT_STEPS", 500)
    closures = [works("08:00", format_clock(9 * 3600 + second)) for second in range(30)]
    given = document(*(train(f"T{n}", package="all") for n in range(30)), period=WEEK, closures=closures)
    with pytest.raises(InvalidInput, match="500 steps, as so many closures lie within"):
        parse_problem(given)
    assert len(parse_frozen(given).trains) == 30
