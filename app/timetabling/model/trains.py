"""What operators ask for, and the paths that were sold before."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Annotated

from pydantic import Field

from app.timetabling import limits
from app.timetabling.model.fields import (
    AS_NUMBER,
    NOT_BOOLEAN,
    Clock,
    Document,
    Flexibility,
    GrantedClock,
    Money,
    Name,
    OptionalName,
    Rate,
)

TrainKey = tuple[str, str]  # operator, id


class Call(Document):
    """A train's visit to a station. Times are seconds from the start of the service day."""

    station: Name
    arrival: Clock | None = None
    departure: Clock | None = None
    stop: bool = True
    max_deviation_minutes: Flexibility | None = None


class GrantedCall(Document):
    """A call as it will run. `track` is the one on which it leaves, where there is a choice."""

    station: Name
    arrival: GrantedClock | None = None
    departure: GrantedClock | None = None
    track: Annotated[int, Field(ge=0, le=limits.MAX_STATION_TRACKS), NOT_BOOLEAN] | None = None


def event_times(calls: Sequence[Call | GrantedCall]) -> list[int]:
    """Departure, arrival, departure, ..., arrival. Event `e` belongs to call `(e + 1) // 2`."""
    times = []
    for here, there in pairwise(calls):
        if here.departure is None or there.arrival is None:
            raise ValueError(f"the run from {here.station} to {there.station} lacks a time")
        times += [here.departure, there.arrival]
    return times


class Turnaround(Document):
    train: Name
    turnaround_minutes: Annotated[float, Field(ge=0, le=limits.MAX_TURNAROUND_MINUTES), NOT_BOOLEAN, AS_NUMBER] = 0


class Repeat(Document):
    every_minutes: Annotated[float, Field(ge=1, le=limits.MAX_HOURS * 60), NOT_BOOLEAN, AS_NUMBER]
    until: Clock


class Train(Document):
    """A requested path. In a parsed problem or bid, `repeat` is expanded and times never decrease."""

    id: Name
    operator: Name
    service: OptionalName = None
    fee: Money
    max_shift_minutes: Flexibility = 0
    shift_penalty_per_minute: Rate = Decimal(0)
    max_extra_minutes: Flexibility = 0
    extra_penalty_per_minute: Rate = Decimal(0)
    passengers: Annotated[float, Field(ge=0, le=limits.MAX_PASSENGERS), NOT_BOOLEAN, AS_NUMBER] | None = None
    package: OptionalName = None
    one_of: OptionalName = None
    after: Turnaround | None = None
    repeat: Repeat | None = None
    calls: list[Call] = Field(min_length=2, max_length=limits.MAX_CALLS_PER_TRAIN)

    @property
    def key(self) -> TrainKey:
        return self.operator, self.id

    @property
    def route(self) -> list[str]:
        return [call.station for call in self.calls]


class FixedPath(Document):
    """A path that is already sold. New trains keep clear of it; it never moves and pays nothing."""

    id: Name
    operator: Name
    service: OptionalName = None
    calls: list[GrantedCall] = Field(min_length=2, max_length=limits.MAX_CALLS_PER_TRAIN)

    @property
    def route(self) -> list[str]:
        return [call.station for call in self.calls]
