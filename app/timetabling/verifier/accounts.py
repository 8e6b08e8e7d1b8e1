"""Each train's value and charge, worked out afresh in decimal arithmetic."""

from collections.abc import Iterator
from decimal import ROUND_FLOOR, Decimal
from itertools import pairwise
from typing import NamedTuple

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import ChargeItems, TrainResult
from app.timetabling.model.trains import Train
from app.timetabling.verifier.journeys import Journey

CENT = Decimal("0.01")
MINUTES_TOLERANCE = 0.006


class Account(NamedTuple):
    """What a path comes to over all its days. `merit` is its part of the objective."""

    journey: Journey
    fee: Decimal
    value_if_only_shifted: Decimal
    value: Decimal
    tariff: Decimal
    merit: Decimal


class Accountant:
    def __init__(self, problem: Problem) -> None:
        self._mechanism, network = problem.mechanism, problem.network
        self._lengths = {ends: network.length_km(*ends) or Decimal(0) for ends in network.section_between}

    def account(self, journey: Journey) -> Account:
        train, mechanism, days = journey.train, self._mechanism, journey.days.bit_count()
        assert isinstance(train, Train)
        km = sum(self._lengths[ends] for ends in pairwise(journey.route)) if mechanism.needs_km(train.service) else 0
        for_shift = train.shift_penalty_per_minute * abs(journey.shift)
        value = _rounded(train.fee - (for_shift + train.extra_penalty_per_minute * journey.extra) / 60)
        rates = mechanism.tariff.of_service(train.service)
        tariff = _rounded(rates.per_train + rates.per_km * km)
        if mechanism.objective == "revenue":
            merit = {"pay_as_bid": value, "tariff": tariff, "vcg": value - tariff}[mechanism.pricing]
        elif mechanism.objective == "priority":
            size = {"train": 1, "train_km": km, "passenger_km": km * Decimal(repr(train.passengers or 0))}
            merit = mechanism.priority.services.get(train.service or "", Decimal(1)) * size[mechanism.priority.basis]
        else:
            merit = Decimal(1)
        amounts = train.fee, _rounded(train.fee - for_shift / 60), value, tariff, merit
        return Account(journey, *(amount * days for amount in amounts))


def _rounded(amount: Decimal) -> Decimal:
    return (amount + CENT / 2).quantize(CENT, ROUND_FLOOR)


def charge_faults(account: Account, answer: TrainResult, pricing: str) -> Iterator[Fault]:
    for field, message in _wrong_amounts(account, answer, pricing):
        yield Fault(message, operator=answer.operator, train=answer.id, field=field)


def _wrong_amounts(account: Account, answer: TrainResult, pricing: str) -> Iterator[tuple[str, str]]:
    value, tariff = account.value, account.tariff
    least = value if pricing == "pay_as_bid" else tariff
    most = tariff if pricing == "tariff" else value
    if value < tariff:
        yield "value", f"the path is worth {value}, less than {f'its tariff of {tariff}' if tariff else 'nothing'}"
    elif not least <= answer.charge <= most:
        due = least if least == most else f"from {least} to {most}"
        yield "charge", f"is {answer.charge}; under {pricing} it must be {due}"
    elif answer.charge_items:
        yield from _wrong_items(account, answer.charge, answer.charge_items, pricing)
    if answer.value is not None and answer.value != value:
        yield "value", f"is given as {answer.value}, but the path is worth {value}"
    for field, stated, moved in (
        ("shift_minutes", answer.shift_minutes, account.journey.shift),
        ("extra_minutes", answer.extra_minutes, account.journey.extra),
    ):
        if stated is not None and abs(stated - moved / 60) > MINUTES_TOLERANCE:
            yield field, f"is given as {stated:g}, but the calls make it {moved / 60:g}"


def _wrong_items(account: Account, charge: Decimal, items: ChargeItems, pricing: str) -> Iterator[tuple[str, str]]:
    if (total := sum(amount for _, amount in items)) != charge:
        yield "charge_items", f"add up to {total}, not to the charge of {charge}"
        return
    due = {"tariff": account.tariff, "scarcity_charge": charge - account.tariff}
    if pricing == "pay_as_bid":
        shifted = account.value_if_only_shifted
        due = {"fee": account.fee, "shift_discount": shifted - account.fee, "extra_discount": account.value - shifted}
    for item, amount in items:
        if amount != due.get(item, 0):
            yield f"charge_items.{item}", f"is {amount}; under {pricing} it must be {due.get(item, 0)}"


def rejection_faults(answer: TrainResult) -> Iterator[Fault]:
    if answer.charge or any(amount for _, amount in answer.charge_items or ()):
        yield Fault("a rejected train pays nothing", operator=answer.operator, train=answer.id, field="charge")
    if answer.value:
        yield Fault("a rejected train has no value", operator=answer.operator, train=answer.id, field="value")
