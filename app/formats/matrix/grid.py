"""A sheet's filled cells, turned if need be so that stations run down and trains across."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace

from app.formats.matrix.entries import HOUR, Entry, Style, Time, entry_of, style_of
from app.formats.matrix.legend import Definition, take_legend
from app.formats.station_names import StationNames
from app.formats.tables.answers import Answers
from app.formats.tables.cells import Cell, Role, Sheet
from app.formats.tables.listings import Findings
from app.timetabling.model.fields import DAY

Cells = dict[int, Entry]  # of one row by column, or of one column by row; in order


@dataclass(frozen=True)
class Grid:
    sheet: Sheet
    style: Style
    twelve_hours: bool  # no hour is 0 or past 12
    rows: dict[int, Cells]
    legend: list[Definition]
    turned: bool = False

    @property
    def row_roles(self) -> dict[int, str]:
        """As the user has stated them."""
        return self.sheet.column_roles if self.turned else self.sheet.row_roles

    @property
    def column_roles(self) -> dict[int, str]:
        return self.sheet.row_roles if self.turned else self.sheet.column_roles

    def in_sheet(self, row: int, column: int) -> tuple[int, int]:
        return (column, row) if self.turned else (row, column)

    def place(self, row: int, column: int) -> str:
        return self.sheet.cell_place(*self.in_sheet(row, column))

    def account(self, row: int, column: int, role: Role) -> None:
        self.sheet.account(*self.in_sheet(row, column), role)

    def role_of(self, row: int, column: int) -> Role | None:
        number, at = self.in_sheet(row, column)
        return self.sheet.read_as.get(number, {}).get(at)

    def is_accounted(self, row: int, column: int) -> bool:
        return self.role_of(row, column) is not None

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


def grid_of(sheet: Sheet, stations: StationNames | None, answers: Answers, findings: Findings) -> Grid:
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
    rows = {number: {at: entries[cell] for at, cell in row.items()} for number, row in cells.items()}
    legend, taken = take_legend(rows)
    for number, at in taken:
        sheet.account(number, at, "label")
    if answers.marks or sheet.row_roles or sheet.column_roles:
        rows = _answered(sheet, rows, style, answers)
    hours = {
        time.seconds // HOUR for row in rows.values() for e in row.values() for time in e.times if len(time.half) < 2
    }
    return Grid(sheet, style, all(1 <= hour <= 12 for hour in hours), rows, legend)


def _answered(sheet: Sheet, rows: dict[int, Cells], style: Style, answers: Answers) -> dict[int, Cells]:
    """With each mark as what it means, and no time in a row or column that is said to hold something else."""
    answered: dict[int, Cells] = defaultdict(dict)
    for number, at, entry in ((number, *cell) for number, cells in rows.items() for cell in cells.items()):
        if (meant := answers.meant_by(entry.cell)) == "":
            sheet.account(number, at, "ignored")
            continue
        entry = entry if meant is entry.cell else entry_of(meant, style)
        if entry.times and {sheet.row_roles.get(number), sheet.column_roles.get(at)} - {None, "times"}:
            entry = Entry(entry.cell, entry.text, name=entry.text)
        answered[number][at] = entry
    return dict(answered)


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
