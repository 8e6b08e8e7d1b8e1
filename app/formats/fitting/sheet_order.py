"""What the order of a sheet's stations says about the line. A sheet may list branches one after another."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise, product

from app.formats.fitting.effort import Effort
from app.formats.fitting.trips import Place

_MOST_MENTIONS = 4  # of one station in a list, that are looked at


class SheetOrder:
    """A hop passes a row between its ends if trains lead from that row to both ends, or beyond them."""

    def __init__(self, lines: Iterable[Sequence[Place]], routes: Iterable[Sequence[str]], effort: Effort) -> None:
        self._effort = effort
        neighbours: dict[str, set[str]] = defaultdict(set)
        for here, there in {hop for route in routes for hop in pairwise(route)}:
            neighbours[here].add(there)
            neighbours[there].add(here)
        self._lines_at: dict[str, list[_Line]] = defaultdict(list)
        distinct = {tuple(place.id for place in line if place.id in neighbours): None for line in lines}
        for stations in sorted(distinct, key=len, reverse=True):
            effort.spend(sum(len(neighbours[station]) for station in stations))
            line = _Line(stations, neighbours)
            for station in line.rows_of:
                self._lines_at[station].append(line)

    def way(self, start: str, end: str) -> list[str] | None:
        """By the longest list that has both, where they are nearest in it: a ring names a station twice."""
        self._effort.spend(len(self._lines_at[start]))
        line = next((line for line in self._lines_at[start] if end in line.rows_of), None)
        if line is None:
            return None
        first, last = line.nearest(start, end)
        self._effort.spend(last - first)
        rows = [row for row in range(first + 1, last) if line.top[row] <= first and line.bottom[row] >= last]
        way = [line.stations[row] for row in (first, *rows, last)]
        return way if way[0] == start else way[::-1]


class _Line:
    def __init__(self, stations: Sequence[str], neighbours: dict[str, set[str]]) -> None:
        self.stations = stations
        self.rows_of: dict[str, list[int]] = {}
        for row, station in enumerate(stations):
            self.rows_of[station] = [*self.rows_of.get(station, ())[:_MOST_MENTIONS], row]
        linked: list[list[int]] = [[] for _ in stations]
        for station in self.rows_of:
            for one, other in (self.nearest(station, each) for each in neighbours[station] if each in self.rows_of):
                linked[one].append(other)
                linked[other].append(one)
        self.top, self.bottom = list(range(len(stations))), list(range(len(stations)))  # how far trains lead from a row
        for row in range(len(stations)):
            self.top[row] = min((self.top[other] for other in linked[row] if other < row), default=row)
        for row in reversed(range(len(stations))):
            self.bottom[row] = max((self.bottom[other] for other in linked[row] if other > row), default=row)

    def nearest(self, one: str, other: str) -> list[int]:
        """Their rows, the upper first."""
        return sorted(min(product(self.rows_of[one], self.rows_of[other]), key=lambda rows: abs(rows[0] - rows[1])))
