"""One trip's rows of `stop_times.txt` as visits with sound times."""

import math
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from app.formats.geography import km_between
from app.formats.gtfs.stops import Place
from app.timetabling import limits
from app.timetabling.model.fields import after_midnight, quoted

LONGEST_STEP_BACK = 5 * 60  # a time this much before the previous one is taken for a slip of rounding


class Visit(NamedTuple):
    place: Place
    arrival: int
    departure: int
    stop: bool = True
    travelled: float | None = None  # shape_dist_traveled, in the feed's own unit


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
    timed, previous = [], 0
    for _, _, stop, arrival, departure, pickup, drop_off, travelled in sorted(rows, key=lambda row: float(row[1])):
        times = []
        for text in (arrival or departure, departure or arrival) if arrival or departure else ():
            previous = _not_before(previous, text, changes)
            times.append(previous)
        if times:
            timed.append(len(visits))
        first, last = times or (0, 0)
        visits.append(Visit(places[stop], first, last, (pickup, drop_off) != ("1", "1"), _number(travelled)))
    if timed[:1] != [0] or timed[-1] != len(visits) - 1:
        raise BadTrip("with no time at their first or last stop")
    for start, end in pairwise(timed):
        if end > start + 1:
            changes.add("with blank times, filled in by distance")
            between = spread(visits[start].departure, visits[end].arrival, _lengths(visits[start : end + 1]))
            for index, time in enumerate(between, start=start + 1):
                visits[index] = visits[index]._replace(arrival=time, departure=time)
    return visits, changes


def spread(start: int, end: int, lengths: Sequence[float]) -> list[int]:
    """The times at the joints of `lengths`, for a run at even speed."""
    lengths = lengths if sum(lengths) > 0 else [1] * len(lengths)
    total = sum(lengths)
    return [start + round((end - start) * (covered / total)) for covered in accumulate(lengths[:-1])]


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


def _lengths(visits: list[Visit]) -> list[float]:
    marks = [visit.travelled for visit in visits if visit.travelled is not None]
    if len(marks) == len(visits) and marks == sorted(marks) and marks[-1] > marks[0]:
        return [there - here for here, there in pairwise(marks)]
    positions = [visit.place.position for visit in visits if visit.place.position]
    if len(positions) == len(visits):
        return [km_between(here, there) for here, there in pairwise(positions)]
    return [1.0] * (len(visits) - 1)


def _number(text: str) -> float | None:
    try:
        return number if text and math.isfinite(number := float(text)) and abs(number) < 1e15 else None
    except ValueError:
        return None
