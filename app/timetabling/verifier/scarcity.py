"""VCG's charges. Only solving again tells what an operator owes, but its split and its range can be checked."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal

from app.timetabling.errors import Fault
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import ChargeRange, Result, TrainResult
from app.timetabling.model.trains import TrainKey
from app.timetabling.verifier.accounts import Account

Bill = list[tuple[TrainResult, Account]]  # one operator's scheduled trains


def scarcity_faults(
    problem: Problem, result: Result, answers: Mapping[TrainKey, TrainResult], accounts: list[Account]
) -> Iterator[Fault]:
    if problem.mechanism.pricing != "vcg":
        for field in ("charge_ranges", "pricing_gap", "skipped_solves"):
            if getattr(result, field):
                yield Fault(f"belongs to the pricing vcg, not to {problem.mechanism.pricing}", field=field)
        return
    bills: dict[str, Bill] = {train.operator: [] for train in problem.trains}
    for account in accounts:
        answer = answers[account.journey.key]
        bills[answer.operator].append((answer, account))
    imposed = {problem.trains[index].key for index in problem.must_run}
    for bill in bills.values():
        yield from _sharing_faults([line for line in bill if line[0].key not in imposed])
        for answer, account in bill:
            if answer.key in imposed and answer.charge != account.tariff:
                message = f"is {answer.charge}; a train that must run pays its tariff of {account.tariff}"
                yield Fault(message, operator=answer.operator, train=answer.id, field="charge")
    if result.charge_ranges is None:
        if "claims" in (result.work or {}):
            yield Fault("are missing", field="charge_ranges")
        return
    if sorted(entry.operator for entry in result.charge_ranges) != sorted(bills):
        yield Fault("must list each operator once", field="charge_ranges")
        return
    values, unmet = {account.journey.key: account.value for account in accounts}, defaultdict[str, Decimal](Decimal)
    for train in problem.trains:
        bidder = "" if train.key in imposed else train.operator
        unmet[bidder] += train.fee * problem.day_count(train) - values.get(train.key, 0)
    all_unmet = sum(unmet.values(), Decimal(0))
    for entry in result.charge_ranges:
        for message in _range_faults(entry, bills[entry.operator], all_unmet - unmet[entry.operator], result.optimal):
            yield Fault(message, place=f"operator {entry.operator}", field="charge_ranges")


def _sharing_faults(bill: Bill) -> Iterator[Fault]:
    """In cents: a share is rounded down, or up if its remainder is among the largest."""
    shares = [int(100 * (answer.charge - account.tariff)) for answer, account in bill]
    surpluses = [int(100 * (account.value - account.tariff)) for _, account in bill]
    owed, surplus = sum(shares), sum(surpluses)
    if surplus <= 0:
        return
    exact = [divmod(owed * own, surplus) for own in surpluses]
    passed_over = max((rest for share, (whole, rest) in zip(shares, exact, strict=True) if share == whole), default=0)
    for (answer, account), share, (whole, rest) in zip(bill, shares, exact, strict=True):
        if share != whole and not (share == whole + 1 and rest >= max(passed_over, 1)):
            due = account.tariff + Decimal(whole).scaleb(-2)
            message = f"is {answer.charge}; in proportion to its surplus it would be {due}"
            yield Fault(message, operator=answer.operator, train=answer.id, field="charge")


def _range_faults(entry: ChargeRange, bill: Bill, rivals_unmet: Decimal, optimal: bool) -> Iterator[str]:
    charge = sum(answer.charge for answer, _ in bill)
    tariff, value = sum(account.tariff for _, account in bill), sum(account.value for _, account in bill)
    if not entry.low <= charge <= entry.high:
        yield f"is charged {charge}, outside its range from {entry.low} to {entry.high}"
    if entry.low < tariff or entry.high > value:
        yield f"its range must lie between its tariffs of {tariff} and its value of {value}"
    if entry.high - tariff > rivals_unmet:
        yield f"its range passes its tariffs by more than the {rivals_unmet} that its rivals asked for and did not get"
    if any(answer.charge_is_approximate is False for answer, _ in bill) and not (optimal and entry.low == entry.high):
        yield "its charge is called exact, which needs an optimal timetable and a range of one amount"
