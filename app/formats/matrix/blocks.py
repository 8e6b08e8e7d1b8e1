"""A block is one list of stations with the columns of its trains. A band may hold several, side by side."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, islice, pairwise
from math import inf

from app.formats.matrix.bands import Band, bands_of
from app.formats.matrix.entries import HOUR, Entry
from app.formats.matrix.grid import Cells, Grid, columns_of
from app.formats.matrix.series import repeats_in
from app.formats.station_names import StationNames
from app.timetabling.model.fields import DAY

MEASURES = ("km", "miles", "beside")
_MOST = 0.7
_MOST_SIDE_COLUMNS = 20


@dataclass
class Block:
    grid: Grid
    side: dict[int, Cells]  # the columns that describe the stations
    names: int  # the one of them with their names
    columns: dict[int, Cells]  # the others
    timed: list[int]  # the rows with times

    def labels(self) -> list[Entry]:
        names = self.side[self.names]
        return [names[row] for row in self.timed if row in names]

    def heading_of(self, column: int) -> set[str | None]:
        if column in self.grid.column_roles:
            return {self.grid.column_roles[column]}
        return {entry.heading for row, entry in self.side[column].items() if row < self.timed[0]}


def blocks_of(grid: Grid, stations: StationNames | None) -> Iterator[Block]:
    for band in bands_of(grid):
        columns = columns_of({row: grid.rows[row] for row in band.rows})
        timed = {at: rows for at, cells in columns.items() if (rows := _rows_of_times(grid, at, cells, band))}
        sides = list(_sides(grid, columns, timed, stations))
        starts = [min(side) for _, side in sides]
        shares: list[dict[int, Cells]] = [{} for _ in sides]
        for at, cells in columns.items() if sides else ():
            index = max(0, bisect_right(starts, at) - 1)
            if at not in sides[index][1]:
                shares[index][at] = cells
        for (names, side), own in zip(sides, shares, strict=True):
            rows = sorted({row for at in own for row in timed.get(at, ())})
            if len(rows := _without_misfits(grid, rows, own)) > 1:
                yield Block(grid, {at: columns[at] for at in side}, names, own, rows)


def is_measure(cells: Cells, first_row: int) -> bool:
    """Whether a column is headed as km, running times or the like. Beside a train's number, `Mi` is no miles."""
    above = [entry for row, entry in cells.items() if first_row - 3 <= row < first_row]
    is_numbered = any(re.fullmatch("[A-Z]{0,4} ?[0-9]{1,6}", entry.text) for entry in above)
    return not is_numbered and any(entry.heading in MEASURES for row, entry in cells.items() if row < first_row)


def _rows_of_times(grid: Grid, column: int, cells: Cells, band: Band) -> list[int]:
    """None for a column of km or running times."""
    rows = [row for row, entry in cells.items() if entry.times and row in band.timed]
    if grid.column_roles.get(column) == "times":
        return rows
    if not rows or is_measure(cells, rows[0]):
        return []
    body = [entry for row, entry in cells.items() if row in band.timed]
    if len(body) > 8 and 4 * len(rows) < sum(entry.is_words for entry in body) >= 0.8 * len(band.timed):
        return []
    unheaded = next(iter(cells)) in band.timed
    from_zero = any(re.fullmatch("0([.,]0+)?", entry.text) for entry in (body[0], body[-1]))
    return [] if grid.style != "clock" and from_zero and unheaded else rows


def _sides(
    grid: Grid, columns: dict[int, Cells], timed: dict[int, list[int]], stations: StationNames | None
) -> Iterator[tuple[int, list[int]]]:
    """Each run of columns without times that names most rows of the trains after it, and its column of names."""
    runs = [list(run) for _, run in groupby(columns, timed.__contains__)]
    found = False
    for index, run in enumerate(runs):
        beside = runs[index + 1] if index + 1 < len(runs) else runs[index - 1] * (not found)
        if run[0] in timed or not (rows := {row for at in beside for row in timed.get(at, ())}):
            continue
        if found and repeats_in(
            entry for at in run for row, entry in columns[at].items() if row in rows and entry.is_words
        ):
            continue
        has_roles = any(
            entry.role and not entry.name for at in run for row, entry in columns[at].items() if row in rows
        )
        merits = {at: _merit(columns[at], rows, stations, 4 if has_roles else 2, first=not found) for at in run}
        stated = {at: grid.column_roles[at] == "station" for at in run if at in grid.column_roles}
        merits |= {at: inf if is_stated else 0 for at, is_stated in stated.items()}
        names = max(run, key=merits.__getitem__)
        if merits[names]:
            found = True
            near = sorted(run, key=lambda at: abs(at - names))[:_MOST_SIDE_COLUMNS]
            yield names, [at for at in sorted(near) if at == names or at in stated or _describes(columns[at], rows)]


def _merit(cells: Cells, rows: set[int], stations: StationNames | None, reach: int, *, first: bool) -> float:
    """As a column of names, each for up to `reach` rows. Only the first such column may hold mere numbers."""
    labels = {row: entry for row, entry in cells.items() if entry.name or entry.text.isalnum()}
    if reach * len(labels) < _MOST * len(rows):
        return 0
    named = {row + below: row for row in labels for below in range(reach)}
    used = {row: labels[row] for row in sorted({named[row] for row in rows & named.keys()})}
    names = {entry.name or entry.text for entry in used.values() if entry.name or not entry.text[1:]}
    headings = {entry.heading for row, entry in labels.items() if row not in rows}
    if len(rows & named.keys()) < _MOST * len(rows) or len(names) < 2 or repeats_in(used.values()):
        return 0
    known = sum(bool(stations.matches(name)) for name in names) / len(names) if stations else 0
    letters = sum(min(sum(map(str.isalpha, name)), 6) for name in names) / 6
    if not letters and headings & {"km", "miles", "fee"}:
        return 0
    if not (first or known or headings & {"station", "train"}) and letters < 0.4 * len(names):
        return 0
    return (letters + len(names) * (0.5 + 0.3 * ("station" in headings) + 2 * known)) / len(rows)


def _describes(cells: Cells, rows: set[int]) -> bool:
    """Whether a column beside the names is about the stations, rather than a title or a train with no times."""
    filled = [entry for row, entry in cells.items() if row in rows and not entry.sign]
    if any(entry.role and not entry.name for entry in filled):
        return True
    if any(entry.heading for entry in cells.values()) or (len(filled) > 1 and 2 * len(filled) > len(rows)):
        return not repeats_in(entry for row, entry in cells.items() if row in rows)
    return False


def _without_misfits(grid: Grid, rows: list[int], columns: dict[int, Cells]) -> list[int]:
    """A first or last row is no station if most trains could not reach it: it holds numbers or running times."""
    inside = set(rows)
    for edge, order in ((rows[0], iter), (rows[-1], reversed)) if rows else ():
        misfits = []
        for cells in (cells for cells in columns.values() if edge in cells and cells[edge].times):
            ends = islice((cells[row] for row in order(cells) if row in inside and cells[row].times), 4)
            first, *others = [grid.step(*pair) for pair in pairwise(ends)] or [0]
            if 0 < abs(second := next(filter(None, others), 0)) < 6 * HOUR:
                far = grid.style != "clock" and abs(first) > max(2 * HOUR, 10 * abs(second))
                overnight = DAY - abs(first) < 5 * max(map(abs, others))  # over twelve hours on, among long runs
                misfits.append((first * second < 0 and not overnight) or far)
        if len(misfits) > 1 and edge not in grid.row_roles and sum(misfits) > _MOST * len(misfits):
            inside.remove(edge)
    return sorted(inside)
