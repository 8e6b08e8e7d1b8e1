"""Listed trains as the trips that every importer fits."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import reduce
from itertools import groupby
from typing import Any

from app.formats.fitting import Dates, Place, Trip, Visit
from app.formats.station_names import plain
from app.formats.tables.bid_columns import train_fields
from app.formats.tables.listings import ListedStation, ListedTrain, Listing
from app.timetabling import InvalidInput, Period, RunningDays
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import after_midnight, parse_clock

_LONGEST_STOP_BETWEEN_PAGES = 3600
_OF_A_VISIT = ("station", "arrival", "departure", "stop", "pick_up", "set_down")


class TripMaker:
    """Gathers the trips of one or more listings. Names that differ only in their spelling are one place."""

    def __init__(self, dates: Dates | None, *, by_ids: bool) -> None:
        """With `by_ids`, the listings name the stations of a network exactly."""
        self.trips: list[Trip] = []
        self.lines: list[list[Place]] = []
        self._period = dates and Period(start=dates.first, end=dates.last)
        self._dates, self._by_ids = dates, by_ids
        self._places: dict[str, Place] = {}
        self._spelt: dict[str, Place] = {}
        self._same: dict[Hashable, Trip] = {}
        self._last_named: dict[tuple[str, str], Trip] = {}
        self._names: Counter[tuple[str, str]] = Counter()

    def add(self, listing: Listing) -> None:
        for line in listing.lines:
            self.lines.append([self._place(station.name) for station in line])
            _put_on_scale(line, self.lines[-1])
        kinds_of_day, has_fees = set(), any("fee" in train.values for train in listing.trains)
        for train in listing.trains:
            terms = train_fields(train.values)
            kinds_of_day.add(repr(days := terms.pop("days", None)))
            if has_fees and "fee" not in terms:
                listing.findings.guess("that trains with no fee have the one for all", train.place)
            mask, visits = self._mask(days, train, listing), _once_at_each(self._visits(train, listing))
            if not mask:
                listing.findings.leave_out(f"trains that do not run {self._dates}", train.place)
            elif not listing.faults:
                trip = Trip(train.id, train.operator, visits, days=mask, terms=terms, distinct=True)
                trip.avoided = frozenset(map(self._place, train.avoided)).difference(visit.place for visit in visits)
                self._add(trip, train, listing)
        if len(kinds_of_day) > 1 and not self._dates:
            listing.notes.append(
                "The trains run on different days, but all were read as one day's, since no date or period was given."
            )
        served = {visit.place for trip in self.trips for visit in trip.visits}
        for station in (station for line in listing.lines for station in line):
            if (place := self._place(station.name)) not in served:
                served.add(place)
                listing.findings.leave_out("rows with no train's time", f"{station.place} '{station.name[:30]}'")

    def _place(self, name: str) -> Place:
        if name not in self._spelt:
            self._spelt[name] = self._places.setdefault(name if self._by_ids else plain(name), Place(name, name))
        return self._spelt[name]

    def _mask(self, days: dict[str, Any] | None, train: ListedTrain, listing: Listing) -> int:
        if not self._period or days is None:
            return self._period.every_day if self._period else 1
        try:
            return validated(RunningDays, days).mask(self._period)
        except InvalidInput as error:
            listing.fault(error.faults[0].message, train.value_places.get("days", train.place), "days")
            return 1

    def _visits(self, train: ListedTrain, listing: Listing) -> Iterator[Visit]:
        if len(train.calls) < 2:
            listing.fault("a train needs two or more rows, one for each call", train.place, "station")
        previous = 0
        for index, (call, place) in enumerate(zip(train.calls, train.call_places, strict=True)):
            given = [call[name] for name in ("arrival", "departure") if call.get(name) is not None]
            times = [int(time) if isinstance(time, int) else parse_clock(time) for time in given]
            stop = call.get("stop") is not False
            if not call.get("station"):
                listing.fault("is missing", place, "station")
            elif not times and (stop or index in (0, len(train.calls) - 1)):
                listing.fault("is missing", place, "arrival" if index else "departure")
            elif not times:
                yield Visit.untimed(self._place(call["station"]))
            else:
                arrival = after_midnight(times[0], previous)
                departure = after_midnight(times[-1], arrival)
                if not previous <= arrival <= departure:
                    listing.fault(
                        "is before the train's previous time", place, "arrival" if arrival < previous else "departure"
                    )
                previous = departure
                terms = {name: value for name, value in call.items() if name not in _OF_A_VISIT}
                boarding = call.get("pick_up") is not False, call.get("set_down") is not False
                yield Visit(self._place(call["station"]), arrival, departure, stop, *boarding, terms or None)

    def _add(self, trip: Trip, train: ListedTrain, listing: Listing) -> None:
        """A train may be listed twice, run on from one page to the next, or share its number with another."""
        name, findings = (trip.operator, trip.id), listing.findings
        timing = tuple((visit.place, visit.arrival, visit.departure) for visit in trip.visits)
        if (same := self._same.setdefault((name, timing, repr(trip.terms)), trip)) is not trip:
            if trip.days & ~same.days:
                findings.guess("that trains with the same name and times on other days are one", train.place)
            else:
                findings.leave_out("trains that are listed before", train.place)
            same.days |= trip.days
        elif train.is_named and (before := self._last_named.get(name)) and _runs_on(before, trip):
            findings.guess("that a train runs on from where its number ended before", train.place)
            before.visits[-1:] = [before.visits[-1].and_then(trip.visits[0]), *trip.visits[1:]]
        else:
            self._last_named[name] = trip
            self._names[name] += 1
            if self._names[name] > 1:
                trip.id = f"{trip.id} ({self._names[name]})"
                findings.guess("names for trains that share a number", f"{train.place} '{trip.id}'")
            self.trips.append(trip)


def _once_at_each(visits: Iterator[Visit]) -> list[Visit]:
    """A page names a junction again at the head of its branch."""
    return [reduce(Visit.and_then, same) for _, same in groupby(visits, key=lambda visit: visit.place)]


def _runs_on(before: Trip, trip: Trip) -> bool:
    end, start = before.visits[-1], trip.visits[0]
    turns_back = not {visit.place for visit in before.visits}.isdisjoint(visit.place for visit in trip.visits[1:])
    same_terms = trip.days == before.days and all(before.terms.get(name) == trip.terms[name] for name in trip.terms)
    waits = 0 <= start.departure - end.arrival <= _LONGEST_STOP_BETWEEN_PAGES
    return end.place is start.place and waits and same_terms and not turns_back


def _put_on_scale(line: Sequence[ListedStation], places: Sequence[Place]) -> None:
    """Each block may count its km from another end, so the stations that it shares set its origin."""
    marked = [(station.km, place) for station, place in zip(line, places, strict=True) if station.km is not None]
    shared = [(km, place.km) for km, place in marked if place.km is not None]
    (own, known), (far_own, far_known) = (shared[0], shared[-1]) if shared else ((0, 0), (0, 0))
    way = -1 if (far_own - own) * (far_known - known) < 0 else 1
    for km, place in marked:
        if place.km is None:
            place.km = round(known + way * (km - own), 3)
