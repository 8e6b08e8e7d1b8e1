"""Rows as CSV or xlsx. Users' text never becomes a formula."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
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
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_text(row.get(column), column) for column in columns] for page in pages for row in page.rows)
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")  # Excel needs the mark


def _text(value: Value, column: str) -> str:
    if value is None or isinstance(value, Clock):
        return value or ""
    if isinstance(value, str):
        return guarded_id(value) if column in _ID_COLUMNS else guarded(value)
    if isinstance(value, bool):
        return str(value).lower()
    return f"{Decimal(repr(value)) if isinstance(value, float) else Decimal(value):f}"


def _workbook(pages: Sequence[Page]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def cell(sheet: Any, value: Value) -> Any:
        if isinstance(value, str) and "_x" in value:
            value = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", value)  # or it would be read as an escaped character
        if isinstance(value, Decimal):
            amount = WriteOnlyCell(sheet, value)  # type: ignore[arg-type]
            amount.number_format = "#,##0.00##"
            return amount
        if (
            not isinstance(value, str)
            or isinstance(value, Clock)
            or (guarded(value) == value and value[:1] not in "#0")
        ):
            return str(value) if isinstance(value, Clock) else value
        text = WriteOnlyCell(sheet, value)
        text.data_type, text.quotePrefix = "s", True  # it stays text when edited, too
        return text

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
            sheet.append([cell(sheet, row.get(column)) for column in page.columns])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
