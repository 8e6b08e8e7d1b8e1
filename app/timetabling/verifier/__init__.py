"""Check a result against its problem. Shares no code with the engines or with the code that makes charges."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from app.timetabling import limits
from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.verifier.accounts import account_faults
from app.timetabling.verifier.journeys import Journey, fixed_journey, granted_journey, shape_faults, timing_faults
from app.timetabling.verifier.links import link_faults
from app.timetabling.verifier.sections import section_faults
from app.timetabling.verifier.stations import station_faults


def verify(problem: Problem, result: Result) -> list[Fault]:
    """What is wrong with `result`: nothing, when its timetable, charges and totals are all valid."""
    return list(islice(_faults(problem, result), limits.MAX_FAULTS))


def _faults(problem: Problem, result: Result) -> Iterator[Fault]:
    if faults := list(_listing_faults(problem, result)):
        yield from faults
        return
    answers = {answer.key: answer for answer in result.trains}
    granted: list[Journey] = []
    for train in problem.trains:
        if answers[train.key].scheduled:
            if misshapen := shape_faults(train, answers[train.key], problem.network):
                faults += misshapen
            else:
                granted.append(granted_journey(train, answers[train.key]))
    yield from faults
    for journey in granted:
        yield from timing_faults(journey, problem.step_seconds)
    journeys = granted + [fixed_journey(path) for path in problem.fixed_paths]
    yield from section_faults(problem, journeys)
    yield from station_faults(problem.network, journeys)
    if not faults:  # links and totals would only echo a path that could not be read
        yield from link_faults(problem.trains, granted)
        yield from account_faults(problem, result, granted)


def _listing_faults(problem: Problem, result: Result) -> Iterator[Fault]:
    listed = Counter(answer.key for answer in result.trains)
    for train in problem.trains:
        if (count := listed.pop(train.key, 0)) != 1:
            message = f"is listed {count} times in the result" if count else "is missing from the result"
            yield Fault(message, operator=train.operator, train=train.id)
    for operator, name in listed:
        yield Fault("is in the result, but was not requested", operator=operator, train=name)
