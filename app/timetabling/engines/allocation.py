"""The way into the engines: solve, or do a recorded solve again."""

import math
import time
from collections.abc import Callable
from typing import Any

from app.timetabling.engines.auto import auto
from app.timetabling.engines.bounds.bounding import Bounding
from app.timetabling.engines.contract import Allocation, OnScore
from app.timetabling.engines.exact.milp import replay_exact, solve_exactly
from app.timetabling.engines.exact.solvers import load_solvers
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.qarlp.learning import Qarlp
from app.timetabling.engines.search.cooling import replay_search, search
from app.timetabling.engines.search.sweeps import settle, sweep
from app.timetabling.engines.state import SolveState
from app.timetabling.engines.warm_up import load_kernels
from app.timetabling.engines.work import ExactStep, QarlpStep, SearchStep, SweepStep, Work
from app.timetabling.model.faults import validated
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Iteration
from app.timetabling.options import ShouldStop, SolveOptions
from app.timetabling.proof.document import NO_PRICES, Proof
from app.timetabling.rules.directed import Directed
from app.timetabling.rules.goal import Goal
from app.timetabling.rules.paths import Timetable

WARM_SHARE, WARM_SECONDS_A_LEG = 0.04, 0.0005  # of the search that gives `milp` its start
HANDOVER_SECONDS_A_LEG = 2e-6  # to tidy the timetable and convert it


def prepare(options: SolveOptions | None = None, on_compiling: Callable[[], None] | None = None) -> None:
    """Load an engine's kernels, compiling them the first time. With no options, those of every engine."""
    load_solvers()
    load_kernels(options.engine if options else None, on_compiling)


def _open_state(state: SolveState, directed: Directed, start: Timetable | None) -> SolveState:
    if not all(start and start[index] for index in directed.goal.required):
        raise ValueError("the start must have a path for each train that must run")
    if start and any(start):
        state.offer(state.layout.to_plan(directed.for_engines(start)), ties_win=True)
    return state


def allocate(
    problem: Problem,
    goal: Goal,
    options: SolveOptions,
    *,
    start: Timetable | None = None,
    prices: Proof = NO_PRICES,
    proof_wanted: bool = False,
    on_score: OnScore | None = None,
    should_stop: ShouldStop | None = None,
) -> Allocation:
    """The best timetable found within the time limit. The result is never worse than `start`.

    That must be valid and keep the problem's directions, so one is needed if some train is directed to run.
    `auto` starts from the `prices` of a problem that had these trains and more.
    """
    load_solvers()
    deadline = time.monotonic() + options.time_limit_seconds
    directed = Directed(problem, goal)
    problem, goal = directed.problem, directed.goal
    layout = Layout(problem, goal, options.seed)
    deadline -= HANDOVER_SECONDS_A_LEG * len(layout.legs)
    state = _open_state(SolveState(layout, options, deadline, on_score, should_stop), directed, start)
    iterations: list[Iteration] = []
    if options.engine == "qarlp":
        qarlp = Qarlp(state, options.qarlp_form)
        qarlp.run(options.qarlp_iterations)
        iterations = qarlp.iterations
    else:
        sweep(state, "greedy")
    bounding = Bounding(state, problem, goal, prices, proof_wanted)
    if options.engine == "auto":
        auto(state, bounding)
    elif not state.finished:
        if options.engine == "search":
            search(state, deadline)
        elif options.engine == "milp":
            search(state, time.monotonic() + min(WARM_SHARE * state.remaining, WARM_SECONDS_A_LEG * len(layout.legs)))
            solve_exactly(state, state.open_parts.nonzero()[0].tolist(), deadline, options.milp_solver)
    settle(state, fill=options.engine != "qarlp")
    state.report(final=True)
    return Allocation(
        paths=directed.from_engines(layout.to_timetable(state.best)),
        score=int(state.scores.sum()),
        bound=int(state.bounds.sum()),
        work=Work(seed=options.seed, steps=state.steps).to_document(),
        iterations=iterations,
        proven=not state.open_parts.any(),
        proof=bounding.proof(),
    )


def replay_allocation(
    problem: Problem, goal: Goal, work: Any, *, start: Timetable | None = None, threads: int | None = None
) -> Timetable:
    """The timetable that `work` led to, however fast this machine is."""
    recorded = validated(Work, work)
    load_solvers()
    directed = Directed(problem, goal)
    layout = Layout(directed.problem, directed.goal, recorded.seed)
    state = _open_state(SolveState(layout, SolveOptions(threads=threads), math.inf), directed, start)
    for step in recorded.steps:
        match step:
            case SweepStep():
                sweep(state, step.do, step.trains)
            case SearchStep():
                replay_search(state, step)
            case ExactStep():
                replay_exact(state, step)
            case QarlpStep():
                Qarlp(state, step.form).run(recorded=step)
    return directed.from_engines(layout.to_timetable(state.best))
