"""Rules 8, 9 and 17: a station's tracks, its headways and overtaking."""

from bisect import insort
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter, itemgetter
from typing import NamedTuple

from app.timetabling.errors import Fault
from app.timetabling.model.network import Station
from app.timetabling.model.problem import Problem
from app.timetabling.verifier.calendar import Calendar
from app.timetabling.verifier.journeys import Journey, clash, in_minutes, seconds

COUNT_BITS = 32  # a station's count for every day is one integer, with this many bits for each day
_FULL = 1 << COUNT_BITS - 1


class Visit(NamedTuple):
    arrives: int  # in its first and last station, these take in its standing
    departs: int
    way_in: tuple[str, int] | None  # the neighbouring station and the track; None where the journey starts
    way_out: tuple[str, int] | None
    journey: Journey
    days: int  # on whose clock its times stand
    takes_track: bool  # one that stays may leave before its feeder's standing is over


def station_faults(problem: Problem, journeys: Iterable[tuple[Journey, int]], calendar: Calendar) -> Iterator[Fault]:
    """Each journey comes with the time from which it takes a track in its first station."""
    network, buffer = problem.network, seconds(problem.buffer_minutes)
    reach = {
        station.id: buffer + max(seconds(station.arrival_headway_minutes), seconds(station.departure_headway_minutes))
        for station in network.stations
        if station.tracks
        or station.arrival_headway_minutes
        or station.departure_headway_minutes
        or not station.overtaking
    }
    visits: dict[str, list[Visit]] = {name: [] for name in reach}
    for journey, since in journeys if visits else []:
        route, tracks = journey.route, journey.tracks
        until = journey.times[-1] + seconds(network.station_by_id[route[-1]].standing_minutes)
        times = [min(since, journey.times[0]), *journey.times, until]
        for index, name in enumerate(route):
            if name in visits:
                way_in = (route[index - 1], tracks[index - 1]) if index else None
                way_out = (route[index + 1], tracks[index]) if index < len(tracks) else None
                arrives, departs = times[2 * index], times[2 * index + 1]
                takes_track = index > 0 or since <= departs
                for moved, days in calendar.placings(arrives, departs + reach[name], journey.days):
                    visits[name].append(
                        Visit(arrives + moved, departs + moved, way_in, way_out, journey, days, takes_track)
                    )
    for name, there in visits.items():
        station = network.station_by_id[name]
        there.sort(key=itemgetter(0, 1))
        yield from _crowding_faults(station, [visit for visit in there if visit.takes_track], calendar)
        yield from _headway_faults(station, buffer, there, calendar)
        yield from _overtaking_faults(station, there, calendar)


@lru_cache(maxsize=4096)
def _one_each_day(days: int) -> int:
    digits = COUNT_BITS // 4
    return int(f"{days:b}".replace("0", "0" * digits).replace("1", "1".zfill(digits)), 16)


def _days_above(counts: int, most: int, days: int) -> int:
    """Those of `days` whose count is above `most`. Adding the rest of a full count carries into their top bit."""
    ones = _one_each_day(days)
    above = (counts + ones * (_FULL - 1 - most)) >> COUNT_BITS - 1 & ones
    return int(f"{above:b}"[::COUNT_BITS], 2)


def _crowding_faults(station: Station, visits: list[Visit], calendar: Calendar) -> Iterator[Fault]:
    if station.tracks is None:
        return
    # At one instant arrivals come first, since a departing train still counts.
    changes = [(visit.arrives, 1, index) for index, visit in enumerate(visits)]
    changes += [(visit.departs, -1, index) for index, visit in enumerate(visits) if visit.departs >= visit.arrives]
    counts = 0
    granted: dict[int, Visit] = {}
    for time, change, index in sorted(changes, key=itemgetter(0)):
        visit = visits[index]
        counts += change * _one_each_day(visit.days)
        if change < 0:
            granted.pop(index, None)
            continue
        if not visit.journey.fixed:
            granted[index] = visit
        if calendar.is_repeat(time) or not (crowded := _days_above(counts, station.tracks, visit.days)):
            continue
        if blamed := next((one for one in reversed(granted.values()) if one.days & crowded), None):
            days = blamed.days & crowded
            present = counts >> COUNT_BITS * ((days & -days).bit_length() - 1) & _FULL - 1
            message = f"rule 8: is one of {present} trains on {station.tracks} tracks {calendar.at(time, days)}"
            yield blamed.journey.fault(message, f"station {station.id}")


def _headway_faults(station: Station, buffer: int, visits: list[Visit], calendar: Calendar) -> Iterator[Fault]:
    arrivals = ((visit.arrives, visit) for visit in visits if visit.way_in)
    departures = ((visit.departs, visit) for visit in visits if visit.way_out)
    for kind, minutes, unsorted in (
        ("arrival", station.arrival_headway_minutes, arrivals),
        ("departure", station.departure_headway_minutes, departures),
    ):
        headway = seconds(minutes) and seconds(minutes) + buffer
        moves = sorted(unsorted, key=itemgetter(0)) if headway else []
        for index, (time, visit) in enumerate(moves):
            for before, other in map(moves.__getitem__, reversed(range(index))):
                if time - before >= headway or calendar.is_repeat(time):
                    break
                if (shared := visit.days & other.days) and visit.journey.must_keep_clear_of(other.journey):
                    message = f"rule 8: breaks the {kind} headway of {in_minutes(headway, buffer)} with {{}}"
                    yield _clash(visit, other, f"{message} {calendar.at(time, shared)}", station)
                    break


def _overtaking_faults(station: Station, visits: list[Visit], calendar: Calendar) -> Iterator[Fault]:
    if station.overtaking:
        return
    by_departure: dict[object, list[Visit]] = defaultdict(list)  # for each way through, those that have come in
    for visit in visits:
        if visit.way_in and visit.way_out:
            ahead = by_departure[visit.way_in, visit.way_out]
            for other in reversed(ahead):
                if other.departs <= visit.departs or calendar.is_repeat(visit.arrives):
                    break
                if (shared := visit.days & other.days) and visit.journey.must_keep_clear_of(other.journey):
                    message = f"rule 9: changes order with {{}} {calendar.at(visit.departs, shared)}"
                    yield _clash(visit, other, message, station)
                    break
            insort(ahead, visit, key=attrgetter("departs"))


def _clash(one: Visit, other: Visit, message: str, station: Station) -> Fault:
    return clash(one.journey, other.journey, message, f"station {station.id}")
