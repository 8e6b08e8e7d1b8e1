from datetime import datetime
from typing import Annotated, Any, Self

from pydantic import AfterValidator, ConfigDict, Field, StrictBool, model_validator

from app.api import Schema
from app.api.fields import Reference
from app.networks.zones import TimeZone
from app.rounds.schemas import Share, StandingTerms, without_nulls
from app.schedules.recurrence import checked_cron
from app.schedules.tables import Schedule
from app.timetabling import Mechanism, Period, limits
from app.timetabling.model.fields import NOT_BOOLEAN, Buffer, Name, Number

MAX_BIDDING_MINUTES = 366 * 24 * 60
MAX_DAYS_AHEAD = 5 * 366

Cron = Annotated[str, Field(max_length=500, description="When bidding opens."), AfterValidator(checked_cron)]
BiddingMinutes = Annotated[float, Field(ge=0.05, le=MAX_BIDDING_MINUTES), NOT_BOOLEAN]
DaysAhead = Annotated[int, Field(ge=0, le=MAX_DAYS_AHEAD), NOT_BOOLEAN]
PeriodDays = Annotated[int, Field(ge=1, le=limits.MAX_PERIOD_DAYS), NOT_BOOLEAN]

_EXAMPLE: dict[str, Any] = {
    "name": "Day after tomorrow",
    "network_id": 1,
    "cron": "0 9 * * *",
    "timezone": "Europe/Zurich",
    "bidding_minutes": 180,
    "service_day_offset": 2,
    "clearing_options": {"engine": "auto", "time_limit_seconds": 60},
    "auto_publish": True,
    "max_gap": 0.05,
}


class ScheduleChange(StandingTerms):
    """Only the fields that are sent change, and only for rounds that are still to be made."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"enabled": False}]})

    name: Name = Field(default_factory=str)
    network_id: Reference = Field(default_factory=int)
    cron: Cron = Field(default_factory=str)
    timezone: TimeZone = "UTC"
    bidding_minutes: BiddingMinutes = Field(default_factory=float)
    service_day_offset: DaysAhead | None = Field(
        None, description="Days from a round's opening to its `service_date`, or to the start of its period."
    )
    period: Period | None = Field(None, description="Each round sells what is left of these dates at its close.")
    period_days: PeriodDays | None = Field(None, description="Each round sells so many days from its offset on.")
    enabled: StrictBool = True


class ScheduleIn(ScheduleChange):
    model_config = ConfigDict(json_schema_extra={"examples": [_EXAMPLE]})

    name: Name
    network_id: Reference
    cron: Cron
    bidding_minutes: BiddingMinutes

    _drop_nulls = model_validator(mode="before")(without_nulls)


class ScheduleOut(Schema):
    id: int
    name: str
    network_id: int
    cron: str
    description: str = Field(description="The cron expression in words.")
    timezone: str
    bidding_minutes: Number
    service_day_offset: int | None
    period: Period | None
    period_days: int | None
    mechanism: Mechanism
    step_seconds: int
    buffer_minutes: Buffer = 0
    currency: str | None
    break_even_for_operators: bool
    return_refund_share: Share = 0
    clearing_options: dict[str, Any]
    auto_clear: bool
    auto_publish: bool
    max_gap: float | None
    enabled: bool
    next_run_at: datetime | None
    last_round_id: int | None
    missed_rounds: int = Field(description="Rounds that were not made, having nothing left to sell.")
    created_at: datetime

    @classmethod
    def of(cls, schedule: Schedule) -> Self:
        own = {name: getattr(schedule, name) for name in cls.model_fields if hasattr(Schedule, name)}
        return cls(**own, **schedule.terms)
