"""Platforms merge into stations, within a feed and across feeds."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from app.formats.fitting import Log, Place, Trip, Visit
from app.formats.fitting.nearby import PLATFORM, Nearby, core_name

SAME_NAME_KM = 0.6
LIKE_NAME_KM = 0.3
ANY_NAME_KM = 0.15  # across feeds only: within one, the agency's different names are believed


def merge_places(trips: Sequence[Trip], log: Log) -> None:
    """Put each trip's visits on merged stations."""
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
            station.name = PLATFORM.sub("", station.name) or station.name
    for trip in trips:
        trip.visits = list(joined(visit._replace(place=station_of[visit.place]) for visit in trip.visits))


def _same(place: Place, other: Place, km: float, names: dict[Place, str]) -> bool:
    words, other_words = set(names[place].split()), set(names[other].split())
    if not words or not other_words:
        return km <= ANY_NAME_KM
    if words == other_words:
        return True
    if place.source == other.source:
        return km <= ANY_NAME_KM and (words <= other_words or other_words <= words)
    return km <= ANY_NAME_KM or (km <= LIKE_NAME_KM and bool(words & other_words))


def joined(visits: Iterator[Visit]) -> Iterator[Visit]:
    """Two visits in a row to one station are one."""
    current = next(visits, None)
    if current is None:
        return
    for visit in visits:
        if visit.place is current.place:
            current = current.and_then(visit)
        else:
            yield current
            current = visit
    yield current
