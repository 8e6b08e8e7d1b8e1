"""The trains of a file's sheets, as a listing."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from functools import partial
from itertools import groupby
from operator import itemgetter

from app.formats import limits
from app.formats.matrix.blocks import Block
from app.formats.matrix.calendar import Calendar, days_in_title
from app.formats.matrix.entries import HOUR
from app.formats.matrix.fields import listed_trains
from app.formats.matrix.grid import Grid, grid_of
from app.formats.matrix.journeys import afternoon_shifts, night_shifts
from app.formats.matrix.lines import Stop
from app.formats.matrix.look_alikes import refuse_look_alikes
from app.formats.matrix.orientation import oriented_blocks
from app.formats.matrix.repeating import written_out
from app.formats.matrix.trains import BlockReader, PageTrain, Sentence
from app.formats.station_names import StationNames, plain
from app.formats.tables.cells import Sheet
from app.formats.tables.currencies import currency_in_heading
from app.formats.tables.dates import DateReader
from app.formats.tables.listings import ListedStation, Listing
from app.formats.tables.records import Dialect, value_reader
from app.timetabling import InvalidInput, Period
from app.timetabling.model.fields import DAY

_UNNAMED_SHEET = re.compile(
    r"(?i)(?:copy of )?(?:sheet|tabelle|feuil|hoja|foglio|blad|arkusz|лист) ?[0-9]+(?: \(\d+\))?"
)


def list_matrix(
    sheets: list[Sheet],
    listing: Listing,
    operator: str,
    dialect: Dialect,
    stations: StationNames | None,
    period: Period | None,
) -> None:
    """`operator` owns the trains that name none. The names of `stations` help to tell the layout."""
    if sum(len(row.cells) - row.cells.count("") for sheet in sheets for row in sheet.rows) > limits.MAX_MATRIX_CELLS:
        raise InvalidInput(f"the matrix has more than the limit of {limits.MAX_MATRIX_CELLS:,} filled cells")
    dates = DateReader(dialect.dates, period)
    found = {sheet: list(_sheet_trains(sheet, listing, dialect, stations, dates)) for sheet in sheets}
    named = {_calls(train) for sheet in sheets if not _UNNAMED_SHEET.fullmatch(sheet.name) for train, _ in found[sheet]}
    pages: dict[Hashable, list[PageTrain]] = defaultdict(list)
    trains: list[PageTrain] = []
    for sheet, own in found.items():
        is_draft = _UNNAMED_SHEET.fullmatch(sheet.name) and not dialect.sheets
        if is_draft and own and 4 * sum(_calls(train) in named for train, _ in own) >= len(own):
            listing.findings.leave_out("unnamed sheets that repeat trains of named ones, as drafts do", sheet.name)
            continue
        if sheet.rows and not own and len(sheets) > 1:
            listing.findings.leave_out("sheets with no timetable", sheet.name)
        for stops, block in groupby(own, key=itemgetter(1)):
            listing.lines.append([ListedStation(stop.name, stop.place, stop.km) for stop in stops])
            trains += (train for train, _ in block)
        for key, page in _pages(own).items():
            pages[key] += page
    for page in pages.values():
        _shift(page, night_shifts([train.journey.start for train in page]), "after midnight", listing)
    for train in trains if stations else ():
        train.passed = []  # a network knows the way, and such signs often run down past a branch too
    listing.trains = listed_trains(
        trains, operator, listing, partial(value_reader, sheets=sheets, dialect=dialect, period=period)
    )


def _sheet_trains(
    sheet: Sheet, listing: Listing, dialect: Dialect, stations: StationNames | None, dates: DateReader
) -> Iterator[tuple[PageTrain, list[Stop]]]:
    grid, days = grid_of(sheet, stations, listing.findings), days_in_title(sheet.name)
    blocks = oriented_blocks(grid, dialect.stations, stations, listing.findings)
    _report_strays(blocks[0].grid if blocks else grid, blocks, listing)
    listing.is_matrix |= bool(blocks)
    spans = blocks[0].grid.spans() if blocks else {}
    calendar = Calendar(sheet, dates)
    read: list[tuple[list[PageTrain | Sentence], list[Stop]]] = []
    for block in blocks:
        refuse_look_alikes(block)
        reader = BlockReader(block, spans, listing, calendar)
        items, days = list(reader.read(days)), reader.title_days
        read.append((items, reader.body.stops))
        for label, place in reader.field_labels():
            if sign := currency_in_heading(label):
                listing.currencies.setdefault(sign, place)
    trains = [(item, stops) for items, stops in read for item in items if isinstance(item, PageTrain)]
    for page in _pages(trains).values() if grid.twelve_hours else ():
        _shift(page, afternoon_shifts(train.journey for train in page), "after noon", listing)
        if lost := next((train for train in page if train.journey.start > DAY + 5 * HOUR), None):
            listing.fault("the page's order does not tell morning from afternoon here; add AM and PM", lost.place)
    for items, stops in read:
        yield from ((train, stops) for train in written_out(items, listing, grid.twelve_hours))


def _pages(trains: list[tuple[PageTrain, list[Stop]]]) -> dict[Hashable, list[PageTrain]]:
    """The trains that follow each other, over any number of blocks: of one line, direction and kind of day."""
    pages: dict[Hashable, list[PageTrain]] = defaultdict(list)
    for stops, block in groupby(trains, key=itemgetter(1)):
        line = "\n".join(plain(stop.name) for stop in stops)
        for train, _ in block:
            pages[line, train.journey.upward, repr(train.title_days)].append(train)
    return pages


def _report_strays(grid: Grid, blocks: list[Block], listing: Listing) -> None:
    taken: dict[int, set[int]] = defaultdict(set)
    for column, cells in (item for block in blocks for item in (block.side | block.columns).items()):
        taken[column].update(cells)
    for row, cells in grid.rows.items() if blocks else ():
        for column in (column for column, entry in cells.items() if entry.times and row not in taken[column]):
            listing.doubt(
                "times outside any timetable", "this time has no station or no train", grid.place(row, column)
            )


def _shift(trains: list[PageTrain], shifts: Iterable[int], when: str, listing: Listing) -> None:
    for train, seconds in zip(trains, shifts, strict=True):
        if seconds:
            train.journey = train.journey.later(seconds)
            listing.findings.guess(f"from their place on the page that trains start {when}", train.place)


def _calls(train: PageTrain) -> Hashable:
    return tuple((call.stop.name, call.departure) for call in train.journey.calls)
