"""Rules 1 to 4 and 14: how far a train may move."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Literal, NamedTuple

from app.timetabling.model.fields import to_seconds
from app.timetabling.model.trains import Train
from app.timetabling.rules.paths import NO_LIMIT, Path, event_count

LimitKind = Literal["window", "extra", "call_limit", "after", "connection", "hold"]


class Limit(NamedTuple):
    """The least and the most for an event's deviation; for a hold, for what is added after the event."""

    kind: LimitKind
    event: int
    least: int = -NO_LIMIT
    most: int = NO_LIMIT
    other: Train | None = None


class Leeway(NamedTuple):
    earliest_shift: int
    latest_shift: int
    extra: int
    midnight: int  # the shift at which it would leave at 00:00
    holds: Mapping[int, int]  # the most that may be added after an event, where that is limited
    limits: tuple[Limit, ...]  # on single events

    @classmethod
    def stated_by(cls, train: Train, *tied: Limit) -> "Leeway":
        (early, late), extra = train.window_seconds, to_seconds(train.max_extra_minutes)
        holds = {event: most for event, most in enumerate(train.hold_limits_seconds) if most is not None}
        call_limits = (
            Limit("call_limit", event, -to_seconds(minutes), to_seconds(minutes))
            for number, call in enumerate(train.calls)
            if (minutes := call.max_deviation_minutes) is not None
            for event in (2 * number - 1, 2 * number)
            if 0 <= event < event_count(train)
        )
        return cls(-early, late, extra, -(train.calls[0].departure or 0), holds, (*tied, *call_limits))

    @property
    def first_shift(self) -> int:
        return max(self.earliest_shift, self.midnight)

    def without(self, kind: LimitKind) -> "Leeway":
        return self._replace(limits=tuple(limit for limit in self.limits if limit.kind != kind))

    def breaches(self, path: Path) -> Iterator[tuple[Limit, int]]:
        """The limits that a path breaks, each with what the path takes."""
        moved = path.deviations
        taken = [
            (Limit("window", 0, self.earliest_shift, self.latest_shift), moved[0]),
            (Limit("extra", len(moved) - 1, most=self.extra), path.extra),
            *((limit, moved[limit.event]) for limit in self.limits),
            *(
                (Limit("hold", event, most=self.holds[event]), after - before)
                for event, (before, after) in enumerate(pairwise(moved))
                if event in self.holds
            ),
        ]
        return ((limit, seconds) for limit, seconds in taken if not limit.least <= seconds <= limit.most)


def reach(train: Train) -> tuple[int, int]:
    """How much earlier, and how much later, than requested any of its events can be."""
    early, late = train.window_seconds
    return early, late + to_seconds(train.max_extra_minutes)
