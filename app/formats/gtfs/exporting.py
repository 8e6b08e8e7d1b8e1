"""A timetable as a GTFS feed of one service day."""

import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date
from zoneinfo import available_timezones

from app.formats.charts.lines import choose_lines
from app.formats.geography import Position
from app.formats.gtfs.calendars import WEEKDAYS
from app.formats.tables.cells import guarded_id
from app.timetabling import Fault, InvalidInput, Network, Problem, Result
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import format_clock, quoted

PLACEHOLDER_URL = "https://example.org/"
_KM_PER_DEGREE = 111.2
_RAIL, _NO_PASSENGERS = 2, 1
Row = Sequence[object]


def write_gtfs(
    problem: Problem, result: Result, day: date, timezone: str = "UTC", agency_url: str = PLACEHOLDER_URL
) -> bytes:
    """Every call is a stop time; at a pass, nobody may board or alight."""
    if timezone not in (zones := available_timezones()):
        raise InvalidInput(
            Fault(f"{quoted(timezone)} is not a time zone{suggestion(timezone, zones)}", field="timezone")
        )
    if not re.fullmatch(r"https?://\S+", agency_url):
        raise InvalidInput(Fault("must start with https:// or http://", field="agency_url"))
    asked = {train.key: train for train in problem.trains}
    granted = [(asked[outcome.key], outcome.calls) for outcome in result.trains if outcome.scheduled and outcome.calls]
    agencies = {name: number for number, name in enumerate(dict.fromkeys(t.operator for t, _ in granted), start=1)}
    routes = {
        key: number for number, key in enumerate(dict.fromkeys((t.operator, t.service) for t, _ in granted), start=1)
    }
    uses_of_id, stamp = Counter(train.id for train, _ in granted), f"{day.year:04d}{day:%m%d}"
    trips: list[Row] = []
    stop_times: list[Row] = []
    for train, calls in granted:
        trip_id = train.id
        while uses_of_id[trip_id] > (trip_id == train.id):
            trip_id = f"{agencies[train.operator]}:{trip_id}"
        uses_of_id[trip_id] += trip_id != train.id
        last = problem.network.station_by_id[calls[-1].station]
        trips.append((routes[train.operator, train.service], stamp, trip_id, train.id, last.name or last.id))
        for sequence, (call, request) in enumerate(zip(calls, train.calls, strict=True), start=1):
            arrival = call.departure if sequence == 1 else call.arrival
            departure = arrival if sequence == len(calls) else call.departure
            rule = 0 if request.stop else _NO_PASSENGERS
            stop_times.append((trip_id, _time(arrival), _time(departure), call.station, sequence, rule, rule))
    used, positions = {call.station for _, calls in granted for call in calls}, _positions(problem.network)
    files: dict[str, tuple[str, Iterable[Row]]] = {
        "agency.txt": (
            "agency_id,agency_name,agency_url,agency_timezone",
            ((number, name, agency_url, timezone) for name, number in agencies.items()),
        ),
        "stops.txt": (
            "stop_id,stop_name,stop_lat,stop_lon",
            (
                (s.id, s.name or s.id, *(round(x, 6) for x in positions[s.id]))
                for s in problem.network.stations
                if s.id in used
            ),
        ),
        "routes.txt": (
            "route_id,agency_id,route_short_name,route_long_name,route_type",
            ((number, agencies[owner], "", service or owner, _RAIL) for (owner, service), number in routes.items()),
        ),
        "trips.txt": ("route_id,service_id,trip_id,trip_short_name,trip_headsign", trips),
        "stop_times.txt": (
            "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
            stop_times,
        ),
        "calendar.txt": (
            f"service_id,{','.join(WEEKDAYS)},start_date,end_date",
            [(stamp, *(int(weekday == day.weekday()) for weekday in range(7)), stamp, stamp)],
        ),
    }
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as feed:
        for name, (heading, rows) in files.items():
            feed.writestr(zipfile.ZipInfo(name), _csv(heading, rows), zipfile.ZIP_DEFLATED)
    return archive.getvalue()


def lacks_positions(network: Network) -> bool:
    return any(station.lat is None or station.lon is None for station in network.stations)


def _positions(network: Network) -> dict[str, Position]:
    """GTFS requires positions. Stations with none are laid out from 0° N, 0° E, a row for each line."""
    positions = {s.id: (s.lat, s.lon) for s in network.stations if s.lat is not None and s.lon is not None}
    for row, line in enumerate(choose_lines(network) if lacks_positions(network) else [], start=1):
        for station, km in line.km_of.items():
            positions.setdefault(station, (row / 10 % 90, km / _KM_PER_DEGREE % 180))
    return positions


def _time(seconds: int | None) -> str:
    clock = format_clock(seconds or 0)
    return clock if clock.count(":") == 2 else f"{clock}:00"


def _csv(heading: str, rows: Iterable[Row]) -> str:
    text = io.StringIO()
    text.write(heading + "\r\n")
    csv.writer(text).writerows([guarded_id(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return text.getvalue()
