"""Lay out the lanes of a problem: one for each track in use, and those of the stations' rules."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise, product

import numpy as np

from app.timetabling.engines.layout.kernels.tables import CLOSURE, ENTRY, FAR, GAP, LANE, NONE, Array
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.network import PairHeadway, Section
from app.timetabling.model.problem import Problem

Ends = tuple[str, str]
Kind = tuple[str | None, str]  # a service with headways of its own, and the station it comes from


def _groups(keys: Array) -> list[Array]:
    """The indices of equal keys, in order of key."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else []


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

    def __init__(
        self, problem: Problem, legs: Array, ends: tuple[Array, Array], services: list[str | None], fixed: Array
    ) -> None:
        """`ends` holds the index of each leg's two stations; `services` and `fixed` are by train."""
        self._problem, self._legs, self._services, self._fixed = problem, legs, services, fixed
        self._origins, self._destinations = ends
        self._lanes: list[tuple[int, ...]] = []
        self._gaps: list[tuple[int, int, int]] = []
        self._closed: dict[int, list[tuple[int, int]]] = {}
        self._room = 0
        for field in ("departures", "arrivals", "origin", "destination", "way"):
            legs[field] = NONE
        self._lay_tracks()
        self._lay_stations()
        self.lanes = np.array(self._lanes, LANE)
        self.gaps = np.array(self._gaps, GAP)
        self.entries, self.sizes = np.zeros(self._room + 1, ENTRY), np.zeros(len(self.lanes), np.int64)
        for lane, closures in self._closed.items():
            start, self.sizes[lane] = self.lanes["start"][lane], len(closures)
            self.entries[start : start + len(closures)] = [(*closure, NONE, CLOSURE) for closure in closures]

    def _add_lanes(
        self,
        count: int,
        room: int,
        headways: tuple[int, int] = (0, 0),
        table: tuple[int, int] = (NONE, 0),
        reach: int = 0,
        capacity: int = 1,
    ) -> int:
        for _ in range(count):
            self._lanes.append((self._room, *headways, *table, max(reach, *headways), capacity))
            self._room += room + 1  # the spare place keeps the end of one lane apart from the start of the next
        return len(self._lanes) - count

    def _lay_tracks(self) -> None:
        network, names = self._problem.network, [station.id for station in self._problem.network.stations]
        closures: dict[Ends, set[tuple[int, int]]] = defaultdict(set)
        for closure in self._problem.closures:
            closures[closure.from_, closure.to].add((closure.start, closure.end))
            if not closure.one_way or network.section_between[closure.from_, closure.to].tracks == 1:
                closures[closure.to, closure.from_].add((closure.start, closure.end))
        users: dict[Ends, list[Array]] = defaultdict(list)
        for group in _groups(self._origins * len(names) + self._destinations):
            ends = names[self._origins[group[0]]], names[self._destinations[group[0]]]
            section = network.section_between[ends]
            users[(section.from_, section.to) if section.tracks == 1 else ends].append(group)
        for ends, groups in users.items():
            self._lay_track(network.section_between[ends], groups, sorted(closures.get(ends, ())))

    def _lay_track(self, section: Section, directions: list[Array], closures: list[tuple[int, int]]) -> None:
        legs, users = self._legs, np.concatenate(directions)
        fixed = legs[users[self._fixed[legs["train"][users]]]]
        held = sorted([*closures, *zip(fixed["departure"].tolist(), fixed["arrival"].tolist(), strict=True)])
        # What was there before need not be in order, as granted runs are: then a neighbour may lie further back.
        disordered = any(ahead[1] > behind[1] for ahead, behind in pairwise(held))
        headways, table, reach = _headways(section), (NONE, 0), 0
        if closures or disordered or section.pair_headways or len(directions) > 1:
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
            headways = min(gap[0] for gap in following), min(gap[1] for gap in following)
            reach = max(map(max, gaps)) + disordered * max((end - start for start, end in held), default=0)
        tracks = section.tracks_each_way
        first = self._add_lanes(tracks, len(users) + len(closures), headways, table, reach, tracks)
        legs["lane"][users], legs["tracks"][users] = first, tracks
        if closures:
            self._closed.update({first + track: closures for track in range(tracks)})

    def _lay_stations(self) -> None:
        legs, stations = self._legs, self._problem.network.stations
        starts_train = np.diff(legs["train"], prepend=NONE) != 0
        leaving = {int(self._origins[group[0]]): group for group in _groups(self._origins)}
        coming = {int(self._destinations[group[0]]): group for group in _groups(self._destinations)}
        nobody = np.zeros(0, np.int64)
        for index in sorted(leaving.keys() | coming.keys()):
            station, out, into = stations[index], leaving.get(index, nobody), coming.get(index, nobody)
            for field, users, minutes in (
                ("departures", out, station.departure_headway_minutes),
                ("arrivals", into, station.arrival_headway_minutes),
            ):
                if headway := to_seconds(minutes or 0):
                    legs[field][users] = self._add_lanes(1, len(users), (headway, headway))
            if station.tracks is not None:
                starting = out[starts_train[out]]
                if station.tracks < len(starting) + len(into):
                    lane = self._add_lanes(2, len(starting) + len(into), capacity=station.tracks)
                    legs["origin"][starting], legs["destination"][into] = lane, lane
            if not station.overtaking:
                through = out[~starts_train[out]]
                for group in _groups(self._origins[through - 1] * len(stations) + self._destinations[through]):
                    users = through[group]
                    ways = int(legs["tracks"][users[0] - 1] * legs["tracks"][users[0]])
                    legs["way"][users] = self._add_lanes(ways, len(users))
        for field in ("departures", "arrivals", "origin", "destination", "way"):
            legs["station_rules"] |= legs[field] != NONE
