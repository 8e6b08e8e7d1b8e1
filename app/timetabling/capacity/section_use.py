"""How full each section is, hour by hour, and where demand went unmet."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from operator import itemgetter
from typing import Any

from pydantic import Field

from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.capacity.obstructions import obstructions
from app.timetabling.capacity.occupancy import ALWAYS, Occupancy
from app.timetabling.model.fields import Document

HOUR = 3600
Ends = tuple[str, str]


class HourUse(Document):
    hour: int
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


def capacity_report(spare: SpareCapacity) -> CapacityReport:
    unmet, blocked = _turned_away(spare)
    sections = []
    for section in spare.problem.network.sections:
        both = (section.from_, section.to), (section.to, section.from_)
        for directions in [both] if section.tracks == 1 else [both[:1], both[1:]]:
            entering, busy = Counter[int](), Counter[int]()
            for track in range(1, section.tracks_each_way + 1):
                for start, end in _taken_up(spare.occupancy, directions, track):
                    entering[start // HOUR] += 1
                    for hour in range(start // HOUR, (end - 1) // HOUR + 1):
                        busy[hour] += min(end, (hour + 1) * HOUR) - max(start, hour * HOUR)
            asked, stopped = (sum((count[ends] for ends in directions), Counter[int]()) for count in (unmet, blocked))
            hours = [
                HourUse(
                    hour=hour,
                    trains=entering[hour],
                    use=round(min(1, busy[hour] / HOUR / section.tracks_each_way), 3),
                    unmet=asked[hour],
                    blocked=stopped[hour],
                )
                for hour in sorted({*busy, *asked})
                if hour >= 0  # the day before is that round's to report
            ]
            from_, to = directions[0]
            sections.append(SectionUse(from_=from_, to=to, tracks=section.tracks, hours=hours))
    short = [_unmet_demand(section) for section in sections if any(hour.unmet for hour in section.hours)]
    return CapacityReport(sections=sections, unmet_demand=sorted(short, key=lambda one: (-one.blocked, -one.unmet)))


def _taken_up(occupancy: Occupancy, directions: tuple[Ends, ...], track: int) -> Iterator[tuple[int, int]]:
    """A run takes up its track from when it enters until the next train could have, were they packed tight."""
    runs: list[Any] = [
        (*run, ends)
        for ends in directions
        if (ends, track) in occupancy.runs
        for run in occupancy.runs[ends, track].touching(-ALWAYS, ALWAYS)
    ]
    runs.sort(key=itemgetter(0))
    headways = occupancy.headways(directions[0])
    for (enters, leaves, holder, ends), (next_enters, next_leaves, follower, next_ends) in pairwise(runs + runs[-1:]):
        if ends == next_ends:
            departure, arrival = headways.between(holder.service, follower.service)
            yield enters, max(enters + departure, leaves + arrival - (next_leaves - next_enters))
        else:
            yield enters, leaves + headways.usual[0]


def _turned_away(spare: SpareCapacity) -> tuple[dict[Ends, Counter[int]], dict[Ends, Counter[int]]]:
    """Rejected trains by section and hour: all of them, and those obstructed there. A spare alternative is neither."""
    unmet: dict[Ends, Counter[int]] = defaultdict(Counter)
    blocked: dict[Ends, Counter[int]] = defaultdict(Counter)
    for train in spare.problem.trains:
        if spare.replaced_by(train):
            continue
        places = {(found.from_, found.to) for found in obstructions(spare.occupancy, train)[0]}
        for here, there in pairwise(train.calls):
            ends, hour = (here.station, there.station), (here.departure or 0) // HOUR
            unmet[ends][hour] += 1
            blocked[ends][hour] += not places.isdisjoint((ends, (here.station, None), (there.station, None)))
    return unmet, blocked


def _unmet_demand(section: SectionUse) -> UnmetDemand:
    return UnmetDemand(
        from_=section.from_,
        to=section.to,
        unmet=sum(hour.unmet for hour in section.hours),
        blocked=sum(hour.blocked for hour in section.hours),
        hours=[hour.hour for hour in section.hours if hour.unmet],
    )
