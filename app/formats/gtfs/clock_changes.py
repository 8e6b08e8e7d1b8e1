"""GTFS counts from noon less 12 hours, which is not midnight on a day when the clocks change."""

from collections import defaultdict
from datetime import date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from app.formats.fitting import Dates
from app.timetabling.model.days import days_in
from app.timetabling.model.fields import DAY

MOVED_COLUMN = "railbid_moved_seconds"  # of an exported trips.txt, by which an import knows the clock times again
_NOON = DAY // 2


def utc_offset(zone: ZoneInfo, day: date, seconds: int = _NOON) -> int:
    offset = (datetime.combine(day, time(), zone) + timedelta(seconds=seconds)).utcoffset()
    return round(offset.total_seconds()) if offset else 0


class ServiceClock:
    def __init__(self, zone: ZoneInfo, dates: Dates) -> None:
        self._zone, self._dates = zone, dates
        self._near_a_change = cache(self._find_changes)

    def moves(self, days: int, departure: int) -> dict[int, int]:
        """A train's days, by the seconds to add to its times so that it leaves by the clock and keeps its pace.

        One that would start before its service day does is moved by about a day, into the day before.
        """
        odd = days & self._near_a_change(departure // DAY)
        moves = defaultdict(int, {0: days & ~odd})
        for index in days_in(odd):
            day = self._dates.first + timedelta(index)
            at_departure = utc_offset(self._zone, day, departure)
            move = utc_offset(self._zone, day) - at_departure
            if departure + move < 0:
                move = DAY + utc_offset(self._zone, day - timedelta(1)) - at_departure
            moves[move] |= 1 << index
        return {move: mask for move, mask in moves.items() if mask}

    def _find_changes(self, days_ahead: int) -> int:
        def offset(index: int) -> int:
            return utc_offset(self._zone, self._dates.first + timedelta(index))

        return sum(
            1 << index
            for index in range(self._dates.count)
            if len({offset(index), offset(index + days_ahead - 1), offset(index + days_ahead + 1)}) > 1
        )
