"""Trips as runs from station to neighbouring station, on an inferred network or a given one."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import pairwise
from typing import Any, NamedTuple

from app.formats.geography import Position, graph_of, km_between, section_km, shortest_way
from app.formats.gtfs.inference import LineFinder
from app.formats.gtfs.options import GtfsOptions
from app.formats.gtfs.report import Log
from app.formats.gtfs.stations import Nearby, core_name
from app.formats.gtfs.stop_times import Visit, spread
from app.formats.gtfs.stops import Place
from app.formats.station_names import StationNames
from app.timetabling import Network
from app.timetabling.model.network import Station

FURTHEST_NAMESAKE_KM = 3  # a stop with a station's id or name but further from it than this is another place
FASTEST_KM_PER_HOUR = 400


class Step(NamedTuple):
    station: str
    arrival: int
    departure: int
    stop: bool


def passes(here: Step, there: Step, way: Sequence[str], km: Callable[[str, str], float]) -> list[Step]:
    """The stations inside `way`, passed at an even speed."""
    times = spread(here.departure, there.arrival, [km(*ends) for ends in pairwise(way)]) if len(way) > 2 else []
    return [Step(station, time, time, stop=False) for station, time in zip(way[1:-1], times, strict=True)]


def inferred_steps(
    visits: Sequence[Visit], finder: LineFinder, skip: Callable[[str, str], bool] = lambda *_: False
) -> list[Step]:
    stops = [Step(visit.place.id, visit.arrival, visit.departure, visit.stop) for visit in visits]
    steps = stops[:1]
    for here, there in pairwise(stops):
        if not skip(here.station, there.station):
            steps += passes(here, there, finder.way(here.station, there.station), finder.km)
        steps.append(there)
    finder.effort.spend(len(steps))
    return steps


def inferred_network(
    name: str, routes: Sequence[Sequence[Step]], finder: LineFinder, options: GtfsOptions
) -> dict[str, Any]:
    """Stations are listed along the longest routes first, so that the table reads in line order."""
    stations: dict[str, dict[str, Any]] = {}
    sections: dict[frozenset[str], dict[str, Any]] = {}
    headways = dict.fromkeys(("departure_headway_minutes", "arrival_headway_minutes"), options.headway_minutes)
    for route in sorted({tuple(step.station for step in steps): None for steps in routes}, key=len, reverse=True):
        for place in (finder.places[station] for station in route if station not in stations):
            position = dict(zip(("lat", "lon"), place.position or (), strict=False))
            stations[place.id] = {"id": place.id, "name": place.name, **position}
        for start, end in (ends for ends in pairwise(route) if frozenset(ends) not in sections):
            length = round(finder.km(start, end), 2) if "lat" in stations[start] and "lat" in stations[end] else None
            sections[frozenset((start, end))] = {
                "from": start,
                "to": end,
                "length_km": length,
                "tracks": options.tracks,
                **headways,
            }
    return {"name": name, "stations": list(stations.values()), "sections": list(sections.values())}


class NetworkFitter:
    """Matches a feed's stations to a given network's, and cuts trips to it."""

    def __init__(self, network: Network, finder: LineFinder, options: GtfsOptions, log: Log) -> None:
        self._network, self._finder, self._graph = network, finder, graph_of(network)
        self._ids = StationNames((station.id, None) for station in network.stations)
        self._names: dict[str, list[str]] = {}
        self._nearby: Nearby[str] = Nearby(options.match_metres / 1000)
        for station in network.stations:
            for name in {core_name(station.name or station.id), core_name(station.id)}:
                self._names.setdefault(name, []).append(station.id)
            if position := _position(station):
                self._nearby.add(position, station.id)
        self._way = cache(partial(shortest_way, lambda station: finder.effort.ways_from(self._graph[station])))
        matches = {key: self._match(place, log) for key, place in finder.places.items()}
        self.station_of = {key: match for key, match in matches.items() if match}

    def _match(self, place: Place, log: Log) -> str | None:
        by_id = [station for key in (place.feed_id, *place.other_ids) for station in self._ids.matches(key)]
        name = core_name(place.name)
        by_name = self._names.get(name) or self._names.get(name.removesuffix(f" {core_name(place.agency)}"), [])
        agreed = [station for station in by_id if station in by_name]
        for candidates in (agreed, [] if by_name and not self._near(place, by_id, surely=True) else by_id, by_name):
            if len(near := self._near(place, candidates)) == 1 or (near and self._near(place, near, surely=True)):
                return near[0]
        if place.position and (around := self._nearby.around(place.position)):
            log.change("stops matched by position alone", f"{place.name or place.id} to {around[0][1]}")
            return around[0][1]
        log.leave_out("stops that match no station of the network", f"{place.name} ({place.feed_id})")
        return None

    def _near(self, place: Place, stations: list[str], *, surely: bool = False) -> list[str]:
        """Those that may be at the place, or that are known to be, the nearest first."""
        distances = {}
        for station in stations:
            position = _position(self._network.station_by_id[station])
            if position and place.position:
                distances[station] = km_between(position, place.position)
            elif not surely:
                distances[station] = FURTHEST_NAMESAKE_KM
        return sorted((s for s in distances if distances[s] <= FURTHEST_NAMESAKE_KM), key=distances.__getitem__)

    def pieces(self, visits: Sequence[Visit]) -> list[list[Step]]:
        """The parts of a trip that run on the network. An express joins it at the first station that it passes."""
        steps = inferred_steps(visits, self._finder, skip=lambda *ends: all(end in self.station_of for end in ends))
        return [piece for piece in self._split(steps) if len(piece) > 1]

    def _split(self, steps: list[Step]) -> Iterator[list[Step]]:
        piece: list[Step] = []
        unmatched: list[Place] = []
        for step in steps:
            if step.station not in self.station_of:
                unmatched += [self._finder.places[step.station]] * step.stop
                continue
            step = step._replace(station=self.station_of[step.station])
            if piece and piece[-1].station == step.station and not unmatched:
                piece[-1] = piece[-1]._replace(departure=step.departure, stop=piece[-1].stop or step.stop)
            elif piece and (way := self._way_taken(piece[-1], step, unmatched)):
                piece += [*passes(piece[-1], step, way, lambda start, end: self._graph[start][end]), step]
            else:
                yield piece
                piece = [step]
            unmatched = []
        yield piece

    def _way_taken(self, here: Step, there: Step, unmatched: list[Place]) -> list[str] | None:
        """The network's way between two calls, unless the train's speed or other stops show that it went another."""
        way = self._way(here.station, there.station)
        if way is None or len(way) < 2:
            return None
        self._finder.effort.spend(len(way) * (1 + len(unmatched)))
        km = sum(section_km(self._network, *ends) or 0 for ends in pairwise(way))
        if len(way) > 2 and km > FASTEST_KM_PER_HOUR * (there.arrival - here.departure + 120) / 3600:
            return None
        line = [position for station in way if (position := _position(self._network.station_by_id[station]))]
        strays = (not _beside(line, place.position) for place in unmatched if place.position and len(line) == len(way))
        return None if any(strays) else way


def _beside(line: list[Position], position: Position) -> bool:
    return any(
        km_between(a, position) + km_between(position, b) <= 1.3 * km_between(a, b) + 0.5 for a, b in pairwise(line)
    )


def _position(station: Station) -> Position | None:
    return None if station.lat is None or station.lon is None else (station.lat, station.lon)
