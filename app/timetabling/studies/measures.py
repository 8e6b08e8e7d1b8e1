"""What a result means for operators, the manager and passengers."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from app.timetabling.mechanisms.values import route_lengths
from app.timetabling.model.fields import json_number
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result, TrainResult
from app.timetabling.model.trains import Train
from app.timetabling.studies.study import Output

NO_SERVICE = "(no service)"


class _Outcome(NamedTuple):
    train: Train
    answer: TrainResult
    km: Decimal | None


def measure(problem: Problem, result: Result, infrastructure_cost: Decimal | None = None) -> Output:
    """Totals, and the same figures by operator and by service. One that needs missing km or passengers is None."""
    outcomes = list(map(_Outcome, problem.trains, result.trains, route_lengths(problem, problem.trains)))
    operators = _grouped(outcomes, lambda train: train.operator)
    revenue, cost = result.revenue or Decimal(0), infrastructure_cost
    return {
        **_figures(outcomes),
        "infrastructure_cost": None if cost is None else json_number(cost),
        "balance": None if cost is None else json_number(revenue - cost),
        "cost_recovery": round(float(revenue / cost), 4) if cost else None,
        "fairness": jain_index([row["trains"] / row["trains_requested"] for row in operators]),
        "optimal": result.optimal,
        "gap": result.gap,
        "approximate_charges": any(answer.charge_is_approximate for answer in result.trains),
        "operators": operators,
        "services": _grouped(outcomes, lambda train: train.service or NO_SERVICE),
    }


def jain_index(shares: Sequence[float]) -> float | None:
    """1 when all shares are equal, down to 1/n when one has everything. None when nobody has anything."""
    squares = sum(share * share for share in shares)
    return round(sum(shares) ** 2 / (len(shares) * squares), 4) if squares else None


def _grouped(outcomes: list[_Outcome], name_of: Callable[[Train], str]) -> list[Output]:
    groups = defaultdict(list)
    for outcome in outcomes:
        groups[name_of(outcome.train)].append(outcome)
    return [{"name": name, **_figures(groups[name])} for name in sorted(groups)]


def _figures(outcomes: list[_Outcome]) -> Output:
    run = [outcome for outcome in outcomes if outcome.answer.scheduled]
    # A set of alternatives is one request.
    wanted = len({(train.operator, train.one_of, None if train.one_of else train.id) for train, _, _ in outcomes})
    has_km = all(km is not None for _, _, km in outcomes)
    has_passengers = has_km and any(train.passengers is not None for train, _, _ in outcomes)
    passenger_km = sum((train.passengers or 0) * float(km or 0) for train, _, km in run)
    moved = sum(abs(answer.shift_minutes or 0) + (answer.extra_minutes or 0) for _, answer, _ in run)
    gaps = _longest_gaps(outcomes)
    return {
        "trains_requested": wanted,
        "trains": len(run),
        "share_granted": round(len(run) / wanted, 4) if wanted else None,
        "train_km": _tidy(sum(km or 0 for _, _, km in run)) if has_km else None,
        "passenger_km": _tidy(passenger_km) if has_passengers else None,
        "total_value": _tidy(sum(answer.value or 0 for _, answer, _ in run)),
        "revenue": _tidy(sum(answer.charge for _, answer, _ in run)),
        "minutes_moved": _tidy(moved),
        "longest_gap_minutes": _tidy(max((granted for _, granted in gaps), default=0) / 60),
        "longest_gap_requested_minutes": _tidy(max((asked for asked, _ in gaps), default=0) / 60),
        "gap_added_minutes": _tidy(max([0, *(granted - asked for asked, granted in gaps)]) / 60),
    }


def _longest_gaps(outcomes: list[_Outcome]) -> list[tuple[int, int]]:
    """For each service, stop and direction: the longest wait for a departure, as requested and as granted.

    Waits count from the first requested departure to the last, so that dropping either end shows.
    """
    times: dict[object, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for train, answer, _ in outcomes:
        for index, (here, there) in enumerate(pairwise(train.calls)):
            if here.stop:
                asked, granted = times[train.service, here.station, there.station]
                asked.append(here.departure or 0)
                if answer.calls:
                    granted.append(answer.calls[index].departure or 0)
    return [(_longest_wait(asked, asked), _longest_wait(granted, asked)) for asked, granted in times.values()]


def _longest_wait(departures: list[int], asked: list[int]) -> int:
    first, last = min(asked), max(asked)
    times = [first, *sorted(time for time in departures if first < time < last), last]
    return max(later - earlier for earlier, later in pairwise(times))


def _tidy(amount: Decimal | float) -> int | float:
    return json_number(round(Decimal(amount), 2))
