"""The trains of a file's sheets, as a listing."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import partial
from itertools import combinations, groupby
from operator import attrgetter

from app.formats import limits
from app.formats.matrix.accounts import Accounts
from app.formats.matrix.entries import HOUR
from app.formats.matrix.fields import listed_trains
from app.formats.matrix.grid import grid_of
from app.formats.matrix.journeys import afternoon_shifts, night_shifts
from app.formats.matrix.look_alikes import refuse_look_alikes
from app.formats.matrix.meanings import Meanings
from app.formats.matrix.orientation import oriented_blocks
from app.formats.matrix.page_titles import Titles
from app.formats.matrix.repeating import written_out
from app.formats.matrix.trains import BlockReader, PageTrain, Sentence
from app.formats.station_names import StationNames, plain
from app.formats.tables.cells import Sheet
from app.formats.tables.currencies import currency_in_heading
from app.formats.tables.dates import DateReader, order_shown_by
from app.formats.tables.languages import Languages
from app.formats.tables.listings import ListedStation, Listing
from app.formats.tables.records import Dialect, value_reader
from app.formats.tables.running_days import narrowed
from app.formats.tables.titles import LONGEST_TITLE
from app.timetabling import Fault, InvalidInput, Period
from app.timetabling.model.fields import DAY

_MOST_RIVALS = 60  # blocks of one page that are held against each other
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
    cells = dict.fromkeys(cell for sheet in sheets for row in sheet.rows for cell in row.cells)
    texts = [
        cell[:LONGEST_TITLE] for cell in cells if isinstance(cell, str) and not cell[-5:].replace(":", "").isdecimal()
    ]
    languages = Languages(texts, all_known=listing.is_dated)
    dates = DateReader(
        dialect.dates or order_shown_by(cell for cell in cells if isinstance(cell, str)), period, languages
    )
    found = {sheet: _sheet_trains(sheet, listing, dialect, stations, dates) for sheet in sheets}
    named = {_calls(train) for sheet in sheets if not _UNNAMED_SHEET.fullmatch(sheet.name) for train in found[sheet][0]}
    trains: list[PageTrain] = []
    for sheet, (own, faults) in found.items():
        is_draft = _UNNAMED_SHEET.fullmatch(sheet.name) and not dialect.sheets
        if is_draft and own and 4 * sum(_calls(train) in named for train in own) >= len(own):
            listing.findings.leave_out("unnamed sheets that repeat trains of named ones, as drafts do", sheet.name)
            sheet.read_as.clear()
            continue
        if sheet.rows and not own and len(sheets) > 1:
            listing.findings.leave_out("sheets with no timetable", sheet.name)
        listing.faults += faults
        for block, _ in groupby(own, key=attrgetter("block")):
            listing.lines.append([ListedStation(stop.name, stop.place, stop.km) for stop in block.body.stops])
        trains += own
    for page in _pages(trains):
        _ask_about_rivals(page)
        _shift(page, night_shifts([train.journey.start for train in page]), "after midnight", listing)
    for train in trains if stations else ():
        train.remarks.passed = []  # a network knows the way, and such signs often run down past a branch too
    reader_of = partial(value_reader, sheets=sheets, dialect=dialect, period=period, languages=languages)
    listing.trains = listed_trains(trains, operator, listing, reader_of)


def _sheet_trains(
    sheet: Sheet, listing: Listing, dialect: Dialect, stations: StationNames | None, dates: DateReader
) -> tuple[list[PageTrain], list[Fault]]:
    """With its faults, which count only if it is no draft."""
    grid = grid_of(sheet, stations, dialect.answers, listing.findings)
    if not (blocks := oriented_blocks(grid, dialect.stations, stations, listing.findings)):
        return [], []
    grid, listing.is_matrix = blocks[0].grid, True
    spans, meanings = grid.spans(), Meanings(grid.legend, dialect.answers, dates)
    accounts = Accounts(grid, meanings, listing)
    titles = Titles(accounts)
    read: list[list[PageTrain | Sentence]] = []
    for block in blocks:
        refuse_look_alikes(block)
        reader = BlockReader(block, spans, accounts, titles)
        read.append(list(reader.read()))
        for label, place in reader.field_labels():
            if sign := currency_in_heading(label):
                listing.currencies.setdefault(sign, place)
    trains = [item for items in read for item in items if isinstance(item, PageTrain)]
    if len({repr(train.remarks.title_days) for train in trains}) == 1 and (
        days := titles.at_foot(blocks[-1].timed[-1])
    ):
        for train in trains:
            train.remarks.title_days = narrowed(train.remarks.title_days or {}, days)
    accounts.settle()
    for page in _pages(trains) if grid.twelve_hours else ():
        _shift(page, afternoon_shifts(train.journey for train in page), "after noon", listing)
        if lost := next((train for train in page if train.journey.start > DAY + 5 * HOUR), None):
            listing.fault("the page's order does not tell morning from afternoon here; add AM and PM", lost.place)
    trains = [train for items in read for train in written_out(items, listing, grid.twelve_hours)]
    faults, listing.faults = listing.faults, []
    return trains, faults


def _pages(trains: list[PageTrain]) -> Iterable[list[PageTrain]]:
    """The trains that follow each other, over any number of blocks: of one line, direction and kind of day."""
    pages: dict[Hashable, list[PageTrain]] = defaultdict(list)
    for block, own in groupby(trains, key=attrgetter("block")):
        line = "\n".join(plain(stop.name) for stop in block.body.stops)
        for train in own:
            days = train.remarks.title_days or {}  # a first date alone need not be on every page
            pages[line, train.journey.upward, repr(days.get("weekdays")), days.get("until")].append(train)
    return pages.values()


def _ask_about_rivals(page: list[PageTrain]) -> None:
    """Blocks with other trains in the same hours are for different days, if anything in their titles says so."""
    blocks = [(block, list(own)) for block, own in groupby(page, key=attrgetter("block"))][:_MOST_RIVALS]
    for (one, its), (other, others) in combinations(blocks, 2):
        starts = [[train.journey.start for train in own] for own in (its, others)]
        overlaps = max(map(min, starts)) <= min(map(max, starts))
        if overlaps and not {*map(_calls, its)} >= {*map(_calls, others)}:
            one.ask_about_titles(other)
            other.ask_about_titles(one)


def _shift(trains: list[PageTrain], shifts: Iterable[int], when: str, listing: Listing) -> None:
    for train, seconds in zip(trains, shifts, strict=True):
        if seconds:
            train.journey = train.journey.later(seconds)
            listing.findings.guess(f"from their place on the page that trains start {when}", train.place)


def _calls(train: PageTrain) -> Hashable:
    return tuple((call.stop.name, call.departure) for call in train.journey.calls)
