"""Where and when some trains could be, so that only the sold paths that they could meet need be looked at."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise

from app.timetabling import Problem, Train
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.trains import TrainKey, event_times
from app.timetabling.rules.leeway import reach
from app.timetabling.rules.paths import NO_LIMIT
from app.timetabling.rules.separation import Ends, Separation

MINUTES = 24 * 60
_ALL_DAY = (1 << MINUTES) - 1
Watch = tuple[int, int, int, int, int]  # a route's first and last event at a place, its minutes, and the calls to keep


class Vicinity:
    """For each section and station, the minutes of any day in which another train could hinder one of these.

    A train counts with all its flexibility, and a path as it is.
    """

    def __init__(self, frame: Problem, trains: Sequence[Train | BarePath]) -> None:
        self._separation, self._trains = Separation(frame), trains
        self._watches: dict[tuple[str, ...], list[Watch]] = {}

    def part_of(self, path: BarePath) -> BarePath | None:
        """From the first place at which it could be met to the last. A stay keeps its ways in and out."""
        if path.route not in self._watches:
            self._watches[path.route] = self._watches_along(path.route)
        times = path.times if path.stays_from is None else (path.stays_from, *path.times[1:])
        met = [
            (first_call, last_call)
            for first, last, minutes, first_call, last_call in self._watches[path.route]
            if minutes >> (start := times[first] // 60) % MINUTES & (2 << path.times[last] // 60 - start) - 1
        ]
        return path.between(min(call for call, _ in met), max(call for _, call in met)) if met else None

    def _watches_along(self, route: tuple[str, ...]) -> list[Watch]:
        """The minutes are given for two days on end, so that what spans midnight needs no second look."""
        end = len(route) - 1
        places: list[tuple[int, int, Ends | str, int, int]]
        places = [(2 * run, 2 * run + 1, ends, run, run + 1) for run, ends in enumerate(pairwise(route))]
        places += [
            (*_events_at(call, end), station, max(0, call - 1), min(end, call + 1))
            for call, station in enumerate(route)
        ]
        return [
            (first, last, minutes | minutes << MINUTES, first_call, last_call)
            for first, last, place, first_call, last_call in places
            if (minutes := self._minutes.get(place))
        ]

    @cached_property
    def _minutes(self) -> dict[Ends | str, int]:
        found: dict[Ends | str, int] = defaultdict(int)
        arrivals = {t.key: (t.calls[-1].arrival or 0) - reach(t)[0] for t in self._trains if isinstance(t, Train)}
        for train in self._trains:
            route = train.route
            times, (early, late) = (
                (event_times(train.calls), reach(train)) if isinstance(train, Train) else (list(train.times), (0, 0))
            )
            for run, ends in enumerate(pairwise(route)):
                section = self._separation.section(ends)
                minutes = _mask(times[2 * run] - early - section.longest, times[2 * run + 1] + late + section.longest)
                for way in (ends, ends[::-1]) if section.single else (ends,):
                    found[way] |= minutes
            for call, name in enumerate(route):
                if station := self._separation.stations.get(name):
                    first, last = _events_at(call, len(route) - 1)
                    since = times[first] - early if call else min(times[0] - early, _fed_at(train, arrivals))
                    margin = max(station.arrival_headway, station.departure_headway, 2 * station.standing)
                    found[name] |= _mask(since - margin, times[last] + late + margin)
        return found


def _fed_at(train: Train | BarePath, arrivals: Mapping[TrainKey, int]) -> int:
    """The earliest time from which it may keep a track that another train has come in on."""
    if isinstance(train, BarePath):
        return train.first_second
    return arrivals.get(feeder, NO_LIMIT) if (feeder := train.stays_after) else NO_LIMIT


def _events_at(call: int, last_call: int) -> tuple[int, int]:
    return max(0, 2 * call - 1), min(2 * call, 2 * last_call - 1)


def _mask(first_second: int, last_second: int) -> int:
    first = first_second // 60
    minutes = (2 << min(MINUTES, last_second // 60 - first)) - 1 << first % MINUTES
    return (minutes | minutes >> MINUTES) & _ALL_DAY
