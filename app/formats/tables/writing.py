"""Rows as CSV or xlsx. Users' text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain
from typing import Any, Literal

from app.formats.tables.cells import guarded, guarded_id

TableFormat = Literal["csv", "xlsx"]
Value = str | int | float | Decimal | bool | None
_ID_COLUMNS = ("operator", "train", "station", "id", "from", "to")


class Clock(str):
    """A time such as 24:30: Railbid's own text, which needs no guard."""


@dataclass(frozen=True)
class Page:
    title: str
    columns: Sequence[str]
    rows: Sequence[dict[str, Value]]


def write_table(pages: Sequence[Page], file_format: TableFormat) -> bytes:
    """A workbook has a sheet for each page. A CSV file has all their rows under one heading row."""
    return _workbook(pages) if file_format == "xlsx" else _csv(pages)


def _csv(pages: Sequence[Page]) -> bytes:
    columns = list(dict.fromkeys(column for page in pages for column in page.columns))
    rows = ([_text(row.get(column), column) for column in columns] for page in pages for row in page.rows)
    return csv_of(chain([columns], rows))


def csv_of(rows: Iterable[Sequence[str]]) -> bytes:
    """The cells must be guarded."""
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")  # Excel needs the mark


def _text(value: Value, column: str) -> str:
    if value is None or isinstance(value, Clock):
        return value or ""
    if isinstance(value, str):
        return guarded_id(value) if column in _ID_COLUMNS else guarded(value)
    if isinstance(value, bool):
        return str(value).lower()
    return f"{Decimal(repr(value)) if isinstance(value, float) else Decimal(value):f}"


def sheet_cell(sheet: Any, value: Value) -> Any:
    """What to append to a write-only sheet: the value itself, or a cell where it needs a style."""
    if isinstance(value, Clock):
        return str(value)
    if isinstance(value, str) and "_x" in value:
        value = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", value)  # or it would be read as an escaped character
    if not isinstance(value, Decimal) and (
        not isinstance(value, str) or (guarded(value) == value and value[:1] not in "#0")
    ):
        return value
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, value)  # type: ignore[arg-type]
    if isinstance(value, Decimal):
        cell.number_format = "#,##0.00##"
    else:
        cell.data_type, cell.quotePrefix = "s", True  # it stays text when edited, too
    return cell


def _workbook(pages: Sequence[Page]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    for page in pages:
        sheet = book.create_sheet(page.title)
        sheet.freeze_panes = "A2"
        headings = [WriteOnlyCell(sheet, column) for column in page.columns]
        for number, (column, heading) in enumerate(zip(page.columns, headings, strict=True), start=1):
            heading.font = Font(bold=True)
            widest = max((len(_text(row.get(column), column)) for row in page.rows[:500]), default=0)
            sheet.column_dimensions[get_column_letter(number)].width = min(45, max(widest + 2, len(column)) + 2)
        sheet.append(headings)
        for row in page.rows:
            sheet.append([sheet_cell(sheet, row.get(column)) for column in page.columns])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
