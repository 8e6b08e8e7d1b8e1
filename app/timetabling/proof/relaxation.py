"""The bound that some prices give: a Lagrangian relaxation, with the prices as its multipliers.

Every valid timetable keeps every row. So its objective is at most what it would be if it were paid each row's price
times the row's limit, and paid that price for each unit of the row's terms. With those payments the trains no longer
depend on each other: each takes its best path, or none, and each stretch its cheapest orders.
"""

from collections.abc import Callable, Mapping

import numpy as np

from app.timetabling.arrays import Array, components
from app.timetabling.errors import InvalidInput
from app.timetabling.proof.capacity import Capacity
from app.timetabling.proof.document import PRICED
from app.timetabling.proof.links import LinkRows
from app.timetabling.proof.meetings import Meetings
from app.timetabling.proof.requests import Requests
from app.timetabling.proof.variables import Rows, Variables

# All payments together stay below 2**59, and a penalty below 2**60. A path pays each at most three times, so no cost
# reaches OUT_OF_REACH, and none overflows when it is added to that.
MAX_PAYMENTS = 2**59
OUT_OF_REACH = 2**62


class Relaxation:
    """The rows of a problem on one grid."""

    def __init__(self, requests: Requests, grid_steps: int) -> None:
        self.requests, self.variables = requests, Variables(requests, grid_steps)
        self.capacity, self.links = Capacity(self.variables), LinkRows(self.variables)

    def rows(self, table: str, keys: Array, meetings: Meetings) -> Rows:
        makers: dict[str, Callable[[Array], Rows]] = {
            "orders": meetings.orders,
            "queues": meetings.queues,
            "stays": meetings.stays,
            "capacity": self.capacity.rows,
            "links": self.links.rows,
            "closures": self.links.closures,
            "needs": self.links.needs,
            "alternatives": self.links.alternatives,
        }
        return makers[table](keys)

    def owners(self, meetings: Meetings) -> Array:
        """A train for each variable."""
        return np.concatenate((self.variables.train, np.repeat(meetings.trains[0].astype(np.int32), 4)))

    def bounds(self, tables: Mapping[str, Array], scale: int) -> Array:
        """Each group of trains that rows join has a bound of its own, which is given at the group's first train."""
        requests, variables = self.requests, self.variables
        meetings = Meetings(variables, tables["meetings"])
        owner, pairs = self.owners(meetings), meetings.trains[:, meetings.starts]
        cost, income = np.zeros(len(owner), np.int64), np.zeros(requests.count, np.int64)
        joined, payments = [pairs[:, pairs[1] < requests.count]], 0.0
        touched = np.zeros(requests.count, bool)
        touched[pairs[pairs < requests.count]] = True
        widest = 2 * max(-variables.low.min(initial=0), variables.high.max(initial=0)) + 1
        for name in PRICED:
            if not len(tables[name]):
                continue
            rows, price = self.rows(name, tables[name][:, :-1], meetings), tables[name][:, -1]
            is_wait = (rows.variable >= variables.first_wait) & (rows.variable < variables.first_meeting)
            sizes = np.abs(rows.limit) + np.bincount(
                rows.row, np.where(is_wait, widest, np.abs(rows.factor)), len(price)
            )
            if (payments := payments + float((sizes * price.astype(float)).sum())) > MAX_PAYMENTS:
                raise InvalidInput("the prices are too large to add up exactly")
            np.add.at(cost, rows.variable, rows.factor * price[rows.row])
            # A row's income goes to one of its trains. A row with none says nothing.
            trains, payee = owner[rows.variable], np.full(len(price), -1)
            payee[rows.row], touched[trains] = trains, True
            np.add.at(income, payee[payee >= 0], (rows.limit * price)[payee >= 0])
            joined.append(np.array([trains, payee[rows.row]]))
        # A stretch costs at least `toll` if both trains run: that is, toll * (one runs + the other runs - 1).
        toll = tolls(meetings, cost[variables.first_meeting :].reshape(-1, 4))
        np.add.at(cost, variables.runs[pairs], np.broadcast_to(toll, pairs.shape))
        np.add.at(income, pairs[0], toll * (pairs[1] < requests.count))
        np.add.at(cost, *variables.penalties(scale))

        worth, priced = requests.alone * scale, np.flatnonzero(touched & requests.runnable)
        gains = requests.prizes[priced] * scale - self._cheapest_paths(priced, cost).astype(object)
        worth[priced] = np.where(requests.required[priced], gains, np.maximum(gains, 0))
        group = components(requests.count, *np.concatenate(joined, axis=1))
        totals = np.zeros((3, requests.count), object)
        np.add.at(totals[0], group, worth + income.astype(object))
        np.add.at(totals[1], group, requests.alone)
        np.gcd.at(totals[2], group, requests.grains())
        grain = np.maximum(totals[2], 1)
        return np.minimum(totals[0] // scale // grain * grain, totals[1])

    def _cheapest_paths(self, trains: Array, cost: Array) -> Array:
        """least(event, k) = the cost of its cells up to k and of its wait + the least(event before, j) with j <= k.

        Trains of about the same width go through their events together, the longest first.
        """
        requests, variables = self.requests, self.variables
        first, last = requests.first_event[trains], requests.last_event[trains]
        widths, cheapest = variables.high[last] - variables.low[first] + 1, np.zeros(len(trains), np.int64)
        wait_cost = np.append(cost[variables.first_wait : variables.first_meeting], 0)
        sizes = np.ceil(2 * np.log2(widths))
        for size in np.unique(sizes):
            batch = np.flatnonzero(sizes == size)
            batch = batch[np.argsort(first[batch] - last[batch])]
            lengths = last[batch] - first[batch] + 1
            cells = variables.low[first[batch], None] + np.arange(widths[batch].max())
            least = np.zeros(cells.shape, np.int64)
            for place in range(lengths[0]):
                going = int((lengths > place).sum())
                event, k, before = first[batch[:going], None] + place, cells[:going], least[:going]
                within = (k >= variables.low[event]) & (k <= variables.high[event])
                own = np.cumsum(cost[np.where(within, variables.cell[event] + k, 0)] * within, axis=1)
                before = np.where(variables.rigid[event], before, np.minimum.accumulate(before, axis=1))
                total = before + own + k * (wait_cost[event] - wait_cost[event + 1])
                least[:going] = np.where(within & (before < OUT_OF_REACH), total, OUT_OF_REACH)
            cheapest[batch] = least.min(axis=1)
        return cheapest


def tolls(meetings: Meetings, cost: Array) -> Array:
    """The least that each stretch's variables cost, over all the sequences of orders that the rules allow."""
    least = cost[meetings.starts, :2].copy()
    going = np.arange(len(least))
    for place in range(1, (meetings.ends - meetings.starts).max(initial=0)):
        going = going[meetings.starts[going] + place < meetings.ends[going]]
        meeting = meetings.starts[going] + place
        changed = np.where(meetings.may_be_passed[:, meeting].T, least[going] + cost[meeting, 2:], OUT_OF_REACH)
        least[going] = np.minimum(least[going], changed[:, ::-1]) + cost[meeting, :2]
    return least.min(axis=1)
