"""The date or the period that an import is asked for."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date

from app.timetabling import Fault, InvalidInput, limits
from app.timetabling.model.days import Period
from app.timetabling.model.faults import validated


@dataclass(frozen=True)
class Dates:
    """In a mask of these dates, bit k is the k-th."""

    first: date
    last: date
    period: Period | None = None

    @property
    def count(self) -> int:
        return (self.last - self.first).days + 1

    def bit(self, day: date) -> int:
        return 1 << (day - self.first).days if self.first <= day <= self.last else 0

    def mask(self, first: date, last: date, weekdays: Iterable[int] = range(7)) -> int:
        """Those from `first` to `last` that fall on `weekdays`, with 0 for Monday."""
        start, end = max((first - self.first).days, 0), min((last - self.first).days + 1, self.count)
        if start >= end:
            return 0
        week = sum({1 << (weekday - self.first.weekday()) % 7 for weekday in weekdays})
        weeks = (1 << 7 * (end // 7 + 1)) // 0b1111111  # bits 0, 7, 14, ...
        return week * weeks & (1 << end) - (1 << start)

    def __str__(self) -> str:
        return f"on {self.first}" if self.first == self.last else f"from {self.first} to {self.last}"


def dates_asked(day: date | None, first: date | None = None, last: date | None = None) -> Dates:
    if day and not first and not last:
        if not limits.FIRST_YEAR <= day.year <= limits.LAST_YEAR:
            raise InvalidInput(Fault(f"must lie in the years {limits.FIRST_YEAR} to {limits.LAST_YEAR}", field="date"))
        return Dates(day, day)
    if day or not first or not last:
        raise InvalidInput("give either a date, or both ends of a period: from and until")
    try:
        return Dates(first, last, validated(Period, {"start": first, "end": last}))
    except InvalidInput as error:
        raise InvalidInput(replace(fault, place="the period", field=None) for fault in error.faults) from None
