"""What a workbook's number format makes of a number: a time, a date, a price, a code with leading zeros."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial

from app.formats.tables.cells import Cell, Measure, Unreadable
from app.formats.tables.currencies import SIGNS
from app.timetabling.model.fields import DAY

EPOCH, MAC_EPOCH = datetime(1899, 12, 30), datetime(1904, 1, 1)
Show = Callable[[int | float], Cell]

_TIME_OR_DATE = "a time in Chinese, and a date in Japanese or Korean"
# The formats that a file names by number alone, in short: only their kind matters.
BUILT_IN = {
    **dict.fromkeys((5, 6, 7, 8, 42, 44), "$0"),
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys(
        (14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 77, 81), "d-m-y"
    ),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 75, 76, 78, 80), "h:mm"),
    **dict.fromkeys((46, 79), "[h]:mm"),
    **dict.fromkeys((55, 56), _TIME_OR_DATE),
}
_PIECE = re.compile(r'"(?P<text>[^"]*)"|\\(?P<letter>.)|\[\$(?P<sign>[^\]-]*)[^\]]*\]|\[(?![hms]+\])[^\]]*\]|[_*].|(.)')
_UNIT = re.compile(rf"(?<![^\W\d])(?:{SIGNS}|(?i:h|hours?|hrs?|s|secs?|mi|miles?))(?![^\W\d])")
_LAST_DURATION_DAYS = 5 * 366  # a larger number has a date in it


def shown_by(code: str, epoch: datetime) -> Show | None:
    """None if the format leaves a number as it is. A zero that it shows as nothing, or as a dash, is no value."""
    if code == _TIME_OR_DATE:
        return lambda days: _moment(epoch, not days % 1, days)
    sections = [""]
    for piece in _PIECE.finditer(code[:300]):
        sections[-1:] = [sections[-1], ""] if piece[4] == ";" else [sections[-1] + piece[0]]
    of_zero = next((each for each in sections if "[=0]" in each), sections[2] if len(sections) > 2 else None)
    show = _shown_by_section(next(each for each in [*sections, ""] if "[=0]" not in each), epoch)
    if of_zero is None or any(re.match("(?i)[0#?a-z]", piece[4] or "") for piece in _PIECE.finditer(of_zero)):
        return show
    return lambda number: (show(number) if show else number) if number else ""


def _shown_by_section(code: str, epoch: datetime) -> Show | None:
    symbols, words, look = "", "", ""
    for piece in _PIECE.finditer(code):
        literal = piece["text"] or piece["letter"] or piece["sign"] or ""
        symbols += piece[4] or ""
        words += literal or (piece[4] if piece[4] and not piece[4].isalnum() else " ")
        look += literal or piece[4] or ""
    if re.fullmatch("0{2,20}|[0#]{1,2}[:h]00", look):
        return partial(_digits, look)
    if sign := re.search("[A-Z]{3}", symbols) if "0" in symbols else None:  # some programs leave a code unquoted
        return partial(Measure, unit=sign[0])
    symbols = symbols.lower().replace("general", "")
    if re.search("[dy]|mmm", symbols) and not re.search("[0#]", symbols.replace("s.0", "").rstrip("0")):
        return partial(_moment, epoch, True)
    if re.search(r"h+\]?\W*m|m+\]?\W*s|^\W*(h+|\[m+\])\W*(a[m/]|$)", symbols):
        return partial(_moment, epoch, False)
    if "%" in symbols:
        return lambda number: f"{number * 100:g}%"
    return partial(Measure, unit=unit[0]) if (unit := _UNIT.search(words)) else None


def _digits(look: str, number: int | float) -> Cell:
    """7 shown as 007, or 604 as 06:04."""
    if isinstance(number, float) or number < 0:
        return number
    return str(number).zfill(len(look)) if look.isdecimal() else f"{number // 100}:{number % 100:02d}"


def _moment(epoch: datetime, shows_date: bool, days: int | float) -> Cell:
    """24:30 may be stored as a time on the epoch's first day, and 6:04 as one on a date that is not shown."""
    if not 0 <= days < 2_000_000:
        return Unreadable(f"holds {days:g}, which its format cannot show as a time or date")
    span = timedelta(seconds=round(days * DAY))
    if days < _LAST_DURATION_DAYS:
        return span
    return str(epoch + span).removesuffix(" 00:00:00") if shows_date else timedelta(seconds=span.seconds)
