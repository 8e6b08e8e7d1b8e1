"""Trains as a table lists them, whatever its layout, with the place of each value."""

from collections.abc import Iterator, Set
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from app.formats.tables.bid_columns import column_of, train_fields
from app.formats.tables.cells import Sheet
from app.timetabling import Fault, InvalidInput, limits

_PLACES_IN_A_NOTE = 5


@dataclass(slots=True)
class ListedTrain:
    id: str
    operator: str
    place: str
    values: dict[str, Any] = field(default_factory=dict)  # by column
    value_places: dict[str, str] = field(default_factory=dict)
    calls: list[dict[str, Any]] = field(default_factory=list)  # documents, with the stations as typed
    call_places: list[str] = field(default_factory=list)
    call_numbers: list[int] = field(default_factory=list)  # as they were written, once passes are filled in
    is_named: bool = True  # by the table
    avoided: Set[str] = frozenset()  # stations on a line that it does not take

    def document(self) -> dict[str, Any]:
        return {"id": self.id, "operator": self.operator, **train_fields(self.values), "calls": self.calls}


class ListedStation(NamedTuple):
    name: str
    place: str
    km: float | None


@dataclass
class Findings:
    """What was guessed and what was left out, as the places where each thing happened."""

    guessed: dict[str, list[str]] = field(default_factory=dict)
    left_out: dict[str, list[str]] = field(default_factory=dict)

    def guess(self, what: str, place: str) -> None:
        self.guessed.setdefault(what, []).append(place)

    def leave_out(self, what: str, place: str) -> None:
        self.left_out.setdefault(what, []).append(place)

    def notes(self) -> list[str]:
        return [
            f"{heading} {what}: {len(places):,} ({'; '.join(places[:_PLACES_IN_A_NOTE])}"
            f"{'; ...' * (len(places) > _PLACES_IN_A_NOTE)})."
            for heading, found in (("Left out", self.left_out), ("Guessed", self.guessed))
            for what, places in found.items()
        ]


@dataclass
class Listing:
    trains: list[ListedTrain] = field(default_factory=list)
    is_matrix: bool = False
    is_dated: bool = False  # read for a date or a period, so that running days matter
    is_strict: bool = False  # it binds, so no time is mended
    sheets: list[Sheet] = field(default_factory=list)
    lines: list[list[ListedStation]] = field(default_factory=list)  # a matrix's stations, block by block
    currencies: dict[str, str] = field(default_factory=dict)  # each sign seen on an amount, with its first place
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)
    _room_taken: tuple[int, int] = (0, 0)

    def add(self, train: ListedTrain) -> ListedTrain:
        self.make_room(1, 0)
        self.trains.append(train)
        return train

    def make_room(self, trains: int, calls: int) -> None:
        self._room_taken = trains, calls = self._room_taken[0] + trains, self._room_taken[1] + calls
        if trains > limits.MAX_TRAINS:
            raise InvalidInput(f"the table holds more than the limit of {limits.MAX_TRAINS:,} trains")
        if calls > limits.MAX_CALLS:
            raise InvalidInput(f"the table holds more than the limit of {limits.MAX_CALLS:,} calls")

    def fault(self, message: str, place: str | None, column: str | None = None) -> None:
        self.faults.append(Fault(message, place=place, field=column))
        if len(self.faults) >= limits.MAX_FAULTS:
            raise InvalidInput(self.faults)


@contextmanager
def locating_faults(trains: list[ListedTrain]) -> Iterator[None]:
    """Give each fault of a train its place and column."""
    try:
        yield
    except InvalidInput as error:
        by_key: dict[tuple[str | None, str | None], ListedTrain] = {
            (operator, train.id): train for train in trains for operator in (train.operator, None)
        }
        raise InvalidInput(
            _located(fault, by_key.get((fault.operator, fault.train)) or by_key.get((None, fault.train)))
            for fault in error.faults
        ) from None


def _located(fault: Fault, train: ListedTrain | None) -> Fault:
    if train is None:
        return fault
    column = column_of(fault.field)
    if fault.field == "calls" and len(train.calls) < 2:
        fault = replace(fault, message="a train needs two or more rows, one for each call")
    if fault.call and fault.call <= len(train.call_places):
        written = train.call_numbers[fault.call - 1] if train.call_numbers else fault.call
        return replace(fault, place=train.call_places[fault.call - 1], call=written, field=column)
    return replace(fault, place=train.value_places.get(column or "", train.place), field=column)
