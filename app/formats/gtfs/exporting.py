"""A timetable as a GTFS feed, for its period or for one service day."""

import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import TypeVar
from zoneinfo import ZoneInfo, available_timezones

from app.formats.fitting import Dates, dates_asked
from app.formats.gtfs import transfers
from app.formats.gtfs.calendars import WEEKDAYS
from app.formats.gtfs.clock_changes import MOVED_COLUMN, ServiceClock
from app.formats.gtfs.layout import lacks_positions, positions_of
from app.formats.gtfs.stop_times import STANDS_COLUMN
from app.formats.gtfs.trips import PACKAGE_COLUMN
from app.timetabling import Fault, InvalidInput, Period, Problem, Result, RunningDays, Train
from app.timetabling.model.days import days_in
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import DAY, format_clock, quoted
from app.timetabling.model.trains import GrantedCall, TrainKey

__all__ = ["PLACEHOLDER_URL", "lacks_positions", "write_gtfs"]

PLACEHOLDER_URL = "https://example.org/"
_NOT_ZONES = {"localtime", "posixrules", "Factory"}  # files of a system's zone database that name no zone
_RAIL = 2
_HEADINGS = {
    "agency.txt": "agency_id,agency_name,agency_url,agency_timezone",
    "stops.txt": "stop_id,stop_name,stop_lat,stop_lon",
    "routes.txt": "route_id,agency_id,route_short_name,route_long_name,route_type",
    "trips.txt": f"route_id,service_id,trip_id,trip_short_name,trip_headsign,{MOVED_COLUMN},{PACKAGE_COLUMN}",
    "stop_times.txt": "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type,"
    + STANDS_COLUMN,
    "calendar.txt": f"service_id,{','.join(WEEKDAYS)},start_date,end_date",
    "calendar_dates.txt": "service_id,date,exception_type",
    "transfers.txt": transfers.HEADING,
}
Row = Sequence[object]
Key = TypeVar("Key")


def write_gtfs(
    problem: Problem, result: Result, day: date, timezone: str = "UTC", agency_url: str = PLACEHOLDER_URL
) -> bytes:
    """Every call is a stop time; at a pass, nobody may board or alight. `day` is for a problem with no period."""
    if timezone not in (zones := available_timezones() - _NOT_ZONES):
        raise InvalidInput(
            Fault(f"{quoted(timezone)} is not a time zone{suggestion(timezone, zones)}", field="timezone")
        )
    if not re.fullmatch(r"https?://\S+", agency_url):
        raise InvalidInput(Fault("must start with https:// or http://", field="agency_url"))
    dates = Dates(problem.period.start, problem.period.end) if problem.period else dates_asked(day)
    asked = {train.key: train for train in problem.trains}
    granted = [(asked[outcome.key], outcome.calls) for outcome in result.trains if outcome.scheduled and outcome.calls]
    agencies = _numbered(train.operator for train, _ in granted)
    routes = _numbered((train.operator, train.service) for train, _ in granted)
    files: dict[str, list[Row]] = {name: [] for name in _HEADINGS}
    clock, calendars = ServiceClock(ZoneInfo(timezone), dates), _Calendars(dates, files)
    uses_of_id = Counter(train.id for train, _ in granted)
    trips: dict[TrainKey, list[tuple[str, int]]] = {}
    for train, calls in granted:
        last = problem.network.station_by_id[calls[-1].station]
        for number, (move, days) in enumerate(clock.moves(problem.day_mask(train), calls[0].departure or 0).items()):
            trip_id = f"{train.id}#{number + 1}" if number else train.id
            while uses_of_id[trip_id] > (trip_id == train.id):
                trip_id = f"{agencies[train.operator]}:{trip_id}"
            uses_of_id[trip_id] += trip_id != train.id
            route, service = routes[train.operator, train.service], calendars.service(days, round(move / DAY))
            files["trips.txt"].append((route, service, trip_id, train.id, last.name or last.id, move, train.package))
            trips.setdefault(train.key, []).append((trip_id, days))
            files["stop_times.txt"] += _stop_times(trip_id, train, calls, move)
    files["transfers.txt"] += transfers.transfers_of(asked, trips)
    used, positions = {call.station for _, calls in granted for call in calls}, positions_of(problem.network)
    files["agency.txt"] += [(number, name, agency_url, timezone) for name, number in agencies.items()]
    files["stops.txt"] += [
        (s.id, s.name or s.id, *(round(x, 6) for x in positions[s.id]))
        for s in problem.network.stations
        if s.id in used
    ]
    files["routes.txt"] += [
        (number, agencies[owner], "", service or owner, _RAIL) for (owner, service), number in routes.items()
    ]
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as feed:
        for name, rows in files.items():
            if rows or name not in ("calendar_dates.txt", "transfers.txt"):
                feed.writestr(zipfile.ZipInfo(name), _csv(_HEADINGS[name], rows), zipfile.ZIP_DEFLATED)
    return archive.getvalue()


class _Calendars:
    """Adds a service for each set of days: a weekly pattern, and the dates that differ from it."""

    def __init__(self, dates: Dates, files: dict[str, list[Row]]) -> None:
        self._dates, self._files = dates, files
        self._services: dict[tuple[int, int], str] = {}

    def service(self, days: int, days_back: int) -> str:
        if (days, days_back) not in self._services:
            dates = [self._dates.first + timedelta(index - days_back) for index in days_in(days)]
            name = _stamp(dates[0]) if self._dates.count == 1 else f"days{len(self._services) + 1}"
            self._services[days, days_back] = name
            self._add(name, dates)
        return self._services[days, days_back]

    def _add(self, name: str, dates: list[date]) -> None:
        span = Period.model_construct(start=dates[0], end=dates[-1])
        spelling = RunningDays.of_dates(dates, span)
        weekly = set(span.dates_of(RunningDays(weekdays=spelling.weekdays).mask(span)))
        weekly = weekly if len(dates) > 1 else set(dates)
        weekdays = {day.weekday() for day in weekly}
        flags = (int(weekday in weekdays) for weekday in range(7))
        if weekly:
            self._files["calendar.txt"].append((name, *flags, _stamp(span.start), _stamp(span.end)))
        self._files["calendar_dates.txt"] += [
            (name, _stamp(day), 2 if day in weekly else 1) for day in sorted(weekly ^ set(dates))
        ]


def _stop_times(trip_id: str, train: Train, calls: Sequence[GrantedCall], move: int) -> Iterator[Row]:
    for sequence, (call, request) in enumerate(zip(calls, train.calls, strict=True), start=1):
        arrival = call.departure if sequence == 1 else call.arrival
        departure = arrival if sequence == len(calls) else call.departure
        times = (_time((time or 0) + move) for time in (arrival, departure))
        barred = [int(not (request.stop and allowed)) for allowed in (request.pick_up, request.set_down)]
        yield trip_id, *times, call.station, sequence, *barred, 1 if request.stop and all(barred) else ""


def _numbered(keys: Iterable[Key]) -> dict[Key, int]:
    return {key: number for number, key in enumerate(dict.fromkeys(keys), start=1)}


def _stamp(day: date) -> str:
    return day.isoformat().replace("-", "")


def _time(seconds: int) -> str:
    clock = format_clock(seconds)
    return clock if clock.count(":") == 2 else f"{clock}:00"


def _csv(heading: str, rows: Iterable[Row]) -> str:
    """Text goes as it is: GTFS has no way to undo a spreadsheet's apostrophe."""
    text = io.StringIO()
    text.write(heading + "\r\n")
    csv.writer(text).writerows(rows)
    return text.getvalue()
