"""Shortest ways through a graph of stations."""

import heapq
import math
from collections.abc import Callable, Iterable, Mapping

from app.routing.distances import section_km
from app.timetabling import Network

Graph = Mapping[str, Mapping[str, float]]  # each station's neighbours, with the length to each


def graph_of(network: Network) -> dict[str, dict[str, float]]:
    """A section of unknown length counts as the median one."""
    lengths = {(s.from_, s.to): section_km(network, s.from_, s.to) for s in network.sections}
    known = sorted(filter(None, lengths.values()))
    typical = known[len(known) // 2] if known else 1.0
    graph: dict[str, dict[str, float]] = {station.id: {} for station in network.stations}
    for (here, there), length in lengths.items():
        graph[here][there] = graph[there][here] = max(typical if length is None else length, 0.001)
    return graph


def shortest_way(
    neighbours: Callable[[str], Iterable[tuple[str, float]]], start: str, end: str, longest: float = math.inf
) -> list[str] | None:
    """The stations from `start` to `end`, both included, if there is a way no longer than `longest`."""
    came_from: dict[str, str] = {}
    queue = [(0.0, start, start)]
    while queue:
        length, station, before = heapq.heappop(queue)
        if station in came_from:
            continue
        came_from[station] = before
        if station == end:
            way = [end]
            while way[-1] != start:
                way.append(came_from[way[-1]])
            return way[::-1]
        for neighbour, step in neighbours(station):
            if neighbour not in came_from and length + step <= longest:
                heapq.heappush(queue, (length + step, neighbour, station))
    return None
