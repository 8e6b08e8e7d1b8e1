"""A linear or integer program as plain lists, and its solve on OR-Tools."""

import atexit
import ctypes
import math
import threading
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import ortools
from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt
from ortools.util.python.solve_interrupter import SolveInterrupter

from app.timetabling.engines.layout.kernels.tables import Array

Terms = Iterable[tuple[int, int]]  # (variable, coefficient); a variable may come more than once
Sum = list[tuple[int, int]]  # as a literal, it is 0 or 1
MOST_ROWS = 600_000  # about a gigabyte in a solver
POLL_SECONDS = 0.02
ABANDON_SECONDS = 0.15  # after this long, a solver that does not heed an interrupt is left to end by itself
SOLVER_THREAD = "solver"
EXIT_WAIT_SECONDS = 2


@atexit.register
def _wait_for_abandoned_solvers() -> None:
    """One that is about to return should not do so while the interpreter shuts down; the others are not waited for."""
    for thread in threading.enumerate():
        if thread.name == SOLVER_THREAD:
            thread.join(EXIT_WAIT_SECONDS)


class OutOfTime(Exception):
    """The program could not be built in the time or the size allowed."""


class Program:
    """Whole numbers throughout. Each variable has a value in `start`, a feasible solution."""

    def __init__(self) -> None:
        self.lower: list[int] = []
        self.upper: list[int] = []
        self.start: list[int] = []
        self.row_lower: list[int] = []
        self._row_sizes: list[int] = []
        self._columns: list[int] = []
        self._coefficients: list[int] = []

    def variable(self, lower: int, upper: int, start: int) -> int:
        self.lower.append(lower)
        self.upper.append(upper)
        self.start.append(int(start))
        return len(self.lower) - 1

    def at_least(self, terms: Terms, lower: int) -> None:
        row = collected(terms)
        self.row_lower.append(lower)
        self._row_sizes.append(len(row))
        self._columns += row.keys()
        self._coefficients += row.values()

    def value_at_start(self, terms: Terms) -> int:
        return sum(self.start[variable] * coefficient for variable, coefficient in terms)

    def bound_from(self, objective: Mapping[int, int], multipliers: Array) -> int:
        """Any multipliers of at least 0 on the rows prove a bound, since every variable has two."""
        multipliers, reduced = np.maximum(multipliers, 0), np.zeros(len(self.lower))
        reduced[list(objective)] = list(objective.values())
        weighted = np.repeat(multipliers, self._row_sizes) * self._coefficients
        size = (abs(reduced) + np.bincount(self._columns, abs(weighted), len(reduced))) @ np.maximum(
            self.upper, np.abs(self.lower)
        )
        reduced += np.bincount(self._columns, weighted, len(reduced))
        bound = np.maximum(reduced * self.lower, reduced * self.upper).sum() - multipliers @ self.row_lower
        return math.floor(bound + 1e-6 + 1e-12 * size)

    def holds(self, values: Array) -> bool:
        """Whether whole values keep every row. Solvers allow themselves a tolerance; a timetable gets none."""
        products = np.array(self._coefficients, np.int64) * values[self._columns]
        sums = np.diff(np.concatenate(([0], np.cumsum(products)))[np.cumsum([0, *self._row_sizes])])
        return bool((sums >= self.row_lower).all() and (values >= self.lower).all() and (values <= self.upper).all())

    def maximising(self, objective: Mapping[int, int], *, whole: bool = True) -> Any:
        rows = np.repeat(np.arange(len(self._row_sizes)), self._row_sizes).tolist()
        return model_of(
            (self.lower, self.upper),
            (self.row_lower, [math.inf] * len(self.row_lower)),
            (rows, self._columns, self._coefficients),
            objective,
            whole=whole,
        )


def times(terms: Sum, factor: int) -> Sum:
    return [(variable, coefficient * factor) for variable, coefficient in terms]


def collected(terms: Terms) -> dict[int, int]:
    """Coefficients by variable, in the variables' order, without zeros."""
    row: dict[int, int] = {}
    for variable, coefficient in sorted(terms):
        row[variable] = row.get(variable, 0) + coefficient
    return {variable: coefficient for variable, coefficient in row.items() if coefficient}


def model_of(
    columns: tuple[list[Any], list[Any]],
    rows: tuple[list[Any], list[Any]],
    matrix: tuple[list[int], list[int], list[Any]],
    objective: Mapping[int, float],
    *,
    whole: bool,
) -> Any:
    """A MathOpt model that maximises, from lower and upper bounds and (row, column, coefficient) lists in order."""
    proto = model_pb2.ModelProto()
    for part, (lower, upper) in ((proto.variables, columns), (proto.linear_constraints, rows)):
        part.ids.extend(range(len(lower)))
        part.lower_bounds.extend(lower)
        part.upper_bounds.extend(upper)
    proto.variables.integers.extend([whole] * len(columns[0]))
    proto.linear_constraint_matrix.row_ids.extend(matrix[0])
    proto.linear_constraint_matrix.column_ids.extend(matrix[1])
    proto.linear_constraint_matrix.coefficients.extend(matrix[2])
    proto.objective.maximize = True
    proto.objective.linear_coefficients.ids.extend(objective.keys())
    proto.objective.linear_coefficients.values.extend(objective.values())
    return mathopt.Model.from_model_proto(proto)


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
        _silence_scip()
    return parameters


def maximise(
    program: Program, objective: Mapping[int, int], solver: str, effort: Effort, on_solution: Callable[[int], None]
) -> Solution:
    """Improve on the program's start with SCIP or CP-SAT."""
    weights = np.array(list(objective.values()), object)
    start = np.array(program.start, np.int64)
    best = Solution(start, weights.dot(start[list(objective)].astype(object)) if objective else 0)
    interrupter, lock, abandoned = SolveInterrupter(), threading.Lock(), threading.Event()

    def consider(found: Mapping[Any, float]) -> None:
        values = np.zeros(len(start), np.int64)
        values[[variable.id for variable in found]] = np.rint(list(found.values()))
        score = weights.dot(values[list(objective)].astype(object))
        if score > best.objective and best.objective < effort.target and program.holds(values):
            with lock:
                if not abandoned.is_set():
                    best.values, best.objective = values, score
                    on_solution(score)

    def on_event(event: Any) -> Any:
        consider(event.solution)
        return mathopt.CallbackResult()

    def run() -> float:
        model = program.maximising(objective)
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
            return float(result.termination.objective_bounds.dual_bound)
        return math.inf  # with a feasible start, any other verdict is the solver's failure

    if objective and best.objective < effort.target:
        bound = run_until(run, interrupter, effort, lambda: best.objective >= effort.target)
        with lock:
            abandoned.set()
        best.bound = bound if bound > best.objective - 0.5 else math.inf
    return best if objective else Solution(start, 0, 0)


def whole_bound(bound: float, solver: str) -> float:
    """A solver's bound on a whole number, allowing for its rounding."""
    return (
        bound if bound == math.inf else math.floor(bound + 1e-3 + abs(bound) * (1e-14 if solver == "cpsat" else 1e-9))
    )


def run_until(solve: Callable[[], float], interrupter: Any, effort: Effort, done: Callable[[], bool]) -> float:
    """The bound that `solve` returns, or infinity if it overstays. Solvers look at the clock only now and then."""
    outcome: list[float | BaseException] = []

    def run() -> None:
        try:
            outcome.append(solve())
        except BaseException as error:
            outcome.append(error)

    thread = threading.Thread(target=run, name=SOLVER_THREAD, daemon=True)
    thread.start()
    while thread.is_alive() and time.monotonic() < effort.until and not effort.stopped.is_set() and not done():
        thread.join(POLL_SECONDS)
    interrupter.interrupt()
    thread.join(ABANDON_SECONDS)
    if outcome and isinstance(outcome[0], BaseException):
        raise outcome[0]
    return outcome[0] if outcome else math.inf  # type: ignore[return-value]
