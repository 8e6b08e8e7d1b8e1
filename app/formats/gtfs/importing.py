"""A date or a period of one or more feeds as a problem, with a report."""

from collections.abc import Sequence
from datetime import date

from app.formats import limits
from app.formats.fitting import Dates, ImportReport, Log, dates_asked, fit
from app.formats.gtfs.blocks import read_links
from app.formats.gtfs.feed import Feed
from app.formats.gtfs.one_clock import use_one_clock
from app.formats.gtfs.options import RAIL_TYPES, GtfsOptions
from app.formats.gtfs.stations import merge_places
from app.formats.gtfs.trips import read_trips
from app.timetabling import InvalidInput, Problem


def import_gtfs(
    feeds: Sequence[Feed], day: date | Dates, options: GtfsOptions | None = None, setting: Problem | None = None
) -> tuple[Problem, ImportReport]:
    """The trains join `setting`, a problem with none, or run on a network inferred from the feeds."""
    options, log = options or GtfsOptions(), Log()
    dates = day if isinstance(day, Dates) else dates_asked(day)
    if len(feeds) > limits.MAX_FEEDS:
        raise InvalidInput(f"more than the limit of {limits.MAX_FEEDS} feeds were given")
    by_id = [read_trips(feed, dates, frozenset(options.route_types) or RAIL_TYPES, log) for feed in feeds]
    use_one_clock(by_id, dates, log)
    trips = [trip for own in by_id for each in own.values() for trip in each]
    links = [link for feed, own in zip(feeds, by_id, strict=True) for link in read_links(feed, own, log)]
    log.assumptions += [note for feed in feeds for note in feed.notes.values()]
    if len(feeds) > 1 or not all(trip.complete for trip in trips):
        merge_places(trips, log)
    for place in dict.fromkeys(visit.place for trip in trips for visit in trip.visits if not visit.place.position):
        log.change("stops with no usable position, placed by running times", place.id)
    if setting and setting.period and not dates.period:
        log.assumptions.append(f"The trains of {dates.first} run on every date of the given problem's period.")
    return fit(trips, options, log, setting=setting, period=dates.period, links=links)
