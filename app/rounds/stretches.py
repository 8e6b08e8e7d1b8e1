"""A closure as a manager gives it: between any two stations."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, Self

from pydantic import Field

from app.routing.ways import Graph, graph_of, shortest_way
from app.timetabling import Closure, Fault, InvalidInput, Network, Period, limits
from app.timetabling.model.fields import Name, format_clock, quoted
from app.timetabling.reading.train_checks import NEEDS_A_PERIOD, RouteChecker

MOST_FAULTS = 100  # each may have cost a search of the whole network


class Stretch(Closure):
    """Closes each section of the shortest way from `from` through `via` to `to`."""

    via: list[Name] = Field(
        default_factory=list,
        max_length=limits.MAX_CLOSURES,
        description="Stations to go through, in order. Once stored, it lists every station between.",
    )

    @property
    def route(self) -> list[str]:
        return [self.from_, *self.via, self.to]

    def along(self, route: Sequence[str]) -> Self:
        return self.model_copy(update={"from_": route[0], "via": list(route[1:-1]), "to": route[-1]})

    def sections(self) -> list[Closure]:
        hours: dict[str, Any] = {"start": self.start, "end": self.end, "one_way": self.one_way, "days": self.days}
        return [Closure.model_construct(None, from_=here, to=there, **hours) for here, there in pairwise(self.route)]

    def __str__(self) -> str:
        return f"{self.from_}–{self.to} from {format_clock(self.start)} to {format_clock(self.end)}"


class Ways:
    """Fills in the stations between those that a closure names."""

    def __init__(self, network: Network) -> None:
        self._network, self._routes = network, RouteChecker(network)

    @cached_property
    def _graph(self) -> Graph:
        return graph_of(self._network)

    def through(self, stations: Sequence[str]) -> list[str]:
        for station in stations:
            if station not in self._network.station_by_id:
                raise ValueError(self._routes.unknown_station(station))
        route = [stations[0]]
        for here, there in pairwise(stations):
            if here == there:
                raise ValueError(f"{quoted(here)} comes twice in a row")
            if (here, there) in self._network.section_between:
                route.append(there)
            elif way := shortest_way(lambda station: self._graph[station].items(), here, there):
                route += way[1:]
            else:
                raise ValueError(f"no line joins {quoted(here)} and {quoted(there)}")
            if len(route) > limits.MAX_CLOSURES + 1:
                break  # too long to be stored
        return route


def routed(stretches: Sequence[Stretch], network: Network, period: Period | None, room: int) -> list[Stretch]:
    """With every station between in `via`. Together they may close `room` sections."""
    ways, found, faults = Ways(network), [], []
    for stretch in stretches:
        place = f"closure {stretch.from_}-{stretch.to}"
        if stretch.days is not None and period is None:
            faults.append(Fault(NEEDS_A_PERIOD, place, field="days"))
        try:
            route = ways.through(stretch.route)
        except ValueError as error:
            faults.append(Fault(str(error), place))
        else:
            found.append(stretch.along(route))
            room -= len(route) - 1
        if room < 0:
            message = f"a round may have at most {limits.MAX_CLOSURES:,}, counting each section of a stretch"
            raise InvalidInput(Fault(message, field="closures"))
        if len(faults) >= MOST_FAULTS:
            break
    if faults:
        raise InvalidInput(faults)
    return found
