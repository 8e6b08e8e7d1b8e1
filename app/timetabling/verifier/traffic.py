"""Rules 5-9 and 17: trains against each other and against the closures."""

from collections.abc import Iterator
from itertools import chain

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train
from app.timetabling.verifier.calendar import Calendar
from app.timetabling.verifier.journeys import Journey, seconds
from app.timetabling.verifier.sections import section_faults
from app.timetabling.verifier.stations import station_faults


def traffic_faults(problem: Problem, journeys: list[Journey]) -> Iterator[Fault]:
    standing = {station.id: seconds(station.standing_minutes) for station in problem.network.stations}
    ends = {journey.key: journey.times[-1] for journey in journeys if isinstance(journey.train, Train)}

    def takes_track(journey: Journey) -> int:
        """In its first station. One that stays takes over its feeder's when that one's standing ends."""
        train, first = journey.train, standing[journey.route[0]]
        if isinstance(train, Train):
            fed = ends.get((train.operator, train.after.train)) if train.after and train.after.stays else None
        else:
            fed = train.stays_from
        return journey.times[0] - first if fed is None else fed + first + 1

    starts = list(map(takes_track, journeys))
    calendar = Calendar(problem.period, chain(starts, (min(journey.times) for journey in journeys)))
    yield from section_faults(problem, journeys, calendar)
    yield from station_faults(problem, zip(journeys, starts, strict=True), calendar)
