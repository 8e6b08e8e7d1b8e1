"""The trips of some dates: which they are, whose, and when each of their trains starts."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from datetime import timedelta

from app.formats.fitting import Dates, Log, Trip
from app.formats.gtfs.calendars import dates_with_service, running_days
from app.formats.gtfs.clock_changes import MOVED_COLUMN
from app.formats.gtfs.feed import Feed, label
from app.formats.gtfs.modes import mode_name, sounds_like_a_bus
from app.formats.gtfs.options import RAIL_TYPES
from app.formats.gtfs.routes import parse_route_type, read_routes
from app.formats.gtfs.stop_times import COLUMNS, OPTIONAL_COLUMNS, BadTrip, parse_time, visits_of
from app.formats.gtfs.stops import read_places
from app.timetabling import limits
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY, after_midnight, format_clock, quoted

DAYS_BEFORE = 4  # read to count the trains that are still running when the dates begin
MOST_TRIPS = 4 * limits.MAX_TRAINS  # over a period, a feed lists a train once for each of its calendars
PACKAGE_COLUMN = "railbid_package"  # of an exported trips.txt
_TRACK = (*COLUMNS, *OPTIONAL_COLUMNS).index("track")


@dataclass(eq=False)
class FeedTrip(Trip):
    zone: str = ""
    block: str = ""
    days_before: int = 0  # a mask of the `DAYS_BEFORE`
    moved: int = 0  # seconds by which an export moved its times
    is_frequent: bool = False  # one of those that frequencies.txt makes of a trip

    @property
    def number(self) -> str | None:
        """An export's trips keep their names, whatever their ids."""
        return None if self.id == self.key and not self.complete else self.id


def read_trips(feed: Feed, dates: Dates, route_types: frozenset[int], log: Log) -> dict[str, list[FeedTrip]]:
    """The trains of each trip_id: several, for one with frequencies."""
    listed = _trips_in_service(feed, dates, route_types, log)
    trips = {key: trip for key, trip in listed.items() if trip.days}
    rows = _stop_times(feed, dates, listed, log)
    places = read_places(feed, {row[2] for each in rows.values() for row in each})
    starts = _frequencies(feed, trips)
    usable, calls = {}, 0
    for key, trip in trips.items():
        try:
            if route_types <= RAIL_TYPES and any(map(sounds_like_a_bus, {row[_TRACK] for row in rows[key]})):
                raise BadTrip("whose track is marked as a bus")
            trip.visits, changes = visits_of(rows.pop(key, []), places)
            if starts.get(key) == set():
                raise BadTrip("whose frequencies end before they start")
        except BadTrip as error:
            log.leave_out(f"trips {error.reason}", f"{trip.key}{error.detail}")
            continue
        if trip.moved:
            trip.visits = [visit.later(-trip.moved) for visit in trip.visits]
        for visit in trip.visits:
            visit.place.agency = visit.place.agency or trip.operator
        for change in sorted(changes):
            log.change(f"trips {change}", trip.key)
        if key in starts:
            log.change("trips with frequencies, made a train for each departure", trip.key)
            if (calls := calls + len(starts[key]) * len(trip.visits)) > limits.MAX_CALLS:
                raise feed.fault(f"makes more than the limit of {limits.MAX_CALLS:,} calls", "frequencies.txt")
        usable[key] = [_starting_at(trip, start) for start in sorted(starts[key])] if key in starts else [trip]
    return usable


def _starting_at(trip: FeedTrip, start: int) -> FeedTrip:
    visits = [visit.later(start - trip.visits[0].departure) for visit in trip.visits]
    name, key = (f"{text}@{format_clock(start)}" for text in (trip.id, trip.key))
    return replace(trip, id=name, key=key, visits=visits, block="", distinct=True, is_frequent=True)


def _trips_in_service(feed: Feed, dates: Dates, route_types: frozenset[int], log: Log) -> dict[str, FeedTrip]:
    """Those of the dates, and of the days just before."""
    routes, wanted = read_routes(feed), "rail" if route_types == RAIL_TYPES else "chosen"
    chosen = {key for key, route in routes.items() if route.type in route_types}
    if not chosen:
        modes = Counter(mode_name(route.type) for route in routes.values()).most_common(20)
        has = ", ".join(f"{count:,} of {mode}" for mode, count in modes) or "none"
        raise feed.fault(f"has no {wanted} routes; its routes are: {has}. Other route types can be asked for")
    services = {service for _, (_, service) in feed.rows("trips.txt", ("route_id", "service_id"), only=chosen)}
    masks = running_days(feed, Dates(dates.first - timedelta(DAYS_BEFORE), dates.last), services)
    trips: dict[str, FeedTrip] = {}
    running, optional = 0, ("trip_short_name", "block_id", "trip_route_type", MOVED_COLUMN, PACKAGE_COLUMN)
    for _, (key, route_id, service, number, block, own_type, moved, package) in feed.rows(
        "trips.txt", ("trip_id", "route_id", "service_id"), optional
    ):
        if (route := routes.get(route_id)) is None:
            log.leave_out("trips of a route that routes.txt lacks", label(key))
        elif route_id not in chosen or (own_type and parse_route_type(own_type) not in (None, *route_types)):
            mode = mode_name(parse_route_type(own_type) if route_id in chosen else route.type)
            log.leave_out(f"trips of another mode, {mode}, on any date", label(key))
        elif key in trips or not key:
            log.leave_out("trips with no trip_id of their own", label(key))
        else:
            exported = bool(re.fullmatch("-?[0-9]{1,5}", moved))
            trip = FeedTrip(label(number), route.operator, [], route.service, key=label(key) or "trip")
            trip.zone, trip.block, trip.distinct, trip.complete = route.zone, block, exported, exported
            if exported:
                trip.moved, trip.service = int(moved), route.name if route.name != route.operator else None
                trip.terms = {"package": package} if package else {}
            if not (trip.id if exported else any(map(str.isdigit, trip.id))):
                trip.id = trip.key
            mask = days_later(masks.get(service, 0), round(trip.moved / DAY))
            trip.days, trip.days_before = mask >> DAYS_BEFORE & (1 << dates.count) - 1, mask % (1 << DAYS_BEFORE)
            if mask:
                trips[key] = trip
            if not trip.days:
                log.leave_out(f"trips that do not run {dates}", trip.key)
            elif route_types <= RAIL_TYPES and sounds_like_a_bus(f"{route.name} {number}"):
                log.change("trips kept as trains, though their name suggests a bus", trip.key)
            running += bool(trip.days)
        if running + log.trips > (most := MOST_TRIPS if dates.period else limits.MAX_TRAINS):
            raise feed.fault(f"has more than the limit of {most:,} trains {dates}")
    if not running:
        raise feed.fault(f"has no {wanted} service {dates}; {dates_with_service(feed, services, dates.first)}")
    log.trips += running
    return trips


def _stop_times(feed: Feed, dates: Dates, trips: dict[str, FeedTrip], log: Log) -> dict[str, list[list[str]]]:
    """The rows of the trips that run. Those that set out before the dates and run into them are counted."""
    rows: dict[str, list[list[str]]] = defaultdict(list)
    overnight: dict[str, int] = {}
    most = 2 * limits.MAX_CALLS if dates.period else limits.MAX_CALLS
    for _, row in feed.rows("stop_times.txt", COLUMNS, OPTIONAL_COLUMNS, only=trips):
        trip = trips[row[0]]
        if trip.days_before and (time := (parse_time((row[3] or row[4])[:20]) or 0) - trip.moved) > DAY:
            overnight[row[0]] = max(time, overnight.get(row[0], 0))
        if trip.days:
            rows[row[0]].append(row)
            log.stop_times += 1
            if log.stop_times > most:
                raise feed.fault(f"has more than the limit of {most:,} calls {dates}")
    for key, last in overnight.items():
        for _ in range((trips[key].days_before >> max(DAYS_BEFORE - last // DAY, 0)).bit_count()):
            log.leave_out(f"trains of the day before, or earlier, that still run on {dates.first}", trips[key].key)
    return rows


def _frequencies(feed: Feed, trips: dict[str, FeedTrip]) -> dict[str, set[int]]:
    """A train starts at `start_time` and at each headway after it, up to but not at `end_time`."""
    file, count = "frequencies.txt", 0
    starts: dict[str, set[int]] = {}
    for line, (key, first, last, headway) in feed.rows(
        file, ("trip_id", "start_time", "end_time", "headway_secs"), only=trips
    ):
        start, end = parse_time(first), parse_time(last)
        if start is None or end is None:
            raise feed.fault(f"{quoted(first)} to {quoted(last)} is not a span of time", file, line)
        if not re.fullmatch("0*[1-9][0-9]{0,6}", headway[:20]):
            raise feed.fault(f"headway_secs must be a whole number above 0, not {quoted(headway)}", file, line)
        times = range(start, after_midnight(end, start), int(headway[:20]))
        if (count := count + len(times)) > limits.MAX_TRAINS:
            raise feed.fault(f"makes more than the limit of {limits.MAX_TRAINS:,} trains", file, line)
        starts.setdefault(key, set()).update(times)
    return starts
