"""What a path is worth to its train, and the tariff that it must cover."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from app.timetabling.engines.contract import Path
from app.timetabling.model.fields import to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train

_RATE_SCALE = 10_000  # a rate has four decimals
_PER_CENT = _RATE_SCALE * 60 // 100  # scaled rate times seconds, in one cent


def penalty_cents(train: Train, shift_seconds: int, extra_seconds: int) -> int:
    """The fee less the value. A half cent rounds the value up, and so the penalty down."""
    exact = train.shift_penalty_per_minute * abs(shift_seconds) + train.extra_penalty_per_minute * extra_seconds
    return (int(exact * _RATE_SCALE) + _PER_CENT // 2 - 1) // _PER_CENT


def path_penalty(train: Train, path: Path) -> int:
    return penalty_cents(train, path.deviations[0], path.deviations[-1] - path.deviations[0])


def route_lengths(problem: Problem, trains: Sequence[Train]) -> list[Decimal | None]:
    """Each train's km, measuring a route once however many trains take it."""
    sections = {ends: problem.network.length_km(*ends) for ends in problem.network.section_between}
    routes = [tuple(train.route) for train in trains]
    km = {}
    for route in set(routes):
        lengths = [sections[ends] for ends in pairwise(route)]
        km[route] = None if any(length is None for length in lengths) else sum(filter(None, lengths), Decimal(0))
    return [km[route] for route in routes]


def tariffs_cents(problem: Problem, trains: Sequence[Train]) -> list[int]:
    rates = [problem.mechanism.tariff.of_service(train.service) for train in trains]
    if not any(rate.per_km for rate in rates):
        return [to_cents(rate.per_train) for rate in rates]
    lengths = route_lengths(problem, trains)
    return [to_cents(rate.per_train + rate.per_km * (km or 0)) for rate, km in zip(rates, lengths, strict=True)]
