"""Running days as planners write them: `Mon-Fri`, `12345`, `1111100`, `SX`, `daily except 25 Dec`."""

import re
from collections.abc import Iterable
from typing import Any

from app.formats.tables.dates import DateReader, months_filled_in
from app.formats.tables.languages import WEEKDAY_NAMES, simplified
from app.timetabling.model.days import WEEKDAYS
from app.timetabling.model.fields import quoted

Days = dict[str, Any]  # some of the fields of `RunningDays`

_WEEK = frozenset(range(7))
_NAMES = {f"{name}s"[:length]: day for day, name in enumerate(WEEKDAY_NAMES) for length in range(2, len(name) + 2)}
_NAMES |= {"m": 0, "w": 2, "weds": 2, "f": 4, "sats": 5, "suns": 6, **{str(day + 1): day for day in _WEEK}}
_GROUPS = {"daily|all": "1-7", "weekdays": "1-5", "weekends": "6-7"}
_WEEKDAY = "(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*"
_CODE = "(m|th|t|w|f|su|s)"  # Britain's: FSO is Fridays and Saturdays only, SX is Mondays to Saturdays but Saturdays
_CODE_DAYS = ("m", "t", "w", "th", "f", "s", "su")
_CLAUSE = re.compile(r"\b(from|until|also|plus|except|not)\b\.?:?")
_FIELD = {"from": "from", "until": "until", "also": "also", "plus": "also"}
_FILLER = re.compile(r"\b(?:only|on|runs?|and|but|every)\b|[,;&+/.():]")
_FIRST_DATE = re.compile(
    r"[0-9]{4}[-/.]|[0-9]{8}|\b[0-9]{1,2}(?:\. ?[0-9]+\.|/[0-9]|-[0-9]+-[0-9]{2}|\w{0,2}\W{0,2}[a-z]{3})"
)
_MONTH_FIRST = re.compile(r"\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? [0-9]")


def is_pattern(text: str) -> bool:
    return bool(re.fullmatch("[01]{7}", text))


def read_days(text: str, dates: DateReader, *, among_patterns: bool = False) -> Days:
    """`among_patterns`: other cells are like 1111100, so 11 is 0000011 that has lost its zeros. Raises ValueError."""
    if re.fullmatch("[01]{1,6}", text) and (among_patterns or len(text) > 1):
        text = text.zfill(7)

    def read(english: str) -> Days:
        if re.search(r"\bso\b", english) and ("SO" not in text or dates.languages.is_foreign("SO")):
            raise _not_days(text)  # it is not Britain's code for Saturdays only
        return days_in_english(english, dates, text)

    return dates.in_any_language(text, read)


def narrowed(days: Days, by: Days) -> Days:
    """The days that are in both, unless `by` names quite other weekdays or single dates, which then stand."""
    both = {**days, **by}
    if "weekdays" in days and (shared := [day for day in by.get("weekdays", ()) if day in days["weekdays"]]):
        both["weekdays"] = shared
    for name, inner in (("from", max), ("until", min)):
        both |= {name: inner(days[name], by[name])} if name in days and name in by else {}
    for name in ("also", "except"):
        both |= {name: days[name] + by[name]} if name in days and name in by and by.get("weekdays") != [] else {}
    if both.get("from", "") > both.get("until", "9"):
        return {"weekdays": [], "also": both.get("also", [])}
    return both


def days_in_english(english: str, dates: DateReader, text: str) -> Days:
    """`text` is as it was typed."""
    first, *clauses = _clauses(months_filled_in(english))
    weekdays, spans = _weekdays_and_dates(first, text)
    days: Days = {}
    if spans:
        found = dates.spans(spans)
        if len(found) == 1 and found[0][0] != found[0][1]:
            days = {"from": str(found[0][0]), "until": str(found[0][1])}
        elif weekdays is None:
            weekdays, days = frozenset(), {"also": list(map(str, dates.listed(spans)))}
        else:
            raise ValueError(f"{quoted(text)} does not say what its dates mean; put from, until, also or except first")
    elif weekdays is None and not clauses:
        raise _not_days(text)
    for word, clause in zip(clauses[::2], clauses[1::2], strict=True):
        field = _FIELD.get(word, "except")
        named, spans = _weekdays_and_dates(clause, text)
        if (named is None or field in ("from", "until")) and not spans:
            raise _not_days(text)
        if field in ("from", "until"):
            start, end = (found := dates.spans(spans))[0]
            if len(found) > 1:
                raise _not_days(text)
            days |= {field: str(start)} if start == end else {"from": str(start), "until": str(end)}
        elif spans:
            listed = dates.listed(spans)
            if named is not None and not {day.weekday() for day in listed} <= named:
                raise ValueError(f"{quoted(text)} mixes weekdays and dates; give each its own '{word}'")
            days[field] = [*days.get(field, []), *map(str, listed)]
        elif named is not None:
            usual = _WEEK if weekdays is None else weekdays
            weekdays = usual | named if field == "also" else usual - named
    return days if weekdays is None else {"weekdays": [WEEKDAYS[day] for day in sorted(weekdays)], **days}


def _clauses(english: str) -> list[str]:
    """The first, and then each with its word. `until` straight after a weekday or a date only ends its range."""
    english = re.sub(rf"(?:\bfrom )?\b({_WEEKDAY})\.? (?:until|to) (?={_WEEKDAY}\b)", r"\1-", english)
    english = re.sub(r"\b(not|except|also) from (?=[^,;]+ (?:to|until) )", r"\1 ", english)
    first, *rest = _CLAUSE.split(english)
    clauses = [first]
    for word, clause in zip(rest[::2], rest[1::2], strict=True):
        before = clauses[-1].rstrip()
        if word == "until" and before[-1:] not in ",;" and (_FIRST_DATE.search(before) or _MONTH_FIRST.search(before)):
            clauses[-1] += f"to{clause}"
        else:
            clauses += [word, clause]
    return clauses


def _weekdays_and_dates(clause: str, text: str) -> tuple[frozenset[int] | None, str]:
    if (marks := _by_position(clause.replace(" ", ""))) is not None:
        return marks, ""
    starts = [match.start() for pattern in (_FIRST_DATE, _MONTH_FIRST) if (match := pattern.search(clause))]
    words, dates = clause[: min(starts, default=None)], clause[min(starts) :] if starts else ""
    return _weekdays(words.strip(" ,;()"), text), re.sub(r"\b(?:only|but)\b", "", dates)


def _weekdays(words: str, text: str) -> frozenset[int] | None:
    if (marks := _by_position(words.replace(" ", ""))) is not None:
        return marks
    for group, numbers in _GROUPS.items():
        words = re.sub(rf"\b(?:{group})\b", numbers, words)
    words = " ".join(_FILLER.sub(" ", words).split())
    if not words:
        return None
    ranged = re.sub(r" ?(?:-| to | thru | through ) ?", "-", words)
    ranged = re.sub("(?<=[1-7])(?=[1-7])", " ", ranged)
    if (found := _ranges(ranged) or _ranges(re.sub("(mo|tu|we|th|fr|sa|su)(?=[a-z]{2})", r"\1 ", ranged))) is not None:
        return found
    if codes := re.fullmatch(f"((?:{_CODE}){{1,7}})(?P<end>[ox]?)", words.replace(" ", "")):
        named = [_CODE_DAYS.index(code) for code in re.findall(_CODE, codes[1])]
        if codes[1] in ("mtwtf", "mtwtfs"):
            return frozenset(range(len(named)))
        if named == sorted(set(named)) and (codes["end"] or len(named) > 1):
            return frozenset(range(6)) - set(named) if codes["end"] == "x" else frozenset(named)
    raise _not_days(text)


def _by_position(marks: str) -> frozenset[int] | None:
    """Seven marks from Monday on, as in 1111100, YYYYYNN, MTWTF-- or 12345.."""
    for on in ("1111111", "yyyyyyy", "xxxxxxx", "1234567", "mtwtfss", "mdmdfss", "lmmjvsd"):
        if len(marks) == 7 and all(mark == on[day] or mark in "0n-._·" for day, mark in enumerate(marks)):
            return frozenset(day for day, mark in enumerate(marks) if mark == on[day])
    return None


def _ranges(words: str) -> frozenset[int] | None:
    days: list[int] = []
    for item in words.split():
        ends = [_NAMES.get(name, -1) for name in item.split("-")]
        if -1 in ends:
            return None
        days += [(ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1)] if len(ends) == 2 else ends
    return frozenset(days) if len(days) == len(set(days)) else None


def _not_days(text: str) -> ValueError:
    if re.search("holiday|feiertag|ferie|festiv", simplified(text)):
        return ValueError(f"{quoted(text)} names holidays, which Railbid does not know; list their dates")
    return ValueError(f"{quoted(text)} is not a set of days: write Mon-Fri, daily, Sa,Su, 12345 or 1111100")


def weekdays_text(weekdays: Iterable[str]) -> str:
    """As in `Mon-Wed, Sat`; `read_days` reads it back."""
    chosen = set(weekdays)
    if len(chosen) in (0, 7):
        return "daily" if chosen else "0000000"
    runs = [run.split() for run in " ".join(day.title() if day in chosen else "|" for day in WEEKDAYS).split("|")]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs if run)
