"""A date or a period of one or more feeds as a problem, with a report."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from zoneinfo import ZoneInfo

from app.formats import limits
from app.formats.fitting import Dates, ImportReport, Link, Log, dates_asked, fit
from app.formats.gtfs.blocks import read_links
from app.formats.gtfs.clock_changes import utc_offset
from app.formats.gtfs.feed import Feed
from app.formats.gtfs.options import RAIL_TYPES, GtfsOptions
from app.formats.gtfs.stations import merge_places
from app.formats.gtfs.trips import FeedTrip, read_trips
from app.timetabling import InvalidInput, Problem


def import_gtfs(
    feeds: Sequence[Feed], day: date | Dates, options: GtfsOptions | None = None, setting: Problem | None = None
) -> tuple[Problem, ImportReport]:
    """The trains join `setting`, a problem with none, or run on a network inferred from the feeds."""
    options, log = options or GtfsOptions(), Log()
    dates = day if isinstance(day, Dates) else dates_asked(day)
    if len(feeds) > limits.MAX_FEEDS:
        raise InvalidInput(f"more than the limit of {limits.MAX_FEEDS} feeds were given")
    trips: list[FeedTrip] = []
    links: list[Link] = []
    for feed in feeds:
        by_id = read_trips(feed, dates, frozenset(options.route_types) or RAIL_TYPES, log)
        trips += [trip for each in by_id.values() for trip in each]
        links += read_links(feed, by_id)
        log.assumptions += feed.notes.values()
    _use_one_clock(trips, dates, log)
    if len(feeds) > 1 or not all(trip.complete for trip in trips):
        merge_places(trips, log)
    for place in dict.fromkeys(visit.place for trip in trips for visit in trip.visits if not visit.place.position):
        log.change("stops with no usable position, placed by running times", place.id)
    if setting and setting.period and not dates.period:
        log.assumptions.append(f"The trains of {dates.first} run on every date of the given problem's period.")
    return fit(trips, options, log, setting=setting, period=dates.period, links=links)


def _use_one_clock(trips: Sequence[FeedTrip], dates: Dates, log: Log) -> None:
    """GTFS gives times in the agency's zone. The zone furthest east keeps them all positive."""
    offsets = {}
    for zone in sorted({trip.zone for trip in trips}):
        with suppress(KeyError, ValueError, OSError):
            offsets[zone] = utc_offset(ZoneInfo(zone), dates.first)
    if not offsets:
        return
    east = max(offsets, key=offsets.__getitem__)
    log.assumptions.append(f"Times are those of {east}.")
    for trip in trips:
        if later := offsets[east] - offsets.get(trip.zone, offsets[east]):
            log.change(f"trips with times in {trip.zone}, converted as on {dates.first}", trip.key)
            trip.visits = [visit.later(later) for visit in trip.visits]
