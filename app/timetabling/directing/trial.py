"""What a direction would run into on a timetable, told at once and with no solver."""

from collections.abc import Iterator

from pydantic import Field

from app.timetabling.capacity.obstructions import obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.reasons import RULES, Reason, reason_for
from app.timetabling.directing.own_limits import path_faults
from app.timetabling.mechanisms.values import path_penalty, tariffs_cents
from app.timetabling.model.directions import Direction
from app.timetabling.model.fields import Amount, Document, from_cents, to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import GrantedCall, Train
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
    """A direction to run is tried on the train's requested path."""

    allowed: bool = Field(description="Whether it is within the train's bid and covers its tariff.")
    faults: list[str]
    value: Amount | None = Field(description="For all its days.")
    calls: list[GrantedCall] | None
    hits: list[Hit]


class DrawingBoard:
    """One timetable, on which directions are tried. Trials change nothing, and may come from several threads."""

    def __init__(self, problem: Problem, timetable: Timetable) -> None:
        self.problem, self._paths = problem, timetable
        self._occupancy, self._links = Occupancy(problem, self._paths), Links(problem)
        self._tariffs = tariffs_cents(problem, problem.trains)
        self._fixed = {direction.key for direction in problem.directions if direction.action == "fix"}

    def trial(self, direction: Direction) -> Trial:
        problem = self.problem
        (index,) = with_directions(problem, [direction]).directed
        if direction.action == "reject":
            return Trial(allowed=True, faults=[], value=None, calls=None, hits=list(self._link_hits(index, None)))
        train = problem.trains[index]
        path = self._on_free_tracks(train, direction)
        faults = [fault.message for fault in path_faults(problem, train, path, self._tariffs[index])]
        return Trial(
            allowed=not faults,
            faults=faults,
            value=from_cents((to_cents(train.fee) - path_penalty(train, path)) * problem.day_count(train)),
            calls=granted_calls(problem.network, train, path),
            hits=[*self._track_hits(train, path), *self._link_hits(index, path)],
        )

    def _on_free_tracks(self, train: Train, direction: Direction) -> Path:
        moves = direction.deviations(train)
        _, freest = obstructions(self._occupancy, retimed(train, moves), {train.key})
        return Path(moves, tuple(named or free for named, free in zip(direction.tracks(train), freest, strict=True)))

    def _track_hits(self, train: Train, path: Path) -> Iterator[Hit]:
        for obstruction in obstructions(self._occupancy, train, {train.key}, path)[0]:
            holder, kind = obstruction.obstacle.there.holder, obstruction.obstacle.kind
            movable = holder.key not in self._fixed if isinstance(holder, Train) else kind == "station_tracks"
            yield Hit.model_construct(**dict(reason_for(self.problem, obstruction, None)), movable=movable)

    def _link_hits(self, index: int, path: Path | None) -> Iterator[Hit]:
        paths = [*self._paths[:index], path, *self._paths[index + 1 :]]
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
