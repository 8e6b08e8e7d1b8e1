"""Where the sections of one version of a railway lie in another, so that what holds track on one holds it on both."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from app.routing.ways import Graph, graph_of, shortest_way
from app.timetabling import Network
from app.timetabling.model.bare_paths import BarePath

LONGEST_DETOUR = 2  # times a section's length: a longer way round is another line
NEW_LINE_WEIGHT = 0.001  # a line through added stations replaces a section however long it is


class _Run(NamedTuple):
    way: list[str]
    first_leg: int
    last_leg: int


class _Laying(NamedTuple):
    """An unbroken part of a route. Each of its times lies a share of the way from one old event to another."""

    route: tuple[str, ...]
    tracks: tuple[int | None, ...]
    times: list[tuple[int, int, float, float]]  # the two events, the km from the first, and the km between them


class VersionMapping:
    """A section that was divided, joined to the next or renamed is still the same track. One with no way is gone."""

    def __init__(self, old: Network, new: Network) -> None:
        self._old, self._new = old, new
        self._ways: dict[tuple[str, str], list[str] | None] = {}
        self._layings: dict[object, list[_Laying] | None] = {}

    def station(self, old_id: str) -> str | None:
        """Its id in the new version, if it is kept."""
        return self._names.get(old_id)

    def routes(self, route: Sequence[str]) -> list[list[str]]:
        """A route's unbroken parts."""
        return [[runs[0].way[0], *(at for run in runs for at in run.way[1:])] for runs in self._parts(route)]

    def paths(self, path: BarePath) -> list[BarePath]:
        """A path's unbroken parts. It passes added stations at an even speed, and takes the last track that is left."""
        if (key := (path.route, path.tracks)) not in self._layings:
            found = [self._laying(runs, path.tracks) for runs in self._parts(path.route)]
            self._layings[key] = None if [(one.route, one.tracks) for one in found] == [key] else found
        if (layings := self._layings[key]) is None:
            return [path]
        old, parts = path.times, []
        for route, tracks, shares in layings:
            times = [old[a] + round((old[b] - old[a]) * km / whole) if km else old[a] for a, b, km, whole in shares]
            stays_from = path.stays_from if shares[0][0] == 0 else None
            parts.append(path._replace(route=route, tracks=tracks, times=tuple(times), stays_from=stays_from))
        return parts

    def _laying(self, runs: list[_Run], old_tracks: Sequence[int | None]) -> _Laying:
        route, tracks, times = [runs[0].way[0]], [], []
        for way, first, last in runs:
            enters, leaves, track = 2 * first, 2 * last + 1, old_tracks[first]
            *passed, whole = accumulate(self._lines[a][b] for a, b in pairwise(way))
            route += way[1:]
            tracks += [track and min(track, self._new.section_between[ends].tracks_each_way) for ends in pairwise(way)]
            times += [(enters, leaves, km, whole) for km in (0.0, *sorted(2 * passed))] + [(leaves, leaves, 0.0, whole)]
        return _Laying(tuple(route), tuple(tracks), times)

    def _parts(self, route: Sequence[str]) -> list[list[_Run]]:
        parts: list[list[_Run]] = []
        for leg, ends in enumerate(pairwise(route)):
            if ends not in self._ways:
                self._ways[ends] = list(ends) if ends in self._new.section_between else self._find_way(*ends)
            if (way := self._ways[ends]) is None:
                continue
            before = parts[-1][-1] if parts and parts[-1][-1].last_leg == leg - 1 else None
            if before and before.way == way:
                parts[-1][-1] = before._replace(last_leg=leg)
            elif before and before.way[-1] == way[0]:
                parts[-1].append(_Run(way, leg, leg))
            else:
                parts.append([_Run(way, leg, leg)])
        return parts

    def _find_way(self, here: str, there: str) -> list[str] | None:
        line = [*reversed(self._up_to_a_kept_station(there, here)), *self._up_to_a_kept_station(here, there)]
        start, end = self._names.get(line[0]), self._names.get(line[-1])
        if start is None or end is None or start == end:
            return None
        if (start, end) in self._new.section_between:
            return [start, end]
        kept = set(self._names.values())

        def steps(station: str) -> Iterator[tuple[str, float]]:
            for neighbour, km in self._lines[station].items():
                yield neighbour, km if station in kept and neighbour in kept else km * NEW_LINE_WEIGHT

        return shortest_way(steps, start, end, LONGEST_DETOUR * sum(self._old_lines[a][b] for a, b in pairwise(line)))

    def _up_to_a_kept_station(self, behind: str, station: str) -> list[str]:
        """From `station` on along the old line, until that ends or forks."""
        line = [behind, station]
        while line[-1] not in self._names and len(onward := self._old_lines[line[-1]].keys() - {line[-2]}) == 1:
            if onward == {behind}:
                break  # a ring
            line += onward
        return line[1:]

    @cached_property
    def _names(self) -> dict[str, str]:
        """The new id of each station that is kept. One whose id changed has the same name or the same neighbours."""
        old, new = self._old.station_by_id, self._new.station_by_id
        added: dict[Hashable, str] = {}
        for station in (station for station in new if station not in old):
            added |= {frozenset(self._lines[station]): station, new[station].name or station: station}
        found = {
            at: at if at in new else added.get(old[at].name or at) or added.get(frozenset(self._old_lines[at]))
            for at in old
        }
        return {station: name for station, name in found.items() if name}

    @cached_property
    def _lines(self) -> Graph:
        return graph_of(self._new)

    @cached_property
    def _old_lines(self) -> Graph:
        return graph_of(self._old)
