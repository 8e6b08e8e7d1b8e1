"""Running days, holds, connections and stops-only trains in tables."""

import io
from datetime import date

import openpyxl
import pytest

from app.formats.exports import export_charges
from app.formats.tables.bids import write_bid_table
from app.formats.tables.templates import bid_template
from app.timetabling import InvalidInput, parse_network, parse_problem, parse_result
from app.timetabling.model.fields import format_clock
from tests.support.sample_files import NETWORK, workbook
from tests.support.sample_tables import SEASON_TRAINS, YEAR, problem_in

EVERY_DATE = YEAR.dates_of(YEAR.every_day)


def table(**cells):
    values = ";".join(f'"{value}"' for value in cells.values())
    return f"train;station;arrival;departure;fee;{';'.join(cells)}\n1;ZRH;;6:00;5;{values}\n;OLT;6:30"


def dates_in(data, **dialect):
    problem, _ = problem_in(data, period=YEAR, **dialect)
    return YEAR.dates_of(problem.day_mask(problem.trains[0]))


SPELLINGS = {
    "12345": "Mon-Fri|mon – fri|Mondays to Fridays|12345|1111100|1-5|1,2,3,4,5|12345..|MTWTF--|YYYYYNN|M-F|weekdays|"
    "Mo-Fr|lun-ven|SX|not Sat, Sun|daily except weekends|Mo Tu We Th Fr|MTWThF|ma t/m vr|du lundi au vendredi|"
    "de lunes a viernes|dal lunedì al venerdì|van maandag tot vrijdag",
    "1234567": "daily|Daily|täglich|1234567|1111111|Mon-Sun|every day",
    "67": "Sa,Su|Sat & Sun|Sa/So|weekends|67|0000011|11|-----SS|Sat+Sun only",
    "1567": "Fri-Mon",
    "2345": "111100|Tue-Fri|MSX",
    "56": "FSO|Fri. and Sat.",
    "1": "1|Mon|MO",
    "135": "MWF|1 3 5|1.3.5..",
    "123456": "NOT ON SUN ONLY|Mon-Fri, also Sat",
}


@pytest.mark.parametrize("weekdays", SPELLINGS)
def test_weekdays(weekdays):
    expected = [day for day in EVERY_DATE if str(day.isoweekday()) in weekdays]
    assert [typed for typed in SPELLINGS[weekdays].split("|") if dates_in(table(days=typed)) != expected] == []


def test_dates():
    spellings = "2027-03-14|2027/3/14|20270314|14.03.2027|14.3.27|14. 3. 2027|14.03.|14/03/2027|3/14/27|14-03-2027"
    spellings += "|14 Mar 2027|14-Mar-27|14MAR27|March 14th, 2027|Sun 14 March|14. März 2027|46460|2027-03-14 00:00:00"
    assert {dates_in(table(first_day=typed))[0] for typed in spellings.split("|")} == {date(2027, 3, 14)}
    rows = [
        ["train", "station", "arrival", "departure", "fee", "last day"],
        [1, "ZRH", None, "6:00", 5, date(2027, 3, 14)],
    ]
    assert dates_in(workbook([*rows, [None, "OLT", "6:30"]]))[-1] == date(2027, 3, 14)


@pytest.mark.parametrize(
    "cells",
    [
        {
            "days": "Mon-Fri",
            "from": "4 Jan",
            "until": "15.1.2027",
            "except": "5-Jan-27 to 8 Jan, 11 Jan - 13 Jan",
            "also": "9 Jan",
        },
        {
            "days": "Mon-Fri from 2027-01-04 until 2027-01-15, also 2027-01-09, "
            "except 2027-01-05..2027-01-08, 11.1.-13.1."
        },
        {
            "days": "weekdays 04/01/2027 - 15/01/2027",
            "not on": "05/01/2027-08/01/2027; 11/01-13/01",
            "also": "09/01/2027",
        },
        {"days": "Jan 4, Jan 9; Jan 14 - Jan 15"},
        {"days": "4.1.2027, 9.1.2027\n14.1.2027, 15.1.2027"},
        {"Mon": "x", "Tue": "", "Thu": "1", "Fri": "yes", "valid from": "2027-01-04", "valid to": "2027-01-15"}
        | {"exceptions": "7 Jan, 8 Jan and 11 Jan", "also": "9 Jan"},
    ],
)
def test_ranges_and_exceptions(cells):
    assert [day.day for day in dates_in(table(**cells))] == [4, 9, 14, 15]


def test_the_order_of_day_and_month_can_be_given():
    assert dates_in(table(first_day="01/02/2027"), dates="day-first")[0] == date(2027, 2, 1)
    assert dates_in(table(first_day="01/02/2027"), dates="month-first")[0] == date(2027, 1, 2)


@pytest.mark.parametrize(
    ("column", "typed", "words"),
    [
        ("first_day", "01/02/2027", "the day or the month first"),
        ("first_day", "30.02.2027", "not a date that exists"),
        ("first_day", "12 Dec", "needs a year"),
        ("except", "2027-02-01 to 2027-01-01", "before it starts"),
        ("except", "2027-01-01 to 2999-01-01", "limit"),
        ("days", "Sun & holidays", "list their dates"),
        ("days", "Di", "different languages"),
        ("days", "T", "not a set of days"),
        ("days", "0123", "not a set of days"),
        ("days", "0000000", "no d"),
    ],
)
def test_days_in_doubt_are_refused(column, typed, words):
    with pytest.raises(InvalidInput) as error:
        dates_in(table(**{column: typed}))
    (fault,) = error.value.faults
    assert (fault.place, fault.field) == ("row 2", column) and words in fault.message


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_days_holds_and_connections_are_exported_and_read_back(file_format):
    expected = parse_problem({"network": NETWORK, "period": YEAR, "trains": SEASON_TRAINS})
    for trains in (SEASON_TRAINS, expected.to_document()["trains"]):
        assert problem_in(write_bid_table(trains, file_format), period=YEAR)[0] == expected


def test_a_hold_on_a_later_row_is_the_calls_own_and_a_wrong_connection_is_located():
    text = "train,station,arrival,departure,fee,max hold,connection\n1,ZRH,,6:00,5,4\n,OLT,6:30,6:31,,0,{}\n,BRN,7:00"
    (train,) = problem_in(text.format(""))[0].trains
    assert (train.max_hold_minutes, train.calls[1].max_hold_minutes) == (4, 0)
    with pytest.raises(InvalidInput, match=r"row 3, .*connection: '9' is not a train"):
        problem_in(text.format(9))


def test_the_stations_between_stops_are_filled_in():
    problem, notes = problem_in("train,station,arrival,departure,fee\n1,ZRH,,23:30,5\n,007,0:12")
    passed = problem.trains[0].calls[1]  # 62.125 of 82.375 km, in 42 minutes
    assert (passed.station, passed.stop, format_clock(passed.departure)) == ("OLT", False, "24:02")
    assert "row 3, by OLT" in notes[0]


def test_a_statement_by_month_adds_up_to_the_cent():
    days = {"weekdays": [], "also": ["2026-12-31", "2027-01-01", "2027-01-02"]}
    trains = [{"operator": "O", "id": "1", "scheduled": True, "days": days, "day_count": 3, "charge": 100}]
    trains += [{"operator": "O", "id": "2", "scheduled": False, "days": {}, "day_count": 364}]
    trains = parse_result({"trains": trains}).trains
    assert export_charges(trains, "EUR", "csv", YEAR, "month").decode().splitlines() == [
        "operator,train,month,train_days,charge,currency",
        "O,1,2026-12,1,33.34,EUR",
        "O,1,2027-01,2,66.66,EUR",
    ]
    book = openpyxl.load_workbook(io.BytesIO(export_charges(trains, "EUR", "xlsx", YEAR)))
    assert [row[3] for row in book["Months"].values][1:] == [33.34, 66.66] + [0] * 11
    assert list(book["Charges"].values)[1][-6:] == ("2026-12-31, 2027-01-01, 2027-01-02", None, None, None, None, 3)


def test_the_template_of_a_period_has_days():
    problem, _ = problem_in(bid_template("csv", parse_network(NETWORK), "O", YEAR), period=YEAR)
    assert [str(train.days) for train in problem.trains] == ["Mon-Fri", "Mon-Fri"]
