"""What the prices say that capacity is worth. It is an estimate: other prices may prove the same bound."""

from typing import NamedTuple

import numpy as np

from app.timetabling.arrays import Array
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.model.fields import DAY
from app.timetabling.model.problem import Problem
from app.timetabling.proof.capacity import Place
from app.timetabling.proof.check import requests_of
from app.timetabling.proof.document import Proof
from app.timetabling.proof.meetings import Meetings
from app.timetabling.proof.naming import tables_for
from app.timetabling.proof.relaxation import Relaxation, tolls

HOUR = 3600
LEAST_SHARE = 1e-3  # of the highest amount; less is noise


class Worth(NamedTuple):
    """What room for one more train over a section, in one direction and hour, would add to a day's objective."""

    from_: str
    to: str
    hour: int
    amount: float


def capacity_worth(problem: Problem, proof: Proof) -> list[Worth]:
    """A section's rent in an hour is what the prices make trains pay for it. A path takes a headway's share of that."""
    if not proof.tables:
        return []
    tables, requests = tables_for(problem, proof), requests_of(problem)
    relaxation = Relaxation(requests, proof.grid_steps)
    place, station, toward, _, time, price = tables["capacity"].T
    on_sections = np.array([station, toward, time, price], float)[:, place <= Place.EXIT]
    origin, destination, time, rent = np.concatenate((on_sections, _order_rents(relaxation, tables)), axis=1)
    hour = np.maximum(time % DAY if requests.has_period else time, 0) // HOUR
    cells, which = np.unique(np.array([origin, destination, hour], np.int64), axis=1, return_inverse=True)
    stations, per_price = problem.network.stations, float(objective_of(problem).unit) / proof.scale / requests.dates
    found = []
    for (here, there, at), total in zip(cells.T.tolist(), np.bincount(which.ravel(), rent).tolist(), strict=True):
        ends = stations[here].id, stations[there].id
        if ends in problem.network.section_between:
            found.append(Worth(*ends, at, total * per_price * max(requests.separation.section(ends).usual) / HOUR))
    least = LEAST_SHARE * max((worth.amount for worth in found), default=0)
    return [worth for worth in found if worth.amount > least]


def _order_rents(relaxation: Relaxation, tables: dict[str, Array]) -> Array:
    """Each stretch's toll, shared among its sections as the prices of its orders are."""
    requests, variables = relaxation.requests, relaxation.variables
    meetings, cost = Meetings(variables, tables["meetings"]), np.zeros(4 * len(tables["meetings"]))
    for name in ("orders", "queues", "stays"):
        rows = relaxation.rows(name, tables[name][:, :-1], meetings)
        own = rows.variable >= variables.first_meeting
        paid = rows.factor * tables[name][rows.row, -1].astype(float)
        np.add.at(cost, rows.variable[own] - variables.first_meeting, paid[own])
    stretch, share, leg = np.cumsum(~meetings.follows) - 1, cost.reshape(-1, 4).sum(axis=1), meetings.legs[0]
    rent = (tolls(meetings, cost.reshape(-1, 4)) / np.maximum(np.bincount(stretch, share), 1))[stretch] * share
    return np.array([requests.sections.origin[leg], requests.sections.destination[leg], requests.time[2 * leg], rent])
