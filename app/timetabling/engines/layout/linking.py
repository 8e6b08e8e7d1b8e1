"""Rules 10 to 13 as arrays: which trains run together, and whose times are tied."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from app.timetabling.engines.layout.kernels.tables import FAR, NONE, TIE, Array
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Connection, Problem


def link(trains: Array, legs: Array, problem: Problem, order: Sequence[int]) -> Array:
    """Fill in the trains' links, and return their ties. `order` holds each train's index in the problem."""
    number_of = dict(zip(order, range(len(order)), strict=True))
    trains["package_next"] = trains["one_of_next"] = np.arange(len(trains))
    trains["predecessor"] = trains["first_successor"] = trains["next_successor"] = NONE
    rings = defaultdict(list)
    for number, index in enumerate(order):
        train = problem.trains[index]
        for field, label in (("package_next", train.package), ("one_of_next", train.one_of)):
            if label is not None:
                rings[field, train.operator, label].append(number)
    for (field, *_), members in rings.items():
        trains[field][members] = np.roll(members, -1)
        trains["linked"][members] |= len(members) > 1
    turnarounds = sorted(_turnarounds(problem), key=lambda turnaround: number_of[turnaround.train])
    for turnaround in turnarounds:
        number, before = number_of[turnaround.train], number_of[turnaround.feeder]
        trains["predecessor"][number], trains["next_successor"][number] = before, trains["first_successor"][before]
        trains["first_successor"][before] = number
        trains["linked"][[number, before]] = True
    rows, step = [], problem.step_seconds
    for connection in (*turnarounds, *problem.connections):
        number, feeder = number_of[connection.train], number_of[connection.feeder]
        leaves = 2 * int(trains["first_leg"][number]) + connection.departure_event
        comes = 2 * int(trains["first_leg"][feeder]) + connection.arrival_event
        wait = int(legs["departure"][leaves // 2] - legs["arrival"][comes // 2])
        least = -((wait - connection.min_seconds) // step)
        most = FAR if connection.max_seconds is None else (connection.max_seconds - wait) // step
        rows += [(leaves, comes, feeder, least, most), (comes, leaves, number, -most, -least)]
    ties = np.array(sorted(rows), TIE)
    trains["first_tie"] = np.searchsorted(ties["event"], 2 * trains["first_leg"])
    trains["end_tie"] = np.searchsorted(ties["event"], 2 * trains["end_leg"])
    return ties


def _turnarounds(problem: Problem) -> Iterator[Connection]:
    """In its timing, a turnaround is a connection from one train's end to another's start."""
    index_of = {train.key: index for index, train in enumerate(problem.trains)}
    for index, train in enumerate(problem.trains):
        if train.after is not None:
            before = index_of[train.operator, train.after.train]
            last_event = 2 * len(problem.trains[before].calls) - 3
            yield Connection(index, 0, before, last_event, to_seconds(train.after.turnaround_minutes), None)
