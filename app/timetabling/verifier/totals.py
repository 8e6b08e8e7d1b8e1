"""What a result says of itself as a whole: its totals, its bound and how it was made."""

from collections.abc import Iterator
from math import isclose

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.verifier.accounts import Account, Accountant
from app.timetabling.verifier.journeys import requested_journey

GAP_TOLERANCE = 1e-4  # other programs round it
HALF_A_CENT = 0.005
PRIORITY_ROUNDING = 5e-15  # for a train on one day: half of the 15th digit of all the priorities together


def same_objective(problem: Problem, one: float, other: float) -> bool:
    """Equal but for the rounding of floats and priorities, which is never allowed to hide a cent."""
    close = isclose(one, other, rel_tol=1e-9, abs_tol=1e-6)
    if problem.mechanism.objective == "priority":
        return close or abs(one - other) <= _priority_rounding(problem)
    return close and abs(one - other) < HALF_A_CENT


def _priority_rounding(problem: Problem) -> float:
    accountant = Accountant(problem)
    asked = sum(accountant.account(requested_journey(one, problem.day_mask(one))).merit for one in problem.trains)
    return PRIORITY_ROUNDING * float(asked) * sum(map(problem.day_count, problem.trains))


def total_faults(problem: Problem, result: Result, accounts: list[Account]) -> Iterator[Fault]:
    value, revenue = sum(account.value for account in accounts), sum(answer.charge for answer in result.trains)
    for field, stated, total in (("total_value", result.total_value, value), ("revenue", result.revenue, revenue)):
        if stated is not None and stated != total:
            yield Fault(f"is given as {stated}, but the trains add up to {total}", field=field)
    if result.currency != problem.currency and (result.currency or result.work):
        message = f"is {result.currency or 'missing'}, but the problem's is {problem.currency or 'not given'}"
        yield Fault(message, field="currency")
    objective = float(sum(account.merit for account in accounts))
    if result.objective is not None:
        if same_objective(problem, result.objective, objective):
            objective = result.objective  # rounded as the bound is
        else:
            yield Fault(f"is given as {result.objective}, but the timetable reaches {objective}", field="objective")
    yield from _bound_faults(problem, result, objective)
    yield from _record_faults(result)


def _bound_faults(problem: Problem, result: Result, objective: float) -> Iterator[Fault]:
    if (bound := result.bound) is None:
        if result.optimal:
            yield Fault("is claimed, but no bound is given", field="optimal")
        return
    reached = same_objective(problem, bound, objective)
    if bound < objective and not reached:
        yield Fault(f"is {bound}, below the objective of {objective}", field="bound")
        return
    gap = (bound - objective) / bound if bound else 0
    if result.gap is not None and abs(result.gap - gap) > GAP_TOLERANCE:
        yield Fault(f"is given as {result.gap:g}, but the bound and the objective make it {gap:g}", field="gap")
    if result.optimal and not reached:
        yield Fault(f"is claimed, but the bound of {bound} is above the objective of {objective}", field="optimal")


def _record_faults(result: Result) -> Iterator[Fault]:
    """`work` repeats how the result was made, and its bound. That of version 1.0.0 does not."""
    work = result.work or {}
    if isinstance(claims := work.get("claims"), dict):
        for field in ("version", "engine", "seed", "bound"):
            if claims.get(field) != getattr(result, field):
                yield Fault("is not that of the recorded work", field=field)
    if "skipped" in work and work["skipped"] != (result.skipped_solves or []):
        yield Fault("are not those of the recorded work", field="skipped_solves")
