"""Which way round a sheet is. Times rise both ways, so it is mostly the labels that tell."""

import re
from itertools import groupby, pairwise
from statistics import median
from typing import cast

from app.formats.matrix.blocks import Block, blocks_of
from app.formats.matrix.grid import Grid
from app.formats.station_names import StationNames
from app.formats.tables.listings import Findings
from app.formats.tables.records import Orientation
from app.timetabling import Fault, InvalidInput

_CLEAR_LEAD = 0.15


def oriented_blocks(
    grid: Grid, stated: Orientation | None, stations: StationNames | None, findings: Findings
) -> list[Block]:
    if stated := stated or _implied(grid):
        return list(blocks_of(grid.turn() if stated == "across" else grid, stations))
    down, across = list(blocks_of(grid, stations)), list(blocks_of(grid.turn(), stations))
    if (only := down + across) and not (down and across) and _lists_trains(only[0]):
        message = "these are trains, and no station is named over their times; add a heading with the stations"
        raise InvalidInput(Fault(message, place=only[0].grid.place(only[0].timed[0], only[0].names)))
    if not down or not across:
        blocks = down or across
        if blocks and not stations and not any(label.is_words or label.text.isalpha() for label in blocks[0].labels()):
            if len(blocks) == 1 and _times(blocks[0]) <= len(blocks[0].timed):
                return []  # one row of times under numbers is more likely the departures of several trains
            findings.guess(
                "that these numbers name stations", blocks[0].grid.place(blocks[0].timed[0], blocks[0].names)
            )
        return blocks
    times = max(sum(map(_times, blocks)) for blocks in (down, across))
    merits = [sum(_times(block) * _merit(block, stations) for block in blocks) / times for blocks in (down, across)]
    if abs(merits[0] - merits[1]) >= _CLEAR_LEAD:
        return down if merits[0] > merits[1] else across
    place, steps = grid.place(down[0].timed[0], down[0].names), (_usual_step(down), _usual_step(across))
    if max(steps) <= 2 * min(steps):
        message = "the stations could run down the side or across the top; say which with `stations`: down or across"
        raise InvalidInput(Fault(message, place=place))
    findings.guess(f"that stations run {'down' if steps[0] < steps[1] else 'across'}, as times lie closer so", place)
    return down if steps[0] < steps[1] else across


def _implied(grid: Grid) -> Orientation | None:
    """By what the user has said that a row or column holds."""
    for roles, way, other in ((grid.column_roles, "down", "across"), (grid.row_roles, "across", "down")):
        if said := set(roles.values()) - {"times"}:
            return cast(Orientation, way if said & {"station", "km", "miles"} else other)
    return None


def _lists_trains(block: Block) -> bool:
    """Its names are headed as something that trains have, or stand beside numbers of trains with no others above."""
    is_headed = any(row < block.timed[0] for cells in block.columns.values() for row in cells)
    numbered = any(_numbers_trains(block, at) for at in block.side if at != block.names)
    return not is_headed and (numbered or bool(block.heading_of(block.names) & {"service", "operator", "days"}))


def _times(block: Block) -> int:
    return sum(bool(entry.times) for cells in block.columns.values() for entry in cells.values())


def _merit(block: Block, stations: StationNames | None) -> float:
    """Stations have words for names, each its own, and `arr` and `dep` or km beside them. Trains have numbers."""
    names = [entry.name or entry.text for entry in block.labels() if entry.name or not entry.text[1:]]
    runs = [name for name, _ in groupby(names)]
    stems = {stem for name in runs if (stem := re.sub(r"[\W\d_]+", "", name))}
    plain = sum(not re.search("[0-9]", name) for name in runs) / max(1, len(runs))
    merit = max(0, len(stems) - (not plain)) / max(1, len(runs), len(names) / 2) * (0.5 + 0.5 * plain)
    merit += 2 * sum(bool(stations.matches(name)) for name in runs) / max(1, len(runs)) if stations else 0
    headings = set().union(*map(block.heading_of, block.side))
    merit += 0.2 * ("station" in block.heading_of(block.names)) + 0.3 * bool(headings & {"km", "miles"})
    beside = [cells[row] for cells in block.side.values() for row in block.timed if row in cells]
    merit += 0.2 * (len({entry.role for entry in beside if len(entry.text) > 1} - {None}) > 1)
    merit -= 0.6 * any(_numbers_trains(block, at) for at in block.side if at != block.names)
    above = [
        {row for row, entry in cells.items() if row < block.timed[0] and entry.text[-1:].isdecimal()}
        for cells in block.columns.values()
    ]
    return merit + 0.2 * (2 * sum(map(bool, above)) > len(above))


def _numbers_trains(block: Block, column: int) -> bool:
    """Then the names beside it are where the trains come from, or go to."""
    cells, above = block.side[column], [row for row in block.side[column] if row < block.timed[0]]
    numbered = {cells[row].text for row in block.timed if row in cells and re.search("[0-9]{3}$", cells[row].text)}
    return bool(above) and cells[above[-1]].heading == "train" and 2 * len(numbered) > len(block.timed)


def _usual_step(blocks: list[Block]) -> float:
    steps = [
        abs(block.grid.step(*pair))
        for block in blocks
        for cells in block.columns.values()
        for pair in pairwise(entry for entry in cells.values() if entry.times)
    ]
    return median(steps or [0])
