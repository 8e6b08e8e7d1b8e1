"""Every cell gets a role. One that may bear on a train and is not understood refuses the table."""

import re
from collections.abc import Iterable
from typing import Literal

from app.formats.matrix.entries import Entry
from app.formats.matrix.grid import Grid
from app.formats.matrix.meanings import Meanings
from app.formats.matrix.series import repeats_of
from app.formats.tables.cells import Unreadable
from app.formats.tables.listings import Listing
from app.timetabling.model.fields import quoted

Bearing = Literal["days", "times", "route"]
_EXAMPLES = {"days": "Mon-Fri", "times": "6:04", "route": "pass"}
_OTHERS = {"days": "", "times": ", or an interval such as every 20 minutes", "route": ", or other line"}
SAYS_A_TIME = re.compile(
    r"(?i)\w\w?:\w\w\b(?<!\D\D)|[0-9]:\w\w\b|[0-9]h[0-5][0-9]|[0-9] ?min|\b(?:later|earlier|später|früher)\b"
)


class Accounts:
    def __init__(self, grid: Grid, meanings: Meanings, listing: Listing) -> None:
        self.grid, self.meanings, self.listing = grid, meanings, listing
        self._asked: set[str] = set()

    def note(self, rows: Iterable[int], column: int, what: str, text: str) -> None:
        """It bears on no train, and is only reported."""
        for row in (rows := list(rows)):
            self.grid.account(row, column, "note")
        self.listing.findings.leave_out(what, f"{self.grid.place(rows[0], column)} {quoted(text, 30)}")

    def ask(self, rows: Iterable[int], column: int, text: str, bearing: Bearing, spelt_out: str = "") -> None:
        """Days matter only for a date or a period. Of the cells with one text, the first is named."""
        if bearing == "days" and not self.listing.is_dated:
            self.note(rows, column, "words that may name days, which count only with a date or a period", text)
            return
        for row in (rows := list(rows)):
            self.grid.account(row, column, "unexplained")
            self.grid.sheet.in_doubt[self.grid.in_sheet(row, column)] = text
        if text not in self._asked:
            self._asked.add(text)
            shown = quoted(text) + f", that is {quoted(spelt_out)}," * (spelt_out not in ("", text))
            cause = f"{shown} is not understood, and may bear on a train's {bearing}"
            mark = quoted(f"{text}={_EXAMPLES[bearing]}", 500)
            self.refuse(rows[0], column, f"{cause}. Say what it means, as in `mark` {mark}{_OTHERS[bearing]}")

    def refuse(self, row: int, column: int, cause: str) -> None:
        self.grid.account(row, column, "unexplained")
        cell = self.grid.sheet.reference(*self.grid.in_sheet(row, column))
        answer = quoted(f"{cell}=ignore", 200) if " " in cell else f"{cell}=ignore"
        self.listing.fault(f"{cause}; or pass the cell over with `role` {answer}", self.grid.place(row, column))

    def settle(self) -> None:
        """Judge the cells that nothing has read."""
        for row, cells in self.grid.rows.items():
            for column, entry in cells.items():
                if not self.grid.is_accounted(row, column):
                    self._judge(row, column, entry)

    def _judge(self, row: int, column: int, entry: Entry) -> None:
        repeats = repeats_of(entry.text) if entry.is_words or entry.mark else None
        if entry.sign and not isinstance(entry.cell, Unreadable):
            self.grid.account(row, column, "sign")
        elif entry.times and not entry.mark[5:]:
            self.refuse(row, column, "this time has no station or no train. Add what it lacks")
        elif repeats and (repeats.goes_on or repeats.until):
            self.refuse(row, column, "this says that trains repeat, but not which. Put it in a column after them")
        elif self.meanings.is_of_days(entry.text):
            self.ask([row], column, entry.text, "days")
        else:
            self.grid.account(row, column, "note")
