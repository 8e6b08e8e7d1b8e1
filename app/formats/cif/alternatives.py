"""Paths to or from several terminals, of which one runs as required."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from app.formats.fitting import Trip
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY

FEWEST_SHARED_HOPS = 2  # two trains can keep the same times over one hop by chance
_MOST_TRIED = 50  # of the trips on one hop at one time


def alternatives(trips: Iterable[Trip]) -> Iterator[tuple[Trip, Trip]]:
    """Each path that has another's times on a stretch, with that other, which runs whenever it does.

    A path that shares only some of its days keeps the rest, and a new trip takes those that it shares.
    """
    holders: dict[object, list[tuple[Trip, int]]] = defaultdict(list)  # by hop, with the midnights passed before it
    for trip in sorted(trips, key=lambda trip: -trip.days.bit_count()):
        hops = {
            (trip.operator, a.place, a.departure % DAY, b.place, b.arrival % DAY): a.departure // DAY
            for a, b in pairwise(trip.visits)
        }
        shared = Counter((other, its - own) for hop, own in hops.items() for other, its in holders[hop][:_MOST_TRIED])
        for (other, later), count in shared.most_common():
            if count < FEWEST_SHARED_HOPS or not (days := trip.days & days_later(other.days, later)):
                continue
            if days == trip.days:
                yield trip, other
                break
            trip.days ^= days
            yield replace(trip, days=days, visits=list(trip.visits)), other
        else:
            for hop, midnights in hops.items():
                holders[hop].append((trip, midnights))
