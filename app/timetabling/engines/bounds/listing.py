"""Between the threads' rows and the tables of a proof."""

from typing import NamedTuple

import numpy as np

from app.timetabling.arrays import Array
from app.timetabling.engines.bounds.dual import DualProblem
from app.timetabling.proof.document import COLUMNS, PRICED, Proof, train_columns
from app.timetabling.proof.naming import UNKNOWN, renumbered

OF_MEETINGS = ("orders", "queues", "stays")  # the tables whose first column is a meeting


class PriceList(NamedTuple):
    """By row."""

    keys: Array
    prices: Array
    parts: Array

    def only(self, chosen: Array) -> "PriceList":
        return PriceList(*(column[chosen] for column in self))


def joined(lists: list[PriceList]) -> PriceList:
    return PriceList(*map(np.concatenate, zip(*lists, strict=True)))


def as_tables(dual: DualProblem, rows: PriceList) -> dict[str, Array]:
    """With the stretches that the rows name, and no others."""
    tables = {}
    for number, name in enumerate(PRICED):
        chosen = rows.keys[:, 0] == number
        tables[name] = np.column_stack((rows.keys[chosen, 1 : len(COLUMNS[name])], rows.prices[chosen]))
    named = np.zeros(len(dual.meetings.starts), bool)
    for name in OF_MEETINGS:
        named[dual.stretch_of[tables[name][:, 0]]] = True
    kept = named[dual.stretch_of]
    for name in OF_MEETINGS:
        tables[name][:, 0] = (np.cumsum(kept) - 1)[tables[name][:, 0]]
    return {"meetings": dual.meeting_table[kept], **tables}


def carried_over(dual: DualProblem, proof: Proof) -> dict[str, Array]:
    """The rows that still apply, from the proof of a problem that had these trains and more."""
    tables = renumbered(dual.relaxation.requests.problem, proof)
    numbers = {row: number for number, row in enumerate(map(tuple, dual.meeting_table.tolist()))}
    meeting = np.array([numbers.get(row, UNKNOWN) for row in map(tuple, tables.pop("meetings").tolist())], np.int64)
    for name, table in tables.items():
        if name in OF_MEETINGS:
            table[:, 0] = meeting[table[:, 0]]
        tables[name] = table[(table[:, [0] if name in OF_MEETINGS else train_columns(name)] != UNKNOWN).all(axis=1)]
    for name in OF_MEETINGS[1:]:  # a stretch may start later here
        tables[name] = tables[name][dual.meetings.follows[tables[name][:, 0]]]
    return tables
