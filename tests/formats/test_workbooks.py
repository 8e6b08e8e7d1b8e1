import io
import zipfile
from datetime import datetime, time

import pytest

from app.formats.tables.bids import write_bid_table
from app.timetabling import InvalidInput
from tests.support.sample_files import calls, trains_in, workbook, zipped
from tests.support.sample_tables import problem_in

SHEET = "xl/worksheets/sheet1.xml"
BID = [
    ["train", "station", "arrival", "departure", "fee", "one_of", "max_shift_minutes"],
    ["A", "ZRH", None, time(6), 100, "either"],
    [None, "OLT", "6:30"],
    ["B", "ZRH", None, "7:00", 90],
    [None, "OLT", "7:30"],
]


def trains(data, **terms):
    return problem_in(data, **terms)[0].trains


def formatted(cell, code, value=None):
    def edit(sheet):
        sheet[cell].number_format = code
        if value is not None:
            sheet[cell] = value

    return workbook(BID, edit)


def rewritten(book, *changes):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for old, new in changes:
        assert any(old in xml for xml in parts.values())
        parts = {name: xml.replace(old, new) for name, xml in parts.items()}
    return zipped(parts)


def test_merged_cells_fill_their_range():
    book = workbook(BID, lambda sheet: [sheet.merge_cells(cells) for cells in ("F2:F5", "A2:A3")])
    assert [train.one_of for train in trains(book)] == ["either", "either"]


def test_what_lies_under_merged_cells_is_not_read():
    book = rewritten(workbook(BID), ("</sheetData>", '</sheetData><mergeCells><mergeCell ref="E2:E5"/></mergeCells>'))
    assert [train.fee for train in trains(book)] == [100, 100]


def test_merged_titles_headings_stations_and_times():
    rows = [["Spring bid"], BID[0], [], ["Southbound"], BID[1], [None, "OLT", "6:30"], [None, None, None, "6:32"]]
    rows += [[None, "BRN", "7:00"], [None, "OLT", "7:30"]]
    merges = ("A1:F1", "B2:B3", "E2:E3", "A4:F4", "B6:B7", "C8:D8")
    (train,) = trains(workbook(rows, lambda sheet: [sheet.merge_cells(cells) for cells in merges]))
    expected = calls(("ZRH", "06:00"), ("OLT", "06:30", "06:32"), ("BRN", "07:00"), ("OLT", "07:30"))
    assert [call.model_dump(exclude_defaults=True) for call in train.calls] == expected


@pytest.mark.parametrize(
    ("code", "currency"),
    [
        ("[$£-809]#,##0.00", "GBP"),
        ('"£"#,##0;[Red]-"£"#,##0', "GBP"),
        ("\\£0", "GBP"),
        ('_-* #,##0.00\\ "zł"_-', "PLN"),
        ("#,##0.00\\ [$CHF]", "CHF"),
        ("0.00 SEK", "SEK"),
        ('"$"#,##0.00_);("$"#,##0.00)', "CAD"),
    ],
)
def test_a_currency_format_counts_as_a_sign(code, currency):
    assert trains(formatted("E2", code), currency=currency)[0].fee == 100
    with pytest.raises(InvalidInput, match=r"row 2: this amount is in .*, but the bid is in EUR"):
        trains(formatted("E2", code), currency="EUR")


@pytest.mark.parametrize("code", ["[$-409]#,##0.00", "_-* #,##0.00\\ _€_-", "[Red]0.00", "0.00E+00", "General"])
def test_other_formats_leave_an_amount_alone(code):
    assert trains(formatted("E2", code), currency="GBP")[0].fee == 100


@pytest.mark.parametrize("start", ["fee (GBP)\n", "Fee £\n", "fee\n,,,,£\n"])
def test_a_currency_in_a_heading_counts_too(start):
    table = f"train,station,arrival,departure,{start}1,ZRH,,6:00,5\n,OLT,6:30"
    assert trains(table, currency="GBP")[0].fee == 5
    with pytest.raises(InvalidInput, match="but the bid is in CHF"):
        trains(table, currency="CHF")


def test_dollars_are_not_pounds():
    with pytest.raises(InvalidInput, match=r"is in \$, but the bid is in GBP"):
        trains("train,station,arrival,departure,fee\n1,ZRH,,6:00,$5\n,OLT,6:30", currency="GBP")


@pytest.mark.parametrize("code", ['0 "h"', "0.0% ", '0" sec"'])
def test_a_format_with_another_unit_is_refused(code):
    with pytest.raises(InvalidInput, match="row 2, max_shift_minutes"):
        trains(formatted("G2", code, 1))


@pytest.mark.parametrize(
    ("code", "value"), [("h:mm AM/PM", datetime(2026, 3, 4, 6)), ('00":"00', 600), ("[h]:mm", 0.25)]
)
def test_a_time_is_read_as_it_is_shown(code, value):
    assert trains(formatted("D2", code, value)) == trains(workbook(BID))


def test_escapes_and_runs_of_text():
    runs = "<r><t>ei</t></r><r><t>ther_x000D_\nor</t></r><rPh><t>guide</t></rPh>"
    assert trains(rewritten(workbook(BID), ("<t>either</t>", runs)))[0].one_of == "either or"
    own = [{"id": "a_x0041_", "operator": "O", "fee": 1, "calls": calls(("ZRH", "06:00"), ("OLT", "06:30"))}]
    assert trains_in(write_bid_table(own, "xlsx"))[0].id == "a_x0041_"


def test_a_strict_workbook():
    transitional, strict = "http://schemas.openxmlformats.org/", "http://purl.oclc.org/ooxml/"
    book = rewritten(
        workbook(BID),
        (f"{transitional}spreadsheetml/2006/main", f"{strict}spreadsheetml/main"),
        (f"{transitional}officeDocument/2006/relationships", f"{strict}officeDocument/relationships"),
        ('t="n"><v>0.25<', 't="d"><v>06:00:00.000<'),
    )
    assert trains(book) == trains(workbook(BID))


def test_hidden_rows_are_read_and_said_to_be():
    problem, notes = problem_in(workbook(BID, lambda sheet: sheet.row_dimensions.group(4, 5, hidden=True)))
    assert len(problem.trains) == 2 and notes == ["Hidden rows were read like the others: 2, from row 4."]


def test_a_formula_that_was_never_worked_out_is_no_zero():
    book = formatted("E2", "0", "=60+40")
    for change in (("<v />", "<v>0</v>"), ('<c r="E2" s="2"><f>60+40</f><v />', '<c r="E2" t="str"><f>60+40</f>')):
        with pytest.raises(InvalidInput, match=r"row 2, .*fee: is a formula with no saved value"):
            trains(rewritten(book, change))
    assert trains(rewritten(book, ("<v />", "<v>0</v>"), ('fullCalcOnLoad="1"', "")))[0].fee == 0


@pytest.mark.parametrize(
    ("code", "hold"), [("0;;", None), ('0;-0;"-"', None), ('[=0]"";0', None), ("0;-0;0", 0), ("General", 0)]
)
def test_a_zero_that_is_not_shown_is_no_value(code, hold):
    def edit(sheet):
        sheet["H1"], sheet["H2"], sheet["H2"].number_format = "max_hold_minutes", 0, code

    assert trains(workbook(BID, edit))[0].max_hold_minutes == hold
    hidden = rewritten(workbook(BID, edit), ("<sheetView ", '<sheetView showZeros="0" '))
    assert trains(hidden)[0].max_hold_minutes is None


def test_hidden_columns_are_named():
    _, notes = problem_in(workbook(BID, lambda sheet: sheet.column_dimensions.group("E", "F", hidden=True)))
    assert "Hidden columns were read like the others: E, F of Sheet." in notes


def test_a_time_in_a_chinese_format_shows_no_date():
    book = rewritten(formatted("D2", "0.00", 46447.25), ('<xf numFmtId="2"', '<xf numFmtId="55"'))
    assert trains(book)[0].calls[0].departure == 6 * 3600
