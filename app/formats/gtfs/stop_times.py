"""One trip's rows of `stop_times.txt` as visits with sound times."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

from app.formats.fitting import Place, Visit
from app.formats.fitting.trips import NO_TIME
from app.timetabling import limits
from app.timetabling.model.fields import after_midnight, quoted

COLUMNS = ("trip_id", "stop_sequence", "stop_id")
STANDS_COLUMN = "railbid_stands"  # of an export: 1 at a stop where nobody boards or alights, which would else be a pass
OPTIONAL_COLUMNS = (
    "arrival_time",
    "departure_time",
    "pickup_type",
    "drop_off_type",
    "shape_dist_traveled",
    "track",
    STANDS_COLUMN,
)
LONGEST_STEP_BACK = 5 * 60  # a time this much before the previous one is taken for a slip of rounding


class BadTrip(Exception):
    def __init__(self, reason: str, detail: str = "") -> None:
        self.reason, self.detail = reason, detail and f" at {quoted(detail)}"


@lru_cache(maxsize=8192)
def parse_time(text: str) -> int | None:
    match = re.fullmatch("([0-9]{1,3}):([0-5]?[0-9])(?::([0-5]?[0-9]))?", text)
    return None if match is None else int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0)


def visits_of(rows: list[list[str]], places: Mapping[str, Place]) -> tuple[list[Visit], set[str]]:
    """The visits, and what had to be changed to make them. Raises `BadTrip`."""
    if not 2 <= len(rows) <= limits.MAX_CALLS_PER_TRAIN:
        raise BadTrip("with fewer than two stop times" if len(rows) < 2 else "with too many stop times")
    for row in rows:
        if _number(row[1]) is None:
            raise BadTrip("with a stop_sequence that is not a number", row[1] or " ")
        if row[2] not in places:
            raise BadTrip("that call at a stop that stops.txt lacks", row[2] or " ")
    changes: set[str] = set()
    visits: list[Visit] = []
    distinct = {(float(row[1]), row[2], row[3], row[4]): row for row in rows}
    if len(distinct) < len(rows):
        changes.add("with a stop time given twice, read once")
    previous = 0
    for key in sorted(distinct, key=lambda key: key[0]):
        _, _, stop, arrival, departure, pickup, drop_off, travelled, _, stands = distinct[key]
        pick_up, set_down, timed = pickup != "1", drop_off != "1", bool(arrival or departure)
        first = last = NO_TIME
        if timed:
            first = _not_before(previous, arrival or departure, changes)
            last = previous = _not_before(first, departure or arrival, changes)
        else:
            changes.add("with blank times, filled in by distance")
        stops = pick_up or set_down or stands == "1"
        visits.append(Visit(places[stop], first, last, stops, pick_up, set_down, None, _number(travelled), timed))
    if not visits[0].timed or not visits[-1].timed:
        raise BadTrip("with no time at their first or last stop")
    return visits, changes


def _not_before(previous: int, text: str, changes: set[str]) -> int:
    if (given := parse_time(text[:20])) is None:
        raise BadTrip("with a time that is not H:MM:SS", text)
    time = after_midnight(given, previous)
    if time != given:
        changes.add("whose clock restarts at midnight, carried on past 24:00")
    if time < previous - LONGEST_STEP_BACK:
        raise BadTrip("whose time runs backwards", text)
    if time < previous:
        changes.add("with a time a little before the previous one, raised to it")
    return max(time, previous)


def _number(text: str) -> float | None:
    try:
        return number if text and math.isfinite(number := float(text)) and abs(number) < 1e15 else None
    except ValueError:
        return None
