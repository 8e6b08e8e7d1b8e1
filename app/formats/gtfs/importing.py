"""One date of one or more feeds as a problem, with a report."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime, time
from decimal import Decimal
from itertools import pairwise
from typing import Any
from zoneinfo import ZoneInfo

from app.formats import limits as file_limits
from app.formats.geography import section_km
from app.formats.gtfs.feed import Feed, label
from app.formats.gtfs.inference import LineFinder
from app.formats.gtfs.options import BID_FIELDS, NETWORK_FIELDS, RAIL_TYPES, GtfsOptions
from app.formats.gtfs.report import GtfsReport, Log
from app.formats.gtfs.routing import NetworkFitter, Step, inferred_network, inferred_steps
from app.formats.gtfs.stations import merge_places
from app.formats.gtfs.trips import Trip, read_trips
from app.timetabling import Fault, InvalidInput, Network, Problem, limits, parse_network, parse_problem
from app.timetabling.model.fields import Seconds, format_clock

Run = tuple[Trip, str, list[Step]]  # with the train's name


def import_gtfs(
    feeds: Sequence[Feed], day: date, options: GtfsOptions | None = None, setting: Problem | None = None
) -> tuple[Problem, GtfsReport]:
    """The trains join `setting`, a problem with none, or run on a network inferred from the feeds."""
    options, log = options or GtfsOptions(), Log()
    if len(feeds) > file_limits.MAX_FEEDS:
        raise InvalidInput(f"more than the limit of {file_limits.MAX_FEEDS} feeds were given")
    log.assumptions += _made_up(options, BID_FIELDS, "fees or flexibility")
    log.assumptions += [] if setting else _made_up(options, NETWORK_FIELDS, "tracks or headways")
    trips = [
        trip for feed in feeds for trip in read_trips(feed, day, frozenset(options.route_types) or RAIL_TYPES, log)
    ]
    log.assumptions += [note for feed in feeds for note in feed.notes.values()]
    for trip in trips:
        trip.operator = options.operator or trip.operator
    _use_one_clock(trips, day, log)
    stations = merge_places(trips, log)
    if len(stations) > limits.MAX_STATIONS:
        raise InvalidInput(f"the trips call at more than the limit of {limits.MAX_STATIONS:,} stations")
    taken: Counter[tuple[str, str]] = Counter()
    for station in stations:
        station.id = _unused("", station.id, taken)
        if station.position is None:
            log.change("stops with no usable position, placed by running times", station.id)
    finder = LineFinder([trip.visits for trip in trips])
    fitter = NetworkFitter(setting.network, finder, options, log) if setting else None
    runs = list(_runs(trips, finder, fitter, log))
    if not runs:
        raise InvalidInput(_reasons(log))
    if setting is None:
        operators = label(", ".join(name for name, _ in Counter(trip.operator for trip in trips).most_common(3)))
        network = parse_network(inferred_network(operators, [steps for _, _, steps in runs], finder, options))
        setting = Problem(network=network, trains=[])
        log.assumptions.append("The network is inferred from where trains stop; lengths are as the crow flies.")
    problem = parse_problem({**dict(setting), "trains": list(_trains(runs, setting.network, options, log))})
    return problem, GtfsReport(
        trips=log.trips,
        stop_times=log.stop_times,
        trains=len(problem.trains),
        stations=len(problem.network.stations),
        sections=len(problem.network.sections),
        assumptions=log.assumptions,
        left_out=list(log.left_out.values()),
        changed=list(log.changed.values()),
    )


def _reasons(log: Log) -> list[Fault]:
    return [Fault("no trip could be made into a train"), *(Fault(f"left out {each}") for each in log.left_out.values())]


def _made_up(options: GtfsOptions, fields: Sequence[str], what: str) -> list[str]:
    defaults = [f"{name} {getattr(options, name):g}" for name in fields if name not in options.model_fields_set]
    return [f"A feed has no {what}, so these defaults are made up: {', '.join(defaults)}."] if defaults else []


def _use_one_clock(trips: Sequence[Trip], day: date, log: Log) -> None:
    """GTFS counts from noon less 12 hours in the agency's zone. The zone furthest east keeps all times positive."""
    offsets = {}
    for zone in sorted({trip.zone for trip in trips}):
        with suppress(KeyError, ValueError, OSError):
            offset = datetime.combine(day, time(12), ZoneInfo(zone)).utcoffset()
            offsets[zone] = round(offset.total_seconds()) if offset else 0
    if not offsets:
        return
    east = max(offsets, key=offsets.__getitem__)
    log.assumptions.append(f"Times are those of {east}.")
    for trip in trips:
        if later := offsets[east] - offsets.get(trip.zone, offsets[east]):
            log.change(f"trips with times in {trip.zone}, converted", trip.id)
            trip.visits = [v._replace(arrival=v.arrival + later, departure=v.departure + later) for v in trip.visits]
            trip.starts = trip.starts and [start + later for start in trip.starts]


def _runs(trips: Sequence[Trip], finder: LineFinder, fitter: NetworkFitter | None, log: Log) -> Iterator[Run]:
    numbers, calls = Counter((trip.operator, trip.number) for trip in trips), 0
    for trip in trips:
        name = trip.number if any(map(str.isdigit, trip.number)) else trip.id
        if name != trip.id and numbers[trip.operator, trip.number] > 1:
            name = label(f"{name} ({trip.id})")
            log.change("trips that share a train number, named with their trip_id too", name)
        if len(trip.visits) < 2:
            log.leave_out("trips that stay within one station", trip.id)
            continue
        pieces = fitter.pieces(trip.visits) if fitter else [inferred_steps(trip.visits, finder)]
        if not pieces:
            log.leave_out("trips that run on no section of the network", trip.id)
        elif len(pieces) > 1:
            log.change("trips that leave the network and come back, made a train for each part", trip.id)
        elif (pieces[0][0].departure, pieces[0][-1].arrival) != (trip.visits[0].departure, trip.visits[-1].arrival):
            log.change("trips cut to the network", trip.id)
        for number, steps in enumerate(pieces, start=1):
            latest = steps[-1].arrival + (max(trip.starts) - trip.visits[0].departure if trip.starts else 0)
            if len(steps) > limits.MAX_CALLS_PER_TRAIN or latest >= (limits.MAX_HOURS + 1) * 3600:
                log.leave_out("trips with more calls or hours than a train may have", trip.id)
                continue
            if (calls := calls + len(steps) * len(trip.starts or [0])) > limits.MAX_CALLS:
                raise InvalidInput(f"with the stations passed, the trains pass the limit of {limits.MAX_CALLS:,} calls")
            yield trip, f"{name}/{number}" if len(pieces) > 1 else name, steps


def _trains(runs: Sequence[Run], network: Network, options: GtfsOptions, log: Log) -> Iterator[dict[str, Any]]:
    terms = {name: getattr(options, name) for name in BID_FIELDS if not name.startswith("fee")}
    taken: Counter[tuple[str, str]] = Counter()
    for trip, name, steps in runs:
        fee = options.fee
        if options.fee_per_km:
            lengths = [section_km(network, here.station, there.station) for here, there in pairwise(steps)]
            if None in lengths:
                raise InvalidInput(Fault("needs the length of every section", train=name, field="fee_per_km"))
            fee += round(options.fee_per_km * Decimal(sum(filter(None, lengths))), 2)
        if trip.starts:
            log.change("trips with frequencies, made a train for each departure", trip.id)
        for start in sorted(set(trip.starts or [trip.visits[0].departure])):
            later = start - trip.visits[0].departure
            calls = [
                {
                    "station": s.station,
                    "arrival": Seconds(s.arrival + later),
                    "departure": Seconds(s.departure + later),
                    "stop": s.stop,
                }
                for s in steps
            ]
            del calls[0]["arrival"], calls[-1]["departure"]
            unique = _unused(trip.operator, f"{name}@{format_clock(start)}" if trip.starts else name, taken)
            yield {
                "id": unique,
                "operator": trip.operator,
                "service": trip.service,
                "fee": fee,
                **terms,
                "calls": calls,
            }


def _unused(owner: str, name: str, taken: Counter[tuple[str, str]]) -> str:
    unused = name
    while taken[owner, unused]:
        taken[owner, name] += 1
        unused = f"{name}~{taken[owner, name]}"
    taken[owner, unused] = 1
    return unused
