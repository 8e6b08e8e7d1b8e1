"""Rules 3, 7 and 10 to 14: what ties one event to another, to a closure, or one train's running to another's."""

import numpy as np

from app.timetabling.arrays import Array, find, firsts, whole
from app.timetabling.model.fields import DAY
from app.timetabling.proof.document import require
from app.timetabling.proof.variables import Rows, Variables, limited_spread, rows_of
from app.timetabling.rules.paths import NO_LIMIT
from app.timetabling.rules.ties import Links


class LinkRows:
    """If both trains run, event `later` deviates at least `apart` seconds more than event `earlier`."""

    def __init__(self, variables: Variables) -> None:
        self._variables, requests = variables, variables.requests
        links, trains = Links(requests.problem), range(requests.count)
        # A set goes by the number of its first train.
        self.package = whole([links.package.get(number, [number])[0] for number in trains])
        self.one_of = whole([links.alternatives.get(number, [number])[0] for number in trains])
        self.predecessor = whole([links.predecessor.get(number, -1) for number in trains])

        first, last, time = requests.first_event, requests.last_event, requests.time
        tied = [
            (first[tie.other] + tie.other_event, first[tie.train] + tie.event, tie.least)
            for one in links.ties
            for tie in (one, one.turned())
            if tie.least > -NO_LIMIT
        ]
        growth = requests.most_growth
        held = np.flatnonzero((growth < NO_LIMIT) & ~variables.rigid)
        earlier, later, apart = np.concatenate(
            (
                whole(tied).reshape(-1, 3).T,
                (held, held - 1, -growth[held]),
                (last[: requests.count], first[: requests.count], -requests.most_extra),
            ),
            axis=1,
        )
        keys = earlier * len(time) + later
        order = np.lexsort((-apart, keys))
        order = order[firsts(keys[order])]  # the strictest between each two events
        self._keys, self.earlier, self.later, self.apart = keys[order], earlier[order], later[order], apart[order]
        self.implied = self._needs(requests.train_of_event[self.later], requests.train_of_event[self.earlier])
        self._read_closures()

    def _read_closures(self) -> None:
        """`closed` has a row for each direction of each closure: its number, and the section's two stations."""
        requests = self._variables.requests
        number, closures = requests.station_number, requests.problem.closures
        ways = requests.separation.closures.items()
        self.closed = whole([(at, *map(number.get, ends)) for ends, some in ways for at in some]).reshape(-1, 3)
        self.closed_start, self.closed_end = whole([(one.start, one.end) for one in closures]).reshape(-1, 2).T
        self._closed_days = [requests.problem.day_mask(closure) for closure in closures]
        self._closed_ways = np.sort(self.way(*self.closed.T))

    def way(self, closure: Array, origin: Array, destination: Array) -> Array:
        stations = len(self._variables.requests.station_number)
        return (closure * stations + origin) * stations + destination

    def _needs(self, train: Array, other: Array) -> Array:
        return (self.package[train] == self.package[other]) | (self.predecessor[train] == other)

    def _require_requests(self, table: str, *trains: Array) -> None:
        require(np.max(trains, axis=0) < self._variables.requests.count, table, "names a fixed path")

    def rows(self, keys: Array) -> Rows:
        """If the other runs and this event deviates by at least d, the other's deviates by at least d + `apart`."""
        variables, requests, (train, event, other, other_event, seconds) = (
            self._variables,
            self._variables.requests,
            keys.T,
        )
        earlier, later = requests.event("links", train, event), requests.event("links", other, other_event)
        link, row = find(self._keys, earlier * len(requests.time) + later), np.arange(len(keys))
        require(link >= 0, "links", "no rule links these events")
        two = (train != other).astype(np.int64)
        return rows_of(
            ~self.implied[link],
            (row, variables.surely_late(earlier, seconds), 1),
            (row, variables.maybe_late(later, seconds + self.apart[link]), -1),
            (row, variables.runs[other], two),
            (row, variables.runs[train], -two * self.implied[link]),
        )

    def closes(self, leg: Array, closure: Array, days: Array) -> Array:
        """Whether a closure, `days` after one of the train's dates, applies to a leg."""
        requests = self._variables.requests
        applies = find(self._closed_ways, self.way(closure, requests.origin[leg], requests.destination[leg])) >= 0
        return applies & requests.share_a_day(requests.train_of_leg[leg], self._closed_days, closure, days)

    def closures(self, keys: Array) -> Rows:
        """A train that leaves a section after a closure starts has entered it after the closure's end."""
        variables, requests, (train, leg, closure, days) = self._variables, self._variables.requests, keys.T
        self._require_requests("closures", train)
        require((closure >= 0) & (closure < len(self._closed_days)), "closures", "names a closure that is not listed")
        leg, row = requests.leg("closures", train, leg), np.arange(len(keys))
        require(self.closes(leg, closure, days), "closures", "this closure does not apply to this leg")
        start, end = self.closed_start[closure] + days * DAY, self.closed_end[closure] + days * DAY
        return rows_of(
            np.zeros(len(keys)),
            (row, variables.surely_late(2 * leg + 1, start + 1 - requests.time[2 * leg + 1]), 1),
            (row, variables.maybe_late(2 * leg, end - requests.time[2 * leg]), -1),
        )

    def needs(self, keys: Array) -> Rows:
        """A train runs only if the other does."""
        runs, (train, other), row = self._variables.runs, keys.T, np.arange(len(keys))
        self._require_requests("needs", train, other)
        require(self._needs(train, other), "needs", "the train does not need the other")
        return rows_of(np.zeros(len(keys)), (row, runs[train], 1), (row, runs[other], -1))

    def alternatives(self, keys: Array) -> Rows:
        """Of a train and its alternatives, at most one runs."""
        self._require_requests("alternatives", keys[:, 0])
        members, label = np.argsort(self.one_of), self.one_of[keys[:, 0]]
        starts, ends = (np.searchsorted(self.one_of[members], label, side) for side in ("left", "right"))
        row, member = limited_spread("alternatives", starts, ends)
        return rows_of(np.ones(len(keys)), (row, self._variables.runs[members[member]], 1))
