"""The trains of one block."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from app.formats.matrix.accounts import SAYS_A_TIME, Accounts
from app.formats.matrix.blocks import Block
from app.formats.matrix.body import Body
from app.formats.matrix.entries import HOUR, Entry
from app.formats.matrix.headings import HeadingRow, Headings, is_about_the_page, lines_of
from app.formats.matrix.journeys import Journey, Sighting, downward_lead, in_half, journey_of
from app.formats.matrix.meanings import Meanings
from app.formats.matrix.page_titles import Titles
from app.formats.matrix.remarks import RemarkReader, Remarks
from app.formats.matrix.series import Repeats
from app.formats.matrix.words import NO_TRAIN, heads_notes
from app.formats.tables.listings import Listing
from app.formats.tables.running_days import Days
from app.timetabling.model.fields import quoted


@dataclass
class PageTrain:
    journey: Journey
    place: str
    name: str | None
    title_days: Days | None
    remarks: Remarks
    block: "BlockReader"
    fields: dict[str, tuple[Entry, tuple[int, int]]] = field(default_factory=dict)  # by the column of a bid


@dataclass
class Sentence:
    """Stands for more trains like those before it."""

    repeats: Repeats
    place: str


class BlockReader:
    def __init__(
        self,
        block: Block,
        spans: dict[tuple[int, int], int],
        meanings: Meanings,
        accounts: Accounts,
        titles: Titles,
        listing: Listing,
    ) -> None:
        self._block, self.grid, self._listing, self._findings = block, block.grid, listing, listing.findings
        self._meanings, self._accounts, self._titles = meanings, accounts, titles
        self.body = Body(block, accounts, listing.findings)
        meanings.learn_stations(stop.name for stop in self.body.stops)
        self._headings = Headings(block, set(self.body.stop_at), self.body.timed, spans, meanings)
        self._remarks = RemarkReader(block.grid, self.body, meanings, accounts, listing)
        self._texts = {row.row: self._texts_of(row) for row in self._headings.rows}
        self.titles_in_doubt: dict[
            str, tuple[int, int] | None
        ] = {}  # by their words: the cell, unless it is the sheet's name

    def read(self) -> Iterator[PageTrain | Sentence]:
        """In the order of the page. The days of a title hold until the next."""
        block, headings = self._block, self._headings
        self._account_for_labels()
        above = [(row, at) for at, cells in block.side.items() for row in cells if row < block.timed[0]]
        self.titles_in_doubt = self._titles.read(sorted(above))
        seen = {columns[0]: (columns, self.body.sightings(columns)) for columns in headings.trains}
        leads = {at: headings.lead(columns) or downward_lead(calls) for at, (columns, calls) in seen.items()}
        timed, usual_lead = set(self.body.timed), sum(leads.values())
        for at, cells in block.columns.items():
            if at in seen and (train := self._train(*seen[at], upward=(leads[at] or usual_lead) < 0)):
                yield train
            if at in self.body.sentences:
                yield Sentence(
                    self.body.sentences[at], self.grid.place(next(r for r in cells if cells[r].is_words), at)
                )
            elif at not in timed:
                self._read_untimed(at)

    def _train(self, columns: list[int], seen: list[Sighting], *, upward: bool) -> PageTrain | None:
        headings, grid = self._headings, self.grid
        name, named = headings.name(columns), headings.entry(headings.names, columns)
        cell = (headings.names.row, named[1]) if headings.names and named else None
        cell = cell or (seen[0].cell if seen else (self._block.timed[0], columns[0]))
        place = grid.place(*cell)
        if reason := self._why_no_train(columns, seen, name):
            self._pass_over(columns, reason, f"{place} {quoted(name)}" if name and len(seen) < 2 else place)
            return None
        journey, misfits, moved = journey_of(seen, upward)
        if 3 * len(misfits) > len(seen) or len(journey.calls) < 2:
            self._accounts.refuse(*misfits[0].cell, "this train's times run neither down nor up. Correct them")
            return None
        if not name and journey.calls[0].arrival == journey.calls[-1].departure:
            self._pass_over(columns, "unnamed columns whose times stand still, as lengths of stops do", place)
            return None
        for misfit in misfits:
            self._accounts.refuse(*misfit.cell, "this time is out of order with the train's others. Correct it")
        for sighting in moved:
            self._findings.guess("that times are written twelve hours out", grid.place(*sighting.cell))
            if self._listing.is_strict:
                self._accounts.refuse(*sighting.cell, "this time seems to be twelve hours out. Correct it")
        if half := headings.half(columns):
            journey = in_half(journey, half)
        train = PageTrain(journey, place, name, self._titles.days, Remarks(), self)
        for heading in headings.rows:
            if found := headings.entry(heading, columns):
                self._read_heading(train, heading, *found)
        for at in columns:
            span = range(min(seen[0].stop.rows), max(seen[-1].stop.rows) + 1)
            self._remarks.among_times(train.remarks, at, span, journey.calls[0].stop, name or "")
        if train.remarks.is_no_train:
            self._pass_over(columns, "buses and cancelled trains", place)
            return None
        self._listing.make_room(1, len(journey.calls))
        return train

    def _why_no_train(self, columns: list[int], seen: list[Sighting], name: str | None) -> str | None:
        above = (self._headings.entry(row, columns) for row in self._headings.above if row.kind != "operator")
        if any(NO_TRAIN.fullmatch(cell[0].text) for cell in above if cell):
            return "buses and cancelled trains"
        if len(seen) < 2:
            for row, at, entry in self._cells(columns):  # the times that could not be read may be the rest
                if row in self.body.stop_at and not entry.times and SAYS_A_TIME.search(entry.text):
                    self._accounts.ask([row], at, entry.text, "times")
            return "trains with times at fewer than two stations"
        if (
            not re.search("[0-9]", name or "")
            and columns[0] not in self.grid.column_roles
            and self._headings.are_numbered
        ):
            times = [sighting.readings[0].seconds for sighting in seen]
            if 0 in (times[0], times[-1]) or max(times) < HOUR:
                return "columns with no train's number that count from 0:00, as running times do"
        return None

    def _cells(self, columns: list[int]) -> Iterator[tuple[int, int, Entry]]:
        return ((row, at, entry) for at in columns for row, entry in self._block.columns[at].items())

    def _pass_over(self, columns: list[int], reason: str, place: str) -> None:
        self._findings.leave_out(reason, place)
        for row, at, _ in self._cells(columns):
            if self.grid.role_of(row, at) in (None, "time"):
                self.grid.account(row, at, "note")

    def _read_heading(self, train: PageTrain, heading: HeadingRow, entry: Entry, column: int) -> None:
        row, headings, meanings = heading.row, self._headings, self._meanings
        if heading.field == "days" and not entry.text.isdecimal() and meanings.are_days(entry.text):
            self._remarks.in_heading(train.remarks, entry.text, row, column, tells_apart=True)
        elif heading.field:
            self.grid.account(row, column, "days" if heading.field == "days" else "value")
            given = train.fields.setdefault(heading.field, (entry, (row, column)))
            if given[0] != entry and heading.field != "service":
                message = f"is given in {self.grid.place(*given[1])} too"
                self._listing.fault(message, self.grid.place(row, column), heading.field)
        elif heading is headings.names:
            self._read_name(train, entry, row, column)
        elif heading is headings.roles or is_about_the_page(entry.text) or self._is_beside_the_point(heading):
            self.grid.account(row, column, "label")
        elif entry.times and not meanings.explains(entry.text):
            self.grid.account(row, column, "note")  # of a row that no train could reach, such as a crew's
        elif not entry.times and not heading.label and self._is_title(heading) and meanings.is_of_days(entry.text):
            train.title_days = self._titles.with_cell(row, column, train.title_days)
        elif heading.label and not heading.kind and SAYS_A_TIME.search(entry.text):  # a station's row, it may be
            self._accounts.ask([row], column, entry.text, "times")
        else:
            tells_apart = len(self._texts[row]) > 1 or bool(heading.kind)
            for line in lines_of(entry.cell) if len(lines_of(entry.cell)) > 1 else [entry.text]:
                self._remarks.in_heading(train.remarks, line, row, column, tells_apart=tells_apart)

    def _read_name(self, train: PageTrain, entry: Entry, row: int, column: int) -> None:
        """Further lines, marks of the legend and days may stand with the number."""
        lines, name = lines_of(entry.cell), train.name or ""
        texts = [line for line in lines if name not in line] if len(lines) > 1 else self._meanings.marks_on(entry.text)
        if (
            not texts
            and (tail := re.sub(r"^.*?[0-9]\w*\W*", "", entry.text).strip("() ")) != entry.text
            and len(lines) < 2
        ):
            texts = [tail] * (self._meanings.are_days(tail) or self._meanings.is_of_days(tail))
        for text in texts:
            self._remarks.in_heading(train.remarks, text, row, column, tells_apart=len(lines) > 1)
        if self.grid.role_of(row, column) != "unexplained":
            self.grid.account(row, column, "train")

    def _is_beside_the_point(self, heading: HeadingRow) -> bool:
        """Its label is known, and is not one for notes. Or it counts the trains."""
        holds_notes = heading.label is not None and not heading.stated and heads_notes(heading.label.text)
        return (bool(heading.kind) and heading.kind != "station" and not holds_notes) or heading.is_running_number

    def _is_title(self, heading: HeadingRow) -> bool:
        names = self._headings.names
        return heading.row < (names.row if names else self._block.timed[0])

    def _texts_of(self, heading: HeadingRow) -> set[str]:
        """Of all the trains, with an empty one for those that have none. A title over the first is for all."""
        found = (self._headings.entry(heading, columns) for columns in self._headings.trains)
        texts = [cell[0].text if cell else "" for cell in found]
        is_title = (
            not heading.label and self._is_title(heading) and sum(map(bool, texts)) == 1 < len(max(texts).split())
        )
        return set(texts) - {""} if is_title else set(texts)

    def _account_for_labels(self) -> None:
        for heading in self._headings.rows:
            is_read = heading.field or heading is self._headings.names or heading is self._headings.roles
            if heading.label and heading.kind and not self._meanings.is_of_days(heading.label.text):
                self.grid.account(heading.row, heading.column, "label")
            if not is_read:
                if heading.label and (meant := heading.misspelt_term()):  # passing it over would change what is bid
                    cause = f"{quoted(heading.label.text)} is not a known heading; did you mean {quoted(meant)}?"
                    self.grid.account(heading.row, heading.column, "unexplained")
                    self._listing.fault(cause, heading.place)
                shown = heading.label or next(iter(heading.cells.values()))[0]
                self._findings.leave_out("headings that are not needed", f"{heading.place} {quoted(shown.text, 30)}")

    def _read_untimed(self, column: int) -> None:
        """It may hold a title. Else what stands at the stations, between two trains, may be more trains."""
        cells, timed = self._block.columns[column], self.body.timed
        names = self._headings.names
        if not (names and names.row in cells and re.search("[0-9]{3}", cells[names.row].text)):  # a train with no times
            beside = (row for row in cells if row < self._block.timed[0] or self._meanings.are_days(cells[row].text))
            self._titles.read([(row, column) for row in beside])
        left = [row for row, entry in cells.items() if not entry.sign and not self.grid.is_accounted(row, column)]
        if at_stations := [row for row in left if row in self.body.stop_at]:
            text = " ".join(cells[row].text for row in at_stations)
            is_between = bool(timed) and timed[0] < column < timed[-1]
            has_interval = re.search("[0-9].* |.* [0-9]", text) and len(at_stations) < len(self.body.stops)
            if len(SAYS_A_TIME.findall(text)) > 2 * len(at_stations) and not self._listing.is_strict:
                self._accounts.note(at_stations, column, "trains whose times all stand in one cell", text)
                return
            if SAYS_A_TIME.search(text) or (
                (is_between or has_interval) and self._meanings.of(text)[0].kind == "unknown"
            ):
                self._accounts.ask(at_stations, column, cells[at_stations[0]].text, "times")
                return
        if left:
            place = f"{self.grid.place(left[0], column)} {quoted(cells[left[0]].text, 30)}"
            self._findings.leave_out("titles, notes and trains with no times", place)

    def ask_about_titles(self, rival: "BlockReader") -> None:
        for words in self.titles_in_doubt.keys() - rival.titles_in_doubt.keys():
            if cell := self.titles_in_doubt[words]:
                self._accounts.ask([cell[0]], cell[1], self.grid.rows[cell[0]][cell[1]].text, "days")
            else:
                self._titles.ask_about_sheet()

    def field_labels(self) -> list[tuple[str, str]]:
        """The labels of the rows that hold fields of the trains, with their places."""
        return [(row.label.text, row.place) for row in self._headings.rows if row.label and row.field]
