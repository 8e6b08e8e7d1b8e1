"""What a planner has decided about trains, and which trains each decision covers."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from app.timetabling import limits
from app.timetabling.errors import Fault
from app.timetabling.model.days import Period, RunningDays, day_mask
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import AS_NUMBER, NOT_BOOLEAN, Document, Name, after_midnight, plain_text, to_seconds
from app.timetabling.model.network import Network
from app.timetabling.model.trains import GrantedCall, Train, TrainKey, event_times, without_variant_suffix

MOST_SUGGESTIONS = 20  # each one searches a whole bid
_SERIES_MEMBER = re.compile(r"(?<=.@)[0-9]+:[0-9]{2}(:[0-9]{2})?$")

Action = Literal["run", "reject", "fix"]
Covers = Literal["variant", "train", "series"]
Reason = Annotated[str, Field(min_length=1, max_length=limits.MAX_REASON_LENGTH), BeforeValidator(plain_text)]
Shift = Annotated[
    float, Field(ge=-limits.MAX_FLEXIBILITY_MINUTES, le=limits.MAX_FLEXIBILITY_MINUTES), NOT_BOOLEAN, AS_NUMBER
]


class Direction(Document):
    """A train must `run`, is to be rejected, or must run on the path that a `fix` gives. It overrides no rule."""

    operator: Name
    train: Name = Field(description="Its id in a result.")
    action: Action
    reason: Reason
    covers: Covers = Field(
        "variant",
        exclude_if=lambda covers: covers == "variant",
        description="That variant alone, all the train's variants, or all the trains of its `repeat`.",
    )
    days: RunningDays | None = Field(
        None,
        exclude_if=lambda days: days is None,
        description="In a period: it holds on just these days, whichever variants have them.",
    )
    shift_minutes: Shift | None = Field(None, description="To fix it: the requested path, this much later.")
    calls: list[GrantedCall] | None = Field(
        None,
        max_length=limits.MAX_CALLS_PER_TRAIN,
        description="To fix it: every call, as in a result. A track that is left out is free.",
    )

    @model_validator(mode="after")
    def _only_a_fix_has_a_path(self) -> Self:
        paths = (self.shift_minutes is not None) + (self.calls is not None)
        if self.action == "fix" and paths != 1:
            raise ValueError("fix needs either shift_minutes or calls")
        if self.action != "fix" and paths:
            raise ValueError(f"shift_minutes and calls belong to fix, not to {self.action}")
        if self.covers == "series" and self.calls is not None:
            raise ValueError("calls are the path of one train; fix a series with shift_minutes")
        return self

    @property
    def key(self) -> TrainKey:
        return self.operator, self.train

    @property
    def follows_id(self) -> bool:
        """Whether it is for the one variant that has its id, on whatever days the closures leave to that."""
        return self.covers == "variant" and self.days is None

    def only_for(self, train: Train) -> Self:
        """Its share for one of the trains that it covers."""
        if self.follows_id:
            return self
        return self.model_copy(update={"train": train.id, "covers": "variant", "days": None})

    def deviations(self, train: Train) -> tuple[int, ...]:
        """Of a fix: the seconds by which it moves each of the train's events."""
        asked = event_times(train.calls)
        if self.calls is None:
            return (to_seconds(self.shift_minutes or 0),) * len(asked)
        times = event_times(self.calls)
        for event in range(1, len(times)):
            times[event] = after_midnight(times[event], times[event - 1])
        return tuple(given - requested for given, requested in zip(times, asked, strict=True))

    def tracks(self, train: Train) -> tuple[int | None, ...]:
        """Of a fix: the track that it names for each run."""
        return tuple(call.track or None for call in self.calls[:-1]) if self.calls else (None,) * (len(train.calls) - 1)

    def fault(self, message: str, call: int | None = None, field: str | None = None) -> Fault:
        return Fault(message, f"direction to {self.action}", self.operator, self.train, call, field)


def coverage(
    directions: Sequence[Direction], trains: Sequence[Train], period: Period | None
) -> Iterator[tuple[Direction, dict[int, int]]]:
    """Each direction with the trains that it covers: by their index, the days on which it does."""
    by_id = {train.key: [index] for index, train in enumerate(trains)} if directions else {}
    days_of = cache(lambda index: day_mask(trains[index].days, period))
    by_train: dict[TrainKey, list[int]] = defaultdict(list)
    by_series: dict[TrainKey, list[int]] = defaultdict(list)
    as_bid = without_variant_suffix if period else str
    if not all(direction.follows_id for direction in directions):
        for index, train in enumerate(trains):
            by_train[train.operator, name := as_bid(train.id)].append(index)
            by_series[train.operator, _SERIES_MEMBER.sub("", name)].append(index)
    for direction in directions:
        operator, name = direction.operator, as_bid(direction.train)
        if direction.follows_id:
            named = by_id.get(direction.key, [])
        elif direction.covers != "series":
            named = by_train[operator, name]
        elif (operator, name) in by_train:
            named = by_series[operator, _SERIES_MEMBER.sub("", name)]
        else:
            named = by_series[operator, f"{name}@"]  # the id under which the series was bid
        days = day_mask(direction.days, period)
        yield direction, {index: shared for index in named if (shared := days & days_of(index))}


def directed_days(directions: Sequence[Direction], trains: Sequence[Train], period: Period) -> dict[int, list[int]]:
    """By the index of a train, each set of its days that a direction is given for."""
    found = defaultdict(list)
    for _, covered in coverage([direction for direction in directions if direction.days], trains, period):
        for index, days in covered.items():
            found[index].append(days)
    return found


def direction_faults(
    directions: Sequence[Direction], trains: Sequence[Train], network: Network, period: Period | None
) -> Iterator[Fault]:
    """Those that cover no train, cover one twice on a day, or give calls that are not a path along its route."""
    taken: dict[int, dict[Action, int]] = defaultdict(dict)  # by train: the days that earlier directions have
    hints = MOST_SUGGESTIONS
    for direction, covered in coverage(directions, trains, period):
        if direction.days and not period:
            yield direction.fault("need a period", field="days")
        elif not covered:
            hints -= 1
            when = " on those days" if direction.days else ""
            yield direction.fault(f"there is no such train{when}{_hint(direction, trains) if hints >= 0 else ''}")
        for index, days in covered.items():
            train, earlier = trains[index], taken[index]
            faults = [
                direction.only_for(train).fault(f"it already has a direction to {action}; give a train only one")
                for action, directed in earlier.items()
                if directed & days
            ]
            if not faults and direction.calls is not None:
                faults += _call_faults(direction, direction.calls, train, network)
            earlier[direction.action] = earlier.get(direction.action, 0) | days
            if faults:
                yield from faults
                break


def _hint(direction: Direction, trains: Sequence[Train]) -> str:
    own = [train.id for train in trains if train.operator == direction.operator]
    if not own:
        return ", nor any of that operator" + suggestion(direction.operator, {train.operator for train in trains})
    if direction.train in own:
        return ""
    member = next((name for name in own if name.startswith(f"{direction.train}@")), None)
    if member and direction.covers != "series":
        return f"; name one train of the series, as in {member}, or let it cover the series"
    return suggestion(direction.train, own)


def _call_faults(direction: Direction, calls: list[GrantedCall], train: Train, network: Network) -> Iterator[Fault]:
    if [call.station for call in calls] != train.route:
        yield direction.fault(f"must be the {len(train.calls)} calls of its requested route", field="calls")
        return
    for number, (here, there) in enumerate(pairwise(calls), start=1):
        if here.departure is None:
            yield direction.fault("is missing", number, "departure")
        if there.arrival is None:
            yield direction.fault("is missing", number + 1, "arrival")
        if (here.track or 1) > network.section_between[here.station, there.station].tracks_each_way:
            yield direction.fault(f"there is no track {here.track} to {there.station}", number, "track")
