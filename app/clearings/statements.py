"""Each operator's charges and refunds, by train and by month. The two add up alike, to the cent."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.return_schemas import ReturnOut
from app.clearings.returns import refund_cents, share_of
from app.clearings.service import result_of
from app.clearings.tables import Clearing
from app.database import find
from app.rounds.tables import Round
from app.timetabling import Period, TrainResult
from app.timetabling.model.days import day_mask
from app.timetabling.model.fields import from_cents, json_number, to_cents
from app.track.tables import PathReturn

Document = dict[str, Any]
Months = dict[str, int]  # the days of each, as in "2027-01"


def statements_for(
    session: Session, clearing: Clearing, reader: Caller, returns: Sequence[PathReturn] = ()
) -> list[Document]:
    result, round_ = result_of(session, clearing), find(session, Round, clearing.round_id)
    ranges = {
        entry.operator: entry.model_dump(mode="json", exclude={"operator"}) for entry in result.charge_ranges or ()
    }
    by_operator, returns_by = defaultdict(list), defaultdict(list)
    for train in result.trains:
        if not reader.is_operator or train.operator == reader.name:
            by_operator[train.operator].append(train)
    for made in returns:
        returns_by[made.operator].append(made)
    return [
        {"operator": operator, "currency": result.currency, "charge_range": ranges.get(operator)}
        | _statement(round_, trains, returns_by[operator])
        for operator, trains in sorted(by_operator.items())
    ]


def _statement(round_: Round, trains: list[TrainResult], returns: list[PathReturn]) -> Document:
    months, lines = _months_of(round_.dates), []
    given_up: dict[str, Counter[str]] = defaultdict(Counter)  # each variant's days, by the kind of return
    for made in returns:
        for variant, days in made.days.items():
            given_up[variant][made.kind] |= days
    train_days, charged, refunded = Counter[str](), Counter[str](), Counter[str]()
    for train in trains:
        days, by_kind, by_month = day_mask(train.days, round_.dates), given_up[train.id], {}
        returned = sum(by_kind.values())
        for month, part in months.items():
            if train.scheduled and days & part:
                charge = share_of(to_cents(train.charge), days, part)
                refund = sum(refund_cents(round_, train, kind, own & part) for kind, own in by_kind.items())
                by_month[month] = _amount(charge - refund)
                train_days[month] += (days & part & ~returned).bit_count()
                charged[month] += charge
                refunded[month] += refund
        lines.append(
            train.model_dump(mode="json", include={"id", "scheduled", "value", "charge", "charge_items"})
            | {"charge_is_approximate": bool(train.charge_is_approximate)}
            | {"days": train.days and train.days.to_document(), "day_count": days.bit_count(), "months": by_month}
            | {"refund": _amount(sum(refund_cents(round_, train, kind, own) for kind, own in by_kind.items()))}
            | {"returned_day_count": returned.bit_count()}
        )
    return {
        **_totals(sum(to_cents(train.charge) for train in trains), sum(made.refund_cents for made in returns)),
        "approximate": any(train.charge_is_approximate for train in trains),
        "trains_requested": len(trains),
        "trains_scheduled": sum(train.scheduled for train in trains),
        "months": [
            {"month": month, "train_days": train_days[month], **_totals(charged[month], refunded[month])}
            for month in months
        ],
        "trains": lines,
        "returns": [ReturnOut.of(made, round_).model_dump(mode="json") for made in returns],
    }


def _months_of(dates: Period | None) -> Months:
    months: Months = defaultdict(int)
    for day, date in enumerate(dates.dates_of(dates.every_day) if dates else ()):
        months[f"{date:%Y-%m}"] |= 1 << day
    return months


def _totals(charged: int, refunded: int) -> Document:
    return {"charged": _amount(charged), "refunded": _amount(refunded), "total": _amount(charged - refunded)}


def _amount(cents: int) -> int | float:
    return json_number(from_cents(cents))
