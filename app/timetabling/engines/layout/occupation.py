"""When, and on which dates, each leg and closure may hold its lanes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from app.timetabling.arrays import ranges
from app.timetabling.engines.layout.calendars import tabulate
from app.timetabling.engines.layout.kernels.tables import CLOSURE, ENTRY, FAR, NONE, Array
from app.timetabling.engines.layout.tracks import TrackLayout
from app.timetabling.model.fields import DAY


class Uses(NamedTuple):
    """Legs, each with the first lane of something that it holds, and the widest span in which it may, on that lane."""

    leg: Array
    lane: Array
    start: Array
    end: Array
    length: Array  # as requested


class Held(NamedTuple):
    """The legs that use the lanes of one field: from and to which event, and for how many seconds before and after."""

    field: str
    leg: Array
    first: Array  # for a bridge, the feeder's last
    last: Array
    before: Array
    after: Array


def events_held(legs: Array) -> Iterator[Held]:
    goes_on = np.diff(legs["train"], append=NONE) == 0
    for field, first, last in (("lane", 0, 1), ("departures", 0, 0), ("arrivals", 1, 1)):
        leg = np.flatnonzero(legs[field] != NONE)
        yield Held(field, leg, 2 * leg + first, 2 * leg + last, 0 * leg, 0 * leg)
    leg = np.flatnonzero(legs["origin"] != NONE)
    since = np.where(legs["feeder"][leg] == NONE, 2 * leg, 2 * legs["feeder"][leg] + 1)
    yield Held("origin", leg, since, 2 * leg, legs["stands_before"][leg], 0 * leg)
    leg = np.flatnonzero(legs["way"] != NONE)
    yield Held("way", leg, 2 * leg - 1, 2 * leg, 0 * leg, 0 * leg)
    leg = np.flatnonzero(legs["destination"] != NONE)
    yield Held("destination", leg, 2 * leg + 1, 2 * leg + 1 + goes_on[leg], 0 * leg, legs["stands_after"][leg])


def by_event(legs: Array, departure: str, arrival: str) -> Array:
    return np.column_stack((legs[departure], legs[arrival])).ravel()


def uses_of(legs: Array, step: int) -> Uses:
    time = by_event(legs, "departure", "arrival")
    start = time + by_event(legs, "lowest", "lowest_arrival") * step
    end = time + by_event(legs, "highest", "highest_arrival") * step
    pieces = (
        (
            leg,
            legs[field][leg],
            np.minimum(start[first], start[last]) - before - (midnight := legs["midnight"][leg]),
            end[last] + after - midnight,
            time[last] - time[first] + before + after,
        )
        for field, leg, first, last, before, after in events_held(legs)
    )
    return Uses(*(np.concatenate(column) for column in zip(*pieces, strict=True)))


def copied(uses: Uses, legs: Array) -> tuple[Uses, Array]:
    """A use for each copy of a leg, and its calendar."""
    first, end = legs["first_copy"][uses.leg].astype(np.int64), legs["last_copy"][uses.leg] + 1
    copy = ranges(first, end)
    leg, lane, start, last, length = (np.repeat(column, end - first) for column in uses)
    return Uses(leg, lane, start + copy * DAY, last + copy * DAY, length), legs["calendar"][leg] - copy


def _extreme(extreme: np.ufunc, initial: int, size: int, places: Array, values: Array) -> Array:
    found = np.full(size, initial, values.dtype)
    extreme.at(found, places, values)
    return found


class Occupation:
    """Completes the lanes and the legs. `closures` has an entry for each copy of each, on its first lane."""

    def __init__(
        self, tracks: TrackLayout, trains: Array, legs: Array, day_masks: Sequence[int], step: int, periodic: bool
    ) -> None:
        self._lanes, self._legs, self._first_lanes = tracks.lanes, legs, tracks.first_lanes
        closed = np.array([(lane, start, end) for lane, start, end, _ in tracks.closures], np.int64).reshape(-1, 3).T
        first, last = np.zeros((2, len(tracks.closures)), np.int64)
        legs["midnight"] = legs["departure"] // DAY * DAY * periodic
        uses = uses_of(legs, step)
        if periodic:
            first, last = self._fold(uses, *closed)
        day = legs["midnight"] // DAY
        self.calendars, rows = tabulate(
            [*day_masks, *(mask for *_, mask in tracks.closures)],
            np.concatenate((legs["train"], len(trains) + np.arange(len(first)))),
            np.concatenate((day - legs["last_copy"], -last)),
            np.concatenate((day - legs["first_copy"], -first)),
        )
        legs["calendar"] = rows[: len(legs)] + day
        copy, counts = ranges(first, last + 1), last + 1 - first
        closures = np.zeros(len(copy), ENTRY)
        lane, start, end, row = (np.repeat(column, counts) for column in (*closed, rows[len(legs) :]))
        closures["enter"], closures["leave"], closures["calendar"] = start + copy * DAY, end + copy * DAY, row - copy
        closures["lane"], closures["train"], closures["kind"] = lane, NONE, CLOSURE
        self.closures = closures[np.lexsort((closures["leave"], closures["enter"], lane))]
        repeated = self._on_two_days(uses, trains) if periodic else np.zeros(len(uses.leg), bool)
        trains["revisits"][legs["train"][uses.leg[repeated]]] = True
        every, calendars = copied(uses, legs)
        self._describe_lanes(
            np.concatenate((every.lane, lane)),
            np.concatenate((calendars, closures["calendar"])),
            np.concatenate((every.length, end - start)),
            np.concatenate((trains["most_extra"][legs["train"][every.leg]] * step, np.zeros(len(lane), np.int64))),
            np.concatenate((uses.lane[repeated], self._disordered(every, trains, lane, closures))),
        )

    def _fold(self, uses: Uses, closed_lanes: Array, starts: Array, ends: Array) -> tuple[Array, Array]:
        """Give each leg the copies that some leg on its lanes may meet. Returns the closures' first and last."""
        legs, reach = self._legs, self._lanes["reach"]
        opens = _extreme(np.minimum, FAR, len(reach), uses.lane, uses.start) - reach
        closes = _extreme(np.maximum, -FAR, len(reach), uses.lane, uses.end) + reach
        legs["first_copy"] = _extreme(np.minimum, 0, len(legs), uses.leg, -((uses.end - opens[uses.lane]) // DAY))
        legs["last_copy"] = _extreme(np.maximum, 0, len(legs), uses.leg, (closes[uses.lane] - uses.start) // DAY)
        return -((ends - opens[closed_lanes]) // DAY), (closes[closed_lanes] - starts) // DAY

    def _on_two_days(self, uses: Uses, trains: Array) -> Array:
        """The uses of a lane that their train holds for a day or longer, or comes back to after as long."""
        own = np.unique(uses.lane.astype(np.int64) * len(trains) + self._legs["train"][uses.leg], return_inverse=True)[
            1
        ]
        midnight = self._legs["midnight"][uses.leg]
        first = _extreme(np.minimum, FAR, len(own), own, uses.start + midnight)
        last = _extreme(np.maximum, -FAR, len(own), own, uses.end + midnight)
        return (last - first)[own] >= DAY

    def _disordered(self, uses: Uses, trains: Array, closed_lanes: Array, closures: Array) -> Array:
        """The lanes whose closures and fixed paths end in another order than they begin, as granted runs never do."""
        fixed = trains["fixed"][self._legs["train"][uses.leg]]
        lane = np.concatenate((uses.lane[fixed], closed_lanes))
        enter, leave = np.append(uses.start[fixed], closures["enter"]), np.append(uses.end[fixed], closures["leave"])
        order = np.lexsort((leave, enter, lane))
        return lane[order][1:][(np.diff(lane[order]) == 0) & (np.diff(leave[order]) < 0)]

    def _describe_lanes(self, held: Array, calendars: Array, lengths: Array, extras: Array, disordered: Array) -> None:
        """`held` has the first lane of each entry that there may be. A resource's other lanes are like its first."""
        lanes, count = self._lanes, len(self._lanes)
        common = np.full((count, self.calendars.shape[1]), ~np.uint64(0))
        for word in range(common.shape[1]):
            np.bitwise_and.at(common[:, word], held, self.calendars[calendars, word])
        mixed: Array = ~common.any(axis=1)
        unordered = mixed.copy()
        unordered[disordered] = True
        longest = _extreme(np.maximum, 0, count, held, lengths + extras)
        slack = np.where(unordered, longest - _extreme(np.minimum, FAR, count, held, lengths), 0)
        lanes["mixed"], lanes["slack"] = mixed[self._first_lanes], slack[self._first_lanes]
        lanes["plain"] = ~unordered[self._first_lanes] & (lanes["gaps"] == NONE)
