"""Where the requests get in each other's way, before anything is moved."""

from dataclasses import dataclass

from app.timetabling.capacity.obstructions import obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.reasons import RULES
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, TrainKey, event_times


@dataclass(frozen=True)
class Conflict:
    """On the section `from_`-`to`, or in the station `from_`, where the first train is from `start` to `end`.

    There is no second train against a closure, a fixed path or a full station. `days` is the mask of
    the first train's days on which it happens, and the times are on those days' clock.
    """

    trains: tuple[TrainKey, ...]
    rule: int
    kind: str
    from_: str
    to: str | None
    start: int
    end: int
    days: int


def request_conflicts(problem: Problem, limit: int = 5_000) -> list[Conflict]:
    """The first `limit` conflicts, by departure. Where there is a choice, a train takes the least obstructed track."""
    occupancy = Occupancy(problem)
    conflicts: list[Conflict] = []
    for train in sorted(problem.trains, key=lambda train: (train.calls[0].departure, train.key)):
        found, tracks = obstructions(occupancy, train)
        for obstacle, from_, to, start, end in found:
            kind, other, days = obstacle.kind, obstacle.there.holder, obstacle.there.days
            trains = (train.key, other.key) if isinstance(other, Train) else (train.key,)
            conflicts.append(Conflict(trains, RULES[kind], kind, from_, to, start, end, days))
        if len(conflicts) >= limit:
            break
        occupancy.add(train, event_times(train.calls), tracks)
    return conflicts[:limit]
