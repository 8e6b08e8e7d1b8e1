"""From a file to records: find the heading rows, and read each cell as its column's kind."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, zip_longest
from operator import getitem
from typing import Any, Literal, NamedTuple

from app.formats.code_pages import read_text
from app.formats.limits import MAX_HEADINGS
from app.formats.tables.answers import MATRIX_ROLES, Answers
from app.formats.tables.cells import Cell, Row, Sheet, column_letters
from app.formats.tables.columns import Column, Columns, is_for_remarks
from app.formats.tables.csv_reader import read_csv
from app.formats.tables.currencies import currency_in_heading
from app.formats.tables.dates import DateOrder
from app.formats.tables.languages import Languages
from app.formats.tables.spelling import DecimalMark
from app.formats.tables.values import ValueReader
from app.formats.tables.workbook_reader import read_workbook
from app.timetabling import Period, limits
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import quoted

Orientation = Literal["down", "across"]
ROWS_TO_SEARCH = 200
_ROWS_AT_ONCE = 500  # few enough to stay in the processor's cache
_UNIT = re.compile(
    r"[(\[]?(\W{1,3}|km|min(ute)?s?|h+:mm(:ss)?|y+-mm-dd|deg(rees)?|eur|usd|gbp|chf)(/min)?[)\]]?", re.IGNORECASE
)
_RULE = re.compile("[-=_`]{3,}|")
_TOTALS = ("total", "totals", "grand total", "sum", "summe", "gesamt")


@dataclass(frozen=True)
class Dialect:
    """What a file does not always show. Left out, each is worked out from the file."""

    encoding: str | None = None
    decimal: DecimalMark | None = None
    dates: DateOrder | None = None
    sheets: tuple[str, ...] = ()  # only these of a workbook
    stations: Orientation | None = None  # of a matrix
    answers: Answers = field(default_factory=Answers)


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


class _Block(NamedTuple):
    sheet: Sheet
    layout: list[Column | None]  # for each cell of a row; None is not read
    rows: list[Row]


class _Readings:
    """The column's name and value for each of its cells, or None for no value. Each is worked out once."""

    def __init__(self, column: Column | None, reader: ValueReader) -> None:
        self._column, self._reader = column, reader
        self.known: dict[Cell, tuple[str, Any] | None] = {"": None} if column else defaultdict(lambda: None)

    def at(self, cell: Cell, place: str, table: Table) -> tuple[str, Any] | None:
        if cell in self.known or self._column is None:
            return self.known[cell]
        try:
            value, currency = self._reader.read(self._column, cell)
        except ValueError as error:
            table.fault(str(error), place, self._column.name)
            return self._column.name, None
        if currency:
            table.currencies.setdefault(currency, place)
        return self.known.setdefault(cell, None if value is None else (self._column.name, value))


def read_sheets(data: bytes, columns: Columns, dialect: Dialect, names: Iterable[str], notes: list[str]) -> list[Sheet]:
    """`data` is CSV or xlsx. The `names` that it should hold settle its code page."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InvalidInput("this is an old xls workbook or one locked with a password; save it as xlsx or CSV")
    if data.startswith(b"PK\x03\x04"):
        sheets = read_workbook(data, notes, dialect.sheets)
    else:
        text, note = read_text(data, dialect.encoding, names)
        notes += filter(None, [note])
        sheets = [read_csv(text, columns.count_known)]
    dialect.answers.apply(sheets, [*columns.by_name, *MATRIX_ROLES])
    return sheets


def value_reader(
    cells: dict[Column, set[Cell]],
    sheets: list[Sheet],
    dialect: Dialect,
    period: Period | None,
    languages: Languages | None = None,
) -> ValueReader:
    has_commas = sheets[0].separator == ","
    return ValueReader(cells, dialect.decimal, dialect.dates, period, comma_separated=has_commas, languages=languages)


def read_table(sheets: list[Sheet], columns: Columns, dialect: Dialect, period: Period | None = None) -> Table:
    """Faults of the headings are raised; those of cells are kept, so that more can join them."""
    table = Table()
    blocks: list[_Block] = []
    for sheet in sheets:
        found = list(_blocks(sheet, columns, table))
        if sheet.rows and not found:
            table.notes.append(f"The sheet {quoted(sheet.name)} has no heading row and was not read.")
        _fill_merged_cells(sheet, found)
        for row in (row for block in found for row in block.rows) if dialect.answers.marks else ():
            row.cells[:] = map(dialect.answers.meant_by, row.cells)
        blocks += found
    if not blocks:
        first = next((sheet.rows[0].cells[0] for sheet in sheets if sheet.rows), None)
        names = ", ".join(list(columns.by_name)[:6])
        matrix = ", nor a matrix of stations and times" * ("train" in columns.by_name)
        missing = f"no heading row was found, with columns such as {names}{matrix}"
        raise InvalidInput(
            f"{missing}; the file starts with {quoted(str(first))}" if first is not None else "the file is empty"
        )
    if table.faults:
        raise InvalidInput(table.faults)
    cells: dict[Column, set[Cell]] = defaultdict(set)
    for _, layout, rows in blocks:
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            turned = zip_longest(*(row.cells for row in rows[start : start + _ROWS_AT_ONCE]), fillvalue="")
            for column, down in zip(layout, turned, strict=False):
                if column:
                    cells[column].update(down)
    reader = value_reader({column: seen - {""} for column, seen in cells.items()}, sheets, dialect, period)
    readings = {column: _Readings(column, reader) for column in (None, *cells)}
    for block in blocks:
        table.records += _records(block, [readings.get(column, readings[None]) for column in block.layout], table)
    return table


def _blocks(sheet: Sheet, columns: Columns, table: Table) -> Iterator[_Block]:
    """Each heading row with the rows under it. Titles above a heading and totals at the foot are passed over."""
    scores = [columns.count_known(row.cells) for row in sheet.rows[:ROWS_TO_SEARCH]]
    first = next((index for index, score in enumerate(scores) if score >= max(2, min(3, max(scores)))), None)
    if first is None:
        return
    heading, units = sheet.rows[first], None
    rows: list[Row] = []
    banners = {merge.top for merge in sheet.merges if merge.right - merge.left > 1}
    texts = (cell for cell in set(chain.from_iterable(row.cells for row in sheet.rows)) if isinstance(cell, str))
    telling = {text for text in texts if text[:1] in ("#", "-", "=", "_", "`") or columns.find(text)}
    for row in sheet.rows[first + 1 :]:
        if rows and telling.isdisjoint(row.cells) and row.number not in banners:
            rows.append(row)
        elif _is_heading(row, columns):
            while rows and _is_remark(rows[-1]):
                rows.pop()
            yield _block(sheet, heading, units, rows, columns, table)
            heading, units, rows = row, None, []
        elif not rows and all(_UNIT.fullmatch(cell) for cell in _filled(row)):
            units = row
        elif row.number in banners and _is_remark(row):
            table.notes.append(f"The title in {sheet.place(row.number)}, {quoted(_filled(row)[0])}, was not read.")
        elif not _is_decoration(row):
            rows.append(row)
    while len(rows) > 1 and _is_footer(rows[-1], rows[-2]):
        row = rows.pop()
        table.notes.append(f"The footer in {sheet.place(row.number)}, {quoted(_filled(row)[0])}, was not read.")
    yield _block(sheet, heading, units, rows, columns, table)


def _fill_merged_cells(sheet: Sheet, blocks: list[_Block]) -> None:
    """A value counts in every cell that it covers, but a heading does not reach the rows under it."""
    rows = [row for block in blocks for row in block.rows] if sheet.merges else []
    width = {row.number: len(block.layout) for block in blocks for row in block.rows} if rows else {}
    for merge, value in [(merge, value) for merge, value in sheet.merged_values() if merge.top in width]:
        for row in merge.rows_among(rows):
            end = min(merge.right + 1, width[row.number])
            row.cells.extend([""] * (end - len(row.cells)))
            row.cells[merge.left : end] = [value] * (end - merge.left)


def _filled(row: Row) -> list[str]:
    return [str(cell) for cell in row.cells if cell != ""]


def _is_heading(row: Row, columns: Columns) -> bool:
    if row.cells[0] != "" and not columns.find(row.cells[0]) and not columns.find(row.cells[len(row.cells) > 1]):
        return False
    filled = [cell for cell in row.cells if cell != ""]
    if len(filled) < 2 or not (columns.find(filled[0]) or columns.find(filled[1])):
        return False
    return columns.count_known(filled) > max(1, 0.7 * len(filled))


def _is_remark(row: Row) -> bool:
    return len(_filled(row)) == 1


def _is_decoration(row: Row) -> bool:
    """A comment or a ruled line."""
    if len(row.cells) == 1 and str(row.cells[0]).startswith("#"):
        return True
    return str(row.cells[-1])[0] in "-=_`" and all(_RULE.fullmatch(str(cell)) for cell in row.cells)


def _is_footer(row: Row, above: Row) -> bool:
    """A total, or a lone sentence set off by an empty row."""
    first = _filled(row)[0]
    is_total = first.casefold().rstrip(":") in _TOTALS and not any(":" in cell for cell in _filled(row)[1:])
    return is_total or (_is_remark(row) and " " in first and row.number > above.number + 1)


def _block(sheet: Sheet, heading: Row, units: Row | None, rows: list[Row], columns: Columns, table: Table) -> _Block:
    place = sheet.place(heading.number)
    if len(heading.cells) > MAX_HEADINGS:
        raise InvalidInput(Fault(f"has more than the limit of {MAX_HEADINGS} columns", place=place))
    stated = {at: columns.by_name.get(role) for at, role in sheet.column_roles.items() if at < MAX_HEADINGS}
    heading.cells.extend([""] * (max(stated, default=-1) + 1 - len(heading.cells)))
    layout = columns.among([stated.get(at) or columns.find(cell) for at, cell in enumerate(heading.cells)])
    sheet.layouts.append(
        (heading.number, rows[-1].number if rows else heading.number, [each.name if each else None for each in layout])
    )
    unheaded = {index for index, cell in enumerate(heading.cells) if cell == "" and index > 0 and not layout[index]}
    used = {index for row in rows for index, cell in enumerate(row.cells) if cell != ""} if unheaded else set()
    for index, (column, text) in enumerate(zip(layout, map(str, heading.cells), strict=True)):
        if column is not None and layout.index(column) < index:
            table.fault("is given twice", place, column.name)
        elif column is None and text and not is_for_remarks(text):
            hint = suggestion(text.replace(" ", "_"), columns.by_name)
            letters = column_letters(index)
            advice = f"; say what it holds with `role` {letters}=NAME, or pass it over with `role` {letters}=ignore"
            table.fault(f"is not a known column{hint or advice}", place, quoted(text)[1:-1])
        elif index in unheaded and index in used:
            table.fault("has values but no heading", place, f"column {index + 1}")
    for row in filter(None, (heading, units)):
        for column, cell in zip(layout, row.cells, strict=False):
            if column and column.kind in ("money", "rate") and (sign := currency_in_heading(str(cell))):
                table.currencies.setdefault(sign, sheet.place(row.number))
    table.headings.append((place, {column.name for column in layout if column}))
    return _Block(sheet, layout, rows)


def _records(block: _Block, readings: list[_Readings], table: Table) -> Iterator[Record]:
    known = [one.known for one in readings]
    for number, cells in block.rows:
        place = block.sheet.place(number)
        if len(cells) > len(block.layout):
            message = f"{quoted(str(cells[-1]))} has no heading; put a value that holds the separator in double quotes"
            table.fault(message, place, f"column {len(cells)}")
        try:
            values = dict(filter(None, map(getitem, known, cells)))
        except KeyError:  # a cell that is new or has a fault
            values = dict(
                filter(None, (one.at(cell, place, table) for one, cell in zip(readings, cells, strict=False)))
            )
        yield Record(place, values)
