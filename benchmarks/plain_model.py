"""The baseline: the paper's big-M model, with no cuts, no warm start and no splitting, on a stock solver."""

import math
from datetime import timedelta

import numpy as np
from ortools.math_opt.python import mathopt

from app.timetabling import Problem
from app.timetabling.engines.exact.conflicts import Conflicts
from app.timetabling.engines.exact.program import Program, collected, times
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.layout.kernels.tables import FINE_PER_CENT
from app.timetabling.mechanisms.goals import objective_of

CPSAT_WORKERS = 8  # the fewest that get its whole portfolio


def plain_program(problem: Problem) -> tuple[Program, dict[int, int]] | None:
    """The program and its objective in fine units, or None for a problem that needs more than double track."""
    layout, program = Layout(problem, objective_of(problem).goal, 0), Program()
    if (
        problem.closures
        or layout.trains["linked"].any()
        or layout.legs["station_rules"].any()
        or (layout.legs["tracks"] > 1).any()
    ):
        return None
    conflicts = Conflicts(layout, np.arange(len(layout.trains)))
    moved = [program.variable(conflicts.low[event], conflicts.high[event], 0) for event in range(2 * len(layout.legs))]
    runs, objective = [], []
    for number, train in enumerate(layout.trains):
        (first, last), most_shift = conflicts.events_of(number), int(train["latest_shift"])
        run, size = program.variable(0, 1, 0), program.variable(0, most_shift, 0)
        extra = [(moved[last], 1), (moved[first], -1)]
        for event in range(first, last):
            program.at_least([(moved[event + 1], 1), (moved[event], -1)], 0)
        for sign in (1, -1):
            program.at_least([(size, 1), (moved[first], sign)], 0)
        program.at_least([(run, most_shift), (size, -1)], 0)
        program.at_least([(run, int(train["most_extra"])), *times(extra, -1)], 0)
        objective += [(run, int(train["prize"]) * FINE_PER_CENT), (size, -int(train["shift_rate"]))]
        objective += times(extra, -int(train["extra_rate"]))
        runs.append(run)
    for conflict in conflicts:
        one, other = (runs[conflicts.train_of(event)] for event in conflict.events)
        order = program.variable(0, 1, 0)
        for option, chosen, needed in zip(conflict.options, ([(order, 1)], [(order, -1)]), (3, 2), strict=True):
            applies = [*chosen, (one, 1), (other, 1)]  # reaches `needed` when both run in this order
            if option is None:
                program.at_least(times(applies, -1), 1 - needed)
            for later, earlier, steps in option or ():
                big = steps - conflicts.low[later] + conflicts.high[earlier]
                program.at_least([(moved[later], 1), (moved[earlier], -1), *times(applies, -big)], steps - needed * big)
    return program, collected(objective)


def plain_value(problem: Problem, solver: str, seconds: float) -> float | None:
    """The total value that SCIP or CP-SAT reaches. Building the model is not counted in its time."""
    if (built := plain_program(problem)) is None:
        return None
    program, objective = built
    unit = math.gcd(*objective.values())
    parameters = mathopt.SolveParameters(time_limit=timedelta(seconds=seconds))
    parameters.cp_sat.num_workers = CPSAT_WORKERS
    model = program.maximising({variable: weight // unit for variable, weight in objective.items()})
    kind = mathopt.SolverType.CP_SAT if solver == "cpsat" else mathopt.SolverType.GSCIP
    result = mathopt.solve(model, kind, params=parameters)
    return result.objective_value() * unit / FINE_PER_CENT / 100 if result.has_primal_feasible_solution() else 0.0
