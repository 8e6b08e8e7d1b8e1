import csv
import io
import zipfile
from datetime import date
from decimal import Decimal

import gtfs_kit
import openpyxl
import pytest

from app.formats.exports import export_charges, export_timetable
from app.formats.tables.cells import guarded, unguarded
from app.timetabling import InvalidInput, SolveOptions, solve
from app.timetabling.model.fields import parse_clock
from app.timetabling.model.trains import event_times
from tests.support.sample_files import imported, sample_problem

DAY = date(2026, 3, 4)


@pytest.fixture(scope="module")
def cleared():
    problem = sample_problem()
    return problem, solve(problem, SolveOptions(engine="search", time_limit_seconds=0.2, threads=1))


def rows_of(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def test_the_csv_has_each_granted_call_and_each_rejected_train(cleared):
    rows = rows_of(export_timetable(*cleared, "csv"))
    night = [(r["station"], r["arrival"], r["departure"], r["stop"], r["charge"]) for r in rows if r["service"] == "ic"]
    assert night == [
        ("ZRH", "", "23:40", "true", "1250.50"),
        ("OLT", "24:10:30", "24:10:30", "false", ""),
        ("BRN", "24:40", "", "true", ""),
    ]
    rejected = {(row["operator"], unguarded(row["train"])) for row in rows if row["scheduled"] == "false"}
    assert rejected == {train.key for train in cleared[1].trains if not train.scheduled} != set()


def test_a_statements_items_add_up_to_its_charges(cleared):
    rows = rows_of(export_charges(cleared[1].trains, "CHF", "csv"))
    items = ("fee", "shift_discount", "extra_discount", "tariff", "scarcity_charge")
    assert all(sum(Decimal(row[item] or 0) for item in items) == Decimal(row["charge"]) for row in rows)
    assert sum(Decimal(row["charge"]) for row in rows) == cleared[1].revenue > 0
    assert {row["currency"] for row in rows} == {"CHF"}


def test_no_text_becomes_a_formula(cleared):
    book = openpyxl.load_workbook(io.BytesIO(export_timetable(*cleared, "xlsx")))
    assert book.sheetnames == ["Timetable", "Charges", "Totals"]
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value in ("=1+1", "007")} == {"s"}
    assert "=1+1" in {cell.value for cell in cells} and "f" not in {cell.data_type for cell in cells}
    text = export_timetable(*cleared, "csv").decode()
    assert "'=1+1" in text and ";'@x" in text


@pytest.mark.parametrize(
    "text", ["=A1", "+1", "-1", "@x", "'=A1", "''-", "a;=b", "a; +b", "n/a", "'NULL", "O'Neil", "'"]
)
def test_the_guard_is_undone_on_reading(text):
    assert not any(part.lstrip().startswith(tuple("=+-@")) for part in guarded(text).split(";"))
    assert unguarded(guarded(text)) == text


def test_an_independent_library_reads_the_feed_with_the_same_times(cleared, tmp_path):
    (tmp_path / "feed.zip").write_bytes(export_timetable(*cleared, "gtfs", day=DAY, timezone="Europe/Zurich"))
    feed = gtfs_kit.read_feed(tmp_path / "feed.zip", dist_units="km")
    trips = feed.get_trips("20260304").merge(feed.routes).merge(feed.agency)
    read = {}
    for trip in trips.itertuples():
        rows = feed.stop_times[feed.stop_times.trip_id == trip.trip_id].sort_values("stop_sequence")
        times = [parse_clock(time) for row in rows.itertuples() for time in (row.arrival_time, row.departure_time)]
        read[trip.agency_name, unguarded(trip.trip_short_name)] = list(rows.stop_id), times[1:-1]
    granted = [train for train in cleared[1].trains if train.scheduled]
    assert read == {train.key: ([call.station for call in train.calls], event_times(train.calls)) for train in granted}
    assert trips.trip_id.is_unique and feed.stops.stop_lat.notna().all()
    assert feed.get_trips("20260305").empty


def test_an_exported_feed_imports_with_the_same_paths(cleared):
    problem, _ = imported(export_timetable(*cleared, "gtfs", day=DAY), network=cleared[0].network.to_document())
    granted = [train for train in cleared[1].trains if train.scheduled]
    assert [event_times(train.calls) for train in problem.trains] == [event_times(train.calls) for train in granted]
    assert not problem.trains[0].calls[1].stop


def test_a_feed_is_reproducible_and_needs_a_real_time_zone(cleared):
    feed = export_timetable(*cleared, "gtfs", day=DAY)
    assert {member.date_time[0] for member in zipfile.ZipFile(io.BytesIO(feed)).infolist()} == {1980}
    with pytest.raises(InvalidInput, match="did you mean 'Europe/Zurich'"):
        export_timetable(*cleared, "gtfs", timezone="Europe/Zuerich")
