"""Each operator's charges and refunds, by train and by month. The two add up alike, to the cent."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.service import result_of
from app.clearings.tables import Clearing
from app.database import find
from app.money import by_month, months_of, refund_cents
from app.returns.schemas import ReturnOut
from app.returns.service import refunds_of
from app.rounds.tables import Round
from app.sealing.readers import may_see, viewer_of
from app.timetabling import TrainResult
from app.timetabling.model.days import day_mask
from app.timetabling.model.fields import from_cents, json_number, to_cents
from app.timetabling.model.result import TrainCounts
from app.track.tables import PathReturn

Document = dict[str, Any]


def statements_for(
    session: Session, clearing: Clearing, reader: Caller, returns: Sequence[PathReturn] = ()
) -> list[Document]:
    result, round_ = result_of(session, clearing), find(session, Round, clearing.round_id)
    ranges = {
        entry.operator: entry.model_dump(mode="json", exclude={"operator"}) for entry in result.charge_ranges or ()
    }
    by_operator, returns_by = defaultdict(list), defaultdict(list)
    for train in result.trains:
        if may_see(viewer_of(reader), train.operator):
            by_operator[train.operator].append(train)
    for made in returns:
        returns_by[made.operator].append(made)
    return [
        {"operator": operator, "currency": result.currency, "charge_range": ranges.get(operator)}
        | _statement(round_, trains, returns_by[operator])
        for operator, trains in sorted(by_operator.items())
    ]


def _statement(round_: Round, trains: list[TrainResult], returns: list[PathReturn]) -> Document:
    dates, refunds, lines = round_.dates, refunds_of(round_, returns), []
    months, train_days, charged, refunded = months_of(dates), Counter[str](), Counter[str](), Counter[str]()
    for train in trains:
        own = refunds.get(train.key, ())
        parts = list(by_month(train, dates, months, own))
        for part in parts:
            train_days[part.month] += part.train_days
            charged[part.month] += part.charged
            refunded[part.month] += part.refunded
        lines.append(
            {
                **train.model_dump(mode="json", include={"id", "scheduled", "value", "charge", "charge_items"}),
                "charge_is_approximate": bool(train.charge_is_approximate),
                "days": train.days and train.days.to_document(),
                "day_count": day_mask(train.days, dates).bit_count(),
                "refund": _amount(refund_cents(train, dates, own)),
                "returned_day_count": sum(refund.days.bit_count() for refund in own),
                "months": {part.month: _amount(part.charged - part.refunded) for part in parts},
            }
        )
    return {
        **_totals(sum(to_cents(train.charge) for train in trains), sum(made.refund_cents for made in returns)),
        "approximate": any(train.charge_is_approximate for train in trains),
        "trains_requested": len(trains),
        "trains_scheduled": sum(train.scheduled for train in trains),
        "train_counts": TrainCounts.of(trains).to_document(),
        "months": [
            {"month": month, "train_days": train_days[month], **_totals(charged[month], refunded[month])}
            for month in months
        ],
        "trains": lines,
        "returns": [ReturnOut.of(made, round_).model_dump(mode="json") for made in returns],
    }


def _totals(charged: int, refunded: int) -> Document:
    return {"charged": _amount(charged), "refunded": _amount(refunded), "total": _amount(charged - refunded)}


def _amount(cents: int) -> int | float:
    return json_number(from_cents(cents))
