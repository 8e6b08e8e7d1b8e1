"""Filling in the stations that a train passes, where a bid lists only its stops."""

from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any

from app.formats import limits as file_limits
from app.routing.ways import Graph, graph_of, shortest_way
from app.timetabling import InvalidInput, Network, limits
from app.timetabling.model.fields import after_midnight, format_clock, parse_clock

Call = dict[str, Any]


class PassFiller:
    """Between two calls a train takes the shortest way, at an even speed. A call with no time is a point on it."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._ways: dict[tuple[str, str], list[str]] = {}
        self._steps = self._added = 0

    @cached_property
    def _graph(self) -> Graph:
        return graph_of(self._network)

    def filled(self, calls: list[Call]) -> list[tuple[int, Call]] | None:
        """All the calls, each with the index of the one given, or of the next if it is new. None if none is new."""
        sections, route = self._network.section_between, [call.get("station") for call in calls]
        if all(ends in sections for ends in pairwise(route)) and all(map(_is_timed, calls)):
            return None
        if len(route) < 2 or not all(station in self._network.station_by_id for station in route):
            return None
        timed = [at for at, call in enumerate(calls) if _is_timed(call) or at in (0, len(route) - 1)]
        found = [(0, calls[0])]
        for here, there in pairwise(timed):
            given = {route[at]: at for at in range(here + 1, there)}
            found += [(given.get(call["station"], there), call) for call in self._passes(calls[here : there + 1])]
            found.append((there, calls[there]))
        return found

    def _passes(self, calls: list[Call]) -> list[Call]:
        way = self._way_through([call["station"] for call in calls])
        if len(set(way)) < len(way) - (way[:1] == way[-1:]):  # marks that run down past another branch's stations
            way = self._way(calls[0]["station"], calls[-1]["station"])
        if len(way) < 3:
            return []
        self._added += len(way) - 2
        if self._added > limits.MAX_CALLS:
            raise InvalidInput(f"with the stations passed, the trains pass the limit of {limits.MAX_CALLS:,} calls")
        start = _seconds(calls[0].get("departure") or calls[0].get("arrival"), 0)
        end = _seconds(calls[-1].get("arrival") or calls[-1].get("departure"), start)
        running = max(0, after_midnight(end, start) - start)
        step = 1 if running % 60 else 60
        *reached, length = accumulate(self._graph[here][there] for here, there in pairwise(way))
        times = (format_clock(start + step * round(running * km / length / step)) for km in reached)
        listed = {call["station"]: call for call in calls[1:-1]}
        return [
            {**listed.get(station, {}), "station": station, "arrival": time, "departure": time, "stop": False}
            for station, time in zip(way[1:-1], times, strict=True)
        ]

    def _way_through(self, stations: list[str]) -> list[str]:
        ways = [self._way(*ends) for ends in pairwise(stations)]
        return stations[:1] + [station for way in ways for station in way[1:]] if all(ways) else []

    def _way(self, start: str, end: str) -> list[str]:
        if (start, end) in self._network.section_between:
            return [start, end]
        if (start, end) not in self._ways:
            self._ways[start, end] = shortest_way(self._neighbours, start, end) or []
        return self._ways[start, end]

    def _neighbours(self, station: str) -> Iterable[tuple[str, float]]:
        self._steps += len(self._graph[station])
        if self._steps > file_limits.MAX_FILLING_STEPS:
            raise InvalidInput(
                f"finding the trains' ways takes more than the limit of {file_limits.MAX_FILLING_STEPS:,} steps; "
                "list more of the stations that they pass"
            )
        return self._graph[station].items()


def _seconds(time: object, otherwise: int) -> int:
    """The checks of the train will name a time that is missing or cannot be read."""
    try:
        return parse_clock(time)
    except ValueError:
        return otherwise


def _is_timed(call: Call) -> bool:
    """A stop with no time counts too: that is a fault, which the checks of the train will name."""
    return bool(call.get("departure") or call.get("arrival")) or call.get("stop") is not False
