"""Names for GTFS route types, basic and extended."""

import re

_BASIC = {0: "tram", 1: "metro", 2: "rail", 3: "bus", 4: "ferry", 5: "cable tram", 6: "aerial lift", 7: "funicular"}
_BASIC |= {11: "trolleybus", 12: "monorail"}
_BY_HUNDREDS = {1: "rail", 2: "coach", 3: "suburban rail", 4: "urban rail", 5: "metro", 6: "metro", 7: "bus"}
_BY_HUNDREDS |= {8: "trolleybus", 9: "tram", 10: "boat", 11: "air", 12: "ferry", 13: "aerial lift", 14: "funicular"}
_RAIL_SERVICES = {101: "high speed", 102: "long distance", 103: "interregional", 105: "sleeper", 106: "regional"}
_RAIL_SERVICES |= {107: "tourist", 108: "shuttle", 109: "suburban"}

_BUS = re.compile(
    r"(?i)\b(?:bus|buses|autobus|autocar|autobuz|ersatzbus|sev|(?:schienen)?ersatzverkehr|rail replacement)\b"
)


def sounds_like_a_bus(text: str) -> bool:
    return bool(_BUS.search(text))


def mode_name(route_type: int | None) -> str:
    if route_type is None:
        return "no valid route type"
    return f"{_BASIC.get(route_type) or _BY_HUNDREDS.get(route_type // 100, 'other')} (route type {route_type})"


def service_name(route_type: int | None, short_name: str, long_name: str) -> str:
    """The kind of train: the route's name without a train number, so that `ICE 1672` is an `ICE`."""
    name = short_name or _RAIL_SERVICES.get(route_type or 0) or long_name
    return re.sub(r"(?<=\D) [0-9]+$", "", name)
