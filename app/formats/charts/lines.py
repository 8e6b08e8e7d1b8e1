"""A chart shows one line, a chain of stations. These choose lines on any network and place trains on them."""

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from app.routing.distances import section_km
from app.routing.ways import Graph, graph_of, shortest_way
from app.timetabling import InvalidInput, Network
from app.timetabling.model.fields import quoted
from app.timetabling.model.trains import Call, GrantedCall
from app.timetabling.reading.train_checks import RouteChecker

Point = tuple[int, float, str]  # seconds, km along the line, station


@dataclass(frozen=True)
class Line:
    name: str
    stations: list[str]
    km: list[float]  # of each station, rising from 0
    to_scale: bool  # false when some section's length is unknown, and so assumed

    @cached_property
    def km_of(self) -> dict[str, float]:
        return dict(zip(self.stations, self.km, strict=True))

    @cached_property
    def sections(self) -> frozenset[tuple[str, str]]:
        """The ends of each section, in either order."""
        return frozenset(ends for here, there in pairwise(self.stations) for ends in ((here, there), (there, here)))


def choose_lines(network: Network, routes: Iterable[Sequence[str]] = ()) -> list[Line]:
    """Lines that follow the trains' routes and together cover every section, the busiest first."""
    graph, trains_on_route = graph_of(network), Counter(map(tuple, routes))
    load = Counter(frozenset((section.from_, section.to)) for section in network.sections)
    through: Counter[tuple[str, ...]] = Counter()
    for route, trains in trains_on_route.items():
        for ends in pairwise(route):
            load[frozenset(ends)] += 100 * trains
        for turn in zip(route, route[1:], route[2:], strict=False):
            through.update({turn: trains, turn[::-1]: trains})

    def uncovered_load(chain: Sequence[str]) -> int:
        return sum(load[frozenset(ends)] for ends in pairwise(chain))

    chains = {chain for route in trains_on_route for chain in _without_revisits(route)}
    chains |= {(section.from_, section.to) for section in network.sections}
    queue = sorted((-uncovered_load(chain), chain) for chain in chains)
    order = {station.id: index for index, station in enumerate(network.stations)}
    lines = []
    while queue:
        promised, chain = heapq.heappop(queue)
        if (gain := uncovered_load(chain)) < -promised:  # other lines have covered part of it since
            if gain:
                heapq.heappush(queue, (-gain, chain))
            continue
        stations = _extended(_extended(list(chain), graph, load, through)[::-1], graph, load, through)
        for ends in pairwise(stations):
            del load[frozenset(ends)]
        lines.append(_line(network, graph, stations if order[stations[0]] < order[stations[-1]] else stations[::-1]))
    return lines


def line_through(network: Network, stations: Sequence[str]) -> Line:
    """The shortest line that passes `stations` in their order."""
    for station in stations:
        if station not in network.station_by_id:
            raise InvalidInput(RouteChecker(network).unknown_station(station))
    if len(set(stations)) < max(2, len(stations)):
        raise InvalidInput("a line needs two or more stations, each named once")
    graph, chain = graph_of(network), [stations[0]]
    for start, end in pairwise(stations):
        passed = set(chain)
        way = shortest_way(lambda s: (step for step in graph[s].items() if step[0] not in passed), start, end)  # noqa: B023
        if way is None:
            raise InvalidInput(f"no line runs on from {quoted(start)} to {quoted(end)} without turning back")
        chain += way[1:]
    return _line(network, graph, chain)


def pieces_on(line: Line, calls: Sequence[Call | GrantedCall]) -> list[list[Point]]:
    """A train's path as polylines. It breaks where the train leaves the line, and folds back where it reverses."""
    pieces: list[list[Point]] = []
    on_line = False
    for here, there in pairwise(calls):
        if (here.station, there.station) not in line.sections or here.departure is None or there.arrival is None:
            on_line = False
            continue
        if not on_line:
            pieces.append([])
        on_line = True
        leaving = (here.departure, line.km_of[here.station], here.station)
        if pieces[-1][-1:] != [leaving]:
            pieces[-1].append(leaving)
        pieces[-1].append((there.arrival, line.km_of[there.station], there.station))
    return pieces


def _without_revisits(route: Sequence[str]) -> Iterator[tuple[str, ...]]:
    chain: dict[str, None] = {}
    for station in route:
        if station in chain:
            yield tuple(chain)
            chain = {next(reversed(chain)): None}
        chain[station] = None
    yield tuple(chain)


def _extended(
    chain: list[str], graph: Graph, load: Counter[frozenset[str]], through: Counter[tuple[str, ...]]
) -> list[str]:
    """The chain carried on from its end over uncovered sections; at a junction, the way that most trains go."""
    passed = set(chain)
    while True:
        before, end = chain[-2:]
        ways = [station for station in graph[end] if station not in passed and load[frozenset((end, station))]]
        if len(graph[end]) > 2 and through:
            ways = [station for station in ways if through[before, end, station]]
        if not ways:
            return chain
        chain.append(max(ways, key=lambda station: through[before, end, station]))
        passed.add(chain[-1])


def _line(network: Network, graph: Graph, stations: list[str]) -> Line:
    ends = (network.station_by_id[station] for station in (stations[0], stations[-1]))
    return Line(
        name=" – ".join(station.name or station.id for station in ends),
        stations=stations,
        km=[round(km, 3) for km in accumulate((graph[a][b] for a, b in pairwise(stations)), initial=0.0)],
        to_scale=all(section_km(network, *ends) is not None for ends in pairwise(stations)),
    )
