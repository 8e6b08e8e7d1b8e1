"""Stations that a train cannot pass without stopping, since it would have to reverse."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

from app.formats.fitting.trips import Place, Trip
from app.routing.distances import Position

SHORTEST_REVERSAL_SECONDS = 180
SHARP_DEGREES = 50  # a way that turns more than this at a station needs a train that runs through it
HAIRPIN_DEGREES = 110  # and past this, one that runs through it between the same two neighbours
LEAST_ENDS = 12  # trains that start or end at a station with none running through, for a terminus at any angle


class DeadEnds:
    """A train that stands too briefly to reverse shows that a station can be run through."""

    def __init__(self, trips: Sequence[Trip], places: Mapping[str, Place]) -> None:
        self._places = places
        self._run_through = {
            (before.place.id, visit.place.id, after.place.id)
            for trip in trips
            for before, visit, after in zip(trip.visits, trip.visits[1:], trip.visits[2:], strict=False)
            if visit.departure - visit.arrival < SHORTEST_REVERSAL_SECONDS
        }
        self._open = {station for _, station, _ in self._run_through}
        ends = Counter(visit.place.id for trip in trips for visit in (*trip.visits[:1], *trip.visits[-1:]))
        others = Counter(visit.place.id for trip in trips for visit in trip.visits[1:-1])
        self._termini = {station for station, count in ends.items() if count >= max(LEAST_ENDS, others[station] / 2)}
        self._verdicts: dict[tuple[str, str, str], bool] = {}

    def avoided(self, way: Sequence[str]) -> list[str]:
        """`way`, straight past each dead end on it."""
        kept: list[str] = []
        for station in way:
            while len(kept) > 1 and self._reverses((kept[-2], kept[-1], station)):
                kept.pop()
            kept.append(station)
        return kept

    def _reverses(self, stations: tuple[str, str, str]) -> bool:
        if stations not in self._verdicts:
            before, here, after = (self._places[station].position for station in stations)
            seen = stations in self._run_through or stations[::-1] in self._run_through
            most = (
                HAIRPIN_DEGREES if stations[1] in self._open else -1 if stations[1] in self._termini else SHARP_DEGREES
            )
            self._verdicts[stations] = bool(
                before and here and after and not seen and _turn(before, here, after) > most
            )
        return self._verdicts[stations]


def _turn(before: Position, here: Position, after: Position) -> float:
    """In degrees, with 0 for straight on."""
    if here in (before, after):
        return 0
    squeeze = math.cos(math.radians(here[0]))
    back, on = (math.atan2(lat - here[0], (lon - here[1]) * squeeze) for lat, lon in (before, after))
    return abs(math.degrees(on - back) % 360 - 180)
