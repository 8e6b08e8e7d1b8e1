"""Rules 5-9: trains against each other and against the closures."""

from collections.abc import Iterator

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.verifier.calendar import Calendar
from app.timetabling.verifier.journeys import Journey
from app.timetabling.verifier.sections import section_faults
from app.timetabling.verifier.stations import station_faults


def traffic_faults(problem: Problem, journeys: list[Journey]) -> Iterator[Fault]:
    calendar = Calendar(problem.period, (min(journey.times) for journey in journeys))
    yield from section_faults(problem, journeys, calendar)
    yield from station_faults(problem.network, journeys, calendar)
