"""A feed's routes, with their agencies and modes."""

import re
from dataclasses import dataclass

from app.formats.gtfs.feed import Feed, label
from app.formats.gtfs.modes import service_name


@dataclass(frozen=True)
class Route:
    operator: str
    zone: str  # the agency's, in which GTFS gives all times
    service: str | None
    type: int | None
    name: str


def read_routes(feed: Feed) -> dict[str, Route]:
    agencies = {
        agency: (label(name) or label(agency), zone)
        for _, (agency, name, zone) in feed.rows("agency.txt", (), ("agency_id", "agency_name", "agency_timezone"))
    }
    first = next(iter(agencies.values()), ("", ""))
    fallback = label(re.sub(r"(?i).*[/\\]|\.zip$", "", feed.name)) or "Operator"
    routes: dict[str, Route] = {}
    optional = ("agency_id", "route_short_name", "route_long_name")
    for _, (route, kind, agency, short_name, long_name) in feed.rows(
        "routes.txt", ("route_id", "route_type"), optional
    ):
        operator, zone = agencies.get(agency) or (
            first if len(agencies) == 1 or not agency else (label(agency), first[1])
        )
        route_type = parse_route_type(kind)
        service = service_name(route_type, label(short_name), label(long_name)) or None
        routes.setdefault(
            route, Route(operator or fallback, zone, service, route_type, label(f"{short_name} {long_name}"))
        )
    return routes


def parse_route_type(text: str) -> int | None:
    return int(text) if re.fullmatch("[0-9]{1,4}", text) else None
