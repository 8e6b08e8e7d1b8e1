from datetime import UTC, date, datetime, timedelta
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.networks.zones import checked_timezone
from app.schedules.recurrence import Recurrence, Window, checked_cron
from app.timetabling import Period


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


@pytest.mark.parametrize(
    ("cron", "zone", "after", "expected"),
    [
        pytest.param("0 9 * * *", "Europe/Zurich", "2027-03-27 00:00", ["03-27 08:00", "03-28 07:00"], id="local"),
        pytest.param("30 2 * * *", "Europe/Zurich", "2027-03-27 12:00", ["03-28 01:00", "03-29 00:30"], id="skipped"),
        pytest.param("0,30 2 * * *", "Europe/Zurich", "2027-03-27 12:00", ["03-28 01:00", "03-29 00:00"], id="merged"),
        pytest.param("30 2 * * *", "Europe/Zurich", "2027-10-30 12:00", ["10-31 00:30", "11-01 01:30"], id="repeated"),
        pytest.param("30 2 * * *", "Europe/Zurich", "2027-10-31 01:10", ["11-01 01:30"], id="from the second pass"),
        pytest.param("0 * * * *", "Europe/Zurich", "2027-10-30 23:30", ["10-31 00:00", "10-31 01:00"], id="hourly"),
        pytest.param("0 9 * * MON", "Asia/Kolkata", "2027-01-01 00:00", ["01-04 03:30", "01-11 03:30"], id="weekly"),
    ],
)
def test_openings(cron, zone, after, expected):
    openings = Recurrence(cron, zone, 60).openings_after(utc(after))
    assert list(islice(openings, len(expected))) == [utc(f"2027-{text}") for text in expected]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    zone=st.sampled_from(["Europe/London", "America/New_York", "Australia/Lord_Howe", "America/Santiago"]),
    hour=st.integers(0, 3),
    minute=st.sampled_from([0, 15, 30, 59]),
    tick_minutes=st.integers(300, 1400),
)
def test_a_daily_schedule_sells_each_date_of_a_year_once_whenever_it_is_asked(zone, hour, minute, tick_minutes):
    recurrence = Recurrence(f"{minute} {hour} * * *", zone, 60, service_day_offset=2)
    now = utc("2027-01-01 00:00")
    next_run_at, dates = recurrence.next_after(now), []
    while len(dates) < 365:
        now += timedelta(minutes=tick_minutes)
        due = recurrence.due(next_run_at, now)
        dates += [window.service_date for window in due.windows]
        next_run_at = due.next_run_at
    assert dates == [dates[0] + timedelta(days=days) for days in range(len(dates))]


def test_a_round_made_late_keeps_its_deadline():
    due = Recurrence("0 9 * * *", "UTC", 60).due(utc("2027-01-04 09:00"), utc("2027-01-04 09:20"))
    assert due.windows == [Window(utc("2027-01-04 09:00"), utc("2027-01-04 10:00"), None)]
    assert (due.missed, due.next_run_at) == (0, utc("2027-01-05 09:00"))


def test_after_downtime_each_date_still_ahead_gets_a_full_window():
    due = Recurrence("0 9 * * *", "UTC", 60, 2).due(utc("2027-01-04 09:00"), utc("2027-01-08 12:00"))
    assert [window.service_date for window in due.windows] == [date(2027, 1, day) for day in (8, 9, 10)]
    assert {window.closes_at for window in due.windows} == {utc("2027-01-08 13:00")}
    assert due.missed == 2


JANUARY = Period(start=date(2027, 1, 1), end=date(2027, 1, 31))


@pytest.mark.parametrize(
    ("zone", "hours", "dates", "hours_late", "days"),
    [
        pytest.param("UTC", 1, (None, JANUARY), 0, (11, 31), id="no offset"),
        pytest.param("Pacific/Auckland", 3, (None, JANUARY), 0, (12, 31), id="closes after local midnight"),
        pytest.param("UTC", 72, (1, JANUARY), 0, (14, 31), id="bidding outlasts the offset"),
        pytest.param("UTC", 1, (1, None, 7), 72, (14, 17), id="made late"),
        pytest.param("UTC", 1, (0, None, 7), 0, (10, 16), id="the offset names the closing day"),
        pytest.param("UTC", 20, (0,), 0, None, id="its one date is over"),
        pytest.param("UTC", 24 * 21, (None, JANUARY), 0, None, id="the period is over"),
    ],
)
def test_no_round_sells_a_date_that_has_passed_at_its_close(zone, hours, dates, hours_late, days):
    opening = utc("2027-01-10 09:00")
    due = Recurrence("0 9 10 1 *", zone, 60 * hours, *dates).due(opening, opening + timedelta(hours=hours_late))
    assert [(window.period.start.day, window.period.end.day) for window in due.windows] == [days] * bool(days)
    assert due.missed == (days is None)


def test_after_downtime_an_undated_schedule_makes_only_its_latest_round():
    due = Recurrence("*/5 * * * *", "UTC", 1).due(utc("2027-01-04 00:00"), utc("2027-01-05 00:03"))
    assert [window.due_at for window in due.windows] == [utc("2027-01-05 00:00")]
    assert due.missed == 288


@pytest.mark.parametrize(
    ("cron", "cause"),
    [
        ("0 9 * *", "five fields"),
        ("0 0 9 * * *", "five fields"),
        ("0 25 * * *", "bad hour"),
        ("0 0 30 2 *", "bad day-of-month"),
        ("0 0 */20 * 1L", "never"),
    ],
)
def test_bad_cron_names_its_cause(cron, cause):
    with pytest.raises(ValueError, match=cause):
        checked_cron(cron)


def test_spelling_is_forgiven():
    assert checked_cron("  0  9 * *\tmon ") == "0 9 * * mon"
    assert checked_timezone(" america/new york") == "America/New_York"


@pytest.mark.parametrize("name", ["Mars/Olympus", "Europe", "localtime", ""])
def test_unknown_zone(name):
    with pytest.raises(ValueError, match="not a time zone"):
        checked_timezone(name)
