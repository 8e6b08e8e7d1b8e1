"""A bound is false if a valid timetable beats it. Without solving, one kind can be tried: add a rejected train."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.verifier.accounts import Account, Accountant
from app.timetabling.verifier.journeys import Journey, requested_journey, timing_faults
from app.timetabling.verifier.links import link_faults
from app.timetabling.verifier.totals import same_objective
from app.timetabling.verifier.traffic import traffic_faults

MOST_RUNS_CHECKED = 10_000  # over all the tries, each of which checks the whole timetable again
MOST_TRIES = 50


def refuted_bound(
    problem: Problem, bound: float, accountant: Accountant, accounts: list[Account], fixed: list[Journey]
) -> Iterator[Fault]:
    """For a valid timetable: try its most valuable rejected trains and packages, each as requested."""
    granted = [account.journey for account in accounts]
    runs = sum(len(journey.tracks) for journey in granted + fixed) + len(problem.closures) + len(problem.trains) // 10
    if not (tries := min(MOST_TRIES, MOST_RUNS_CHECKED // max(1, runs) or not granted)):
        return
    running = {journey.key for journey in granted}
    rejected, directed = defaultdict(list), problem.direction_for
    for train in problem.trains:
        if train.key not in running:
            account = accountant.account(requested_journey(train, problem.day_mask(train)))
            rejected[train.operator, train.package, None if train.package else train.id].append(account)
    objective = sum(account.merit for account in accounts)
    payable = (unit for unit in rejected.values() if all(account.value >= account.tariff for account in unit))
    allowed = (unit for unit in payable if not any(account.journey.key in directed for account in unit))
    for unit in sorted(allowed, key=lambda unit: -sum(account.merit for account in unit))[:tries]:
        reached = float(objective + sum(account.merit for account in unit))
        if reached < bound or same_objective(problem, reached, bound):
            return
        more = granted + [account.journey for account in unit]
        mistimed = (fault for account in unit for fault in timing_faults(account.journey, problem))
        if not any(chain(mistimed, traffic_faults(problem, more + fixed), link_faults(problem, more))):
            message = f"is {bound}, but {unit[0].journey.name} could run as requested, which reaches {reached}"
            yield Fault(message, field="bound")
            return
