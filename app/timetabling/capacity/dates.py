"""One date of a period, and which of its dates differ."""

from collections.abc import Iterator
from datetime import date
from functools import partial
from typing import NamedTuple, TypeVar

from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.days import Period, days_in, undivided
from app.timetabling.model.fields import DAY
from app.timetabling.model.network import Closure
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.model.trains import Call, FixedPath, GrantedCall, Train, TrainKey

AnyCall = TypeVar("AnyCall", Call, GrantedCall)


class DayView(NamedTuple):
    """A problem with no period, to draw or list. Its times may be negative, and its money is the period's.

    `origins` gives the id and the date of each train that is still out from an earlier day, by its key here.
    """

    problem: Problem
    result: Result | None
    origins: dict[TrainKey, tuple[str, date]]


def day_number(period: Period, day: date) -> int:
    if not period.start <= day <= period.end:
        raise InvalidInput(Fault(f"{day} is not in the period, {period.start} to {period.end}", field="date"))
    return (day - period.start).days


def on_date(problem: Problem, result: Result | None, day: date, earlier: bool = True) -> DayView:
    """The trains of one date, with the closures and fixed paths that they could meet.

    With `earlier`, also the trains of days before that are still out, named as in `R1 (2027-03-13)`.
    """
    if (period := problem.period) is None:
        return DayView(problem, result, {})
    number = day_number(period, day)
    outcomes = {outcome.key: outcome for outcome in result.trains} if result else {}
    trains, answers, origins, horizon = [], [], {}, DAY
    for train in problem.trains:
        outcome = outcomes.get(train.key)
        granted = outcome.calls if outcome and outcome.scheduled else None
        ends = (granted or train.calls)[-1].arrival or 0
        for later in _days_from(number, problem.day_mask(train), -(ends // DAY) if earlier else 0, 0):
            name, calls = _dated(train.id, period, number, later), _moved(train.calls, later)
            dated = train.model_copy(update={"id": name, "days": None, "calls": calls})
            trains.append(
                dated.relinked(partial(_dated, period=period, number=number, later=later)) if later else dated
            )
            if outcome:
                answers.append(outcome.model_copy(update={"id": name, "calls": granted and _moved(granted, later)}))
            if later:
                origins[train.operator, name] = train.id, period.date_of(number + later)
            horizon = max(horizon, ends + later * DAY)
    parts = {
        "period": None,
        "trains": trains,
        "closures": list(_closures(problem, number, horizon)),
        "fixed_paths": list(_fixed_paths(problem, period, number, horizon)),
    }
    return DayView(problem.model_copy(update=parts), result and result.model_copy(update={"trains": answers}), origins)


def alike_dates(problem: Problem, result: Result | None = None, viewer: str | None = None) -> list[list[date]]:
    """The dates in groups with the same trains, closures and fixed paths: the largest first, then the earliest.

    For `viewer`, an operator, the other operators' trains count only where they are granted.
    """
    if (period := problem.period) is None:
        return []
    granted = {outcome.key for outcome in result.trains if outcome.scheduled} if result else set()
    trains = [train for train in problem.trains if viewer in (None, train.operator) or train.key in granted]
    items: list[Train | Closure | FixedPath] = [*trains, *problem.closures, *problem.fixed_paths]
    return [period.dates_of(days) for days in undivided(period.every_day, set(map(problem.day_mask, items)))]


def _closures(problem: Problem, number: int, horizon: int) -> Iterator[Closure]:
    for closure in problem.closures:
        first, last = -((closure.end - 1) // DAY), (horizon - 1 - closure.start) // DAY
        for later in _days_from(number, problem.day_mask(closure), first, last):
            hours = {"start": max(0, closure.start + later * DAY), "end": closure.end + later * DAY}
            yield closure.model_copy(update={**hours, "days": None})


def _fixed_paths(problem: Problem, period: Period, number: int, horizon: int) -> Iterator[FixedPath]:
    for path in problem.fixed_paths:
        starts, ends = path.calls[0].departure or 0, path.calls[-1].arrival or 0
        for later in _days_from(number, problem.day_mask(path), -(ends // DAY), (horizon - 1 - starts) // DAY):
            name = _dated(path.id, period, number, later)
            stays_from = None if path.stays_from is None else path.stays_from + later * DAY
            changes = {"id": name, "days": None, "stays_from": stays_from, "calls": _moved(path.calls, later)}
            yield path.model_copy(update=changes)


def _days_from(number: int, days: int, first: int, last: int) -> Iterator[int]:
    """Those of `days` that lie from `first` to `last` days after day `number`, counted from it."""
    start = max(0, number + first)
    within = days >> start & (1 << max(0, number + last - start + 1)) - 1
    return (start + day - number for day in days_in(within))


def _dated(name: str, period: Period, number: int, later: int) -> str:
    return f"{name} ({period.date_of(number + later)})" if later else name


def _moved(calls: list[AnyCall], days: int) -> list[AnyCall]:
    return [call.later(days * DAY) for call in calls] if days else calls
