"""What a cell holds, and how users' text is kept from becoming a formula."""

import re
from dataclasses import dataclass
from datetime import timedelta
from typing import NamedTuple

from app.formats import limits
from app.timetabling.errors import Fault, InvalidInput


@dataclass(frozen=True)
class Unreadable:
    """A workbook's cell that holds no usable value."""

    reason: str


Cell = str | int | float | bool | timedelta | Unreadable  # an empty cell is ""

_NO_VALUE = r"n/?a|#n/a|null|none|nan|\\n|-+|–|—"
NO_VALUE = re.compile(_NO_VALUE, re.IGNORECASE)
# A formula starts a cell, or follows a semicolon that a spreadsheet takes for the separator.
_RISKY = rf"""'*(?:[\s"]*[=+\-@＝＋－＠]|(?:{_NO_VALUE})$)"""
_GUARD = re.compile(rf"(?:^|(?<=;))(?={_RISKY})", re.IGNORECASE)
_UNGUARD = re.compile(rf"(?:^|(?<=;))'(?={_RISKY})", re.IGNORECASE)


def guarded(text: str) -> str:
    """With an apostrophe before what would be read as a formula or as no value."""
    return _GUARD.sub("'", text)


def guarded_id(text: str) -> str:
    """An id is never read as no value, so a station NA stays as it is."""
    return text if text.isalpha() else guarded(text)


def unguarded(text: str) -> str:
    return _UNGUARD.sub("", text) if "'" in text else text


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[Cell]  # stripped, with no empty ones at the end


class Sheet:
    """The rows that hold anything."""

    def __init__(self, name: str | None = None, *, separator: str | None = None, cells_before: int = 0) -> None:
        self.name, self.separator, self.cell_count = name, separator, cells_before
        self.rows: list[Row] = []

    def place(self, number: int) -> str:
        return f"sheet {self.name}, row {number}" if self.name else f"row {number}"

    def add(self, number: int, cells: list[Cell]) -> None:
        self.cell_count += len(cells) or 1
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > limits.MAX_TABLE_COLUMNS:
            message = f"has more than the limit of {limits.MAX_TABLE_COLUMNS} columns"
            raise InvalidInput(Fault(message, place=self.place(number)))
        if number > limits.MAX_TABLE_ROWS or self.cell_count > limits.MAX_TABLE_CELLS:
            raise too_many_cells()
        if cells:
            self.rows.append(Row(number, cells))


def too_many_cells() -> InvalidInput:
    return InvalidInput(
        f"the table passes the limit of {limits.MAX_TABLE_ROWS:,} rows or {limits.MAX_TABLE_CELLS:,} cells"
    )


def stripped(text: str) -> str:
    return text.strip().strip("\u200b\u200e\u200f\u2060\ufeff").strip()
