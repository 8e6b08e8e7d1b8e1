"""The columns of CIF's records. A field that cannot be read raises `ValueError`, for the caller to place."""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from app.timetabling.model.fields import quoted

WIDTH = 80
PRECEDENCE = "CNOP"  # a cancellation, a new short-term schedule, an overlay, the permanent one
TIMING_RECORDS = frozenset({"LO", "LI", "LT"})
PASSENGER_SERVICES = frozenset({"express", "ordinary", "passenger"})
NO_OPERATOR = "ZZ"  # also what the public files give for all freight
_OPEN_END = "999999"
_SERVICES = {  # by a train's category, or else by its first letter
    **dict.fromkeys(("EE", "EL", "ES"), "empty stock"),
    **dict.fromkeys(("JJ", "P"), "parcels"),
    "X": "express",
    "O": "ordinary",
    "D": "engineering",
    "Z": "light engine",
}


class Header(NamedTuple):
    extracted: str  # year first, so that it sorts
    reference: str
    follows: str
    is_update: bool

    def comes_after(self, other: "Header") -> bool:
        """A full extract is numbered apart from the updates, so only its date tells. There is an update each day."""
        if other.is_update or self.follows == other.reference:
            return self.follows == other.reference
        try:
            return (_date(self.extracted[:6]) - _date(other.extracted[:6])).days <= 1
        except ValueError:
            return True


class Location(NamedTuple):
    name: str
    code: str  # of three letters, where it is a station


class Association(NamedTuple):
    """`base` is the UID of the train that runs through, or that forms the other."""

    base: str
    other: str
    category: str
    over_midnight: bool


class TimingPoint(NamedTuple):
    """Working times in seconds from midnight, with the activities that say what the train does there."""

    tiploc: str
    arrival: int
    departure: int
    stops: bool
    activities: frozenset[str]


NO_HEADER = Header("", "", "", is_update=False)


def header_of(record: str) -> Header:
    if not record.startswith("HD"):
        return NO_HEADER
    extracted = record[26:28] + record[24:26] + record[22:24] + record[28:32]
    return Header(extracted, record[32:39].strip(), record[39:46].strip(), record[46:47] == "U")


def location_of(record: str) -> Location:
    """Of a TI or TA record."""
    return Location(" ".join(record[18:44].split()), record[53:56].strip())


def association_of(record: str) -> Association:
    return Association(record[3:9].strip(), record[9:15].strip(), record[34:36], record[36] in "NP")


def is_bus_or_ship(schedule: str) -> bool:
    return schedule[29] in "B5S4"


def runs_as_required(schedule: str) -> bool:
    return "Q" in schedule[60:66] or may_have_alternatives(schedule)


def may_have_alternatives(schedule: str) -> bool:
    """It runs to terminals or yards as required."""
    return "Y" in schedule[60:66]


def has_holiday_rule(schedule: str) -> bool:
    return schedule[28] != " "


def service_of(schedule: str, change: str = "") -> str:
    """After a `change` en route, which is a CR record, if there is one."""
    status, category = schedule[29], change[10:12] if change[10:12].strip() else schedule[30:32]
    return _SERVICES.get(category) or _SERVICES.get(category[0]) or ("passenger" if status in "P1" else "freight")


def operator_of(body: Iterable[str]) -> str:
    """From the BX record among a schedule's lines."""
    return next((line[11:13].strip() for line in body if line.startswith("BX")), "") or NO_OPERATOR


def timing_point(record: str) -> TimingPoint:
    """Of an LO, LI or LT record."""
    if not (tiploc := record[2:9].strip()):
        raise ValueError("the location is blank")
    if not record.startswith("LI"):
        time = working_time(record[10:15])
        own = _activities(record[29:41] if record.startswith("LO") else record[25:37])
        return TimingPoint(
            tiploc, time, time, True, frozenset({"TB" if record.startswith("LO") else "TF"}) | {"N"} & own
        )
    arrival, departure, passing = record[10:15].strip(), record[15:20].strip(), record[20:25].strip()
    if not arrival and not departure:
        time = working_time(passing)
        return TimingPoint(tiploc, time, time, False, frozenset())
    times = working_time(arrival or departure), working_time(departure or arrival)
    return TimingPoint(tiploc, *times, True, _activities(record[42:54]))


@lru_cache(maxsize=8192)
def working_time(text: str) -> int:
    """`HHMM`, and `H` for half a minute more."""
    digits = text.rstrip().removesuffix("H")
    if not (len(digits) == 4 and digits.isascii() and digits.isdigit() and digits <= "2400" and digits[2] < "6"):
        raise ValueError(f"{quoted(text.strip())} is not a working time, such as 0809 or 0809H")
    return int(digits[:2]) * 3600 + int(digits[2:]) * 60 + 30 * text.rstrip().endswith("H")


@lru_cache(maxsize=8192)
def validity(text: str) -> tuple[date, date, tuple[int, ...]]:
    """The first date, last date and weekdays (0 is Monday) of a schedule or an association."""
    first, last, days = text[:6], text[6:12], text[12:]
    if len(days) != 7 or days.strip("01"):
        raise ValueError(f"{quoted(days)} is not the days run: seven of 0 or 1, from Monday")
    weekdays = tuple(weekday for weekday, runs in enumerate(days) if runs == "1")
    return _date(first), date.max if last == _OPEN_END else _date(last if last.strip() else first), weekdays


def change_of(record: str) -> tuple[str, str]:
    """The transaction (new, revise or delete) and the place in `PRECEDENCE` of a BS or AA record."""
    transaction, kind = record[2], record[WIDTH - 1]
    if transaction not in "NRD":
        raise ValueError(f"{quoted(transaction)} in column 3 is not a transaction: N, R or D")
    if kind not in PRECEDENCE:
        raise ValueError(f"{quoted(kind)} in column 80 is not a kind of schedule: C, N, O or P")
    return transaction, kind


def _date(text: str) -> date:
    try:
        if text.isascii() and text.isdigit():
            return date(int(text[:2]) + (1900 if text >= "60" else 2000), int(text[2:4]), int(text[4:]))
    except ValueError:
        pass
    raise ValueError(f"{quoted(text)} is not a date written YYMMDD")


@lru_cache(maxsize=1024)
def _activities(text: str) -> frozenset[str]:
    return frozenset(text[at : at + 2].strip() for at in range(0, len(text), 2)) - {""}
