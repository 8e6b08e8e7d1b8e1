"""What a cell holds, and how users' text is kept from becoming a formula."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from operator import itemgetter
from typing import NamedTuple

from app.formats import limits
from app.timetabling.errors import Fault, InvalidInput


@dataclass(frozen=True)
class Unreadable:
    """A workbook's cell that holds no usable value."""

    reason: str


@dataclass(frozen=True)
class Measure:
    """A workbook's number whose format shows a currency or another unit."""

    number: int | float
    unit: str

    def __str__(self) -> str:
        return f"{self.number} {self.unit}"


Cell = str | int | float | timedelta | Measure | Unreadable  # an empty cell is ""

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


class Merge(NamedTuple):
    """Merged cells, by row number and column index. The value is in the first."""

    top: int
    left: int
    bottom: int
    right: int

    def rows_among(self, rows: Sequence[Row]) -> Sequence[Row]:
        number = itemgetter(0)
        return rows[bisect_left(rows, self.top, key=number) : bisect_right(rows, self.bottom, key=number)]


class Sheet:
    """The rows that hold anything. A sheet that is `alone` in its file is not named in places."""

    def __init__(self, name: str = "", *, alone: bool = True, separator: str = "", cells_before: int = 0) -> None:
        self.name, self.separator, self.cell_count = name, separator, cells_before
        self._prefix = "" if alone else f"sheet {name}, "
        self.rows: list[Row] = []
        self.merges: list[Merge] = []

    def place(self, number: int) -> str:
        return f"{self._prefix}row {number}"

    def cell_place(self, number: int, column: int) -> str:
        return f"{self._prefix}cell {column_letters(column)}{number}"

    def merge(self, merge: Merge) -> None:
        self.merges.append(merge)
        if len(self.merges) > limits.MAX_TABLE_ROWS:
            raise too_many_cells()

    def settle(self) -> None:
        """Put the rows in order, and drop what lies unseen under merged cells."""
        self.rows.sort(key=itemgetter(0))
        for merge in self.merges:
            for row in merge.rows_among(self.rows):
                self.cell_count += 1 + max(0, min(merge.right, limits.MAX_TABLE_COLUMNS) - merge.left) // 8
                for column in range(merge.left + (row.number == merge.top), min(merge.right + 1, len(row.cells))):
                    row.cells[column] = ""
                while row.cells and row.cells[-1] == "":
                    row.cells.pop()
            if self.cell_count > limits.MAX_TABLE_CELLS:
                raise too_many_cells()
        self.rows = [row for row in self.rows if row.cells]

    def merged_values(self) -> Iterator[tuple[Merge, Cell]]:
        for merge in self.merges:
            for row in merge._replace(bottom=merge.top).rows_among(self.rows):
                if merge.left < len(row.cells) and row.cells[merge.left] != "":
                    yield merge, row.cells[merge.left]

    def add(self, number: int, cells: list[Cell]) -> None:
        self.cell_count += len(cells) or 1
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > limits.MAX_TABLE_COLUMNS:
            message = f"has more than the limit of {limits.MAX_TABLE_COLUMNS:,} columns"
            raise InvalidInput(Fault(message, place=self.place(number)))
        if number > limits.MAX_TABLE_ROWS or self.cell_count > limits.MAX_TABLE_CELLS:
            raise too_many_cells()
        if cells:
            self.rows.append(Row(number, cells))


def column_letters(column: int) -> str:
    """A for 0."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def too_many_cells() -> InvalidInput:
    return InvalidInput(
        f"the table passes the limit of {limits.MAX_TABLE_ROWS:,} rows or {limits.MAX_TABLE_CELLS:,} cells"
    )


def stripped(text: str) -> str:
    return text.strip().strip("\u200b\u200e\u200f\u2060\ufeff").strip()
