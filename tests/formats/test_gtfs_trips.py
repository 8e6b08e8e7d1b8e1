"""Which trips become trains, and at what times."""

from datetime import date

import pytest

from app.formats.gtfs.feed import feed_in_folder
from app.formats.gtfs.importing import import_gtfs
from app.timetabling import InvalidInput
from app.timetabling.model.fields import format_clock
from app.timetabling.model.trains import event_times
from tests.support.sample_files import (
    CALENDAR,
    STOP_TIMES,
    WEDNESDAY,
    feed_files,
    findings,
    imported,
    routes_of,
    zipped,
)

LOCAL = {"t1": "A 0 B 10 C 20"}
DATES = "service_id,date,exception_type\n"


def times(train):
    return " ".join(map(format_clock, event_times(train.calls)))


def refusal(*feeds, **options):
    with pytest.raises(InvalidInput) as error:
        imported(*feeds, **options)
    return str(error.value)


def test_a_trip_becomes_a_train_with_terms_announced_as_made_up():
    problem, report = imported(feed_files(LOCAL), max_shift_minutes=4)
    (train,) = problem.trains
    assert (train.operator, train.id, train.service, train.fee, train.max_shift_minutes) == (
        "Valley Rail",
        "t1",
        "RE",
        1000,
        4,
    )
    assert times(train) == "06:00 06:10 06:10 06:20"
    assert "made up: fee 1000" in report.assumptions[0] and "max_shift" not in report.assumptions[0]
    assert "made up: headway_minutes 2" in report.assumptions[1]


def test_a_fee_by_distance():
    assert imported(feed_files(LOCAL), fee=100, fee_per_km=10)[0].trains[0].fee == 243  # two sections of 7.15 km


def test_a_zip_a_zip_with_a_folder_and_a_folder_are_the_same(tmp_path):
    files = feed_files(LOCAL)
    for name, content in files.items():
        (tmp_path / name).write_text(content.replace(",", ", ").replace("\n", "\r\n"), encoding="utf-8-sig")
    nested = zipped({**files, "../__MACOSX/stop_times.txt": "junk", "readme.pdf": "junk"}, folder="export/")
    trains = imported(files)[0].trains
    assert imported(nested)[0].trains == trains == import_gtfs([feed_in_folder(tmp_path)], WEDNESDAY)[0].trains


def test_each_file_has_its_own_encoding():
    files = feed_files(LOCAL)
    files["stops.txt"] = files["stops.txt"].replace("Stop A", "Genève").encode("cp1252")
    files["agency.txt"] = files["agency.txt"].replace("Valley", "Vallée")
    files["trips.txt"] = files["trips.txt"].encode("utf-16")
    problem, report = imported(files)
    assert (problem.network.stations[0].name, problem.trains[0].operator) == ("Genève", "Vallée Rail")
    assert any("stops.txt is not UTF-8" in line for line in report.assumptions)


def test_calendar_dates_alone_and_as_exceptions():
    assert imported(feed_files(LOCAL, calendar=None, calendar_dates=DATES + "S,20260304,1"))[1].trains == 1
    exceptions = feed_files(LOCAL, calendar_dates=DATES + "S,20260304,2\nS,20260307,1")
    assert imported(exceptions, day=date(2026, 3, 7))[1].trains == 1
    assert refusal(exceptions).endswith(
        "no rail service on 2026-03-04; the dates with some are "
        "2026-03-02 to 2026-03-03, 2026-03-05 to 2026-03-07, 2026-03-09 to 2026-03-13"
    )


def test_a_calendars_first_and_last_days_count():
    assert imported(feed_files(LOCAL, calendar=CALENDAR + "S,0,0,1,0,0,0,0,20260304,20260304"))[1].trains == 1


def test_only_rail_is_read_unless_asked():
    files = feed_files(
        {"a": "A 0 B 9", "b": "A 20 B 29", "c": "A 40 B 49"},
        routes="route_id,route_type\nR,109\nM,1\nX,700",
        trips="route_id,service_id,trip_id\nR,S,a\nM,S,b\nX,S,c\nZ,S,d\nR,other,e",
    )
    problem, report = imported(files)
    assert [(train.id, train.service) for train in problem.trains] == [("a", "suburban")]
    assert sorted(findings(report.left_out).values()) == [["b"], ["c"], ["d"], ["e"]]
    assert list(routes_of(imported(files, route_types=[1])[0])) == ["b"]


def test_a_feed_with_no_rail_gets_its_modes():
    message = refusal(feed_files(LOCAL, routes="route_id,route_type\nR,3\nQ,3\nT,0"))
    assert "2 of bus (route type 3), 1 of tram (route type 0)" in message


def test_frequencies_run_from_their_start_to_just_before_their_end():
    rows = "trip_id,start_time,end_time,headway_secs\nt1,23:30:00,24:30:00,1800\nt1,24:30:00,24:31:00,600"
    trains = imported(feed_files(LOCAL, frequencies=rows))[0].trains
    assert [train.id for train in trains] == ["t1@23:30", "t1@24:00", "t1@24:30"]
    assert times(trains[2]) == "24:30 24:40 24:40 24:50"


def test_blank_times_are_filled_in_by_distance():
    assert times(imported(feed_files({"t": "A 0 B - D 30"}))[0].trains[0]) == "06:00 06:10 06:10 06:30"
    rows = STOP_TIMES.replace("\n", ",shape_dist_traveled\n") + "t1,,6:00:00,A,1,0\nt1,,,B,2,9\nt1,6:10:00,,C,3,10"
    assert times(imported(feed_files(LOCAL, stop_times=rows))[0].trains[0]) == "06:00 06:09 06:09 06:10"


def test_rows_are_ordered_by_sequence_and_hours_pass_24():
    rows = STOP_TIMES + "t1,49:00:00,49:00:00,C,100\nt1,23:50:00,23:50:00,A,9\nt1,00:10:00,24:11:30,B,10"
    assert times(imported(feed_files(LOCAL, stop_times=rows))[0].trains[0]) == "23:50 24:10 24:11:30 49:00"


def test_a_stop_where_nobody_boards_or_alights_is_a_pass():
    rows = STOP_TIMES.replace("\n", ",pickup_type,drop_off_type\n")
    rows += "t1,6:00:00,6:00:00,A,1,0,1\nt1,6:09:00,6:09:00,B,2,1,1\nt1,6:20:00,6:20:00,C,3,1,0"
    assert routes_of(imported(feed_files(LOCAL, stop_times=rows))[0]) == {"t1": "A b C"}


def test_times_are_in_the_agencys_zone_and_several_feeds_share_one_clock():
    stops = "stop_id,stop_name,stop_lat,stop_lon,stop_timezone\nA,a,50,8,Asia/Tokyo\nB,b,50,8.1,UTC\nC,c,50,8.2,"
    london = "agency_name,agency_timezone\nBritish,Europe/London"
    problem, report = imported(feed_files(LOCAL, agency=london), feed_files(LOCAL, stops=stops))
    assert {train.operator: times(train)[:5] for train in problem.trains} == {
        "British": "07:00",
        "Valley Rail": "06:00",
    }
    assert "Times are those of Europe/Berlin." in report.assumptions
    assert len(problem.network.stations) == 3


def test_repeated_train_numbers_get_distinct_ids():
    trips = "route_id,service_id,trip_id,trip_short_name\nR,S,a,12\nR,S,b,12\nR,S,c,007\nR,S,d,R"
    files = feed_files({"a": "A 0 B 9", "b": "A 10 B 19", "c": "A 20 B 29", "d": "A 30 B 39"}, trips=trips)
    assert list(routes_of(imported(files)[0])) == ["12 (a)", "12 (b)", "007", "d"]
    later = {**files, "stop_times.txt": files["stop_times.txt"].replace(",06:", ",07:")}
    assert len(routes_of(imported(files, later)[0])) == 8


def test_each_bad_trip_is_reported_and_the_rest_are_kept():
    trips = {
        "ok": "A 0 B 9",
        "one": "A 0",
        "back": "A 60 B 30",
        "lost": "A 0 Z 9",
        "open": "A 0 B -",
        "slip": "A 9 B 8",
    }
    problem, report = imported(feed_files(trips))
    assert list(routes_of(problem)) == ["ok", "slip"]
    assert findings(report.left_out) == {
        "trips with fewer than two stop times": ["one"],
        "trips whose time runs backwards": ["back at '06:30:00'"],
        "trips that call at a stop that stops.txt lacks": ["lost at 'Z'"],
        "trips with no time at their first or last stop": ["open"],
    }
    assert list(findings(report.changed).values()) == [["slip"]]


@pytest.mark.parametrize(
    ("feed", "words"),
    [
        (b"not a zip", "feed1.zip: this is not a zip"),
        (feed_files(LOCAL, stops=None), "lacks stops.txt"),
        (feed_files(LOCAL, calendar=None), "neither calendar.txt nor calendar_dates.txt"),
        (feed_files(LOCAL, trips="route_id,trip_id\nR,t1"), "trips.txt, line 1: lacks the column service_id"),
        (
            feed_files(LOCAL, calendar_dates=DATES + "S,4/3/2026,1"),
            "calendar_dates.txt, line 2: '4/3/2026' is not a date",
        ),
        (feed_files(LOCAL, frequencies="trip_id,start_time,end_time,headway_secs\nt1,6:00:00,7:00:00,0"), "above 0"),
        (zipped({"rail.zip": "", "bus.zip": ""}), "holds zips (rail.zip, bus.zip)"),
        (zipped({"a/stop_times.txt": "", "b/stop_times.txt": ""}), "several feeds (a, b)"),
        (feed_files({"t": "A 0"}), "fewer than two stop times"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_feed_is_refused_with_the_place_and_cause(feed, words):
    assert words in refusal(feed)


def test_a_stop_time_given_twice_is_read_once():
    files = feed_files(LOCAL)
    rows = files["stop_times.txt"].replace("06:10:00,B", "06:18:00,B").splitlines(keepends=True)
    problem, _ = imported({**files, "stop_times.txt": "".join([*rows, rows[2]])})
    assert times(problem.trains[0]) == "06:00 06:10 06:18 06:20"


def test_an_open_quotation_mark_swallows_no_trips():
    trips = {"a": "A 0 B 9", "b": "A 20 B 29", "c": "A 40 B 49"}
    rows = "route_id,service_id,trip_id,trip_headsign\nR,S,a,{}\nR,S,b,Bray\nR,S,c,{}\n"
    for last in ("Bray", '"Bray"'):
        assert "trips.txt, line 2: a quotation mark" in refusal(feed_files(trips, trips=rows.format('"Bray', last)))
    assert imported(feed_files(trips, trips=rows.format('"Bray\nvia Aston"', "Bray")))[1].trains == 3


def test_what_looks_like_a_bus_is_left_out_or_warned_of():
    files = feed_files(
        {"train": "A 0 B 9", "typed": "A 20 B 29", "marked": "A 40 B 49", "named": "A 60 B 69"},
        trips="route_id,service_id,trip_id,trip_route_type,trip_short_name\n"
        "R,S,train,2,\nR,S,typed,714,\nR,S,marked,,\nR,S,named,,SEV",
    )
    heading, *rows = files["stop_times.txt"].splitlines()
    rows = [f"{heading},track", *(f"{row},{'Bus' if 'marked' in row else 1}" for row in rows)]
    problem, report = imported({**files, "stop_times.txt": "\n".join(rows)})
    assert list(routes_of(problem)) == ["train", "named"]
    assert list(findings(report.left_out).values()) == [["typed"], ["marked"]]
    assert findings(report.changed) == {"trips kept as trains, though their name suggests a bus": ["named"]}


def test_whole_numbers_may_end_in_a_point_and_a_zero():
    rows = STOP_TIMES.replace("\n", ",pickup_type,drop_off_type\n")
    rows += "t1,6:00:00,6:00:00,A,1.0,,\nt1,6:09:00,6:09:00,B,2.0,1.0,1.0\nt1,6:20:00,6:20:00,C,3.0,,"
    routes = "route_id,route_short_name,route_type\nR,RE\xa01,2.0"
    problem, _ = imported(
        feed_files(LOCAL, stop_times=rows, routes=routes, calendar=None, calendar_dates=DATES + "S,20260304.0,1.0")
    )
    assert routes_of(problem) == {"t1": "A b C"} and problem.trains[0].service == "RE"
