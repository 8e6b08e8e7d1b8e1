"""Trains as a table with a row for each call."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from app.formats.limits import MAX_HEADINGS
from app.formats.station_names import folded
from app.formats.tables.answers import Answers
from app.formats.tables.bid_columns import CALL_FIELDS, COLUMNS, CONNECTION_FIELDS, DAY_COLUMNS, WRITTEN, train_values
from app.formats.tables.cells import Sheet
from app.formats.tables.dates import DateReader
from app.formats.tables.listings import ListedTrain, Listing
from app.formats.tables.records import ROWS_TO_SEARCH, Record, Table
from app.formats.tables.running_days import narrowed
from app.formats.tables.titles import days_in_title
from app.formats.tables.writing import Clock, Page, Value
from app.timetabling import Fault, InvalidInput
from app.timetabling.model.fields import quoted
from app.timetabling.model.trains import TIME_LIMITS

REQUIRED = ("operator", "train", "station", "arrival", "departure", "fee")
_PLAIN = frozenset(("station", "arrival", "departure", "stop"))


def lists_calls(sheets: Iterable[Sheet]) -> bool:
    """Whether some row is the heading of such a table. A matrix has `arr` and `dep` many times or not at all."""
    for row in (row for sheet in sheets for row in sheet.rows[:ROWS_TO_SEARCH]):
        names = [column.name for cell in row.cells[:100] if (column := COLUMNS.find(cell))]
        timed = names.count("arrival") + names.count("departure")
        is_bid = not {"train", "fee", "operator"}.isdisjoint(names) and len(set(names)) >= 3
        has_time = any(str(cell).lower() == "time" for cell in row.cells[:100])
        if (is_bid and timed in (1, 2)) or ({"station", "train"} <= set(names) and (is_bid or has_time)):
            return True
    return False


def list_calls(table: Table, listing: Listing, operator: str | None, optional: Collection[str]) -> None:
    """A row with no train continues the one above; a row with no operator is of the only one that it can be."""
    for place, present in table.headings:
        if missing := [name for name in REQUIRED if name not in present and name not in optional]:
            raise InvalidInput(Fault("this column is missing", place=place, field=name) for name in missing)
    if not table.records:
        raise InvalidInput("the table has headings but no trains")
    listing.notes += table.notes
    listing.faults, listing.currencies = table.faults, table.currencies
    spelling = operator_spellings((record.values.get("operator") for record in table.records), operator)
    named = set(spelling.values())
    only_operator = operator or (named.pop() if len(named) == 1 else None)
    trains: dict[tuple[str, str], ListedTrain] = {}
    owners: dict[str | None, str] = {}  # by train, the last named
    above: str | None = None
    for record in table.records:
        name = above = record.values.pop("train", None) or above
        owner = spelling.get(record.values.pop("operator", None)) or owners.get(name) or only_operator
        if name is None or owner is None:
            listing.fault("is missing", record.place, "train" if name is None else "operator")
            continue
        owners[name] = owner
        if (train := trains.get((owner, name))) is None:
            train = trains[owner, name] = listing.add(ListedTrain(name, owner, record.place))
        _add_row(train, record, listing)


def date_by_titles(listing: Listing, dates: DateReader, answers: Answers) -> None:
    """Rows of calls that give no days have those that the title above them names, if it names any."""
    if not listing.is_dated or any(DAY_COLUMNS.intersection(train.values) for train in listing.trains):
        return
    for sheet in (sheet for sheet in listing.sheets if len(sheet.layouts) == 1):
        own = [train for train in listing.trains if train.place.startswith(sheet.place(0)[:-1])]
        for row in (row for row in sheet.rows[:ROWS_TO_SEARCH] if row.number < sheet.layouts[0][0]):
            for column, cell in enumerate(row.cells[:MAX_HEADINGS]):
                with suppress(ValueError):
                    if days := days_in_title(str(answers.meant_by(cell)), dates):
                        listing.findings.guess("running days from titles", sheet.cell_place(row.number, column))
                        sheet.account(row.number, column, "days")
                        for train in own:
                            train.values["days"] = narrowed(train.values.get("days", {}), days)


def operator_spellings(names: Iterable[str | None], operator: str | None) -> dict[str | None, str]:
    """Names that differ only in letter case or spacing are the first of them, or `operator`."""
    first = {folded(operator): operator} if operator else {}
    return {name: first.setdefault(folded(name), name) for name in dict.fromkeys(names) if name}


def _add_row(train: ListedTrain, record: Record, listing: Listing) -> None:
    call = record.values if record.values.keys() <= _PLAIN else _take_own_values(train, record, listing)
    last = train.calls[-1] if train.calls else None
    if last is not None and call.get("station", last.get("station")) == last.get("station") and _goes_on(last, call):
        last |= (
            call | {"connections": last.get("connections", []) + call["connections"]} if "connections" in call else call
        )
    elif call:
        if last is not None and call.get("stop") is False and "departure" in call:  # one time is enough for a pass
            call.setdefault("arrival", call["departure"])
        if last is not None and last.get("stop") is False and "arrival" in last:
            last.setdefault("departure", last["arrival"])
        train.calls.append(call)
        train.call_places.append(record.place)


def _goes_on(last: dict[str, Any], call: dict[str, Any]) -> bool:
    """A call may take a further row for its departure, or for each further connection."""
    agrees = all(last.get(name, value) == value for name, value in call.items() if name != "connections")
    return agrees and ("connections" in call or ("station" in call and "departure" in call.keys() - last.keys()))


def _take_own_values(train: ListedTrain, record: Record, listing: Listing) -> dict[str, Any]:
    """Keeps those of the train, and gives those of the call."""
    values = record.values
    hold = values.get("max_hold_minutes")
    if train.calls and hold is not None and hold != train.values.get("max_hold_minutes"):
        values.setdefault("call_max_hold_minutes", values.pop("max_hold_minutes"))
    call = {field: values.pop(name) for name, field in CALL_FIELDS.items() if name in values}
    if connection := {field: values.pop(name) for name, field in CONNECTION_FIELDS.items() if name in values}:
        call["connections"] = [connection]
    for name, value in values.items():
        first = train.values.setdefault(name, value)
        place = train.value_places.setdefault(name, record.place)
        if first != value and first is not None and value is not None:
            shown = (
                "differs from that"
                if isinstance(value, dict | list)
                else f"is {quoted(value)} here but {quoted(first)}"
            )
            listing.fault(f"{shown} in {place}, for the same train", record.place, name)
    return call


def calls_page(trains: Iterable[Mapping[str, Any]], also: Sequence[str] = ()) -> Page:
    """`trains` are documents. An optional column is written only if some train uses it, or `also` names it."""
    rows = [row for train in trains for row in _rows(train)]
    used = {name for row in rows for name in row}
    return Page("Bid", [name for name in WRITTEN if name in (*REQUIRED, *also) or name in used], rows)


def _rows(train: Mapping[str, Any]) -> Iterator[dict[str, Value]]:
    own = train_values(train)
    names: dict[str, Value] = {"operator": train.get("operator"), "train": train["id"]}
    for call in train["calls"]:
        row = {name: value for name, field in CALL_FIELDS.items() if (value := call.get(field, True)) is not True}
        row |= {name: Clock(row[name]) for name in ("arrival", "departure", *TIME_LIMITS) if row.get(name)}
        for link in call.get("connections") or [{}]:
            row |= {name: link.get(field) for name, field in CONNECTION_FIELDS.items()} if link else {}
            yield {name: value for name, value in (names | own | row).items() if value is not None}
            own, row = {}, {"station": call["station"]}
