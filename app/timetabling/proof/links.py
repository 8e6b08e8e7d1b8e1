"""Rules 3, 7 and 10 to 14: what ties one event to another, to a closure, or one train's running to another's."""

import numpy as np

from app.timetabling.model.fields import DAY, to_seconds
from app.timetabling.proof.arrays import find, firsts, whole
from app.timetabling.proof.document import Array, require
from app.timetabling.proof.requests import NO_LIMIT
from app.timetabling.proof.variables import Rows, Variables, limited_spread, rows_of


class Links:
    """If both trains run, event `later` deviates at least `apart` seconds more than event `earlier`."""

    def __init__(self, variables: Variables) -> None:
        self._variables, requests = variables, variables.requests
        trains, numbers = requests.problem.trains, {train.key: n for n, train in enumerate(requests.problem.trains)}
        # Each label stands for the first train that has it.
        packages: dict[object, int] = {}
        sets: dict[object, int] = {}
        self.package = whole([packages.setdefault((t.operator, t.package or n), n) for n, t in enumerate(trains)])
        self.one_of = whole([sets.setdefault((t.operator, t.one_of or n), n) for n, t in enumerate(trains)])
        self.predecessor = whole([numbers[t.operator, t.after.train] if t.after else -1 for t in trains])

        first, last, time = requests.first_event, requests.last_event, requests.time
        between = [
            (last[self.predecessor[number]], first[number], to_seconds(train.after.turnaround_minutes))
            for number, train in enumerate(trains)
            if train.after
        ]
        for link in requests.problem.connections:
            comes, leaves = first[link.feeder] + link.arrival_event, first[link.train] + link.departure_event
            between.append((comes, leaves, link.min_seconds))
            if link.max_seconds is not None:
                between.append((leaves, comes, -link.max_seconds))
        earlier, later, gap = whole(between).reshape(-1, 3).T
        held = np.flatnonzero((requests.hold < NO_LIMIT) & ~variables.rigid)
        earlier, later, apart = np.concatenate(
            (
                (earlier, later, time[earlier] + gap - time[later]),
                (held, held - 1, -requests.hold[held]),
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
        problem, number = self._variables.requests.problem, self._variables.requests.sections.station_number
        closures = [(number[c.from_], number[c.to], not c.one_way, c.start, c.end) for c in problem.closures]
        self.closed_from, self.closed_to, self._both_ways, self.closed_start, self.closed_end = (
            whole(closures).reshape(-1, 5).T
        )
        self._closed_days = [problem.day_mask(closure) for closure in problem.closures]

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
        requests, sections = self._variables.requests, self._variables.requests.sections
        here, there = self.closed_from[closure], self.closed_to[closure]
        along = (sections.origin[leg] == here) & (sections.destination[leg] == there)
        against = (sections.origin[leg] == there) & (sections.destination[leg] == here)
        applies = along | against & (sections.single[leg] | (self._both_ways[closure] > 0))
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
