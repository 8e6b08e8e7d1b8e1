"""A table as it was read, with the role of each cell, for its user to look over."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from pydantic import BaseModel, Field

from app.formats.json_documents import is_json
from app.formats.table_imports import TableReader
from app.formats.tables import spelling
from app.formats.tables.bid_columns import COLUMNS
from app.formats.tables.cells import Cell, Role, Row, Sheet, Unreadable
from app.formats.tables.listings import Listing
from app.formats.text import gunzipped
from app.timetabling import InvalidInput

MOST_CELLS = 60_000  # of a file; past them, only the unexplained ones are shown
_LONGEST_TEXT = 500
_ROLE_OF_KIND: dict[str, Role] = {"time": "time", "days": "days", "date": "days", "dates": "days"}


class SheetView(BaseModel):
    name: str
    cells: list[tuple[int, int, str, Role]] = Field(description="Each one's row from 1, column from 0, text and role.")
    in_doubt: list[tuple[int, int, str]] = Field(description="Cells, each with the text that a `mark` should explain.")
    more: int = Field(description="The cells that are not shown.")


class TableView(BaseModel):
    is_matrix: bool
    sheets: list[SheetView]


def view_of(data: bytes, reader: TableReader, *, strict: bool) -> TableView:
    """As far as it could be read. The import itself gives the faults."""
    listing, faults = Listing(is_strict=strict), []
    try:
        if not is_json(data := gunzipped(data)):
            reader.fill(listing, data)
    except InvalidInput as error:
        faults = error.faults
    at_fault = {(fault.place, fault.field) for fault in (*faults, *listing.faults)}
    places, room, views = {place for place, _ in at_fault}, MOST_CELLS, []
    for sheet in listing.sheets:
        shown, more = list[tuple[int, int, str, Role]](), 0
        for number, column, cell, role in _cells(sheet, at_fault):
            is_at_fault = role == "unexplained" or (bool(places) and sheet.cell_place(number, column) in places)
            if (room := room - 1) >= 0 or (is_at_fault and len(shown) < MOST_CELLS + 1_000):
                text = cell.reason if isinstance(cell, Unreadable) else " ".join(spelling.name(cell).split())
                shown.append((number, column, text[:_LONGEST_TEXT], "unexplained" if is_at_fault else role))
            else:
                more += 1
        in_doubt = [(*cell, text) for cell, text in islice(sheet.in_doubt.items(), MOST_CELLS)]
        views.append(SheetView(name=sheet.name, cells=sorted(shown), in_doubt=in_doubt, more=more))
    return TableView(is_matrix=listing.is_matrix or not any(sheet.layouts for sheet in listing.sheets), sheets=views)


def _cells(sheet: Sheet, at_fault: set[tuple[str | None, str | None]]) -> Iterator[tuple[int, int, Cell, Role]]:
    yield from ((number, column, cell, "ignored") for (number, column), cell in sheet.passed_over.items())
    for row in sheet.rows:
        roles = sheet.read_as.get(row.number) or dict(_roles_in_a_list(sheet, row, at_fault))
        yield from ((row.number, at, cell, roles.get(at, "note")) for at, cell in enumerate(row.cells) if cell != "")


def _roles_in_a_list(
    sheet: Sheet, row: Row, at_fault: set[tuple[str | None, str | None]]
) -> Iterator[tuple[int, Role]]:
    with suppress(StopIteration):
        heading, _, names = next(layout for layout in sheet.layouts if layout[0] <= row.number <= layout[1])
        place = sheet.place(row.number)
        for at, (name, cell) in enumerate(zip(names, row.cells, strict=False)):
            if (place, name or str(cell)) in at_fault:
                yield at, "unexplained"
            elif name and row.number == heading:
                yield at, "label"
            elif name:
                yield at, "station" if name == "station" else "train" if name == "train" else _role_of(name)


def _role_of(column: str) -> Role:
    return _ROLE_OF_KIND.get(COLUMNS.by_name[column].kind, "value")
