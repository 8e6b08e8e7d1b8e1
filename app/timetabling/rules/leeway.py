"""Rules 1 to 4, 14 and 15: how far a train may move."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Literal, NamedTuple

from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train
from app.timetabling.rules.allowances import Allowances
from app.timetabling.rules.paths import NO_LIMIT, Path, event_count

LimitKind = Literal["window", "extra", "call_limit", "after", "connection", "hold", "length", "braking"]


class Limit(NamedTuple):
    """The least and the most for an event's deviation; for the last three kinds, for what is added after the event."""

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
    holds: Mapping[int, int]  # the most that may be added after an event beside its allowances, where that is limited
    limits: tuple[Limit, ...]  # on single events
    allowances: Allowances
    too_long: frozenset[int]  # the arrivals at stations whose tracks are too short to hold it

    @classmethod
    def stated_by(cls, train: Train, problem: Problem, *tied: Limit) -> "Leeway":
        (early, late), extra = train.window_seconds, to_seconds(train.max_extra_minutes)
        too_long, midnight = frozenset(_too_long_for(train, problem)), -(train.calls[0].departure or 0)
        holds = {event: most for event, most in enumerate(train.hold_limits_seconds) if most is not None}
        holds |= dict.fromkeys(too_long, 0)
        limits = (*tied, *(limit for limit in _call_limits(train) if 0 <= limit.event < event_count(train)))
        return cls(-early, late, extra, midnight, holds, limits, Allowances.of(train, problem), too_long)

    @property
    def first_shift(self) -> int:
        return max(self.earliest_shift, self.midnight)

    def without(self, kind: LimitKind) -> "Leeway":
        return self._replace(limits=tuple(limit for limit in self.limits if limit.kind != kind))

    def breaches(self, path: Path) -> Iterator[tuple[Limit, int]]:
        """The limits that a path breaks, each with what the path takes."""
        moved, allowed = path.deviations, self.allowances.along(path.deviations)
        taken = [
            (Limit("window", 0, self.earliest_shift, self.latest_shift), moved[0]),
            (Limit("extra", len(moved) - 1, most=self.extra), path.extra),
            *((limit, moved[limit.event]) for limit in self.limits),
        ]
        for event, (before, after) in enumerate(pairwise(moved)):
            allowance = 0 if event % 2 else allowed[event // 2]
            if allowance:
                taken.append((Limit("braking", event, least=allowance), after - before))
            if event in self.holds:
                kind: LimitKind = "length" if event in self.too_long else "hold"
                taken.append((Limit(kind, event, most=self.holds[event]), after - before - allowance))
        return ((limit, seconds) for limit, seconds in taken if not limit.least <= seconds <= limit.most)


def _too_long_for(train: Train, problem: Problem) -> Iterator[int]:
    for number, call in enumerate(train.calls[1:-1] if train.length_m else (), start=1):
        if (problem.network.station_by_id[call.station].track_length_m or NO_LIMIT) < (train.length_m or 0):
            yield 2 * number - 1


def _call_limits(train: Train) -> Iterator[Limit]:
    for number, call in enumerate(train.calls):
        if (minutes := call.max_deviation_minutes) is not None:
            for event in (2 * number - 1, 2 * number):
                yield Limit("call_limit", event, -to_seconds(minutes), to_seconds(minutes))
        if call.has_time_limits:
            for event, asked, earliest, latest in (
                (2 * number - 1, call.arrival or 0, call.earliest_arrival, call.latest_arrival),
                (2 * number, call.departure or 0, call.earliest_departure, call.latest_departure),
            ):
                if earliest is not None:
                    yield Limit("call_limit", event, least=earliest - asked)
                if latest is not None:
                    yield Limit("call_limit", event, most=latest - asked)


def reach(train: Train) -> tuple[int, int]:
    """How much earlier, and how much later, than requested any of its events can be."""
    early, late = train.window_seconds
    return early, late + to_seconds(train.max_extra_minutes)
