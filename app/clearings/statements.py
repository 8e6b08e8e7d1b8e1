"""Each operator's charges, by train and by month. The two add up alike, to the cent."""

from collections import Counter, defaultdict
from typing import Any

from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.service import result_of
from app.clearings.tables import Clearing
from app.database import find
from app.rounds.tables import Round
from app.timetabling import Period, TrainResult
from app.timetabling.model.days import day_mask
from app.timetabling.model.fields import from_cents, json_number, to_cents

Document = dict[str, Any]
Months = dict[str, int]  # the days of each, as in "2027-01"


def statements_for(session: Session, clearing: Clearing, reader: Caller) -> list[Document]:
    result, dates = result_of(session, clearing), find(session, Round, clearing.round_id).dates
    by_operator = defaultdict(list)
    for train in result.trains:
        if not reader.is_operator or train.operator == reader.name:
            by_operator[train.operator].append(train)
    return [
        {"operator": operator, "currency": result.currency, **_statement(trains, dates)}
        for operator, trains in sorted(by_operator.items())
    ]


def share_of(cents: int, days: int, part: int) -> int:
    """What falls on `part` of the `days` over which an amount is spread. The earliest days take the odd cents."""
    each, odd = divmod(cents, days.bit_count())
    later = days
    for _ in range(odd):
        later &= later - 1
    return each * (days & part).bit_count() + ((days ^ later) & part).bit_count()


def _statement(trains: list[TrainResult], dates: Period | None) -> Document:
    months, lines = _months_of(dates), []
    train_days, charged = Counter[str](), Counter[str]()
    for train in trains:
        days = day_mask(train.days, dates)
        running = {month: days & part for month, part in months.items() if train.scheduled and days & part}
        by_month = {month: share_of(to_cents(train.charge), days, part) for month, part in running.items()}
        train_days.update({month: part.bit_count() for month, part in running.items()})
        charged.update(by_month)
        lines.append(
            train.model_dump(mode="json", include={"id", "scheduled", "value", "charge", "charge_items"})
            | {"charge_is_approximate": bool(train.charge_is_approximate)}
            | {"days": train.days and train.days.to_document(), "day_count": days.bit_count()}
            | {"months": {month: _amount(cents) for month, cents in by_month.items()}}
        )
    return {
        "total": _amount(sum(to_cents(train.charge) for train in trains)),
        "approximate": any(train.charge_is_approximate for train in trains),
        "trains_requested": len(trains),
        "trains_scheduled": sum(train.scheduled for train in trains),
        "months": [
            {"month": month, "train_days": train_days[month], "total": _amount(charged[month])} for month in months
        ],
        "trains": lines,
    }


def _months_of(dates: Period | None) -> Months:
    months: Months = defaultdict(int)
    for day, date in enumerate(dates.dates_of(dates.every_day) if dates else ()):
        months[f"{date:%Y-%m}"] |= 1 << day
    return months


def _amount(cents: int) -> int | float:
    return json_number(from_cents(cents))
