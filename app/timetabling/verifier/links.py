"""Rules 10-13: packages, alternatives, turnarounds and connections within one bid."""

from collections.abc import Iterator, Mapping

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, TrainKey
from app.timetabling.verifier.journeys import Journey, seconds


def link_faults(problem: Problem, granted: list[Journey]) -> Iterator[Fault]:
    trains, running = problem.trains, {journey.key: journey for journey in granted}
    left_out = {(train.operator, train.package): train.id for train in trains if train.key not in running}
    chosen: dict[tuple[str, str], str] = {}
    for train in trains:
        if (journey := running.get(train.key)) is None:
            continue
        if train.package and (missing := left_out.get((train.operator, train.package))):
            yield journey.fault(f"rule 10: runs without {missing}, which is also in package {train.package}")
        if train.one_of and (first := chosen.setdefault((train.operator, train.one_of), train.id)) != train.id:
            yield journey.fault(f"rule 11: runs as well as {first}, though only one of {train.one_of} may")
        yield from _connection_faults(train, journey, running)
        if train.after is None:
            continue
        standing = problem.network.station_by_id[journey.route[0]].standing_minutes if train.after.stays else None
        needed = max(train.after.turnaround_minutes, standing or 0)
        if (before := running.get((train.operator, train.after.train))) is None:
            yield journey.fault(f"rule 12: runs without {train.after.train}, which it must follow")
        elif (gap := journey.times[0] - before.times[-1]) < seconds(needed):
            yield journey.fault(f"rule 12: starts {gap / 60:g} min after {train.after.train} ends; it needs {needed:g}")


def _connection_faults(train: Train, journey: Journey, running: Mapping[TrainKey, Journey]) -> Iterator[Fault]:
    for stop, call in enumerate(train.calls):
        for link in call.connections or ():
            feeder = running.get((train.operator, link.train))
            if feeder is None or not feeder.days & journey.days:
                continue
            arrivals = [2 * at - 1 for at, station in enumerate(feeder.route) if at and station == call.station]
            asked = [abs(feeder.times[event] - feeder.deviations[event] - (call.departure or 0)) for event in arrivals]
            wait = journey.times[2 * stop] - feeder.times[arrivals[asked.index(min(asked))]]
            if wait < seconds(link.min_minutes):
                needed = f"at least {link.min_minutes:g}"
            elif link.max_minutes is not None and wait > seconds(link.max_minutes):
                needed = f"at most {link.max_minutes:g}"
            else:
                continue
            message = f"rule 13: leaves {wait / 60:g} min after {link.train} arrives; it must be {needed}"
            yield journey.fault(message, call=stop + 1)
