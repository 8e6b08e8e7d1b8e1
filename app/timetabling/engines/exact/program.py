"""A linear or integer program as plain lists."""

import math
from collections.abc import Container, Iterable, Mapping
from typing import Any

import numpy as np
from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt

from app.timetabling.engines.layout.kernels.tables import Array

Terms = Iterable[tuple[int, int]]  # (variable, coefficient); a variable may come more than once
Sum = list[tuple[int, int]]  # as a literal, it is 0 or 1
MOST_ROWS = 600_000  # about a gigabyte in a solver


class OutOfTime(Exception):
    """The program could not be built in the time or the size allowed."""


class Program:
    """Whole numbers throughout. Each variable has a value in `start`, a feasible solution."""

    def __init__(self) -> None:
        self.lower: list[int] = []
        self.upper: list[int] = []
        self.start: list[int] = []
        self.row_lower: list[int] = []
        self.whole_anyway: set[int] = set()  # variables that are whole at some optimum, if the others are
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

    @property
    def largest_coefficient(self) -> int:
        return max(map(abs, self._coefficients), default=0)

    def holds(self, values: Array) -> bool:
        """Whether whole values keep every row. Solvers allow themselves a tolerance; a timetable gets none."""
        products = np.array(self._coefficients, np.int64) * values[self._columns]
        sums = np.diff(np.concatenate(([0], np.cumsum(products)))[np.cumsum([0, *self._row_sizes])])
        return bool((sums >= self.row_lower).all() and (values >= self.lower).all() and (values <= self.upper).all())

    def maximising(self, objective: Mapping[int, int], loose: Container[int] = ()) -> Any:
        """The `loose` variables need not be whole."""
        rows = np.repeat(np.arange(len(self._row_sizes)), self._row_sizes).tolist()
        return model_of(
            (self.lower, self.upper),
            (self.row_lower, [math.inf] * len(self.row_lower)),
            (rows, self._columns, self._coefficients),
            objective,
            [variable not in loose for variable in range(len(self.lower))],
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
    whole: list[bool],
) -> Any:
    """A MathOpt model that maximises, from lower and upper bounds and (row, column, coefficient) lists in order."""
    proto = model_pb2.ModelProto()
    for part, (lower, upper) in ((proto.variables, columns), (proto.linear_constraints, rows)):
        part.ids.extend(range(len(lower)))
        part.lower_bounds.extend(lower)
        part.upper_bounds.extend(upper)
    proto.variables.integers.extend(whole)
    proto.linear_constraint_matrix.row_ids.extend(matrix[0])
    proto.linear_constraint_matrix.column_ids.extend(matrix[1])
    proto.linear_constraint_matrix.coefficients.extend(matrix[2])
    proto.objective.maximize = True
    proto.objective.linear_coefficients.ids.extend(objective.keys())
    proto.objective.linear_coefficients.values.extend(objective.values())
    return mathopt.Model.from_model_proto(proto)
