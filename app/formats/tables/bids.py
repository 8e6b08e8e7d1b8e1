"""A bid as a table with a row for each call."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from typing import Any

from app.formats.station_names import StationNames, folded
from app.formats.tables.columns import Column, Columns
from app.formats.tables.records import Dialect, Record, Table, read_table
from app.formats.tables.writing import Clock, Page, TableFormat, Value, write_table
from app.timetabling import Fault, InvalidInput, Network, limits, parse_problem
from app.timetabling.model.fields import quoted

COLUMNS = Columns(
    Column("operator", "id"),
    Column("train", "id", ("id", "train_id", "train_number", "train_no")),
    Column("station", "id", ("station_id", "station_name")),
    Column("arrival", "time", ("arrival_time", "arr", "arrive", "arrives")),
    Column("departure", "time", ("departure_time", "dep", "depart", "departs")),
    Column("fee", "money"),
    Column("service", "label"),
    Column("max_shift_minutes", "minutes"),
    Column("shift_penalty_per_minute", "rate"),
    Column("max_extra_minutes", "minutes"),
    Column("extra_penalty_per_minute", "rate"),
    Column("passengers", "count"),
    Column("package", "label"),
    Column("one_of", "label"),
    Column("after", "label", ("after.train",)),
    Column("turnaround_minutes", "minutes", ("after.turnaround_minutes",)),
    Column("every_minutes", "minutes", ("repeat.every_minutes",)),
    Column("until", "time", ("repeat.until",)),
    Column("stop", "flag"),
    Column("max_deviation_minutes", "minutes"),
)
REQUIRED = ("operator", "train", "station", "arrival", "departure", "fee")
_CALL_FIELDS = ("station", "arrival", "departure", "stop", "max_deviation_minutes")
_NESTED = {
    "after": ("after", "train"),
    "turnaround_minutes": ("after", "turnaround_minutes"),
    "every_minutes": ("repeat", "every_minutes"),
    "until": ("repeat", "until"),
}
_COLUMN_OF_FIELD = {"id": "train", "calls": "station", **{".".join(path): name for name, path in _NESTED.items()}}
_CURRENCY_OF_SIGN = {"€": "EUR", "£": "GBP", "US$": "USD"}


@dataclass
class _TrainRows:
    first_place: str
    fields: dict[str, Any] = field(default_factory=dict)  # by column
    field_places: dict[str, str] = field(default_factory=dict)
    calls: list[dict[str, Any]] = field(default_factory=list)
    call_places: list[str] = field(default_factory=list)


@dataclass
class BidFile:
    """Trains as plain data, still to be checked by `parse_bid` or `parse_problem` inside `locating_faults`."""

    trains: Any
    notes: list[str] = field(default_factory=list)
    _rows: dict[tuple[str | None, str | None], _TrainRows] = field(default_factory=dict)

    @contextmanager
    def locating_faults(self) -> Iterator[None]:
        """Give each fault of a train its row and column."""
        try:
            yield
        except InvalidInput as error:
            self._rows |= {(None, train): rows for (_, train), rows in self._rows.items()}  # not all name an operator
            raise InvalidInput(map(self._located, error.faults)) from None

    def _located(self, fault: Fault) -> Fault:
        rows = self._rows.get((fault.operator, fault.train)) or self._rows.get((None, fault.train))
        if rows is None:
            return fault
        column = _COLUMN_OF_FIELD.get(fault.field or "", fault.field)
        if fault.field == "calls" and len(rows.calls) < 2:
            fault = replace(fault, message="a train needs two or more rows, one for each call")
        place = (
            rows.call_places[fault.call - 1] if fault.call else rows.field_places.get(column or "", rows.first_place)
        )
        return replace(fault, place=place, field=column)


def read_bid_table(
    data: bytes, network: Network, operator: str | None, dialect: Dialect, currency: str | None = None
) -> BidFile:
    """`operator` owns the trains that name none. A sign on an amount must agree with `currency`."""
    stations = StationNames((station.id, station.name) for station in network.stations)
    table = read_table(data, COLUMNS, dialect, [*stations.labels(), operator or ""])
    for place, present in table.headings:
        if missing := [name for name in REQUIRED if name not in present and not (name == "operator" and operator)]:
            raise InvalidInput(Fault("this column is missing", place=place, field=name) for name in missing)
    if not table.records:
        raise InvalidInput("the table has headings but no trains")
    _check_currencies(table, currency)
    trains = _grouped(table, operator, stations)
    bid = BidFile([_document(key, rows) for key, rows in trains.items()], table.notes, dict(trains.items()))
    if table.faults:
        raise InvalidInput(_with_faults_of_trains(table.faults, bid, network))
    return bid


def _check_currencies(table: Table, currency: str | None) -> None:
    for sign, place in table.currencies.items():
        code = _CURRENCY_OF_SIGN.get(sign, sign)
        currency = currency or code
        if code != currency and (_is_code(code) == _is_code(currency) or "EUR" in (code, currency)):
            table.fault(f"this amount is in {sign}, but the bid is in {currency}; amounts are not converted", place)


def _is_code(sign: str) -> bool:
    return len(sign) == 3 and sign.isalpha() and sign.isupper()


def _grouped(table: Table, operator: str | None, stations: StationNames) -> dict[tuple[str, str], _TrainRows]:
    """A row with no train continues the one above; a row with no operator is of the only one that it can be."""
    spellings = {folded(operator): operator} if operator else {}
    for record in table.records:
        if name := record.values.get("operator"):
            record.values["operator"] = spellings.setdefault(folded(name), name)
    only_operator = operator or (next(iter(spellings.values())) if len(spellings) == 1 else None)
    trains: dict[tuple[str, str], _TrainRows] = {}
    owners: dict[str | None, str] = {}  # by train, the last named
    above: str | None = None
    for record in table.records:
        name = above = record.values.pop("train", None) or above
        owner = record.values.pop("operator", None) or owners.get(name) or only_operator
        if name is None or owner is None:
            table.fault("is missing", record.place, "train" if name is None else "operator")
            continue
        owners[name] = owner
        _add_row(trains.setdefault((owner, name), _TrainRows(record.place)), record, stations, table)
        if len(trains) > limits.MAX_TRAINS:
            raise InvalidInput(f"the table holds more than the limit of {limits.MAX_TRAINS:,} trains")
    return trains


def _add_row(train: _TrainRows, record: Record, stations: StationNames, table: Table) -> None:
    call = {name: record.values.pop(name) for name in _CALL_FIELDS if name in record.values}
    if call.get("station"):
        try:
            call["station"] = stations.find(call["station"])
        except ValueError as error:
            table.fault(str(error), record.place, "station")
    if call.get("stop") is False and train.calls and (passing := call.get("departure") or call.get("arrival")):
        call = {"arrival": passing, "departure": passing, **call} if "arrival" not in call else call
    if call:
        if train.calls and train.calls[-1].get("stop") is False and "arrival" in train.calls[-1]:
            train.calls[-1].setdefault("departure", train.calls[-1]["arrival"])  # one time is enough for a pass
        train.calls.append(call)
        train.call_places.append(record.place)
    for name, value in record.values.items():
        first = train.fields.setdefault(name, value)
        place = train.field_places.setdefault(name, record.place)
        if None not in (first, value) and first != value:
            table.fault(
                f"is {quoted(value)} here but {quoted(first)} in {place}, for the same train", record.place, name
            )


def _document(key: tuple[str, str], rows: _TrainRows) -> dict[str, Any]:
    train: dict[str, Any] = {"id": key[1], "operator": key[0]}
    for name, value in rows.fields.items():
        if name in _NESTED:
            train.setdefault(_NESTED[name][0], {})[_NESTED[name][1]] = value
        else:
            train[name] = value
    return {**train, "calls": rows.calls}


def _with_faults_of_trains(faults: list[Fault], bid: BidFile, network: Network) -> list[Fault]:
    """The cells' faults and those of the trains that they make, so that one refusal lists them all."""
    by_cell = {(fault.place, fault.field): fault for fault in faults}
    try:
        with bid.locating_faults():
            parse_problem({"network": network, "trains": bid.trains})
    except InvalidInput as error:
        for fault in error.faults:
            cell = by_cell.get((fault.place, fault.field))
            by_cell[fault.place, fault.field] = replace(fault, message=cell.message) if cell else fault
    return sorted(by_cell.values(), key=row_order)[: limits.MAX_FAULTS]


def row_order(fault: Fault) -> tuple[str, int]:
    sheet, _, number = (fault.place or "").rpartition(" ")
    with suppress(ValueError):
        return sheet, int(number)
    return "", 0


def write_bid_table(trains: Iterable[Mapping[str, Any]], file_format: TableFormat, also: Sequence[str] = ()) -> bytes:
    """`trains` are documents. An optional column is written only if some train uses it, or `also` names it."""
    rows: list[dict[str, Value]] = []
    for train in trains:
        own = {name: train.get(name) for name in COLUMNS.by_name if name not in _NESTED}
        own = {name: value for name, value in own.items() if value or (value == 0 and name in ("fee", "passengers"))}
        own |= {name: (train.get(outer) or {}).get(inner) for name, (outer, inner) in _NESTED.items()}
        for number, call in enumerate(train["calls"]):
            row = {**(own if number == 0 else {}), "operator": train.get("operator"), "train": train["id"], **call}
            row["stop"] = None if call.get("stop", True) else False
            rows.append(row | {name: Clock(row[name]) for name in ("arrival", "departure", "until") if row.get(name)})
    used = {name for row in rows for name, value in row.items() if value is not None}
    return write_table(
        [Page("Bid", [c for c in COLUMNS.by_name if c in (*REQUIRED, *also) or c in used], rows)], file_format
    )
