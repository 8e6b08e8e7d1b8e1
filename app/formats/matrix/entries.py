"""What one cell of a matrix says: times with their marks, a sign, or words."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Literal, NamedTuple

from app.formats.matrix.words import NO_CALL_SIGN, PASS_SIGN, Role, heading_of, name_and_role, role_of
from app.formats.tables import spelling
from app.formats.tables.cells import Cell, Unreadable
from app.timetabling.model.fields import DAY

# How a sheet writes 6:04 where it uses no colon: 6.04, 0604, or a spreadsheet's 0.2528.
Style = Literal["clock", "dotted", "digits", "fraction"]
HOUR = 3600
_LONGEST = 400

_TIME = re.compile(
    r"(?<![0-9])(?:(?P<clock>[0-9]{1,3}) ?(?:[:時时]|h(?=[0-9]{2})|(?<= )h ) ?|(?P<dotted>[0-4]?[0-9])[.,;']"
    r"|(?P<marked>[0-2][0-9])(?P<mark>[a-zDSU/*†‡§])|(?P<digits>[0-2]?[0-9]) ?)"
    r"(?P<minute>[0-5][0-9])(?:[:.](?P<second>[0-5][0-9])(?:\.[0-9]+)?)?(?![0-9])分?"
    r"(?P<half_minute>½|H\b)?(?: ?(?P<half>(?i:[ap]\.? ?m\b\.?|[ap]\b)))?(?: ?\(?\+(?P<later>[0-9])d?\)?)?"
    r"(?: ?\(?(?i:day) ?(?P<day>[1-9])\)?)?"
)
_DATE_FIRST = re.compile(
    r"^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{4}|[0-9] days?,?)[ T](?=[0-9]{1,2}:)"
)
_DAYS_LATER = re.compile(  # +1 14:10, or 14:10 (J+1)
    r"^\(?[A-Za-z]? ?\+ ?(?P<days>[0-9]) ?[A-Za-z]?\)? (?P<time>.+)"
    r"|^(?P<before>.+?) ?[(\[]?[DJT]? ?\+ ?(?P<after>[0-9])(?: ?[A-Za-z]{1,4})?[)\]]?$"
)
_NEXT_DAY = re.compile(r"(?i)\(?(?:next day|folgetag|lendemain)\)? ?|翌日?")
_DAY_FIRST = re.compile(r"(?i)^(?:day ?|d)([1-9]),? (.+)")
_WITH_SECONDS = re.compile("^([0-2]?[0-9][0-5][0-9])([0-5][0-9])$")
_WHOLE_HOUR = re.compile(r"(?i)^([0-9]{1,2})(?:(?= ?[ap]\.?m\.?$)| ?h$)")
_NAMED_HOURS = {"noon": "12:00pm", "12 noon": "12:00pm", "midnight": "12:00am", "12 midnight": "12:00am"}
_MINUTES_ONLY = re.compile(r"(?i:xx|hh|\*\*|--|\.\.)?[:.]?([0-5][0-9])")
_RAISED = str.maketrans(dict.fromkeys("⁰¹²³⁴⁵⁶⁷⁸⁹①②③④⑤⑥⑦⑧⑨", "*") | {"½": "\0"})


class Time(NamedTuple):
    seconds: int  # as written
    half: str = ""  # "am" or "pm"; a lone "a" or "p" may be a mark


@dataclass(slots=True)
class Entry:
    cell: Cell
    text: str
    times: tuple[Time, ...] = ()
    passes: bool = False  # by a sign, or by a time in brackets
    mark: str = ""  # whatever else stands beside the times
    sign: bool = False
    heading: str | None = None
    role: Role | None = None
    name: str = ""  # as a station's label, without its role
    is_words: bool = field(init=False)

    def __post_init__(self) -> None:
        self.is_words = any(map(str.isalpha, self.name))


def style_of(cells: Counter[Cell]) -> Style:
    """Train numbers, fees and km can look like times too, but are fewer."""
    counts: Counter[Style] = Counter()
    for cell, count in cells.items():
        days = spelling.day_fraction(cell)
        if days is not None and days < 2 and days != round(days, 4):
            counts["fraction"] += 2 * count
        elif isinstance(cell, timedelta):
            counts["clock"] += 4 * count
        elif match := _TIME.search(_plain(cell), 0, 14):
            style = _style(match)
            counts[style] += count * {"clock": 4, "dotted": 2, "digits": 1}[style] * (match.start() < 3)
    return max(("clock", "dotted", "fraction", "digits"), key=counts.__getitem__)


def entry_of(cell: Cell, style: Style) -> Entry:
    if isinstance(cell, Unreadable):
        return Entry(cell, cell.reason, sign=True)
    text = spelling.name(cell)[:_LONGEST]
    if isinstance(cell, timedelta):
        return Entry(cell, text, (Time(round(cell.total_seconds())),))
    if style == "fraction" and (days := spelling.day_fraction(cell)) is not None and days < 2 and days % 1:
        return Entry(cell, text, (Time(round(days * DAY)),))
    if timed := _timed(cell, text, ("clock", style)):
        return timed
    if PASS_SIGN.fullmatch(text):
        return Entry(cell, text, passes=True, sign=True, role=role_of(text))
    if heading := heading_of(text):
        return Entry(cell, text, heading=heading, name=text)
    if NO_CALL_SIGN.fullmatch(text):
        return Entry(cell, text, sign=True)
    name, role = ("", role) if (role := role_of(text)) else name_and_role(" ".join(text.split()))
    return Entry(cell, text, role=role, name=name)


def as_time(entry: Entry, style: Style) -> Entry | None:
    """Among a train's times: one that has lost its zeros, as 7 for 7.00 or 15 for 0015, or is in another style."""
    text = entry.text
    if style != "clock" and re.fullmatch("[0-9]{1,2}", text):
        seconds = int(text) * {"dotted": HOUR, "digits": 60, "fraction": DAY}[style]
        return Entry(entry.cell, text, (Time(seconds),)) if int(text) < 60 and seconds < 2 * DAY else None
    return (
        _timed(entry.cell, text, ("dotted", "digits"))
        if re.fullmatch("[0-9]{4}|[0-9]{1,2}[.,;' ][0-9]{2}|[0-9]{2}[a-z/*†‡§][0-9]{2}[½H]?", text)
        else None
    )


def minutes_past(entry: Entry) -> int | None:
    """Of `xx:04`, `:04` or `04`, in seconds."""
    match = _MINUTES_ONLY.fullmatch(entry.text.zfill(2))
    return int(match[1]) * 60 if match else None


def _plain(cell: Cell) -> str:
    text = f"{cell:.2f}" if isinstance(cell, float) and cell == round(cell, 2) else str(cell)[:_LONGEST]
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_RAISED)).replace("\0", "½")
    text = _WITH_SECONDS.sub(r"\1.\2", _NAMED_HOURS.get(text.lower(), text))
    text = _DAY_FIRST.sub(r"\2 Day \1", _NEXT_DAY.sub("+1 ", text).strip()) if len(text) > 5 else text
    if "+" in text:
        text = _DAYS_LATER.sub(
            lambda later: f"{later['time'] or later['before']} +{later['days'] or later['after']}", text
        )
    return _WHOLE_HOUR.sub(r"\1:00", _DATE_FIRST.sub("", text))


def _style(match: re.Match[str]) -> Style:
    return "clock" if match["clock"] else "dotted" if match["dotted"] else "digits"


def _timed(cell: Cell, text: str, styles: tuple[Style, ...]) -> Entry | None:
    plain = _plain(cell)
    if styles[0] == "clock" and "dotted" in styles and re.fullmatch("[0-9]{1,2}[.,][0-5]", plain):
        plain += "0"  # a spreadsheet shows 6.10 as 6.1
    found = [
        match
        for match in _TIME.finditer(plain)
        if _style(match) in styles or (match["mark"] or "").isalpha() or (match["half"] or "")[1:]
    ]
    if not found:
        return None
    times = [_time(match) for match in found]
    before, after = plain[: found[0].start()].strip(), plain[found[-1].end() :].strip()
    if len(found) == 1 and (leaves := re.fullmatch("[/-] ?([0-5][0-9])", after)):  # 6:04/06
        dwell = (int(leaves[1]) * 60 - times[0].seconds) % HOUR
        times, after = [*times, times[0]._replace(seconds=times[0].seconds + dwell)], ""
    is_clock = _style(found[0]) == "clock"
    word = before.strip("([*. ")
    if (len(word) > (3 if is_clock else 1) and not role_of(word)) or word.endswith("@"):
        return None
    if not is_clock and (len(after) > 3 or re.search("[0-9]", before + after)):
        return None
    if _style(found[0]) == "digits" and word.isupper() and not found[0]["half"]:  # R101 is a train
        return None
    bracketed = before[-1:] in ("(", "[") and after[:1] in (")", "]") and len(found) == 1
    passes = bracketed or found[0]["mark"] == "/" or any(PASS_SIGN.fullmatch(part) for part in (word, after))
    mark = " ".join(part for part in (before.strip("([ "), found[0]["mark"], after.strip("()[] ")) if part)
    return Entry(cell, text, tuple(times), passes, "" if passes or mark.lower() in ("h", "uhr") else mark)


def _time(match: re.Match[str]) -> Time:
    hour = int(match["clock"] or match["dotted"] or match["marked"] or match["digits"])
    seconds = hour * HOUR + int(match["minute"]) * 60 + int(match["second"] or 0) + 30 * bool(match["half_minute"])
    half = re.sub("[^apm]", "", (match["half"] or "").lower()) if hour <= 12 else ""
    return Time(seconds + DAY * int(match["later"] or int(match["day"] or 1) - 1), half)
