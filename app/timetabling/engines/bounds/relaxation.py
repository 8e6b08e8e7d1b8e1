"""A proven bound from the linear relaxation of the MILP, kept to the conflicts that matter most."""

import math
import time
from datetime import timedelta

import numpy as np
from ortools.math_opt.python import mathopt
from ortools.util.python.solve_interrupter import SolveInterrupter

from app.timetabling.engines.exact.conflicts import Conflict, Conflicts, LegPair
from app.timetabling.engines.exact.formulation import Formulation
from app.timetabling.engines.exact.program import MOST_ROWS, OutOfTime, Program
from app.timetabling.engines.exact.solvers import Effort, run_until
from app.timetabling.engines.ledger import Ledger

BUILDING_SHARE = 0.6


class _Binding:
    """Picks the conflicts of the requests as they stand, and the two ends of each stretch on which requests cross."""

    def __init__(self) -> None:
        self._is_end: dict[LegPair, bool] = {}

    def __call__(self, conflicts: Conflicts, conflict: Conflict) -> bool:
        if all(option is None or max(steps for *_, steps in option) > 0 for option in conflict.options[:2]):
            return True
        if conflict.rule != "track":
            return False
        pair, requested = conflict.shared[0], conflicts.time
        if pair not in self._is_end and (stretch := conflicts.stretch(pair)):
            self._is_end.update(dict.fromkeys(stretch, False))
            (one, other), (one_end, other_end) = stretch[0], stretch[-1]
            if (requested[2 * one] < requested[2 * other]) != (
                requested[2 * one_end + 1] < requested[2 * other_end + 1]
            ):
                self._is_end[stretch[0]] = self._is_end[stretch[-1]] = True
        return self._is_end.get(pair, False)


def relaxation_bound(ledger: Ledger, part: int, until: float) -> float:
    """The bound is worked out again from the LP's duals, so it does not rest on the solver's tolerances."""
    built_by = time.monotonic() + BUILDING_SHARE * (until - time.monotonic())

    def give_up(program: Program) -> bool:
        return len(program.row_lower) > MOST_ROWS or time.monotonic() > built_by or ledger.stopped.is_set()

    def solve() -> float:
        model, parameters = program.maximising(objective, whole=False), mathopt.SolveParameters()
        parameters.lp_algorithm = mathopt.LPAlgorithm.BARRIER
        if until < math.inf:
            parameters.time_limit = timedelta(seconds=max(0.001, until - time.monotonic()))
        result = mathopt.solve(model, mathopt.SolverType.HIGHS, params=parameters)
        if not result.has_dual_feasible_solution():
            return math.inf
        return program.bound_from(objective, -np.array(result.dual_values(list(model.linear_constraints()))))

    try:
        formulation = Formulation(ledger.layout, ledger.parts.members(part), ledger.best, give_up, _Binding())
    except OutOfTime:
        return math.inf
    program, objective = formulation.program, formulation.objective(0)
    return run_until(solve, SolveInterrupter(), Effort(until, ledger.stopped), lambda: False)
