"""What a cell holds, and how users' text is kept from becoming a formula."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from operator import itemgetter
from typing import Literal, NamedTuple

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
# What a cell was read as. A `note` bears on no train; `unexplained` may, and so refuses the table.
Role = Literal["station", "train", "time", "sign", "days", "value", "repeat", "label", "note", "ignored", "unexplained"]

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
        self.row_roles: dict[int, str] = {}  # as the user has stated them
        self.column_roles: dict[int, str] = {}
        self.passed_over: dict[tuple[int, int], Cell] = {}  # by row number and column index
        self.read_as: dict[int, dict[int, Role]] = {}  # of a matrix
        self.in_doubt: dict[tuple[int, int], str] = {}  # the text that a cell is asked about, which may be a part of it
        self.layouts: list[tuple[int, int, list[str | None]]] = []  # of a list: heading row, last row and columns

    def place(self, number: int) -> str:
        return f"{self._prefix}row {number}"

    def cell_place(self, number: int, column: int) -> str:
        return f"{self._prefix}cell {column_letters(column)}{number}"

    def reference(self, number: int, column: int) -> str:
        """As a user's answer names the cell."""
        return f"{self.name + '!' if self._prefix else ''}{column_letters(column)}{number}"

    def account(self, number: int, column: int, role: Role) -> None:
        self.read_as.setdefault(number, {})[column] = role

    def pass_over(self, numbers: range | None, columns: range | None) -> None:
        """All the rows or columns, where none are named."""
        start, stop = (columns.start, columns.stop) if columns else (0, limits.MAX_TABLE_COLUMNS)
        rows = Merge(numbers.start, start, numbers[-1], stop).rows_among(self.rows) if numbers else self.rows
        for number, cells in rows:
            for column in range(start, min(stop, len(cells))):
                if cells[column] != "":
                    self.passed_over[number, column], cells[column] = cells[column], ""
            while cells and cells[-1] == "":
                cells.pop()
        if not all(row.cells for row in rows):
            self.rows = [row for row in self.rows if row.cells]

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


@cache
def column_number(letters: str) -> int:
    """From 0 for A."""
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def too_many_cells() -> InvalidInput:
    return InvalidInput(
        f"the table passes the limit of {limits.MAX_TABLE_ROWS:,} rows or {limits.MAX_TABLE_CELLS:,} cells"
    )


def stripped(text: str) -> str:
    return text.strip().strip("\u200b\u200e\u200f\u2060\ufeff").strip()
