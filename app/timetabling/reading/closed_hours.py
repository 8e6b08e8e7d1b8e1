"""Which closures lie within a train's reach, found without looking at the others."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from app.timetabling import limits
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, event_times
from app.timetabling.rules.leeway import reach
from app.timetabling.rules.separation import Ends, Separation


class Steps:
    """The work of a split: about one for each run over a section and each closure of other hours near it."""

    def __init__(self, *, is_limited: bool = True) -> None:
        self.taken, self._is_limited = 0, is_limited

    def take(self, count: int) -> None:
        self.taken += count
        if self.taken > limits.MAX_SPLIT_STEPS and self._is_limited:
            message = (
                f"takes more than the limit of {limits.MAX_SPLIT_STEPS:,} steps, as so many closures lie within "
                "the trains' reach. Join closures, or allow less flexibility"
            )
            raise InvalidInput(Fault(message, field="trains"))


class _Shelf(NamedTuple):
    """Closures of about one length in order of their start, which is on the clock of the day that it falls on."""

    longest: int
    starts: list[int]
    ends_and_days: list[tuple[int, int]]


class ClosedHours:
    def __init__(self, problem: Problem) -> None:
        self._shelves = defaultdict[Ends, list[_Shelf]](list)
        for ends, closures in Separation(problem).closures.items():
            by_length: dict[int, dict[tuple[int, int], int]] = defaultdict(lambda: defaultdict(int))
            for start, end, days in closures.values():
                later = start // DAY  # so that equal hours fall together
                by_length[(end - start).bit_length() // 3][start - later * DAY, end - later * DAY] |= days << later
            for days_of in by_length.values():
                hours = sorted(days_of)
                longest, starts = max(end - start for start, end in hours), [start for start, _ in hours]
                self._shelves[ends].append(_Shelf(longest, starts, [(one[1], days_of[one]) for one in hours]))

    def cuts(self, train: Train, mask: int, steps: Steps) -> set[int]:
        """For each leg and the hours of each closure within its reach, those days of `mask` on which they meet."""
        legs = [(leg, self._shelves[ends]) for leg, ends in enumerate(pairwise(train.route)) if ends in self._shelves]
        times = event_times(train.calls) if legs else []
        (early, late), found = reach(train), set()
        for leg, shelves in legs:
            enters, leaves = times[2 * leg] - early, times[2 * leg + 1] + late
            for longest, starts, ends_and_days in shelves:
                for later in range((enters - longest) // DAY, leaves // DAY + 1):
                    since, until = enters - later * DAY, leaves - later * DAY
                    near = ends_and_days[bisect_right(starts, since - longest) : bisect_left(starts, until)]
                    steps.take(len(near) + 1)
                    if near:
                        runs = days_later(mask, later)
                        met = {days & runs for end, days in near if end > since}
                        found |= {days_later(days, -later) for days in met} if later else met
        return found
