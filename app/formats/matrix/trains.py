"""The trains of one block."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from app.formats.matrix.accounts import SAYS_A_TIME, Accounts
from app.formats.matrix.blocks import Block
from app.formats.matrix.body import Body
from app.formats.matrix.entries import HOUR, Entry
from app.formats.matrix.heading_cells import HeadingReader
from app.formats.matrix.headings import Headings
from app.formats.matrix.journeys import Journey, Sighting, downward_lead, in_half, journey_of
from app.formats.matrix.page_titles import Titles
from app.formats.matrix.remarks import RemarkReader, Remarks
from app.formats.matrix.series import Repeats
from app.formats.matrix.words import NO_TRAIN
from app.timetabling.model.fields import quoted


@dataclass
class PageTrain:
    journey: Journey
    place: str
    name: str | None
    remarks: Remarks
    block: "BlockReader"


@dataclass
class Sentence:
    """Stands for more trains like those before it."""

    repeats: Repeats
    place: str


class BlockReader:
    def __init__(self, block: Block, spans: dict[tuple[int, int], int], accounts: Accounts, titles: Titles) -> None:
        self._block, self._accounts, self._titles = block, accounts, titles
        self.grid, self._meanings, self._listing = block.grid, accounts.meanings, accounts.listing
        self._findings, self.body = self._listing.findings, Body(block, accounts)
        self._meanings.learn_stations(stop.name for stop in self.body.stops)
        self._headings = Headings(block, set(self.body.stop_at), self.body.timed, spans, self._meanings)
        self._remarks = RemarkReader(self.body, accounts)
        self._heading_cells = HeadingReader(self._headings, self._remarks, titles, accounts)
        above = [(row, at) for at, cells in block.side.items() for row in cells if row < block.timed[0]]
        self.titles_in_doubt = titles.read(sorted(above))

    def read(self) -> Iterator[PageTrain | Sentence]:
        """In the order of the page. The days of a title hold until the next."""
        block, headings = self._block, self._headings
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
        train = PageTrain(journey, place, name, self._heading_cells.remarks_on(columns), self)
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
        if not re.search("[0-9]", name or "") and columns[0] not in self.grid.column_roles:
            times = [sighting.readings[0].seconds for sighting in seen]
            if self._headings.are_numbered and (0 in (times[0], times[-1]) or max(times) < HOUR):
                return "columns with no train's number that count from 0:00, as running times do"
            if name and times[0] == 0:
                cause = "this may begin a train or running times. Give its line the `role` times or ignore"
                self._accounts.refuse(*seen[0].cell, cause)
        return None

    def _cells(self, columns: list[int]) -> Iterator[tuple[int, int, Entry]]:
        return ((row, at, entry) for at in columns for row, entry in self._block.columns[at].items())

    def _pass_over(self, columns: list[int], reason: str, place: str) -> None:
        self._findings.leave_out(reason, place)
        for row, at, _ in self._cells(columns):
            if self.grid.role_of(row, at) in (None, "time"):
                self.grid.account(row, at, "note")

    def _read_untimed(self, column: int) -> None:
        """It may hold a title. Else what stands at the stations, between two trains, may be more trains."""
        cells, timed = self._block.columns[column], self.body.timed
        names = self._headings.names
        if not (names and names.row in cells and re.search("[0-9]{3}", cells[names.row].text)):  # a train with no times
            beside = (row for row in cells if row < self._block.timed[0] or self._meanings.are_days(cells[row].text))
            self._titles.read([(row, column) for row in beside])
        left = [row for row, entry in cells.items() if not entry.sign and not self.grid.is_accounted(row, column)]
        dots = [row for row, entry in cells.items() if entry.text in ("…", "...") and row in self.body.stop_at]
        if dots and timed and timed[0] < column < timed[-1] and not self._has_dots_among_times:
            self._accounts.ask(dots, column, cells[dots[0]].text, "times")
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

    @cached_property
    def _has_dots_among_times(self) -> bool:
        """Then dots only fill empty cells, and stand for no trains."""
        return any(entry.text in ("…", "...") for _, _, entry in self._cells(self.body.timed))

    def ask_about_titles(self, rival: "BlockReader") -> None:
        for words in self.titles_in_doubt.keys() - rival.titles_in_doubt.keys():
            if cell := self.titles_in_doubt[words]:
                self._accounts.ask([cell[0]], cell[1], self.grid.rows[cell[0]][cell[1]].text, "days")
            else:
                self._titles.ask_about_sheet()

    def field_labels(self) -> list[tuple[str, str]]:
        """The labels of the rows that hold fields of the trains, with their places."""
        return [(row.label.text, row.place) for row in self._headings.rows if row.label and row.field]
