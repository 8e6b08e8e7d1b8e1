"""Tables that look like a matrix, but would be misread as one."""

import re
from collections.abc import Iterator

from app.formats.matrix.blocks import MEASURES, Block
from app.formats.matrix.entries import HOUR, as_time
from app.formats.matrix.grid import Cells
from app.formats.tables.languages import in_plain_english
from app.formats.tables.titles import names_days
from app.timetabling import Fault, InvalidInput


def refuse_look_alikes(block: Block) -> None:
    _refuse_days_as_stations(block)
    _refuse_lists(block)
    _refuse_bare_minutes(block)


def _refuse_days_as_stations(block: Block) -> None:
    if all(names_days(in_plain_english(label.text)) for label in block.labels()) and block.labels():
        message = "these are days, and no station is named; add the stations, or say where they are with `role`"
        raise InvalidInput(Fault(message, place=block.grid.place(block.timed[0], block.names)))


def _refuse_lists(block: Block) -> None:
    """Trains listed one under another, with headings that were not known, would be read as a single train."""
    tops = [entry for cells in block.columns.values() for row, entry in cells.items() if row < block.timed[0]]
    if len(block.columns) > 3 or any(character.isdecimal() for top in tops for character in top.text):
        return
    for column, cells in block.side.items():
        names = {cells[row].name for row in block.timed if row in cells} - {""}
        if column == block.names:
            is_list = "remark" in block.heading_of(column) and any(top.role and not top.name for top in tops)
        else:
            is_list = "train" in block.heading_of(column) and 1 < len(names) <= len(block.timed) / 2
        if is_list:
            message = (
                "this is a list; give it a row for each call, under the headings train, station, arrival, departure"
            )
            raise InvalidInput(Fault(message, place=block.grid.place(next(iter(cells)), column)))


def _refuse_bare_minutes(block: Block) -> None:
    """Some books print the hour only where it changes. A few such numbers are notes, or times that lost zeros."""
    labelled = {row for cells in block.side.values() for row, entry in cells.items() if entry.heading}
    rows = {row for row, entry in block.side[block.names].items() if entry.is_words} - labelled
    bare = [(row, at) for at, cells in block.columns.items() for row in _bare_minutes(block, cells, rows)]
    times = sum(bool(entry.times) for cells in block.columns.values() for entry in cells.values())
    if len(bare) > max(2, times / 3):
        message = "this seems to be minutes without their hour; write every time in full"
        raise InvalidInput(Fault(message, place=block.grid.place(*bare[0])))


def _bare_minutes(block: Block, cells: Cells, rows: set[int]) -> Iterator[int]:
    """Those of the `rows` with a number under 60 that is no time near the last full one."""
    above = None
    for row, entry in cells.items():
        if above is None and entry.heading in MEASURES:
            return
        if entry.times and row >= block.timed[0]:
            above = entry
        elif above and row in rows and re.fullmatch("[0-5]?[0-9]", entry.text):
            time = as_time(entry, block.grid.style)
            if not time or abs(block.grid.step(above, time)) > HOUR:
                yield row
