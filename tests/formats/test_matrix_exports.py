import io
import re
from datetime import date

import openpyxl
import pytest

from app.formats.exports import export_timetable
from app.formats.fitting import Dates
from app.timetabling import InvalidInput, Result, parse_problem
from tests.support.matrices import imported
from tests.support.sample_files import NETWORK, calls
from tests.support.sample_tables import SEASON_TRAINS, YEAR

_PASSING = [
    {"station": "BRN", "departure": "23:50"},
    {"station": "OLT", "arrival": "24:15:30", "departure": "24:15:30", "stop": False},
    {"station": "007", "arrival": "24:40"},
]
TRAINS = [
    {"id": "=1+1", "operator": "<b>P</b>", "service": "ic", "fee": 1, "calls": _PASSING},
    {"id": "R1@05:00", "operator": "O", "fee": 1, "calls": calls(("ZRH", "05:00"), ("OLT", "05:30"), ("ZRH", "06:00"))},
    {"id": "007", "operator": "O", "fee": 1, "calls": calls(("OLT", "00:10"), ("007", "00:30"))},
]


def granted_as_asked(problem):
    fields = {"station", "arrival", "departure"}
    outcome = {"scheduled": True, "shift_minutes": 0, "extra_minutes": 0, "value": 1, "charge": 1}
    trains = [
        {"operator": train.operator, "id": train.id, **outcome}
        | {"calls": [call.model_dump(include=fields, exclude_none=True) for call in train.calls]}
        for train in problem.trains
    ]
    figures = dict.fromkeys(("seed", "seconds", "objective", "bound", "gap", "total_value", "revenue"), 0)
    return Result.model_validate({"engine": "search", "optimal": False, **figures, "trains": trains})


def timetable(problem):
    return {
        (train.key, train.service, problem.day_mask(train)): [
            (call.station, call.arrival, call.departure, call.stop) for call in train.calls
        ]
        for train in problem.trains
    }


@pytest.fixture(scope="module")
def season():
    return parse_problem({"network": NETWORK, "period": YEAR, "trains": SEASON_TRAINS + TRAINS})


def matrix_of(problem, file_format, **more):
    return export_timetable(problem, granted_as_asked(problem), file_format, layout="matrix", **more)


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_an_exported_matrix_imports_as_the_same_timetable(season, file_format):
    setting = season.model_copy(update={"trains": []})
    again, _ = imported(matrix_of(season, file_format), setting, Dates(YEAR.start, YEAR.end, YEAR))
    assert timetable(again) == timetable(season)


def test_one_date_of_a_period_has_its_own_trains_and_no_days(season):
    text = matrix_of(season, "csv", day=date(2026, 12, 24)).decode()
    assert "F2" in text and "F1" not in text and "Days" not in text
    rows = export_timetable(season, granted_as_asked(season), "csv", day=date(2026, 12, 24)).decode()
    assert "F2" in rows and "F1" not in rows and "charge" not in rows


def test_users_text_stays_text_and_each_page_repeats_the_stations(season):
    assert "'=1+1" in matrix_of(season, "csv").decode()
    page = matrix_of(season, "html").decode()
    assert "&lt;b&gt;P" in page and "<b>" not in page
    book = openpyxl.load_workbook(io.BytesIO(matrix_of(season, "xlsx")))
    assert {cell.data_type for sheet in book for row in sheet for cell in row if cell.value == "=1+1"} == {"s"}
    assert all(sheet.print_title_cols and sheet.page_setup.orientation == "landscape" for sheet in book)


def test_a_feed_is_no_matrix(season):
    with pytest.raises(InvalidInput, match="csv, xlsx or html"):
        matrix_of(season, "gtfs")


def test_a_long_line_is_printed_in_tables_that_fit_a_page_and_lose_no_stop():
    stations = [{"id": f"S{n}"} for n in range(120)]
    headways = {"departure_headway_minutes": 1, "arrival_headway_minutes": 1}
    sections = [{"from": f"S{n}", "to": f"S{n + 1}", **headways} for n in range(119)]

    def run(name, start, first, last, every):
        times = {n: "{:02}:{:02}".format(*divmod(start + n, 60)) for n in range(first, last + 1)}
        made = [
            {"station": f"S{n}", "arrival": time, "departure": time, "stop": n % every == 0 or n == last}
            for n, time in times.items()
        ]
        del made[0]["arrival"], made[-1]["departure"]
        return {"id": name, "operator": "O", "fee": 1, "calls": made}

    kinds = {"express": (0, 119, 20), "west": (0, 39, 1), "east": (80, 119, 1)}
    trains = [run(f"{name}{n}", 20 * n, *kind) for n in range(30) for name, kind in kinds.items()]
    problem = parse_problem({"network": {"stations": stations, "sections": sections}, "trains": trains})
    printed, heights = set(), []
    for table in matrix_of(problem, "html").decode().split("<table")[1:]:
        ids, _, *rows = (re.findall(r"<t[hd][^>]*>([^<]*)<", row) for row in table.split("<tr>")[1:])
        heights.append(len(rows))
        for row in rows:
            printed |= {(id_, row[0], time) for id_, time in zip(ids[2:], row[2:], strict=True) if time[:1].isdigit()}
    stops = ((train["id"], call) for train in trains for call in train["calls"] if call["stop"])
    assert printed == {(id_, call["station"], call.get("arrival") or call["departure"]) for id_, call in stops}
    assert max(heights) <= 45 and len(heights) <= 6
