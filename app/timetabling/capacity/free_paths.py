"""The paths that a timetable leaves free for a train."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from pydantic import Field

from app.timetabling import limits
from app.timetabling.capacity.obstructions import Obstruction, blocked_days, obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.path_grid import PathGrid
from app.timetabling.capacity.reasons import Reason, reason_for, reason_for_breach
from app.timetabling.mechanisms.values import tariffs_cents
from app.timetabling.model.days import RunningDays
from app.timetabling.model.fields import DAY, Document, Number, to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import GrantedCall, Train, TrainKey
from app.timetabling.reading.variants import plan_variants
from app.timetabling.results import granted_calls
from app.timetabling.rules.leeway import Leeway
from app.timetabling.rules.paths import Path, Timetable, requested_path
from app.timetabling.rules.ties import LinkKind, Links

# How far past its stated flexibility a rejected train's nearest paths are looked for.
FURTHER_SHIFT_SECONDS = 3 * 3600
FURTHER_EXTRA_SECONDS = 30 * 60
STRANGER = -1  # in place of an index: a train that is not the problem's, and so has no links
MOST_VARIANTS_SEARCHED = 10
MOST_PATHS_TRIED = 50  # of a train that may meet its own run of another day


class FreePath(Document):
    shift_minutes: Number
    extra_minutes: Number
    days: RunningDays | None = Field(None, description="In a period: the days asked for on which it is free.")
    day_count: int | None = None
    calls: list[GrantedCall]


class Move(NamedTuple):
    """A start that has a free path, and its least extra time. The lesser of two is the better."""

    penalty: int
    distance: int
    extra: int
    shift: int


class SpareCapacity:
    """A timetable, indexed once for any number of questions."""

    def __init__(self, problem: Problem, timetable: Timetable) -> None:
        self.problem, self.timetable = problem, timetable
        self.occupancy, self._links = Occupancy(problem, timetable), Links(problem)

    def leeway(self, train: Train) -> Leeway:
        """What its bid allows, and its ties with the trains that run."""
        gone, tied = self.replaced_by(train), self._links.limits(self._index(train), self.timetable)
        return Leeway.stated_by(train, self.problem, *(one for one in tied if one.other and one.other.key not in gone))

    def conditions(self, train: Train) -> dict[LinkKind, Train]:
        """The first train of each kind of link that keeps a train from taking a free path as things stand."""
        found: dict[LinkKind, Train] = {}
        for kind, other in self._links.conditions(self._index(train), self.timetable):
            found.setdefault(kind, self.problem.trains[other])
        return found

    def replaced_by(self, train: Train) -> set[TrainKey]:
        """A train is not in its own way, and nor is the alternative that it would replace."""
        index = self._index(train)
        own = self._links.alternatives.get(index, [index]) if index != STRANGER else []
        return {self.problem.trains[one].key for one in own if self.timetable[one]}

    def _index(self, train: Train) -> int:
        return self._links.index_of.get(train.key, STRANGER)

    def free_paths(self, train: Train, limit: int = 5) -> list[FreePath]:
        """The best paths within the train's flexibility that are worth its tariff, a headway or more apart.

        Each keeps its times with the linked trains that run; `conditions` gives the rest of rules 10-12.
        As in a bid, a closure costs only the days that it touches: paths for the largest variant come first.
        """
        cap = to_cents(train.fee) - tariffs_cents(self.problem, [train])[0]
        apart = self.occupancy.separation.section((train.calls[0].station, train.calls[1].station)).usual.enter
        chosen: list[Path] = []
        for variant in self._variants(train):
            grid, taken = self._grid(variant, self.leeway(train)), len(chosen)
            moves = (
                move
                for move in _moves(train, grid)
                if move.penalty <= cap and all(abs(move.shift - path.deviations[0]) >= apart for path in chosen[taken:])
            )
            for _, path in self._paths(variant, grid, moves):
                chosen += [path] * (path not in chosen)
                if len(chosen) == limit:
                    return [self._described(train, path) for path in chosen]
        return [self._described(train, path) for path in chosen]

    def best_path(self, train: Train, leeway: Leeway) -> tuple[Move, Path] | None:
        """Of those that are free on all its days."""
        grid = self._grid(train, leeway)
        return next(self._paths(train, grid, _moves(train, grid)), None)

    def nearest_paths(self, train: Train) -> list[FreePath]:
        """Outside the train's flexibility: the nearest earlier path, the nearest later one, and the least slowed.

        They keep its holds, connections and turnarounds.
        """
        stated = self.leeway(train)
        affordable = limits.MAX_PATH_CHOICES_PER_TRAIN // (6 * len(train.calls)) * self.problem.step_seconds
        further = min(FURTHER_SHIFT_SECONDS, affordable)
        wider = stated.without("call_limit")._replace(
            earliest_shift=stated.earliest_shift - further,
            latest_shift=stated.latest_shift + further,
            extra=stated.extra + min(FURTHER_EXTRA_SECONDS, affordable),
        )
        grid = self._grid(train, wider)
        allowed = set(self._grid(train, stated).shifts) if wider.limits != stated.limits else None
        sides: dict[int, list[Move]] = {}
        for shift, extra in zip(grid.shifts, grid.extras, strict=True):
            side = (shift > stated.latest_shift) - (shift < stated.earliest_shift)
            if side or (extra > stated.extra if allowed is None else shift not in allowed):
                sides.setdefault(side, []).append(Move(0, abs(shift) + extra, extra, shift))
        nearest = [found for moves in sides.values() for found in islice(self._paths(train, grid, sorted(moves)), 1)]
        return [self._described(train, path) for _, path in sorted(nearest, key=lambda found: found[0])]

    def obstructions(self, train: Train, path: Path | None = None) -> list[Obstruction]:
        return obstructions(self.occupancy, train, self.replaced_by(train), path)[0]

    def in_the_way(self, train: Train, path: Path | None = None, viewer: str | None = None) -> list[Reason]:
        """The limits that a path, by default the request, breaks; then each train, closure or station that it meets."""
        moved = path or requested_path(train)
        reasons = [
            reason_for_breach(self.problem.network, train, breach, "this path" if path else "its request")
            for breach in self.leeway(train).breaches(moved)
        ]
        met = set()
        for obstruction in self.obstructions(train, path):
            there = obstruction.obstacle.there
            if there.holder is None or (id(there.holder), there.moved) not in met:
                met.add((id(there.holder), there.moved))
                reasons.append(reason_for(self.problem, obstruction, viewer))
        return reasons

    def _variants(self, train: Train) -> list[Train]:
        if (period := self.problem.period) is None:
            return [train]
        planned = islice(plan_variants(self.problem, [train]), MOST_VARIANTS_SEARCHED)
        return [train.model_copy(update={"days": RunningDays.of_mask(one.days, period)}) for one in planned]

    def _grid(self, train: Train, leeway: Leeway) -> PathGrid:
        return PathGrid(self.occupancy, train, leeway, self.replaced_by(train))

    def _paths(self, train: Train, grid: PathGrid, moves: Iterable[Move]) -> Iterator[tuple[Move, Path]]:
        """The grid does not see a train meet its own run of another day, so paths that long are checked again."""
        occupancy, first, last, failures = self.occupancy, train.calls[0], train.calls[-1], 0
        seeker = occupancy.seeker(train, self.replaced_by(train))
        for move in moves:
            path = grid.path(move.shift)
            since, _ = occupancy.first_stay(seeker, first.station, (first.departure or 0) + move.shift)
            _, until = occupancy.last_stay(seeker, last.station, (last.arrival or 0) + move.shift + move.extra)
            if not (self.problem.period and until - since >= DAY and self.obstructions(train, path)):
                yield move, path
            elif (failures := failures + 1) == MOST_PATHS_TRIED:
                return

    def _described(self, train: Train, path: Path) -> FreePath:
        period = self.problem.period
        days = self.problem.day_mask(train) & ~blocked_days(self.obstructions(train, path)) if period else 1
        return FreePath(
            shift_minutes=path.deviations[0] / 60,
            extra_minutes=path.extra / 60,
            days=period and RunningDays.of_mask(days, period),
            day_count=period and days.bit_count(),
            calls=granted_calls(self.problem.network, train, path),
        )


def _moves(train: Train, grid: PathGrid) -> list[Move]:
    starts = zip(grid.shifts, grid.extras, strict=True)
    return sorted(Move(train.penalty_cents(shift, extra), abs(shift) + extra, extra, shift) for shift, extra in starts)
