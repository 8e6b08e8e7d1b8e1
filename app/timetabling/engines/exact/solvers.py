"""Run OR-Tools' solvers: from several threads, on a clock, and without letting one fail a solve."""

import atexit
import ctypes
import logging
import math
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import ortools
from ortools.math_opt.python import mathopt
from ortools.util.python.solve_interrupter import SolveInterrupter

from app.timetabling.engines.exact.program import Program
from app.timetabling.engines.layout.kernels.tables import Array

POLL_SECONDS = 0.02
ABANDON_SECONDS = 0.15  # after this long, a solver that does not heed an interrupt is left to end by itself
SOLVER_THREAD = "solver"
EXIT_WAIT_SECONDS = 2
# SCIP rounds to about a millionth. Past these coefficients, of a row and of the objective, it can prove what is false.
SCIP_MOST_IN_ROW, SCIP_MOST_IN_OBJECTIVE = 100_000, 10_000_000

Outcome = TypeVar("Outcome")
_log = logging.getLogger(__name__)
_first_use = threading.Lock()


@atexit.register
def _wait_for_abandoned_solvers() -> None:
    """One that is about to return should not do so while the interpreter shuts down; the others are not waited for."""
    for thread in threading.enumerate():
        if thread.name == SOLVER_THREAD:
            thread.join(EXIT_WAIT_SECONDS)


def unless_it_fails(solve: Callable[[], Outcome], otherwise: Outcome) -> Outcome:
    """A solver's error may quote its model, which holds sealed bids. So only the kind of error is kept."""
    try:
        return solve()
    except Exception as error:
        _log.warning("A solver failed with %s. The solve goes on without its answer.", type(error).__name__)
        return otherwise


def load_solvers() -> None:
    """OR-Tools sets its bindings up on first use, and two threads that do so at once break them."""
    with _first_use:
        _use_each_solver()


@cache
def _use_each_solver() -> None:
    program = Program()
    one, other = program.variable(0, 1, 0), program.variable(0, 1, 0)
    program.at_least([(one, -1), (other, -1)], -1)
    for solver in ("cpsat", "scip"):
        maximise(program, {one: 1, other: 2}, solver, Effort(math.inf, threading.Event()), lambda *_: True)
    unless_it_fails(lambda: mathopt.solve(program.maximising({one: 1}, (one, other)), mathopt.SolverType.GLOP), None)


@dataclass(frozen=True)
class Effort:
    """How long a solver may go on: until an instant, a stop, a proven gap, or an objective that is enough."""

    until: float
    stopped: threading.Event
    gap: float = 0.0
    target: float = math.inf


@dataclass
class Solution:
    values: Array  # the first solution found with this objective, which is the same on any machine
    objective: int
    bound: float = math.inf
    refused: Array | None = None  # what ended the solve, to be run again: a better one that `accept` refused


@cache
def _silence_scip() -> None:
    """OR-Tools 9.15 makes SCIP print a harmless error whenever it can be interrupted. Real failures still raise."""
    for library in (Path(ortools.__file__).parent / ".libs").glob("libscip*"):
        with suppress(OSError, AttributeError):
            ctypes.CDLL(str(library)).SCIPmessageSetErrorPrinting(None, None)


def _parameters(solver: str, effort: Effort) -> Any:
    parameters = mathopt.SolveParameters(relative_gap_tolerance=effort.gap, absolute_gap_tolerance=0.5, random_seed=1)
    if effort.until < math.inf:
        parameters.time_limit = timedelta(seconds=max(0.001, effort.until - time.monotonic()))
    if solver == "cpsat":
        parameters.cp_sat.num_workers = 1  # several workers race, and the race cannot be replayed
        parameters.cp_sat.linearization_level = 2
        parameters.cp_sat.catch_sigint_signal = False
        parameters.cp_sat.mip_max_bound = 1e12
    else:
        parameters.gscip.bool_params["misc/catchctrlc"] = False
        # From a warm start, these cost more than they find.
        parameters.heuristics = mathopt.Emphasis.OFF
        parameters.gscip.int_params.update({"separating/aggregation/freq": -1, "presolving/maxrestarts": 0})
        _silence_scip()
    return parameters


def maximise(
    program: Program, objective: Mapping[int, int], solver: str, effort: Effort, accept: Callable[[Array, int], bool]
) -> Solution:
    """Improve on the program's start with SCIP or CP-SAT, which counts in whole numbers and takes what SCIP cannot.

    `accept` is asked about each better solution and its objective.
    """
    unit = math.gcd(*objective.values())
    reduced = {variable: weight // unit for variable, weight in objective.items()}
    dearest = max(map(abs, reduced.values()), default=0)
    if solver == "scip" and (dearest > SCIP_MOST_IN_OBJECTIVE or program.largest_coefficient > SCIP_MOST_IN_ROW):
        solver = "cpsat"
    weights, loose = np.array(list(objective.values()), object), program.whole_anyway if solver == "scip" else set()
    start = np.array(program.start, np.int64)
    best = Solution(start, weights.dot(start[list(objective)].astype(object)) if objective else 0)
    interrupter, lock, abandoned = SolveInterrupter(), threading.Lock(), threading.Event()

    def done() -> bool:
        return best.objective >= effort.target or best.refused is not None

    def consider(found: Mapping[Any, float]) -> None:
        values = np.zeros(len(start), np.int64)
        values[[variable.id for variable in found]] = np.rint(list(found.values()))
        score = weights.dot(values[list(objective)].astype(object))
        if loose and not done() and any(abs(value - round(value)) > 1e-3 for value in found.values()):
            program.whole_anyway, best.refused = set(), best.values  # it fell between two optima: start again
        if score > best.objective and not done() and program.holds(values):
            with lock:
                if abandoned.is_set():
                    return
                if accept(values, score):
                    best.values, best.objective = values, score
                else:
                    best.refused = values

    def on_event(event: Any) -> Any:
        consider(event.solution)
        return mathopt.CallbackResult(terminate=done())

    def run() -> float:
        model = program.maximising(reduced, loose)
        hint = mathopt.SolutionHint(dict(zip(model.variables(), program.start, strict=True)))
        result = mathopt.solve(
            model,
            mathopt.SolverType.CP_SAT if solver == "cpsat" else mathopt.SolverType.GSCIP,
            params=_parameters(solver, effort),
            model_params=mathopt.ModelSolveParameters(solution_hints=[hint]),
            callback_reg=mathopt.CallbackRegistration(events={mathopt.Event.MIP_SOLUTION}),
            cb=on_event,
            interrupter=interrupter,
        )
        if result.has_primal_feasible_solution():
            consider(result.variable_values())
            return unit * _whole_bound(result.termination.objective_bounds.dual_bound, solver)
        return math.inf  # with a feasible start, any other verdict is the solver's failure

    if objective and not done():
        bound = run_until(run, interrupter, effort, done)
        with lock:
            abandoned.set()
        best.bound = bound if bound >= best.objective else math.inf
    return best if objective else Solution(start, 0, 0)


def _whole_bound(bound: float, solver: str) -> float:
    """A solver's bound on a whole number, allowing for its rounding."""
    return (
        bound if bound == math.inf else math.floor(bound + 1e-3 + abs(bound) * (1e-14 if solver == "cpsat" else 1e-9))
    )


def run_until(solve: Callable[[], float], interrupter: Any, effort: Effort, done: Callable[[], bool]) -> float:
    """The bound that `solve` returns, or infinity if it fails or overstays. Solvers seldom look at the clock."""
    outcome: list[float] = []
    thread = threading.Thread(
        target=lambda: outcome.append(unless_it_fails(solve, math.inf)), name=SOLVER_THREAD, daemon=True
    )
    thread.start()
    while thread.is_alive() and time.monotonic() < effort.until and not effort.stopped.is_set() and not done():
        thread.join(POLL_SECONDS)
    interrupter.interrupt()
    thread.join(ABANDON_SECONDS)
    return outcome[0] if outcome else math.inf
