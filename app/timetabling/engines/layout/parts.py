"""Which trains can affect which: independent parts, and zones that threads can search side by side."""

from typing import NamedTuple

import numpy as np

from app.timetabling.arrays import components
from app.timetabling.engines.layout.arrays import Layout, Plan
from app.timetabling.engines.layout.calendars import families
from app.timetabling.engines.layout.kernels.tables import NONE, Array
from app.timetabling.engines.layout.occupation import Uses, copied, uses_of

RESOURCE_STRIDE = 1 << 32  # sets the resources apart on one axis of time
UNEVEN_SHARE = 0.2  # a zone may be this much off its share, to end where a part does
MOST_FROZEN = 0.4


class Spans(NamedTuple):
    """When each train may hold each resource, headways included, in order of start."""

    start: Array
    end: Array
    train: Array


def _spans(layout: Layout) -> Spans:
    legs, trains, lanes, ties = layout.legs, layout.trains, layout.instance.lanes, layout.instance.ties
    uses = uses_of(legs, layout.instance.step)
    uses, calendars = copied(Uses(*(column[layout.runnable[legs["train"][uses.leg]]] for column in uses)), legs)
    # Trains that no chain of shared dates joins hold a lane apart.
    family = families(layout.occupation.calendars, np.flatnonzero(np.bincount(calendars)))
    offset = (family[calendars] * len(lanes) + uses.lane) * RESOURCE_STRIDE
    pieces = [
        (offset + uses.start, offset + uses.end + np.maximum(lanes["reach"][uses.lane], 1), legs["train"][uses.leg])
    ]
    # Linked or tied trains share a resource of their own, at the same instant.
    linked = np.flatnonzero(trains["linked"] | (trains["first_tie"] < trains["end_tie"]))
    one = np.concatenate((linked, linked, legs["train"][ties["event"] // 2]))
    other = np.concatenate((trains["package_next"][linked], trains["one_of_next"][linked], ties["other"]))
    offset = (-1 - components(len(trains), one, other)[linked]) * RESOURCE_STRIDE
    pieces.append((offset, offset + 1, linked))
    start, end, train = (np.concatenate(column) for column in zip(*pieces, strict=True))
    order = np.argsort(start, kind="stable")
    return Spans(start[order], end[order], train[order])


class Parts:
    """Trains of different parts can never meet and are not linked, so each part is a problem of its own."""

    def __init__(self, layout: Layout) -> None:
        self._layout, self._spans = layout, _spans(layout)
        start, end, train = self._spans
        touching = start[1:] < np.maximum.accumulate(end)[:-1]
        roots = components(len(layout.trains), train[:-1][touching], train[1:][touching])
        self.of_train = np.unique(roots, return_inverse=True)[1]
        self.sizes = np.bincount(self.of_train)
        self._by_part, self._starts = np.argsort(self.of_train, kind="stable"), np.cumsum(self.sizes) - self.sizes
        overlaps = np.searchsorted(start, end) - np.arange(len(start)) - 1
        self.pairs = np.bincount(self.of_train[train], overlaps, len(self.sizes))  # of legs that may meet
        middle = layout.legs[(layout.trains["first_leg"] + layout.trains["end_leg"] - 1) // 2]
        self.middles = middle["departure"] - middle["midnight"]

    def __len__(self) -> int:
        return len(self.sizes)

    def members(self, part: int) -> Array:
        return self._by_part[self._starts[part] : self._starts[part] + self.sizes[part]]

    def totals(self, by_train: Array) -> Array:
        """Sums by part. They are exact for Python integers."""
        return np.add.reduceat(by_train[self._by_part], self._starts) if len(self) else by_train

    def zones(self, wanted: Array, count: int, turn: float) -> list[Array] | None:
        """`count` masks of the `wanted` trains, such that trains in different ones cannot affect each other.

        A part is cut by time of day if need be, starting `turn` of the way through it, and the trains along the cut
        are left out. None if that leaves out too many.
        """
        numbers = np.flatnonzero(wanted)
        numbers = numbers[np.lexsort((self.middles[numbers], self.of_train[numbers]))]
        firsts = np.flatnonzero(np.diff(self.of_train[numbers], prepend=NONE))
        sizes = np.diff(firsts, append=len(numbers))
        first, size = np.repeat(firsts, sizes), np.repeat(sizes, sizes)
        numbers = numbers[first + (np.arange(len(numbers)) - first + (size * turn).astype(np.int64)) % size]
        share, cuts = len(numbers) / count, []
        for target in np.arange(1, count) * share:
            nearest = firsts[np.abs(firsts - target).argmin()]
            cuts.append(nearest if abs(nearest - target) <= UNEVEN_SHARE * share else round(target))
        zones, taken = [], np.zeros(len(wanted), bool)
        for members in np.split(numbers, cuts):
            zone = np.zeros(len(wanted), bool)
            zone[members] = True
            if np.isin(self.of_train[members[:1]], self.of_train[taken]).any():
                zone &= ~self._neighbours(taken)
            zones.append(zone)
            taken |= zone
        return zones if taken.sum() >= (1 - MOST_FROZEN) * len(numbers) and all(z.any() for z in zones) else None

    def merged(self, plans: list[Plan], zones: list[Array] | None) -> Plan:
        """Each zone from its own plan, or with no zones, each part from the plan that does best on it."""
        layout, merged = self._layout, plans[0]
        if zones is None:
            winner = np.argmax([self.totals(layout.scores(plan)) for plan in plans], axis=0)[self.of_train]
            zones = [winner == thread for thread in range(len(plans))]
        for plan, zone in zip(plans[1:], zones[1:], strict=True):
            merged = layout.combine(merged, plan, zone)
        return merged

    def _neighbours(self, trains: Array) -> Array:
        start, end, train = self._spans
        theirs, far = trains[train], np.iinfo(np.int64).max
        meets = start < np.maximum.accumulate(np.where(theirs, end, -far))
        meets |= end > np.minimum.accumulate(np.where(theirs, start, far)[::-1])[::-1]
        return np.bincount(train[meets], minlength=len(trains)) > 0
