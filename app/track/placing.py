"""Where something that holds track on one round's dates falls in another round's calendar and clock."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from app.timetabling import Closure, Period
from app.timetabling.model.days import day_mask, days_later, first_day
from app.timetabling.model.fields import DAY

ANY_DAY = Period(start=date(2000, 1, 1), end=date(2000, 1, 1))  # for a round with no date, which meets no other


class Placing(NamedTuple):
    """On these days of the other calendar, so many seconds later. `date` is its own, if there is but one."""

    days: int
    seconds: int
    date: date | None


def placings(own: Period, days: int, span: tuple[int, int], onto: Period, reach: tuple[int, int]) -> Iterator[Placing]:
    """`span` is its first and last second. `reach` is how early on the first day, and how late on the last, it matters.

    What comes from before `onto` is placed on the first day with its times moved back, and from after it on the last.
    """
    lead, last = (own.start - onto.start).days, onto.length - 1

    def outside(edge: int, steps: range) -> Iterator[Placing]:
        for step in steps:
            if days_later(days, lead - edge - step) & 1:
                yield Placing(1 << edge, step * DAY, onto.date_of(edge + step))

    yield from outside(0, range(-((span[1] - reach[0]) // DAY), 0))
    if inside := days_later(days, lead) & onto.every_day:
        yield Placing(inside, 0, onto.date_of(first_day(inside)) if inside.bit_count() == 1 else None)
    yield from outside(last, range(1, (reach[1] - span[0]) // DAY + 1))


def closure_placings(closure: Closure, own: Period, onto: Period, reach: tuple[int, int]) -> Iterator[Placing]:
    """Of a closure of a round with the dates `own`. It may also name the day before those, and the day after."""
    span = closure.start, closure.end
    yield from placings(own, day_mask(closure.days, own), span, onto, reach)
    for day in (own.date_of(-1), own.date_of(own.length)):
        if closure.days and closure.days.names_outside(day, own):
            yield from placings(Period.model_construct(start=day, end=day), 1, span, onto, reach)
