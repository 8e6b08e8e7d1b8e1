"""How far a train may move: by its own bid, and by the trains that it is linked to."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

from app.timetabling.capacity.occupancy import ALWAYS
from app.timetabling.engines.contract import Path
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.trains import Train

LimitKind = Literal["window", "extra", "call_limit", "after", "connection", "hold"]
LIMIT_RULES = {"window": 2, "extra": 3, "call_limit": 4, "after": 12, "connection": 13, "hold": 14}


class Limit(NamedTuple):
    """The least and the most seconds for an event's deviation; for a hold, for what is added after the event."""

    kind: LimitKind
    event: int
    least: int = -ALWAYS
    most: int = ALWAYS
    other: Train | None = None


class Breach(NamedTuple):
    """A path takes `seconds` where a limit allows less, or asks for more."""

    limit: Limit
    seconds: int


@dataclass(frozen=True)
class Leeway:
    """In seconds. `holds` has the most that may be added after an event, where that is limited."""

    earliest_shift: int
    latest_shift: int
    extra: int
    holds: Mapping[int, int]
    limits: tuple[Limit, ...]

    @classmethod
    def stated_by(cls, train: Train, *links: Limit) -> "Leeway":
        (early, late), extra = train.window_seconds, to_seconds(train.max_extra_minutes)
        holds = {event: most for event, most in enumerate(train.hold_limits_seconds) if most is not None}
        call_limits = (
            Limit("call_limit", event, -to_seconds(minutes), to_seconds(minutes))
            for event in range(2 * len(train.calls) - 2)
            if (minutes := train.calls[(event + 1) // 2].max_deviation_minutes) is not None
        )
        return cls(-early, late, extra, holds, (*links, *call_limits))

    def without(self, kind: LimitKind) -> "Leeway":
        return replace(self, limits=tuple(limit for limit in self.limits if limit.kind != kind))

    def deviation_limits(self) -> dict[int, tuple[int, int]]:
        """The least and the most deviation of each event that has a limit."""
        found: dict[int, tuple[int, int]] = {}
        for _, event, least, most, _ in self.limits:
            before = found.get(event, (least, most))
            found[event] = max(least, before[0]), min(most, before[1])
        return found

    def deviation_ranges(self, events: int) -> list[tuple[int, int]]:
        """For each event, a range that holds its deviation on every path."""
        limits, free = self.deviation_limits(), (-ALWAYS, ALWAYS)
        least, most, ranges = self.earliest_shift, self.latest_shift, []
        for event in range(events):
            low, high = limits.get(event, free)
            least, most = max(least, low), min(most, high)
            ranges.append((least, most))
            most = min(most + self.holds.get(event, self.extra), self.latest_shift + self.extra)
        for event in range(events - 2, -1, -1):
            (least, most), (next_least, next_most) = ranges[event : event + 2]
            ranges[event] = max(least, next_least - self.holds.get(event, self.extra)), min(most, next_most)
        return ranges

    def breaches(self, path: Path) -> Iterator[Breach]:
        moved = path.deviations
        taken = [
            (Limit("window", 0, self.earliest_shift, self.latest_shift), moved[0]),
            (Limit("extra", len(moved) - 1, most=self.extra), moved[-1] - moved[0]),
            *((limit, moved[limit.event]) for limit in self.limits),
            *(
                (Limit("hold", event, most=self.holds[event]), after - before)
                for event, (before, after) in enumerate(pairwise(moved))
                if event in self.holds
            ),
        ]
        return (Breach(limit, seconds) for limit, seconds in taken if not limit.least <= seconds <= limit.most)
