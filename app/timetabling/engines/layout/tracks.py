"""Lay out the lanes of a problem: one for each track in use, and those of the stations' rules."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

import numpy as np

from app.timetabling.arrays import groups
from app.timetabling.engines.layout.kernels.tables import GAP, LANE, NONE, Array
from app.timetabling.model.problem import Problem
from app.timetabling.rules.events import Events
from app.timetabling.rules.separation import CLOSURE_GAP, Ends, Gap, SectionRules, Separation

Kind = tuple[str | None, str]  # a service with headways of its own, and the station it comes from
LANE_FIELDS = "departure_headway", "arrival_headway", "gaps", "kinds", "reach", "capacity"


def _gap_table(section: SectionRules, kinds: Sequence[Kind]) -> list[Gap]:
    """The gaps between each two kinds, closures being the first."""
    return [
        section.gap(ahead[0], behind[0], opposing=ahead[1] != behind[1]) if ahead and behind else CLOSURE_GAP
        for ahead, behind in product([None, *kinds], repeat=2)
    ]


class TrackLayout:
    """Builds the lanes, and writes into `legs` which ones each leg uses."""

    def __init__(self, problem: Problem, events: Events, legs: Array) -> None:
        self._problem, self._separation, self._legs = problem, Separation(problem), legs
        self._names, self._services = list(events.station_number), [train.service for train in events.everyone]
        self._origins, self._destinations = events.origin, events.destination
        self._lanes: list[tuple[int, ...]] = []
        self._gaps: list[Gap] = []
        self.closures: list[tuple[int, int, int, int]] = []  # first lane, start, end, days
        for field in ("departures", "arrivals", "origin", "destination", "way"):
            legs[field] = NONE
        self._lay_tracks()
        self._lay_stations()
        self.lanes, self.gaps = np.zeros(len(self._lanes), LANE), np.array(self._gaps, GAP)
        self.first_lanes, *columns = np.array(self._lanes, np.int64).reshape(-1, 1 + len(LANE_FIELDS)).T
        for field, column in zip(LANE_FIELDS, columns, strict=True):
            self.lanes[field] = column

    def _add_lanes(
        self,
        count: int,
        headways: tuple[int, int] = (0, 0),
        table: tuple[int, int] = (NONE, 0),
        reach: int = 0,
        capacity: int = 1,
    ) -> int:
        first = len(self._lanes)
        self._lanes += [(first, *headways, *table, max(reach, *headways), capacity)] * count
        return first

    def _lay_tracks(self) -> None:
        names, users = self._names, defaultdict[Ends, list[Array]](list)
        for group in groups(self._origins * len(names) + self._destinations):
            ends = names[self._origins[group[0]]], names[self._destinations[group[0]]]
            users[min(ends, ends[::-1]) if self._separation.section(ends).single else ends].append(group)
        for ends, directions in users.items():
            self._lay_track(ends, directions)

    def _lay_track(self, ends: Ends, directions: list[Array]) -> None:
        legs, users, section = self._legs, np.concatenate(directions), self._separation.section(ends)
        headways, table, reach = section.usual[:2], (NONE, 0), 0
        closures = defaultdict[tuple[int, int], int](int)  # their days, by start and end
        for start, end, days in self._separation.closures.get(ends, {}).values():
            if days:
                closures[start, end] |= days
        if closures or section.by_pair or section.usual.clear > 0 or len(directions) > 1:
            named = {service for pair in section.by_pair for service in pair}
            kinds: dict[Kind, int] = {}
            for group in directions:
                origin = self._names[self._origins[group[0]]]
                services = (self._services[train] for train in legs["train"][group].tolist())
                legs["kind"][group] = [
                    kinds.setdefault((service if service in named else None, origin), len(kinds) + 1)
                    for service in services
                ]
            gaps = _gap_table(section, list(kinds))
            table = len(self._gaps), len(kinds) + 1
            self._gaps += gaps
            following = [gap[:2] for gap in gaps if gap.enter > 0]
            following += [(section.opposing.clear, section.opposing.clear)] * (len(directions) > 1)
            headways, reach = (min(gap[0] for gap in following), min(gap[1] for gap in following)), max(map(max, gaps))
        first = self._add_lanes(section.tracks, headways, table, reach, section.tracks)
        legs["lane"][users], legs["tracks"][users] = first, section.tracks
        self.closures += [(first, *hours, days) for hours, days in sorted(closures.items())]

    def _lay_stations(self) -> None:
        legs, names = self._legs, self._names
        starts_train = np.diff(legs["train"], prepend=NONE) != 0
        leaving = {int(self._origins[group[0]]): group for group in groups(self._origins)}
        coming = {int(self._destinations[group[0]]): group for group in groups(self._destinations)}
        nobody = np.zeros(0, np.int64)
        for index in sorted(leaving.keys() | coming.keys()):
            station = self._separation.station(names[index])
            out, into = leaving.get(index, nobody), coming.get(index, nobody)
            for field, users, headway in (
                ("departures", out, station.departure_headway),
                ("arrivals", into, station.arrival_headway),
            ):
                if headway:
                    legs[field][users] = self._add_lanes(1, (headway, headway))
            if station.tracks:
                starting = out[starts_train[out] & (legs["stands_before"][out] >= 0)]
                if station.tracks < len(starting) + len(into) or self._problem.period:  # a stay may last for days
                    lane = self._add_lanes(1, capacity=station.tracks)
                    legs["origin"][starting], legs["destination"][into] = lane, lane
            if not station.overtaking:
                through = out[~starts_train[out]]
                for group in groups(self._origins[through - 1] * len(names) + self._destinations[through]):
                    users = through[group]
                    ways = int(legs["tracks"][users[0] - 1] * legs["tracks"][users[0]])
                    legs["way"][users] = self._add_lanes(ways)
        legs["station_rules"] = legs["ends_at_pass"] | (legs["starting"] > 0)
        for field in ("departures", "arrivals", "origin", "destination", "way"):
            legs["station_rules"] |= legs[field] != NONE
