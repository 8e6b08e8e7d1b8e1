"""A timetable period, and the days in it on which something runs.

A set of days is a *mask*: an integer whose bit k stands for the k-th date of the period.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import Annotated, Literal, Self, get_args

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, WithJsonSchema, model_validator

from app.timetabling import limits
from app.timetabling.model.fields import Document, quoted

Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
WEEKDAYS: tuple[Weekday, ...] = get_args(Weekday)
_FULL_NAMES = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_EVERY_SEVENTH_DAY = sum(1 << day for day in range(0, limits.MAX_PERIOD_DAYS, 7))
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")


def parse_date(value: object) -> date:
    if isinstance(value, date) and not isinstance(value, datetime):
        return value
    if isinstance(value, str) and (found := _date_of(value.strip()[: len("0000-00-00") + 1])):
        return found
    raise ValueError(f"{quoted(value)} is not a date: write YYYY-MM-DD, with a day that exists")


@lru_cache(maxsize=4096)
def _date_of(text: str) -> date | None:
    with suppress(ValueError):
        return date.fromisoformat(text) if _DATE.fullmatch(text) else None
    return None


def _weekday(value: object) -> object:
    name = value.strip().lower() if isinstance(value, str) else value
    return str(name)[:3] if name in _FULL_NAMES else name


Date = Annotated[
    date,
    PlainValidator(parse_date),
    PlainSerializer(date.isoformat, return_type=str, when_used="json"),
    WithJsonSchema({"type": "string", "format": "date"}),
]


class Period(Document):
    """The dates that a problem sells, `start` and `end` included."""

    start: Date
    end: Date

    @model_validator(mode="after")
    def _within_limits(self) -> Self:
        if self.end < self.start:
            raise ValueError(f"ends on {self.end}, before it starts on {self.start}")
        if self.length > limits.MAX_PERIOD_DAYS:
            raise ValueError(f"has {self.length:,} days; the limit is {limits.MAX_PERIOD_DAYS}")
        if self.start.year < limits.FIRST_YEAR or self.end.year > limits.LAST_YEAR:
            raise ValueError(f"must lie in the years {limits.FIRST_YEAR} to {limits.LAST_YEAR}")
        return self

    @property
    def length(self) -> int:
        return (self.end - self.start).days + 1

    @property
    def every_day(self) -> int:
        return (1 << self.length) - 1

    def date_of(self, day: int) -> date:
        return self.start + timedelta(day)

    def dates_of(self, mask: int) -> list[date]:
        return [self.date_of(day) for day in days_in(mask & self.every_day)]

    def mask_of(self, dates: Iterable[date]) -> int:
        """Dates outside the period are dropped."""
        start, length = self.start.toordinal(), self.length
        return sum(1 << day for day in {one.toordinal() - start for one in dates} if 0 <= day < length)

    def weekday_mask(self, weekday: Weekday) -> int:
        return _EVERY_SEVENTH_DAY << (WEEKDAYS.index(weekday) - self.start.weekday()) % 7 & self.every_day


def days_in(mask: int) -> Iterator[int]:
    """The numbers of a mask's days, in order."""
    while mask:
        yield first_day(mask)
        mask &= mask - 1


def first_day(mask: int) -> int:
    return (mask & -mask).bit_length() - 1


def days_later(mask: int, days: int) -> int:
    """Each day of the mask moved on, or back if `days` is negative. Those that fall before the period are dropped."""
    return mask << days if days >= 0 else mask >> -days


def undivided(days: int, cuts: Iterable[int], on_cut: Callable[[int], None] | None = None) -> list[int]:
    """The days in groups that no cut divides: the largest first, and the earliest among equals.

    `on_cut` is told how many groups each cut is held against.
    """
    groups = [days]
    for cut in cuts:
        if on_cut:
            on_cut(len(groups))
        for index, group in enumerate(groups):
            if (inside := group & cut) and inside != group:
                groups[index] = inside
                groups.append(group ^ inside)
    return sorted(groups, key=lambda group: (-group.bit_count(), first_day(group)))


def _span(first: int, last: int) -> int:
    return (1 << last + 1) - (1 << first) if first <= last else 0


class RunningDays(Document):
    """The period's dates from `from` to `until` on those `weekdays`, plus `also`, less `except`."""

    weekdays: list[Annotated[Weekday, BeforeValidator(_weekday)]] | None = Field(None, max_length=14)
    from_: Date | None = Field(None, alias="from")
    until: Date | None = None
    also: list[Date] | None = Field(None, max_length=limits.MAX_LISTED_DATES)
    except_: list[Date] | None = Field(None, alias="except", max_length=limits.MAX_LISTED_DATES)

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.from_ and self.until and self.until < self.from_ and not self.also:
            raise ValueError(f"run until {self.until}, before they start on {self.from_}")
        return self

    def mask(self, period: Period) -> int:
        first, last = max(self.from_ or period.start, period.start), min(self.until or period.end, period.end)
        mask = _span((first - period.start).days, (last - period.start).days)
        if self.weekdays is not None:
            mask &= sum(map(period.weekday_mask, set(self.weekdays)))
        if self.also:
            mask |= period.mask_of(self.also)
        return mask & ~period.mask_of(self.except_) if self.except_ else mask

    def names_outside(self, day: date, period: Period) -> bool:
        """Whether they hold a date outside the period. An open range stops at the period's end, if it gets there."""
        if day in (self.except_ or ()) or day in (self.also or ()):
            return day not in (self.except_ or ())
        first = self.from_ or (date.min if self.until and self.until < period.start else period.start)
        last = self.until or (date.max if first > period.end else period.end)
        return first <= day <= last and (self.weekdays is None or WEEKDAYS[day.weekday()] in self.weekdays)

    @classmethod
    def of_dates(cls, dates: Iterable[date], period: Period) -> "RunningDays":
        return cls.of_mask(period.mask_of(dates), period)

    @classmethod
    def of_mask(cls, mask: int, period: Period) -> "RunningDays":
        """A short spelling of these days: weekdays and a range where they fit, and the other dates by name."""
        return _spelling(mask & period.every_day, period)

    def __str__(self) -> str:
        """As in `Mon-Fri from 2027-01-04, except 2027-04-05`. Long lists of dates are cut short."""
        if self.weekdays == []:
            return _listed(sorted(set(self.also or []) - set(self.except_ or []))) or "no day"
        if self.from_ and self.from_ == self.until and not (self.weekdays or self.also or self.except_):
            return str(self.from_)
        text = _weekday_ranges(self.weekdays or WEEKDAYS)
        text += f" from {self.from_}" if self.from_ else ""
        text += f" until {self.until}" if self.until else ""
        text += f", also {_listed(self.also)}" if self.also else ""
        return text + (f", except {_listed(self.except_)}" if self.except_ else "")


def day_mask(days: RunningDays | None, period: Period | None) -> int:
    """With no period there is one day."""
    if period is None:
        return 1
    return period.every_day if days is None else days.mask(period)


@lru_cache(maxsize=4096)
def _spelling(mask: int, period: Period) -> RunningDays:
    """Of the whole period, the days' own range, and a bare list of dates, whichever takes the fewest words."""
    end, weeks = period.length - 1, {name: period.weekday_mask(name) for name in WEEKDAYS}
    ranges = [(first, last) for first in (0, first_day(mask)) for last in (end, mask.bit_length() - 1)] if mask else []
    choices = [(first, last, _usual_weekdays(mask, _span(first, last), weeks)) for first, last in ranges]

    def regular(first: int, last: int, weekdays: list[Weekday]) -> int:
        return _span(first, last) & sum(weeks[name] for name in weekdays)

    def words(choice: tuple[int, int, list[Weekday]]) -> int:
        first, last, _ = choice
        days = regular(*choice)
        return (days != _span(first, last)) + (first > 0) + (last < end) + (days ^ mask).bit_count()

    first, last, weekdays = min([*choices, (0, end, [])], key=words)
    days = regular(first, last, weekdays)
    return RunningDays.model_construct(
        weekdays=None if days == _span(first, last) else weekdays,
        from_=period.date_of(first) if first else None,
        until=period.date_of(last) if last < end else None,
        also=period.dates_of(mask & ~days) or None,
        except_=period.dates_of(days & ~mask) or None,
    )


def _usual_weekdays(mask: int, span: int, weeks: dict[Weekday, int]) -> list[Weekday]:
    """Those that run more often than not within the span."""
    return [name for name, days in weeks.items() if 2 * (days & mask).bit_count() > (days & span).bit_count()]


def _weekday_ranges(weekdays: Iterable[Weekday]) -> str:
    chosen = set(weekdays)
    if len(chosen) == len(WEEKDAYS):
        return "daily"
    runs = [run.split() for run in " ".join(name.title() if name in chosen else "|" for name in WEEKDAYS).split("|")]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs if run)


def _listed(dates: list[date], most: int = 5) -> str:
    return ", ".join(map(str, dates[:most])) + (f" and {len(dates) - most} more" if len(dates) > most else "")
