"""Rules 5, 8 and 17: at one instant, only so many trains can hold a place."""

from enum import IntEnum

import numpy as np

from app.timetabling.arrays import Array, find, firsts, spread, whole
from app.timetabling.model.fields import DAY
from app.timetabling.proof.document import require
from app.timetabling.proof.variables import ALWAYS, Rows, Variables, limited_spread, rows_of

TIME_SPAN = 2**28  # sets the places apart on one axis of time


class Place(IntEnum):
    """The first three lie on the section from `station` `toward` another. For the rest, the two are the same."""

    ENTRY = 0
    MIDDLE = 1
    EXIT = 2
    DEPARTURES = 3
    ARRIVALS = 4
    TRACKS = 5


class Capacity:
    """A *use* holds a place from its event `opens` plus `start` seconds, until just before `closes` plus `end`.

    In a period, a use is listed once for each day that it may fall on, with its times moved back by so many days.
    """

    def __init__(self, variables: Variables) -> None:
        self._variables, requests = variables, variables.requests
        self._stations = len(requests.problem.network.stations)
        uses = np.concatenate([*self._on_sections(), *self._in_stations()], axis=1)
        key, room, opens, start, closes, end, track = uses
        self.keys, place = np.unique(key, return_inverse=True)
        self.room = np.zeros(len(self.keys), np.int64)
        self.room[place] = room
        start, end = start + requests.time[opens], end + requests.time[closes]
        earliest, latest = start + requests.low[opens], end + requests.high[closes] - 1
        use, self.day = spread(*requests.days_of(earliest, latest))
        self.place, self.opens, self.closes, self._track = place[use], opens[use], closes[use], track[use]
        self.start, self.end, self.earliest, self.latest = (
            times[use] - self.day * DAY for times in (start, end, earliest, latest)
        )
        if requests.has_period:
            self.earliest, self.latest = np.maximum(self.earliest, 0), np.minimum(self.latest, DAY - 1)
        self.train = requests.train_of_event[self.opens]

    def key(self, place: Array, station: Array, toward: Array) -> Array:
        return (place * self._stations + station) * self._stations + toward

    def named(self, place: Array) -> Array:
        """The columns `place`, `station` and `toward` of places given by number."""
        return np.column_stack(np.unravel_index(self.keys[place], (len(Place), self._stations, self._stations)))

    def _uses(self, wanted: Array, *columns: Array) -> Array:
        return whole(np.broadcast_arrays(*columns))[:, wanted]

    def _first_visits(self, key: Array) -> Array:
        """By leg. A train keeps no headway from itself, so it holds such a place only the first time."""
        requests = self._variables.requests
        return firsts(key * len(requests.leg_count) + requests.train_of_leg)

    def _on_sections(self) -> list[Array]:
        """A train holds each end for a headway. One that is slowed holds the middle for that much less.

        Under absolute block it holds the entry until it has left, unless it may so meet its own run of another day.
        """
        requests, sections = self._variables.requests, self._variables.requests.sections
        leaves, track = 2 * np.arange(len(sections.number)), requests.sold_track
        run, (enter, leave) = requests.time[1::2] - requests.time[::2], sections.least.T
        block = sections.block & (run + requests.high[1::2] - requests.low[::2] + enter < DAY)
        spans = {
            Place.ENTRY: (leaves, 0, leaves + block, enter),
            Place.MIDDLE: (leaves + 1, -(run // 2), leaves, (run + enter + leave + 1) // 2),
            Place.EXIT: (leaves + 1, 0, leaves + 1, leave),
        }
        first = self._first_visits(self.key(0, sections.origin, sections.destination))
        return [
            self._uses(first, self.key(place, sections.origin, sections.destination), sections.tracks, *span, track)
            for place, span in spans.items()
        ]

    def _in_stations(self) -> list[Array]:
        requests, sections = self._variables.requests, self._variables.requests.sections
        stations, leaves, uses = requests.stations, 2 * np.arange(len(sections.number)), []
        for place, at, event, headway in (
            (Place.DEPARTURES, sections.origin, leaves, stations.departure_headway[sections.origin]),
            (Place.ARRIVALS, sections.destination, leaves + 1, stations.arrival_headway[sections.destination]),
        ):
            if headway.any():
                wanted = (headway > 0) & self._first_visits(at)
                uses.append(self._uses(wanted, self.key(place, at, at), 1, event, 0, event, headway, 0))
        tracks, goes_on = stations.tracks, leaves + 1 != requests.last_event[requests.train_of_leg]
        # If only its feeder runs, a train's stay counts for 0 or less, which still gives a true row.
        is_fed, before = requests.feeder >= 0, requests.stands_before
        taken = np.where(is_fed, (requests.last_event[requests.feeder], before + 1), (requests.first_event, -before))
        after = np.where(goes_on, 0, requests.stands_after[requests.train_of_leg])
        for at, *span in (
            (sections.origin[requests.first_leg], *taken, requests.first_event, 1),
            (sections.destination, leaves + 1, 0, leaves + 1 + goes_on, after + 1),
        ):
            uses.append(self._uses(tracks[at] > 0, self.key(Place.TRACKS, at, at), tracks[at], *span, 0))
        return uses

    def rows(self, keys: Array) -> Rows:
        variables, requests, (kind, station, toward, date, time) = self._variables, self._variables.requests, keys.T
        known = (kind >= 0) & (kind < len(Place)) & (np.minimum(station, toward) >= 0)
        known &= np.maximum(station, toward) < self._stations
        require(known, "capacity", "names a place that is not listed")
        place = find(self.keys, self.key(kind, station, toward))  # one that no train holds gives a row with no terms
        require(np.abs(time) < TIME_SPAN // 2, "capacity", "its time is out of range")
        instants = place * TIME_SPAN + time
        order = np.argsort(instants)
        instants, offset = instants[order], self.place * TIME_SPAN
        use, at = limited_spread(
            "capacity",
            np.searchsorted(instants, offset + self.earliest),
            np.searchsorted(instants, offset + self.latest, "right"),
        )
        runs = requests.runs_on(self.train[use], date[order[at]] - self.day[use])
        use, row = use[runs], order[at[runs]]
        not_over = variables.surely_late(self.closes[use], time[row] - self.end[use] + 1)
        not_begun = variables.maybe_late(self.opens[use], time[row] - self.start[use] + 1)
        # Fixed paths may clash with each other, so those on one track count once.
        sold = (not_over == ALWAYS) & (not_begun != ALWAYS)
        seat = np.where(kind[row] == Place.TRACKS, use, self._track[use])[sold]
        seats = np.unique(seat * len(keys) + row[sold]) % max(1, len(keys))
        room = np.maximum(np.append(self.room, 0)[place] - np.bincount(seats, minlength=len(keys)), 0)
        asks = (self.train[use] < requests.count) & (not_over != not_begun)
        return rows_of(room, (row[asks], not_over[asks], 1), (row[asks], not_begun[asks], -1))
