"""A sheet's filled cells, turned if need be so that stations run down and trains across."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace

from app.formats.matrix.entries import HOUR, Entry, Style, Time, entry_of, style_of
from app.formats.station_names import StationNames
from app.formats.tables.cells import Cell, Sheet
from app.formats.tables.listings import Findings
from app.timetabling.model.fields import DAY

Cells = dict[int, Entry]  # of one row by column, or of one column by row; in order


@dataclass(frozen=True)
class Grid:
    sheet: Sheet
    style: Style
    twelve_hours: bool  # no hour is 0 or past 12
    rows: dict[int, Cells]
    turned: bool = False

    def place(self, row: int, column: int) -> str:
        return self.sheet.cell_place(*((column, row) if self.turned else (row, column)))

    def turn(self) -> "Grid":
        return replace(self, rows=columns_of(self.rows), turned=not self.turned)

    def spans(self) -> dict[tuple[int, int], int]:
        """The last column of each merged cell, by its first cell."""
        if self.turned:
            return {(merge.left, merge.top): merge.bottom for merge in self.sheet.merges}
        return {(merge.top, merge.left): merge.right for merge in self.sheet.merges}

    def step(self, earlier: Entry, later: Entry) -> int:
        """The seconds from one time to the other, the shorter way round the clock."""
        cycle = DAY // 2 if self.twelve_hours else DAY
        return (later.times[0].seconds - earlier.times[0].seconds + cycle // 2) % cycle - cycle // 2


def grid_of(sheet: Sheet, stations: StationNames | None, findings: Findings) -> Grid:
    """A name of `stations` is one, whatever else it could mean."""
    cells = {row.number: {at: cell for at, cell in enumerate(row.cells) if cell != ""} for row in sheet.rows}
    _spread_lines(sheet, cells, findings)
    counts = Counter(cell for row in cells.values() for cell in row.values())
    style = style_of(counts)
    entries = {cell: entry_of(cell, style) for cell in counts}
    for cell, entry in entries.items():
        if stations and not entry.times and (entry.heading or entry.role) and stations.is_label(entry.text):
            entries[cell] = Entry(cell, entry.text, name=entry.text)
    midnights = [cell for cell, entry in entries.items() if entry.times == (Time(0),) or cell in (0, "0")]
    if sum(counts[cell] for cell in midnights) > 3 + sum(counts[cell] for cell in counts if entries[cell].times) / 12:
        entries |= {cell: Entry(cell, entries[cell].text, sign=True) for cell in midnights}  # 0:00 stands for no call
    hours = {time.seconds // HOUR for entry in entries.values() for time in entry.times if len(time.half) < 2}
    rows = {number: {at: entries[cell] for at, cell in row.items()} for number, row in cells.items()}
    return Grid(sheet, style, all(1 <= hour <= 12 for hour in hours), rows)


def columns_of(rows: dict[int, Cells]) -> dict[int, Cells]:
    columns: dict[int, Cells] = defaultdict(dict)
    for number, cells in rows.items():
        for column, entry in cells.items():
            columns[column][number] = entry
    return dict(sorted(columns.items()))


def _spread_lines(sheet: Sheet, cells: dict[int, dict[int, Cell]], findings: Findings) -> None:
    """A sheet made from a PDF may have a train's times as the lines of one tall cell, with a note under them."""
    for merge, value in sheet.merged_values():
        lines = value.splitlines() if isinstance(value, str) and merge.bottom > merge.top + 1 else []
        if 2 < len(lines) <= merge.bottom - merge.top + 1 and all(entry_of(line, "clock").times for line in lines[:3]):
            findings.guess("that a tall cell's lines are its rows", sheet.cell_place(merge.top, merge.left))
            for number, line in enumerate(lines, start=merge.top):
                if number in cells and line.strip():
                    cells[number][merge.left] = line.strip()
                    cells[number] = dict(sorted(cells[number].items()))
