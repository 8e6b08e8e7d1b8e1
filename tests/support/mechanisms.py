"""Each mechanism straight from its definition, in fractions."""

import random
from fractions import Fraction
from math import floor

from app.timetabling import solve
from tests.support.random_problems import random_problem

TARIFF = {"per_train": 7, "per_km": 0.333, "services": {"freight": {"per_train": 30}}}
WEIGHTS = {"freight": 0.4, "intercity": 2.5}
MECHANISMS = {
    "reserve": {"tariff": TARIFF},
    "vcg": {"pricing": "vcg"},
    "vcg with a reserve": {"pricing": "vcg", "tariff": TARIFF},
    "tariff": {"pricing": "tariff", "tariff": TARIFF},
    "trains": {"objective": "trains", "pricing": "tariff", "tariff": TARIFF},
    "priority": {"objective": "priority", "priority": {"services": WEIGHTS}},
    "train-km": {"objective": "priority", "priority": {"basis": "train_km", "services": WEIGHTS}},
    "passenger-km": {"objective": "priority", "pricing": "tariff", "priority": {"basis": "passenger_km"}},
}


def drawn(seed, mechanism, shape=None, **overrides):
    """`shape` goes to `random_problem`, and `overrides` to every train."""
    document, chance = random_problem(seed, flexibility=1, **(shape or {})), random.Random(seed)
    for section in document["network"]["sections"]:
        section["length_km"] = chance.randint(10, 300) / 10
    trains = [{**one, "passengers": chance.randint(0, 400), **overrides} for one in document["trains"]]
    return {**document, "trains": trains, "mechanism": mechanism}


def to_the_cent(amount):
    return Fraction(floor(amount * 100 + Fraction(1, 2)), 100)


def value_of(train, path):
    shift, extra = abs(path.deviations[0]), path.deviations[-1] - path.deviations[0]
    penalty = Fraction(train.shift_penalty_per_minute) * shift + Fraction(train.extra_penalty_per_minute) * extra
    return to_the_cent(Fraction(train.fee) - penalty / 60)


def tariff_of(problem, train):
    rates = problem.mechanism.tariff.of_service(train.service)
    return to_the_cent(Fraction(rates.per_train + rates.per_km * problem.route_km(train)))


def merit(problem, train, value):
    mechanism, km = problem.mechanism, Fraction(problem.route_km(train))
    if mechanism.objective == "trains":
        return 1
    if mechanism.objective == "revenue":
        tariff = tariff_of(problem, train)
        return {"pay_as_bid": value, "tariff": tariff, "vcg": value - tariff}[mechanism.pricing]
    size = {"train": 1, "train_km": km, "passenger_km": km * int(train.passengers)}[mechanism.priority.basis]
    return Fraction(mechanism.priority.services.get(train.service, 1)) * size


def score(problem, timetable):
    """The objective and then the total value, or None if a path is worth less than its tariff."""
    run = [(train, value_of(train, path)) for train, path in zip(problem.trains, timetable, strict=True) if path]
    if any(value < tariff_of(problem, train) for train, value in run):
        return None
    rows = [(problem.day_count(train), merit(problem, train, value), value) for train, value in run]
    return sum(days * own for days, own, _ in rows), sum(days * value for days, _, value in rows)


def solve_until(problem, options, objective, **more):
    """A heuristic cannot tell that it has arrived, so it is stopped when it does."""
    seen = [-1]
    return solve(
        problem, options, lambda step: seen.append(step.objective or 0), lambda: max(seen) > objective - 1e-6, **more
    )
