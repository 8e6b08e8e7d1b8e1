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
from app.timetabling.engines.state import SolveState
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


def _solve_part(
    state: SolveState, solver: MilpSolver, kept: Array, targets: list[int] | None, part: int, until: float
) -> _Outcome:
    outcome, layout, numbers, now = _Outcome(part), state.layout, state.parts.members(part), time.monotonic()
    built_by = now + BUILDING_SHARE * (until - now)

    def give_up(program: Program) -> bool:
        return len(program.row_lower) > MOST_ROWS or time.monotonic() > built_by or state.stopped.is_set()

    def accept(tier: int, values: Array, score: int) -> bool:
        if formulation.broken_by(values):
            return False
        if tier == 0:
            state.gains[part] = score - state.scores[part]
        return True

    try:
        formulation = Formulation(layout, numbers, state.best, kept, give_up)
    except OutOfTime:
        return outcome
    program, start = formulation.program, formulation.program.start
    if solver == "auto":  # wide windows, in which few trains meet, are what CP-SAT is worst at
        solver = "scip" if formulation.deferred else "cpsat"
    for tier in range(len(targets or layout.prizes)):
        objective = formulation.objective(tier)
        enough = targets[tier] if targets else state.bounds[part] if tier == 0 else math.inf
        effort = Effort(until, state.stopped, state.options.gap, enough)
        while True:
            solution = maximise(program, objective, solver, effort, partial(accept, tier))
            if solution.objective > program.value_at_start(objective.items()):
                program.start = solution.values.tolist()
            if tier == 0:
                state.tighten(part, solution.bound)
            if solution.refused is None or time.monotonic() >= until or state.stopped.is_set():
                break
            formulation.add_broken(solution.refused)
        outcome.objectives.append(solution.objective)
        outcome.proven = (state.bounds[part] if tier == 0 else solution.bound) <= solution.objective
        if not (outcome.proven or targets):
            break
        program.at_least(objective.items(), solution.objective)
    if program.start is not start:
        outcome.scheduled, outcome.runs = formulation.paths(np.array(program.start))
    return outcome


def _kept(state: SolveState) -> Array:
    """The trains that must run: by direction, or since each is worth more than all that its part falls short."""
    shortfall = (state.ideals - state.scores)[state.parts.of_train]
    return state.layout.required | (state.layout.tier_ideals()[0] > shortfall)


def _adopt(state: SolveState, solver: MilpSolver, outcomes: list[_Outcome]) -> None:
    plan, improved = state.best.copy(), []
    for outcome in outcomes:
        if outcome.scheduled is not None:
            numbers = state.parts.members(outcome.part)
            plan.scheduled[numbers], plan.runs[state.layout.legs_of(numbers)] = outcome.scheduled, outcome.runs
            improved.append(Improvement(part=outcome.part, objectives=list(map(str, outcome.objectives))))
    state.gains.clear()
    state.offer(plan)
    state.steps.append(ExactStep(solver=solver, improved=improved))
    for outcome in outcomes:
        if outcome.proven:
            state.prove(outcome.part)


def solve_exactly(state: SolveState, parts: list[int], until: float, solver: MilpSolver) -> None:
    """Solve or bound some parts."""
    _adopt(state, solver, state.share_out(parts, until, partial(_solve_part, state, solver, _kept(state), None)))


def replay_exact(state: SolveState, step: ExactStep) -> None:
    """A solver on one thread always takes the same course, so it is run until it reaches the recorded objectives."""
    kept = _kept(state)
    jobs = (
        partial(_solve_part, state, step.solver, kept, list(map(int, found.objectives)), found.part, math.inf)
        for found in step.improved
        if found.part < len(state.parts)
    )
    _adopt(state, step.solver, state.in_parallel(jobs))
