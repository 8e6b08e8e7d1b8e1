from datetime import date, datetime
from typing import Any, Self

from pydantic import ConfigDict, Field, field_validator, model_validator

from app.api.fields import Day, Moment, Reference, Schema
from app.callers import Caller
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Closure, Mechanism, SolveOptions, limits
from app.timetabling.model.fields import Currency, Document, Name, StepSeconds
from app.timetabling.options import Gap


def without_nulls(data: Any) -> Any:
    """A field set to null takes its default."""
    return {name: value for name, value in data.items() if value is not None} if isinstance(data, dict) else data


class StandingTerms(Document):
    """The terms that hold whenever a round takes place."""

    mechanism: Mechanism = Mechanism()
    step_seconds: StepSeconds = 60
    currency: Currency | None = None
    break_even_for_operators: bool = Field(False, description="Lets operators ask at what fee a train would have run.")
    clearing_options: SolveOptions = Field(SolveOptions(), description="The defaults of its clearings, but no seed.")
    auto_clear: bool = Field(True, description="Clear the round when `closes_at` closes it.")
    auto_publish: bool = Field(False, description="Publish that clearing.")
    max_gap: Gap | None = Field(None, description="Publish automatically only if the proven gap is at most this.")

    @field_validator("clearing_options")
    @classmethod
    def _seed_is_drawn(cls, options: SolveOptions) -> SolveOptions:
        if "seed" in options.model_fields_set:
            raise ValueError("must not hold a seed: the round draws its own when it opens")
        return options

    def column(self, field: str) -> Any:
        """A field's value as the round's row holds it."""
        if field == "clearing_options":
            return self.clearing_options.model_dump(mode="json", exclude_unset=True)
        return self.mechanism.to_document() if field == "mechanism" else getattr(self, field)


class RoundTerms(StandingTerms):
    opens_at: Moment | None = Field(None, description="At once when left out.")
    closes_at: Moment | None = Field(None, description="When left out, the manager closes the round.")
    service_date: Day | None = Field(None, description="Dated rounds on one network share its track.")


class RoundIn(RoundTerms):
    model_config = ConfigDict(json_schema_extra={"examples": [{"name": "Spring", "network_id": 1, "currency": "EUR"}]})

    name: Name
    network_id: Reference
    closures: list[Closure] = Field(default_factory=list, max_length=limits.MAX_CLOSURES)

    _drop_nulls = model_validator(mode="before")(without_nulls)


class RoundChange(RoundTerms):
    """Only the fields that are sent change."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"name": "Spring timetable"}]})

    name: Name = Field(default_factory=str)


class ClosuresIn(Document):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"closures": [{"from": "A", "to": "B", "start": "01:00", "end": "04:30"}]}]}
    )

    closures: list[Closure] = Field(min_length=1, max_length=limits.MAX_CLOSURES)


class RoundOut(Schema):
    id: int
    name: str
    status: RoundStatus
    network_id: int
    network_name: str | None
    service_date: date | None
    mechanism: Mechanism
    step_seconds: int
    currency: str | None
    closures: list[Closure]
    break_even_for_operators: bool
    seed: int | None = Field(description="Drawn when the round opens. Operators see it once the round has closed.")
    opens_at: datetime | None
    closes_at: datetime | None
    clearing_options: dict[str, Any]
    auto_clear: bool
    auto_publish: bool
    max_gap: float | None
    created_at: datetime
    opened_at: datetime | None
    closed_at: datetime | None
    published_at: datetime | None
    published_clearing_id: int | None

    @classmethod
    def of(cls, round_: Round, reader: Caller) -> Self:
        shown = cls.model_validate(round_)
        if reader.is_operator and round_.is_sealed:
            shown.seed = None
        return shown
