"""Rules 8 and 9: a station's tracks, its headways and overtaking."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from app.timetabling.errors import Fault
from app.timetabling.model.fields import format_clock
from app.timetabling.model.network import Network, Station
from app.timetabling.verifier.journeys import Journey, clash, seconds


class Visit(NamedTuple):
    arrives: int
    departs: int
    way_in: tuple[str, int] | None  # the neighbouring station and the track; None where the journey starts
    way_out: tuple[str, int] | None
    journey: Journey


def station_faults(network: Network, journeys: list[Journey]) -> Iterator[Fault]:
    visits: dict[str, list[Visit]] = {
        station.id: []
        for station in network.stations
        if station.tracks
        or station.arrival_headway_minutes
        or station.departure_headway_minutes
        or not station.overtaking
    }
    for journey in journeys if visits else []:
        route, tracks = journey.route, journey.tracks
        times = [journey.times[0], *journey.times, journey.times[-1]]
        for index, name in enumerate(route):
            if name in visits:
                way_in = (route[index - 1], tracks[index - 1]) if index else None
                way_out = (route[index + 1], tracks[index]) if index < len(tracks) else None
                visits[name].append(Visit(times[2 * index], times[2 * index + 1], way_in, way_out, journey))
    for name, there in visits.items():
        station = network.station_by_id[name]
        there.sort(key=itemgetter(0, 1))
        yield from _crowding_faults(station, there)
        yield from _headway_faults(station, there)
        yield from _overtaking_faults(station, there)


def _crowding_faults(station: Station, visits: list[Visit]) -> Iterator[Fault]:
    if station.tracks is None:
        return
    # At one instant arrivals come first, since a departing train still counts.
    changes = [(visit.arrives, 1, visit.journey) for visit in visits]
    changes += [(visit.departs, -1, visit.journey) for visit in visits]
    present, granted = 0, Counter[Journey]()
    for time, change, journey in sorted(changes, key=itemgetter(0)):
        present += change
        if not journey.fixed:
            granted[journey] += change
            if not granted[journey]:
                del granted[journey]
        if change > 0 and present > station.tracks and granted:
            message = f"rule 8: is one of {present} trains on {station.tracks} tracks at {format_clock(time)}"
            yield next(reversed(granted)).fault(message, f"station {station.id}")


def _headway_faults(station: Station, visits: list[Visit]) -> Iterator[Fault]:
    arrivals = [(visit.arrives, visit.journey) for visit in visits if visit.way_in]
    departures = [(visit.departs, visit.journey) for visit in visits if visit.way_out]
    for kind, minutes, moves in (
        ("arrival", station.arrival_headway_minutes, arrivals),
        ("departure", station.departure_headway_minutes, departures),
    ):
        headway = seconds(minutes)
        for (before, other), (time, journey) in pairwise(sorted(moves, key=itemgetter(0))):
            if time - before < headway and not journey.may_meet(other):
                message = f"rule 8: breaks the {kind} headway of {minutes:g} min with {{}} at {format_clock(time)}"
                yield clash(journey, other, message, f"station {station.id}")


def _overtaking_faults(station: Station, visits: list[Visit]) -> Iterator[Fault]:
    if station.overtaking:
        return
    # For each way through: the last to leave so far among the granted journeys, and among the fixed ones.
    last_out: dict[object, dict[bool, Visit]] = defaultdict(dict)
    for visit in visits:
        if visit.way_in and visit.way_out:
            ahead = last_out[visit.way_in, visit.way_out]
            for other in ahead.values():
                if visit.departs < other.departs and not visit.journey.may_meet(other.journey):
                    message = f"rule 9: changes order with {{}} at {format_clock(visit.departs)}"
                    yield clash(visit.journey, other.journey, message, f"station {station.id}")
            if visit.departs >= ahead.get(visit.journey.fixed, visit).departs:
                ahead[visit.journey.fixed] = visit
