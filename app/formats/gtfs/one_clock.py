"""The trips of all feeds by one clock on the wall, on every date."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from app.formats.fitting import Dates, Log
from app.formats.gtfs.clock_changes import utc_offset
from app.formats.gtfs.trips import FeedTrip
from app.timetabling.model.days import days_later, first_day
from app.timetabling.model.fields import DAY

_CHANGES_EVERY = 1800  # seconds; clocks change only at such times


def use_one_clock(feeds: Sequence[dict[str, list[FeedTrip]]], dates: Dates, log: Log) -> None:
    """That of the zone furthest east, which keeps times positive. A trip is split if its times then vary."""
    zones = {}
    for name in sorted({trip.zone for feed in feeds for trips in feed.values() for trip in trips}):
        with suppress(KeyError, ValueError, OSError):
            zones[name] = ZoneInfo(name)
    if not zones:
        return
    days = [dates.first + timedelta(index) for index in range(dates.count)]
    east = max(zones, key=lambda name: sum(utc_offset(zones[name], day) for day in days))
    log.assumptions.append(f"Times are those of {east}.")

    @cache
    def moves(zone: str, departure: int, by_the_clock: bool) -> dict[int, int]:
        found: dict[int, int] = defaultdict(int)
        for index, day in enumerate(days):
            found[_move(zones[zone], zones[east], day, departure, by_the_clock=by_the_clock)] |= 1 << index
        return found

    def moved(trip: FeedTrip) -> Iterator[FeedTrip]:
        departure = trip.visits[0].departure
        own = moves(trip.zone, departure - departure % _CHANGES_EVERY, trip.complete) if trip.zone in zones else {0: -1}
        parts = [(seconds, mask & trip.days) for seconds, mask in own.items() if mask & trip.days]
        for number, (seconds, mask) in enumerate(sorted(parts, key=lambda part: -part[1].bit_count())):
            part = trip
            if number:
                suffix = f"/{days[first_day(mask)]}"
                part = replace(trip, id=trip.id + suffix, key=trip.key + suffix)
                log.change("trips that a change of the clocks moves on some dates, made a train of their own", part.key)
            elif seconds:
                log.change(f"trips with times in {trip.zone}, put by the clock of {east}", trip.key)
            if departure + seconds < 0:  # it leaves on the evening before
                seconds, mask = (seconds + DAY, days_later(mask, -1)) if mask > 1 else (0, mask)
            is_same = (seconds, mask) == (0, trip.days)
            yield part if is_same else replace(part, days=mask, visits=[visit.later(seconds) for visit in trip.visits])

    for feed in feeds:
        feed.update({key: [part for trip in trips for part in moved(trip)] for key, trips in feed.items()})


def _move(zone: ZoneInfo, onto: ZoneInfo, day: date, departure: int, *, by_the_clock: bool) -> int:
    """The seconds to add to a departure. GTFS counts it from noon less 12 hours, unless an export's move was undone."""
    offset = utc_offset(zone, day, departure) if by_the_clock else utc_offset(zone, day)
    instant = datetime.combine(day, time(), UTC) + timedelta(seconds=departure - offset)
    is_same = by_the_clock and zone is onto
    return 0 if is_same else round((instant.astimezone(onto).utcoffset() or timedelta()).total_seconds()) - offset
