"""The trains of one block."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from itertools import groupby

from app.formats.matrix.blocks import Block
from app.formats.matrix.calendar import Calendar, days_in_title, names_holidays
from app.formats.matrix.entries import HOUR, Entry, as_time, minutes_past
from app.formats.matrix.grid import Cells
from app.formats.matrix.headings import HeadingRow, Headings, lines_of
from app.formats.matrix.journeys import Journey, Reading, Sighting, downward_lead, in_half, journey_of, reading_of
from app.formats.matrix.lines import Stop, stops_of
from app.formats.matrix.series import Repeats, repeats_in
from app.formats.tables.bid_columns import COLUMNS
from app.formats.tables.cells import Unreadable
from app.formats.tables.listings import Listing
from app.formats.tables.running_days import Days
from app.timetabling.model.fields import quoted

_TERMS = [column.name for column in COLUMNS.by_name.values() if column.kind in ("money", "rate", "minutes")]
_SHORT_TERMS = {
    spelt: name for name in _TERMS for spelt in (name, re.sub("(_per)?_minutes?$", "", name)) if "_" in spelt
}
_NEARLY_A_TIME = re.compile(r"(?=.*[0-9].*[0-9])(?:\w{1,3}[:.]+\w{1,3}(?::\w\w)?|[0-2][0-9]{3})")


@dataclass
class PageTrain:
    journey: Journey
    place: str
    name: str | None = None
    fields: dict[str, tuple[Entry, str]] = field(default_factory=dict)  # by the column of a bid, with each one's place
    title_days: Days | None = None
    noted_days: Days | None = None
    passed: list[Stop] = field(default_factory=list)  # by a sign


@dataclass
class Sentence:
    """Stands for more trains like those before it."""

    repeats: Repeats
    place: str


class BlockReader:
    def __init__(self, block: Block, spans: dict[tuple[int, int], int], listing: Listing, calendar: Calendar) -> None:
        self._block, self._grid, self._listing, self._findings = block, block.grid, listing, listing.findings
        self._calendar = calendar
        self.stops = stops_of(block, listing.findings)
        self._stop_at = {row: stop for stop in self.stops for row in stop.rows}
        self._sentences = {at: repeats for at, cells in block.columns.items() if (repeats := self._repeats(cells))}
        self._hourly = set(self._columns_of_minutes())
        self._timed = [at for at in block.columns if at in self._hourly or self._has_times(at)]
        self._headings = Headings(block, set(self._stop_at), self._timed, spans)
        self.title_days: Days | None = None

    def read(self, title_days: Days | None) -> Iterator[PageTrain | Sentence]:
        """In the order of the page. The days of a title hold until the next."""
        block, self.title_days = self._block, title_days
        self._read_titles(
            {at: {r: e for r, e in cells.items() if r < block.timed[0]} for at, cells in block.side.items()}
        )
        seen = {columns[0]: (columns, self._sightings(columns)) for columns in self._headings.trains}
        leads = {at: self._headings.lead(columns) or downward_lead(calls) for at, (columns, calls) in seen.items()}
        timed, usual_lead = set(self._timed), sum(leads.values())
        for at, cells in block.columns.items():
            if at in seen and (train := self._train(*seen[at], upward=(leads[at] or usual_lead) < 0)):
                yield train
            if at in self._sentences:
                yield Sentence(self._sentences[at], self._grid.place(next(r for r in cells if cells[r].is_words), at))
            elif at not in timed and not self._read_titles({at: cells}):
                self._report_untimed(at)
        self._report_headings()

    def _repeats(self, cells: Cells) -> Repeats | None:
        """Above a train's times, such words are a title."""
        is_train = sum(bool(entry.times) for entry in cells.values()) > 1
        return repeats_in({row: entry for row, entry in cells.items() if row >= self._block.timed[0] or not is_train})

    def _has_times(self, column: int) -> bool:
        cells = [entry for row, entry in self._block.columns[column].items() if row in self._stop_at]
        if any(
            entry.heading in ("beside", "km", "miles")
            for row, entry in self._block.columns[column].items()
            if row < self._block.timed[0]
        ):
            return False
        if self._grid.style == "digits" and len(cells) > 1 and all(as_time(entry, "digits") for entry in cells):
            return column > self._block.names and column not in self._sentences
        return sum(len(entry.times) for entry in cells) > (column in self._sentences)

    def _columns_of_minutes(self) -> Iterator[int]:
        """Those that give only minutes past the hour: after a sentence that says so, or written as xx:04."""
        announced = False
        for at, cells in self._block.columns.items():
            body = [entry for row, entry in cells.items() if row in self._stop_at and not entry.sign]
            if at in self._sentences:
                announced = self._sentences[at].seconds == HOUR
            elif len(body) > 1 and all(minutes_past(entry) is not None for entry in body):
                if announced or not any(entry.text.isdecimal() for entry in body):
                    yield at
            elif any(entry.times for entry in body):
                announced = False

    def _read_titles(self, columns: dict[int, dict[int, Entry]]) -> bool:
        cells = sorted((row, at, entry.text) for at in columns for row, entry in columns[at].items() if entry.is_words)
        titles = [
            (row, at, days)
            for row, at, text in cells
            if (days := days_in_title(text)) and not self._calendar.explains(text)
        ]
        if titles:
            row, column, self.title_days = titles[-1]
            if self._listing.is_dated:
                self._findings.guess("running days from titles", self._grid.place(row, column))
        return bool(titles)

    def _sightings(self, columns: list[int]) -> list[Sighting]:
        grid, found = self._grid, dict[Stop, list[tuple[Reading, bool, str]]]()
        cells = sorted((row, at) for at in columns for row in self._block.columns[at] if row in self._stop_at)
        for row, at in cells:
            entry, stop = self._block.columns[at][row], self._stop_at[row]
            if at in self._hourly:
                readings = [] if entry.sign else [Reading(minutes_past(entry) or 0, HOUR)]
            else:
                entry = self._as_time(entry, row, at)
                readings = [reading_of(time, grid.twelve_hours) for time in entry.times[:3]]
            if len(readings) > 2:
                self._listing.doubt(
                    "cells with the times of several stations", "holds more than two times", grid.place(row, at)
                )
            elif readings:
                place, passes = grid.place(row, at), entry.passes or stop.rows[row] == "pass"
                found.setdefault(stop, []).extend((reading, passes, place) for reading in readings)
                if entry.mark:
                    self._findings.leave_out("marks beside times", f"{place} {quoted(entry.mark, 20)}")
        return [
            Sighting(stop, [each[0] for each in seen], all(each[1] for each in seen), seen[0][2])
            for stop, seen in found.items()
        ]

    def _as_time(self, entry: Entry, row: int, column: int) -> Entry:
        if entry.times or (entry.sign and not isinstance(entry.cell, Unreadable)):
            return entry
        place = self._grid.place(row, column)
        if timed := as_time(entry, self._grid.style):
            if len(entry.text) > 2:
                self._findings.guess("that numbers among the times are times too", f"{place} {quoted(entry.text)}")
            return timed
        if isinstance(entry.cell, Unreadable):
            self._listing.doubt("cells that hold an error", entry.cell.reason, place)
        elif _NEARLY_A_TIME.fullmatch(entry.text):
            self._listing.doubt("cells that are nearly times", f"{quoted(entry.text)} is not a time", place)
        return entry

    def _train(self, columns: list[int], sightings: list[Sighting], *, upward: bool) -> PageTrain | None:
        headings, grid = self._headings, self._grid
        name, named = headings.name(columns), headings.entry(headings.names, columns)
        place = grid.place(headings.names.row, named[1]) if headings.names and named else None
        place = place or (sightings[0].place if sightings else grid.place(self._block.timed[0], columns[0]))
        if len(sightings) < 2:
            self._findings.leave_out(
                "trains with times at fewer than two stations", f"{place} {quoted(name)}" if name else place
            )
            return None
        journey, misfits, moved = journey_of(sightings, upward)
        if 3 * len(misfits) > len(sightings) or len(journey.calls) < 2:
            self._listing.doubt(
                "trains whose times run neither down nor up", "this train's times run neither down nor up", place
            )
            return None
        for misfit in misfits:
            self._listing.doubt("times out of order", "this time is out of order with the train's others", misfit.place)
        for sighting in moved:
            self._findings.guess("that times are written twelve hours out", sighting.place)
            if self._listing.is_strict:
                self._listing.fault("this time seems to be twelve hours out", sighting.place)
        if half := headings.half(columns):
            journey = in_half(journey, half)
        self._listing.make_room(1, len(journey.calls))
        train = PageTrain(journey, place, name, title_days=self.title_days)
        for heading in headings.rows:
            if heading.field and (found := headings.entry(heading, columns)):
                value = found[0], grid.place(heading.row, found[1])
                if heading.field == "days" and (days := self._calendar.legend.get(found[0].text)):
                    train.noted_days, train.title_days = days, None
                elif train.fields.setdefault(heading.field, value)[0] != value[0] and heading.field != "service":
                    self._listing.fault(f"is given in {train.fields[heading.field][1]} too", value[1], heading.field)
        signs = (row for row, entry in self._block.columns[columns[0]].items() if entry.passes)
        train.passed = [self._stop_at[row] for row in signs if row in self._stop_at]
        return self._with_notes(train, columns)

    def _with_notes(self, train: PageTrain, columns: list[int]) -> PageTrain:
        """Words in its headings or among its times may name its days."""
        for heading in self._headings.rows:
            if not heading.field and heading.kind != "beside" and (found := self._headings.entry(heading, columns)):
                is_name = heading is self._headings.names
                for line in lines_of(found[0].cell)[is_name:]:
                    if days := self._calendar.days_in(line):
                        train = self._noted(train, days, line, self._grid.place(heading.row, found[1]))
                    elif days := days_in_title(line):
                        train = replace(train, title_days=days)
        for at in columns if not self._sentences.keys() & columns and columns[0] not in self._hourly else ():
            for row, text in self._notes(at):
                if days := self._calendar.days_in(text):
                    train = self._noted(train, days, text, self._grid.place(row, at))
                else:
                    self._findings.leave_out("words among the times", f"{self._grid.place(row, at)} {quoted(text, 30)}")
        return train

    def _noted(self, train: PageTrain, days: Days, text: str, place: str) -> PageTrain:
        if self._listing.is_dated:
            self._findings.guess("running days from notes", f"{place} {quoted(text, 30)}")
            if names_holidays(text):
                self._findings.leave_out("holidays, whose dates are not known", place)
        return replace(train, noted_days=days)

    def _notes(self, column: int) -> Iterator[tuple[int, str]]:
        """Words in cells that follow each other are one note."""
        cells = self._block.columns[column]
        rows = [row for row, entry in cells.items() if not (entry.times or entry.sign) and row in self._stop_at]
        rows = [
            row
            for row in rows
            if not as_time(cells[row], self._grid.style) and not _NEARLY_A_TIME.fullmatch(cells[row].text)
        ]
        for _, run in groupby(enumerate(rows), key=lambda pair: pair[1] - pair[0]):
            together = [row for _, row in run]
            yield together[0], " ".join(cells[row].text for row in together)

    def _report_untimed(self, column: int) -> None:
        for row, entry in self._block.columns[column].items():
            if not entry.sign:
                return self._findings.leave_out(
                    "titles, notes and trains with no times",
                    f"{self._grid.place(row, column)} {quoted(entry.text, 30)}",
                )
        return None

    def _report_headings(self) -> None:
        for heading in self._headings.rows:
            if not heading.field and heading is not self._headings.names and heading is not self._headings.roles:
                self._refuse_if_misspelt(heading)
                shown = heading.label or next(iter(heading.cells.values()))[0]
                self._findings.leave_out(
                    "headings that were not understood or are not needed", f"{heading.place} {quoted(shown.text, 30)}"
                )

    def _refuse_if_misspelt(self, heading: HeadingRow) -> None:
        """Passing over a row of fees or flexibility would change what is bid."""
        if heading.label and not heading.kind:
            typed = heading.label.text.lower().replace(" ", "_")
            for spelt in get_close_matches(typed, _SHORT_TERMS, n=1, cutoff=0.8):
                hint = f"did you mean {quoted(_SHORT_TERMS[spelt])}?"
                self._listing.fault(f"{quoted(heading.label.text)} is not a known heading; {hint}", heading.place)

    def field_labels(self) -> list[tuple[str, str]]:
        """The labels of the rows that hold fields of the trains, with their places."""
        return [(row.label.text, row.place) for row in self._headings.rows if row.label and row.field]
