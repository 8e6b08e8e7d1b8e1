"""What changed from one result of a round to another."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, Self

from pydantic import Field

from app.timetabling.model.days import Period, RunningDays, day_mask
from app.timetabling.model.directions import Action
from app.timetabling.model.fields import Amount, Document, Number, from_cents, to_cents
from app.timetabling.model.result import Result, TrainCounts, TrainResult, by_train
from app.timetabling.model.trains import Train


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
    bid_id: str = Field(description="The train that it is a variant of, or its own id.")
    days: RunningDays | None = Field(description="In a period: those of its days that changed so.")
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
    trains_scheduled: Change = Field(description="Each variant counts.")
    trains_running: Change = Field(description="A train counts once, if it runs on any day.")
    exact: bool = Field(description="Whether both are proven optimal. If not, part of a change may be the search's.")
    operators: list[OperatorChange]
    trains: list[TrainChange] = Field(description="Those whose path changed, the directed ones first.")


class DatedAnswers:
    """A result's answers, found by train and day: closures and directions may since have given an id to other days."""

    def __init__(self, result: Result, period: Period | None) -> None:
        self._period = period
        self._variants = {
            key: [(answer, day_mask(answer.days, period)) for answer in variants]
            for key, variants in by_train(result.trains).items()
        }

    def sharing_days(self, train: Train | TrainResult) -> list[tuple[TrainResult, int]]:
        """The variants of the same train that have some of this one's days, with those days."""
        days, variants = day_mask(train.days, self._period), self._variants.get((train.operator, train.bid_id), ())
        return [(answer, days & own) for answer, own in variants if days & own]


def compare(before: Result, after: Result, period: Period | None = None) -> Comparison:
    changed = _changed_trains(before, after, period)
    old, new = _by_operator(before), _by_operator(after)
    bids = {name: (old.get(name, []), new.get(name, [])) for name in sorted(old | new)}
    return Comparison(
        objective=Change.of(before.objective or 0, after.objective or 0),
        total_value=MoneyChange.of("value", before.trains, after.trains),
        revenue=MoneyChange.of("charge", before.trains, after.trains),
        trains_scheduled=Change.of(*(sum(train.scheduled for train in one.trains) for one in (before, after))),
        trains_running=Change.of(*(TrainCounts.of(one.trains).scheduled for one in (before, after))),
        exact=before.optimal and after.optimal,
        operators=[
            OperatorChange(operator=name, value=MoneyChange.of("value", *both), charge=MoneyChange.of("charge", *both))
            for name, both in bids.items()
        ],
        trains=sorted(changed, key=lambda train: (not train.directed, train.operator, train.id)),
    )


def _by_operator(result: Result) -> dict[str, list[TrainResult]]:
    found: dict[str, list[TrainResult]] = {}
    for train in result.trains:
        found.setdefault(train.operator, []).append(train)
    return found


def _changed_trains(before: Result, after: Result, period: Period | None) -> Iterator[TrainChange]:
    for was, now, days in _pairs(before, after, period):
        if was.scheduled != now.scheduled or (now.scheduled and was.calls != now.calls):
            yield TrainChange(
                operator=now.operator,
                id=now.id,
                bid_id=now.bid_id,
                days=period and RunningDays.of_mask(days, period),
                change="dropped" if not now.scheduled else "moved" if was.scheduled else "added",
                directed=now.directed,
                shift_before=was.shift_minutes,
                shift_after=now.shift_minutes,
                value_change=_share(now.value, now, days) - _share(was.value, was, days),
                charge_change=_share(now.charge, now, days) - _share(was.charge, was, days),
            )


def _pairs(before: Result, after: Result, period: Period | None) -> Iterator[tuple[TrainResult, TrainResult, int]]:
    """The answers for the same train on the same days. One that a result lacks counts as rejected there."""

    def absent(train: TrainResult) -> TrainResult:
        return TrainResult(operator=train.operator, id=train.id, days=train.days, scheduled=False)

    old, new = DatedAnswers(before, period), DatedAnswers(after, period)
    for now in after.trains:
        for was, days in old.sharing_days(now) or [(absent(now), day_mask(now.days, period))]:
            yield was, now, days
    yield from ((was, absent(was), day_mask(was.days, period)) for was in before.trains if not new.sharing_days(was))


def _share(amount: Decimal | None, train: TrainResult, days: int) -> Decimal:
    """What of an amount for all the train's days falls on these."""
    return from_cents(to_cents(amount or Decimal(0)) * days.bit_count() // (train.day_count or days.bit_count()))
