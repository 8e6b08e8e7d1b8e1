"""What the order of a sheet's stations says about the line. A sheet may list branches one after another."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from app.formats.fitting.effort import Effort
from app.formats.fitting.trips import Place


class SheetOrder:
    """A hop passes a row between its ends if trains lead from that row to both ends, or beyond them."""

    def __init__(self, lines: Iterable[Sequence[Place]], routes: Iterable[Sequence[str]], effort: Effort) -> None:
        self._effort = effort
        neighbours: dict[str, set[str]] = defaultdict(set)
        for here, there in {hop for route in routes for hop in pairwise(route)}:
            neighbours[here].add(there)
            neighbours[there].add(here)
        self._lines_at: dict[str, list[_Line]] = defaultdict(list)
        distinct = {tuple(dict.fromkeys(p.id for p in line if p.id in neighbours)): None for line in lines}
        for stations in sorted(distinct, key=len, reverse=True):
            effort.spend(sum(len(neighbours[station]) for station in stations))
            line = _Line(stations, neighbours)
            for station in stations:
                self._lines_at[station].append(line)

    def way(self, start: str, end: str) -> list[str] | None:
        """By the longest list that has both."""
        self._effort.spend(len(self._lines_at[start]))
        line = next((line for line in self._lines_at[start] if end in line.row_of), None)
        if line is None:
            return None
        first, last = sorted((line.row_of[start], line.row_of[end]))
        self._effort.spend(last - first)
        rows = [row for row in range(first + 1, last) if line.top[row] <= first and line.bottom[row] >= last]
        way = [line.stations[row] for row in (first, *rows, last)]
        return way if way[0] == start else way[::-1]


class _Line:
    def __init__(self, stations: Sequence[str], neighbours: dict[str, set[str]]) -> None:
        self.stations = stations
        self.row_of = {station: row for row, station in enumerate(stations)}
        linked = [[self.row_of[other] for other in neighbours[station] if other in self.row_of] for station in stations]
        self.top, self.bottom = list(range(len(stations))), list(range(len(stations)))  # how far trains lead from a row
        for row in range(len(stations)):
            self.top[row] = min((self.top[other] for other in linked[row] if other < row), default=row)
        for row in reversed(range(len(stations))):
            self.bottom[row] = max((self.bottom[other] for other in linked[row] if other > row), default=row)
