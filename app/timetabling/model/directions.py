"""What a planner has decided about single trains."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from app.timetabling import limits
from app.timetabling.errors import Fault
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import AS_NUMBER, NOT_BOOLEAN, Document, Name, after_midnight, plain_text, to_seconds
from app.timetabling.model.network import Network
from app.timetabling.model.trains import GrantedCall, Train, TrainKey, event_times

MOST_SUGGESTIONS = 20  # each one searches a whole bid

Action = Literal["run", "reject", "fix"]
Reason = Annotated[str, Field(min_length=1, max_length=limits.MAX_REASON_LENGTH), BeforeValidator(plain_text)]
Shift = Annotated[
    float, Field(ge=-limits.MAX_FLEXIBILITY_MINUTES, le=limits.MAX_FLEXIBILITY_MINUTES), NOT_BOOLEAN, AS_NUMBER
]


class Direction(Document):
    """A train must `run`, is to be rejected, or must run on the path that a `fix` gives. It overrides no rule."""

    operator: Name
    train: Name = Field(description="Its id in a result. A variant is a train of its own.")
    action: Action
    reason: Reason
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
        return self

    @property
    def key(self) -> TrainKey:
        return self.operator, self.train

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


def direction_faults(directions: Sequence[Direction], trains: Sequence[Train], network: Network) -> Iterator[Fault]:
    """Those that name no train, name one twice, or give calls that are not a path along its route."""
    by_key = {train.key: train for train in trains} if directions else {}
    earlier: dict[TrainKey, Action] = {}
    hints = MOST_SUGGESTIONS
    for direction in directions:
        if (train := by_key.get(direction.key)) is None:
            hints -= 1
            yield direction.fault(f"there is no such train{_hint(direction, trains) if hints >= 0 else ''}")
        elif direction.key in earlier:
            yield direction.fault(f"it already has a direction to {earlier[direction.key]}; give a train only one")
        elif direction.calls is not None:
            yield from _call_faults(direction, direction.calls, train, network)
        earlier.setdefault(direction.key, direction.action)


def _hint(direction: Direction, trains: Sequence[Train]) -> str:
    own = [train.id for train in trains if train.operator == direction.operator]
    if not own:
        return ", nor any of that operator" + suggestion(direction.operator, {train.operator for train in trains})
    member = next((name for name in own if name.startswith(f"{direction.train}@")), None)
    return f"; name one train of the series, as in {member}" if member else suggestion(direction.train, own)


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
