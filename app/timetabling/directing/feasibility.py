"""Paths for all the trains that must run, or the fewest directions that cannot hold together."""

from collections.abc import Mapping
from dataclasses import replace
from time import monotonic
from typing import NamedTuple

from app.timetabling.directing.own_limits import directed_path
from app.timetabling.directing.restoring import PathRestorer
from app.timetabling.directing.trial import DrawingBoard
from app.timetabling.engines.allocation import allocate
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.fields import to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.options import ShouldStop, SolveOptions
from app.timetabling.rules.choices import Choices
from app.timetabling.rules.directed import Directed
from app.timetabling.rules.goal import Goal, Tier
from app.timetabling.rules.paths import Path, Timetable

LEAST_SECONDS = 5  # to find the paths, and again to narrow a refusal down, however short the time limit
TRY_SHARE = 0.25  # of the time left for narrowing down


class _Attempt(NamedTuple):
    paths: dict[int, Path | None]  # of the trains that must run
    impossible: bool  # proven so

    @property
    def holds(self) -> bool:
        return all(self.paths.values())


class FeasibilitySolver:
    """Solves the directed trains alone, for as many of them as possible. The others can always be rejected."""

    def __init__(self, problem: Problem, goal: Goal, options: SolveOptions, should_stop: ShouldStop | None) -> None:
        self._problem, self._caps, self._directed = problem, goal.penalty_caps, problem.directed
        self._options, self._should_stop = options, should_stop or (lambda: False)
        self._seconds = max(options.time_limit_seconds, LEAST_SECONDS)

    def timetable(self, previous: Mapping[int, Path | None]) -> Timetable:
        """One that keeps every direction and runs no other train than it must. Or `InvalidInput`."""
        attempt = self._attempt(list(self._directed), self._seconds, previous)
        if attempt.impossible:
            raise InvalidInput(self._refusal())
        if not attempt.holds:
            raise InvalidInput(self._not_found({index for index, path in attempt.paths.items() if path is None}))
        return [attempt.paths.get(index) for index in range(len(self._problem.trains))]

    def _attempt(self, directed: list[int], seconds: float, previous: Mapping[int, Path | None]) -> _Attempt:
        problem = self._with_only(directed)
        kept = sorted(problem.must_run)
        problem = problem.model_copy(update={"trains": [problem.trains[index] for index in kept]})
        values = Tier([to_cents(train.fee) for train in problem.trains], penalised=True)
        goal = Goal((Tier([1] * len(kept), penalised=False), values), [self._caps[index] for index in kept])
        earlier = {at: previous[index] for at, index in enumerate(kept) if index in previous}
        paths = PathRestorer(problem, earlier).restored([None] * len(kept))
        if all(paths):
            return _Attempt(dict(zip(kept, paths, strict=True)), impossible=False)
        wanted, decided = sum(map(problem.day_count, problem.trains)), False

        def on_score(score: int, bound: int) -> None:
            nonlocal decided
            decided = score == wanted or bound < wanted

        form = Directed(problem, goal)
        found = allocate(
            form.problem,
            replace(form.goal, required=frozenset()),
            SolveOptions(time_limit_seconds=seconds, seed=self._options.seed, threads=self._options.threads),
            start=form.for_engines(paths),
            on_score=on_score,
            should_stop=lambda: decided or self._should_stop(),
        )
        return _Attempt(dict(zip(kept, form.from_engines(found.paths), strict=True)), found.bound < wanted)

    def _refusal(self) -> list[Fault]:
        """A deletion filter: leave out ever smaller runs of the directions while the rest are proven impossible."""
        suspects, deadline = list(self._directed), monotonic() + self._seconds
        size, each_is_needed = len(suspects), True
        while size > 1 and len(suspects) > 1:
            size, at = (min(size, len(suspects)) + 1) // 2, 0
            while at < len(suspects) and len(suspects) > size:
                if (seconds := deadline - monotonic()) <= 0 or self._should_stop():
                    return self._named(suspects, each_is_needed=False)
                rest = suspects[:at] + suspects[at + size :]
                attempt = self._attempt(rest, TRY_SHARE * seconds, {})
                if attempt.impossible:
                    suspects = rest
                else:
                    each_is_needed &= attempt.holds or size > 1
                    at += size
        return self._named(suspects, each_is_needed)

    def _named(self, suspects: list[int], each_is_needed: bool) -> list[Fault]:
        """Each with the first thing that it meets, when all are on their fixed or requested paths."""
        problem, paths = self._with_only(suspects), list[Path | None]([None] * len(self._problem.trains))
        directed = problem.directed
        for index in problem.must_run:
            if index not in directed or directed[index].action != "reject":
                paths[index] = directed_path(problem, problem.trains[index], directed.get(index))
        board, faults = DrawingBoard(problem, paths), []
        for direction in directed.values():
            hits = board.trial(direction).hits
            faults.append(direction.fault(hits[0].message if hits else "It, or a train tied to it, is in the way."))
        headline = "this one cannot hold, even with all other trains rejected"
        if len(suspects) > 1:
            advice = "without any one of them, the rest can" if each_is_needed else "fewer of them may be the cause"
            headline = f"these {len(suspects):,} cannot all hold; {advice}"
        return [Fault(headline, field="directions"), *faults]

    def _with_only(self, directed: list[int]) -> Problem:
        return self._problem.model_copy(update={"directions": [self._directed[index] for index in directed]})

    def _not_found(self, left_out: set[int]) -> list[Fault]:
        message = "no timetable that keeps them all was found in the time, but none is ruled out; allow more time"
        choices = Choices(self._problem.trains)
        return [Fault(message, field="directions")] + [
            direction.fault("is not kept by the best that was found")
            for index, direction in self._directed.items()
            if direction.action != "reject" and left_out & choices.with_needed([index])
        ]
