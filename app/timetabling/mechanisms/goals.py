"""Turn a mechanism into the prizes and penalty caps that engines understand."""

from dataclasses import dataclass
from decimal import Decimal
from math import gcd
from operator import mul

from app.timetabling import limits
from app.timetabling.mechanisms.values import path_penalty, route_lengths, tariffs_cents
from app.timetabling.model.fields import to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.rules.goal import Goal, Tier
from app.timetabling.rules.paths import Timetable

CENT = Decimal("0.01")
PRIZE_DIGITS = 15  # all prizes together stay exact in a float


@dataclass(frozen=True)
class Objective:
    """`unit` is what one point of the goal's first tier is worth in the mechanism's own terms.

    Prizes, caps and tariffs are for one day.
    """

    goal: Goal
    unit: Decimal
    tariffs: list[int]

    def of_score(self, score: int) -> float:
        return float(score * self.unit)


def objective_of(problem: Problem) -> Objective:
    mechanism = problem.mechanism
    fees = [to_cents(train.fee) for train in problem.trains]
    tariffs = tariffs_cents(problem, problem.trains)
    surpluses = [fee - tariff for fee, tariff in zip(fees, tariffs, strict=True)]
    values = Tier(fees, penalised=True)
    tiers: tuple[Tier, ...]
    if mechanism.pricing == "vcg":
        # At equal surplus, the greater total value is the greater total tariff.
        surplus = Tier([max(0, amount) for amount in surpluses], penalised=True)
        tiers, unit = (surplus, Tier(tariffs, penalised=False)) if any(tariffs) else (surplus,), CENT
    elif mechanism.objective == "revenue" and mechanism.pricing == "pay_as_bid":
        tiers, unit = (values,), CENT
    else:
        if mechanism.objective == "revenue":  # a tariff above every fee bars its train, whatever its size
            prizes, unit = _reduced([min(tariff, 100 * limits.MAX_MONEY) for tariff in tariffs], CENT)
        else:
            prizes, unit = _whole_numbers(_merits(problem), list(map(problem.day_count, problem.trains)))
        tiers = (Tier(prizes, penalised=False), values) if unit else (values,)
    return Objective(Goal(tiers, surpluses), unit, tariffs)


def tier_score(problem: Problem, tier: Tier, timetable: Timetable) -> int:
    """Over all days."""
    return sum(
        (prize - (path_penalty(train, path) if tier.penalised else 0)) * problem.day_count(train)
        for train, prize, path in zip(problem.trains, tier.prizes, timetable, strict=True)
        if path is not None
    )


def _merits(problem: Problem) -> list[Decimal]:
    """What each train adds to an objective that is not money."""
    mechanism, trains = problem.mechanism, problem.trains
    if mechanism.objective == "trains":
        return [Decimal(1)] * len(trains)
    merits = [mechanism.priority.services.get(train.service or "", Decimal(1)) for train in trains]
    if mechanism.priority.basis != "train":
        merits = [merit * (km or 0) for merit, km in zip(merits, route_lengths(problem, trains), strict=True)]
    if mechanism.priority.basis == "passenger_km":
        merits = [merit * Decimal(repr(train.passengers or 0)) for merit, train in zip(merits, trains, strict=True)]
    return merits


def _whole_numbers(merits: list[Decimal], days: list[int]) -> tuple[list[int], Decimal]:
    """Digits past the fifteenth of the total over all days are rounded off; they are noise from binary fractions."""
    places = PRIZE_DIGITS - 1 - sum(map(mul, merits, days), Decimal(0)).adjusted()
    return _reduced([round(merit.scaleb(places)) for merit in merits], Decimal(1).scaleb(-places))


def _reduced(amounts: list[int], unit: Decimal) -> tuple[list[int], Decimal]:
    """The smallest integers in the same proportions, and their unit: 0 if all are 0."""
    divisor = gcd(*amounts)
    return [amount // (divisor or 1) for amount in amounts], divisor * unit
