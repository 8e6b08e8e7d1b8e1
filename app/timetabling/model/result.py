"""A cleared timetable with its charges."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from typing import Any, Self

from pydantic import ConfigDict, Field

from app.timetabling.model.days import RunningDays
from app.timetabling.model.directions import Action
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import Amount, Document, Name, Number, Seed
from app.timetabling.model.trains import GrantedCall, TrainKey, without_variant_suffix


class ResultPart(Document):
    """Other programs may write results with more fields."""

    model_config = ConfigDict(extra="ignore")


class ChargeItems(ResultPart):
    """How a charge comes about. The amounts add up to it, discounts being negative."""

    fee: Amount = Decimal(0)
    shift_discount: Amount = Decimal(0)
    extra_discount: Amount = Decimal(0)
    tariff: Amount = Decimal(0)
    scarcity_charge: Amount = Decimal(0)


class TrainResult(ResultPart):
    operator: Name
    id: Name
    scheduled: bool
    days: RunningDays | None = Field(None, description="In a period. The value and the charge are for all of them.")
    day_count: int | None = None
    shift_minutes: Number | None = None
    extra_minutes: Number | None = None
    value: Amount | None = None
    charge: Amount = Decimal(0)
    charge_items: ChargeItems | None = None
    charge_is_approximate: bool | None = None
    directed: Action | None = Field(None, description="What the problem's direction for it says, if it has one.")
    calls: list[GrantedCall] | None = None

    @property
    def key(self) -> TrainKey:
        return self.operator, self.id

    @property
    def bid_id(self) -> str:
        """The id of the train that was bid, if this is one of its variants; else its own."""
        return self.id if self.days is None else without_variant_suffix(self.id)


def by_train(answers: Iterable[TrainResult]) -> dict[TrainKey, list[TrainResult]]:
    """The variants of each train that was bid."""
    found = defaultdict(list)
    for answer in answers:
        found[answer.operator, answer.bid_id].append(answer)
    return dict(found)


class TrainCounts(Document):
    """Of the trains as they were bid, however many variants each has."""

    requested: int
    scheduled: int = Field(description="Those that run on any of their days.")
    in_part: int = Field(description="Of those, the ones that are rejected on other days.")

    @classmethod
    def of(cls, answers: Iterable[TrainResult]) -> Self:
        fates = [{variant.scheduled for variant in variants} for variants in by_train(answers).values()]
        return cls(requested=len(fates), scheduled=sum(map(any, fates)), in_part=fates.count({True, False}))

    def __str__(self) -> str:
        in_part = f" ({self.in_part:,} on only some days)" if self.in_part else ""
        return f"{self.scheduled:,} of {self.requested:,} trains scheduled{in_part}"


class ChargeRange(ResultPart):
    """Under VCG, the proven limits of what an operator should pay for its paths, tariffs included."""

    operator: Name
    low: Amount
    high: Amount


class Iteration(ResultPart):
    """One round of QARLP: its LPs' summed objective and the best objective sampled so far."""

    samples: int
    lp_objective: Number | None = None
    best: Number


class Result(ResultPart):
    """Only `trains` is needed to verify a result; `solve` fills in everything."""

    engine: str | None = None
    seed: Seed | None = None
    version: str | None = None
    seconds: Number | None = None
    optimal: bool = False
    objective: Number | None = None
    bound: Number | None = None
    gap: Number | None = None
    total_value: Amount | None = None
    revenue: Amount | None = None
    currency: str | None = None
    charge_ranges: list[ChargeRange] | None = None
    pricing_gap: Number | None = Field(None, description="Under VCG, the largest gap of a solve without an operator.")
    skipped_solves: list[Name] | None = Field(None, description="Under VCG, the operators whose solve was not run.")
    iterations: list[Iteration] | None = None
    work: dict[str, Any] | None = Field(None, description="What the engine did, for `replay`.")
    trains: list[TrainResult]


def parse_result(document: Any) -> Result:
    return validated(Result, document)
