"""Infer which stations a train passes between two stops, and so which stations are neighbours.

A hop is two stops in a row. It runs along a stopping train that links its ends, if their times agree that it can.
The other hops are taken shortest first: one follows the sections found so far if that is no great detour, and else
becomes a section itself. No way leads through a dead end.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise, product

from app.formats.fitting.dead_ends import DeadEnds
from app.formats.fitting.effort import Effort
from app.formats.fitting.sheet_order import SheetOrder
from app.formats.fitting.trips import Place, Trip, Visit
from app.routing.ways import shortest_way

DETOUR = 1.25  # how much longer than the straight line a way may be with no further evidence
SLOWER = 1.6  # the same in running time, where no distance is known
WINDING = 1.4  # past this detour, a stopping train's way must also be nearly as quick as the hop
LEAST_SHARE_OF_TIME = {False: 0.3, True: 0.55}  # a hop's time over the stopping train's, by whether its way winds
ASSUMED_KM_PER_SECOND = 1 / 60  # where positions are unknown
_DEEPEST = 100
_MOST_PATTERNS_TRIED = 300

Hop = tuple[str, str]  # station ids, in order


@dataclass
class _Pattern:
    """The stops that some trips share, with running totals from the first."""

    visits: Sequence[Visit]
    index: dict[str, tuple[int, ...]]  # of each station's first and last call
    km: list[float]
    seconds: list[int]  # without the time spent standing


class LineFinder:
    """`way` gives the stations of any hop of the trips, both ends included."""

    def __init__(self, trips: Sequence[Trip], lines: Sequence[Sequence[Place]] = ()) -> None:
        self.places: dict[str, Place] = {visit.place.id: visit.place for trip in trips for visit in trip.visits}
        self.effort = Effort()
        self._dead_ends = DeadEnds(trips, self.places)
        self._seconds: dict[Hop, int] = {}  # the quickest
        self._travelled: dict[Hop, tuple[str, float]] = {}  # with the source whose unit it is in
        self._outside: dict[Hop, set[str]] = defaultdict(set)  # the stops just before and after it
        routes = {tuple(visit.place.id for visit in trip.visits): trip.visits for trip in trips}
        for trip in trips:
            for here, there in pairwise(trip.visits):
                hop, seconds = _hop(here.place.id, there.place.id), there.arrival - here.departure
                self._seconds[hop] = min(seconds, self._seconds.get(hop, seconds))
        self._patterns_at: dict[str, list[_Pattern]] = defaultdict(list)
        for route, visits in sorted(routes.items(), key=lambda item: (-len(item[0]), item[0])):
            self._learn(route, visits)
        self._via = {hop: via for hop in self._seconds if (via := self._stopping_way(hop))}
        direct = self._follow(SheetOrder(lines, routes, self.effort)) if lines else set()
        self._sections: dict[str, dict[str, float]] = defaultdict(dict)
        self._ways: dict[Hop, list[str]] = {}
        self._break_circles()
        for hop in sorted(self._seconds.keys() - self._via.keys(), key=lambda hop: (self.km(*hop), hop)):
            if hop in direct:
                self._add_section(hop)
            else:
                self._place(hop)

    def way(self, start: str, end: str) -> list[str]:
        hop = _hop(start, end)
        if hop not in self._ways:
            stations = [
                hop[0],
                *(station for step in pairwise(self._via.get(hop, hop)) for station in self.way(*step)[1:]),
            ]
            self.effort.spend(len(stations))
            self._ways[hop] = self._dead_ends.avoided(_without_loops(stations))
        return self._ways[hop] if hop[0] == start else self._ways[hop][::-1]

    def km(self, start: str, end: str) -> float:
        if (km := self.places[start].km_to(self.places[end])) is not None:
            return max(km, 0.001)
        return max(self._seconds.get(_hop(start, end), 0), 30) * ASSUMED_KM_PER_SECOND

    def _follow(self, order: SheetOrder) -> set[Hop]:
        """Take each hop past the rows between its ends. Returns those that pass none, or are too quick to."""
        direct, unplaced = set(), sorted(self._seconds, key=self._seconds.__getitem__)
        while unplaced:
            hop = unplaced.pop()
            if hop in self._via or not (way := order.way(*hop)):
                continue
            stopping = sum(self._seconds.get(_hop(*step), 0) for step in pairwise(way))
            if len(way) == 2 or self._seconds[hop] + 30 < LEAST_SHARE_OF_TIME[False] * stopping:
                direct.add(hop)
                continue
            self._via[hop] = way
            for step in (_hop(*step) for step in pairwise(way)):
                if step not in self._seconds:
                    self._seconds[step] = self._seconds[hop] // (len(way) - 1)
                    unplaced.append(step)
        return direct

    def _learn(self, route: tuple[str, ...], visits: Sequence[Visit]) -> None:
        firsts = {station: index for index, station in reversed(list(enumerate(route)))}
        pattern = _Pattern(
            visits,
            index={station: tuple({firsts[station], index}) for index, station in enumerate(route)},
            km=list(accumulate((self.km(*hop) for hop in pairwise(route)), initial=0.0)),
            seconds=list(accumulate((b.arrival - a.departure for a, b in pairwise(visits)), initial=0)),
        )
        for station in pattern.index:
            self._patterns_at[station].append(pattern)
        for index, (here, there) in enumerate(pairwise(visits)):
            hop = _hop(here.place.id, there.place.id)
            self._outside[hop].update(set(route[max(0, index - 1) : index + 3]) - set(hop))
            if (travelled := _travelled(here, there)) is not None:
                self._travelled[hop] = here.place.source, travelled

    def _stopping_way(self, hop: Hop) -> list[str] | None:
        """The stops of the most direct train that calls between the hop's ends, if the hop can have gone its way."""
        best: tuple[float, list[str]] | None = None
        for pattern in min((self._patterns_at[end] for end in hop), key=len)[:_MOST_PATTERNS_TRIED]:
            self.effort.spend(1)
            for first, last in map(sorted, product(*(pattern.index.get(end, ()) for end in hop))):
                km = pattern.km[last] - pattern.km[first]
                if last - first < 2 or (best and best[0] <= km) or not self._fits(hop, pattern, first, last):
                    continue
                stops = [visit.place.id for visit in pattern.visits[first : last + 1]]
                self.effort.spend(len(stops))
                is_ring = len(pattern.index) < len(pattern.visits)  # whose other way round also links the ends
                if len(set(stops)) == len(stops) and not (is_ring and self._outside[hop].intersection(stops)):
                    best = km, stops if stops[0] == hop[0] else stops[::-1]
        return best[1] if best else None

    def _fits(self, hop: Hop, pattern: _Pattern, first: int, last: int) -> bool:
        detour = (pattern.km[last] - pattern.km[first]) / self.km(*hop)
        theirs = _travelled(pattern.visits[first], pattern.visits[last])
        source, ours = self._travelled.get(hop, (None, 0.0))
        if theirs and source == pattern.visits[first].place.source and detour > DETOUR and theirs > DETOUR * ours:
            return False  # the source's own distances show two different lines
        winds = detour > WINDING and all(self.places[end].position for end in hop)
        return self._seconds[hop] + 30 >= LEAST_SHARE_OF_TIME[winds] * (pattern.seconds[last] - pattern.seconds[first])

    def _break_circles(self) -> None:
        """Trains round a loop can each seem to pass the other's stop. The shorter hop is then taken as direct."""
        depths: dict[Hop, int] = {}

        def depth(hop: Hop, inside: frozenset[Hop]) -> int:
            if hop in self._via and hop not in depths:
                steps = [_hop(*step) for step in pairwise(self._via[hop])]
                circular = len(inside) > _DEEPEST or not inside.isdisjoint(steps)
                depths[hop] = 0 if circular else 1 + max(depth(step, inside | {hop}) for step in steps)
                if circular or depths[hop] > _DEEPEST:
                    del self._via[hop]
                    depths[hop] = 0
            return depths.get(hop, 0)

        for hop in sorted(self._via, key=lambda hop: (-self.km(*hop), hop)):
            depth(hop, frozenset())

    def _place(self, hop: Hop, depth: int = 0) -> None:
        def neighbours(station: str) -> Iterator[tuple[str, float]]:
            return (
                step for step in self.effort.ways_from(self._sections[station]) if step[0] not in self._outside[hop]
            )

        start, end = hop
        measured = self.places[start].km_to(self.places[end]) is not None
        if way := shortest_way(neighbours, start, end, (DETOUR if measured else SLOWER) * self.km(*hop)):
            self._ways[hop] = self._dead_ends.avoided(way)
        elif depth < _DEEPEST and (passed := self._station_on_the_way(hop)):
            self._via[hop] = [start, passed, end]
            for step in (_hop(start, passed), _hop(passed, end)):
                if step not in self._ways and step not in self._via:
                    self._outside[step] |= self._outside[hop] | (set(hop) - set(step))
                    self._place(step, depth + 1)
        else:
            self._add_section(hop)

    def _add_section(self, hop: Hop) -> None:
        start, end = hop
        self._sections[start][end] = self._sections[end][start] = self.km(*hop)
        self._ways[hop] = list(hop)

    def _station_on_the_way(self, hop: Hop) -> str | None:
        """A neighbour of one end that lies on the hop though no train links it to the other end."""
        for near, far in (hop, hop[::-1]):
            for station, first_km in sorted(self._sections[near].items()):
                self.effort.spend(3)
                known = all(self.places[each].position for each in (near, station, far))
                if not known or station in self._outside[hop] or station == far or _hop(station, far) in self._via:
                    continue
                whole, rest = self.km(near, far), self.km(station, far)
                if max(first_km, rest) >= whole or first_km + rest > 1.1 * whole:
                    continue
                rejoins = self._stops_next_to(station) & self._stops_next_to(far) - {near}
                slack = 0.1 * min(first_km, rest) if rejoins else min(0.005 * min(first_km, rest), 0.05)
                if first_km + rest <= whole + slack:
                    return station
        return None

    def _stops_next_to(self, station: str) -> set[str]:
        self.effort.spend(len(self._patterns_at[station]))
        around = (
            (pattern.visits, max(pattern.index[station]))
            for pattern in self._patterns_at[station][:_MOST_PATTERNS_TRIED]
        )
        return {visit.place.id for visits, index in around for visit in visits[max(0, index - 1) : index + 2]} - {
            station
        }


def _hop(one: str, other: str) -> Hop:
    return (one, other) if one < other else (other, one)


def _travelled(here: Visit, there: Visit) -> float | None:
    if here.travelled is None or there.travelled is None or there.travelled <= here.travelled:
        return None
    return there.travelled - here.travelled


def _without_loops(stations: list[str]) -> list[str]:
    way: dict[str, None] = {}
    for station in stations:
        while station in way:
            way.popitem()
        way[station] = None
    return list(way)
