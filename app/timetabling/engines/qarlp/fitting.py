"""QARLP's linear program for one stage."""

import math

import numpy as np
from ortools.math_opt.python import mathopt

from app.timetabling.engines.exact.program import model_of
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.qarlp.forms import Form
from app.timetabling.engines.qarlp.kernels.outlooks import CONSTANT

# GLOP can cycle for ever on samples that are nearly alike. These limits count work, so a replay meets them too.
MOST_PIVOTS, MOST_LP_WORK = 1000, 0.01


def fit_stage(form: Form, features: Array, targets: Array) -> Array | None:
    """The weights that maximise the sampled Q-factors, none passing its target. None if the LP fails."""
    basis, boxes = list(form.boxes), list(form.boxes.values())
    centre = features[:, basis].mean(axis=0) * (np.array(basis) != CONSTANT)  # for the solver's sake
    rows, level = features[:, basis] - centre, targets.mean()
    row, column = np.nonzero(rows)
    model = model_of(
        ([low for low, _ in boxes], [high for _, high in boxes]),
        ([-math.inf] * len(rows), (targets - level).tolist()),
        (row.tolist(), column.tolist(), rows[row, column].tolist()),
        {basis.index(CONSTANT): 1.0},  # the mean Q-factor, since the other features are centred
        whole=[False] * len(basis),
    )
    nothing = mathopt.SparseVectorFilter(filtered_items=())
    wanted = mathopt.ModelSolveParameters(dual_values_filter=nothing, reduced_costs_filter=nothing)
    limits = mathopt.SolveParameters(iteration_limit=MOST_PIVOTS)
    limits.glop.max_deterministic_time = MOST_LP_WORK
    result = mathopt.solve(model, mathopt.SolverType.GLOP, params=limits, model_params=wanted)
    if not result.has_primal_feasible_solution():
        return None
    weights = np.array(result.variable_values(list(model.variables())))
    weights[basis.index(CONSTANT)] += level - centre @ weights
    return weights
