from datetime import datetime, time, timedelta
from decimal import Decimal

import pytest

from app.formats.tables.bid_columns import WRITTEN
from app.formats.tables.bids import write_bid_table
from app.formats.tables.templates import bid_template
from app.formats.uploads import read_bid
from app.timetabling import InvalidInput, Train, parse_network
from app.timetabling.model.fields import format_clock
from app.timetabling.model.trains import Call
from tests.support.sample_files import NETWORK, TRAINS, sample_problem, trains_in, workbook
from tests.support.sample_tables import SEASON_TRAINS

HEADINGS = "operator,train,station,arrival,departure,fee"
CLEAN = f"""{HEADINGS}
Société Rail,007,Zürich HB,,18:04,1250.50
Société Rail,007,OLT,18:34,18:36,
Société Rail,007,BRN,19:00,,
"""


def refusal(data, **options):
    with pytest.raises(InvalidInput) as error:
        trains_in(data, **options)
    return error.value


def test_a_clean_table():
    (train,) = trains_in(CLEAN)
    assert (train.operator, train.id, train.fee, train.route) == (
        "Société Rail",
        "007",
        Decimal("1250.50"),
        ["ZRH", "OLT", "BRN"],
    )
    assert [(call.arrival, call.departure) for call in train.calls] == [(None, 65040), (66840, 66960), (68400, None)]


SAME = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman")},
    "semicolons": CLEAN.replace(",", ";").replace("1250.50", "1.250,50"),
    "tabs": CLEAN.replace(",", "\t"),
    "separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "CR alone": CLEAN.replace("\n", "\r"),
    "dollars": CLEAN.replace("1250.50", '"$1,250.50"'),
    "headings": CLEAN.replace(HEADINGS, ' OPERATOR , Train ID,"Station ",Arrival Time,departure,Fee (EUR)'),
    "names": CLEAN.replace("Zürich HB", " zurich  hb").replace("OLT", "olten").replace("BRN", "brn "),
    "title and gaps": "Bids; spring, 2026\n\n,,,\n" + CLEAN.replace("\n", ",,\n\n"),
    "repeated headings": CLEAN.replace("18:36,\n", f"18:36,\n{HEADINGS}\n"),
    "units": CLEAN.replace("fee\n", "fee\n,,,hh:mm,hh:mm,€\n"),
    "total": CLEAN + "Total,,,,,1250.50\n",
    "own fields once": CLEAN.replace("\nSociété Rail,007,OLT", "\n,,OLT").replace("Société Rail,007,BRN", ",007,BRN"),
    "own fields on every row": CLEAN.replace(",\n", ",1250.5\n"),
    "kept zeros": CLEAN.replace("007", '"=""007"""'),
    "dashes": CLEAN.replace(",,", ",-,"),
    "remarks": CLEAN.replace("fee\n", "fee,Notes\n").replace("50\n", "50,ask Ann\n"),
    "wrapped cell": CLEAN.replace("Société Rail", '"Société\nRail"'),
}


@pytest.mark.parametrize("name", SAME)
def test_a_table_as_people_save_it_gives_the_same_bid(name):
    assert trains_in(SAME[name]) == trains_in(CLEAN)


def test_the_networks_names_settle_a_code_page_and_the_guess_is_announced():
    data = f"{HEADINGS}\nPrzewoźnik,1,Łódź Kaliska,,6:00,1\n,,OLT,6:20\n".encode("cp1250")
    bid = read_bid(data, parse_network(NETWORK))
    assert (bid.trains[0]["operator"], bid.trains[0]["calls"][0]["station"]) == ("Przewoźnik", "007")
    assert "cp1250" in bid.notes[0]


def test_an_encoding_can_be_given():
    data = f"{HEADINGS}\nPřerov,1,ZRH,,6:00,1\n,,OLT,6:30\n".encode("cp1250")
    assert trains_in(data, encoding="cp1250")[0].operator == "Přerov"
    assert "encoding: 'rot13' is not known" in str(refusal(data, encoding="rot13"))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        *((typed, "06:04") for typed in ("6:04", "06:04:00", "6:04 AM", "6h04", "06.04.00", "0.252777778")),
        *((typed, "18:04") for typed in ("6:04 PM", "6:04pm", "6:04:00\u202fp.m.", "18:04 Uhr")),
        *((typed, "24:10") for typed in ("24:10:00", "00:10+1", '"1 day, 0:10:00"', "1900-01-01 00:10:00")),
        ("12:05 AM", "00:05"),
        ("12:05 PM", "12:05"),
        ("6 PM", "18:00"),
    ],
)
def test_times(typed, meant):
    (train,) = trains_in(f"{HEADINGS}\nO,1,ZRH,,{typed},1\nO,1,OLT,30:00\n")
    assert format_clock(train.calls[0].departure) == meant


@pytest.mark.parametrize(
    "typed", ["6.04", "0604", "6", "13:00 PM", "6:75", "2026-03-04 06:04", "9" * 5000 + ":00"], ids=lambda t: t[:16]
)
def test_what_may_not_be_a_time_is_refused(typed):
    (fault,) = refusal(f"{HEADINGS}\nO,1,ZRH,,{typed},1\nO,1,OLT,30:00\n").faults
    assert (fault.place, fault.field) == ("row 2", "departure") and "is not a time" in fault.message


def with_fee(fee, separator=";", other="5"):
    rows = [HEADINGS.split(","), ["O", 1, "ZRH", "", "6:00", f'"{fee}"'], ["O", 1, "OLT", "7:00"]]
    rows += [["O", 2, "ZRH", "", "8:00", f'"{other}"'], ["O", 2, "OLT", "9:00"]]
    return "\n".join(separator.join(map(str, row)) for row in rows)


@pytest.mark.parametrize(
    ("table", "fee"),
    [
        *((with_fee(typed), "1250.50") for typed in ("1.250,50", "$1,250.50", "1 250,5 €", "CHF 1'250.50", "1.2505E3")),
        (with_fee("1,250", ","), "1250"),
        (with_fee("$1,250"), "1250"),
        (with_fee("1.250,-"), "1250"),
        (with_fee("1.250", other="7,50"), "1250"),
        (with_fee("1.250", other="7.500"), None),
        (with_fee("1.250", other="0.500"), "1.25"),
        (with_fee("1,250,000"), "1250000"),
        (with_fee("1.250"), None),
        (with_fee("1,250"), None),
        (with_fee("1.250", ","), None),
    ],
    ids=lambda value: str(value)[44:90],
)
def test_amounts_are_read_only_when_the_table_leaves_no_doubt(table, fee):
    if fee:
        assert trains_in(table)[0].fee == Decimal(fee)
    else:
        assert "row 2" in str(error := refusal(table)) and "could be 1.25 or 1250" in str(error)


def test_the_decimal_mark_can_be_given():
    assert trains_in(with_fee("1.250"), decimal="comma")[0].fee == 1250
    assert trains_in(with_fee("1.250"), decimal="point")[0].fee == Decimal("1.25")


def test_two_currencies_are_refused():
    assert "row 4: this amount is in $, but the bid is in EUR" in str(refusal(with_fee("€5", other="$5")))


def test_one_refusal_lists_every_fault_by_row_and_column():
    faults = refusal(
        f"""Spring bid
{HEADINGS},max_shift_minutes
O,1,Zürch HB,,6:00,abc,
O,1,OLT,6:30,,,
O,2,ZRH,,7:00,5,100000
O,2,OLT,7:30,,6
O,3,ZRH,,8:00,5
O,3,BRN,7:30
O,4,ZRH,,9:00,5
"""
    ).faults
    assert [(fault.place, fault.field) for fault in faults] == [
        ("row 3", "fee"),
        ("row 3", "station"),
        ("row 5", "max_shift_minutes"),
        ("row 6", "fee"),
        ("row 8", "arrival"),
        ("row 9", "station"),
    ]
    assert "did you mean 'Zürich HB'?" in faults[1].message


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (
            CLEAN.replace("fee", "fee,max_shfit_minutes"),
            "row 1, max_shfit_minutes: is not a known column; did you mean 'max_shift_minutes'?",
        ),
        (CLEAN.replace("fee", "fee,Fee"), "row 1, fee: is given twice"),
        (CLEAN.replace("departure,", ""), "row 1, departure: this column is missing"),
        (CLEAN.replace("1250.50", "1,250.50"), "row 2, column 7"),
        (CLEAN.replace("18:34,18:36", ",18:36"), "row 3, train 007 of Société Rail, call 2, arrival: is missing"),
        (CLEAN.encode().replace(b"OLT", b"OL\xff"), "line 3: byte 0xFF is not UTF-8"),
        (HEADINGS, "no trains"),
        ("", "empty"),
        ("a,b\n1,2", "no heading row"),
        (b"\xd0\xcf\x11\xe0", "save it as xlsx"),
        ('{"train": []}', "train: is not a field of a bid"),
    ],
    ids=lambda value: str(value)[-25:],
)
def test_a_wrong_table_is_refused_with_the_place_and_cause(data, words):
    assert words in str(refusal(data))


def test_a_name_that_two_stations_share_needs_the_id():
    stations = [{**station, "name": "Bern"} if station["id"] == "OLT" else station for station in NETWORK["stations"]]
    assert "could be 'OLT' or 'BRN'" in str(
        refusal(CLEAN.replace("BRN", "Bern"), network={**NETWORK, "stations": stations})
    )


def test_a_pass_needs_only_one_time():
    for times in (",6:30", "6:30,"):
        (train,) = trains_in(f"{HEADINGS},stop\nO,1,ZRH,,6:00,1\n,,OLT,{times},,no\n,,BRN,7:00")
        assert train.calls[1].to_document() == {
            "station": "OLT",
            "arrival": "06:30",
            "departure": "06:30",
            "stop": False,
        }


def test_a_workbook_is_read_as_its_cells_show():
    def formats(sheet):
        sheet["B3"].number_format = "000"
        sheet["D5"].number_format = "h:mm"
        sheet.merge_cells("A3:A5")

    rows = [["Spring bid"], HEADINGS.split(","), ["O", 7, "ZRH", None, time(23, 4), 1250.5]]
    rows += [[None, None, "OLT", time(23, 50, 30), timedelta(hours=24, minutes=1)], [None, None, 7, 1.03125]]
    (train,) = trains_in(workbook(rows, formats))
    assert (train.id, train.fee, train.route) == ("007", Decimal("1250.5"), ["ZRH", "OLT", "007"])
    assert [format_clock(call.arrival) for call in train.calls[1:]] == ["23:50:30", "24:45"]
    assert format_clock(train.calls[1].departure) == "24:01"


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("#REF!", "spreadsheet error #REF!"),
        ("=2*5", "formula with no saved value"),
        (datetime(2026, 5, 1), "not a number"),
    ],
)
def test_a_workbooks_unusable_cell_is_not_taken_for_empty(cell, words):
    rows = [
        [*HEADINGS.split(","), "max_shift_minutes"],
        ["O", 1, "ZRH", None, "6:00", 1, cell],
        ["O", 1, "OLT", "7:00"],
    ]
    (fault,) = refusal(workbook(rows)).faults
    assert (fault.place, fault.field) == ("row 2", "max_shift_minutes") and words in fault.message


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_an_exported_bid_imports_as_the_same_bid(file_format):
    expanded = sample_problem().trains
    assert trains_in(write_bid_table(TRAINS, file_format)) == expanded
    assert trains_in(write_bid_table([train.to_document() for train in expanded], file_format)) == expanded


def test_the_samples_and_the_columns_cover_every_field():
    trains = TRAINS + SEASON_TRAINS
    assert {name for train in trains for name in train} == set(Train.model_fields)
    assert {name for train in trains for call in train["calls"] for name in call} == set(Call.model_fields)
    assert write_bid_table(trains, "csv").decode("utf-8-sig").splitlines()[0].split(",") == WRITTEN


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_a_template_is_a_valid_bid_on_its_network(file_format):
    trains = trains_in(bid_template(file_format, parse_network(NETWORK), "Mine"))
    assert [train.key for train in trains] == [("Mine", "101"), ("Mine", "102")]
