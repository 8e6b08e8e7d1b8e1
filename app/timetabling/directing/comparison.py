"""What changed from one result of a round to another."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, Self

from pydantic import Field

from app.timetabling.model.directions import Action
from app.timetabling.model.fields import Amount, Document, Number
from app.timetabling.model.result import Result, TrainResult


class MoneyChange(Document):
    before: Amount
    after: Amount
    change: Amount

    @classmethod
    def of(cls, field: str, before: list[TrainResult], after: list[TrainResult]) -> Self:
        old, new = (sum((getattr(train, field) or 0 for train in some), Decimal(0)) for some in (before, after))
        return cls(before=old, after=new, change=new - old)


class Change(Document):
    before: Number
    after: Number
    change: Number

    @classmethod
    def of(cls, before: float, after: float) -> Self:
        return cls(before=before, after=after, change=float(Decimal(repr(after)) - Decimal(repr(before))))


class OperatorChange(Document):
    operator: str
    value: MoneyChange
    charge: MoneyChange


class TrainChange(Document):
    operator: str
    id: str
    change: Literal["added", "dropped", "moved"]
    directed: Action | None
    shift_before: Number | None
    shift_after: Number | None
    value_change: Amount
    charge_change: Amount


class Comparison(Document):
    objective: Change
    total_value: MoneyChange
    revenue: MoneyChange
    trains_scheduled: Change
    exact: bool = Field(description="Whether both are proven optimal. If not, part of a change may be the search's.")
    operators: list[OperatorChange]
    trains: list[TrainChange] = Field(description="Those whose path changed, the directed ones first.")


def compare(before: Result, after: Result) -> Comparison:
    old, new = _by_operator(before), _by_operator(after)
    bids = {name: (old.get(name, []), new.get(name, [])) for name in sorted(old | new)}
    return Comparison(
        objective=Change.of(before.objective or 0, after.objective or 0),
        total_value=MoneyChange.of("value", before.trains, after.trains),
        revenue=MoneyChange.of("charge", before.trains, after.trains),
        trains_scheduled=Change.of(*(sum(train.scheduled for train in one.trains) for one in (before, after))),
        exact=before.optimal and after.optimal,
        operators=[
            OperatorChange(operator=name, value=MoneyChange.of("value", *both), charge=MoneyChange.of("charge", *both))
            for name, both in bids.items()
        ],
        trains=sorted(_changed_trains(before, after), key=lambda train: (not train.directed, train.operator, train.id)),
    )


def _by_operator(result: Result) -> dict[str, list[TrainResult]]:
    found: dict[str, list[TrainResult]] = {}
    for train in result.trains:
        found.setdefault(train.operator, []).append(train)
    return found


def _changed_trains(before: Result, after: Result) -> Iterator[TrainChange]:
    old, new = ({train.key: train for train in result.trains} for result in (before, after))
    for key in old | new:
        absent = TrainResult(operator=key[0], id=key[1], scheduled=False)  # a closure may make or end a variant
        was, now = old.get(key, absent), new.get(key, absent)
        if was.scheduled != now.scheduled or (now.scheduled and was.calls != now.calls):
            yield TrainChange(
                operator=now.operator,
                id=now.id,
                change="dropped" if not now.scheduled else "moved" if was.scheduled else "added",
                directed=now.directed,
                shift_before=was.shift_minutes,
                shift_after=now.shift_minutes,
                value_change=(now.value or Decimal(0)) - (was.value or 0),
                charge_change=now.charge - was.charge,
            )
