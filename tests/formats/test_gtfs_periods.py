"""Feeds over a period, and feeds that are written and read again."""

import csv
import io
import zipfile
from datetime import date, timedelta

import gtfs_kit
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.formats.fitting import dates_asked
from app.formats.gtfs.exporting import write_gtfs
from app.timetabling import InvalidInput, SolveOptions, parse_problem, solve
from tests.support.sample_files import CALENDAR, HEADWAYS, calls, feed_files, findings, imported

FORTNIGHT = dates_asked(None, date(2026, 3, 2), date(2026, 3, 15))
TWO_CALENDARS = CALENDAR + "S,1,1,1,1,1,0,0,20260301,20260315\nW,0,0,0,0,0,1,0,20260301,20260315"
TRIPS = "route_id,service_id,trip_id,trip_short_name\n"
LINE = {
    "stations": [{"id": "-A", "km": 0}, {"id": "B", "km": 9}, {"id": "=C", "km": 20}],
    "sections": [{"from": "-A", "to": "B", **HEADWAYS}, {"from": "B", "to": "=C", **HEADWAYS}],
}


def days_of(problem):
    return {train.id: str(train.days) for train in problem.trains}


@pytest.mark.parametrize(("number", "name"), [("12", "12"), ("", "a")])
def test_trips_that_differ_only_in_their_calendar_are_one_train(number, name):
    files = feed_files(
        {"a": "A 0 B 9", "b": "A 0 B 9", "c": "A 1 B 10"},
        calendar=TWO_CALENDARS,
        calendar_dates="service_id,date,exception_type\nS,20260304,2",
        trips=f"{TRIPS}R,S,a,{number}\nR,W,b,{number}\nR,W,c,",
    )
    problem, _ = imported(files, day=FORTNIGHT)
    assert problem.period == FORTNIGHT.period and list(days_of(problem)) == [name, "c"]
    lacking = set(range(2, 16)) - {day.day for day in problem.period.dates_of(problem.day_mask(problem.trains[0]))}
    assert lacking == {4, 8, 15}


def test_so_are_the_departures_of_two_frequencies():
    files = feed_files(
        {"a": "A 0 B 9", "b": "A 0 B 9"},
        calendar=TWO_CALENDARS,
        trips=TRIPS + "R,S,a,\nR,W,b,",
        frequencies="trip_id,start_time,end_time,headway_secs\na,7:00:00,8:00:00,1800\nb,7:00:00,8:00:00,3600",
    )
    assert days_of(imported(files, day=FORTNIGHT)[0]) == {"a@07:00": "Mon-Sat", "a@07:30": "Mon-Fri"}


def test_last_nights_train_meets_this_mornings_over_a_period_and_is_counted_for_a_date():
    files = feed_files({"late": "A 1070 B 1100 C 1110", "early": "B -340 C -331"})  # both leave B at 00:20
    problem, _ = imported(files, day=FORTNIGHT, tracks=2, headway_minutes=2)
    result = solve(problem, SolveOptions(time_limit_seconds=20, threads=1))
    assert any(train.shift_minutes or train.extra_minutes for train in result.trains)
    assert imported(files, day=FORTNIGHT)[1].clashes[0].names == ["early and late"]
    _, report = imported(files)
    assert not report.clashes
    assert findings(report.left_out) == {"trains of the day before, or earlier, that still run on 2026-03-04": ["late"]}


@pytest.mark.parametrize(
    ("dates", "words"),
    [
        ((None, date(2026, 1, 1), date(2027, 3, 1)), "has 425 days; the limit is 400"),
        ((None, date(2026, 3, 2), date(2026, 3, 1)), "before it starts"),
        ((None, date(2026, 3, 2), None), "both ends"),
        ((date(2026, 3, 2), date(2026, 3, 2), date(2026, 3, 3)), "either a date"),
    ],
)
def test_bad_dates_are_refused(dates, words):
    with pytest.raises(InvalidInput, match=words):
        dates_asked(*dates)


def train(name, start="06:00", end="06:20", **fields):
    return {"id": name, "operator": "Fir", "fee": 9, "calls": calls(("-A", start), ("B", end)), **fields}


def exported(trains, day=date(2026, 3, 4), zone="Europe/Berlin", **fields):
    problem = parse_problem({"network": LINE, "trains": trains, **fields})
    result = solve(problem, SolveOptions(time_limit_seconds=20, threads=1))
    assert all(each.scheduled for each in result.trains)
    return problem, write_gtfs(problem, result, day, zone)


def column(feed, file, name):
    with zipfile.ZipFile(io.BytesIO(feed)) as archive:
        return [row[name] for row in csv.DictReader(io.StringIO(archive.read(file).decode()))]


def test_ids_go_out_as_they_are_and_made_up_positions_are_far_from_the_origin():
    _, feed = exported([train("-101")])
    assert column(feed, "trips.txt", "trip_id") == ["-101"] and column(feed, "stops.txt", "stop_id") == ["-A", "B"]
    assert all(1 < abs(float(x)) < 89 for axis in ("stop_lat", "stop_lon") for x in column(feed, "stops.txt", axis))


@pytest.mark.parametrize("zone", ["localtime", "posixrules", "../UTC"])
def test_only_a_real_zone_is_written(zone):
    with pytest.raises(InvalidInput, match="is not a time zone"):
        exported([train("1")], zone=zone)


@pytest.mark.parametrize(
    ("day", "start", "written", "service_day"),
    [
        (date(2026, 3, 29), "00:30", "01:30:00", "20260329"),
        (date(2026, 3, 29), "06:00", "06:00:00", "20260329"),
        (date(2026, 3, 28), "28:00", "27:00:00", "20260328"),
        (date(2026, 10, 25), "01:30", "00:30:00", "20261025"),
        (date(2026, 10, 25), "00:30", "24:30:00", "20261024"),
    ],
)
def test_times_count_from_noon_less_twelve_hours(day, start, written, service_day):
    problem, feed = exported([train("1", start, start[:3] + "50")], day)
    assert column(feed, "stop_times.txt", "departure_time")[0] == written
    assert column(feed, "calendar.txt", "start_date") == [service_day]
    assert imported(feed, day=day)[0].trains[0].calls == problem.trains[0].calls


def test_pick_up_only_and_set_down_only_are_kept():
    rows = "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type\n"
    rows += "t,6:00:00,6:00:00,A,1,0,1\nt,6:09:00,6:10:00,B,2,0,1\nt,6:20:00,6:21:00,C,3,1,\nt,6:30:00,6:30:00,D,4,,"
    problem, _ = imported(feed_files({"t": ""}, stop_times=rows))
    feed = write_gtfs(problem, solve(problem, SolveOptions(threads=1)), date(2026, 3, 4))
    assert ["".join(column(feed, "stop_times.txt", name)) for name in ("pickup_type", "drop_off_type")] == [
        "0010",
        "1100",
    ]


def test_another_reader_finds_each_train_on_its_days(tmp_path):
    days = {"weekdays": ["mon", "tue"], "also": ["2026-03-07"], "except": ["2026-03-10"]}
    period = {"start": "2026-03-02", "end": "2026-03-29"}
    (tmp_path / "feed.zip").write_bytes(exported([train("1", days=days)], period=period)[1])
    feed = gtfs_kit.read_feed(tmp_path / "feed.zip", dist_units="km")
    assert [day for day in range(1, 32) if len(feed.get_trips(f"202603{day:02}"))] == [2, 3, 7, 9, 16, 17, 23, 24]
    assert len(feed.calendar) == 1 and len(feed.calendar_dates) == 2


TRAINS = st.lists(
    st.fixed_dictionaries(
        {
            "id": st.sampled_from(["-101", "007", "a b", "1#2", '=x,"y"', "é"]),
            "operator": st.sampled_from(["Fir", "+Oak, Ltd"]),
            "service": st.sampled_from([None, "IC 5", "bus"]),
            "days": st.sets(st.integers(0, 6), min_size=1),
            "call": st.fixed_dictionaries({"pick_up": st.booleans(), "set_down": st.booleans()})
            | st.just({"stop": False}),
        }
    ),
    min_size=1,
    max_size=5,
    unique_by=lambda train: (train["operator"], train["id"]),
)


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(
    drawn=TRAINS, first=st.sampled_from([date(2026, 3, 25), date(2026, 10, 22), date(2026, 10, 25)]), own=st.booleans()
)
def test_exporting_and_importing_again_changes_no_train(drawn, first, own):
    trains = []
    for number, each in enumerate(drawn):
        hour = (0, 1, 27, 12, 23)[number]
        route = calls(("-A", f"{hour}:30"), ("B", f"{hour}:40:30", f"{hour}:42"), ("=C", f"{hour + 1}:10"))
        route[1] |= each["call"]
        days = {"weekdays": [], "also": [str(first + timedelta(day)) for day in each["days"]]}
        trains.append(
            {name: each[name] for name in ("id", "operator", "service")} | {"fee": 1, "calls": route, "days": days}
        )
    dates = dates_asked(None, first, first + timedelta(6))
    before, feed = exported(trains, period=dates.period)
    after, _ = imported(feed, day=dates, network=LINE if own else None)

    def facts(problem):
        return {train.key: (train.service, train.calls, problem.day_mask(train)) for train in problem.trains}

    assert facts(after) == facts(before)


def test_a_daily_train_may_be_formed_by_another_on_each_day():
    dates = dates_asked(None, date(2026, 3, 1), date(2026, 4, 30))
    stamps = [f"{dates.first + timedelta(day):%Y%m%d}" for day in range(dates.count)]
    files = feed_files(
        {"out": "B 99 C 108", **{stamp: f"A {day} B {day + 9}" for day, stamp in enumerate(stamps)}},
        calendar=CALENDAR + "S,1,1,1,1,1,1,1,20260301,20260430",
        calendar_dates="service_id,date,exception_type\n" + "".join(f"{stamp},{stamp},1\n" for stamp in stamps),
        trips="route_id,service_id,trip_id,block_id\nR,S,out,K\n" + "".join(f"R,{s},{s},K\n" for s in stamps),
    )
    problem, report = imported(files, day=dates)
    assert len(problem.trains[0].calls[0].connections) == 50 and report.left_out[0].count == 11
