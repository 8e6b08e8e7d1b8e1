from collections.abc import Sequence
from datetime import date, datetime
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import ConfigDict, Field, field_validator, model_validator

from app.api.fields import Day, Moment, Reference, Schema
from app.callers import Caller
from app.database import utc_now
from app.rounds.stretches import Stretch
from app.rounds.tables import UNENDED, Round, RoundStatus, StoredClosure
from app.sealing.readers import may_see_seed, may_see_workings
from app.timetabling import Mechanism, Period, RunningDays, SolveOptions, limits
from app.timetabling.model.fields import (
    AS_NUMBER,
    DAY,
    NOT_BOOLEAN,
    Buffer,
    Clock,
    Currency,
    Document,
    Name,
    StepSeconds,
    format_clock,
)
from app.timetabling.options import Gap

MOST_HITS = 1_000

Share = Annotated[float, Field(ge=0, le=1), NOT_BOOLEAN, AS_NUMBER]


def without_nulls(data: Any) -> Any:
    """A field set to null takes its default."""
    return {name: value for name, value in data.items() if value is not None} if isinstance(data, dict) else data


class StandingTerms(Document):
    """The terms that hold whenever a round takes place."""

    mechanism: Mechanism = Mechanism()
    step_seconds: StepSeconds = 60
    buffer_minutes: Buffer = Field(0, description="Added to every headway, so that a small delay does not spread.")
    currency: Currency | None = None
    break_even_for_operators: bool = Field(False, description="Lets operators ask at what fee a train would have run.")
    return_refund_share: Share = Field(0, description="Of its charge, for a path that its operator gives back.")
    clearing_options: SolveOptions = Field(SolveOptions(), description="The defaults of its clearings, but no seed.")
    auto_clear: bool = Field(True, description="Clear the round when `closes_at` closes it.")
    auto_publish: bool = Field(False, description="Publish that clearing.")
    max_gap: Gap | None = Field(None, description="Publish automatically only if no proven gap is above this.")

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
        value = getattr(self, field)
        return value.to_document() if isinstance(value, Document) else value


class RoundTerms(StandingTerms):
    opens_at: Moment | None = Field(None, description="At once when left out.")
    closes_at: Moment | None = Field(None, description="When left out, the manager closes the round.")
    service_date: Day | None = Field(None, description="Dated rounds on one railway share its track.")
    period: Period | None = Field(None, description="In place of `service_date`: a train keeps one path on its days.")


class ClosureIn(Stretch):
    @model_validator(mode="before")
    @classmethod
    def _as_listed(cls, data: Any) -> Any:
        """A closure may be sent again as it was listed."""
        return without_nulls(data | {"id": None, "round_id": None} if isinstance(data, dict) else data)


class ClosureChange(Document):
    """Only the fields that are sent change."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"end": "05:00"}]})

    from_: Name = Field(default_factory=str, alias="from")
    to: Name = Field(default_factory=str)
    via: list[Name] = Field(default_factory=list)
    start: Clock = Field(default_factory=int)
    end: Clock = Field(default_factory=int)
    one_way: bool = Field(default_factory=bool)
    days: RunningDays | None = None


class ClosureOut(Stretch):
    id: int
    round_id: int = Field(description="The round that it was given to, where it is changed or removed.")

    @classmethod
    def of(cls, closure: StoredClosure) -> Self:
        return cls(id=closure.id, round_id=closure.round_id, **closure.document)


class Hit(Schema):
    """A sold path, or a train that was bid, that a closure lies over."""

    closure_id: int
    round_id: int
    clearing_id: int | None = Field(
        None, description="For a bid: the round's newest result, whose granted times are hit. Null for requested times."
    )
    operator: str
    train: str
    kind: Literal["path", "bid"]
    dates: list[date] = Field(description="The train's own. Empty in a round with no date.")


class RoundIn(RoundTerms):
    model_config = ConfigDict(json_schema_extra={"examples": [{"name": "Spring", "network_id": 1, "currency": "EUR"}]})

    name: Name
    network_id: Reference
    closures: list[ClosureIn] = Field(default_factory=list, max_length=limits.MAX_CLOSURES)

    _drop_nulls = model_validator(mode="before")(without_nulls)


class RoundChange(RoundTerms):
    """Only the fields that are sent change, within `mechanism`, `clearing_options` and `period` too."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"name": "Spring timetable"}]})

    name: Name = Field(default_factory=str)
    network_id: Reference = Field(default_factory=int, description="A newer version of its network.")


class ClosuresIn(Document):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"closures": [{"from": "A", "to": "B", "start": "01:00", "end": "04:30"}]}]}
    )

    closures: list[ClosureIn] = Field(min_length=1, max_length=limits.MAX_CLOSURES)


class RoundOut(Schema):
    id: int
    name: str
    status: RoundStatus
    network_id: int
    network_name: str | None
    network_version: int
    railway_timezone: str = "UTC"
    service_date: date | None
    period: Period | None
    mechanism: Mechanism
    step_seconds: int
    buffer_minutes: Buffer = 0
    currency: str | None
    closures: list[ClosureOut] = Field(description="Its own. Other rounds' may bind it too: see its `/closures`.")
    break_even_for_operators: bool
    return_refund_share: Share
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
    held_reason: str | None = Field(
        None, description="Why its automatic publication waits for the manager. Always null for an operator."
    )
    warnings: list[str]

    @classmethod
    def of(cls, round_: Round, reader: Caller, **more: Any) -> Self:
        own = {name: getattr(round_, name) for name in cls.model_fields if hasattr(Round, name)}
        own["closures"] = [ClosureOut.of(closure) for closure in round_.closures]
        if not may_see_seed(reader, round_):
            own["seed"] = None
        if not may_see_workings(reader):
            own["held_reason"] = None
        return cls(**own, warnings=_warnings(round_, own["closures"]), **more)


class Effects(NamedTuple):
    """What a change to a round has done to others."""

    hits: Sequence[Hit] = ()
    withdrawn_bids: Sequence[str] = ()


class ChangedRound(RoundOut):
    hits: list[Hit] = Field(description="The first 1,000. A hit on a sealed bid is told to its author alone.")
    hit_count: int
    withdrawn_bids: list[str] = Field(description="The operators whose bids do not fit the network it has moved to.")

    @classmethod
    def after(cls, round_: Round, effects: Effects, reader: Caller) -> Self:
        hits, withdrawn = effects
        return cls.of(round_, reader, hits=hits[:MOST_HITS], hit_count=len(hits), withdrawn_bids=withdrawn)


def _warnings(round_: Round, closures: list[ClosureOut]) -> list[str]:
    found = round_.network.cautions if round_.status in UNENDED else []
    if round_.status in UNENDED and (newest := round_.network.newest) is not round_.network:
        found.append(f"Its network has a newer version, {newest.version}, which is network {newest.id}.")
    found += [
        f"Closure {closure.id}, {closure}, lasts no time. To close a whole day, end it at "
        f"{format_clock(closure.start + DAY)}."
        for closure in closures
        if closure.start == closure.end
    ]
    if (dates := round_.dates) is None:
        return found
    if round_.status in UNENDED and dates.start < round_.network.local(utc_now()).date():
        what = "The period's start" if round_.period else "The service date"
        found.append(f"{what}, {dates.start}, is in the past.")
    idle = [closure for closure in closures if closure.days and not closure.days.mask(dates)]
    return found + [f"Closure {closure.id}, {closure}, falls on no date of the period." for closure in idle]
