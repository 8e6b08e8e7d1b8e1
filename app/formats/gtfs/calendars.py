"""Which of a feed's services run on which dates."""

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterator
from contextlib import suppress
from datetime import date
from functools import lru_cache

from app.formats.fitting import Dates
from app.formats.gtfs.feed import Feed
from app.timetabling.model.fields import quoted

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_MOST_PERIODS_NAMED = 6


def running_days(feed: Feed, dates: Dates, services: Container[str]) -> dict[str, int]:
    """The mask of each of `services`: by `calendar.txt`, with the exceptions of `calendar_dates.txt`."""
    masks: dict[str, int] = defaultdict(int)
    for service, first, last, weekdays in _weekly(feed, services):
        masks[service] |= dates.mask(date.fromordinal(first), date.fromordinal(last), weekdays)
    start, count = dates.first.toordinal(), dates.count
    for service, ordinal, added in _exceptions(feed, services):
        if 0 <= ordinal - start < count:
            bit = 1 << ordinal - start
            masks[service] = masks[service] | bit if added else masks[service] & ~bit
    return masks


def dates_with_service(feed: Feed, services: Container[str], near: date) -> str:
    """In words: the periods in which any of `services` runs, the nearest ones if there are many."""
    weekly = {service: rest for service, *rest in _weekly(feed, services)}
    starts: Counter[int] = Counter()  # how many more services run on a day than a week before
    for _, first, last, weekdays in _weekly(feed, services):
        for start in range(first, min(first + 7, last + 1)):
            if (start - 1) % 7 in weekdays:
                starts.update({start: 1})
                starts.subtract({last - (last - start) % 7 + 7: 1})
    for service, ordinal, added in _exceptions(feed, services):
        first, last, weekdays = weekly.get(service, (0, 0, ()))  # type: ignore[assignment]
        change = 1 if added else -(first <= ordinal <= last and (ordinal - 1) % 7 in weekdays)
        starts.update({ordinal: change, ordinal + 7: -change})
    periods: list[list[int]] = []
    running = [0] * 7
    for ordinal in range(min(starts, default=0), max(starts, default=0)):
        running[ordinal % 7] += starts.get(ordinal, 0)
        if running[ordinal % 7] > 0:
            if periods and periods[-1][1] == ordinal - 1:
                periods[-1][1] = ordinal
            else:
                periods.append([ordinal, ordinal])
    if not periods:
        return "its calendar has no date with any"
    nearest = sorted(periods, key=lambda period: min(abs(end - near.toordinal()) for end in period))
    named = ", ".join(_period(*period) for period in sorted(nearest[:_MOST_PERIODS_NAMED]))
    whole = f", and others from {_period(periods[0][0], periods[-1][1])}" * (len(periods) > _MOST_PERIODS_NAMED)
    return f"the dates with some are {named}{whole}"


def _period(first: int, last: int) -> str:
    return f"{date.fromordinal(first)}" + f" to {date.fromordinal(last)}" * (last > first)


def _weekly(feed: Feed, services: Container[str]) -> Iterator[tuple[str, int, int, set[int]]]:
    columns = ("service_id", "start_date", "end_date", *WEEKDAYS)
    for line, (service, first, last, *flags) in feed.rows("calendar.txt", columns, only=services):
        if wrong := set(flags) - {"0", "1", ""}:
            raise feed.fault(f"a weekday must be 0 or 1, not {quoted(min(wrong))}", "calendar.txt", line)
        start, end = (_ordinal(feed, "calendar.txt", line, text) for text in (first, last))
        yield service, start, end, {weekday for weekday, flag in enumerate(flags) if flag == "1"}


def _exceptions(feed: Feed, services: Container[str]) -> Iterator[tuple[str, int, bool]]:
    file = "calendar_dates.txt"
    for line, (service, day, kind) in feed.rows(file, ("service_id", "date", "exception_type"), only=services):
        if kind not in ("1", "2"):
            raise feed.fault(f"exception_type must be 1 or 2, not {quoted(kind)}", file, line)
        yield service, _ordinal(feed, file, line, day), kind == "1"


def _ordinal(feed: Feed, file: str, line: int, text: str) -> int:
    if (ordinal := _parsed(text[:20])) is None:
        raise feed.fault(f"{quoted(text)} is not a date: write YYYYMMDD", file, line)
    return ordinal


@lru_cache(maxsize=4096)
def _parsed(text: str) -> int | None:
    if match := re.fullmatch("([0-9]{4})-?([0-9]{2})-?([0-9]{2})", text):
        with suppress(ValueError):
            return date(*map(int, match.groups())).toordinal()
    return None
