"""What holds one track or station, found by time and by day."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY
from app.timetabling.model.trains import FixedPath, Train

Way = tuple[str, int] | None  # the neighbouring station and the track; None where a train starts or ends


class Span(NamedTuple):
    """A run, a stay or a closure. Its times count from the start of each of its `days`, a mask."""

    start: int
    end: int
    days: int
    holder: Train | FixedPath | None = None
    way_in: Way = None
    way_out: Way = None
    moved: int = 0  # the seconds added to its holder's own times, to put them on another day's clock

    def seen_from(self, days: int, earlier: int) -> "Span":
        """On the clock of the day so many days earlier, and on those of `days` alone."""
        start, end, own, holder, way_in, way_out, _ = self
        moved = earlier * DAY
        return Span(start + moved, end + moved, days & days_later(own, -earlier), holder, way_in, way_out, moved)


class Spans:
    def __init__(self) -> None:
        self.all: list[Span] = []  # by start
        self._longest = 0

    def add(self, span: Span) -> None:
        insort(self.all, span, key=itemgetter(0))
        self._longest = max(self._longest, span.end - span.start)

    def touching(self, earliest: int, latest: int) -> list[Span]:
        first = bisect_left(self.all, earliest - self._longest, key=itemgetter(0))
        last = bisect_right(self.all, latest, key=itemgetter(0))
        return [span for span in self.all[first:last] if span.end >= earliest]

    def met_on(self, days: int, earliest: int, latest: int) -> list[Span]:
        """Those of any day that are there between these times of one of `days`, on that day's clock."""
        if not self.all:
            return []
        first_start, last_end = self.all[0].start, self.all[-1].start + self._longest
        return [
            seen
            for earlier in range(-((last_end - earliest) // DAY), (latest - first_start) // DAY + 1)
            for span in self.touching(earliest - earlier * DAY, latest - earlier * DAY)
            if (seen := span.seen_from(days, earlier)).days
        ]


def full_times(stays: Sequence[Span], tracks: int) -> Iterator[Span]:
    """The times, both ends included, in which every track is taken on some day, with those days."""
    if len(stays) < tracks:
        return
    arrivals = [(stay.start, False, stay.days) for stay in stays]
    present: list[int] = []
    since = full_on = 0
    for time, leaves, days in sorted(arrivals + [(stay.end, True, stay.days) for stay in stays]):
        if leaves:
            present.remove(days)
        else:
            present.append(days)
        if full := _days_with(tracks, present):
            since, full_on = since if full_on else time, full_on | full
        elif full_on:
            yield Span(since, time, full_on)
            full_on = 0


def _days_with(count: int, masks: list[int]) -> int:
    """The days that are in at least `count` of the masks."""
    if len(masks) < count:
        return 0
    if len(set(masks)) == 1:
        return masks[0]
    at_least = [-1] + [0] * count
    for mask in masks:
        for level in range(count, 0, -1):
            at_least[level] |= at_least[level - 1] & mask
    return at_least[count]
