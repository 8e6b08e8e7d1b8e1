"""The paths that a timetable leaves free for a train."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from app.timetabling import limits
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.path_grid import Leeway, PathGrid
from app.timetabling.engines.contract import Path, Timetable
from app.timetabling.mechanisms.values import penalty_cents, tariffs_cents
from app.timetabling.model.fields import Document, Number, to_cents, to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import GrantedCall, Train, TrainKey, event_times
from app.timetabling.results import granted_calls

# How far past its stated flexibility a rejected train's nearest paths are looked for.
FURTHER_SHIFT_SECONDS = 3 * 3600
FURTHER_EXTRA_SECONDS = 30 * 60


class FreePath(Document):
    shift_minutes: Number
    extra_minutes: Number
    calls: list[GrantedCall]


class SpareCapacity:
    """A timetable, indexed once for any number of questions."""

    def __init__(self, problem: Problem, timetable: Timetable) -> None:
        self.problem = problem
        self.occupancy = Occupancy(problem, timetable)
        self.paths = {train.key: path for train, path in zip(problem.trains, timetable, strict=True) if path}
        self.trains = {train.key: train for train in problem.trains}
        self._labelled: dict[tuple[str, str, str], list[Train]] = defaultdict(list)
        for train in problem.trains:
            labels = {"package": train.package, "one_of": train.one_of, "after": train.after and train.after.train}
            for field, label in labels.items():
                if label:
                    self._labelled[train.operator, field, label].append(train)

    def free_paths(self, train: Train, limit: int = 5) -> list[FreePath]:
        """The best paths within the train's flexibility that are worth its tariff, a headway or more apart.

        Each keeps rules 1-9 and the turnaround from a train that runs. `conditions` gives the rest of rules 10-12.
        """
        grid = self._grid(train, Leeway.stated_by(train))
        cap = to_cents(train.fee) - tariffs_cents(self.problem, [train])[0]
        ranked = sorted(
            (penalty_cents(train, shift, extra), abs(shift) + extra, extra, shift)
            for shift, extra in zip(grid.shifts, grid.extras, strict=True)
        )
        apart = self.occupancy.headways((train.calls[0].station, train.calls[1].station)).usual[0]
        chosen: list[int] = []
        for penalty, _, _, shift in ranked:
            if penalty > cap or len(chosen) == limit:
                break
            if all(abs(shift - other) >= apart for other in chosen):
                chosen.append(shift)
        return [self._described(train, grid.path(shift)) for shift in chosen]

    def least_penalty(self, train: Train) -> int | None:
        """In cents, over the free paths within the train's flexibility; None when there is none."""
        grid = self._grid(train, Leeway.stated_by(train))
        return min((penalty_cents(train, *move) for move in zip(grid.shifts, grid.extras, strict=True)), default=None)

    def nearest_paths(self, train: Train) -> list[FreePath]:
        """Outside the train's flexibility: the nearest earlier path, the nearest later one, and the least slowed."""
        stated = Leeway.stated_by(train)
        affordable = limits.MAX_PATH_CHOICES_PER_TRAIN // (6 * len(train.calls)) * self.problem.step_seconds
        shift = stated.latest_shift + min(FURTHER_SHIFT_SECONDS, affordable)
        extra = stated.extra + min(FURTHER_EXTRA_SECONDS, affordable)
        grid = self._grid(train, Leeway(-shift, shift, extra, call_limits=False))
        has_call_limits = any(call.max_deviation_minutes is not None for call in train.calls)
        allowed = set(self._grid(train, stated).shifts) if has_call_limits else None
        nearest: dict[int, tuple[int, int, int]] = {}
        for shift, extra in zip(grid.shifts, grid.extras, strict=True):
            side = 0 if abs(shift) <= stated.latest_shift else 1 if shift > 0 else -1
            if side or (extra > stated.extra if allowed is None else shift not in allowed):
                move = abs(shift) + extra, extra, shift
                nearest[side] = min(move, nearest.get(side, move))
        return [self._described(train, grid.path(shift)) for _, _, shift in sorted(nearest.values())]

    def conditions(self, train: Train) -> Iterator[tuple[str, Train]]:
        """The fields, and the trains of its own bid, that keep a train from taking a free path as things stand."""
        for field, must_run in (("package", True), ("one_of", False)):
            for other in self._labelled.get((train.operator, field, getattr(train, field)), []):
                if other.key != train.key and (other.key in self.paths) != must_run:
                    yield field, other
                    break
        before = train.after and self.trains.get((train.operator, train.after.train))
        if before and before.key not in self.paths:
            yield "after", before

    def followers(self, train: Train) -> list[Train]:
        """The running trains whose turnaround starts with this one."""
        return [
            other for other in self._labelled.get((train.operator, "after", train.id), []) if other.key in self.paths
        ]

    def ready_at(self, train: Train) -> int | None:
        """When the turnaround ends, if the train follows one that runs."""
        if train.after is None or (path := self.paths.get(key := (train.operator, train.after.train))) is None:
            return None
        return (
            event_times(self.trains[key].calls)[-1] + path.deviations[-1] + to_seconds(train.after.turnaround_minutes)
        )

    def replaced_by(self, train: Train) -> set[TrainKey]:
        """A train is not in its own way, and nor is the alternative that it would replace."""
        alternatives = self._labelled.get((train.operator, "one_of", train.one_of or ""), [])
        return {other.key for other in (train, *alternatives) if other.key in self.paths}

    def _grid(self, train: Train, leeway: Leeway) -> PathGrid:
        if (ready := self.ready_at(train)) is not None:
            leeway = replace(leeway, earliest_shift=max(leeway.earliest_shift, ready - (train.calls[0].departure or 0)))
        return PathGrid(self.occupancy, train, leeway, self.replaced_by(train))

    def _described(self, train: Train, path: Path) -> FreePath:
        shift, finish = path.deviations[0], path.deviations[-1]
        calls = granted_calls(self.problem.network, train, path)
        return FreePath(shift_minutes=shift / 60, extra_minutes=(finish - shift) / 60, calls=calls)
