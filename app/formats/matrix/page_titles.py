"""The running days that a sheet's name and its titles give to the trains under them."""

import re
from collections.abc import Iterable
from contextlib import suppress

from app.formats.matrix.accounts import Accounts
from app.formats.tables.running_days import Days
from app.timetabling.model.fields import quoted

_DATES = ("from", "until", "also", "except")


class Titles:
    """`days` are those in force. A title's weekdays replace the weekdays before it, and its dates the dates."""

    def __init__(self, accounts: Accounts) -> None:
        self._grid, self._meanings, self._listing = accounts.grid, accounts.meanings, accounts.listing
        self._accounts = accounts
        self.days: Days | None = None
        self._has_asked = self._is_new_page = False
        try:
            self.days = self._meanings.title(self._meanings.answer_for(self._grid.sheet.name))
        except ValueError:
            self.ask_about_sheet()

    def ask_about_sheet(self) -> None:
        if self._listing.is_dated and not self._has_asked:
            self._has_asked = True
            name = self._grid.sheet.name
            advice = (
                f"Say what it means, as in `mark` {quoted(f'{name}=Mon-Fri', 99)} or {quoted(f'{name}=ignore', 99)}"
            )
            self._listing.fault(f"its name may bear on its trains' days. {advice}", f"sheet {name}")

    def read(self, cells: Iterable[tuple[int, int]]) -> dict[str, tuple[int, int] | None]:
        """Gives the words of those that are not understood, each with its cell. The sheet's name has none."""
        others: dict[str, tuple[int, int] | None] = {self._meanings.answer_for(self._grid.sheet.name): None}
        self._is_new_page = True
        for row, column in cells:
            entry = self._grid.rows[row][column]
            if self._grid.is_accounted(row, column) or entry.sign:
                continue
            if self._meanings.is_of_days(entry.text):
                self.days = self.with_cell(row, column, self.days)
            elif entry.is_words and not entry.heading:
                others[entry.text] = row, column
        doubtful = (text for text in others if self._meanings.of(text)[0].kind == "unknown")
        return {re.sub(r"[\W\d]", "", text): others[text] for text in doubtful if not self._meanings.is_of_days(text)}

    def read_row(self, row: int) -> None:
        """As one title."""
        cells = self._grid.rows[row]
        text, self._is_new_page = " ".join(entry.text for entry in cells.values()), True
        self.days = self.with_cell(row, min(cells), self.days, self._meanings.answer_for(text))
        for column in cells:
            self._grid.account(row, column, self._grid.role_of(row, min(cells)) or "note")

    def with_cell(self, row: int, column: int, days: Days | None, text: str | None = None) -> Days | None:
        text = self._grid.rows[row][column].text if text is None else text
        with suppress(ValueError):
            new = self._meanings.title(text) or {}
            if self._listing.is_dated and not self._grid.is_accounted(row, column):
                self._listing.findings.guess("running days from titles", self._grid.place(row, column))
            self._grid.account(row, column, "days")
            replaced = _DATES if self._is_new_page and {"from", "until"} & new.keys() else ()
            self._is_new_page &= not replaced
            return {name: value for name, value in (days or {}).items() if name not in replaced} | new
        self._accounts.ask([row], column, text, "days")
        return days

    def at_foot(self, last_row: int) -> Days | None:
        """Those of a line under all the times that says nothing else, such as `Valid from 1 March 2027`."""
        days = None
        for row, cells in self._grid.rows.items():
            for column, entry in cells.items() if row > last_row and len(cells) == 1 else ():
                if not self._grid.is_accounted(row, column) and self._meanings.are_days(entry.text):
                    days = self.with_cell(row, column, days)
        return days
