"""Who is where and when, and the obstacles that this puts in another train's way."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from app.timetabling.capacity.spans import Span, Spans, Way, full_times
from app.timetabling.engines.contract import Path, Timetable
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train, TrainKey, event_times

ALWAYS = 2**40  # later than any time
Kind = Literal["headway", "single_track", "closure", "station_tracks", "station_headway", "overtaking"]
RULES = {"headway": 5, "single_track": 6, "closure": 7, "station_tracks": 8, "station_headway": 8, "overtaking": 9}


class Obstacle(NamedTuple):
    """Something that a run or a stay must come wholly after, or wholly before. Rules 5-9 all take this form.

    To come after, it starts no earlier than `after_start` and ends no earlier than `after_end`; to come before, no
    later than `before_start` and `before_end`. `there` is the obstacle itself, on the days when it is met.
    """

    after_start: int
    after_end: int
    before_start: int
    before_end: int
    kind: Kind
    there: Span

    def blocks(self, start: int, end: int) -> bool:
        if start >= self.after_start:
            return end < self.after_end
        return start > self.before_start or end > self.before_end


class Seeker(NamedTuple):
    """The train that looks for room: its service and days, and the trains that are not in its way."""

    service: str | None
    days: int
    without: Collection[TrainKey]


class Headways(NamedTuple):
    """A section's departure and arrival headways, in seconds."""

    usual: tuple[int, int]
    by_pair: dict[tuple[str | None, str | None], tuple[int, int]]
    longest: int

    def between(self, leading: str | None, following: str | None) -> tuple[int, int]:
        return self.by_pair.get((leading, following), self.usual)


class Occupancy:
    """A problem's closures and fixed paths, and the paths added to them. Queries may come from several threads.

    In a period each is held once, with its days, and is moved by whole days to meet a train across midnight.
    """

    def __init__(self, problem: Problem, timetable: Timetable | None = None) -> None:
        self.network, self.period, self.step_seconds = problem.network, problem.period, problem.step_seconds
        self.day_mask = problem.day_mask
        self.runs: dict[tuple[tuple[str, str], int], Spans] = defaultdict(Spans)
        self._stays = {
            station.id: Spans()
            for station in self.network.stations
            if station.tracks or station.arrival_headway_minutes or station.departure_headway_minutes
            or not station.overtaking
        }  # fmt: skip
        self._closures: dict[tuple[str, str], Spans] = defaultdict(Spans)
        self._headways: dict[tuple[str, str], Headways] = {}
        for closure in problem.closures:
            ends, closed = (closure.from_, closure.to), Span(closure.start, closure.end, problem.day_mask(closure))
            self._closures[ends].add(closed)
            if not closure.one_way or self.network.section_between[ends].tracks == 1:
                self._closures[ends[::-1]].add(closed)
        for fixed in problem.fixed_paths:
            self.add(fixed, event_times(fixed.calls), [call.track or 1 for call in fixed.calls[:-1]])
        for train, path in zip(problem.trains, timetable or [], strict=False):
            if path is not None:
                self.add(train, times_on(train, path), path.tracks)

    def add(self, holder: Train | FixedPath, times: list[int], tracks: Sequence[int]) -> None:
        route, days = holder.route, self.day_mask(holder)
        for run, ends in enumerate(pairwise(route)):
            self.runs[ends, tracks[run]].add(Span(times[2 * run], times[2 * run + 1], days, holder))
        times = [times[0], *times, times[-1]]
        for call, station in enumerate(route):
            if station in self._stays:
                stay = Span(times[2 * call], times[2 * call + 1], days, holder, *ways(route, tracks, call))
                self._stays[station].add(stay)

    def seeker(self, train: Train, without: Collection[TrainKey] = ()) -> Seeker:
        return Seeker(train.service, self.day_mask(train), without)

    def headways(self, ends: tuple[str, str]) -> Headways:
        if ends not in self._headways:
            section = self.network.section_between[ends]
            rules: list[Any] = [section, *(section.pair_headways or [])]
            figures = [(to_seconds(r.departure_headway_minutes), to_seconds(r.arrival_headway_minutes)) for r in rules]
            pairs = [(pair.leading, pair.following) for pair in rules[1:]]
            by_pair = dict(zip(pairs, figures[1:], strict=True))
            self._headways[ends] = Headways(figures[0], by_pair, max(map(max, figures)))
        return self._headways[ends]

    def on_track(self, seeker: Seeker, ends: tuple[str, str], track: int, span: tuple[int, int]) -> Iterator[Obstacle]:
        """What could obstruct a run that lies within `span`."""
        headways, service = self.headways(ends), seeker.service
        for run in self._present(seeker, self.runs.get((ends, track)), span, headways.longest):
            other = run.holder.service if run.holder else None
            behind, ahead = headways.between(other, service), headways.between(service, other)
            limits = run.start + behind[0], run.end + behind[1], run.start - ahead[0], run.end - ahead[1]
            yield Obstacle(*limits, "headway", run)
        if self.network.section_between[ends].tracks == 1:
            gap = headways.usual[0]
            for run in self._present(seeker, self.runs.get((ends[::-1], track)), span, gap):
                yield Obstacle(run.end + gap, -ALWAYS, ALWAYS, run.start - gap, "single_track", run)
        for closed in self._present(seeker, self._closures.get(ends), span):
            yield Obstacle(closed.end, -ALWAYS, ALWAYS, closed.start, "closure", closed)

    def in_station(
        self, seeker: Seeker, name: str, ways: tuple[Way, Way], span: tuple[int, int], own: Sequence[Span] = ()
    ) -> Iterator[Obstacle]:
        """What could obstruct a stay that lies within `span`. `own` are the seeker's stays there from other days."""
        if name not in self._stays:
            return
        station = self.network.station_by_id[name]
        gap = to_seconds(station.arrival_headway_minutes or 0) if ways[0] else 0
        stays = self._present(seeker, self._stays[name], span, gap)
        for stay in stays:
            if gap and stay.way_in:
                yield _headway_around(stay._replace(end=stay.start), gap)
            if not station.overtaking and all(ways) and ways == (stay.way_in, stay.way_out):
                yield Obstacle(stay.start, stay.end, ALWAYS, stay.end, "overtaking", stay)
        if station.tracks:
            sharing = [stay for stay in (*stays, *own) if stay.start <= span[1] and stay.end >= span[0]]
            for full in full_times(sharing, station.tracks):
                yield Obstacle(full.end + 1, -ALWAYS, ALWAYS, full.start - 1, "station_tracks", full)

    def stays(self, seeker: Seeker, name: str, span: tuple[int, int]) -> list[Span]:
        """Who is in a station that has rules, at some time within `span`."""
        return self._present(seeker, self._stays.get(name), span)

    def at_departure(self, seeker: Seeker, name: str, span: tuple[int, int]) -> Iterator[Obstacle]:
        """What a station's departure headway puts in the way of a run from it."""
        if gap := to_seconds(self.network.station_by_id[name].departure_headway_minutes or 0):
            for stay in self._present(seeker, self._stays[name], span, gap):
                if stay.way_out:
                    yield _headway_around(stay._replace(start=stay.end), gap)

    def _present(self, seeker: Seeker, spans: Spans | None, span: tuple[int, int], margin: int = 0) -> list[Span]:
        if spans is None:
            return []
        earliest, latest, without = span[0] - margin, span[1] + margin, seeker.without
        found = spans.met_on(seeker.days, earliest, latest) if self.period else spans.touching(earliest, latest)
        return [one for one in found if not (without and type(one.holder) is Train and one.holder.key in without)]


def times_on(train: Train, path: Path) -> list[int]:
    return [asked + moved for asked, moved in zip(event_times(train.calls), path.deviations, strict=True)]


def ways(route: list[str], tracks: Sequence[int], call: int) -> tuple[Way, Way]:
    """How a train comes into and goes out of the station of a call."""
    return (
        (route[call - 1], tracks[call - 1]) if call else None,
        (route[call + 1], tracks[call]) if call < len(route) - 1 else None,
    )


def _headway_around(instant: Span, gap: int) -> Obstacle:
    return Obstacle(instant.start + gap, -ALWAYS, instant.start - gap, ALWAYS, "station_headway", instant)
