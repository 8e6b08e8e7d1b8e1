"""Dates as people write them: alone, in lists and in ranges. Each function raises ValueError."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from typing import Literal

from app.formats.station_names import unaccented
from app.timetabling import Period, limits
from app.timetabling.model.fields import quoted

DateOrder = Literal["day-first", "month-first"]
Span = tuple[date, date]

_MONTH_NAMES = (  # English, German, French, Spanish, Italian, Dutch
    "january januar janner janvier enero gennaio januari",
    "february februar fevrier febrero febbraio februari",
    "march marz maerz mrz mars marzo maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio mei",
    "june juni juin junio giugno",
    "july juli juillet julio luglio",
    "august aout agosto augustus",
    "september septembre septiembre settembre",
    "october oktober octobre octubre ottobre",
    "november novembre noviembre",
    "december dezember decembre diciembre dicembre",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for length in (3, 4, len(name))
    if name[:length] != "jui"
}
_NAME = rf"(?P<name>{'|'.join(sorted(_MONTHS, key=len, reverse=True))})(?![a-z])\.?"
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|er)?(?![0-9])"
_MIDNIGHT = r"(?:[ t]0?0:00(?::00(?:\.0+)?)?z?| 12:00(?::00)? am)?"
_SPELLINGS = [
    re.compile(f"{spelling}{_MIDNIGHT}(?![0-9:])")
    for spelling in (
        r"(?P<year>[0-9]{4})(?P<mark>[-/.]) ?(?P<month>[0-9]{1,2})(?P=mark) ?(?P<day>[0-9]{1,2})\.?(?!\.)",
        r"(?P<year>[0-9]{4})(?P<mark>[-/.])(?P<month>[0-9]{1,2})(?P=mark)(?P<day>[0-9]{1,2})",
        r"(?P<year>20[0-9]{2})(?P<month>[01][0-9])(?P<day>[0-3][0-9])",
        r"(?P<year>[0-9]{4})年(?P<month>[0-9]{1,2})月(?P<day>[0-9]{1,2})日",
        r"(?P<day>[0-9]{1,2})\. ?(?P<month>[0-9]{1,2})\.(?P<year> ?[0-9]{4}|[0-9]{2})?",
        r"(?P<one>[0-9]{1,2})(?P<mark>[-/])(?P<other>[0-9]{1,2})(?P=mark)(?P<year>[0-9]{4}|[0-9]{2})",
        r"(?P<one>[0-9]{1,2})/(?P<other>[0-9]{1,2})(?!/)",
        rf"{_DAY}(?P<mark>[-/]?){_NAME}(?P=mark)(?P<year>[0-9]{{4}}|[0-9]{{2}})(?!-?[a-z]{{3}})",
        rf"{_DAY}\.?[-/ ]?(?:de |of )?{_NAME}(?:,? (?:de )?(?P<year>[0-9]{{4}}|[0-9]{{2}}(?=$|[,;]| -)))?",
        rf"{_NAME} ?{_DAY}(?:,? (?P<year>[0-9]{{4}}))?",
        r"(?P<serial>[3-7][0-9]{4})(?:\.0)?",  # a date cell that has lost its format
    )
]
_THROUGH = re.compile(r" ?(?:-+|\.{2,3}|to|until|till|thru|through|bis|au|t/m) ?")
_BETWEEN = re.compile(r"(?:[\s,;&+|/()]|and|und|et|on|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?)*")
_SLASHED = re.compile(r"(?<![0-9/.-])([0-9]{1,2})(?:/([0-9]{1,2})(?![0-9])|-([0-9]{1,2})-[0-9]{2})")
_LONGEST = 20_000


def simplified(text: str) -> str:
    return re.sub("[‐-―−]", "-", unaccented(re.sub(r"\s*[\r\n]\s*", ", ", text[:_LONGEST])))


def order_shown_by(texts: Iterable[str]) -> DateOrder | None:
    """13/12/2026 settles what 01/02/2027 means in the same table."""
    pairs = {(int(one), int(other or dashed)) for text in texts for one, other, dashed in _SLASHED.findall(text)}
    day_first, month_first = any(one > 12 for one, _ in pairs), any(other > 12 for _, other in pairs)
    return None if day_first == month_first else "day-first" if day_first else "month-first"


class DateReader:
    """A date with no year is the one in `period`."""

    def __init__(self, order: DateOrder | None = None, period: Period | None = None) -> None:
        self._order, self._period = order, period

    def one(self, text: str) -> date:
        spans = self.spans(text)
        if len(spans) != 1 or spans[0][0] != spans[0][1]:
            raise ValueError(f"{quoted(text)} is not one date")
        return spans[0][0]

    def listed(self, text: str) -> list[date]:
        """With each range written out."""
        spans = self.spans(text)
        if sum((last - first).days + 1 for first, last in spans) > limits.MAX_LISTED_DATES:
            raise ValueError(f"{quoted(text)} has more than the limit of {limits.MAX_LISTED_DATES:,} dates")
        return [first + timedelta(day) for first, last in spans for day in range((last - first).days + 1)]

    def spans(self, text: str) -> list[Span]:
        """The first and last date of each item of a list."""
        if len(text) > _LONGEST:
            raise ValueError(f"is longer than the limit of {_LONGEST:,} characters")
        spans: list[Span] = []
        for joined, day in self._dates(simplified(text), text):
            if joined and day < spans[-1][0]:
                raise ValueError(f"{quoted(text)} ends on {day}, before it starts on {spans[-1][0]}")
            spans.append((spans.pop()[0] if joined else day, day))
        return spans

    def _dates(self, text: str, typed: str) -> Iterator[tuple[bool, date]]:
        """Each date, and whether it ends a range."""
        at, joined = _skip(text, 0), None
        while at < len(text) or joined:
            match = next(filter(None, (spelling.match(text, at) for spelling in _SPELLINGS)), None)
            if match is None:
                raise ValueError(f"{quoted(text[at:] or typed)} is not a date: write 2027-03-14 or 14 Mar 2027")
            yield bool(joined), self._date(match)
            joined = _THROUGH.match(text, match.end())
            at = _skip(text, (joined or match).end())

    def _date(self, match: re.Match[str]) -> date:
        parts, text = match.groupdict(), quoted(match[0])
        if "serial" in parts:
            return date(1899, 12, 30) + timedelta(int(parts["serial"]))
        if "one" in parts:
            day, month = self._day_and_month(int(parts["one"]), int(parts["other"]), text)
        else:
            day, month = int(parts["day"]), _MONTHS[parts["name"]] if "name" in parts else int(parts["month"])
        if year := int(parts.get("year") or 0):
            with suppress(ValueError):
                return date(year + 2000 * (year < 100), month, day)
            raise ValueError(f"{text} is not a date that exists")
        dates = self._period.dates_of(self._period.every_day) if self._period else []
        fitting = [one for one in dates if (one.day, one.month) == (day, month)]
        if len(fitting) != 1:
            raise ValueError(f"{text} needs a year, since it is not exactly one date of the period")
        return fitting[0]

    def _day_and_month(self, one: int, other: int, text: str) -> tuple[int, int]:
        if self._order:
            return (one, other) if self._order == "day-first" else (other, one)
        if one == other or max(one, other) > 12:
            return max(one, other), min(one, other)
        raise ValueError(
            f"{text} could have the day or the month first; write it as 2027-03-14, "
            "or say whether dates are day-first or month-first"
        )


def _skip(text: str, at: int) -> int:
    match = _BETWEEN.match(text, at)
    return match.end() if match else at
