"""Check a result against its problem. Shares no code with the engines or with the code that makes charges."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from app.timetabling import limits
from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.verifier.accounts import Accountant, charge_faults, rejection_faults
from app.timetabling.verifier.directions import direction_faults
from app.timetabling.verifier.journeys import Journey, fixed_journey, granted_journey, shape_faults, timing_faults
from app.timetabling.verifier.links import link_faults
from app.timetabling.verifier.refutation import refuted_bound
from app.timetabling.verifier.scarcity import scarcity_faults
from app.timetabling.verifier.totals import total_faults
from app.timetabling.verifier.traffic import traffic_faults

_EARLIER_READERS = ("1.0.0", "1.1.0")


def verify(problem: Problem, result: Result) -> list[Fault]:
    """What is wrong with `result`: nothing, when its timetable, charges and totals are all valid."""
    return list(islice(_faults(as_solved(problem, result), result), limits.MAX_FAULTS))


def as_solved(problem: Problem, result: Result) -> Problem:
    """`problem`, unless `result` is of a release that read it otherwise, and is valid only as that one read it."""
    earlier = problem.earlier_reading if result.version in _EARLIER_READERS else None
    return earlier if earlier and any(_faults(problem, result)) and not any(_faults(earlier, result)) else problem


def _faults(problem: Problem, result: Result) -> Iterator[Fault]:
    if faults := list(_listing_faults(problem, result)):
        yield from faults
        return
    answers = {answer.key: answer for answer in result.trains}
    granted: list[Journey] = []
    for train in problem.trains:
        answer, days = answers[train.key], problem.day_mask(train)
        stated = answer.days.mask(problem.period) if answer.days and problem.period else days
        if stated != days or answer.day_count not in (None, days.bit_count()) or (answer.days and not problem.period):
            yield Fault("are not those of the problem", operator=train.operator, train=train.id, field="days")
        if not answer.scheduled:
            yield from rejection_faults(answer)
        elif misshapen := shape_faults(train, answer, problem.network):
            faults += misshapen
        else:
            granted.append(granted_journey(train, answer, days))
    yield from faults
    fixed = [fixed_journey(path, problem.day_mask(path)) for path in problem.fixed_paths]
    broken = chain(*(timing_faults(journey, problem) for journey in granted))
    broken = chain(broken, traffic_faults(problem, granted + fixed))
    if faults:  # links and totals would only echo a path that could not be read
        yield from broken
        return
    accountant = Accountant(problem)
    accounts = list(map(accountant.account, granted))
    valid = True
    for fault in chain(
        broken,
        link_faults(problem, granted),
        direction_faults(problem, answers, granted),
        *(charge_faults(account, answers[account.journey.key], problem.mechanism.pricing) for account in accounts),
        scarcity_faults(problem, result, answers, accounts),
        total_faults(problem, result, accounts),
    ):
        valid = False
        yield fault
    if valid and result.bound is not None:
        yield from refuted_bound(problem, result.bound, accountant, accounts, fixed)


def _listing_faults(problem: Problem, result: Result) -> Iterator[Fault]:
    listed = Counter(answer.key for answer in result.trains)
    for train in problem.trains:
        if (count := listed.pop(train.key, 0)) != 1:
            message = f"is listed {count} times in the result" if count else "is missing from the result"
            yield Fault(message, operator=train.operator, train=train.id)
    for operator, name in listed:
        yield Fault("is in the result, but was not requested", operator=operator, train=name)
