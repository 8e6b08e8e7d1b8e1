"""Who is where and when, and the obstacles that this puts in another train's way."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from app.timetabling.capacity.spans import Span, Spans, Way, full_times
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train, TrainKey, event_times
from app.timetabling.rules.paths import NO_LIMIT, Path, Timetable, times_on
from app.timetabling.rules.separation import CLOSURE_GAP, Ends, Gap, Separation

Kind = Literal["headway", "single_track", "closure", "station_tracks", "station_headway", "overtaking"]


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
    stays_from: int | None = None  # the arrival of the train whose station track it takes over
    stayer: Train | None = None  # the one that takes over its own,
    stays_until: int = -NO_LIMIT  # and that one's departure


class Occupancy:
    """A problem's closures and fixed paths, and the paths added to them. Queries may come from several threads.

    In a period each is held once, with its days, and is moved by whole days to meet a train across midnight.
    """

    def __init__(self, problem: Problem, timetable: Timetable | None = None) -> None:
        self.period, self.step_seconds, self.day_mask = problem.period, problem.step_seconds, problem.day_mask
        self.separation = Separation(problem)
        self.runs: dict[tuple[Ends, int], Spans] = defaultdict(Spans)
        self._stays = {station: Spans() for station in self.separation.stations}
        self._closures: dict[Ends, Spans] = defaultdict(Spans)
        self._arrivals: dict[TrainKey, int] = {}  # each train's last
        self._stayers: dict[TrainKey, list[tuple[Train, int]]] = defaultdict(list)  # by feeder, with their departures
        for ends, closures in self.separation.closures.items():
            for start, end, days in closures.values():
                self._closures[ends].add(Span(start, end, days))
        for fixed in problem.fixed_paths:
            self.add(fixed, event_times(fixed.calls), [call.track or 1 for call in fixed.calls[:-1]])
        self.add_all(zip(problem.trains, timetable or [], strict=False))

    def add_all(self, paths: Iterable[tuple[Train, Path | None]]) -> None:
        granted = [(train, times_on(train, path), path.tracks) for train, path in paths if path]
        self._arrivals |= {train.key: times[-1] for train, times, _ in granted}
        for train, times, tracks in granted:
            self.add(train, times, tracks)

    def add(self, holder: Train | FixedPath, times: list[int], tracks: Sequence[int]) -> None:
        """A train that stays must come after its feeder."""
        route, days = holder.route, self.day_mask(holder)
        stays_from = holder.stays_from if isinstance(holder, FixedPath) else self._fed_at(holder)
        if isinstance(holder, Train):
            self._arrivals[holder.key] = times[-1]
            if feeder := holder.stays_after:
                self._stayers[feeder].append((holder, times[0]))
        for run, ends in enumerate(pairwise(route)):
            self.runs[ends, tracks[run]].add(Span(times[2 * run], times[2 * run + 1], days, holder))
        first, last = self.separation.station(route[0]), self.separation.station(route[-1])
        times = [first.taken_from(times[0], stays_from), *times, times[-1] + last.standing]
        for call, station in enumerate(route):
            if station in self._stays:
                stay = Span(times[2 * call], times[2 * call + 1], days, holder, *ways(route, tracks, call))
                self._stays[station].add(stay)

    def seeker(self, train: Train, without: Collection[TrainKey] = ()) -> Seeker:
        stayer = next((one for one in self._stayers.get(train.key, ()) if one[0].key not in without), ())
        return Seeker(train.service, self.day_mask(train), without, self._fed_at(train), *stayer)

    def _fed_at(self, train: Train) -> int | None:
        return self._arrivals.get(feeder) if (feeder := train.stays_after) else None

    def first_stay(self, seeker: Seeker, name: str, departure: int) -> tuple[int, int]:
        """When it needs a track in its first station. If that ends before it starts, it needs none."""
        return self.separation.station(name).taken_from(departure, seeker.stays_from), departure

    def last_stay(self, seeker: Seeker, name: str, arrival: int) -> tuple[int, int]:
        return arrival, max(arrival + self.separation.station(name).standing, seeker.stays_until)

    def on_track(self, seeker: Seeker, ends: Ends, track: int, span: tuple[int, int]) -> Iterator[Obstacle]:
        """What could obstruct a run that lies within `span`."""
        section, service = self.separation.section(ends), seeker.service
        for run in self._present(seeker, self.runs.get((ends, track)), span, section.longest):
            other = run.holder.service if run.holder else None
            yield _around(run, section.gap(other, service), section.gap(service, other), "headway")
        if section.single:
            for run in self._present(seeker, self.runs.get((ends[::-1], track)), span, section.opposing.clear):
                yield _around(run, section.opposing, section.opposing, "single_track")
        for closed in self._present(seeker, self._closures.get(ends), span):
            yield _around(closed, CLOSURE_GAP, CLOSURE_GAP, "closure")

    def in_station(
        self, seeker: Seeker, name: str, ways: tuple[Way, Way], span: tuple[int, int], own: Sequence[Span] = ()
    ) -> Iterator[Obstacle]:
        """What could obstruct a stay that lies within `span`. `own` are the seeker's stays there from other days."""
        if name not in self._stays:
            return
        station = self.separation.stations[name]
        gap = station.arrival_headway if ways[0] else 0
        stays = self._present(seeker, self._stays[name], span, gap)
        for stay in stays:
            if gap and stay.way_in:
                yield _around(stay._replace(end=stay.start), Gap(gap), Gap(gap), "station_headway")
            if not station.overtaking and all(ways) and ways == (stay.way_in, stay.way_out):
                yield Obstacle(stay.start, stay.end, NO_LIMIT, stay.end, "overtaking", stay)
        if station.tracks:
            sharing = [stay for stay in (*stays, *own) if max(stay.start, span[0]) <= min(stay.end, span[1])]
            if seeker.stayer:  # that one's wait follows the seeker's arrival, and is part of its last stay
                sharing = [one for one in sharing if one.holder is not seeker.stayer or one.way_in or one.moved]
            for full in full_times(sharing, station.tracks):
                yield _around(full, Gap(clear=1), Gap(clear=1), "station_tracks")

    def stays(self, seeker: Seeker, name: str, span: tuple[int, int]) -> list[Span]:
        """Who is in a station that has rules, at some time within `span`."""
        return self._present(seeker, self._stays.get(name), span)

    def at_departure(self, seeker: Seeker, name: str, span: tuple[int, int]) -> Iterator[Obstacle]:
        """What a station's departure headway puts in the way of a run from it."""
        if gap := self.separation.station(name).departure_headway:
            for stay in self._present(seeker, self._stays[name], span, gap):
                if stay.way_out:
                    yield _around(stay._replace(start=stay.end), Gap(gap), Gap(gap), "station_headway")

    def _present(self, seeker: Seeker, spans: Spans | None, span: tuple[int, int], margin: int = 0) -> list[Span]:
        if spans is None:
            return []
        earliest, latest, without = span[0] - margin, span[1] + margin, seeker.without
        found = spans.met_on(seeker.days, earliest, latest) if self.period else spans.touching(earliest, latest)
        return [one for one in found if not (without and type(one.holder) is Train and one.holder.key in without)]


def ways(route: list[str], tracks: Sequence[int], call: int) -> tuple[Way, Way]:
    """How a train comes into and goes out of the station of a call."""
    return (
        (route[call - 1], tracks[call - 1]) if call else None,
        (route[call + 1], tracks[call]) if call < len(route) - 1 else None,
    )


def _around(there: Span, behind: Gap, ahead: Gap, kind: Kind) -> Obstacle:
    """The obstacle to one that must keep a gap `behind` it, or else a gap `ahead` of it."""
    start, end = there.start, there.end
    after = max(start + behind.enter, end + behind.clear), end + behind.leave
    return Obstacle(*after, start - ahead.enter, min(end - ahead.leave, start - ahead.clear), kind, there)
