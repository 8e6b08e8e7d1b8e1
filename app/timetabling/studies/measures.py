"""What a result means for operators, the manager and passengers."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import reduce
from itertools import pairwise
from operator import or_
from typing import NamedTuple

from app.timetabling.mechanisms.values import route_lengths
from app.timetabling.model.days import undivided
from app.timetabling.model.fields import json_number
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result, TrainResult
from app.timetabling.model.trains import Train
from app.timetabling.rules.choices import Choices
from app.timetabling.studies.study import Output

NO_SERVICE = "(no service)"


class _Outcome(NamedTuple):
    train: Train
    answer: TrainResult
    km: Decimal | None
    days: int  # a mask


def measure(problem: Problem, result: Result, infrastructure_cost: Decimal | None = None) -> Output:
    """Totals, and the same figures by operator and by service. One that needs missing km or passengers is None.

    In a period a train counts once for each of its days.
    """
    lengths, days = route_lengths(problem, problem.trains), map(problem.day_mask, problem.trains)
    outcomes = list(map(_Outcome, problem.trains, result.trains, lengths, days))
    ranges = result.charge_ranges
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
        "revenue_range": ranges and [_tidy(sum(one.low for one in ranges)), _tidy(sum(one.high for one in ranges))],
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
    run = [(train, answer, km or 0, days.bit_count()) for train, answer, km, days in outcomes if answer.scheduled]
    requests: dict[int, int] = defaultdict(int)  # a set of alternatives is one
    alternatives = Choices([outcome.train for outcome in outcomes]).alternatives
    for index, (*_, days) in enumerate(outcomes):
        request = alternatives.get(index, [index])[0]
        requests[request] = max(requests[request], days.bit_count())
    wanted, granted = sum(requests.values()), sum(count for *_, count in run)
    has_km = all(outcome.km is not None for outcome in outcomes)
    has_passengers = has_km and any(outcome.train.passengers is not None for outcome in outcomes)
    passenger_km = sum((train.passengers or 0) * float(km) * count for train, _, km, count in run)
    moved = sum((abs(answer.shift_minutes or 0) + (answer.extra_minutes or 0)) * count for _, answer, _, count in run)
    gaps = set(_longest_gaps(outcomes))
    return {
        "trains_requested": wanted,
        "trains": granted,
        "share_granted": round(granted / wanted, 4) if wanted else None,
        "train_km": _tidy(sum(km * count for _, _, km, count in run)) if has_km else None,
        "passenger_km": _tidy(passenger_km) if has_passengers else None,
        "total_value": _tidy(sum(answer.value or 0 for _, answer, _, _ in run)),
        "revenue": _tidy(sum(answer.charge for _, answer, _, _ in run)),
        "minutes_moved": _tidy(moved),
        "longest_gap_minutes": _tidy(max((given for _, given in gaps), default=0) / 60),
        "longest_gap_requested_minutes": _tidy(max((asked for asked, _ in gaps), default=0) / 60),
        "gap_added_minutes": _tidy(max([0, *(given - asked for asked, given in gaps)]) / 60),
    }


def _longest_gaps(outcomes: list[_Outcome]) -> Iterator[tuple[int, int]]:
    """For each service, stop, direction and day: the longest wait for a departure, as requested and as granted.

    Waits count from the first requested departure to the last, so that dropping either end shows.
    """
    departures: dict[object, list[tuple[int, int, int | None]]] = defaultdict(list)
    for train, answer, _, days in outcomes:
        for index, (here, there) in enumerate(pairwise(train.calls)):
            if here.stop:
                given = answer.calls[index].departure if answer.calls else None
                departures[train.service, here.station, there.station].append((days, here.departure or 0, given))
    for found in departures.values():
        masks = {days for days, _, _ in found}
        for alike in undivided(reduce(or_, masks), masks):
            asked = [time for days, time, _ in found if days & alike]
            granted = [time for days, _, time in found if days & alike and time is not None]
            yield _longest_wait(asked, asked), _longest_wait(granted, asked)


def _longest_wait(departures: list[int], asked: list[int]) -> int:
    first, last = min(asked), max(asked)
    times = [first, *sorted(time for time in departures if first < time < last), last]
    return max(later - earlier for earlier, later in pairwise(times))


def _tidy(amount: Decimal | float) -> int | float:
    return json_number(round(Decimal(amount), 2))
