"""Which trains are on each section when, and which of them clash."""

from bisect import bisect_left, insort
from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, islice, pairwise
from math import inf
from typing import NamedTuple

from app.formats.fitting.trips import Run
from app.timetabling import Network
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY, to_seconds
from app.timetabling.model.network import Section

_MOST_NEAR = 400  # trains looked at around one; only a timetable that no railway could run has more
_MOST_CLASHES = 20_000  # looked at in one lane

# A train is clear of another if it enters and leaves no sooner than the first two times, or no later than the last two.
Clearance = tuple[float, float, float, float]


@dataclass(eq=False, slots=True)
class Leg:
    """A run's passage from step `index` to the next."""

    run: Run
    index: int
    lane: "Lane"
    forward: bool
    serial: int
    choice: Hashable  # the same for legs that never meet: those of one run, and of alternatives
    enters: int
    leaves: int
    track: int = 0  # among those of its direction

    @property
    def is_timed(self) -> bool:
        """At both ends by its source."""
        return self.run.steps[self.index].timed and self.run.steps[self.index + 1].timed


class Clash(NamedTuple):
    """Two legs that cannot share a track. `offset` turns the other's clock into the first's."""

    leg: Leg
    other: Leg
    offset: int

    @property
    def is_crossing(self) -> bool:
        return self.leg.forward != self.other.forward


class Lane:
    """One direction of a section, or both on single track. Time is folded at midnight."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self._headways = to_seconds(section.departure_headway_minutes), to_seconds(section.arrival_headway_minutes)
        self._by_pair: dict[tuple[str | None, str | None], tuple[int, int]] = {
            (pair.leading, pair.following): (
                to_seconds(pair.departure_headway_minutes),
                to_seconds(pair.arrival_headway_minutes),
            )
            for pair in section.pair_headways or ()
        }
        self._margin = max(map(max, (self._headways, *self._by_pair.values())))
        self._entries: list[tuple[int, int, Leg]] = []
        self._longest = 0

    def __len__(self) -> int:
        return len(self._entries)

    def add(self, leg: Leg) -> None:
        insort(self._entries, (leg.enters % DAY, leg.serial, leg))
        self._longest = max(self._longest, leg.leaves - leg.enters)

    def remove(self, leg: Leg) -> None:
        del self._entries[bisect_left(self._entries, (leg.enters % DAY, leg.serial))]

    def near(self, leg: Leg, start: float, end: float) -> list[tuple[Leg, int]]:
        """The other trains about between two times of `leg`'s, in order, each with what turns its clock into that."""
        found, entries, days = [], self._entries, leg.run.trip.days
        start, end = start - self._margin, end + self._margin
        for day in range(int((start - self._longest) // DAY), int(end // DAY) + 1):
            first = bisect_left(entries, (start - self._longest - day * DAY,))
            last = bisect_left(entries, (end - day * DAY,), first)
            for _, _, other in entries[max(first, last - _MOST_NEAR) : last]:
                ahead = day - other.enters // DAY
                shares = other.run.trip.days & (days_later(days, ahead) if ahead else days)
                if shares and other.leaves + ahead * DAY > start and other.choice != leg.choice:
                    found.append((other, ahead * DAY))
        return found

    def clearance(self, leg: Leg, other: Leg, offset: int, headway: int | None = None) -> Clearance:
        """`headway` replaces the section's own."""
        enters, leaves = other.enters + offset, other.leaves + offset
        behind = ahead = self._headways if headway is None else (headway, headway)
        if other.forward != leg.forward:
            return leaves + behind[0], -inf, inf, enters - behind[0]
        if self._by_pair:
            services = other.run.trip.service, leg.run.trip.service
            behind, ahead = self._by_pair.get(services, behind), self._by_pair.get(services[::-1], ahead)
        return enters + behind[0], leaves + behind[1], enters - ahead[0], leaves - ahead[1]

    def clash(self, leg: Leg, other: Leg, offset: int, headway: int | None = None) -> bool:
        enter_from, leave_from, enter_by, leave_by = self.clearance(leg, other, offset, headway)
        behind = leg.enters >= enter_from and leg.leaves >= leave_from
        return not behind and not (leg.enters <= enter_by and leg.leaves <= leave_by)

    def clashes(self, headway: int | None = None) -> list[Clash]:
        """Each two legs that would clash on one track, once."""
        return list(islice(self._clashes(headway), _MOST_CLASHES))

    def crossings(self, headway: int) -> Iterator[Clash]:
        return (clash for clash in islice(self._clashes(headway), _MOST_CLASHES) if clash.is_crossing)

    def _clashes(self, headway: int | None) -> Iterator[Clash]:
        entries, size = self._entries, len(self._entries)
        for index, (time, _, leg) in enumerate(entries):
            clear = time + leg.leaves - leg.enters + self._margin
            for later in range(index + 1, index + _MOST_NEAR):
                other_time, _, other = entries[later % size]
                other_time += later // size * DAY
                if other_time >= clear:
                    break
                offset = other_time - time + leg.enters - other.enters
                shares = other.run.trip.days & days_later(leg.run.trip.days, offset // DAY)
                if shares and other.choice != leg.choice and self.clash(leg, other, offset, headway):
                    yield Clash(leg, other, offset)


def deal_tracks(clashes: Iterable[tuple[Leg, Leg]]) -> dict[Leg, int]:
    """Tracks from 0 up that keep these legs apart. Breadth first finds a way with two whenever there is one."""
    others: dict[Leg, list[Leg]] = defaultdict(list)
    for one, other in clashes:
        others[one].append(other)
        others[other].append(one)
    track: dict[Leg, int] = {}
    for start in others:
        waiting = deque([start])
        while waiting:
            if (leg := waiting.popleft()) not in track:
                taken = {track.get(other) for other in others[leg]}
                track[leg] = next(number for number in count() if number not in taken)
                waiting += others[leg]
    return track


class Traffic:
    def __init__(self, network: Network, runs: Sequence[Run]) -> None:
        lane_of: dict[tuple[str, str], Lane] = {}
        self.sections: list[list[Lane]] = []
        for section in network.sections:
            lanes = [Lane(section) for _ in range(min(section.tracks, 2))]
            lane_of[section.from_, section.to], lane_of[section.to, section.from_] = lanes[0], lanes[-1]
            self.sections.append(lanes)
        self.legs: dict[Run, list[Leg]] = {}
        serial = 0
        for run in runs:
            legs = self.legs[run] = []
            choice = (run.trip.operator, label) if (label := run.trip.terms.get("one_of")) else run
            for index, (here, there) in enumerate(pairwise(run.steps)):
                lane, serial = lane_of[here.station, there.station], serial + 1
                forward = here.station == lane.section.from_
                legs.append(Leg(run, index, lane, forward, serial, choice, here.departure, there.arrival))
                lane.add(legs[-1])
