"""The schedules in force as trips."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from app.formats.cif.alternatives import alternatives
from app.formats.cif.extract import Entry, Extract
from app.formats.cif.records import (
    PASSENGER_SERVICES,
    TIMING_RECORDS,
    TimingPoint,
    has_holiday_rule,
    may_have_alternatives,
    operator_of,
    runs_as_required,
    service_of,
    timing_point,
)
from app.formats.fitting import Dates, Log, Place, Trip, Visit
from app.timetabling import Fault, InvalidInput, limits
from app.timetabling.model.days import days_in, first_day
from app.timetabling.model.fields import DAY

HOUR = 3600  # a longer step back is midnight
_ZONE = ZoneInfo("Europe/London")
_UNADVERTISED = "N"
_PICKS_UP, _SETS_DOWN = frozenset({"T", "R", "U", "TB"}), frozenset({"T", "R", "D", "TF"})


def read_trips(extract: Extract, dates: Dates, log: Log) -> dict[str, list[Trip]]:
    """By UID. A train has a trip for each set of times that it keeps on the dates."""
    schedules = list(_running(extract, dates, log))
    if len({entry.uid for entry, _ in schedules}) > limits.MAX_TRAINS:
        raise InvalidInput(f"more than the limit of {limits.MAX_TRAINS:,} trains run {dates}; {Extract.ASK_FOR_LESS}")
    reader = _ScheduleReader(extract, dates, log)
    trips: dict[str, list[Trip]] = defaultdict(list)
    calls, with_alternatives = 0, []
    for entry, days in schedules:
        trip = reader.trip(entry, days)
        if same := next((other for other in trips[entry.uid] if _same_train(other, trip)), None):
            same.days |= days
            continue
        trips[entry.uid].append(trip)
        with_alternatives += [trip] * may_have_alternatives(entry.record)
        if (calls := calls + len(trip.visits)) > limits.MAX_CALLS:
            raise InvalidInput(f"the trains pass the limit of {limits.MAX_CALLS:,} calls; {Extract.ASK_FOR_LESS}")
    pairs = list(alternatives(with_alternatives))
    for trip, _ in pairs:
        trips[trip.id] += [trip] * (trip not in trips[trip.id])
    for versions in trips.values():
        _name_apart(versions, dates, log)
    for trip, other in pairs:
        trip.terms = other.terms = {"one_of": other.id}
        log.change("paths that share their times, made alternatives", f"{trip.id} (to {other.id})")
    return trips


def _name_apart(versions: list[Trip], dates: Dates, log: Log) -> None:
    versions.sort(key=lambda trip: (-trip.days.bit_count(), first_day(trip.days)))
    for trip in versions[1:]:
        trip.id += f"/{dates.first + timedelta(first_day(trip.days))}"
        log.change("trains that differ on some dates, made a train of their own there", trip.id)


def _running(extract: Extract, dates: Dates, log: Log) -> Iterator[tuple[Entry, int]]:
    cancelled = f"schedules cancelled {'on some of the dates' if dates.period else dates}"
    for entry, days in extract.schedules.in_force():
        if reason := cancelled if entry.is_cancellation else entry.left_out:
            log.leave_out(reason, entry.uid)
            continue
        if runs_as_required(entry.record):
            log.change("paths that run only as required, taken to run on all their days", entry.uid)
        if has_holiday_rule(entry.record):
            log.change("trains that do not run on bank holidays, taken to run since CIF lists none", entry.uid)
        yield entry, days


def _same_train(one: Trip, other: Trip) -> bool:
    return (one.operator, one.service, one.visits) == (other.operator, other.service, other.visits)


class _ScheduleReader:
    def __init__(self, extract: Extract, dates: Dates, log: Log) -> None:
        self._extract, self._dates, self._log = extract, dates, log
        self._places: dict[str, Place] = {}

    def trip(self, entry: Entry, days: int) -> Trip:
        lines, service = entry.body.split("\n"), service_of(entry.record)
        visits: list[Visit] = []
        points = self._on_one_clock(_timing_points(entry, lines), entry.uid, days)
        for point, own in zip(points, self._services(entry, lines), strict=True):
            is_public = not PASSENGER_SERVICES.isdisjoint(own) and _UNADVERTISED not in point.activities
            activities = point.activities if is_public else frozenset()
            pick_up, set_down = not activities.isdisjoint(_PICKS_UP), not activities.isdisjoint(_SETS_DOWN)
            visit = Visit(self._place(point.tiploc), point.arrival, point.departure, point.stops, pick_up, set_down)
            visits.append(visits.pop().and_then(visit) if visits and visits[-1].place is visit.place else visit)
            self._log.stop_times += 1
        self._log.trips += 1
        return Trip(entry.uid, operator_of(lines), visits, service, days, distinct=True)

    def _services(self, entry: Entry, lines: list[str]) -> Iterator[tuple[str, str]]:
        """At each timing point, the one that it comes in as and the one that it leaves as."""
        before = after = service_of(entry.record)
        for line in lines:
            if line.startswith("CR") and (after := service_of(entry.record, line)) != before:
                what = "trains whose category changes en route, kept as the service that they start as"
                self._log.change(what, f"{entry.uid} ({after} from {line[2:9].strip()})")
            elif line[:2] in TIMING_RECORDS:
                yield before, after
                before = after

    def _on_one_clock(self, points: list[TimingPoint], uid: str, days: int) -> Iterator[TimingPoint]:
        """That which it starts by. CIF marks neither midnight nor a change of the clocks."""
        latest, gained = points[0].arrival, 0
        for point in points:
            times = []
            for time in (point.arrival, point.departure):
                ahead = (time + gained - latest) % DAY
                if ahead >= HOUR and not gained and (gained := self._clocks_gain(latest, ahead, days)):
                    ahead = (ahead + gained) % DAY
                    self._log.change("trains that run while the clocks change, kept on the clock of their start", uid)
                if ahead < DAY - HOUR:
                    latest += ahead
                else:
                    self._log.change("times that step back, held at the time before", f"{uid} at {point.tiploc}")
                times.append(latest)
            yield TimingPoint(point.tiploc, times[0], times[1], point.stops, point.activities)

    def _clocks_gain(self, start: int, ahead: int, days: int) -> int:
        """An hour if they go back in this step on all these days, less one if they go forward, and else nothing."""
        is_back = ahead >= DAY - HOUR
        midnights, time = divmod(start + HOUR, DAY)  # they change at 01:00, or from 02:00
        if not (2 * HOUR <= time < 3 * HOUR if is_back else time <= 2 * HOUR <= time + ahead - HOUR):
            return 0
        changes = set()
        for day in (self._dates.first + timedelta(index + midnights) for index in days_in(days)):
            before, after = (datetime(day.year, day.month, day.day, hour, tzinfo=_ZONE).utcoffset() for hour in (0, 12))
            changes.add(round((before - after).total_seconds()) if before is not None and after is not None else 0)
        return changes.pop() if changes == {HOUR if is_back else -HOUR} else 0

    def _place(self, tiploc: str) -> Place:
        tiploc = self._extract.renamed.get(tiploc, tiploc)
        if tiploc not in self._places:
            name, code = self._extract.locations.get(tiploc, ("", ""))
            self._places[tiploc] = Place(tiploc, name, other_ids=[code] if code else [])
        return self._places[tiploc]


def _timing_points(entry: Entry, lines: list[str]) -> list[TimingPoint]:
    records = [(number, line) for number, line in enumerate(lines, entry.line + 1) if line[:2] in TIMING_RECORDS]
    points: list[TimingPoint] = []
    number = entry.line
    try:
        if len(records) < 2:
            raise ValueError("the schedule needs an origin (LO) and a terminus (LT)")
        for number, line in records:
            due = "LO" if not points else "LT" if number == records[-1][0] else "LI"
            if not line.startswith(due):
                raise ValueError(f"an {due} record is due here: a schedule has one LO, then any LI, then one LT")
            points.append(timing_point(line))
    except ValueError as error:
        raise InvalidInput(Fault(str(error), place=f"{entry.file}, line {number}", train=entry.uid)) from None
    return points
