from pydantic import Field

from app.api import Page, Schema
from app.returns.schemas import ReturnOut
from app.timetabling import RunningDays
from app.timetabling.model.fields import Amount
from app.timetabling.model.result import ChargeItems, TrainCounts


class TrainCharge(Schema):
    """Its amounts are for all its days."""

    id: str
    scheduled: bool
    value: Amount | None
    charge: Amount
    charge_items: ChargeItems | None
    charge_is_approximate: bool
    days: RunningDays | None
    day_count: int
    refund: Amount
    returned_day_count: int
    months: dict[str, Amount] = Field(description="What of its charge, less its refund, falls in each of its months.")


class Totals(Schema):
    charged: Amount
    refunded: Amount
    total: Amount = Field(description="What is owed: the charges less the refunds.")


class MonthCharge(Totals):
    month: str = Field(examples=["2027-01"])
    train_days: int


class ChargeLimits(Schema):
    low: Amount
    high: Amount


class Statement(Totals):
    operator: str
    currency: str | None
    charge_range: ChargeLimits | None = Field(description="Under VCG, the proven limits of what `charged` should be.")
    approximate: bool = Field(description="True if a scarcity charge rests on a solve that was not proven optimal.")
    trains_requested: int = Field(description="Each variant counts, as in `trains_scheduled`.")
    trains_scheduled: int
    train_counts: TrainCounts
    months: list[MonthCharge] = Field(description="Empty for a round with no date.")
    trains: list[TrainCharge]
    returns: list[ReturnOut]


class Charges(Page[Statement]):
    round_id: int
    clearing_id: int
    currency: str | None
