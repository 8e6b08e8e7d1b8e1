from typing import Any, Self

from pydantic import ConfigDict, Field, model_validator
from sqlalchemy.orm import object_session

from app.api import Page, Schema
from app.api.fields import Reference
from app.clearings.service import result_hash
from app.clearings.tables import Clearing
from app.documents.service import load_parsed
from app.jobs.schemas import JobState
from app.rounds.schemas import without_nulls
from app.timetabling import Direction, RunningDays, SolveOptions, TrainResult, limits
from app.timetabling.model.fields import Amount, Number, Seed
from app.timetabling.model.result import TrainCounts
from app.timetabling.model.trains import GrantedCall


class ClearingIn(SolveOptions):
    """What is left out is as in the round's `clearing_options`."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"engine": "auto", "time_limit_seconds": 10}]})

    seed: Seed = Field(default_factory=int, description="The round's own when left out. Any other is marked.")
    start_from: Reference | None = Field(
        None,
        description="A clearing of the round. After a change, trains move only where that follows from it; "
        "with no change, every gain is taken.",
    )
    directions: list[Direction] | None = Field(
        None,
        max_length=limits.MAX_DIRECTIONS,
        description="All that are to hold. When left out, those of `start_from`.",
    )

    _drop_nulls = model_validator(mode="before")(without_nulls)


class Summary(Schema):
    objective: Number | None
    bound: Number | None
    gap: Number | None
    optimal: bool
    total_value: Amount
    revenue: Amount
    seconds: Number | None
    trains_requested: int = Field(description="Each variant counts, as in `trains_scheduled`.")
    trains_scheduled: int
    train_counts: TrainCounts


class ClearingOut(JobState):
    id: int
    round_id: int
    options: SolveOptions
    seed: int
    seed_overridden: bool = Field(description="True if its seed, or that of its start, is not the round's own.")
    start_from: int | None
    directions: list[Direction]
    has_proof: bool
    has_checks: bool
    automatic: bool
    published: bool
    held_reason: str | None = Field(description="Why an automatic clearing was not published.")
    summary: Summary | None

    @classmethod
    def of(cls, clearing: Clearing) -> Self:  # type: ignore[override]
        own = {name: getattr(clearing, name) for name in cls.model_fields if hasattr(Clearing, name)}
        if clearing.summary and "train_counts" not in clearing.summary:  # stored by 1.1.0 or before
            session = object_session(clearing)
            assert session is not None
            counts = load_parsed(session, result_hash(clearing), _train_counts)
            own["summary"] = {**clearing.summary, "train_counts": counts}
        return cls(**dict(JobState.of(clearing.job)), **own, seed=clearing.options["seed"])


def _train_counts(result: Any) -> TrainCounts:
    return TrainCounts.of(TrainResult.model_validate({**train, "calls": None}) for train in result["trains"])


class PublishedClearing(ClearingOut):
    warnings: list[str] = Field(description="As when it was cleared under a closure that has since gone.")


class PublicationCheck(Schema):
    stale: bool = Field(description="True if publishing would be refused with `stale_result`.")
    warnings: list[str]


class TimetableTrain(Schema):
    operator: str
    id: str
    service: str | None
    scheduled: bool
    shift_minutes: Number | None = Field(description="Null for a rejected train, and for another operator's.")
    extra_minutes: Number | None
    days: RunningDays | None = Field(description="Null unless the round has a period.")
    day_count: int
    calls: list[GrantedCall] | None


class Timetable(Page[TimetableTrain]):
    round_id: int
    clearing_id: int


class Receipt(Schema):
    operator: str
    revision: int
    sha256: str = Field(description="Worked out afresh from the operator's trains in the clearing's problem.")
    clearing_id: int
