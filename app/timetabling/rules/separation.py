"""Rules 5 to 9 and 17, with the buffer: how far behind a run, a stay or a closure another may come."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache, cached_property
from typing import NamedTuple

from app.timetabling.model.fields import to_seconds
from app.timetabling.model.network import Network, PairHeadway, Section, Station
from app.timetabling.model.problem import Problem
from app.timetabling.rules.paths import NO_LIMIT

Ends = tuple[str, str]  # of a section, in the direction of travel


class Gap(NamedTuple):
    """The least time between two things on a track: entry to entry, exit to exit, and exit to entry."""

    enter: int = -NO_LIMIT
    leave: int = -NO_LIMIT
    clear: int = -NO_LIMIT


CLOSURE_GAP = Gap(clear=0)  # a run may leave as a closure starts, or enter as it ends


class SectionRules(NamedTuple):
    tracks: int  # in each direction
    single: bool  # whether both directions share that one
    usual: Gap
    by_pair: Mapping[tuple[str | None, str | None], Gap]  # the leading service and the following one
    opposing: Gap
    longest: int  # runs further apart than this never bind each other

    def gap(self, leading: str | None, following: str | None, opposing: bool = False) -> Gap:
        return self.opposing if opposing else self.by_pair.get((leading, following), self.usual)


class StationRules(NamedTuple):
    """A figure of 0 is no limit."""

    tracks: int = 0
    departure_headway: int = 0
    arrival_headway: int = 0
    overtaking: bool = True
    standing: int = 0

    def taken_from(self, departure: int, stays_from: int | None) -> int:
        """When a train that starts here takes its track. One that stays does so as the other's standing ends.

        That may be a second after its departure, and then it takes none.
        """
        return departure - self.standing if stays_from is None else min(stays_from + self.standing, departure) + 1


class Closed(NamedTuple):
    start: int
    end: int
    days: int


class Separation:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._buffer = problem, to_seconds(problem.buffer_minutes)
        self.section = cache(lambda ends: _section_rules(problem.network.section_between[ends], self._buffer))

    @cached_property
    def stations(self) -> dict[str, StationRules]:
        """Those that have any rule."""
        found = {station.id: _station_rules(station, self._buffer) for station in self._problem.network.stations}
        return {name: rules for name, rules in found.items() if rules != StationRules()}

    def station(self, name: str) -> StationRules:
        return self.stations.get(name) or StationRules()

    @cached_property
    def closures(self) -> dict[Ends, dict[int, Closed]]:
        """For each direction, the closures that hold there, under their place in the problem's list."""
        problem, found = self._problem, defaultdict[Ends, dict[int, Closed]](dict)
        for number, closure in enumerate(problem.closures):
            for ends in closed_ways(problem.network, (closure.from_, closure.to), closure.one_way):
                found[ends][number] = Closed(closure.start, closure.end, problem.day_mask(closure))
        return dict(found)


def closed_ways(network: Network, ends: Ends, one_way: bool) -> list[Ends]:
    return [ends] if one_way and network.section_between[ends].tracks > 1 else [ends, ends[::-1]]


def _station_rules(station: Station, buffer: int) -> StationRules:
    leaving, coming = (
        to_seconds(station.departure_headway_minutes or 0),
        to_seconds(station.arrival_headway_minutes or 0),
    )
    headways = leaving and leaving + buffer, coming and coming + buffer
    return StationRules(station.tracks or 0, *headways, station.overtaking, to_seconds(station.standing_minutes or 0))


def _section_rules(section: Section, buffer: int) -> SectionRules:
    def following(rule: Section | PairHeadway) -> Gap:
        enter = to_seconds(rule.departure_headway_minutes) + buffer
        return Gap(
            enter, to_seconds(rule.arrival_headway_minutes) + buffer, enter if section.absolute_block else -NO_LIMIT
        )

    usual, pairs = following(section), section.pair_headways or []
    by_pair: dict[tuple[str | None, str | None], Gap] = {(p.leading, p.following): following(p) for p in pairs}
    longest = max(map(max, (usual, *by_pair.values())))
    return SectionRules(section.tracks_each_way, section.tracks == 1, usual, by_pair, Gap(clear=usual.enter), longest)
