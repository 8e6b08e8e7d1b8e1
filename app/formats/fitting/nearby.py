"""Telling that two places are one, by name and by position."""

import re
from collections import defaultdict
from itertools import product
from math import cos, floor, radians, sin
from typing import Generic, TypeVar

from app.formats.station_names import plain
from app.routing.distances import EARTH_RADIUS_KM, Position, km_between

PLATFORM = re.compile(
    r"(?i)[\s,(-]+(?:(?:platform|plat|track|gleis|gl|voie|quai|spoor|spår|spor|binario|v[ií]a|and[eé]n|peron)\b\.?\s*\w{1,3}"
    r"|(?:north|south|east|west|in|out)bound|[nsew]b)\)?$"
)
_FILLER = {"station", "stations", "stn", "sta", "railway", "rail", "train", "bahnhof", "gare", "the"}
_MOST_NEIGHBOURS = 50
Item = TypeVar("Item")


def core_name(name: str) -> str:
    """A stop's name without its platform, its direction or the word station."""
    return " ".join(word for word in plain(PLATFORM.sub("", name)).split() if word not in _FILLER) or plain(name)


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
