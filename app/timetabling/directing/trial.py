"""What a direction would run into on a timetable, told at once and with no solver."""

from collections.abc import Iterator

from pydantic import Field

from app.timetabling.capacity.obstructions import obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.reasons import RULES, Reason, reason_for
from app.timetabling.directing.own_limits import directed_path, path_faults
from app.timetabling.mechanisms.values import path_penalty, tariffs_cents
from app.timetabling.model.days import RunningDays
from app.timetabling.model.directions import Direction, coverage
from app.timetabling.model.fields import Amount, Document, from_cents, to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import GrantedCall, Train, TrainKey
from app.timetabling.reading.parsing import with_directions
from app.timetabling.results import granted_calls
from app.timetabling.rules.directed import retimed
from app.timetabling.rules.paths import Path, Timetable
from app.timetabling.rules.ties import Links

_LINKS = {
    "package": "It is in a package with {}, which must do the same.",
    "one_of": "Its alternative {} runs, and would be rejected.",
    "after": "It would break the turnaround with {}.",
    "connection": "It would break the connection with {}.",
}


class Hit(Reason):
    movable: bool = Field(description="False for a closure, a path sold before and a train that is fixed.")


class Trial(Document):
    """A direction to run is tried on the best path on an empty railway. `calls` are of the first train covered."""

    allowed: bool = Field(description="Whether it is within the train's bid and covers its tariff.")
    faults: list[str]
    value: Amount | None = Field(description="For all the trains and days that it covers.")
    calls: list[GrantedCall] | None
    hits: list[Hit]


class DrawingBoard:
    """One timetable, on which directions are tried. Trials change nothing, and may come from several threads."""

    def __init__(self, problem: Problem, timetable: Timetable) -> None:
        self.problem, self._paths = problem, timetable
        self._occupancy, self._links = Occupancy(problem, self._paths), Links(problem)
        self._tariffs = tariffs_cents(problem, problem.trains)
        self._fixed = {key for key, direction in problem.direction_for.items() if direction.action == "fix"}

    def trial(self, direction: Direction) -> Trial:
        """The trains that it covers move together, so none is in another's way."""
        problem = with_directions(self.problem, [direction])
        ((_, covered),) = coverage([direction], problem.trains, problem.period)
        trains = {index: self._on_days(problem.trains[index], days) for index, days in covered.items()}
        own, paths = {train.key for train in trains.values()}, list(self._paths)
        faults, hits, cents, calls = list[str](), list[Hit](), 0, None
        for index, train in trains.items():
            paths[index] = path = None if direction.action == "reject" else self._on_free_tracks(train, direction, own)
            if path:
                faults += (fault.message for fault in path_faults(problem, train, path, self._tariffs[index]))
                hits += self._track_hits(train, path, own)
                cents += (to_cents(train.fee) - path_penalty(train, path)) * problem.day_count(train)
                calls = calls or granted_calls(problem.network, train, path)
        hits += (hit for index in trains for hit in self._link_hits(index, paths))
        return Trial(
            allowed=not faults,
            faults=list(dict.fromkeys(faults)),
            value=from_cents(cents) if calls else None,
            calls=calls,
            hits=hits,
        )

    def _on_days(self, train: Train, days: int) -> Train:
        period = self.problem.period
        return train.model_copy(update={"days": RunningDays.of_mask(days, period)}) if period else train

    def _on_free_tracks(self, train: Train, direction: Direction, own: set[TrainKey]) -> Path:
        moves = directed_path(self.problem, train, direction).deviations
        _, freest = obstructions(self._occupancy, retimed(train, moves), own)
        return Path(moves, tuple(named or free for named, free in zip(direction.tracks(train), freest, strict=True)))

    def _track_hits(self, train: Train, path: Path, own: set[TrainKey]) -> Iterator[Hit]:
        for obstruction in obstructions(self._occupancy, train, own, path)[0]:
            holder, kind = obstruction.obstacle.there.holder, obstruction.obstacle.kind
            movable = holder.key not in self._fixed if isinstance(holder, Train) else kind == "station_tracks"
            yield Hit.model_construct(**dict(reason_for(self.problem, obstruction, None)), movable=movable)

    def _link_hits(self, index: int, paths: Timetable) -> Iterator[Hit]:
        for link, partner in dict.fromkeys(self._links.at_odds(index, paths)):
            other = self.problem.trains[partner]
            yield Hit(
                kind=link,
                rule=RULES[link],
                message=_LINKS[link].format(other.id),
                operator=other.operator,
                train=other.id,
                movable=other.key not in self._fixed,
            )
