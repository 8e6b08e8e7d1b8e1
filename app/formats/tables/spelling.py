"""Numbers, times, yes-or-no and names as people and spreadsheets write them. Each raises ValueError."""

import re
import unicodedata
from datetime import timedelta
from decimal import Decimal
from typing import Literal, NamedTuple

from app.formats.tables.cells import Cell, Measure, unguarded
from app.formats.tables.currencies import SIGNS
from app.timetabling import limits
from app.timetabling.model.fields import DAY, format_clock, quoted

DecimalMark = Literal["point", "comma"]
MARKS = {"point": ".", "comma": ","}

_NUMBER = re.compile(
    rf"(?P<sign>[-+]?)\s*(?P<before>{SIGNS})?\s*(?P<inner_sign>-?)"
    r"(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9])?)"
    rf"(?P<exponent>[eE][-+]?[0-9]{{1,3}})?\s*(?:(?P<unit>(?i:min(?:ute)?s?\.?|km))|(?P<after>{SIGNS}))?"
)
_TIME = re.compile(
    r"(?:(?P<days>[0-9]{1,2}) days?,? |1900-01-(?P<excel_day>[0-3][0-9])[ t]|(?:1899-12-3[01])[ t])?"
    r"(?P<hour>[0-9]{1,3})(?:(?: ?[:h] ?|\.(?=..\.|.. ?[ap]))(?P<minute>[0-5][0-9])"
    r"(?:[:.](?P<second>[0-5][0-9])(?:[.,]0+)?)?)?"
    r" ?(?:(?P<half>[ap])\.?(?: ?m\.?)?|h|uhr)? ?(?:\(?\+(?P<later>[0-9])d?\)?)?"
)
_YES = {"true", "yes", "y", "t", "1", "x", "ja", "oui", "si", "sí", "sim", "wahr", "vrai", "verdadero", "vero", "waar"}
_NO = {"false", "no", "n", "f", "0", "nein", "non", "nee", "não", "falsch", "faux", "falso", "onwaar"}


class Digits(NamedTuple):
    """A number whose decimal mark may still be in doubt."""

    readings: dict[str, Decimal]  # its value under each mark that makes sense of it
    currency: str | None
    unit: str | None

    @property
    def mark(self) -> str | None:
        """The mark, if only one makes sense."""
        return next(iter(self.readings)) if len(self.readings) == 1 else None


def digits_of(text: str) -> Digits:
    plain = _normal(text[:80]).replace("−", "-").replace("’", "'")
    match = _NUMBER.fullmatch(re.sub("(?<=[0-9][.,])[-–]+", "00", plain))  # 1.250,- has no cents
    readings = {}
    for mark, grouping in ((".", ","), (",", ".")) if match and len(text) <= 80 else ():
        assert match
        whole, _, fraction = match["digits"].partition(mark)
        grouped = re.fullmatch(rf"[0-9]*|[1-9][0-9]{{0,2}}(?:[{grouping}' ][0-9]{{3}})+", whole)
        lakhs = mark == "." and re.fullmatch("[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}", whole)
        if (grouped or lakhs) and (whole or fraction) and (fraction.isdecimal() or not fraction):
            sign = "-" if "-" in match["sign"] + match["inner_sign"] else ""
            readings[mark] = Decimal(
                f"{sign}{re.sub('[^0-9]', '', whole) or 0}.{fraction or 0}{match['exponent'] or ''}"
            )
    if not match or not readings:
        raise ValueError(f"{quoted(text)} is not a number")
    return Digits(readings, match["before"] or match["after"], match["unit"] and match["unit"][:2].lower())


def clock(cell: Cell, *, day_fractions: bool = False) -> str:
    """`HH:MM[:SS]`. With `day_fractions`, a bare number is a spreadsheet's time that has lost its format."""
    if isinstance(cell, timedelta) and cell >= timedelta(0):
        return format_clock(round(cell.total_seconds()))
    if day_fractions and (days := day_fraction(cell)) is not None:
        return format_clock(round(days * DAY))
    match = _TIME.fullmatch(_normal(str(cell)[:80]).lower())
    if match is None or not (match["minute"] or match["half"]) or (match["half"] and int(match["hour"]) > 12):
        dated = "; leave out the date" * bool(re.match(r"[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}", str(cell)))
        advice = f"write 6:04, 06:04:30 or 6:04 PM, with at most {limits.MAX_HOURS} hours{dated}"
        raise ValueError(f"{quoted(str(cell))} is not a time: {advice}")
    hour = int(match["hour"]) % 12 + 12 * (match["half"] == "p") if match["half"] else int(match["hour"])
    days_later = int(match["days"] or match["excel_day"] or match["later"] or 0)
    return format_clock(days_later * DAY + hour * 3600 + int(match["minute"] or 0) * 60 + int(match["second"] or 0))


def day_fraction(cell: Cell) -> float | None:
    if isinstance(cell, str) and re.fullmatch("[0-9](?:[.,][0-9]{1,20})?", cell):
        return float(cell.replace(",", "."))
    return float(cell) if type(cell) in (int, float) and 0 <= cell < 10 else None  # type: ignore[arg-type, operator]


def yes_or_no(cell: Cell) -> bool:
    word = name(cell).casefold()
    if word not in _YES | _NO:
        raise ValueError(f"{quoted(word)} is neither true nor false")
    return word in _YES


def name(cell: Cell) -> str:
    if isinstance(cell, Measure):
        return name(cell.number)
    if isinstance(cell, timedelta):
        return format_clock(round(cell.total_seconds()))
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return re.sub(r"\s*[\t\r\n]\s*", " ", unguarded(str(cell)))  # a cell may be wrapped over lines


def _normal(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFKC", text)
