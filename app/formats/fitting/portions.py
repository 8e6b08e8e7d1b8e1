"""Trips that keep the same times along a stretch are coupled there, and only one of them needs a path."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from app.formats.fitting.repeats import Successors
from app.formats.fitting.report import Log
from app.formats.fitting.trips import Link, Place, Trip
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY

# On a line with four tracks, two trains can keep the same times by chance over one hop, or over a few short ones.
SURE_HOPS, SURE_SECONDS = 4, 10 * 60
_MOST_TRIED = 50  # of the trips on one hop at one time

Hop = tuple[Place, Place, int, int]  # its ends, the time of day at which it starts, and its seconds
Holders = dict[Hop, list[tuple[Trip, int]]]  # the trips with a path there, each with the midnights it has passed


class _Shared(NamedTuple):
    """A trip runs as one with `other` from its visit `first` to `last`, on `days`."""

    other: Trip
    days_ahead: int  # from the trip's service day to the other's
    days: int
    first: int
    last: int


def uncouple(trips: Sequence[Trip], successors: Successors, log: Log) -> tuple[list[Trip], list[Link]]:
    """The longer trip keeps the shared stretch, and the other is cut to what is left of it."""
    holders: Holders = defaultdict(list)
    links: list[Link] = []
    parts_of: dict[Trip, list[Trip]] = {}
    for trip in sorted((trip for trip in trips if trip.may_be_another), key=lambda trip: -len(trip.visits)):
        parts_of[trip], waiting = [], [trip]
        while waiting:
            part = waiting.pop()
            if shared := max(_shared(part, holders), key=lambda shared: shared.last - shared.first, default=None):
                successors[part] = list(_cut(part, shared, links, log))
                waiting += reversed(successors[part])
            else:
                parts_of[trip].append(part)
                for hop, midnights in _hops(part):
                    holders[hop].append((part, midnights))
    return [part for trip in trips for part in parts_of.get(trip, [trip])], links


def _hops(trip: Trip) -> Iterator[tuple[Hop, int]]:
    for here, there in pairwise(trip.visits):
        yield (here.place, there.place, here.departure % DAY, there.arrival - here.departure), here.departure // DAY


def _shared(trip: Trip, holders: Holders) -> Iterator[_Shared]:
    hops_with: dict[tuple[Trip, int], list[int]] = defaultdict(list)
    for index, (hop, midnights) in enumerate(_hops(trip)):
        for other, others_midnights in holders.get(hop, [])[:_MOST_TRIED]:
            hops_with[other, midnights - others_midnights].append(index)
    for (other, ahead), indexes in hops_with.items():
        if days := trip.days & days_later(other.days, -ahead):
            for _, group in groupby(enumerate(indexes), key=lambda pair: pair[1] - pair[0]):
                in_a_row = [index for _, index in group]
                first, last = in_a_row[0], in_a_row[-1] + 1
                if (trip.number and trip.number == other.number) or _beyond_chance(trip, first, last):
                    yield _Shared(other, ahead, days, first, last)


def _beyond_chance(trip: Trip, first: int, last: int) -> bool:
    """To join a train and leave it again is rare, and needs more proof than to start or end with it."""
    hops, seconds = last - first, trip.visits[last].arrival - trip.visits[first].departure
    if first > 0 and last < len(trip.visits) - 1:
        return hops >= SURE_HOPS and seconds >= 2 * SURE_SECONDS
    return hops > 1 and (hops >= SURE_HOPS or seconds >= SURE_SECONDS or hops == len(trip.visits) - 1)


def _cut(trip: Trip, shared: _Shared, links: list[Link], log: Log) -> Iterator[Trip]:
    """A link holds within a service day, so a portion of another day's train gets none."""
    other, ahead, days, first, last = shared
    if first > 0:
        yield (part := replace(trip, visits=trip.visits[: first + 1], days=days))
        links += [] if ahead else [Link("join", other, part)]
    if last < len(trip.visits) - 1:
        yield (part := replace(trip, visits=trip.visits[last:], days=days))
        links += [] if ahead else [Link("divide", other, part)]
    if last - first == len(trip.visits) - 1:
        log.leave_out("trips that repeat another train", f"{trip.label} (as {other.label})")
    else:
        stretch = f"{trip.visits[first].place.id} to {trip.visits[last].place.id}"
        log.change("trips coupled to another, cut where they run as one", f"{trip.id} (with {other.id}, {stretch})")
    if trip.days != days:
        yield replace(trip, days=trip.days & ~days)
