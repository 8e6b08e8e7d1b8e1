"""Platforms merge into stations, within a feed and across feeds."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from math import cos, floor, radians, sin
from typing import Generic, TypeVar

from app.formats.geography import EARTH_RADIUS_KM, Position, km_between
from app.formats.gtfs.report import Log
from app.formats.gtfs.stop_times import Visit
from app.formats.gtfs.stops import Place
from app.formats.gtfs.trips import Trip
from app.formats.station_names import plain

SAME_NAME_KM = 0.6
LIKE_NAME_KM = 0.3
ANY_NAME_KM = 0.15  # across feeds only: within one, the agency's different names are believed
_PLATFORM = re.compile(
    r"(?i)[\s,(-]+(?:(?:platform|plat|track|gleis|gl|voie|quai|spoor|spår|spor|binario|v[ií]a|and[eé]n|peron)\b\.?\s*\w{1,3}"
    r"|(?:north|south|east|west|in|out)bound|[nsew]b)\)?$"
)
_FILLER = {"station", "stations", "stn", "sta", "railway", "rail", "train", "bahnhof", "gare", "the"}
_MOST_NEIGHBOURS = 50
Item = TypeVar("Item")


def core_name(name: str) -> str:
    """A stop's name without its platform, its direction or the word station."""
    return " ".join(word for word in plain(_PLATFORM.sub("", name)).split() if word not in _FILLER) or plain(name)


class Nearby(Generic[Item]):
    """Finds what lies within `km` of a position, through a grid of cubes."""

    def __init__(self, km: float) -> None:
        self._km = max(km, 0.001)
        self._cubes: dict[tuple[int, ...], list[tuple[Position, Item]]] = defaultdict(list)

    def add(self, position: Position, item: Item) -> None:
        if len(cube := self._cubes[self._cube(position)]) < _MOST_NEIGHBOURS or self._km > 1:
            cube.append((position, item))

    def around(self, position: Position) -> list[tuple[float, Item]]:
        """With their distances, the nearest first."""
        cubes = product(*(range(axis - 1, axis + 2) for axis in self._cube(position)))
        found = ((km_between(position, other), item) for cube in cubes for other, item in self._cubes.get(cube, ()))
        return sorted((pair for pair in found if pair[0] <= self._km), key=lambda pair: pair[0])

    def _cube(self, position: Position) -> tuple[int, ...]:
        lat, lon = map(radians, position)
        return tuple(
            floor(EARTH_RADIUS_KM * x / self._km) for x in (cos(lat) * cos(lon), cos(lat) * sin(lon), sin(lat))
        )


def merge_places(trips: Sequence[Trip], log: Log) -> list[Place]:
    """Put each trip's visits on merged stations with ids of their own, and return those."""
    places = list(dict.fromkeys(visit.place for trip in trips for visit in trip.visits))
    hops = {(a.place, b.place) for trip in trips for a, b in pairwise(trip.visits) if b.arrival > a.departure}
    names = {place: core_name(place.name) for place in places}
    nearby: Nearby[Place] = Nearby(SAME_NAME_KM)
    by_name: dict[str, Place] = {}
    station_of: dict[Place, Place] = {}
    for place in places:
        candidates = (
            [other for km, other in nearby.around(place.position) if _same(place, other, km, names)]
            if place.position
            else []
        )
        if (twin := by_name.get(names[place])) and not (twin.position and place.position):
            candidates.append(twin)
        apart = (o for o in candidates if place.name == o.name or not {(place, o), (o, place)} & hops)
        station = station_of[place] = next(apart, place)
        if station is place:
            if place.position:
                nearby.add(place.position, place)
            if place.name:
                by_name.setdefault(names[place], place)
        else:
            log.change("stops merged into a station nearby", f"{place.name} ({place.id}) into {station.id}")
            station.other_ids += [place.id, *place.other_ids]
            station.name = _PLATFORM.sub("", station.name) or station.name
    for trip in trips:
        trip.visits = list(joined(visit._replace(place=station_of[visit.place]) for visit in trip.visits))
    return list(dict.fromkeys(station_of.values()))


def _same(place: Place, other: Place, km: float, names: dict[Place, str]) -> bool:
    words, other_words = set(names[place].split()), set(names[other].split())
    if not words or not other_words:
        return km <= ANY_NAME_KM
    if words == other_words:
        return True
    if place.feed == other.feed:
        return km <= ANY_NAME_KM and (words <= other_words or other_words <= words)
    return km <= ANY_NAME_KM or (km <= LIKE_NAME_KM and bool(words & other_words))


def joined(visits: Iterator[Visit]) -> Iterator[Visit]:
    """Two visits in a row to one station are one."""
    current = next(visits, None)
    if current is None:
        return
    for visit in visits:
        if visit.place is current.place:
            current = current._replace(departure=visit.departure, stop=current.stop or visit.stop)
        else:
            yield current
            current = visit
    yield current
