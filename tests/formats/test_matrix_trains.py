"""What a matrix says besides times, on the way to a problem or a bid."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from app.formats import limits
from app.formats.fitting import FitOptions, dates_asked
from app.formats.tables.terms import BidTerms
from app.formats.uploads import read_bid
from app.timetabling import InvalidInput, Period, parse_bid, parse_network
from tests.support.matrices import imported, paths, sheet_of, turned, workbook
from tests.support.sample_files import NETWORK

WEEK = dates_asked(None, date(2027, 3, 1), date(2027, 3, 7))
SHARED = Path(__file__).parents[3] / "shared" / "timetables"
BID = sheet_of("""
    Train,,101,103
    Fee (EUR),,"1,200.50",900
    Max shift,,5,
    Zürich HB,dep,6:00,7:00
    olten,dep,6:31,
    BERN,arr,7:00,8:00
    Max hold,,2,0""")


def weekdays(problem):
    days = {train.id: problem.period.dates_of(problem.day_mask(train)) for train in problem.trains}
    return {name: "".join(str(day.isoweekday()) for day in dates) for name, dates in days.items()}


def bid_of(text, currency="EUR", **more):
    network = parse_network(NETWORK)
    bid = read_bid(text.encode(), network, "O", currency=currency, **more)
    return parse_bid(bid.trains, "O", network, period=more.get("period")), bid.notes


@pytest.mark.parametrize("turn", [False, True], ids=["down", "across"])
def test_a_bid_takes_its_terms_from_rows_then_from_the_form_and_makes_up_none(turn):
    (first, second), _ = bid_of(turned(BID) if turn else BID, terms=BidTerms(fee=1, max_extra_minutes=3))
    assert (first.fee, first.max_shift_minutes, first.max_extra_minutes) == (Decimal("1200.50"), 5, 3)
    assert (second.fee, second.max_shift_minutes, second.shift_penalty_per_minute) == (900, 0, 0)
    assert (first.max_hold_minutes, second.max_hold_minutes) == (2, 0)
    assert [(call.station, call.stop) for call in second.calls] == [("ZRH", True), ("OLT", False), ("BRN", True)]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ('Fee (EUR),,"1,200.50",900\n', "", "cell C1, fee: is missing"),
        (",900", ",", "cell D1, fee: is missing"),
        (",900", ",lots", "cell D2, fee: 'lots' is not a number"),
        (",900", ",-9", "cell D2, train 103 of O, fee"),
        ("(EUR)", "(GBP)", "cell A2: this amount is in GBP"),
        ("BERN", "Berm", "cell A6, station: 'Berm' is not a station of the network; did you mean 'Bern'"),
        ("6:31", "5:31", "cell C5: this time is out of order"),
        ("6:31", "6:71", "cell C5: '6:71' is not a time"),
        ("Max shift", "Max shfit", "cell A3: 'Max shfit' is not a known heading; did you mean 'max_shift_minutes'"),
    ],
)
def test_a_bid_with_a_fault_is_refused_by_cell(old, new, fault):
    with pytest.raises(InvalidInput) as refusal:
        bid_of(BID.replace(old, new))
    assert fault in str(refusal.value)


@pytest.mark.parametrize(
    "table", [",1\nZRH,6:00\nBRN,7:00", "train,station,arrival,departure\n1,ZRH,,6:00\n1,BRN,7:00,"]
)
def test_either_layout_may_take_its_fees_from_the_form(table):
    (train,), _ = bid_of(table, terms=BidTerms(fee=100, fee_per_km=2, max_shift_minutes=4))
    assert (train.fee, train.max_shift_minutes, list(train.route)) == (350, 4, ["ZRH", "OLT", "BRN"])


def test_a_bid_keeps_to_the_date_or_period_of_its_round():
    text = BID.replace("Max shift,,5,", "Days,,Mon-Fri,Sat")
    trains, notes = bid_of(text, day=date(2027, 3, 6))
    assert [train.id for train in trains] == ["103"] and "do not run on 2027-03-06: 1 (cell C1)" in notes[0]
    trains, _ = bid_of(text, period=Period(start="2027-03-01", end="2027-03-28"))
    assert [str(train.days) for train in trains] == ["Mon-Fri", "Sat"]


def test_an_import_fills_in_fees_from_its_options():
    problem, _ = imported("Operator,X,x\nFee,5,\nAshby,6:00,7:00\nColby,6:20,7:20", options=FitOptions(fee=7))
    assert [(train.operator, train.fee) for train in problem.trains] == [("X", 5), ("X", 7)]


@pytest.mark.parametrize("turn", [False, True], ids=["down", "across"])
def test_days_come_from_titles_headings_notes_and_a_legend(turn):
    text = sheet_of("""
        Valley line: Mondays to Saturdays
        Train,1,3,5,7,9
        Notes,,SX,,B,
        Ashby,6:00,7:00,8:00,9:00,10:00
        Brook,6:10,7:10,8:10,9:10,10:10
        Colby,6:20,7:20,NOT ON,9:20,Air
        Dean,6:30,7:30,FRI,9:30,conditioned""")
    problem, _ = imported((turned(text) if turn else text) + "\n\nB = Tuesdays and Thursdays only", dates=WEEK)
    assert weekdays(problem) == {"1": "123456", "3": "12345", "5": "12346", "7": "24", "9": "123456"}


def test_each_sheet_or_banner_may_have_its_own_days():
    early, late = ([["", 1], ["Ashby", f"{hour}:00"], ["Colby", f"{hour}:20"]] for hour in (6, 8))
    book = workbook(**{"Weekdays": early, "Saturday": early, "Sundays & holidays": late})
    assert weekdays(imported(book, dates=WEEK)[0]) == {"1": "123456", "1 (2)": "7"}
    assert paths(imported(book, dates=dates_asked(date(2027, 3, 7)))[0]) == {"1": "Ashby 08:00, Colby 08:20"}
    assert paths(imported(book, sheets=("saturday",))[0]) == {"1": "Ashby 06:00, Colby 06:20"}
    assert "all were read as one day's" in " ".join(imported(book)[1].assumptions)
    banners = ",Weekdays,,Weekends,\n,1,3,5,7\nAshby,6:00,7:00,6:30,7:30\nColby,6:20,7:20,6:50,7:50"
    assert list(weekdays(imported(banners, dates=WEEK)[0]).values()) == ["12345", "12345", "67", "67"]


def test_rows_of_calls_need_no_network_and_may_list_only_stops():
    problem, _ = imported("""
        train,station,arrival,departure,fee
        1,Ashby,,6:00,50
        1,Brook,6:10,6:11
        1,Colby,6:20,
        3,Ashby,,7:00
        3,Colby,7:16,""")
    assert paths(problem)["3"] == "Ashby 07:00, (Brook), Colby 07:16"
    assert [(train.fee, train.max_shift_minutes) for train in problem.trains] == [(50, 0), (1000, 10)]


def test_a_matrix_past_a_limit_is_refused(monkeypatch):
    monkeypatch.setattr("app.timetabling.limits.MAX_TRAINS", 100)
    with pytest.raises(InvalidInput, match="more than the limit of 100 trains"):
        imported(",1,,3\nAshby,6:00,then every 1 min,9:00\nColby,6:20,,9:20")
    monkeypatch.setattr(limits, "MAX_MATRIX_CELLS", 5)
    with pytest.raises(InvalidInput, match="limit of 5 filled cells"):
        imported(",1,3\nAshby,6:00,7:00\nColby,6:20,7:20")


@pytest.mark.skipif(not SHARED.exists(), reason="the published timetables are not part of the project")
@pytest.mark.parametrize(
    ("name", "trains", "stations", "train", "ends"),
    [
        ("caltrain-weekday-north.csv", 46, 29, "101", ["San Jose Diridon 04:28", "San Francisco 06:03"]),
        ("wkd-weekday.csv", 69, 25, "103", ["wreor 24:44", "gmrad 25:41"]),
        ("jakarta-cikarang.csv", 180, 28, "5701", ["MRI 04:12", "KPB 04:44"]),
        ("lagos.xlsx", 81, 13, "Marina 06:30", ["Marina 06:30", "Mile 2 06:48:01"]),
        ("mumbai-wr-dn.xlsx", 648, 29, "90001", ["BANDRA 04:05", "BORIVALI 04:42"]),
    ],
)
def test_published_matrices(name, trains, stations, train, ends):
    problem, _ = imported((SHARED / name).read_bytes())
    calls = paths(problem)[train].split(", ")
    assert (len(problem.trains), len(problem.network.stations), [calls[0], calls[-1]]) == (trains, stations, ends)
