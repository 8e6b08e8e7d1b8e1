"""Trips that keep the same times along a stretch are coupled there, and only one of them needs a path."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from app.formats.fitting.repeats import Successors
from app.formats.fitting.report import Log
from app.formats.fitting.trips import Link, Place, Trip

# On a line with four tracks, two trains can keep the same times by chance over one hop, or over a few short ones.
SURE_HOPS, SURE_SECONDS = 4, 10 * 60
_MOST_TRIED = 50  # of the trips on one hop at one time

Hop = tuple[Place, int, Place, int]


def uncouple(trips: Sequence[Trip], successors: Successors, log: Log) -> tuple[list[Trip], list[Link]]:
    """The longer trip keeps the shared stretch, and the other is cut to what is left of it."""
    holders: dict[Hop, list[Trip]] = defaultdict(list)
    links: list[Link] = []
    parts_of: dict[Trip, list[Trip]] = {}
    for trip in sorted((trip for trip in trips if trip.may_be_another), key=lambda trip: -len(trip.visits)):
        parts_of[trip], waiting = [], [trip]
        while waiting:
            part = waiting.pop()
            if shared := _longest_shared(part, holders):
                successors[part] = list(_cut(part, *shared, links, log))
                waiting += reversed(successors[part])
            else:
                parts_of[trip].append(part)
                for hop in _hops(part):
                    holders[hop].append(part)
    return [part for trip in trips for part in parts_of.get(trip, [trip])], links


def _hops(trip: Trip) -> list[Hop]:
    return [(here.place, here.departure, there.place, there.arrival) for here, there in pairwise(trip.visits)]


def _longest_shared(trip: Trip, holders: dict[Hop, list[Trip]]) -> tuple[Trip, int, int] | None:
    """Another trip, and the visits of this one between which they run as one."""
    hops_with: dict[Trip, list[int]] = defaultdict(list)
    for index, hop in enumerate(_hops(trip)):
        for other in holders.get(hop, [])[:_MOST_TRIED]:
            if other.days & trip.days:
                hops_with[other].append(index)
    stretches = []
    for other, indexes in hops_with.items():
        for _, group in groupby(enumerate(indexes), key=lambda pair: pair[1] - pair[0]):
            hops = [index for _, index in group]
            if other.id == trip.id != trip.key or _beyond_chance(trip, hops[0], hops[-1] + 1):
                stretches.append((other, hops[0], hops[-1] + 1))
    return max(stretches, key=lambda stretch: stretch[2] - stretch[1], default=None)


def _beyond_chance(trip: Trip, first: int, last: int) -> bool:
    """To join a train and leave it again is rare, and needs more proof than to start or end with it."""
    hops, seconds = last - first, trip.visits[last].arrival - trip.visits[first].departure
    if first > 0 and last < len(trip.visits) - 1:
        return hops >= SURE_HOPS and seconds >= 2 * SURE_SECONDS
    return hops > 1 and (hops >= SURE_HOPS or seconds >= SURE_SECONDS or hops == len(trip.visits) - 1)


def _cut(trip: Trip, other: Trip, first: int, last: int, links: list[Link], log: Log) -> Iterator[Trip]:
    days = trip.days & other.days
    if first > 0:
        yield (part := replace(trip, visits=trip.visits[: first + 1], days=days))
        links.append(Link("join", other, part))
    if last < len(trip.visits) - 1:
        yield (part := replace(trip, visits=trip.visits[last:], days=days))
        links.append(Link("divide", other, part))
    if last - first == len(trip.visits) - 1:
        log.leave_out("trips that repeat another train", f"{trip.label} (as {other.label})")
    else:
        stretch = f"{trip.visits[first].place.id} to {trip.visits[last].place.id}"
        log.change("trips coupled to another, cut where they run as one", f"{trip.id} (with {other.id}, {stretch})")
    if trip.days != days:
        yield replace(trip, days=trip.days & ~days)
