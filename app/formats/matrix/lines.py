"""A block's stations: which rows are whose, and how far along the line each lies."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count, pairwise, takewhile

from app.formats.matrix.blocks import MEASURES, Block
from app.formats.matrix.grid import Cells
from app.formats.matrix.words import Role
from app.formats.station_names import plain
from app.formats.tables.cells import Measure
from app.formats.tables.listings import Findings

_KM_PER_MILE = 1.609344


@dataclass(eq=False)
class Stop:
    name: str
    place: str
    index: int
    rows: dict[int, Role | None] = field(default_factory=dict)
    km: float | None = None


def stops_of(block: Block, findings: Findings) -> list[Stop]:
    """A row with no name is of the station above it, unless it is the arrival at the one below."""
    grid, names, timed = block.grid, block.side[block.names], set(block.timed)
    first, last = block.timed[0], block.timed[-1]
    if first not in names and _roles(block, [first]).get(first) != "arrival":
        first = next((row for row in range(first, first - 4, -1) if row in names and not names[row].heading), first)
    rows = sorted(
        row for row in timed | names.keys() if first <= row <= last and grid.row_roles.get(row, "times") == "times"
    )
    roles = _roles(block, rows)
    spelt_out = all(len(names[row].text) < 3 for row in rows if row in names)  # stations A, B, C are no roles or signs
    pairs = (pair for pair in pairwise(rows) if set(pair) <= names.keys())
    paired = {row for pair in pairs if _are_a_and_d(*(names[row].name for row in pair)) for row in pair}
    stops: list[Stop] = []
    waiting: list[int] = []
    for row, following in pairwise([*rows, -1]):
        label, place = names.get(row), grid.place(row, block.names)
        name = label and (label.text if label.times or (spelt_out and label.text.isalpha()) else label.name)
        if name and row in paired:
            name = name[:-2]
        if row not in timed and any(row in cells and cells[row].heading for cells in block.side.values()):
            if name and label and not label.heading and (not stops or stops[-1].name != name):
                stops.append(Stop(name, place, len(stops)))  # named beside its platform
            continue
        if name:
            if not stops or plain(stops[-1].name) != plain(name):
                stops.append(Stop(name, place, len(stops)))
            stops[-1].rows |= {each: roles.get(each) for each in (*waiting, row)}
            waiting = []
        elif (
            (roles.get(row), roles.get(following)) == ("arrival", "departure")
            and following in names
            and names[following].name
        ):
            waiting = [row]
        elif stops and (len(stops[-1].rows) < 2 or roles.get(row)):
            stops[-1].rows[row] = roles.get(row)
            if not roles.get(row) and not label and not grid.sheet.merges:
                findings.guess("that times with no station's name are departures from the one before", place)
    _report_untimed_ends(block, first, findings)
    _measure(block, stops, findings)
    labels = {
        at for at in block.side if at == block.names or grid.style != "clock" or block.heading_of(at) & {*MEASURES}
    }
    for row in (row for stop in stops for row in stop.rows):
        for at in (at for at, cells in block.side.items() if row in cells):
            if at in labels or not block.side[at][row].times:
                grid.account(row, at, "station" if at == block.names else "label")
    return stops


def _report_untimed_ends(block: Block, first: int, findings: Findings) -> None:
    """The names that go on above the first time and under the last."""
    names, filled = block.side[block.names], {row for cells in block.columns.values() for row in cells}
    top = min(filled)

    def is_untimed(row: int) -> bool:
        return row in names and row not in filled and row > top and names[row].is_words

    ends = [*takewhile(is_untimed, count(first - 1, -1)), *takewhile(is_untimed, count(block.timed[-1] + 1))]
    for row in sorted(row for row in ends if not names[row].heading):
        findings.leave_out(
            "rows with no train's time", f"{block.grid.place(row, block.names)} '{names[row].text[:30]}'"
        )


def _are_a_and_d(one: str, other: str) -> bool:
    return one[:-2] == other[:-2] and {one[-2:], other[-2:]} == {" A", " D"}


def _roles(block: Block, rows: list[int]) -> dict[int, Role | None]:
    roles: dict[int, Role | None] = {}
    for at, cells in block.side.items():
        words = {row: cells[row] for row in rows if row in cells and cells[row].role}
        if at == block.names:
            words = {row: entry for row, entry in words.items() if len(entry.text) > 1 and row not in roles}
        polish = any(entry.text.lower() == "o" for entry in words.values())  # where p is the arrival
        roles |= {
            row: "arrival" if polish and entry.text.lower() == "p" else entry.role for row, entry in words.items()
        }
    return roles


def _measure(block: Block, stops: list[Stop], findings: Findings) -> None:
    """By a column that is headed as km or miles and runs one way."""
    for at, cells in block.side.items():
        if at == block.names or not (units := block.heading_of(at) & {"km", "miles"}):
            continue
        marks = {stop: km for stop in stops if (km := _distance(cells, stop)) is not None}
        along = list(marks.values())
        if along not in (sorted(along), sorted(along, reverse=True)):
            findings.leave_out("distances that do not run one way", block.grid.place(block.timed[0], at))
            continue
        for stop, km in marks.items():
            stop.km = round(km * (_KM_PER_MILE if units == {"miles"} else 1), 3)
        return


def _distance(cells: Cells, stop: Stop) -> float | None:
    for entry in (cells[row] for row in stop.rows if row in cells):
        text = str(entry.cell.number) if isinstance(entry.cell, Measure) else entry.text
        with suppress(ValueError):
            if re.fullmatch("[0-9.,]{1,9}", text := re.sub("(?i) ?(km|mi)$", "", text)):
                return float(text.replace(",", "."))
    return None
