"""Links between trains and the times around a change of the clocks, in made-up feeds and through an export."""

import io
import zipfile
from datetime import date

import pytest

from app.formats.fitting import dates_asked
from app.formats.gtfs.exporting import write_gtfs
from app.timetabling import SolveOptions, parse_problem, solve
from app.timetabling.model.fields import format_clock
from tests.support.sample_files import CALENDAR, HEADWAYS, calls, feed_files, findings, imported

TRANSFERS = "from_trip_id,to_trip_id,transfer_type\n"
ALWAYS = CALENDAR + "S,1,1,1,1,1,1,1,20260101,20261231"
AROUND_A_CHANGE = dates_asked(None, date(2026, 3, 27), date(2026, 3, 30))
LINE = {
    "stations": [{"id": name} for name in "ABC"],
    "sections": [{"from": "A", "to": "B", **HEADWAYS}, {"from": "B", "to": "C", **HEADWAYS}],
}


def exported(problem, day=None):
    return write_gtfs(problem, solve(problem, SolveOptions(time_limit_seconds=20, threads=1)), day, "Europe/Berlin")


def links_of(problem):
    return {t.id: (t.after, t.package, [call.connections for call in t.calls]) for t in problem.trains}


def test_every_kind_of_link_survives_an_export_over_a_change_of_the_clocks():
    trains = {
        "in": {"calls": calls(("A", "0:30"), ("B", "0:40"), ("C", "0:50")), "package": "unit"},
        "back": {"calls": calls(("C", "4:00"), ("B", "4:10")), "after": {"train": "in", "turnaround_minutes": 7.5}},
        "on": {"calls": calls(("C", "0:55"), ("B", "1:05")), "package": "unit"},
        "branch": {"calls": calls(("A", "0:20"), ("B", "0:28", "0:45"), ("C", "0:58"))},
    }
    trains["on"]["calls"][0]["connections"] = [{"train": "in"}]
    trains["branch"]["calls"][1]["connections"] = [{"train": "in", "min_minutes": 3, "max_minutes": 9}]
    documents = [{"id": name, "operator": "O", "fee": 1, **train} for name, train in trains.items()]
    problem = parse_problem({"network": LINE, "period": AROUND_A_CHANGE.period, "trains": documents})
    feed = exported(problem)
    assert links_of(imported(feed, day=AROUND_A_CHANGE)[0]) == links_of(problem)
    rows = zipfile.ZipFile(io.BytesIO(feed)).read("transfers.txt").decode()
    assert all(row in rows for row in ("in,back,C,C,5", "in,on,C,C,4", "in,branch,B,B,1"))


def test_a_transfer_outranks_a_block():
    trips = "route_id,service_id,trip_id,block_id\nR,S,in,K\nR,S,back,K\nR,S,on,"
    files = feed_files(
        {"in": "A 0 B 9", "back": "B 30 A 39", "on": "B 12 C 20"}, trips=trips, transfers=TRANSFERS + "in,on,5"
    )
    assert {t.id: t.after.train for t in imported(files)[0].trains if t.after} == {"on": "in"}


def test_a_link_to_the_next_days_trip_is_reported():
    files = feed_files({"late": "A 1060 B 1075", "early": "B -355 C -340"}, transfers=TRANSFERS + "late,early,4")
    assert findings(imported(files)[1].left_out)["links to a trip of another day, which no bid can hold"] == [
        "late and early"
    ]


@pytest.mark.parametrize(("day", "by_the_clock"), [(date(2026, 3, 29), "00:20"), (date(2026, 10, 25), "02:20")])
def test_a_feeds_times_on_the_day_of_a_change_come_out_as_they_went_in(day, by_the_clock):
    problem, _ = imported(feed_files({"night": "A -280 B -270", "day": "A 0 B 10"}, calendar=ALWAYS), day=day)
    assert [format_clock(train.calls[0].departure) for train in problem.trains] == [by_the_clock, "06:00"]
    rows = zipfile.ZipFile(io.BytesIO(exported(problem, day))).read("stop_times.txt").decode()
    assert "night,01:20:00" in rows and "day,06:00:00" in rows


def test_two_zones_are_put_on_one_clock_date_by_date():
    agency = "agency_id,agency_name,agency_timezone\nA,{0},{0}"
    feeds = [
        feed_files({name: "A 0 B 10"}, calendar=ALWAYS, agency=agency.format(zone))
        for name, zone in (("north", "Europe/Madrid"), ("south", "Africa/Algiers"))
    ]
    problem, _ = imported(*feeds, day=AROUND_A_CHANGE)
    found = {(t.operator, format_clock(t.calls[0].departure)): problem.day_mask(t) for t in problem.trains}
    assert found == {("Europe/Madrid", "06:00"): 15, ("Africa/Algiers", "06:00"): 3, ("Africa/Algiers", "07:00"): 12}
