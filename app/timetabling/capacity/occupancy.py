"""Who is where and when, and the obstacles that this puts in another train's way."""

from bisect import bisect_left, bisect_right, insort
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import pairwise
from operator import itemgetter
from typing import Any, Literal, NamedTuple

from app.timetabling.engines.contract import Timetable
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train, TrainKey, event_times

ALWAYS = 2**40  # later than any time
Kind = Literal["headway", "single_track", "closure", "station_tracks", "station_headway", "overtaking"]
RULES = {"headway": 5, "single_track": 6, "closure": 7, "station_tracks": 8, "station_headway": 8, "overtaking": 9}
Way = tuple[str, int] | None  # the neighbouring station and the track; None where a train starts or ends


class Obstacle(NamedTuple):
    """Something that a run or a stay must come wholly after, or wholly before. Rules 5-9 all take this form.

    To come after, it starts no earlier than `after_start` and ends no earlier than `after_end`; to come before, no
    later than `before_start` and `before_end`. `start` and `end` are when the obstacle itself is there.
    """

    after_start: int
    after_end: int
    before_start: int
    before_end: int
    kind: Kind
    start: int
    end: int
    holder: Train | FixedPath | None = None

    def blocks(self, start: int, end: int) -> bool:
        if start >= self.after_start:
            return end < self.after_end
        return start > self.before_start or end > self.before_end


class Spans:
    """Tuples that begin with a start and an end, found by time."""

    def __init__(self) -> None:
        self._spans: list[Any] = []
        self._longest = 0

    def add(self, *span: Any) -> None:
        insort(self._spans, span, key=itemgetter(0))
        self._longest = max(self._longest, span[1] - span[0])

    def touching(self, earliest: int, latest: int) -> list[Any]:
        first = bisect_left(self._spans, earliest - self._longest, key=itemgetter(0))
        last = bisect_right(self._spans, latest, key=itemgetter(0))
        return [span for span in self._spans[first:last] if span[1] >= earliest]


class Headways(NamedTuple):
    """A section's departure and arrival headways, in seconds."""

    usual: tuple[int, int]
    by_pair: dict[tuple[str | None, str | None], tuple[int, int]]
    longest: int

    def between(self, leading: str | None, following: str | None) -> tuple[int, int]:
        return self.by_pair.get((leading, following), self.usual)


class Occupancy:
    """A problem's closures and fixed paths, and the paths added to them. Queries may come from several threads."""

    def __init__(self, problem: Problem, timetable: Timetable | None = None) -> None:
        self.network = problem.network
        self.step_seconds = problem.step_seconds
        self.runs: dict[tuple[tuple[str, str], int], Spans] = defaultdict(Spans)  # enters, leaves, holder
        self._stays = {  # arrives, departs, holder, way in, way out
            station.id: Spans()
            for station in self.network.stations
            if station.tracks or station.arrival_headway_minutes or station.departure_headway_minutes
            or not station.overtaking
        }  # fmt: skip
        self._closures: dict[tuple[str, str], Spans] = defaultdict(Spans)
        self._headways: dict[tuple[str, str], Headways] = {}
        for closure in problem.closures:
            ends = closure.from_, closure.to
            self._closures[ends].add(closure.start, closure.end)
            if not closure.one_way or self.network.section_between[ends].tracks == 1:
                self._closures[ends[::-1]].add(closure.start, closure.end)
        for fixed in problem.fixed_paths:
            self.add(fixed, event_times(fixed.calls), [call.track or 1 for call in fixed.calls[:-1]])
        for train, path in zip(problem.trains, timetable or [], strict=False):
            if path is not None:
                times = [asked + moved for asked, moved in zip(event_times(train.calls), path.deviations, strict=True)]
                self.add(train, times, list(path.tracks))

    def add(self, holder: Train | FixedPath, times: list[int], tracks: list[int]) -> None:
        route = holder.route
        for run, ends in enumerate(pairwise(route)):
            self.runs[ends, tracks[run]].add(times[2 * run], times[2 * run + 1], holder)
        times = [times[0], *times, times[-1]]
        for call, station in enumerate(route):
            if station in self._stays:
                self._stays[station].add(times[2 * call], times[2 * call + 1], holder, *ways(route, tracks, call))

    def headways(self, ends: tuple[str, str]) -> Headways:
        if ends not in self._headways:
            section = self.network.section_between[ends]
            rules: list[Any] = [section, *(section.pair_headways or [])]
            figures = [(to_seconds(r.departure_headway_minutes), to_seconds(r.arrival_headway_minutes)) for r in rules]
            pairs = [(pair.leading, pair.following) for pair in rules[1:]]
            by_pair = dict(zip(pairs, figures[1:], strict=True))
            self._headways[ends] = Headways(figures[0], by_pair, max(map(max, figures)))
        return self._headways[ends]

    def on_track(
        self,
        ends: tuple[str, str],
        track: int,
        service: str | None,
        span: tuple[int, int],
        without: Collection[TrainKey],
    ) -> Iterator[Obstacle]:
        """What could obstruct a run that lies within `span`, the trains `without` aside."""
        headways = self.headways(ends)
        wider = span[0] - headways.longest, span[1] + headways.longest
        for enters, leaves, other in _present(self.runs.get((ends, track)), wider, without):
            behind, ahead = headways.between(other.service, service), headways.between(service, other.service)
            limits = enters + behind[0], leaves + behind[1], enters - ahead[0], leaves - ahead[1]
            yield Obstacle(*limits, "headway", enters, leaves, other)
        if self.network.section_between[ends].tracks == 1:
            gap = headways.usual[0]
            for enters, leaves, other in _present(self.runs.get((ends[::-1], track)), wider, without):
                yield Obstacle(leaves + gap, -ALWAYS, ALWAYS, enters - gap, "single_track", enters, leaves, other)
        if ends in self._closures:
            for start, end in self._closures[ends].touching(*span):
                yield Obstacle(end, -ALWAYS, ALWAYS, start, "closure", start, end)

    def in_station(
        self, name: str, way_in: Way, way_out: Way, span: tuple[int, int], without: Collection[TrainKey]
    ) -> Iterator[Obstacle]:
        """What could obstruct a stay that lies within `span`. Departure headways are `at_departure`'s."""
        if name not in self._stays:
            return
        station = self.network.station_by_id[name]
        gap = to_seconds(station.arrival_headway_minutes or 0) if way_in else 0
        stays = _present(self._stays[name], (span[0] - gap, span[1] + gap), without)
        for arrives, departs, other, other_in, other_out in stays:
            if gap and other_in:
                yield Obstacle(
                    arrives + gap, -ALWAYS, arrives - gap, ALWAYS, "station_headway", arrives, arrives, other
                )
            if not station.overtaking and way_in and way_out and (way_in, way_out) == (other_in, other_out):
                yield Obstacle(arrives, departs, ALWAYS, departs, "overtaking", arrives, departs, other)
        if station.tracks:
            for start, end in _full_times(stays, station.tracks):
                yield Obstacle(end + 1, -ALWAYS, ALWAYS, start - 1, "station_tracks", start, end)

    def at_departure(self, name: str, span: tuple[int, int], without: Collection[TrainKey]) -> Iterator[Obstacle]:
        """What a station's departure headway puts in the way of a run from it."""
        if gap := to_seconds(self.network.station_by_id[name].departure_headway_minutes or 0):
            for _, time, other, _, way_out in _present(self._stays[name], (span[0] - gap, span[1] + gap), without):
                if way_out:
                    yield Obstacle(time + gap, -ALWAYS, time - gap, ALWAYS, "station_headway", time, time, other)


def ways(route: list[str], tracks: list[int], call: int) -> tuple[Way, Way]:
    """How a train comes into and goes out of the station of a call."""
    return (
        (route[call - 1], tracks[call - 1]) if call else None,
        (route[call + 1], tracks[call]) if call < len(route) - 1 else None,
    )


def _present(spans: Spans | None, span: tuple[int, int], without: Collection[TrainKey]) -> list[Any]:
    found = spans.touching(*span) if spans else []
    return [one for one in found if not (without and type(one[2]) is Train and one[2].key in without)]


def _full_times(stays: list[Any], tracks: int) -> Iterator[tuple[int, int]]:
    """The times, both ends included, in which every track is taken."""
    changes = [(stay[0], 1) for stay in stays] + [(stay[1], -1) for stay in stays]
    present = since = 0
    for time, change in sorted(changes, key=itemgetter(0)):  # stable, so arrivals come first
        present += change
        if change > 0 and present == tracks:
            since = time
        elif change < 0 and present == tracks - 1:
            yield since, time
