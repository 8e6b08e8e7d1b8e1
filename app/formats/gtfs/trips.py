"""The trips of one date: which they are, whose, and when each of their trains starts."""

import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import date

from app.formats.gtfs.calendars import dates_with_service, services_on
from app.formats.gtfs.feed import Feed, label
from app.formats.gtfs.modes import mode_name, service_name
from app.formats.gtfs.options import RAIL_TYPES
from app.formats.gtfs.report import Log
from app.formats.gtfs.stop_times import BadTrip, Visit, parse_time, visits_of
from app.formats.gtfs.stops import read_places
from app.timetabling import limits
from app.timetabling.model.fields import after_midnight, quoted


@dataclass
class Trip:
    id: str
    number: str  # trip_short_name
    operator: str
    service: str | None
    zone: str  # the agency's, in which GTFS gives all times
    visits: list[Visit] = field(default_factory=list)
    starts: list[int] | None = None  # from frequencies.txt


@dataclass(frozen=True)
class _Route:
    operator: str
    zone: str
    service: str | None
    type: int | None


def read_trips(feed: Feed, day: date, route_types: frozenset[int], log: Log) -> list[Trip]:
    trips = _trips_in_service(feed, day, route_types, log)
    rows: dict[str, list[list[str]]] = {trip: [] for trip in trips}
    optional = ("arrival_time", "departure_time", "pickup_type", "drop_off_type", "shape_dist_traveled")
    count = 0
    for _, row in feed.rows("stop_times.txt", ("trip_id", "stop_sequence", "stop_id"), optional, only=trips):
        rows[row[0]].append(row)
        if (count := count + 1) + log.stop_times > limits.MAX_CALLS:
            raise feed.fault(f"has more than the limit of {limits.MAX_CALLS:,} calls on {day}")
    log.trips, log.stop_times = log.trips + len(trips), log.stop_times + count
    places = read_places(feed, {row[2] for each in rows.values() for row in each})
    _read_frequencies(feed, trips)
    usable = []
    for key, trip in trips.items():
        try:
            trip.visits, changes = visits_of(rows.pop(key), places)
        except BadTrip as error:
            log.leave_out(f"trips {error.reason}", f"{trip.id}{error.detail}")
            continue
        for visit in trip.visits:
            visit.place.agency = visit.place.agency or trip.operator
        for change in changes:
            log.change(f"trips {change}", trip.id)
        if trip.starts == []:
            log.leave_out("trips whose frequencies end before they start", trip.id)
        else:
            usable.append(trip)
    return usable


def _routes(feed: Feed) -> dict[str, _Route]:
    agencies = {
        agency: (label(name) or label(agency), zone)
        for _, (agency, name, zone) in feed.rows("agency.txt", (), ("agency_id", "agency_name", "agency_timezone"))
    }
    first = next(iter(agencies.values()), ("", ""))
    fallback = label(re.sub(r"(?i).*[/\\]|\.zip$", "", feed.name)) or "Operator"
    routes: dict[str, _Route] = {}
    optional = ("agency_id", "route_short_name", "route_long_name")
    for _, (route, kind, agency, short_name, long_name) in feed.rows(
        "routes.txt", ("route_id", "route_type"), optional
    ):
        operator, zone = agencies.get(agency) or (
            first if len(agencies) == 1 or not agency else (label(agency), first[1])
        )
        route_type = int(float(kind)) if re.fullmatch(r"[0-9]{1,4}(\.0)?", kind) else None
        service = label(service_name(route_type, short_name, long_name)) or None
        routes.setdefault(route, _Route(operator or fallback, zone, service, route_type))
    return routes


def _trips_in_service(feed: Feed, day: date, route_types: frozenset[int], log: Log) -> dict[str, Trip]:
    routes, wanted = _routes(feed), "rail" if route_types == RAIL_TYPES else "chosen"
    chosen = {key for key, route in routes.items() if route.type in route_types}
    if not chosen:
        modes = Counter(mode_name(route.type) for route in routes.values()).most_common(20)
        has = ", ".join(f"{count:,} of {mode}" for mode, count in modes) or "none"
        raise feed.fault(f"has no {wanted} routes; its routes are: {has}. Other route types can be asked for")
    services = {service for _, (_, service) in feed.rows("trips.txt", ("route_id", "service_id"), only=chosen)}
    running = services_on(feed, day, services)
    if not running:
        raise feed.fault(f"has no {wanted} service on {day}; {dates_with_service(feed, services, day)}")
    trips: dict[str, Trip] = {}
    for _, (key, route_id, service, number) in feed.rows(
        "trips.txt", ("trip_id", "route_id", "service_id"), ("trip_short_name",)
    ):
        route = routes.get(route_id)
        if route is None:
            log.leave_out("trips of a route that routes.txt lacks", label(key))
        elif route_id not in chosen:
            log.leave_out(f"trips of another mode, {mode_name(route.type)}, on any date", label(key))
        elif service not in running:
            log.leave_out(f"trips that do not run on {day}", label(key))
        elif key in trips or not key:
            log.leave_out("trips with no trip_id of their own", label(key))
        else:
            trips[key] = Trip(label(key) or "trip", label(number), route.operator, route.service, route.zone)
        if len(trips) + log.trips > limits.MAX_TRAINS:
            raise feed.fault(f"has more than the limit of {limits.MAX_TRAINS:,} trains on {day}")
    return trips


def _read_frequencies(feed: Feed, trips: dict[str, Trip]) -> None:
    """A train starts at `start_time` and at each headway after it, up to but not at `end_time`."""
    file, count = "frequencies.txt", 0
    for line, (key, first, last, headway) in feed.rows(
        file, ("trip_id", "start_time", "end_time", "headway_secs"), only=trips
    ):
        start, end = parse_time(first), parse_time(last)
        if start is None or end is None:
            raise feed.fault(f"{quoted(first)} to {quoted(last)} is not a span of time", file, line)
        if not re.fullmatch("0*[1-9][0-9]{0,6}", headway[:20]):
            raise feed.fault(f"headway_secs must be a whole number above 0, not {quoted(headway)}", file, line)
        starts = range(start, after_midnight(end, start), int(headway[:20]))
        if (count := count + len(starts)) > limits.MAX_TRAINS:
            raise feed.fault(f"makes more than the limit of {limits.MAX_TRAINS:,} trains", file, line)
        trips[key].starts = earlier = trips[key].starts or []
        earlier += starts
