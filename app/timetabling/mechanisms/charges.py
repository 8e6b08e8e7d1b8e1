"""Each scheduled train's charge, item by item, for all its days."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from app.timetabling.mechanisms.values import path_penalty
from app.timetabling.model.fields import to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.rules.paths import Timetable

NOBODY = ""  # no operator has this name


class Charge(NamedTuple):
    """Items in cents that add up to the charge. One that the pricing does not bill is 0."""

    fee: int = 0
    shift_discount: int = 0
    extra_discount: int = 0
    tariff: int = 0
    scarcity_charge: int = 0


def bidders(problem: Problem) -> list[str]:
    """Under VCG, who answers for each train: its operator, unless the planner has decided that it runs."""
    imposed = problem.must_run
    return [NOBODY if index in imposed else train.operator for index, train in enumerate(problem.trains)]


def surpluses(problem: Problem, tariffs: list[int], timetable: Timetable) -> dict[str, dict[int, int]]:
    """Value less tariff of each scheduled train, by bidder and index."""
    found: dict[str, dict[int, int]] = defaultdict(dict)
    for index, (train, bidder, path) in enumerate(zip(problem.trains, bidders(problem), timetable, strict=True)):
        if path is not None:
            each_day = to_cents(train.fee) - path_penalty(train, path) - tariffs[index]
            found[bidder][index] = each_day * problem.day_count(train)
    return found


def charges(problem: Problem, tariffs: list[int], timetable: Timetable, owed: Mapping[str, int]) -> dict[int, Charge]:
    """The charges by train index. `owed` is each operator's scarcity charge, under VCG."""
    found = {}
    if problem.mechanism.pricing == "pay_as_bid":
        for index, (train, path) in enumerate(zip(problem.trains, timetable, strict=True)):
            if path is not None:
                for_shift = train.penalty_cents(path.deviations[0], 0)
                each_day = to_cents(train.fee), -for_shift, for_shift - path_penalty(train, path)
                days = problem.day_count(train)
                found[index] = Charge(*(cents * days for cents in each_day))
        return found
    for operator, own in surpluses(problem, tariffs, timetable).items():
        indices = sorted(own, key=lambda index: problem.trains[index].id)  # the order of a bid decides no cent
        shares = apportion(owed.get(operator, 0), [own[index] for index in indices])
        for index, share in zip(indices, shares, strict=True):
            found[index] = Charge(
                tariff=tariffs[index] * problem.day_count(problem.trains[index]), scarcity_charge=share
            )
    return found


def apportion(cents: int, weights: list[int]) -> list[int]:
    """Shares in proportion to the weights; leftover cents go to the largest remainders, then to the first."""
    total = sum(weights)
    if not total:
        return [0] * len(weights)
    shares = [cents * weight // total for weight in weights]
    by_remainder = sorted(range(len(weights)), key=lambda index: -(cents * weights[index] % total))
    for index in by_remainder[: cents - sum(shares)]:
        shares[index] += 1
    return shares
