"""Dates as people write them: alone, in lists and in ranges. Each function raises ValueError."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from datetime import date, timedelta
from typing import Literal, TypeVar

from app.formats.tables.languages import LONGEST_TEXT, MONTH_NAMES, Languages, in_plain_english, simplified
from app.timetabling import Period, limits
from app.timetabling.model.fields import quoted

DateOrder = Literal["day-first", "month-first"]
Span = tuple[date, date]

_MONTHS = {name[:length]: number for number, name in enumerate(MONTH_NAMES, start=1) for length in (3, 4, len(name))}
_NAME = rf"(?P<name>{'|'.join(sorted(_MONTHS, key=len, reverse=True))})(?![a-z])\.?"
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|er)?(?![0-9])"
_MIDNIGHT = r"(?:[ t]0?0:00(?::00(?:\.0+)?)?z?| 12:00(?::00)? am)?"
_SPELLINGS = [
    re.compile(f"{spelling}{_MIDNIGHT}(?![0-9:])")
    for spelling in (
        r"(?P<year>[0-9]{4})(?P<mark>[-/.]) ?(?P<month>[0-9]{1,2})(?P=mark) ?(?P<day>[0-9]{1,2})\.?(?!\.)",
        r"(?P<year>[0-9]{4})(?P<mark>[-/.])(?P<month>[0-9]{1,2})(?P=mark)(?P<day>[0-9]{1,2})",
        r"(?P<year>20[0-9]{2})(?P<month>[01][0-9])(?P<day>[0-3][0-9])",
        rf"(?P<year>[0-9]{{4}})\.? {_NAME} {_DAY}\.?",
        r"(?P<day>[0-9]{1,2})\. ?(?P<month>[0-9]{1,2})\.(?P<year> ?[0-9]{4}|[0-9]{2})?",
        r"(?P<one>[0-9]{1,2})(?P<mark>[-/])(?P<other>[0-9]{1,2})(?P=mark)(?P<year>[0-9]{4}|[0-9]{2})",
        r"(?P<one>[0-9]{1,2})/(?P<other>[0-9]{1,2})(?!/)",
        rf"{_DAY}(?P<mark>[-/]?){_NAME}(?P=mark)(?P<year>[0-9]{{4}}|[0-9]{{2}})(?!-?[a-z]{{3}})",
        rf"{_DAY}\.?[-/ ]?(?:of )?{_NAME}(?:,? (?P<year>[0-9]{{4}}|[0-9]{{2}}(?=$|[,;]| -)))?",
        rf"{_NAME} ?{_DAY}(?:,? (?P<year>[0-9]{{4}}))?",
        r"(?P<serial>[3-7][0-9]{4})(?:\.0)?",  # a date cell that has lost its format
    )
]
_THROUGH = re.compile(r" ?(?:-+|\.{2,3}|to|until|till|thru|through) ?")
_BETWEEN = re.compile(r"(?:[\s,;&+|/()]|and|on|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?)*")
_SLASHED = re.compile(r"(?<![0-9/.-])([0-9]{1,2})(?:/([0-9]{1,2})(?![0-9])|-([0-9]{1,2})-[0-9]{2})")
_ORDINAL = r"[0-9]{1,2}(?:st|nd|rd|th|er|\.)?"
_SHARING_A_MONTH = re.compile(rf"(?<![0-9/.-])((?:{_ORDINAL} ?(?:-|,|&|and|to|until) ?)+)({_ORDINAL} ?(?:of )?{_NAME})")
_AFTER_A_MONTH = re.compile(
    rf"(?<![0-9][ -])(?<![0-9]){_NAME} {_ORDINAL} ?(?:-|&|and|to|until) ?(?={_ORDINAL}(?:,| ?$| [0-9]{{4}}))"
)
_ONLY_ENGLISH = re.compile(rf"(?=.*[0-9])(?:[\W0-9]|\b(?:to|on|and|from|until|not|except|{'|'.join(_MONTHS)})\b)+")
Read = TypeVar("Read")


def order_shown_by(texts: Iterable[str]) -> DateOrder | None:
    """13/12/2026 settles what 01/02/2027 means in the same table."""
    pairs = {(int(one), int(other or dashed)) for text in texts for one, other, dashed in _SLASHED.findall(text)}
    day_first, month_first = any(one > 12 for one, _ in pairs), any(other > 12 for _, other in pairs)
    return None if day_first == month_first else "day-first" if day_first else "month-first"


def months_filled_in(text: str) -> str:
    """`3 and 4 march` as `3 march and 4 march`, and `march 3-9` likewise."""

    def filled(match: re.Match[str]) -> str:
        follows_month = re.search(f"{_NAME} $", text[: match.start()])
        return match[0] if follows_month else re.sub(_ORDINAL, rf"\g<0> {match['name']} ", match[1]) + match[2]

    text = _AFTER_A_MONTH.sub(r"\g<0>\g<name> ", text)
    return " ".join(_SHARING_A_MONTH.sub(filled, text).split())


def date_at(text: str, at: int) -> re.Match[str] | None:
    return next(filter(None, (spelling.match(text, at) for spelling in _SPELLINGS)), None)


class DateReader:
    """A date with no year is the one in `period`, or else of the year of the next date."""

    def __init__(
        self, order: DateOrder | None = None, period: Period | None = None, languages: Languages | None = None
    ) -> None:
        self._order, self._period, self.languages = order, period, languages or Languages()

    def in_any_language(self, text: str, read: Callable[[str], Read]) -> Read:
        """What `read` makes of the text in English. Its error stands if no language helps."""
        if len(text) > LONGEST_TEXT:
            raise ValueError(f"is longer than the limit of {LONGEST_TEXT:,} characters")
        try:
            return read(in_plain_english(text))
        except ValueError as error:
            failure = error
        for group in () if _ONLY_ENGLISH.fullmatch(simplified(text)) else self.languages.translations(text):
            found = []
            for english in {one.text for one in group}:
                with suppress(ValueError):
                    found.append(read(english))
            if any(one != found[0] for one in found):
                raise ValueError(f"{quoted(text)} means different days in different languages; write them in English")
            if found:
                return found[0]
        raise failure

    def is_whole_period(self, day: str) -> bool:
        return self._period is not None and str(self._period.start) == day == str(self._period.end)

    def one(self, text: str) -> date:
        spans = self.in_any_language(text, self.spans)
        if len(spans) != 1 or spans[0][0] != spans[0][1]:
            raise ValueError(f"{quoted(text)} is not one date")
        return spans[0][0]

    def listed(self, text: str) -> list[date]:
        """With each range written out."""
        spans = self.in_any_language(text, self.spans)
        if sum((last - first).days + 1 for first, last in spans) > limits.MAX_LISTED_DATES:
            raise ValueError(f"{quoted(text)} has more than the limit of {limits.MAX_LISTED_DATES:,} dates")
        return [first + timedelta(day) for first, last in spans for day in range((last - first).days + 1)]

    def spans(self, text: str) -> list[Span]:
        """The first and last date of each item of a list in English."""
        spans: list[Span] = []
        for joined, day in self._dates(months_filled_in(simplified(text)), text):
            if joined and day < spans[-1][0]:
                raise ValueError(f"{quoted(text)} ends on {day}, before it starts on {spans[-1][0]}")
            spans.append((spans.pop()[0] if joined else day, day))
        return spans

    def _dates(self, text: str, typed: str) -> Iterator[tuple[bool, date]]:
        """Each date, and whether it ends a range."""
        at, joined, found = _skip(text, 0), None, []
        while at < len(text) or joined:
            if (match := date_at(text, at)) is None:
                raise ValueError(f"{quoted(text[at:] or typed)} is not a date: write 2027-03-14 or 14 Mar 2027")
            found.append((bool(joined), match))
            joined = _THROUGH.match(text, match.end())
            at = _skip(text, (joined or match).end())
        dates: list[date] = []
        dated = None
        for _, match in reversed(found):
            dates.append(self._date(match, dated))
            dated = dates[-1] if match.groupdict().get("year") else dated
        return zip((joined for joined, _ in found), reversed(dates), strict=True)

    def _date(self, match: re.Match[str], following: date | None) -> date:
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
        if len(fitting) != 1 and following:
            with suppress(ValueError):
                return date(following.year - ((month, day) > (following.month, following.day)), month, day)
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
