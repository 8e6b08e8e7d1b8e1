"""From the trains that a proof names to those of a problem."""

import numpy as np

from app.timetabling.arrays import Array, whole
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.fields import quoted
from app.timetabling.model.problem import Problem
from app.timetabling.proof.document import COLUMNS, Proof, require, train_columns

UNKNOWN = -1


def renumbered(problem: Problem, proof: Proof) -> dict[str, Array]:
    """The proof's tables with the problem's numbers for trains, and UNKNOWN for those that it lacks."""
    numbers = {train.key: number for number, train in enumerate(problem.trains)}
    fixed = range(len(problem.trains), len(problem.trains) + len(problem.fixed_paths))
    number = whole([*(numbers.get(key, UNKNOWN) for key in proof.trains), *fixed, UNKNOWN])
    tables = {name: proof.table(name).copy() for name in COLUMNS}
    for name, table in tables.items():
        named = table[:, train_columns(name)]
        table[:, train_columns(name)] = number[np.where(named < 0, -1, np.minimum(named, len(number) - 1))]
    return tables


def tables_for(problem: Problem, proof: Proof) -> dict[str, Array]:
    """The same, for a proof that must be of this problem."""
    known = {train.key for train in problem.trains}
    for operator, name in proof.trains:
        if (operator, name) not in known:
            complaint = f"the problem has no train {quoted(name)} of {quoted(operator)}: is this another's proof?"
            raise InvalidInput(Fault(complaint, field="trains"))
    tables = renumbered(problem, proof)
    for name, table in tables.items():
        require((table[:, train_columns(name)] != UNKNOWN).all(axis=1), name, "names a train that is not listed")
    return tables
