"""What the words, marks and signs in a train's column do to it."""

import re
from dataclasses import dataclass, field

from app.formats.matrix.accounts import SAYS_A_TIME, Accounts
from app.formats.matrix.body import Body, Note
from app.formats.matrix.entries import Entry
from app.formats.matrix.lines import Stop
from app.formats.matrix.meanings import Meaning
from app.formats.matrix.series import repeats_of
from app.formats.matrix.words import BLANK, VIA
from app.formats.tables.cells import Unreadable
from app.formats.tables.languages import simplified
from app.formats.tables.running_days import Days, narrowed
from app.timetabling.model.fields import quoted

_OF_A_CALL = re.compile(
    r"(?i)(?:[adefhlprsux]|arr?|dep|an|ab|bus|[\W\d])(?: .{0,3})?"
)  # arrives, on request, and the like
_OF_ANOTHER_DAY = re.compile(r"(?i)\+|\b(?:day|tag|folgetag|jour|lendemain)\b|翌")
_NEARLY_A_TIME = re.compile(r"(?=.*[0-9].*[0-9])(?:\w{1,3}[:.]+\w{1,3}(?::\w\w)?|[0-2][0-9]{3})")


@dataclass
class Remarks:
    title_days: Days | None = None
    days: Days | None = None
    fields: dict[str, tuple[Entry, tuple[int, int]]] = field(default_factory=dict)  # by the column of a bid
    passed: list[Stop] = field(default_factory=list)
    avoided: list[Stop] = field(default_factory=list)  # it takes another line
    is_no_train: bool = False


class RemarkReader:
    def __init__(self, body: Body, accounts: Accounts) -> None:
        self._body, self._accounts = body, accounts
        self._grid, self._meanings, self._listing = accounts.grid, accounts.meanings, accounts.listing

    def in_heading(
        self, remarks: Remarks, text: str, row: int, column: int, *, tells_apart: bool, is_rare: bool = False
    ) -> None:
        """What is not understood may bear on the days if other trains lack it. A rare letter is no kind of train."""
        if is_rare and len(text) == 1 and text.isascii() and not self._meanings.explains(text):
            self._accounts.ask([row], column, text, "days")
        for meaning in self._meanings.of(text):
            if meaning.kind == "days":
                self._add_days(remarks, meaning, [row], column)
            elif meaning.kind == "no train":
                remarks.is_no_train = True
            elif meaning.kind == "other line":
                self._accounts.ask([row], column, text, "route", meaning.text)
            elif meaning.kind == "unknown" and self._says_a_time(text, meaning):
                self._accounts.ask([row], column, text, "times", meaning.text)
            elif meaning.kind == "unknown" and (
                tells_apart or self._meanings.explains(text) or self._meanings.is_of_days(meaning.text)
            ):
                self._accounts.ask([row], column, text, "days", meaning.text)
        if not self._grid.is_accounted(row, column):
            self._grid.account(row, column, "note")

    def among_times(self, remarks: Remarks, column: int, span: range, start: Stop, name: str) -> None:
        """`span` has the rows from the train's first time to its last."""
        for note in self._body.notes(column):
            cell = self._grid.rows[note.rows[0]][column].cell
            if isinstance(cell, Unreadable):
                self._accounts.refuse(note.rows[0], column, cell.reason)
            elif note.text.isdecimal() and name.isdecimal() and len(note.text) == len(name) > 4:
                self._accounts.note(note.rows, column, "numbers of other trains among the times", note.text)
            else:
                self._read_note(remarks, note, column, is_on_the_way=any(row in span for row in note.rows))
        for row, mark in self._body.marks(column):
            self._read_mark(remarks, mark, row, column, is_at_start=self._body.stop_at[row] is start)

    def _read_note(self, remarks: Remarks, note: Note, column: int, *, is_on_the_way: bool) -> None:
        text, rows, is_sign = note
        is_explained, stops = self._meanings.explains(text), [self._body.stop_at[row] for row in rows]
        if is_sign and not is_explained and BLANK.fullmatch(text) and not self._grid.rows[rows[0]][column].passes:
            return self._grid.account(rows[0], column, "sign")
        for meaning in self._meanings.of(text):
            if meaning.kind == "days":
                self._add_days(remarks, meaning, rows, column)
            elif meaning.kind in ("pass", "other line") or (is_sign and not is_explained and not is_on_the_way):
                (remarks.avoided if meaning.kind == "other line" else remarks.passed).extend(stops)
                for row in rows:
                    self._grid.account(row, column, "sign")
            elif _NEARLY_A_TIME.fullmatch(text) or (is_on_the_way and text.isdecimal() and not is_explained):
                self._accounts.refuse(rows[0], column, f"{quoted(text)} is not a time. Correct it")
            elif self._says_a_time(text, meaning) or SAYS_A_TIME.search(text):
                self._accounts.ask(rows, column, text, "times", meaning.text)
            elif is_on_the_way and self._may_name_a_route(note, meaning, is_explained=is_explained):
                self._accounts.ask(rows, column, text, "route", meaning.text)
            elif meaning.kind == "nothing":
                self._accounts.note(rows, column, "words among the times", text)
            else:
                self._accounts.ask(rows, column, text, "days", meaning.text)
        return None

    def _may_name_a_route(self, note: Note, meaning: Meaning, *, is_explained: bool) -> bool:
        if meaning.kind == "no train" or VIA.search(simplified(meaning.text)):
            return True
        is_unknown = meaning.kind == "unknown" and not self._meanings.is_of_days(meaning.text)
        return is_unknown if is_explained else note.is_sign

    def _read_mark(self, remarks: Remarks, mark: str, row: int, column: int, *, is_at_start: bool) -> None:
        """Days beside a later time may be those of that call alone, which no train can say."""
        is_explained = self._meanings.explains(mark)
        if _OF_ANOTHER_DAY.search(mark) and not is_explained:
            return self._accounts.ask([row], column, self._grid.rows[row][column].text, "times")
        for meaning in self._meanings.of(mark) if is_explained or not _OF_A_CALL.fullmatch(mark) else ():
            if meaning.kind == "days" and is_at_start:
                self._add_days(remarks, meaning, [row], column)
            elif meaning.kind == "unknown" and is_explained and self._says_a_time(mark, meaning):
                return self._accounts.ask([row], column, mark, "times", meaning.text)
            elif meaning.kind in ("days", "unknown") and self._listing.is_dated:
                return self._accounts.ask([row], column, mark, "days", meaning.text)
        self._grid.account(row, column, "time")
        return self._listing.findings.leave_out(
            "marks beside times", f"{self._grid.place(row, column)} {quoted(mark, 20)}"
        )

    def _says_a_time(self, text: str, meaning: Meaning) -> bool:
        is_spelt_out = self._meanings.explains(text) and meaning.kind == "unknown"
        return bool(repeats_of(meaning.text) or (is_spelt_out and SAYS_A_TIME.search(meaning.text)))

    def _add_days(self, remarks: Remarks, meaning: Meaning, rows: list[int], column: int) -> None:
        remarks.days = narrowed(remarks.days or {}, meaning.days or {})
        for row in rows:
            self._grid.account(row, column, "days")
        if self._listing.is_dated:
            place = self._grid.place(rows[0], column)
            self._listing.findings.guess("running days from notes", f"{place} {quoted(meaning.text, 30)}")
            if meaning.names_holidays:
                self._listing.findings.leave_out("holidays, whose dates are not known", place)
