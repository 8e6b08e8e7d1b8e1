"""Lay a period's days over one another, so that a year is checked as quickly as a day."""

from collections.abc import Iterable

from app.timetabling.model.days import Period
from app.timetabling.model.fields import DAY, format_clock

Placing = tuple[int, int]  # the seconds to add to its times, and the days on whose clock they then stand


class Calendar:
    """Puts whatever takes time on the clock of the day on which it starts, and again on each day that it reaches.

    Two things that meet then do so between 00:00 and 24:00 of a day that they share. With no period there is one
    day, of any length, and nothing is moved.
    """

    def __init__(self, period: Period | None, times: Iterable[int]) -> None:
        self._period = period
        self._days_before = max(0, -(min(times, default=0) // DAY))  # so that no day's number is negative

    def placings(self, start: int, end: int, days: int) -> list[Placing]:
        if self._period is None:
            return [(0, days)]
        last = max(start, end) // DAY
        return [(-day * DAY, days << day + self._days_before) for day in range(start // DAY, last + 1)]

    def is_repeat(self, start: int) -> bool:
        """Whether a placing is left over from an earlier day, on which it has been checked."""
        return start < 0 and self._period is not None

    def on(self, days: int) -> str:
        """The end of a message, as in ` on 2027-03-02 and 4 more days`."""
        if self._period is None:
            return ""
        first, more = (days & -days).bit_length() - 1, days.bit_count() - 1
        others = f" and {more} more day{'s' * (more > 1)}" if more else ""
        return f" on {self._period.date_of(first - self._days_before)}{others}"

    def at(self, time: int, days: int) -> str:
        return f"at {format_clock(time)}{self.on(days)}"
