"""Trains as a table lists them, whatever its layout, with the place of each value."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from app.formats.tables.bid_columns import column_of, train_fields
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

    def document(self) -> dict[str, Any]:
        return {"id": self.id, "operator": self.operator, **train_fields(self.values), "calls": self.calls}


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
    lines: list[list[str]] = field(default_factory=list)  # a matrix's stations, in the order of each block
    km: dict[str, float] = field(default_factory=dict)
    currencies: dict[str, str] = field(default_factory=dict)  # each sign seen on an amount, with its first place
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)

    def add(self, train: ListedTrain) -> ListedTrain:
        self.trains.append(train)
        if len(self.trains) > limits.MAX_TRAINS:
            raise InvalidInput(f"the table holds more than the limit of {limits.MAX_TRAINS:,} trains")
        return train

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
        return replace(fault, place=train.call_places[fault.call - 1], field=column)
    return replace(fault, place=train.value_places.get(column or "", train.place), field=column)
