"""Trips that keep the same times along a stretch, but for rounding, are coupled there, and only one needs a path."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

from app.formats.fitting.repeats import Successors
from app.formats.fitting.report import Log
from app.formats.fitting.trips import Link, Place, Trip, Visit
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY

# On a line with four tracks, two trains can keep the same times by chance over one hop, or over a few short ones.
SURE_HOPS, SURE_SECONDS = 4, 10 * 60
ROUNDING_SECONDS = 60  # by which two listings of one train may differ
_MOST_TRIED = 50  # of the trips that leave one place in one minute
_MINUTES = DAY // 60

Holders = dict[
    tuple[Place, int], list[tuple[Trip, int]]
]  # the trips with a path, by where and in which minute they leave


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
                for at, visit in enumerate(part.visits[:-1]):
                    holders[visit.place, visit.departure // 60 % _MINUTES].append((part, at))
    return [part for trip in trips for part in parts_of.get(trip, [trip])], links


def _shared(trip: Trip, holders: Holders) -> Iterator[_Shared]:
    hops_with: dict[tuple[Trip, int], list[tuple[int, int]]] = defaultdict(list)
    for index, (here, there) in enumerate(pairwise(trip.visits)):
        for other, ahead, hops in _alongside(here, there, holders):
            hops_with[other, ahead].append((index, hops))
    for (other, ahead), found in hops_with.items():
        if days := trip.days & days_later(other.days, -ahead):
            for _, group in groupby(enumerate(dict(found).items()), key=lambda pair: pair[1][0] - pair[0]):
                in_a_row = dict(hop for _, hop in group)
                first, last = min(in_a_row), max(in_a_row) + 1
                is_namesake = trip.number and trip.number == other.number
                if is_namesake or _beyond_chance(trip, first, last, sum(in_a_row.values())):
                    yield _Shared(other, ahead, days, first, last)


def _alongside(here: Visit, there: Visit, holders: Holders) -> Iterator[tuple[Trip, int, int]]:
    """The trips that make this hop too close to be another train: each with its days ahead, and its own hops there."""
    minute = here.departure // 60
    for near in range(minute - 1, minute + 2):
        for other, at in holders.get((here.place, near % _MINUTES), ())[:_MOST_TRIED]:
            ahead = round((here.departure - other.visits[at].departure) / DAY)
            leads = abs(here.departure - ahead * DAY - other.visits[at].departure)
            for end in range(at + 1, len(other.visits)):
                lags = other.visits[end].arrival + ahead * DAY - there.arrival
                if lags > ROUNDING_SECONDS:
                    break
                if other.visits[end].place is there.place:
                    if min(leads, abs(lags)) < ROUNDING_SECONDS >= max(leads, abs(lags)):
                        yield other, ahead, end - at
                    break


def _beyond_chance(trip: Trip, first: int, last: int, hops: int) -> bool:
    """To join a train and leave it again is rare, and needs more proof than to start or end with it."""
    seconds = trip.visits[last].arrival - trip.visits[first].departure
    if first > 0 and last < len(trip.visits) - 1:
        return hops >= SURE_HOPS and seconds >= 2 * SURE_SECONDS
    return hops > 1 and (hops >= SURE_HOPS or seconds >= SURE_SECONDS or last - first == len(trip.visits) - 1)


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
