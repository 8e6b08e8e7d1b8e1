"""A charge for many days, and what is refunded of it, shared out over its months to the cent."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from app.timetabling import Period, TrainResult
from app.timetabling.model.days import day_mask
from app.timetabling.model.fields import to_cents
from app.timetabling.model.trains import TrainKey

Months = dict[str, int]  # the mask of each one's days, under a name such as "2027-01"


class Refund(NamedTuple):
    """This share of a train's charge is paid back for these days, on which it has given up its path."""

    days: int
    share: Decimal


Refunds = Mapping[TrainKey, Sequence[Refund]]
NO_REFUNDS: Refunds = {}


class MonthPart(NamedTuple):
    """A train's, in cents."""

    month: str
    train_days: int
    charged: int
    refunded: int


def months_of(dates: Period | None) -> Months:
    months: Months = defaultdict(int)
    for day, date in enumerate(dates.dates_of(dates.every_day) if dates else ()):
        months[f"{date:%Y-%m}"] |= 1 << day
    return months


def by_month(
    train: TrainResult, dates: Period | None, months: Months, refunds: Sequence[Refund]
) -> Iterator[MonthPart]:
    days = day_mask(train.days, dates) * train.scheduled
    running = days & ~sum(refund.days for refund in refunds)
    for month, part in months.items():
        if days & part:
            charged = share_of(to_cents(train.charge), days, part)
            yield MonthPart(month, (running & part).bit_count(), charged, refund_cents(train, dates, refunds, part))


def refund_cents(train: TrainResult, dates: Period | None, refunds: Sequence[Refund], part: int = -1) -> int:
    """A share is rounded once and spread over the days, so it comes to the same however they are given back."""
    return sum(
        share_of(to_cents(train.charge * refund.share), day_mask(train.days, dates), refund.days & part)
        for refund in refunds
    )


def share_of(cents: int, days: int, part: int) -> int:
    """What falls on `part` of the `days` over which an amount is spread. The earliest days take the odd cents."""
    each, odd = divmod(cents, days.bit_count())
    later = days
    for _ in range(odd):
        later &= later - 1
    return each * (days & part).bit_count() + ((days ^ later) & part).bit_count()
