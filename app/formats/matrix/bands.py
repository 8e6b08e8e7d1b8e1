"""Cutting a grid where its list of stations starts again."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise, takewhile

from app.formats.matrix.entries import HOUR, Entry
from app.formats.matrix.grid import Cells, Grid
from app.formats.tables.bid_columns import COLUMNS

_NAMING = ("train", "station")
_WITH_TIMES = ("until", "beside", "remark", "km", "miles", *(name for name in COLUMNS.by_name if "minutes" in name))


@dataclass
class Band:
    """Rows of times with the headings above them and the notes under them."""

    rows: list[int] = field(default_factory=list)
    timed: set[int] = field(default_factory=set)


def bands_of(grid: Grid) -> Iterator[Band]:
    timed = list(_timed_rows(grid))
    names = [_label(grid.rows[row]) for row in timed]
    numbers = iter(grid.rows)
    band, seen = Band(), dict[str, None]()
    last: dict[int, tuple[Entry, int]] = {}  # by column: its last time, and the step to that
    for index, row in enumerate(timed):
        gap = list(takewhile(row.__ne__, numbers))
        coming = list(dict.fromkeys(filter(None, names[index : index + 8])))[:4]
        if band.timed and _starts_again(grid, band.rows[-1], gap, row, coming, seen, last):
            foot = _foot(grid, band, gap, row)
            band.rows += gap[:foot]
            yield band
            band, seen, last, gap = Band(), {}, {}, gap[foot:]
        band.rows += [*gap, row]
        band.timed.add(row)
        seen |= {names[index]: None} if names[index] else {}
        for column, entry in grid.rows[row].items():
            if entry.times:
                last[column] = entry, (grid.step(last[column][0], entry) or last[column][1]) if column in last else 0
    if band.timed:
        band.rows += numbers
        yield band


def heading_in(cells: Cells) -> str | None:
    """What a row's label says that it holds."""
    headings = [entry.heading for entry in islice(cells.values(), 3) if entry.heading]
    return min(headings, key=lambda heading: heading not in _NAMING, default=None)


def _label(cells: Cells) -> str:
    labels = [entry.name for entry in takewhile(lambda entry: not entry.times, cells.values()) if entry.is_words]
    return "|".join(labels[:2]) or next((entry.name for entry in cells.values() if entry.is_words), "")


def _timed_rows(grid: Grid) -> Iterator[int]:
    """Where times are bare numbers, a row of train numbers or fees is told by its label or by not fitting."""
    above: Cells = {}
    for (number, cells), (_, below) in pairwise([*grid.rows.items(), (0, {})]):
        times = {column: entry for column, entry in cells.items() if entry.times}
        if not times:
            continue
        first = next(iter(times))
        words = [(column, entry) for column, entry in cells.items() if entry.is_words or entry.role]
        labels = [entry for column, entry in words if column < first] or [entry for _, entry in words[:1]]
        if grid.style == "clock":
            kinds = {entry.heading for entry in labels[:2] if entry.name}
            echoed = any(below.get(column) is entry for column, entry in times.items())  # trains named by their time
            is_heading = bool(kinds) and kinds <= {*_WITH_TIMES, *_NAMING * echoed}
        elif any(entry.role and not entry.name for entry in labels):
            is_heading = False
        elif labels and (kind := labels[-1].heading or labels[0].heading) not in _NAMING:
            is_heading = bool(labels[-1].heading or kind == "fee")
        else:
            shared = times.keys() & above.keys()
            is_heading = 2 * sum(abs(grid.step(above[at], times[at])) < HOUR for at in shared) <= len(shared)
        if not is_heading or grid.row_roles.get(number) == "times":
            above = times
            yield number


def _starts_again(
    grid: Grid,
    previous: int,
    gap: list[int],
    row: int,
    coming: list[str],
    seen: dict[str, None],
    last: dict[int, tuple[Entry, int]],
) -> bool:
    if len(seen) > 1 and coming[:2] == list(islice(seen, 2)) and coming[0] != next(reversed(seen)):
        return True
    times = ((last[column], entry) for column, entry in grid.rows[row].items() if entry.times and column in last)
    turns = [grid.step(before, entry) * step < 0 for (before, step), entry in times]
    if sum(name in seen for name in coming) > 1 and (row > previous + 1 or 4 * sum(turns) > len(turns)):
        return True
    for cells in (grid.rows[number] for number in gap):
        heading = heading_in(cells) or next((entry.role for entry in islice(cells.values(), 3) if entry.role), None)
        numbers = {entry.text for column, entry in cells.items() if column in last and _may_number_a_train(entry.text)}
        if heading in _NAMING or (
            heading in (None, "km", "miles") and 2 * len(numbers) > len(last) and max(map(len, numbers)) > 2
        ):
            return True
    return row > previous + 1 and len(turns) > 1 and 2 * sum(turns) > len(turns)


def _may_number_a_train(text: str) -> bool:
    return bool(re.search("[0-9]", text)) and not re.fullmatch("[0-9]{1,2}[:.,][0-9]{2}", text)


def _foot(grid: Grid, band: Band, gap: list[int], row: int) -> int:
    """How many of the rows between two bands belong to the upper."""
    own = {heading_in(grid.rows[number]) for number in band.rows if number not in band.timed}
    for index, number in enumerate(gap):
        heading = heading_in(grid.rows[number])
        joins_upper, joins_lower = number == band.rows[-1] + index + 1, number == row - len(gap) + index
        if heading in _NAMING or (joins_lower and not joins_upper):
            return index
        if (joins_lower or not joins_upper) and (heading is None or heading in own):
            return index
    return len(gap)
