"""The arrays of the bound's kernels. `share` and `cost` have a place for each variable of `proof.variables`.

A variable's share is its expected value when every train and stretch chooses by soft-max, and its cost is the sum of
the prices of the rows that it is in.
"""

from typing import NamedTuple

import numpy as np

from app.timetabling.engines.layout.kernels.tables import Array, record

# `heat` is what the temperature and the steps are multiplied by: the size of the amounts at stake there.
TRAIN = record(prize="f8", heat="f8", first_event="i8", end_event="i8")
# `cell` is the variable of an event's cell 0. Above `top`, its cells had next to no share in the last full pass.
EVENT = record(cell="i4", low="i4", high="i4", top="i4", rigid="?")
STRETCH = record(toll="f4", heat="f4", start="i4", end="i4", runs="u4", other_runs="u4", priced="?")
# Event `later` is at least `apart` cells further than event `earlier`.
SEPARATION = record(earlier="i4", later="i4", apart="i4")
PASSING = record(passed="i4", stands="i4", comes="i4", before="i4", width="i4")  # as in `Meetings.stays`
USE = record(opens="i4", start="i4", closes="i4", end="i4", earliest="i4", latest="i4", own="?")
PLACE = record(first_use="i8", end_use="i8", room="i8", first="i8", last="i8")  # `first` and `last` are instants
TERM = record(variable="u4", factor="f4")
# Each of `average`, `drift` and `spread` is a fading mean: of the price, of the excess and of its square.
ROW = record(start="u4", end="u4", limit="f4", price="f4", average="f4", drift="f4", spread="f4", heat="f4", gain="f4")

FADE_STEPS, FADE_END = 64, 24
FADE = np.append(np.exp(-np.arange(FADE_STEPS * FADE_END) / FADE_STEPS), 0)  # exp(-x), by table


class Shared(NamedTuple):
    """Threads write to `share` and `cost` with no lock. A rare lost write is noise, as no bound is read from them."""

    share: Array
    cost: Array
    events: Array
    may_be_passed: Array  # at 2 * meeting + train
    separations: Array  # at 4 * meeting + 2 * the train ahead + the end of the section
    fade: Array
    first_wait: int
    first_meeting: int


class Pace(NamedTuple):
    temperature: float
    step: float
    drift_memory: float


class Scratch(NamedTuple):
    """One thread's room for one train, by cell from its lowest, or for one stretch."""

    best: Array
    ways: Array
    taken: Array  # by event and cell
