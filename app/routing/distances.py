"""Distances on the ground."""

import math

from app.timetabling import Network

EARTH_RADIUS_KM = 6371.0
Position = tuple[float, float]  # latitude, longitude


def km_between(here: Position, there: Position) -> float:
    (lat, lon), (other_lat, other_lon) = map(math.radians, here), map(math.radians, there)
    half_chord = math.sin((other_lat - lat) / 2) ** 2
    half_chord += math.cos(lat) * math.cos(other_lat) * math.sin((other_lon - lon) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * math.asin(min(1.0, math.sqrt(half_chord)))


def section_km(network: Network, one_end: str, other_end: str) -> float | None:
    """A section's length as stated, else as the crow flies, else unknown."""
    if (length := network.length_km(one_end, other_end)) is not None:
        return float(length)
    here, there = network.station_by_id[one_end], network.station_by_id[other_end]
    if here.lat is None or here.lon is None or there.lat is None or there.lon is None:
        return None
    return km_between((here.lat, here.lon), (there.lat, there.lon))
