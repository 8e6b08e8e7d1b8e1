"""Distances on the ground, and shortest ways through a graph of stations."""

import heapq
import math
from collections.abc import Callable, Iterable, Mapping

from app.timetabling import Network

EARTH_RADIUS_KM = 6371.0
Position = tuple[float, float]  # latitude, longitude
Graph = Mapping[str, Mapping[str, float]]  # each station's neighbours, with the length to each


def km_between(here: Position, there: Position) -> float:
    (lat, lon), (other_lat, other_lon) = map(math.radians, here), map(math.radians, there)
    half_chord = math.sin((other_lat - lat) / 2) ** 2
    half_chord += math.cos(lat) * math.cos(other_lat) * math.sin((other_lon - lon) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * math.asin(min(1.0, math.sqrt(half_chord)))


def section_km(network: Network, one_end: str, other_end: str) -> float | None:
    """A section's length as stated, else as the crow flies, else unknown."""
    if (length := network.length_km(one_end, other_end)) is not None:
        return float(length)
    here, there = network.station_by_id[one_end], network.station_by_id[other_end]
    if here.lat is None or here.lon is None or there.lat is None or there.lon is None:
        return None
    return km_between((here.lat, here.lon), (there.lat, there.lon))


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
