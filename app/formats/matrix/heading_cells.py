"""What each cell of a block's heading rows is to its train: its name, a field, a title or a remark."""

import re

from app.formats.matrix.accounts import SAYS_A_TIME, Accounts
from app.formats.matrix.entries import Entry
from app.formats.matrix.headings import HeadingRow, Headings, is_about_the_page, lines_of
from app.formats.matrix.page_titles import Titles
from app.formats.matrix.remarks import RemarkReader, Remarks
from app.formats.matrix.words import heads_notes, key_of
from app.formats.tables.dates import date_at
from app.formats.tables.languages import simplified
from app.timetabling.model.fields import quoted

_MOST_IN_A_TITLE = 8  # cells


class HeadingReader:
    def __init__(self, headings: Headings, remarks: RemarkReader, titles: Titles, accounts: Accounts) -> None:
        self._headings, self._remarks, self._titles, self._accounts = headings, remarks, titles, accounts
        self._grid, self._meanings, self._listing = accounts.grid, accounts.meanings, accounts.listing
        self._texts = {heading.row: self._texts_of(heading) for heading in headings.rows}
        self._rows: list[HeadingRow] = []
        for heading in headings.rows:
            self._account_for_label(heading)
            if self._is_one_title(heading):
                titles.read_row(heading.row)
            else:
                self._rows.append(heading)

    def remarks_on(self, columns: list[int]) -> Remarks:
        remarks = Remarks(title_days=self._titles.days)
        for heading in self._rows:
            if found := self._headings.entry(heading, columns):
                if heading is self._headings.names:
                    self._read_name(remarks, self._headings.name(columns) or "", heading.row, *found)
                else:
                    self._read(remarks, heading, *found)
        return remarks

    def _read(self, remarks: Remarks, heading: HeadingRow, entry: Entry, column: int) -> None:
        row, grid, meanings = heading.row, self._grid, self._meanings
        if heading.field == "days" and not entry.text.isdecimal() and meanings.are_days(entry.text):
            self._remarks.in_heading(remarks, entry.text, row, column, tells_apart=True)
        elif heading.field:
            grid.account(row, column, "days" if heading.field == "days" else "value")
            given = remarks.fields.setdefault(heading.field, (entry, (row, column)))
            if given[0] != entry and heading.field != "service":
                self._listing.fault(f"is given in {grid.place(*given[1])} too", grid.place(row, column), heading.field)
        elif heading is self._headings.roles or is_about_the_page(entry.text) or _is_beside_the_point(heading):
            grid.account(row, column, "label")
        elif entry.times and not meanings.explains(entry.text):
            grid.account(row, column, "note")  # of a row that no train could reach, such as a crew's
        elif not heading.label and heading.row < self._headings.top and meanings.is_of_days(entry.text):
            remarks.title_days = self._titles.with_cell(row, column, remarks.title_days)
        elif heading.label and not heading.kind and SAYS_A_TIME.search(entry.text):  # it may be a station's row
            self._accounts.ask([row], column, entry.text, "times")
        else:
            texts, lines = self._texts[row], lines_of(entry.cell)
            tells_apart = len(texts) > 1 or bool(heading.kind)
            for line in lines if len(lines) > 1 else [entry.text]:
                self._remarks.in_heading(remarks, line, row, column, tells_apart=tells_apart, is_rare="" in texts)

    def _read_name(self, remarks: Remarks, name: str, row: int, entry: Entry, column: int) -> None:
        """Further lines, marks of the legend and days may stand with the number."""
        meanings, lines = self._meanings, lines_of(entry.cell)
        if len(lines) > 1:
            texts = [line for line in lines if name not in line]
        elif not (texts := meanings.marks_on(entry.text)) and (tail := re.search(r"[0-9]\w*\W+(.+?)\)?$", entry.text)):
            texts = [tail[1]] * (meanings.are_days(tail[1]) or meanings.is_of_days(tail[1]))
        for text in texts:
            self._remarks.in_heading(remarks, text, row, column, tells_apart=len(lines) > 1)
        if self._grid.role_of(row, column) != "unexplained":
            self._grid.account(row, column, "train")

    def _texts_of(self, heading: HeadingRow) -> set[str]:
        """Of all the trains, with an empty one for those that have none. A title over one is for all."""
        found = (self._headings.entry(heading, columns) for columns in self._headings.trains)
        texts = [cell[0].text if cell else "" for cell in found]
        is_title = not heading.label and heading.row < self._headings.top and sum(map(bool, texts)) == 1
        return set(texts) - {""} if is_title and " " in max(texts) else set(texts)

    def _is_one_title(self, heading: HeadingRow) -> bool:
        """It has a date in a cell of its own, as in `Valid | 3 May | to | 9 May`."""
        if (
            heading.field
            or heading.row >= self._headings.top
            or (heading.label and key_of(heading.label.text) == "date")
        ):
            return False
        texts = [entry.text for entry in self._grid.rows[heading.row].values()]
        return len(texts) < _MOST_IN_A_TITLE and any(len(text) > 5 and date_at(simplified(text), 0) for text in texts)

    def _account_for_label(self, heading: HeadingRow) -> None:
        if heading.label and heading.kind and not self._meanings.is_of_days(heading.label.text):
            self._grid.account(heading.row, heading.column, "label")
        if heading.field or heading is self._headings.names or heading is self._headings.roles:
            return
        if heading.label and (meant := heading.misspelt_term()):  # passing it over would change what is bid
            cause = f"{quoted(heading.label.text)} is not a known heading; did you mean {quoted(meant)}?"
            self._listing.fault(cause, heading.place)
        shown = heading.label or next(iter(heading.cells.values()))[0]
        self._listing.findings.leave_out("headings that are not needed", f"{heading.place} {quoted(shown.text, 30)}")


def _is_beside_the_point(heading: HeadingRow) -> bool:
    """Its label is known, and is not one for notes. Or it counts the trains."""
    holds_notes = heading.label is not None and not heading.stated and heads_notes(heading.label.text)
    return (bool(heading.kind) and heading.kind != "station" and not holds_notes) or heading.is_running_number
