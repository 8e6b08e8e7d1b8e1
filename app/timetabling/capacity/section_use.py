"""How full each section is, hour by hour, and where demand went unmet."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from itertools import pairwise

import numpy as np
from pydantic import Field

from app.timetabling.capacity.dates import day_number
from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.capacity.track_time import HOUR, Array, TrackTime, as_ones
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.days import Date, Period
from app.timetabling.model.fields import Document
from app.timetabling.rules.paths import times_on
from app.timetabling.rules.separation import Ends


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
    """Amounts by hour of the day, for each day. In a period, an hour past 24 counts on the next day."""

    def __init__(self, period: Period | None) -> None:
        self._period = period
        self.by_hour: dict[int, Array] = defaultdict(lambda: np.zeros(period.length if period else 1, np.int64))

    def add(self, hour: int, amounts: Array) -> None:
        later, hour = divmod(hour, 24) if self._period else (0, hour)
        if hour >= 0 and later < len(amounts):  # the day before is that round's to report
            self.by_hour[hour][later:] += amounts[: len(amounts) - later]


def capacity_report(
    spare: SpareCapacity, viewer: str | None = None, day: date | None = None, sold: Sequence[BarePath] | None = None
) -> CapacityReport:
    """`viewer`, an operator, is shown only its own unmet demand. With no `day`, each hour shows its worst date.

    `sold` are all the paths sold before, if the problem holds only those that its rejected trains could meet.
    """
    problem, period = spare.problem, spare.problem.period
    if sold is None:
        sold = [BarePath.of(path, path.calls, problem.day_mask(path)) for path in problem.fixed_paths]
    track_time, length = TrackTime([*sold, *_granted(spare)], period), period.length if period else 1
    number = day_number(period, day) if period and day else None
    turned_away, sections = _turned_away(spare, viewer), []
    for section in spare.problem.network.sections:
        both = (section.from_, section.to), (section.to, section.from_)
        rules = spare.occupancy.separation.section(both[0])
        for directions in [both] if rules.single else [both[:1], both[1:]]:
            entering, busy, unmet, blocked = tallies = [_Tally(period) for _ in range(4)]
            for track in range(1, rules.tracks + 1):
                for hour, trains, seconds in track_time.taken_up(rules, directions, track):
                    entering.add(hour, trains)
                    busy.add(hour, seconds)
            requests = Counter(request for ends in directions for request in turned_away.get(ends, ()))
            for (hour, days, obstructed), count in requests.items():
                unmet.add(hour, count * as_ones(days, length))
                blocked.add(hour, count * as_ones(obstructed, length))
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
    entering, busy, unmet, blocked = (tally.by_hour[hour] for tally in tallies)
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


def _granted(spare: SpareCapacity) -> list[BarePath]:
    return [
        BarePath(*train.key, train.service, tuple(train.route), tuple(times_on(train, path)), tuple(path.tracks), days)
        for train, path in zip(spare.problem.trains, spare.timetable, strict=False)
        if path and (days := spare.problem.day_mask(train))
    ]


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
