"""What a path is worth to its train, and the tariff that it must cover."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from app.timetabling.model.fields import to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train
from app.timetabling.rules.paths import Path


def path_penalty(train: Train, path: Path) -> int:
    return train.penalty_cents(path.deviations[0], path.extra)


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
