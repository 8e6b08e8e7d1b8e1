"""The `milp` engine: each part's integer program on SCIP or CP-SAT, tier by tier, from the best timetable so far."""

import math
import time
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from app.timetabling.engines.exact.formulation import Formulation
from app.timetabling.engines.exact.program import MOST_ROWS, OutOfTime, Program
from app.timetabling.engines.exact.solvers import Effort, maximise
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.work import ExactStep, Improvement
from app.timetabling.options import MilpSolver

BUILDING_SHARE = 0.25  # of a part's time; a solver needs longer to read a program than it takes to write


@dataclass
class _Outcome:
    part: int
    objectives: list[int] = field(default_factory=list)  # of the tiers that were solved
    scheduled: Array | None = None  # of the part's trains, if they improved
    runs: Array | None = None
    proven: bool = False


def _solve_part(ledger: Ledger, solver: MilpSolver, targets: list[int] | None, part: int, until: float) -> _Outcome:
    outcome, layout, numbers, now = _Outcome(part), ledger.layout, ledger.parts.members(part), time.monotonic()
    built_by = now + BUILDING_SHARE * (until - now)

    def give_up(program: Program) -> bool:
        return len(program.row_lower) > MOST_ROWS or time.monotonic() > built_by or ledger.stopped.is_set()

    def on_solution(tier: int, score: int) -> None:
        if tier == 0:
            ledger.gains[part] = score - ledger.scores[part]

    try:
        formulation = Formulation(layout, numbers, ledger.best, give_up)
    except OutOfTime:
        return outcome
    program, start = formulation.program, formulation.program.start
    for tier in range(len(targets or layout.prizes)):
        objective = formulation.objective(tier)
        enough = targets[tier] if targets else ledger.bounds[part] if tier == 0 else math.inf
        effort = Effort(until, ledger.stopped, ledger.options.gap, enough)
        solution = maximise(program, objective, solver, effort, partial(on_solution, tier))
        outcome.objectives.append(solution.objective)
        program.start, bound = solution.values.tolist(), solution.bound
        if tier == 0:
            ledger.tighten(part, bound)
        outcome.proven = (ledger.bounds[part] if tier == 0 else bound) <= solution.objective
        if not (outcome.proven or targets):
            break
        program.at_least(objective.items(), solution.objective)
    if program.start != start:
        outcome.scheduled, outcome.runs = formulation.paths(np.array(program.start))
    return outcome


def _adopt(ledger: Ledger, solver: MilpSolver, outcomes: list[_Outcome]) -> None:
    plan, improved = ledger.best.copy(), []
    for outcome in outcomes:
        if outcome.scheduled is not None:
            numbers = ledger.parts.members(outcome.part)
            plan.scheduled[numbers], plan.runs[ledger.layout.legs_of(numbers)] = outcome.scheduled, outcome.runs
            improved.append(Improvement(part=outcome.part, objectives=list(map(str, outcome.objectives))))
    ledger.gains.clear()
    ledger.offer(plan)
    ledger.steps.append(ExactStep(solver=solver, improved=improved))
    for outcome in outcomes:
        if outcome.proven:
            ledger.prove(outcome.part)


def solve_exactly(ledger: Ledger, parts: list[int], until: float, solver: MilpSolver) -> None:
    """Solve or bound some parts."""
    _adopt(ledger, solver, ledger.share_out(parts, until, partial(_solve_part, ledger, solver, None)))


def replay_exact(ledger: Ledger, step: ExactStep) -> None:
    """A solver on one thread always takes the same course, so it is run until it reaches the recorded objectives."""
    jobs = (
        partial(_solve_part, ledger, step.solver, list(map(int, found.objectives)), found.part, math.inf)
        for found in step.improved
        if found.part < len(ledger.parts)
    )
    _adopt(ledger, step.solver, ledger.in_parallel(jobs))
