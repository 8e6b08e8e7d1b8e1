"""The either-or rules between trains, as differences of deviations. Pairs that cannot meet are left out."""

from collections import defaultdict, namedtuple
from collections.abc import Iterator
from typing import Any, NamedTuple

from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.layout.kernels.tables import FAR, LANE, LEG, NONE, Array

Leg = namedtuple("Leg", LEG.names or ())  # type: ignore[misc]
Lane = namedtuple("Lane", LANE.names or ())  # type: ignore[misc]

CLOCK = NONE  # an event that never moves. Event 2 * leg is a departure and 2 * leg + 1 an arrival.

Difference = tuple[int, int, int]  # deviation[later event] - deviation[earlier event] >= steps
Option = list[Difference]
LegPair = tuple[int, int]


class Conflict(NamedTuple):
    """If both trains run, on one track for each pair in `shared`, one of the options holds."""

    rule: str  # "track", "closure", "junction", "way" or "station"
    events: tuple[int, int]  # one of each train
    options: list[Option | None]  # None where it cannot hold
    shared: tuple[LegPair, ...] = ()


class Conflicts:
    """The conflicts among some trains of a layout."""

    def __init__(self, layout: Layout, numbers: Array) -> None:
        self._layout, self.step = layout, layout.instance.step
        indices = layout.legs_of(numbers)
        self.legs: dict[int, Any] = dict(
            zip(indices.tolist(), map(Leg._make, layout.legs[indices].tolist()), strict=True)
        )
        self.time, self.low, self.high = {CLOCK: 0}, {CLOCK: 0}, {CLOCK: 0}
        for index, leg in self.legs.items():
            for event, values in (
                (2 * index, (leg.departure, leg.lowest, leg.highest)),
                (2 * index + 1, (leg.arrival, leg.lowest_arrival, leg.highest_arrival)),
            ):
                self.time[event], self.low[event], self.high[event] = values
        self._lanes: dict[int, Any] = {}
        self._fixed = set(numbers[layout.trains["fixed"][numbers]].tolist())

    def train_of(self, event: int) -> int:
        return NONE if event == CLOCK else int(self.legs[event // 2].train)

    def lane(self, index: int) -> Any:
        if index not in self._lanes:
            self._lanes[index] = Lane._make(self._layout.instance.lanes[index].tolist())
        return self._lanes[index]

    def events_of(self, train: int) -> tuple[int, int]:
        """Its first and last."""
        return 2 * int(self._layout.trains["first_leg"][train]), 2 * int(self._layout.trains["end_leg"][train]) - 1

    def stretch(self, pair: LegPair) -> list[LegPair]:
        """The consecutive legs around `pair` that two trains run on one track in one direction, in order."""
        trains, origins = (self.legs[pair[0]].train, self.legs[pair[1]].train), self._layout.ends[0]

        def shared(offset: int) -> bool:
            one, other = self.legs.get(pair[0] + offset), self.legs.get(pair[1] + offset)
            if one is None or other is None or (one.train, other.train) != trains or one.lane != other.lane:
                return False
            return bool(one.tracks == 1 and origins[pair[0] + offset] == origins[pair[1] + offset])

        first, end = 0, 0
        while shared(end):
            end += 1
        while end and shared(first - 1):
            first -= 1
        return [(pair[0] + offset, pair[1] + offset) for offset in range(first, end)]

    def option(self, *rules: tuple[int, int, int]) -> Option | None:
        """The option that each (later, earlier, seconds) holds, without the parts that always do."""
        option = []
        for later, earlier, seconds in rules:
            steps = -((self.time[later] - self.time[earlier] - seconds) // self.step)
            if steps > self.high[later] - self.low[earlier]:
                return None
            if steps > self.low[later] - self.high[earlier]:
                option.append((later, earlier, steps))
        return option

    def __iter__(self) -> Iterator[Conflict]:
        for source in (self._on_tracks(), self._at_junctions(), self._on_ways(), self._in_stations()):
            yield from (conflict for conflict in source if [] not in conflict.options[:2])

    def _users(self, field: str) -> dict[int, list[int]]:
        users = defaultdict(list)
        for index, leg in self.legs.items():
            if (lane := getattr(leg, field)) != NONE:
                users[lane].append(index)
        return users

    def _meeting(
        self, spans: list[tuple[int, int]], reach: int, *, same_train: bool = False
    ) -> Iterator[tuple[Any, Any]]:
        """The pairs of (first event, last event) that may come within `reach` seconds of each other."""
        starts = sorted((self.time[first] + self.low[first] * self.step, first, last) for first, last in spans)
        for at, (_, first, last) in enumerate(starts):
            end, train = self.time[last] + self.high[last] * self.step + reach, self.train_of(first)
            for later in range(at + 1, len(starts)):
                start, other_first, other_last = starts[later]
                if start >= end:
                    break
                other = self.train_of(other_first)
                if (same_train or other != train) and not (
                    train in self._fixed and other in self._fixed and not same_train
                ):
                    pair = (first, last), (other_first, other_last)
                    yield min(pair), max(pair)

    def gaps(self, lane: Any, ahead: int, behind: int) -> tuple[int, int, int]:
        """The seconds between two legs on a lane: entry to entry, exit to exit, and exit to entry."""
        if lane.gaps == NONE:
            return lane.departure_headway, lane.arrival_headway, -FAR
        gaps = self._layout.instance.gaps[lane.gaps + self.legs[ahead].kind * lane.kinds + self.legs[behind].kind]
        return gaps.tolist()

    def ahead(self, lane: Any, first: int, second: int) -> Option | None:
        enter, leave, clear = self.gaps(lane, first // 2, second // 2)
        return self.option((second, first, enter), (second + 1, first + 1, leave), (second, first + 1, clear))

    def _on_tracks(self) -> Iterator[Conflict]:
        tracks = self._layout.tracks
        for index, users in self._users("lane").items():
            lane = self.lane(index)
            for (one, _), (other, _) in self._meeting([(2 * leg, 2 * leg + 1) for leg in users], lane.reach):
                options = [self.ahead(lane, one, other), self.ahead(lane, other, one)]
                yield Conflict("track", (one, other), options, ((one // 2, other // 2),))
            for start, end, *_ in tracks.entries[lane.start : lane.start + tracks.sizes[index]].tolist():
                for leg in (leg for leg in users if self.legs[leg].train not in self._fixed):
                    options = [self.option((CLOCK, 2 * leg + 1, -start)), self.option((2 * leg, CLOCK, end))]
                    yield Conflict("closure", (2 * leg, CLOCK), options)

    def _at_junctions(self) -> Iterator[Conflict]:
        for field, parity in (("departures", 0), ("arrivals", 1)):
            for index, users in self._users(field).items():
                headway = self.lane(index).departure_headway
                for (one, _), (other, _) in self._meeting([(2 * leg + parity,) * 2 for leg in users], headway):
                    options = [self.option((other, one, headway)), self.option((one, other, headway))]
                    yield Conflict("junction", (one, other), options)

    def _on_ways(self) -> Iterator[Conflict]:
        for users in self._users("way").values():
            for (came, left), (other_came, other_left) in self._meeting([(2 * leg - 1, 2 * leg) for leg in users], 0):
                options = [
                    self.option((other_came, came, 0), (other_left, left, 0)),
                    self.option((came, other_came, 0), (left, other_left, 0)),
                ]
                yield Conflict(
                    "way", (came, other_came), options, ((came // 2, other_came // 2), (left // 2, other_left // 2))
                )

    def _in_stations(self) -> Iterator[Conflict]:
        """Two stays lie apart, or the first is there when the second begins, or the second when the first does."""
        stays = {station: [(2 * leg, 2 * leg) for leg in users] for station, users in self._users("origin").items()}
        for station, users in self._users("destination").items():
            for leg in users:
                goes_on = leg + 1 in self.legs and self.legs[leg + 1].train == self.legs[leg].train
                stays.setdefault(station, []).append((2 * leg + 1, 2 * leg + 1 + goes_on))
        for spans in stays.values():
            for (came, left), (other_came, other_left) in self._meeting(spans, 1, same_train=True):
                apart = [self.option((other_came, left, 1)), self.option((came, other_left, 1))]
                together = [self.option((other_came, came, 0)), self.option((came, other_came, 1))]
                yield Conflict("station", (came, other_came), apart + together)

    def station_tracks(self, event: int) -> int:
        """Of the station where a stay begins with this event."""
        leg = self.legs[event // 2]
        return int(self.lane(leg.destination if event % 2 else leg.origin).capacity)
