"""How full each section is, hour by hour, and where demand went unmet."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from itertools import chain, pairwise

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from app.timetabling.capacity.dates import day_number
from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.model.days import Date, Period, days_later
from app.timetabling.model.fields import DAY, Document
from app.timetabling.rules.separation import Ends

HOUR = 3600


class HourUse(Document):
    hour: int
    date: Date | None = Field(None, description="In a period: the date asked for, else this hour's busiest.")
    trains: int = Field(description="The trains that enter in this hour, paths sold before included.")
    use: float = Field(description="The share of the hour that they take up, over all the tracks.")
    unmet: int = Field(description="The rejected trains that asked to enter in this hour.")
    blocked: int = Field(description="Those of them whose request is obstructed here, or in a station at its ends.")


class SectionUse(Document):
    """One direction of a section, or both of a single track."""

    from_: str = Field(alias="from")
    to: str
    tracks: int
    hours: list[HourUse]


class UnmetDemand(Document):
    from_: str = Field(alias="from")
    to: str
    unmet: int
    blocked: int
    hours: list[int]


class CapacityReport(Document):
    sections: list[SectionUse]
    unmet_demand: list[UnmetDemand] = Field(description="The sections that block most come first.")


class _Tally:
    """Amounts by hour of the day and set of days. In a period, an hour past 24 counts on the next day."""

    def __init__(self, period: Period | None) -> None:
        self._period = period
        self.by_hour: dict[int, Counter[int]] = defaultdict(Counter)

    def add(self, hour: int, days: int, amount: int = 1) -> None:
        if self._period:
            later, hour = divmod(hour, 24)
            days = days_later(days, later) & self._period.every_day
        if days and hour >= 0:  # the day before is that round's to report
            self.by_hour[hour][days] += amount

    def on_each_day(self, hour: int) -> NDArray[np.int64]:
        length = self._period.length if self._period else 1
        total = np.zeros(length, np.int64)
        for days, amount in self.by_hour.get(hour, Counter()).items():
            total += amount * _as_ones(days, length)
        return total


def capacity_report(spare: SpareCapacity, viewer: str | None = None, day: date | None = None) -> CapacityReport:
    """`viewer`, an operator, is shown only its own unmet demand. With no `day`, each hour shows its worst date."""
    period = spare.problem.period
    number = day_number(period, day) if period and day else None
    turned_away, sections = _turned_away(spare, viewer), []
    for section in spare.problem.network.sections:
        both = (section.from_, section.to), (section.to, section.from_)
        rules = spare.occupancy.separation.section(both[0])
        for directions in [both] if rules.single else [both[:1], both[1:]]:
            entering, busy, unmet, blocked = tallies = [_Tally(period) for _ in range(4)]
            for track in range(1, rules.tracks + 1):
                for start, end, days in _taken_up(spare.occupancy, directions, track):
                    entering.add(start // HOUR, days)
                    for hour in range(start // HOUR, (end - 1) // HOUR + 1):
                        busy.add(hour, days, min(end, (hour + 1) * HOUR) - max(start, hour * HOUR))
            for hour, days, obstructed in (request for ends in directions for request in turned_away.get(ends, ())):
                unmet.add(hour, days)
                blocked.add(hour, obstructed)
            hours = [
                use
                for hour in sorted({*busy.by_hour, *unmet.by_hour})
                if (use := _hour_use(hour, tallies, rules.tracks, period, number))
            ]
            from_, to = directions[0]
            sections.append(SectionUse(from_=from_, to=to, tracks=section.tracks, hours=hours))
    short = [_unmet_demand(section) for section in sections if any(hour.unmet for hour in section.hours)]
    return CapacityReport(sections=sections, unmet_demand=sorted(short, key=lambda one: (-one.blocked, -one.unmet)))


def _hour_use(hour: int, tallies: list[_Tally], tracks: int, period: Period | None, day: int | None) -> HourUse | None:
    entering, busy, unmet, blocked = (tally.on_each_day(hour) for tally in tallies)
    busiest, most_asked = (int(busy.argmax()), int(unmet.argmax())) if day is None else (day, day)
    if not busy[busiest] and not unmet[most_asked]:
        return None
    return HourUse(
        hour=hour,
        date=period and period.date_of(busiest if busy[busiest] else most_asked),
        trains=int(entering[busiest]),
        use=round(min(1, int(busy[busiest]) / HOUR / tracks), 3),
        unmet=int(unmet[most_asked]),
        blocked=int(blocked.max() if day is None else blocked[day]),
    )


@lru_cache(maxsize=4096)
def _as_ones(days: int, length: int) -> NDArray[np.int64]:
    packed = np.frombuffer(days.to_bytes(length // 8 + 1, "little"), np.uint8)
    return np.unpackbits(packed, count=length, bitorder="little").astype(np.int64)


def _taken_up(occupancy: Occupancy, directions: tuple[Ends, ...], track: int) -> Iterator[tuple[int, int, int]]:
    """A run takes up its track from when it enters until that day's next train could have, were they packed tight."""
    runs = [
        (run.seen_from(-1, -(run.start // DAY)) if occupancy.period else run, ends)
        for ends in directions
        if (ends, track) in occupancy.runs
        for run in occupancy.runs[ends, track].all
    ]
    runs.sort(key=lambda run: run[0].start)
    section = occupancy.separation.section(directions[0])
    for index, (run, ends) in enumerate(runs):
        left = run.days
        for follower in chain(range(index + 1, len(runs)), [index]):  # a day's last train is followed by its like
            behind, its_ends = runs[follower]
            if days := left & behind.days:
                assert run.holder and behind.holder
                enter, leave, clear = section.gap(run.holder.service, behind.holder.service, ends != its_ends)
                following = max(run.start + enter, run.end + leave - (behind.end - behind.start), run.end + clear)
                yield run.start, following, days
                if not (left := left ^ days):
                    break


def _turned_away(spare: SpareCapacity, viewer: str | None) -> dict[Ends, list[tuple[int, int, int]]]:
    """By section, each rejected train's hour, its days, and those when it is obstructed there. No spare alternative."""
    requests = defaultdict(list)
    for train in spare.problem.trains:
        if viewer not in (None, train.operator) or spare.replaced_by(train):
            continue
        obstructed: dict[tuple[str, str | None], int] = defaultdict(int)
        for found in spare.obstructions(train):
            obstructed[found.from_, found.to] |= found.obstacle.there.days
        days = spare.problem.day_mask(train)
        for here, there in pairwise(train.calls):
            ends = here.station, there.station
            blocked = obstructed[ends] | obstructed[here.station, None] | obstructed[there.station, None]
            requests[ends].append(((here.departure or 0) // HOUR, days, blocked))
    return requests


def _unmet_demand(section: SectionUse) -> UnmetDemand:
    return UnmetDemand(
        from_=section.from_,
        to=section.to,
        unmet=sum(hour.unmet for hour in section.hours),
        blocked=sum(hour.blocked for hour in section.hours),
        hours=[hour.hour for hour in section.hours if hour.unmet],
    )
