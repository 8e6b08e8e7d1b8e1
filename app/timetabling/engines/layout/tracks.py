"""Lay out the lanes of a problem: one for each track in use, and those of the stations' rules."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

import numpy as np

from app.timetabling.engines.layout.kernels.tables import FAR, GAP, LANE, NONE, Array
from app.timetabling.engines.layout.ranges import groups
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.network import PairHeadway, Section
from app.timetabling.model.problem import Problem

Ends = tuple[str, str]
Kind = tuple[str | None, str]  # a service with headways of its own, and the station it comes from
Closed = dict[tuple[int, int], int]  # the days of a track's closures, by start and end
LANE_FIELDS = "departure_headway", "arrival_headway", "gaps", "kinds", "reach", "capacity"


def _headways(rule: Section | PairHeadway) -> tuple[int, int]:
    return to_seconds(rule.departure_headway_minutes), to_seconds(rule.arrival_headway_minutes)


def _gap_table(section: Section, kinds: Sequence[Kind]) -> list[tuple[int, int, int]]:
    """The gaps between each two kinds, closures being the first."""
    pairs = {(pair.leading, pair.following): _headways(pair) for pair in section.pair_headways or []}
    own = _headways(section)
    table = []
    for ahead, behind in product([None, *kinds], repeat=2):
        if ahead is None or behind is None:
            table.append((-FAR, -FAR, 0))
        elif ahead[1] != behind[1]:
            table.append((-FAR, -FAR, own[0]))
        else:
            table.append((*pairs.get((ahead[0] or "", behind[0] or ""), own), -FAR))
    return table


class TrackLayout:
    """Builds the lanes, and writes into `legs` which ones each leg uses."""

    def __init__(self, problem: Problem, legs: Array, ends: tuple[Array, Array], services: list[str | None]) -> None:
        """`ends` holds the index of each leg's two stations; `services` is by train."""
        self._problem, self._legs, self._services = problem, legs, services
        self._origins, self._destinations = ends
        self._lanes: list[tuple[int, ...]] = []
        self._gaps: list[tuple[int, int, int]] = []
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
        network, names = self._problem.network, [station.id for station in self._problem.network.stations]
        closures: dict[Ends, Closed] = defaultdict(lambda: defaultdict(int))
        for closure in self._problem.closures:
            ends = closure.from_, closure.to
            both_ways = not closure.one_way or network.section_between[ends].tracks == 1
            for way in (ends, ends[::-1])[: 1 + both_ways] if (days := self._problem.day_mask(closure)) else ():
                closures[way][closure.start, closure.end] |= days
        users: dict[Ends, list[Array]] = defaultdict(list)
        for group in groups(self._origins * len(names) + self._destinations):
            ends = names[self._origins[group[0]]], names[self._destinations[group[0]]]
            section = network.section_between[ends]
            users[(section.from_, section.to) if section.tracks == 1 else ends].append(group)
        for ends, directions in users.items():
            self._lay_track(network.section_between[ends], directions, closures.get(ends, {}))

    def _lay_track(self, section: Section, directions: list[Array], closures: Closed) -> None:
        legs, users = self._legs, np.concatenate(directions)
        headways, table, reach = _headways(section), (NONE, 0), 0
        if closures or section.pair_headways or len(directions) > 1:
            named = {name for pair in section.pair_headways or [] for name in (pair.leading, pair.following)}
            kinds: dict[Kind, int] = {}
            for group in directions:
                origin = self._problem.network.stations[self._origins[group[0]]].id
                services = (self._services[train] for train in legs["train"][group].tolist())
                legs["kind"][group] = [
                    kinds.setdefault((service if service in named else None, origin), len(kinds) + 1)
                    for service in services
                ]
            gaps = _gap_table(section, list(kinds))
            table = len(self._gaps), len(kinds) + 1
            self._gaps += gaps
            following = [gap for gap in gaps if gap[0] > 0] + [(headways[0],) * 3] * (len(directions) > 1)
            headways, reach = (min(gap[0] for gap in following), min(gap[1] for gap in following)), max(map(max, gaps))
        tracks = section.tracks_each_way
        first = self._add_lanes(tracks, headways, table, reach, tracks)
        legs["lane"][users], legs["tracks"][users] = first, tracks
        self.closures += [(first, *hours, days) for hours, days in sorted(closures.items())]

    def _lay_stations(self) -> None:
        legs, stations = self._legs, self._problem.network.stations
        starts_train = np.diff(legs["train"], prepend=NONE) != 0
        leaving = {int(self._origins[group[0]]): group for group in groups(self._origins)}
        coming = {int(self._destinations[group[0]]): group for group in groups(self._destinations)}
        nobody = np.zeros(0, np.int64)
        for index in sorted(leaving.keys() | coming.keys()):
            station, out, into = stations[index], leaving.get(index, nobody), coming.get(index, nobody)
            for field, users, minutes in (
                ("departures", out, station.departure_headway_minutes),
                ("arrivals", into, station.arrival_headway_minutes),
            ):
                if headway := to_seconds(minutes or 0):
                    legs[field][users] = self._add_lanes(1, (headway, headway))
            if station.tracks is not None:
                starting = out[starts_train[out]]
                if station.tracks < len(starting) + len(into) or self._problem.period:  # a stay may last for days
                    lane = self._add_lanes(1, capacity=station.tracks)
                    legs["origin"][starting], legs["destination"][into] = lane, lane
            if not station.overtaking:
                through = out[~starts_train[out]]
                for group in groups(self._origins[through - 1] * len(stations) + self._destinations[through]):
                    users = through[group]
                    ways = int(legs["tracks"][users[0] - 1] * legs["tracks"][users[0]])
                    legs["way"][users] = self._add_lanes(ways)
        for field in ("departures", "arrivals", "origin", "destination", "way"):
            legs["station_rules"] |= legs[field] != NONE
