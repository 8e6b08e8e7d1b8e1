"""How delays pass through a timetable whose orders and tracks are kept: longest paths in its event-activity network.

    delay(event) = max(0, its own, delay(earlier event) - slack for each activity that leads to it)

An activity's slack is the time that the timetable gives it, less the least that the rules allow with no buffer.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from app.timetabling.arrays import Array, groups, whole
from app.timetabling.capacity.workings import Event, Workings
from app.timetabling.model.trains import Train
from app.timetabling.rules.allowances import Allowances
from app.timetabling.rules.paths import NO_LIMIT
from app.timetabling.rules.separation import Ends, Separation

Place = tuple[str, str | None]  # a section's ends, or a station
# One number holds a delay, the train that started it and the last place where it passed on, so `max` carries all three.
BITS = 20
MASK = (1 << BITS) - 1
LONGEST = 1 << 22  # seconds: no delay is as long


class Activity(NamedTuple):
    earlier: Event
    later: Event
    slack: int
    place: Place | None = None  # between two trains


class Outcome(NamedTuple):
    """By working and draw: the seconds by which others make it end late, and who and which place did so."""

    knock_on: Array
    source: Array
    place: Array


def _own_activities(workings: Workings) -> Iterator[Activity]:
    """A train makes up the time for which it was to be held or slowed, but not that to brake and start."""
    for number, (holder, path, _) in workings.all.items():
        slacks = [after - before for before, after in pairwise(path.deviations)]
        if path.extra and isinstance(holder, Train):
            for run, seconds in enumerate(Allowances.of(holder, workings.problem).along(path.deviations)):
                slacks[2 * run] -= seconds
        yield from (Activity((number, event), (number, event + 1), slack) for event, slack in enumerate(slacks))


def _headways(workings: Workings, separation: Separation) -> Iterator[Activity]:
    """Each run follows the latest of each service and direction on its track. Earlier ones bind through those."""
    tracks: dict[tuple[Ends, int], list[tuple[int, int, int, int, Ends]]] = defaultdict(list)
    for number, (holder, path, times) in workings.all.items():
        for run, ends in enumerate(pairwise(holder.route)):
            lane = min(ends, ends[::-1]) if separation.section(ends).single else ends
            tracks[lane, path.tracks[run]].append((times[2 * run], times[2 * run + 1], number, 2 * run, ends))
    for (lane, _), runs in tracks.items():
        section, latest = separation.section(lane), dict[tuple[str | None, Ends], tuple[int, int, int, int]]()
        named = {service for pair in section.by_pair for service in pair}
        for enters, leaves, number, event, ends in sorted(runs):
            service = workings.all[number].holder.service
            for (leading, way), (entered, left, other, its_event) in latest.items():
                gap = section.gap(leading, service, opposing=way != ends)
                for earlier, later, slack in (
                    (0, 0, enters - entered - gap.enter),
                    (1, 1, leaves - left - gap.leave),
                    (1, 0, enters - left - gap.clear),
                ):
                    if other != number and slack < NO_LIMIT // 2:
                        yield Activity((other, its_event + earlier), (number, event + later), slack, ends)
            latest[service if service in named else None, ends] = enters, leaves, number, event


def _in_stations(workings: Workings, separation: Separation) -> Iterator[Activity]:
    limited = {name for name, station in separation.stations.items() if station.tracks}
    for name, stays in workings.stays(separation, limited).items():
        for before, stay in pairwise(sorted(stays, key=lambda stay: stay.track)):
            if before.track == stay.track:
                yield Activity(before.goes, stay.comes, stay.start - before.end - 1, (name, None))
    moves: dict[tuple[str, int, int], list[tuple[int, Event]]] = defaultdict(list)
    for number, (holder, _, times) in workings.all.items():
        for event, time in enumerate(times):
            station = separation.station(name := holder.calls[(event + 1) // 2].station)
            if headway := station.arrival_headway if event % 2 else station.departure_headway:
                moves[name, event % 2, headway].append((time, (number, event)))
    for (name, _, headway), some in moves.items():
        for (since, earlier), (time, later) in pairwise(sorted(some)):
            if earlier[0] != later[0]:
                yield Activity(earlier, later, time - since - headway, (name, None))


def _links(workings: Workings, separation: Separation) -> Iterator[Activity]:
    """A train waits for its turnaround and its connections, however long."""
    for tie in workings.links.ties:
        if (one := workings.all.get(tie.train)) and (other := workings.all.get(tie.other)):
            slack = one.path.deviations[tie.event] - other.path.deviations[tie.other_event] - tie.least
            place = one.holder.calls[tie.event // 2].station, None
            yield Activity((tie.other, tie.other_event), (tie.train, tie.event), slack, place)
    for number, feeder in workings.previous.items():
        one, other = workings.all[number], workings.all[feeder]
        if not isinstance(one.holder, Train):  # of a sold path, only its stay is known
            name = one.holder.calls[0].station
            slack = one.times[0] - other.times[-1] - separation.station(name).standing
            yield Activity((feeder, len(other.times) - 1), (number, 0), slack, (name, None))


class EventNetwork:
    """Workings go by their place in `workings.all`, and places by theirs in `places`."""

    def __init__(self, workings: Workings) -> None:
        separation = Separation(workings.problem.model_copy(update={"buffer_minutes": 0}))
        counts = whole([len(one.times) for one in workings.all.values()])
        self._first, self._last = np.cumsum(counts) - counts, np.cumsum(counts) - 1
        first, numbers = dict(zip(workings.all, self._first.tolist(), strict=True)), dict[Place | None, int]({None: 0})
        kinds = _own_activities(workings), _headways(workings, separation), _in_stations(workings, separation)
        rows = (
            (
                first[a] + e,
                first[b] + f,
                min(max(slack, 0), LONGEST),
                numbers.setdefault(place, len(numbers)),
            )  # sold paths may clash
            for some in (*kinds, _links(workings, separation))
            for (a, e), (b, f), slack, place in some
        )
        activities: Array = np.fromiter(rows, np.dtype((np.int64, 4))).reshape(-1, 4).T
        earlier, later, slack, place = activities
        self.places, self.event_count = list(numbers), int(counts.sum())
        self._own_slack = np.zeros(len(counts), np.int64)
        np.add.at(self._own_slack, np.searchsorted(self._last, later[place == 0]), slack[place == 0])
        rank = np.argsort(np.argsort([time for one in workings.all.values() for time in one.times], kind="stable"))
        forward = rank[earlier] < rank[later]
        self._has_circles = not forward.all()
        depth, order = [0] * self.event_count, np.flatnonzero(forward)[np.argsort(rank[later[forward]])]
        for one, other in zip(earlier[order].tolist(), later[order].tolist(), strict=True):
            depth[other] = max(depth[other], depth[one] + 1)
        by_event = np.argsort(later, kind="stable")
        self._levels = [
            (activities[:, by_event[level]], np.flatnonzero(np.diff(later[by_event[level]], prepend=-1)))
            for level in groups(whole(depth)[later[by_event]])
        ]

    def propagate(self, delays: Array) -> Outcome:
        """`delays` has the seconds by which each working starts late, with a column for each draw."""
        state = np.zeros((self.event_count, delays.shape[1]), np.int64)
        state[self._first] = delays << 2 * BITS | np.arange(len(delays))[:, None] << BITS
        while True:
            before = state.copy() if self._has_circles else state
            for (earlier, later, slack, place), starts in self._levels:
                kept = np.where(place > 0, ~MASK, -1)[:, None]
                passed = (state[earlier] & kept) + (place - (slack << 2 * BITS))[:, None]
                state[later[starts]] = np.maximum(state[later[starts]], np.maximum.reduceat(passed, starts))
            if before is state or (before == state).all():
                break
        ends = state[self._last]
        own = np.maximum(delays - self._own_slack[:, None], 0)
        return Outcome((ends >> 2 * BITS) - own, ends >> BITS & MASK, ends & MASK)
