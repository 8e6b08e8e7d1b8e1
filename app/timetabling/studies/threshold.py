"""The least fee at which trains get their paths, all other bids staying as they are.

Solve once with the trains barred and once with them forced in: the fee must make up the difference. A fee must also
cover the tariff and the path's own penalty; where that is what binds, cheaper paths are tried by bisection.
In a period the fee is for one day, and the difference is spread over the train's days.
"""

from dataclasses import dataclass
from time import monotonic

from app.timetabling import limits
from app.timetabling.directing.own_limits import check_directions
from app.timetabling.mechanisms.goals import objective_of, tier_score
from app.timetabling.mechanisms.values import path_penalty
from app.timetabling.model.fields import to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.options import Progress
from app.timetabling.results import build_result
from app.timetabling.rules.choices import Choices
from app.timetabling.rules.goal import Goal, Tier
from app.timetabling.rules.leeway import Leeway
from app.timetabling.rules.paths import Timetable
from app.timetabling.solving import SHORTEST_SOLVE_SECONDS, UnverifiedResult
from app.timetabling.studies.neighbourhood import NEIGHBOURS, neighbourhood
from app.timetabling.studies.study import Effort
from app.timetabling.verifier import verify

SHARE_OF_TIME_LEFT = 0.35  # for each solve


@dataclass(frozen=True)
class Threshold:
    """`cents` is None when no fee will do. `barred` and `admitted` are timetables of `problem`, which may be a part."""

    cents: int | None
    proven: bool
    scheduled: bool  # at the fees as bid
    problem: Problem
    barred: Timetable
    admitted: Timetable


def threshold(problem: Problem, targets: list[int], effort: Effort, cleared: Timetable | None = None) -> Threshold:
    """For several `targets` with the same days, the least total for which all run rather than none.

    `cleared` is the round's outcome. Directions hold, so no target may be one that must run.
    """
    from app.timetabling.directing.feasibility import FeasibilitySolver
    from app.timetabling.engines.allocation import prepare

    check_directions(problem)
    options = None if problem.must_run else effort.options
    prepare(options, lambda: effort.progress(Progress("compiling", 0)) if effort.progress else None)
    solver, goal = _Solver(effort), objective_of(problem).goal
    start = cleared or FeasibilitySolver(problem, goal, effort.options, effort.should_stop).timetable({})
    base = solver.best(problem, goal, start)
    scheduled = all((cleared or base)[index] for index in targets)
    if not solver.proven and len(problem.trains) > NEIGHBOURS:
        # Two unproven solves of a large problem differ by more than most fees. Those of a small part do not.
        problem, kept = neighbourhood(problem, base, targets)
        base, targets = [base[index] for index in kept], [kept.index(index) for index in targets]
    else:
        solver.proven = True  # only the solves to come bear on the figure
    contest = _Contest(problem, targets)
    barred = solver.best(problem, contest.barring(), contest.removed_from(base))
    admitted = solver.best(problem, contest.forcing(), base if all(base[index] for index in targets) else barred)
    if not solver.proven:  # what the second solve found for the other trains must not count for the targets
        starts = barred, contest.removed_from(admitted)
        barred = solver.best(problem, contest.barring(), max(starts, key=contest.scores))
    least, to_outbid = contest.fee_needed(admitted, barred)
    too_low, probe = max(to_outbid, contest.tariff) - 1, (least or 0) - 1
    while least is not None and least - too_low > 1 and len(targets) == 1:
        if solver.must_end():
            solver.proven = False
            break
        cheaper = solver.best(problem, contest.forcing(probe - contest.tariff), barred)
        needed, to_outbid = contest.fee_needed(cheaper, barred)
        if needed is not None and needed < least:
            least, admitted = needed, cheaper
        too_low = max(too_low, probe if needed is None or needed > probe else to_outbid - 1)
        probe = (too_low + least) // 2
    if least is not None and least > 100 * limits.MAX_MONEY:
        least = None
    contest.check(barred, admitted)
    return Threshold(least, solver.proven, scheduled, problem, barred, admitted)


class _Solver:
    """Shares one time limit among the solves, and remembers whether they were all proven."""

    def __init__(self, effort: Effort) -> None:
        self._effort, self._started = effort, monotonic()
        self._deadline = self._started + effort.options.time_limit_seconds
        self.proven = True

    def best(self, problem: Problem, goal: Goal, start: Timetable | None) -> Timetable:
        from app.timetabling.engines.allocation import allocate

        if self._effort.progress:
            self._effort.progress(Progress("solving", monotonic() - self._started))
        seconds = max(SHORTEST_SOLVE_SECONDS, (self._deadline - monotonic()) * SHARE_OF_TIME_LEFT)
        options = self._effort.options.model_copy(update={"time_limit_seconds": seconds, "gap": 0})
        found = allocate(problem, goal, options, start=start, should_stop=self._effort.should_stop)
        self.proven &= found.proven
        return found.paths

    def must_end(self) -> bool:
        return monotonic() >= self._deadline or bool(self._effort.should_stop and self._effort.should_stop())


class _Contest:
    """The mechanism's goal with the targets' fees taken out. Tiers after the one that fees count in are left out."""

    def __init__(self, problem: Problem, targets: list[int]) -> None:
        self._problem, self._targets = problem, targets
        objective = objective_of(problem)
        self._goal = objective.goal
        self._counting = next(rank for rank, tier in enumerate(self._goal.tiers) if tier.penalised)
        self.tariff = sum(objective.tariffs[index] for index in targets)
        self._tiers = self._tiers_with(0)
        self._days = problem.day_count(problem.trains[targets[0]])

    def barring(self) -> Goal:
        return Goal(self._tiers, self._changed(list(self._goal.penalty_caps), -1))

    def forcing(self, cap: int | None = None) -> Goal:
        """The targets outbid everything, on paths whose penalty is at most `cap`."""
        if cap is None:
            trains = [self._problem.trains[index] for index in self._targets]
            leeways = ((train, Leeway.stated_by(train, self._problem)) for train in trains)
            worst = (t.penalty_cents(max(-own.earliest_shift, own.latest_shift), own.extra) for t, own in leeways)
            cap = min(max(worst), 100 * limits.MAX_MONEY)
        prize = _all_prizes(self._problem, self._tiers[-1]) // self._days + cap * len(self._targets) + 1
        return Goal(self._tiers_with(prize), self._changed(list(self._goal.penalty_caps), cap))

    def removed_from(self, timetable: Timetable) -> Timetable:
        gone = Choices(self._problem.trains).with_dependants(self._targets)
        return [None if index in gone else path for index, path in enumerate(timetable)]

    def scores(self, timetable: Timetable) -> list[int]:
        return [tier_score(self._problem, tier, timetable) for tier in self._tiers]

    def fee_needed(self, admitted: Timetable, barred: Timetable) -> tuple[int | None, int]:
        """The least fee that makes `admitted` valid and as good as `barred`; and the fee for the second alone."""
        paths = [(self._problem.trains[index], path) for index in self._targets if (path := admitted[index])]
        (*first, value), (*rival_first, rival_value) = self.scores(admitted), self.scores(barred)
        if len(paths) < len(self._targets) or first < rival_first:
            return None, 0
        set_aside = self.tariff if self._problem.mechanism.pricing == "vcg" else 0
        to_outbid = set_aside - (value - rival_value) // self._days if first == rival_first else 0
        return max(to_outbid, self.tariff + sum(path_penalty(*granted) for granted in paths)), to_outbid

    def check(self, *timetables: Timetable) -> None:
        """A figure that rests on an invalid timetable is worth nothing."""
        trains = list(self._problem.trains)
        for index in self._targets:
            trains[index] = trains[index].model_copy(update={"fee": trains[index].fee + 2 * limits.MAX_MONEY})
        problem = self._problem.model_copy(update={"trains": trains})
        objective = objective_of(problem)
        for timetable in timetables:
            result = build_result(problem, objective, timetable, _all_prizes(problem, objective.goal.tiers[0]), {})
            if faults := verify(problem, result):
                raise UnverifiedResult(faults)

    def _tiers_with(self, prize: int) -> tuple[Tier, ...]:
        *first, counting = self._goal.tiers[: self._counting + 1]
        return (*first, Tier(self._changed(list(counting.prizes), prize), penalised=True))

    def _changed(self, amounts: list[int], amount: int) -> list[int]:
        for index in self._targets:
            amounts[index] = amount
        return amounts


def _all_prizes(problem: Problem, tier: Tier) -> int:
    return sum(prize * problem.day_count(train) for train, prize in zip(problem.trains, tier.prizes, strict=True))


def losses(found: Threshold, targets: set[tuple[str, str]]) -> list[tuple[int, int, str]]:
    """The other trains whose value changes when the targets are admitted: index, cents lost and what befalls them."""
    changes = []
    for index, (train, before, after) in enumerate(
        zip(found.problem.trains, found.barred, found.admitted, strict=True)
    ):
        was, becomes = (to_cents(train.fee) - path_penalty(train, path) if path else 0 for path in (before, after))
        if was != becomes and train.key not in targets:
            lost = (was - becomes) * found.problem.day_count(train)
            changes.append((index, lost, "rejected" if not after else "moved" if before else "admitted"))
    return sorted(changes, key=lambda change: -change[1])
