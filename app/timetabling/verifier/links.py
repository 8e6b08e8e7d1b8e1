"""Rules 10-12: packages, alternatives and turnarounds within one bid."""

from collections.abc import Iterator

from app.timetabling.errors import Fault
from app.timetabling.model.trains import Train
from app.timetabling.verifier.journeys import Journey, seconds


def link_faults(trains: list[Train], granted: list[Journey]) -> Iterator[Fault]:
    running = {(journey.train.operator, journey.train.id): journey for journey in granted}
    left_out = {(train.operator, train.package): train.id for train in trains if train.key not in running}
    chosen: dict[tuple[str, str], str] = {}
    for train in trains:
        if (journey := running.get(train.key)) is None:
            continue
        if train.package and (missing := left_out.get((train.operator, train.package))):
            yield journey.fault(f"rule 10: runs without {missing}, which is also in package {train.package}")
        if train.one_of and (first := chosen.setdefault((train.operator, train.one_of), train.id)) != train.id:
            yield journey.fault(f"rule 11: runs as well as {first}, though only one of {train.one_of} may")
        if train.after is None:
            continue
        if (before := running.get((train.operator, train.after.train))) is None:
            yield journey.fault(f"rule 12: runs without {train.after.train}, which it must follow")
        elif (gap := journey.times[0] - before.times[-1]) < seconds(train.after.turnaround_minutes):
            needed = train.after.turnaround_minutes
            yield journey.fault(f"rule 12: starts {gap / 60:g} min after {train.after.train} ends; it needs {needed:g}")
