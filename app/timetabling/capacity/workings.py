"""One date's trains as they run, and the station track that each of their stays could take."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from datetime import date
from heapq import heappop, heappush
from typing import NamedTuple

from app.timetabling.capacity.dates import on_date
from app.timetabling.model.days import days_in
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.model.trains import FixedPath, Train, event_times
from app.timetabling.results import timetable_of
from app.timetabling.rules.paths import NO_LIMIT, Path, times_on
from app.timetabling.rules.separation import Separation
from app.timetabling.rules.ties import Links

Event = tuple[int, int]  # a working's number, and one of its events


class Working(NamedTuple):
    holder: Train | FixedPath
    path: Path  # a sold one deviates from nothing
    times: list[int]


class Stay(NamedTuple):
    """A station track, taken from `start` to `end`. A train and the one that stays after it share one."""

    start: int
    end: int
    comes: Event  # the first departure, for a train that starts there
    goes: Event  # the last arrival, for one that ends there
    track: int = 0  # from 1


class Workings:
    """They are numbered as `problem`'s trains, with the sold paths after those. A rejected train has none."""

    def __init__(self, problem: Problem, result: Result, day: date | None) -> None:
        if problem.period:
            problem, dated, _ = on_date(problem, result, day or problem.period.start)
            result = dated or result
        self.problem, self.links, paths = problem, Links(problem), timetable_of(problem, result)
        self.all = {
            number: Working(train, path, times_on(train, path))
            for number, (train, path) in enumerate(zip(problem.trains, paths, strict=True))
            if path
        }
        self.previous = {one: other for one, other in self.links.predecessor.items() if paths[one] and paths[other]}
        self._stayer = {other: one for one, other in self.previous.items() if problem.trains[one].stays_after}
        sold = dict(enumerate(problem.fixed_paths, start=len(paths)))
        ending = {(one.operator, one.calls[-1].station, one.calls[-1].arrival): number for number, one in sold.items()}
        for number, one in sold.items():
            times, tracks = event_times(one.calls), tuple(call.track or 1 for call in one.calls[:-1])
            self.all[number] = Working(one, Path((0,) * len(times), tracks), times)
            if (feeder := ending.pop((one.operator, one.calls[0].station, one.stays_from), number)) != number:
                self.previous[number], self._stayer[feeder] = feeder, number

    def stays(self, separation: Separation, stations: Collection[str]) -> dict[str, list[Stay]]:
        """By station, in order of their start."""
        found, fed = defaultdict[str, list[Stay]](list), set(self._stayer.values())
        for number, (holder, _, times) in self.all.items():
            last = len(times) - 1
            for call, name in enumerate(holder.route):
                if name not in stations or (call == 0 and number in fed):
                    continue
                comes, goes = (number, max(2 * call - 1, 0)), (number, min(2 * call, last))
                start, end, station = times[comes[1]], times[goes[1]], separation.station(name)
                if call == 0:
                    start = station.taken_from(start, holder.stays_from if isinstance(holder, FixedPath) else None)
                elif comes[1] == last and number in self._stayer:
                    goes, end = (self._stayer[number], 0), self.all[self._stayer[number]].times[0]
                elif comes[1] == last:
                    end += station.standing
                found[name] += [Stay(start, end, comes, goes)] * (start <= end)
        return {name: _on_tracks(stays, separation.station(name).tracks) for name, stays in found.items()}


def _on_tracks(stays: list[Stay], tracks: int) -> list[Stay]:
    """Each takes the track that has been free the longest, and a further one only if none is free."""
    free, placed = [(-NO_LIMIT, track) for track in range(1, tracks + 1)], []
    for stay in sorted(stays):
        track = heappop(free)[1] if free and free[0][0] < stay.start else len(free) + 1
        heappush(free, (stay.end, track))
        placed.append(stay._replace(track=track))
    return placed


def busiest_date(problem: Problem, result: Result, among: int = -1) -> date | None:
    """Of a period's days in the mask `among`, the first on which the most trains run."""
    if problem.period is None:
        return None
    running = {answer.key for answer in result.trains if answer.scheduled}
    masks: Mapping[int, int] = Counter(problem.day_mask(train) for train in problem.trains if train.key in running)
    days = days_in(among & problem.period.every_day)
    return problem.period.date_of(max(days, key=lambda day: sum(n for mask, n in masks.items() if mask >> day & 1)))
