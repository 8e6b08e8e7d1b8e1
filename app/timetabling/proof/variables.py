"""The variables that describe a timetable, and rows over them that every valid timetable keeps.

A *cell* (event, k) is 1 if the train runs and the event deviates by at least k times the grid. An event's *wait* is
the number of cells by which it deviates more than the event before. A meeting has four variables: for each of its two
trains, that it is ahead, and that it was passed just before.
"""

from typing import NamedTuple

import numpy as np

from app.timetabling.arrays import Array, divide_up, spread
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.trains import FINE_PER_CENT
from app.timetabling.proof.document import MAX_CELLS, MAX_TERMS
from app.timetabling.proof.requests import Requests

NEVER, ALWAYS = 0, 1  # the variables that stand for the cells of fixed paths, and for those out of range
MAX_RATE = 2**41  # a steeper penalty counts as this, which only loosens the bound


def cell_count(requests: Requests, grid_steps: int) -> int:
    grid = grid_steps * requests.step
    return int((requests.high // grid - requests.low // grid + 1).sum())


class Variables:
    def __init__(self, requests: Requests, grid_steps: int) -> None:
        if cell_count(requests, grid_steps) > MAX_CELLS:
            raise InvalidInput(Fault(f"is too fine: it gives more than {MAX_CELLS:,} cells", field="grid_steps"))
        self.requests, self.grid = requests, grid_steps * requests.step
        self.low, self.high = requests.low // self.grid, requests.high // self.grid
        widths = self.high - self.low + 1
        self.cell = 2 + np.cumsum(widths) - widths - self.low  # where each event's cell 0 is
        self.first_wait = 2 + int(widths.sum())
        self.first_meeting = self.first_wait + len(widths)
        self._fixed = requests.train_of_event >= requests.count
        self._barred = np.append(~requests.runnable, False)[np.minimum(requests.train_of_event, requests.count)]
        self.runs = self.at_least(requests.first_event, self.low[requests.first_event])
        trains = requests.train_of_event.astype(np.int32)
        self.train = np.concatenate((np.zeros(2, np.int32), np.repeat(trains, widths), trains))
        self.rigid = requests.most_growth == 0

    def at_least(self, event: Array, k: Array) -> Array:
        """The cell (event, k), for any k."""
        cell = np.where(self._fixed[event], ALWAYS, self.cell[event] + np.maximum(k, self.low[event]))
        return np.where((k > self.high[event]) | self._barred[event], NEVER, cell)

    def surely_late(self, event: Array, seconds: Array) -> Array:
        """A cell that is 1 only if the train runs and the event deviates by at least so much."""
        return self.at_least(event, np.where(self._fixed[event], seconds, divide_up(seconds, self.grid)))

    def maybe_late(self, event: Array, seconds: Array) -> Array:
        """A cell that is 1 whenever it does. On the finest grid the two are the same."""
        return self.at_least(event, np.where(self._fixed[event], seconds, self.cells_in(seconds)))

    def cells_in(self, seconds: Array) -> Array:
        """A deviation that passes another by at least so much is at least this many cells further."""
        step = self.requests.step
        return divide_up(seconds, step) * step // self.grid

    def ahead(self, meeting: Array, train: Array) -> Array:
        return self.first_meeting + 4 * meeting + train

    def passed(self, meeting: Array, train: Array) -> Array:
        return self.first_meeting + 4 * meeting + 2 + train

    def penalties(self, scale: int) -> tuple[Array, Array]:
        """Cells, and costs on them that add up to no more than each path's penalty, in the unit of prices.

        The penalty is (shift rate * |first deviation| - extra rate * first deviation) + extra rate * last deviation.
        """
        requests, step = self.requests, self.requests.step
        trains = np.arange(requests.count if requests.penalised else 0)
        weights = requests.day_count[trains].astype(object) * scale
        shift_rate, extra_rate = (
            np.minimum(rate[trains].astype(object) * weights // FINE_PER_CENT, MAX_RATE).astype(np.int64)
            for rate in (requests.shift_rate, requests.extra_rate)
        )
        # A penalty is rounded to the cent, which may take off half of one.
        rounded = (requests.shift_rate[trains] % FINE_PER_CENT | requests.extra_rate[trains] % FINE_PER_CENT) > 0
        rounding = np.where(rounded, divide_up(weights, 2), 0).astype(np.int64)
        cells, costs = [], []
        for events, is_first in ((requests.first_event[trains], True), (requests.last_event[trains], False)):
            train, k = spread(self.low[events], self.high[events] + 1)
            event = events[train]
            ends = (
                np.clip((k * self.grid, (k + 1) * self.grid - step), requests.low[event], requests.high[event]) // step
            )
            if is_first:
                cost = (shift_rate[train] * np.abs(ends) - extra_rate[train] * ends).min(axis=0) - rounding[train]
            else:
                cost = extra_rate[train] * ends[0]
            cells.append(self.cell[event] + k)
            costs.append(cost - np.where(k == self.low[event], 0, np.roll(cost, 1)))
        return np.concatenate(cells), np.concatenate(costs)


class Rows(NamedTuple):
    """For each row, the sum of its terms `factor * variable` is at most its `limit`."""

    limit: Array
    row: Array
    variable: Array
    factor: Array


def rows_of(limit: Array, *terms: tuple[Array, Array, Array | int]) -> Rows:
    """From lists of terms, each given as (row, variable, factor). Constants go over to the limits."""
    row, variable, factor = map(np.concatenate, zip(*(np.broadcast_arrays(*some) for some in terms), strict=True))
    limit, constant = limit.astype(np.int64), np.flatnonzero(variable == ALWAYS)
    np.subtract.at(limit, row[constant], factor[constant])
    kept = np.flatnonzero((variable > ALWAYS) & (factor != 0))
    return Rows(limit, row[kept], variable[kept], factor[kept])


def limited_spread(table: str, starts: Array, ends: Array) -> tuple[Array, Array]:
    if np.maximum(ends - starts, 0).sum() > MAX_TERMS:
        raise InvalidInput(Fault(f"its rows have more than {MAX_TERMS:,} terms", f"table {table}"))
    return spread(starts, ends)
