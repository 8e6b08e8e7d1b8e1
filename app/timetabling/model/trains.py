"""What operators ask for, and the paths that were sold before."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise
from operator import not_
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from app.timetabling import limits
from app.timetabling.model.days import RunningDays
from app.timetabling.model.fields import (
    AS_NUMBER,
    NOT_BOOLEAN,
    Allowance,
    Clock,
    Document,
    Flexibility,
    GrantedClock,
    Metres,
    Money,
    Name,
    OptionalName,
    Rate,
    to_seconds,
)

TrainKey = tuple[str, str]  # operator, id
VARIANT_SUFFIX = re.compile(r"~[0-9]{4}-[0-9]{2}-[0-9]{2}$")
FINE_PER_CENT = 6000  # a rate has four decimals and applies by the second, so a penalty is whole in this unit
# Each with the requested time that it limits.
TIME_LIMITS = {f"{side}_{event}": event for event in ("arrival", "departure") for side in ("earliest", "latest")}

Wait = Annotated[float, Field(ge=0, le=limits.MAX_TURNAROUND_MINUTES), NOT_BOOLEAN, AS_NUMBER]


def without_variant_suffix(name: str) -> str:
    """`R1` for `R1~2027-03-14`."""
    while suffix := VARIANT_SUFFIX.search(name, 1):
        name = name[: suffix.start()]
    return name


class CallConnection(Document):
    """The train leaves this call so long after `train`, of the same bid, arrives there."""

    train: Name
    min_minutes: Wait = 0
    max_minutes: Wait | None = None

    @model_validator(mode="after")
    def _leaves_a_window(self) -> Self:
        if self.max_minutes is not None and self.max_minutes < self.min_minutes:
            raise ValueError(f"max_minutes, {self.max_minutes:g}, is less than min_minutes, {self.min_minutes:g}")
        return self


class Call(Document):
    """A train's visit to a station. Times are seconds from the start of the service day."""

    station: Name
    arrival: Clock | None = None
    departure: Clock | None = None
    stop: bool = True
    pick_up: bool = Field(True, exclude_if=bool, description="False where nobody may board. No rule reads it.")
    set_down: bool = Field(True, exclude_if=bool, description="False where nobody may alight. No rule reads it.")
    max_deviation_minutes: Flexibility | None = None
    max_hold_minutes: Flexibility | None = None
    earliest_arrival: Clock | None = None
    latest_arrival: Clock | None = None
    earliest_departure: Clock | None = None
    latest_departure: Clock | None = None
    connections: list[CallConnection] | None = Field(None, max_length=limits.MAX_CONNECTIONS_PER_CALL)

    @property
    def has_time_limits(self) -> bool:
        return not (
            self.earliest_arrival is self.latest_arrival is self.earliest_departure is self.latest_departure is None
        )

    def later(self, seconds: int) -> Self:
        """With its earliest and latest times moved too."""
        fields = ("arrival", "departure", *(TIME_LIMITS if self.has_time_limits else ()))
        return self.model_copy(update={f: time + seconds for f in fields if (time := getattr(self, f)) is not None})


class GrantedCall(Document):
    """A call as it will run. `track` is the one on which it leaves, where there is a choice."""

    station: Name
    arrival: GrantedClock | None = None
    departure: GrantedClock | None = None
    track: Annotated[int, Field(ge=0, le=limits.MAX_STATION_TRACKS), NOT_BOOLEAN] | None = None

    def later(self, seconds: int) -> Self:
        fields = "arrival", "departure"
        return self.model_copy(update={f: time + seconds for f in fields if (time := getattr(self, f)) is not None})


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
    turnaround_minutes: Wait = 0
    stays: bool = Field(False, exclude_if=not_, description="It keeps that train's track in the station meanwhile.")


class Repeat(Document):
    every_minutes: Annotated[float, Field(ge=1, le=limits.MAX_HOURS * 60), NOT_BOOLEAN, AS_NUMBER]
    until: Clock


class Train(Document):
    """A requested path. In a parsed problem or bid, `repeat` is expanded and times never decrease."""

    id: Name
    operator: Name
    service: OptionalName = None
    fee: Money
    days: RunningDays | None = None
    max_shift_minutes: Flexibility = 0
    max_early_minutes: Flexibility | None = None
    max_late_minutes: Flexibility | None = None
    shift_penalty_per_minute: Rate = Decimal(0)
    max_extra_minutes: Flexibility = 0
    extra_penalty_per_minute: Rate = Decimal(0)
    max_slower_minutes: Flexibility | None = None
    max_hold_minutes: Flexibility | None = None
    max_pass_hold_minutes: Flexibility | None = None
    braking_minutes: Allowance | None = Field(None, description="Counts if it is more than the network's.")
    starting_minutes: Allowance | None = Field(None, description="Counts if it is more than the network's.")
    length_m: Metres | None = None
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

    @property
    def bid_id(self) -> str:
        """The id of the train that was bid, if this is one of its variants; else its own."""
        return self.id if self.days is None else without_variant_suffix(self.id)

    @property
    def stays_after(self) -> TrainKey | None:
        """The train whose station track it takes over."""
        return (self.operator, self.after.train) if self.after and self.after.stays else None

    @property
    def window_seconds(self) -> tuple[int, int]:
        """How much earlier, and how much later, it may start."""
        early, late, either = self.max_early_minutes, self.max_late_minutes, self.max_shift_minutes
        return to_seconds(either if early is None else early), to_seconds(either if late is None else late)

    @property
    def hold_limits_seconds(self) -> list[int | None]:
        """The most that the deviation may grow before each event but the first. None is no limit."""
        minutes = [self.max_slower_minutes]
        for call in self.calls[1:-1]:
            usual = self.max_hold_minutes if call.stop else self.max_pass_hold_minutes
            minutes += [usual if call.max_hold_minutes is None else call.max_hold_minutes, self.max_slower_minutes]
        return [None if limit is None else to_seconds(limit) for limit in minutes]

    @property
    def fine_rates(self) -> tuple[int, int]:
        """Its penalties for a second of shift and of extra time, in the unit of FINE_PER_CENT."""
        return int(self.shift_penalty_per_minute * 10_000), int(self.extra_penalty_per_minute * 10_000)

    def penalty_cents(self, shift_seconds: int, extra_seconds: int) -> int:
        """The fee less the value. A half cent rounds the value up, and so the penalty down."""
        shift_rate, extra_rate = self.fine_rates
        return (shift_rate * abs(shift_seconds) + extra_rate * extra_seconds + FINE_PER_CENT // 2 - 1) // FINE_PER_CENT

    @property
    def linked_ids(self) -> list[str]:
        """Those of the trains that it runs after or connects from."""
        links = [link for call in self.calls if call.connections for link in call.connections]
        return [link.train for link in (self.after, *links) if link]

    def relinked(self, new_id: Callable[[str], str | None]) -> Self:
        """With each of `linked_ids` replaced. A link that gets no id is dropped."""

        def renamed(links: Sequence[CallConnection | Turnaround | None]) -> list[Any]:
            return [link.model_copy(update={"train": name}) for link in links if link and (name := new_id(link.train))]

        calls = [
            call.model_copy(update={"connections": renamed(call.connections) or None}) if call.connections else call
            for call in self.calls
        ]
        return self.model_copy(update={"calls": calls, "after": next(iter(renamed([self.after])), None)})


class FixedPath(Document):
    """A path that is already sold. New trains keep clear of it; it never moves and pays nothing."""

    id: Name
    operator: Name
    service: OptionalName = None
    days: RunningDays | None = None
    stays_from: GrantedClock | None = Field(None, description="The arrival of the train whose track it takes over.")
    calls: list[GrantedCall] = Field(min_length=2, max_length=limits.MAX_CALLS_PER_TRAIN)

    @property
    def route(self) -> list[str]:
        return [call.station for call in self.calls]
