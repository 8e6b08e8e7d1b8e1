"""From a file to records: find the heading rows, and read each cell as its column's kind."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from app.formats.code_pages import read_text
from app.formats.tables.cells import Row, Sheet
from app.formats.tables.columns import Column, Columns, is_for_remarks
from app.formats.tables.csv_reader import read_csv
from app.formats.tables.spelling import DecimalMark
from app.formats.tables.values import ValueReader
from app.formats.tables.workbook_reader import read_workbook
from app.timetabling import limits
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import quoted

_ROWS_TO_SEARCH = 200
_UNIT = re.compile(r"[(\[]?(\W{1,3}|km|min(ute)?s?|h+:mm(:ss)?|deg(rees)?|eur|usd|gbp|chf)(/min)?[)\]]?", re.IGNORECASE)
_RULE = re.compile("[-=_`]{3,}|")
_TOTALS = ("total", "totals", "grand total", "sum", "summe", "gesamt")


@dataclass(frozen=True)
class Dialect:
    """What a file does not always show. Left out, each is worked out from the file."""

    encoding: str | None = None
    decimal: DecimalMark | None = None


@dataclass(slots=True)
class Record:
    place: str
    values: dict[str, Any]  # by column name; an empty cell is absent, and one that could not be read is None


@dataclass
class Table:
    records: list[Record] = field(default_factory=list)
    headings: list[tuple[str, set[str]]] = field(default_factory=list)  # each heading row's place and columns
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    currencies: dict[str, str] = field(default_factory=dict)  # each sign seen on an amount, with its first place

    def fault(self, message: str, place: str | None, column: str | None = None) -> None:
        self.faults.append(Fault(message, place=place, field=column))
        if len(self.faults) >= limits.MAX_FAULTS:
            raise InvalidInput(self.faults)


def read_table(data: bytes, columns: Columns, dialect: Dialect, known_names: Iterable[str] = ()) -> Table:
    """`data` is CSV or xlsx. Faults of the headings are raised; those of cells are kept, so that more can join them."""
    table = Table()
    sheets = _sheets(data, columns, dialect, known_names, table.notes)
    blocks = []
    for sheet in sheets:
        found = list(_blocks(sheet, columns, table))
        if sheet.rows and not found:
            table.notes.append(f"The sheet {quoted(sheet.name)} has no heading row and was not read.")
        blocks += [(sheet, layout, rows) for layout, rows in found]
    if not blocks:
        first = next((sheet.rows[0].cells[0] for sheet in sheets if sheet.rows), None)
        names = ", ".join(list(columns.by_name)[:6])
        raise InvalidInput(
            "the file is empty"
            if first is None
            else f"no heading row was found, with columns such as {names}; the file starts with {quoted(str(first))}"
        )
    if table.faults:
        raise InvalidInput(table.faults)
    cells = (
        (column, cell)
        for _, layout, rows in blocks
        for row in rows
        for column, cell in zip(layout, row.cells, strict=False)
    )
    reader = ValueReader(cells, dialect.decimal, comma_separated=sheets[0].separator == ",")
    for sheet, layout, rows in blocks:
        for row in rows:
            table.records.append(_record(sheet.place(row.number), layout, row, reader, table))
    return table


def _sheets(data: bytes, columns: Columns, dialect: Dialect, names: Iterable[str], notes: list[str]) -> list[Sheet]:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InvalidInput("this is an old xls workbook or one locked with a password; save it as xlsx or CSV")
    if data.startswith(b"PK\x03\x04"):
        sheets, hidden = read_workbook(data)
        notes += [f"The hidden sheet {quoted(name)} was not read." for name in hidden]
        return sheets
    text, note = read_text(data, dialect.encoding, names)
    notes += filter(None, [note])
    return [read_csv(text, columns.count_known)]


Layout = list[Column | None]  # for each cell of a row; None is not read


def _blocks(sheet: Sheet, columns: Columns, table: Table) -> Iterator[tuple[Layout, list[Row]]]:
    """Each heading row with the rows under it. Titles above a heading and totals at the foot are passed over."""
    scores = [columns.count_known(row.cells) for row in sheet.rows[:_ROWS_TO_SEARCH]]
    first = next((index for index, score in enumerate(scores) if score >= max(2, min(3, max(scores)))), None)
    if first is None:
        return
    heading = sheet.rows[first]
    rows: list[Row] = []
    for row in sheet.rows[first + 1 :]:
        if _is_heading(row, columns):
            while rows and _is_remark(rows[-1]):
                rows.pop()
            yield _layout(sheet, heading, rows, columns, table), rows
            heading, rows = row, []
        elif not _is_decoration(row, under_heading=not rows):
            rows.append(row)
    while len(rows) > 1 and _is_footer(rows[-1], rows[-2]):
        row = rows.pop()
        table.notes.append(f"The footer in {sheet.place(row.number)}, {quoted(_filled(row)[0])}, was not read.")
    yield _layout(sheet, heading, rows, columns, table), rows


def _filled(row: Row) -> list[str]:
    return [str(cell) for cell in row.cells if cell != ""]


def _is_heading(row: Row, columns: Columns) -> bool:
    filled = [cell for cell in row.cells if cell != ""]
    if len(filled) < 2 or not (columns.find(filled[0]) or columns.find(filled[1])):
        return False
    return columns.count_known(filled) > max(1, 0.7 * len(filled))


def _is_remark(row: Row) -> bool:
    return len(_filled(row)) == 1


def _is_decoration(row: Row, *, under_heading: bool) -> bool:
    """A comment, a ruled line, or the units under the headings."""
    if under_heading and all(_UNIT.fullmatch(cell) for cell in _filled(row)):
        return True
    return (len(row.cells) == 1 and str(row.cells[0]).startswith("#")) or all(
        _RULE.fullmatch(str(c)) for c in row.cells
    )


def _is_footer(row: Row, above: Row) -> bool:
    """A total, or a lone sentence set off by an empty row."""
    first = _filled(row)[0]
    is_total = first.casefold().rstrip(":") in _TOTALS and not any(":" in cell for cell in _filled(row)[1:])
    return is_total or (_is_remark(row) and " " in first and row.number > above.number + 1)


def _layout(sheet: Sheet, heading: Row, rows: list[Row], columns: Columns, table: Table) -> Layout:
    place = sheet.place(heading.number)
    layout: Layout = []
    for index, cell in enumerate(heading.cells):
        column, text = columns.find(cell), str(cell)
        if column is not None and column in layout:
            table.fault("is given twice", place, column.name)
        elif column is None and text and not is_for_remarks(text):
            hint = suggestion(text.replace(" ", "_"), columns.by_name) or "; remove it, or start its heading with #"
            table.fault(f"is not a known column{hint}", place, quoted(text)[1:-1])
        elif not text and index > 0 and any(row.cells[index : index + 1] not in ([], [""]) for row in rows):
            table.fault("has values but no heading", place, f"column {index + 1}")
        layout.append(column)
    table.headings.append((place, {column.name for column in layout if column}))
    return layout


def _record(place: str, layout: Layout, row: Row, reader: ValueReader, table: Table) -> Record:
    values: dict[str, Any] = {}
    if len(row.cells) > len(layout):
        message = f"{quoted(str(row.cells[-1]))} has no heading; put a value that holds the separator in double quotes"
        table.fault(message, place, f"column {len(row.cells)}")
    for column, cell in zip(layout, row.cells, strict=False):
        if column is None or cell == "":
            continue
        try:
            value, currency = reader.read(column, cell)
        except ValueError as error:
            table.fault(str(error), place, column.name)
            values[column.name] = None
            continue
        if value is not None:
            values[column.name] = value
        if currency:
            table.currencies.setdefault(currency, place)
    return Record(place, values)
