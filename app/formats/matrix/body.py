"""The cells where a block's stations meet its trains."""

import re
from collections.abc import Iterator
from itertools import groupby

from app.formats.matrix.blocks import MEASURES, Block
from app.formats.matrix.entries import HOUR, Entry, as_time, minutes_past
from app.formats.matrix.grid import Cells
from app.formats.matrix.journeys import Reading, Sighting, reading_of
from app.formats.matrix.lines import Stop, stops_of
from app.formats.matrix.series import Repeats, repeats_in
from app.formats.tables.cells import Unreadable
from app.formats.tables.listings import Listing
from app.timetabling.model.fields import quoted

_NEARLY_A_TIME = re.compile(r"(?=.*[0-9].*[0-9])(?:\w{1,3}[:.]+\w{1,3}(?::\w\w)?|[0-2][0-9]{3})")


class Body:
    """`timed` has the columns with times, and `sentences` those that say that trains repeat."""

    def __init__(self, block: Block, listing: Listing) -> None:
        self._block, self._grid, self._listing, self._findings = block, block.grid, listing, listing.findings
        self.stops = stops_of(block, listing.findings)
        self.stop_at = {row: stop for stop in self.stops for row in stop.rows}
        self.sentences = {at: repeats for at, cells in block.columns.items() if (repeats := self._repeats(cells))}
        self._hourly = set(self._columns_of_minutes())
        self.timed = [at for at in block.columns if at in self._hourly or self._has_times(at)]

    def _repeats(self, cells: Cells) -> Repeats | None:
        """Above a train's times, such words are a title."""
        is_train = sum(bool(entry.times) for entry in cells.values()) > 1
        return repeats_in({row: entry for row, entry in cells.items() if row >= self._block.timed[0] or not is_train})

    def _has_times(self, column: int) -> bool:
        cells = [entry for row, entry in self._block.columns[column].items() if row in self.stop_at]
        above = (entry for row, entry in self._block.columns[column].items() if row < self._block.timed[0])
        if any(entry.heading in MEASURES for entry in above):
            return False
        if self._grid.style == "digits" and len(cells) > 1 and all(as_time(entry, "digits") for entry in cells):
            return column > self._block.names and column not in self.sentences
        return sum(len(entry.times) for entry in cells) > (column in self.sentences)

    def _columns_of_minutes(self) -> Iterator[int]:
        """Those that give only minutes past the hour: after a sentence that says so, or written as xx:04."""
        announced = False
        for at, cells in self._block.columns.items():
            body = [entry for row, entry in cells.items() if row in self.stop_at and not entry.sign]
            if at in self.sentences:
                announced = self.sentences[at].seconds == HOUR
            elif len(body) > 1 and all(minutes_past(entry) is not None for entry in body):
                if announced or not any(entry.text.isdecimal() for entry in body):
                    yield at
            elif any(entry.times for entry in body):
                announced = False

    def sightings(self, columns: list[int]) -> list[Sighting]:
        grid, found = self._grid, dict[Stop, list[tuple[Reading, bool, str]]]()
        cells = sorted((row, at) for at in columns for row in self._block.columns[at] if row in self.stop_at)
        for row, at in cells:
            entry, stop = self._block.columns[at][row], self.stop_at[row]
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

    def notes(self, column: int) -> Iterator[tuple[int, str]]:
        """Words in cells that follow each other are one note."""
        cells = {} if column in self.sentences or column in self._hourly else self._block.columns[column]
        rows = [row for row, entry in cells.items() if not (entry.times or entry.sign) and row in self.stop_at]
        rows = [
            row
            for row in rows
            if not as_time(cells[row], self._grid.style) and not _NEARLY_A_TIME.fullmatch(cells[row].text)
        ]
        for _, run in groupby(enumerate(rows), key=lambda pair: pair[1] - pair[0]):
            together = [row for _, row in run]
            yield together[0], " ".join(cells[row].text for row in together)

    def passed(self, column: int) -> list[Stop]:
        """By a sign."""
        signs = (row for row, entry in self._block.columns[column].items() if entry.passes)
        return [self.stop_at[row] for row in signs if row in self.stop_at]
