"""Vickrey-Clarke-Groves: an operator owes the surplus that its presence costs the others."""

from collections import Counter
from typing import NamedTuple

from app.timetabling.mechanisms.charges import NOBODY, bidders, surpluses
from app.timetabling.mechanisms.goals import Objective
from app.timetabling.model.problem import Problem
from app.timetabling.rules.goal import Goal, Tier
from app.timetabling.rules.paths import Timetable


class Task(NamedTuple):
    """A solve of the round, whole or without one operator, from the best timetable known for it."""

    problem: Problem
    goal: Goal
    start: Timetable


class Scarcity(NamedTuple):
    """What an operator owes above its tariffs, in cents, and the proven limits of that."""

    cents: int
    low: int
    high: int


class _Found(NamedTuple):
    timetable: Timetable
    surplus: Counter[str]  # by operator
    total: int


class Findings:
    """What the solves so far have shown. `without` names the operator left out of one, or is None for the whole round.

    Any timetable, less an operator's trains, is a timetable of the round without it. And a timetable without an
    operator is one of the whole round. So each solve can help all the others. A train that must run is in them all.
    """

    def __init__(self, problem: Problem, objective: Objective, timetable: Timetable, bound: int) -> None:
        self._problem, self._objective = problem, objective
        self._bidders, self._asked = bidders(problem), Counter({train.operator: 0 for train in problem.trains})
        for train, bidder, prize in zip(problem.trains, self._bidders, objective.goal.tiers[0].prizes, strict=True):
            self._asked[bidder] += prize * problem.day_count(train)
        self._all_asked = self._asked.total()
        del self._asked[NOBODY]
        self._best = self._granted = self._scored(timetable)  # they differ only after `grant`
        self._best_without = dict.fromkeys(self._asked, self._best)
        self._bounds: dict[str | None, int] = {None: bound}

    @property
    def timetable(self) -> Timetable:
        return self._granted.timetable

    def score(self, without: str | None = None) -> int:
        if without is None:
            return self._best.total
        return self._best_without[without].total - self._best_without[without].surplus[without]

    def bound(self, without: str | None = None) -> int:
        if without is None:
            return self._bounds[None]
        return min(
            self._bounds.get(without, self._all_asked), self._bounds[None], self._all_asked - self._asked[without]
        )

    def gap(self, without: str | None = None) -> float:
        bound = self.bound(without)
        return (bound - self.score(without)) / bound if bound else 0

    @property
    def in_doubt(self) -> list[str]:
        """The operators whose charge a solve could change: those with surplus to pay from, and a gap without them."""
        return [name for name in sorted(self._asked) if self._best.surplus[name] and self.gap(name)]

    @property
    def unsolved(self) -> list[str]:
        return [name for name in self.in_doubt if name not in self._bounds]

    def task(self, without: str | None) -> Task:
        problem, goal = self._problem, self._objective.goal
        if without is None:
            return Task(problem, goal, self.timetable)
        kept, start = self._kept(without), self._best_without[without].timetable
        surplus = Tier([goal.tiers[0].prizes[index] for index in kept], penalised=True)
        return Task(
            problem.model_copy(update={"trains": [problem.trains[index] for index in kept]}),
            Goal((surplus,), [goal.penalty_caps[index] for index in kept]),
            [start[index] for index in kept],
        )

    def add(self, without: str | None, paths: Timetable, bound: int) -> None:
        """The outcome of `task(without)`. If it beats the timetable, it replaces it."""
        granted = dict(zip(self._kept(without), paths, strict=True))
        found = self._scored([granted.get(index) for index in range(len(self._problem.trains))])
        self._bounds[without] = min(bound, self._bounds.get(without, bound))
        if without is None or found.total > self._best.total:
            self._best = self._granted = found
        for name in self._asked:
            if found.total - found.surplus[name] > self.score(name):
                self._best_without[name] = found

    def grant(self, timetable: Timetable) -> None:
        """The one to be priced. If it passes over a gain, what each operator adds is still measured with that gain."""
        found = self._scored(timetable)
        if found.total >= self._best.total:
            self.add(None, timetable, self.bound())
        self._granted = found

    def scarcity(self) -> dict[str, Scarcity]:
        """An operator should keep what it adds: the best total surplus, less the best without it. It owes the rest.

        The charge takes both from the best timetables found. Its limits take one or the other from its bound.
        """
        owed = {}
        for name in sorted(self._asked):
            own = self._granted.surplus[name]
            kept = self.score() - self.score(name), self.bound() - self.score(name), self.score() - self.bound(name)
            owed[name] = Scarcity(*(min(max(own - cents, 0), own) for cents in kept))
        return owed

    def _kept(self, without: str | None) -> list[int]:
        return [index for index, bidder in enumerate(self._bidders) if bidder != without]

    def _scored(self, timetable: Timetable) -> _Found:
        by_train = surpluses(self._problem, self._objective.tariffs, timetable)
        surplus = Counter({name: sum(own.values()) for name, own in by_train.items()})
        return _Found(timetable, surplus, surplus.total())
