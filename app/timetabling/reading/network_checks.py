"""Checks of a network, and of the closures and fixed paths laid on it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from app.timetabling.errors import Fault
from app.timetabling.model.fields import quoted
from app.timetabling.model.network import Network
from app.timetabling.model.problem import Problem
from app.timetabling.reading.train_checks import NEEDS_A_PERIOD, RouteChecker


def network_faults(network: Network) -> Iterator[Fault]:
    for station, count in Counter(station.id for station in network.stations).items():
        if count > 1:
            yield Fault(f"is listed {count} times", place=f"station {station}", field="id")
    routes, joined = RouteChecker(network), set()
    for section in network.sections:
        place = f"section {section.from_}-{section.to}"
        for field, end in (("from", section.from_), ("to", section.to)):
            if end not in network.station_by_id:
                yield Fault(routes.unknown_station(end), place=place, field=field)
        ends = frozenset((section.from_, section.to))
        if len(ends) == 1:
            yield Fault("must join two different stations", place=place)
        elif ends in joined:
            yield Fault("is listed twice; one section serves both directions", place=place)
        joined.add(ends)
        for (leading, following), count in Counter(
            (p.leading, p.following) for p in section.pair_headways or []
        ).items():
            if count > 1:
                message = f"lists {quoted(following)} behind {quoted(leading)} {count} times"
                yield Fault(message, place=place, field="pair_headways")


def closure_faults(problem: Problem) -> Iterator[Fault]:
    routes = RouteChecker(problem.network)
    for closure in problem.closures:
        for _, message in routes.route_faults([closure.from_, closure.to]):
            yield Fault(message, place=f"closure {closure.from_}-{closure.to}")
        if closure.days is not None and problem.period is None:
            yield Fault(NEEDS_A_PERIOD, place=f"closure {closure.from_}-{closure.to}", field="days")


def fixed_path_faults(problem: Problem) -> Iterator[Fault]:
    routes = RouteChecker(problem.network)
    for path in problem.fixed_paths:
        if path.days is not None and problem.period is None:
            yield Fault(NEEDS_A_PERIOD, "fixed_paths", path.operator, path.id, field="days")
        if path.stays_from is not None and path.stays_from > (path.calls[0].departure or 0):
            yield Fault("is after its first departure", "fixed_paths", path.operator, path.id, field="stays_from")
        if faults := routes.faults(path):
            yield from (replace(fault, place="fixed_paths") for fault in faults)
            continue
        for number, (here, there) in enumerate(pairwise(path.calls), start=1):
            if (here.track or 1) > problem.network.section_between[here.station, there.station].tracks_each_way:
                message = f"there is no track {here.track} to {there.station}"
                yield Fault(message, "fixed_paths", path.operator, path.id, number, "track")
