"""A feed's stops, each under its parent station."""

from app.formats.fitting import Place
from app.formats.gtfs.feed import Feed, label
from app.routing.distances import Position


def read_places(feed: Feed, used: set[str]) -> dict[str, Place]:
    """The place of each stop in `used` that the feed lists."""
    columns = ("stop_name", "stop_lat", "stop_lon", "parent_station", "stop_code")
    rows: dict[str, list[str]] = {}
    wanted = used
    for _ in range(3):  # a boarding area lies under a platform, and that under a station
        found = {row[0]: row[1:] for _, row in feed.rows("stops.txt", ("stop_id",), columns, only=wanted)}
        rows |= found
        if not (wanted := {row[3] for row in found.values() if row[3]} - rows.keys()):
            break
    places: dict[str, Place] = {}
    place_of = {}
    for stop in sorted(used & rows.keys()):
        top = stop
        for _ in range(2):
            top = rows[top][3] if rows[top][3] in rows else top
        name, lat, lon, _, code = rows[top]
        if top not in places:
            places[top] = Place(
                label(top) or "stop", label(name), _position(lat, lon), other_ids=[code] * bool(code), source=feed.name
            )
        place = place_of[stop] = places[top]
        place.position = place.position or _position(*rows[stop][1:3])
        place.other_ids += [stop] * (stop != top)
    return place_of


def _position(lat: str, lon: str) -> Position | None:
    try:
        position = float(lat.replace(",", ".")), float(lon.replace(",", "."))
    except ValueError:
        return None
    return position if abs(position[0]) <= 90 and abs(position[1]) <= 180 and any(position) else None  # 0, 0 is unknown
