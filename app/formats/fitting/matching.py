"""Trips on a given network."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise

from app.formats.fitting.inference import LineFinder
from app.formats.fitting.nearby import Nearby, core_name
from app.formats.fitting.options import FitOptions
from app.formats.fitting.positions import too_fast
from app.formats.fitting.report import Log
from app.formats.fitting.routing import inferred_steps, passes
from app.formats.fitting.trips import Place, Step, Trip
from app.formats.station_names import StationNames
from app.routing.distances import Position, km_between, section_km
from app.routing.ways import graph_of, shortest_way
from app.timetabling import Fault, InvalidInput, Network, limits
from app.timetabling.model.fields import quoted
from app.timetabling.model.network import Station

FURTHEST_NAMESAKE_KM = 3  # a stop with a station's id or name but further from it than this is another place


class NetworkFitter:
    """Matches a timetable's places to a given network's, and cuts trips to it."""

    def __init__(self, network: Network, finder: LineFinder, options: FitOptions, log: Log, must_match: bool) -> None:
        self._network, self._finder, self._graph = network, finder, graph_of(network)
        self._ids = StationNames((station.id, None) for station in network.stations)
        self._names: dict[str, list[str]] = {}
        self._nearby: Nearby[str] = Nearby(options.match_metres / 1000)
        for station in network.stations:
            for name in {core_name(station.name or station.id), core_name(station.id)}:
                self._names.setdefault(name, []).append(station.id)
            if position := _position(station):
                self._nearby.add(position, station.id)
        self._way = cache(self._shortest_way)
        self._network_knows_better = cache(self._knows_better)
        matches = {key: self._match(place, log) for key, place in finder.places.items()}
        self.station_of = {key: match for key, match in matches.items() if match}
        if must_match and (lacking := [finder.places[key] for key, match in matches.items() if not match]):
            raise InvalidInput(list(self._faults(lacking[: limits.MAX_FAULTS])))

    def _faults(self, places: list[Place]) -> Iterator[Fault]:
        names = StationNames((station.id, station.name) for station in self._network.stations)
        for place in places:
            try:
                yield Fault(f"{quoted(place.name or place.id)} lies far from {names.find(place.name or place.id)}")
            except ValueError as error:
                yield Fault(str(error))

    def _match(self, place: Place, log: Log) -> str | None:
        by_id = [station for key in place.other_ids for station in self._ids.matches(key)]
        name = core_name(place.name or place.id)
        by_name = self._names.get(name) or self._names.get(name.removesuffix(f" {core_name(place.agency)}"), [])
        agreed = [station for station in by_id if station in by_name]
        for candidates in (agreed, [] if by_name and not self._near(place, by_id, surely=True) else by_id, by_name):
            if len(near := self._near(place, candidates)) == 1 or (near and self._near(place, near, surely=True)):
                return near[0]
        if place.position and not place.misplaced and (around := self._nearby.around(place.position)):
            log.change("stops matched by position alone", f"{place.name or place.id} to {around[0][1]}")
            return around[0][1]
        log.leave_out("stops that match no station of the network", f"{place.name} ({place.other_ids[0]})")
        return None

    def _near(self, place: Place, stations: list[str], *, surely: bool = False) -> list[str]:
        """Those that may be at the place, or that are known to be, the nearest first."""
        distances = {}
        for station in stations:
            position = _position(self._network.station_by_id[station])
            if position and place.position and not place.misplaced:
                distances[station] = km_between(position, place.position)
            elif not surely:
                distances[station] = FURTHEST_NAMESAKE_KM
        return sorted((s for s in distances if distances[s] <= FURTHEST_NAMESAKE_KM), key=distances.__getitem__)

    def pieces(self, trip: Trip) -> list[list[Step]]:
        """The parts of a trip that run on the network. An express joins it at the first station that it passes."""
        steps = inferred_steps(trip, self._finder, skip=self._network_knows_better)
        avoided = frozenset(self.station_of.get(place.id, place.id) for place in trip.avoided)
        return [piece for piece in self._split(steps, avoided) if len(piece) > 1]

    def _knows_better(self, start: str, end: str) -> bool:
        """Between two of its stations, unless it has each section of the way that other trains show."""
        if start not in self.station_of or end not in self.station_of:
            return False
        way = [self.station_of.get(station, "") for station in self._finder.way(start, end)]
        return not all(ends in self._network.section_between for ends in pairwise(way))

    def _split(self, steps: list[Step], avoided: frozenset[str]) -> Iterator[list[Step]]:
        piece: list[Step] = []
        unmatched: list[Place] = []
        for step in steps:
            if step.station not in self.station_of:
                unmatched += [self._finder.places[step.station]] * step.stop
                continue
            step = step._replace(station=self.station_of[step.station])
            if piece and piece[-1].station == step.station and not unmatched:
                visit = piece[-1].visit.and_then(step.visit) if piece[-1].visit and step.visit else None
                piece[-1] = piece[-1]._replace(departure=step.departure, visit=visit or piece[-1].visit or step.visit)
            elif piece and (way := self._way_taken(piece[-1], step, unmatched, avoided)):
                piece += [*passes(piece[-1], step, way, lambda start, end: self._graph[start][end]), step]
            else:
                yield piece
                piece = [step]
            unmatched = []
        yield piece

    def _shortest_way(self, start: str, end: str, avoided: frozenset[str]) -> list[str] | None:
        """Past the stations to avoid, if the network has such a way."""

        def onward(station: str) -> Iterable[tuple[str, float]]:
            return () if station in avoided else self._finder.effort.ways_from(self._graph[station])

        return shortest_way(onward, start, end) or (self._way(start, end, frozenset()) if avoided else None)

    def _way_taken(self, here: Step, there: Step, unmatched: list[Place], avoided: frozenset[str]) -> list[str] | None:
        """The network's way between two calls, unless the train's speed or other stops show that it went another."""
        ends = here.station, there.station
        way = list(ends) if ends in self._network.section_between else self._way(*ends, avoided)
        if way is None or len(way) < 2:
            return None
        self._finder.effort.spend(len(way) * (1 + len(unmatched)))
        km = sum(section_km(self._network, *ends) or 0 for ends in pairwise(way))
        if len(way) > 2 and too_fast(km, there.arrival - here.departure):
            return None
        line = [position for station in way if (position := _position(self._network.station_by_id[station]))]
        called = [place.position for place in unmatched if place.position and not place.misplaced]
        return None if len(line) == len(way) and not all(_beside(line, position) for position in called) else way


def _beside(line: list[Position], position: Position) -> bool:
    return any(
        km_between(a, position) + km_between(position, b) <= 1.3 * km_between(a, b) + 0.5 for a, b in pairwise(line)
    )


def _position(station: Station) -> Position | None:
    return None if station.lat is None or station.lon is None else (station.lat, station.lon)
