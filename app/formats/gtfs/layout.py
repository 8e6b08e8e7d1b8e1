"""GTFS requires a position for every stop, so a station with none gets one that is made up."""

import math
from collections import deque

from app.formats.charts.lines import choose_lines
from app.routing.distances import Position
from app.routing.ways import graph_of
from app.timetabling import Network

OPEN_SEA = 20.0, -45.0  # plainly no railway, and far from 0° N 0° E and the poles, which validators refuse
_KM_PER_DEGREE = 111.2


def lacks_positions(network: Network) -> bool:
    return any(station.lat is None or station.lon is None for station in network.stations)


def positions_of(network: Network) -> dict[str, Position]:
    """A station goes among its neighbours if any has a position. The rest are laid out at sea, a row for each line."""
    positions = {s.id: (s.lat, s.lon) for s in network.stations if s.lat is not None and s.lon is not None}
    if not lacks_positions(network):
        return positions
    graph, waiting = graph_of(network), deque(positions)
    while waiting:
        for station in graph[waiting.popleft()]:
            if station not in positions:
                positions[station] = _among([(positions[s], km) for s, km in graph[station].items() if s in positions])
                waiting.append(station)
    for row, line in enumerate(choose_lines(network)):
        lat = OPEN_SEA[0] + row / 10 % 20
        for station, km in line.km_of.items():
            positions.setdefault(station, (lat, OPEN_SEA[1] + km / _KM_PER_DEGREE / math.cos(math.radians(lat)) % 200))
    return {station.id: positions.get(station.id, OPEN_SEA) for station in network.stations}


def _among(neighbours: list[tuple[Position, float]]) -> Position:
    """Nearer to the nearer ones; just north of an only one."""
    weight = sum(1 / km for _, km in neighbours)
    lat, lon = (sum(position[axis] / km for position, km in neighbours) / weight for axis in (0, 1))
    return min(lat + 0.01 * (len(neighbours) == 1), 90), lon
