"""A page's trains with the values of their headings, as any table lists them."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from typing import Any

from app.formats.matrix.entries import Entry
from app.formats.matrix.trains import PageTrain
from app.formats.tables.bid_columns import COLUMNS
from app.formats.tables.calls import operator_spellings
from app.formats.tables.cells import Cell
from app.formats.tables.columns import Column
from app.formats.tables.listings import ListedTrain, Listing
from app.formats.tables.running_days import Days, narrowed
from app.formats.tables.values import ValueReader
from app.timetabling.model.fields import format_clock, quoted


def listed_trains(
    trains: list[PageTrain],
    operator: str,
    listing: Listing,
    reader_of: Callable[[dict[Column, set[Cell]]], ValueReader],
) -> list[ListedTrain]:
    cells: dict[Column, set[Cell]] = defaultdict(set)
    for name, (entry, _) in (item for train in trains for item in train.remarks.fields.items()):
        cells[COLUMNS.by_name[name]].add(entry.cell)
    reader = reader_of(cells)
    listed = [_listed(train, reader, listing) for train in trains]
    spelling = operator_spellings((train.operator for train in listed), operator)
    return [replace(train, operator=spelling.get(train.operator, operator)) for train in listed]


def _listed(train: PageTrain, reader: ValueReader, listing: Listing) -> ListedTrain:
    calls = train.journey.calls
    name = train.name or f"{calls[0].stop.name[:60]} {format_clock(train.journey.start)}"
    listed = ListedTrain(name, "", train.place, is_named=bool(train.name))
    if not train.name:
        listing.findings.guess("names for trains with no number, from their start", train.place)
    grid = train.block.grid
    for column, (entry, cell) in train.remarks.fields.items():
        if (value := _value(COLUMNS.by_name[column], entry, cell, train, reader, listing)) is not None:
            listed.values[column], listed.value_places[column] = value, grid.place(*cell)
    listed.operator = listed.values.pop("operator", "")
    if days := reduce(
        narrowed, filter(None, (train.remarks.title_days, train.remarks.days, listed.values.get("days"))), Days()
    ):
        listed.values["days"] = days
    listed.avoided = {stop.name for stop in train.remarks.avoided}
    timed = {call.stop: call for call in calls}
    ends = sorted((calls[0].stop.index, calls[-1].stop.index))
    stops = {*timed, *(stop for stop in train.remarks.passed if ends[0] < stop.index < ends[1])}
    for stop in sorted(stops, key=lambda stop: stop.index, reverse=train.journey.upward):
        call = timed.get(stop)
        times = {"arrival": call.arrival, "departure": call.departure} if call else {}
        listed.calls.append({"station": stop.name, **times, "stop": bool(call and not call.passes)})
        listed.call_places.append(grid.place(*call.cell) if call else stop.place)
    listed.calls[0]["stop"] = listed.calls[-1]["stop"] = True
    return listed


def _value(
    column: Column, entry: Entry, cell: tuple[int, int], train: PageTrain, reader: ValueReader, listing: Listing
) -> Any:
    place = train.block.grid.place(*cell)
    try:
        value, currency = reader.read(column, entry.cell)
    except ValueError as error:
        if column.kind in ("days", "date", "dates") and not listing.is_dated:
            listing.findings.leave_out("running days that were not understood", f"{place} {quoted(entry.text, 30)}")
        else:
            advice = f". Or say what it means, as in `mark` {quoted(f'{entry.text}=Mon-Fri', 500)}"
            train.block.grid.account(*cell, "unexplained")
            listing.fault(str(error) + advice * (column.kind == "days"), place, column.name)
        return None
    if currency:
        listing.currencies.setdefault(currency, place)
    return value
