"""The cells where a block's stations meet its trains."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from app.formats.matrix.accounts import Accounts
from app.formats.matrix.blocks import Block, is_measure
from app.formats.matrix.entries import HOUR, Entry, as_time, minutes_past
from app.formats.matrix.journeys import Reading, Sighting, reading_of
from app.formats.matrix.lines import Stop, stops_of
from app.formats.matrix.series import Repeats, repeats_in
from app.timetabling.model.fields import DAY, quoted


class Note(NamedTuple):
    """Whatever a train's column holds besides times. Words in cells that follow each other are one note."""

    text: str
    rows: list[int]
    is_sign: bool = False


class Body:
    """`timed` has the columns with times, and `sentences` the first column of each that says that trains repeat."""

    def __init__(self, block: Block, accounts: Accounts) -> None:
        self._block, self._grid, self._accounts, self._findings = block, block.grid, accounts, accounts.listing.findings
        self.stops = stops_of(block, self._findings)
        self.stop_at = {row: stop for stop in self.stops for row in stop.rows}
        self._days_later = dict(self._days_of_the_journey())
        self.sentences: dict[int, Repeats] = {}
        self._worded: set[int] = set()
        self._hourly: set[int] = set()
        for is_train, columns in groupby(block.columns, key=self._has_full_times):
            for run in ([at] for at in columns) if is_train else [list(columns)]:
                self._read_sentence(run, is_train=is_train)
        self.timed = [at for at in block.columns if at in self._hourly or self._has_times(at)]

    def _days_of_the_journey(self) -> Iterator[tuple[Stop, int]]:
        """By a column `Day` that counts them from 1."""
        for at, cells in (self._block.side | self._block.columns).items():
            own = {row: entry.text for row, entry in cells.items() if row in self.stop_at}
            is_headed = any(entry.heading == "days" for row, entry in cells.items() if row < self._block.timed[0])
            if is_headed and len(own) > 1 and all(re.fullmatch("[1-9]", text) for text in own.values()):
                for row in cells:
                    self._grid.account(row, at, "label")
                yield from ((self.stop_at[row], int(text) - 1) for row, text in own.items())

    def _cells(self, column: int) -> list[Entry]:
        return [entry for row, entry in self._block.columns[column].items() if row in self.stop_at]

    def _has_full_times(self, column: int) -> bool:
        return sum(bool(entry.times) and len(entry.mark) < 6 for entry in self._cells(column)) > 1

    def _read_sentence(self, columns: list[int], *, is_train: bool) -> None:
        """It may run over all the columns between two trains, around those that give only minutes past the hour."""
        filled = {at: [entry for entry in self._cells(at) if not entry.sign] for at in columns}
        minutes = [at for at in columns if len(filled[at]) > 1 and None not in map(minutes_past, filled[at])]
        worded = [at for at in columns if at not in minutes]
        cells = [(row, at, entry) for at in worded for row, entry in self._block.columns[at].items()]
        below = [cell for cell in cells if cell[0] >= self._block.timed[0]]
        cells = below if is_train or any(entry.is_words for _, _, entry in below) else cells
        if repeats := repeats_in(entry for _, _, entry in cells):
            self.sentences[next(at for _, at, entry in cells if entry.is_words)] = repeats
            self._worded.update(worded)
            for row, at, entry in cells:
                if not (is_train and entry.times):
                    self._grid.account(row, at, "repeat")
        is_announced = repeats is not None and repeats.seconds == HOUR
        self._hourly.update(at for at in minutes if is_announced or not any(e.text.isdecimal() for e in filled[at]))

    def _has_times(self, column: int) -> bool:
        cells = self._cells(column)
        if column in self._grid.column_roles:
            return self._grid.column_roles[column] == "times"
        if is_measure(self._block.columns[column], self._block.timed[0]):
            for row in self._block.columns[column]:
                self._grid.account(row, column, "label")
            return False
        if self._grid.style == "digits" and len(cells) > 1 and all(as_time(entry, "digits") for entry in cells):
            return column > self._block.names and column not in self._worded
        return sum(len(entry.times) for entry in cells) > (column in self._worded)

    def sightings(self, columns: list[int]) -> list[Sighting]:
        grid, found = self._grid, dict[Stop, list[tuple[Reading, bool, tuple[int, int]]]]()
        cells = sorted((row, at) for at in columns for row in self._block.columns[at] if row in self.stop_at)
        for row, at in cells:
            entry, stop = self._block.columns[at][row], self.stop_at[row]
            if at in self._hourly:
                readings = [] if entry.sign else [Reading(minutes_past(entry) or 0, HOUR)]
            else:
                entry = self._as_time(entry, row, at)
                later = DAY * self._days_later.get(stop, 0)
                times = (time._replace(seconds=time.seconds + later * (time.seconds < DAY)) for time in entry.times[:3])
                readings = [reading_of(time, grid.twelve_hours) for time in times]
            if len(readings) > 2:
                self._accounts.refuse(row, at, "holds more than two times")
            elif readings:
                grid.account(row, at, "time")
                passes = entry.passes or stop.rows[row] == "pass"
                found.setdefault(stop, []).extend((reading, passes, (row, at)) for reading in readings)
        return [
            Sighting(stop, [each[0] for each in seen], all(each[1] for each in seen), seen[0][2])
            for stop, seen in found.items()
        ]

    def _as_time(self, entry: Entry, row: int, column: int) -> Entry:
        if entry.times or entry.sign or not (timed := as_time(entry, self._grid.style)):
            return entry
        if len(entry.text) > 2 and not timed.mark:
            place = f"{self._grid.place(row, column)} {quoted(entry.text)}"
            self._findings.guess("that numbers among the times are times too", place)
        self._block.columns[column][row] = timed
        return timed

    def notes(self, column: int) -> Iterator[Note]:
        cells = {} if column in self._hourly else self._block.columns[column]
        rows = [row for row, entry in cells.items() if not entry.times and row in self.stop_at]
        rows = [row for row in rows if not self._grid.is_accounted(row, column)]

        def stands_alone(row: int) -> bool:
            return cells[row].sign or bool(re.fullmatch(r"[^\W\d_]|.*[0-9][:.][0-9].*|[0-9]+", cells[row].text))

        yield from (Note(cells[row].text, [row], cells[row].sign) for row in rows if stands_alone(row))
        worded = enumerate(row for row in rows if not stands_alone(row))
        for _, run in groupby(worded, key=lambda pair: pair[1] - pair[0]):
            together = [row for _, row in run]
            if len(texts := {cells[row].text for row in together}) == 1:
                yield Note(texts.pop(), together)
            else:
                yield Note(" ".join(cells[row].text for row in together), together)

    def marks(self, column: int) -> Iterator[tuple[int, str]]:
        """Those beside times."""
        cells = self._block.columns[column]
        return ((row, entry.mark) for row, entry in cells.items() if entry.mark and row in self.stop_at)
