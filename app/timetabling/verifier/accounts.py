"""Values, charges and totals, worked out afresh in decimal arithmetic."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import ROUND_FLOOR, Decimal
from itertools import pairwise
from math import isclose
from typing import NamedTuple

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result, TrainResult
from app.timetabling.model.trains import Train
from app.timetabling.verifier.journeys import Journey

CENT = Decimal("0.01")
GAP_TOLERANCE = 1e-4  # other programs round it
MINUTES_TOLERANCE = 0.006


class Account(NamedTuple):
    answer: TrainResult
    value: Decimal
    tariff: Decimal
    priority: Decimal


def account_faults(problem: Problem, result: Result, granted: list[Journey]) -> Iterator[Fault]:
    answers = {answer.key: answer for answer in result.trains}
    lengths = {ends: problem.network.length_km(*ends) or Decimal(0) for ends in problem.network.section_between}
    accounts = []
    for journey in granted:
        train = journey.train
        assert isinstance(train, Train)
        needs_km = problem.mechanism.needs_km(train.service)
        km = sum(lengths[ends] for ends in pairwise(journey.route)) if needs_km else 0
        shift, extra = journey.deviations[0], journey.deviations[-1] - journey.deviations[0]
        penalty = (train.shift_penalty_per_minute * abs(shift) + train.extra_penalty_per_minute * extra) / 60
        rates = problem.mechanism.tariff.of_service(train.service)
        tariff = _rounded(rates.per_train + rates.per_km * km)
        account = Account(answers[train.key], _rounded(train.fee - penalty), tariff, _priority(problem, train, km))
        accounts.append(account)
        for field, message in _train_faults(account, problem.mechanism.pricing, shift, extra):
            yield Fault(message, operator=train.operator, train=train.id, field=field)
    for answer in result.trains:
        if not answer.scheduled and answer.charge:
            yield Fault("a rejected train pays nothing", operator=answer.operator, train=answer.id, field="charge")
    if problem.mechanism.pricing == "vcg":
        yield from _sharing_faults(accounts)
    yield from _total_faults(problem, result, accounts)


def _rounded(amount: Decimal) -> Decimal:
    return (amount + CENT / 2).quantize(CENT, ROUND_FLOOR)


def _priority(problem: Problem, train: Train, km: Decimal | int) -> Decimal:
    priority = problem.mechanism.priority
    size = {"train": 1, "train_km": km, "passenger_km": km * Decimal(repr(train.passengers or 0))}
    return priority.services.get(train.service or "", Decimal(1)) * size[priority.basis]


def _train_faults(account: Account, pricing: str, shift: int, extra: int) -> Iterator[tuple[str, str]]:
    answer, value, tariff, _ = account
    least = value if pricing == "pay_as_bid" else tariff
    most = tariff if pricing == "tariff" else value
    if value < tariff:
        yield "value", f"the path is worth {value}, less than {f'its tariff of {tariff}' if tariff else 'nothing'}"
    elif not least <= answer.charge <= most:
        due = least if least == most else f"from {least} to {most}"
        yield "charge", f"is {answer.charge}; under {pricing} it must be {due}"
    if answer.value is not None and answer.value != value:
        yield "value", f"is given as {answer.value}, but the path is worth {value}"
    for field, stated, moved in (
        ("shift_minutes", answer.shift_minutes, shift),
        ("extra_minutes", answer.extra_minutes, extra),
    ):
        if stated is not None and abs(stated - moved / 60) > MINUTES_TOLERANCE:
            yield field, f"is given as {stated:g}, but the calls make it {moved / 60:g}"
    if items := answer.charge_items:
        total = items.fee + items.shift_discount + items.extra_discount + items.tariff + items.scarcity_charge
        if total != answer.charge:
            yield "charge_items", f"add up to {total}, not to the charge of {answer.charge}"


def _sharing_faults(accounts: list[Account]) -> Iterator[Fault]:
    """Only solving again tells what an operator owes under VCG, but its split among the trains can be checked."""
    owed: dict[str, Decimal] = defaultdict(Decimal)
    surplus: dict[str, Decimal] = defaultdict(Decimal)
    for answer, value, tariff, _ in accounts:
        owed[answer.operator] += answer.charge - tariff
        surplus[answer.operator] += value - tariff
    for answer, value, tariff, _ in accounts:
        if surplus[answer.operator] > 0:
            share = owed[answer.operator] * (value - tariff) / surplus[answer.operator]
            if abs(answer.charge - tariff - share) >= CENT:
                message = f"is {answer.charge}; in proportion to its surplus it would be {_rounded(tariff + share)}"
                yield Fault(message, operator=answer.operator, train=answer.id, field="charge")


def _total_faults(problem: Problem, result: Result, accounts: list[Account]) -> Iterator[Fault]:
    value, tariff = sum(account.value for account in accounts), sum(account.tariff for account in accounts)
    revenue = sum(account.answer.charge for account in accounts)
    for field, stated, total in (("total_value", result.total_value, value), ("revenue", result.revenue, revenue)):
        if stated is not None and stated != total:
            yield Fault(f"is given as {stated}, but the trains add up to {total}", field=field)
    objectives = {
        "revenue": {"pay_as_bid": value, "tariff": tariff, "vcg": value - tariff}[problem.mechanism.pricing],
        "trains": len(accounts),
        "priority": sum(account.priority for account in accounts),
    }
    objective = float(objectives[problem.mechanism.objective])
    if result.objective is not None and not _same(result.objective, objective):
        yield Fault(f"is given as {result.objective}, but the timetable reaches {objective}", field="objective")
    if (bound := result.bound) is None:
        return
    if bound < objective and not _same(bound, objective):
        yield Fault(f"is {bound}, below the objective of {objective}", field="bound")
        return
    gap = (bound - objective) / bound if bound else 0
    if result.gap is not None and abs(result.gap - gap) > GAP_TOLERANCE:
        yield Fault(f"is given as {result.gap:g}, but the bound and the objective make it {gap:g}", field="gap")
    if result.optimal and not _same(bound, objective):
        yield Fault(f"is claimed, but the bound of {bound} is above the objective of {objective}", field="optimal")


def _same(one: float, other: float) -> bool:
    return isclose(one, other, rel_tol=1e-9, abs_tol=1e-6)
