"""The either-or rules between trains, as differences of deviations. Pairs that cannot meet are left out."""

from collections import defaultdict, namedtuple
from collections.abc import Callable, Iterator
from itertools import count
from typing import Any, NamedTuple

from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.layout.calendars import kinds_of_date
from app.timetabling.engines.layout.kernels.tables import FAR, LANE, LEG, NONE, Array
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY

Leg = namedtuple("Leg", LEG.names or ())  # type: ignore[misc]
Lane = namedtuple("Lane", LANE.names or ())  # type: ignore[misc]

CLOCK = NONE  # an event that never moves. Event 2 * leg is a departure and 2 * leg + 1 an arrival.

Difference = tuple[int, int, int]  # deviation[later event] - deviation[earlier event] >= steps
Option = list[Difference]
LegPair = tuple[int, int]
Span = tuple[int, int]  # the first and last event of a run or a stay
Hold = tuple[int, int, int, int]  # the event from which it counts, plus seconds, and the same for its end


def _as_it_is(span: Span) -> Hold:
    return span[0], 0, span[1], 0


class Conflict(NamedTuple):
    """If both trains run, on one track for each pair in `shared`, one of the options holds."""

    rule: str  # "track", "closure", "junction", "way" or "station"
    events: tuple[int, int]  # one of each train
    options: list[Option | None]  # None where it cannot hold
    shared: tuple[LegPair, ...] = ()
    days_apart: int = 0  # by which the second train's run starts later than the first's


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
        trains, origins = (self.legs[pair[0]].train, self.legs[pair[1]].train), self._layout.origins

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
            if steps > (later != earlier) * (self.high[later] - self.low[earlier]):
                return None
            if steps > (later != earlier) * (self.low[later] - self.high[earlier]):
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

    def days_together(self, one: int, other: int, days_apart: int) -> int:
        """The days of one event's train on which the other's runs so many days later."""
        masks = self._layout.day_masks
        return masks[self.train_of(one)] & days_later(masks[self.train_of(other)], -days_apart)

    def _meeting(
        self, spans: list[Span], reach: int, held: Callable[[Span], Hold] = _as_it_is
    ) -> Iterator[tuple[Span, Span, int]]:
        """The pairs that may come within `reach` seconds of each other, and the days by which the second is later.

        A period's spans are taken by their time of day, round and round the clock.
        """
        periodic, starts = self._layout.periodic, []
        for span in spans:
            first, since, *_ = held(span)
            start = self.time[first] + self.low[first] * self.step + since
            day = start // DAY if periodic else 0
            starts.append((start - day * DAY, span, day))
        starts.sort()
        for at, (_, span, day) in enumerate(starts):
            *_, last, until = held(span)
            end = self.time[last] + self.high[last] * self.step + until + reach - day * DAY
            is_fixed = self.train_of(span[0]) in self._fixed
            for later in count(at + 1) if periodic else range(at + 1, len(starts)):
                turns, place = divmod(later, len(starts))
                start, other, other_day = starts[place]
                if start + turns * DAY >= end:
                    break
                apart = day + turns - other_day
                if periodic and not self.days_together(span[0], other[0], apart):
                    continue
                if not is_fixed or self.train_of(other[0]) not in self._fixed:
                    yield (span, other, apart) if span <= other else (other, span, -apart)

    def gaps(self, lane: Any, ahead: int, behind: int) -> tuple[int, int, int]:
        """The seconds between two legs on a lane: entry to entry, exit to exit, and exit to entry."""
        if lane.gaps == NONE:
            return lane.departure_headway, lane.arrival_headway, -FAR
        gaps = self._layout.instance.gaps[lane.gaps + self.legs[ahead].kind * lane.kinds + self.legs[behind].kind]
        return gaps.tolist()

    def ahead(self, lane: Any, first: int, second: int, later: int = 0) -> Option | None:
        """The option that one departure's run is ahead of another's, whose clock starts `later` seconds later."""
        enter, leave, clear = (gap - later for gap in self.gaps(lane, first // 2, second // 2))
        return self.option((second, first, enter), (second + 1, first + 1, leave), (second, first + 1, clear))

    def _on_tracks(self) -> Iterator[Conflict]:
        for index, users in self._users("lane").items():
            lane = self.lane(index)
            for (one, _), (other, _), apart in self._meeting([(2 * leg, 2 * leg + 1) for leg in users], lane.reach):
                if self.train_of(one) != self.train_of(other):
                    options = [self.ahead(lane, one, other, apart * DAY), self.ahead(lane, other, one, -apart * DAY)]
                    yield Conflict("track", (one, other), options, ((one // 2, other // 2),), apart)
            yield from self._with_closures(index, [leg for leg in users if self.legs[leg].train not in self._fixed])

    def _with_closures(self, index: int, users: list[int]) -> Iterator[Conflict]:
        closures, calendars = self._layout.occupation.closures, self._layout.occupation.calendars
        for start, end, calendar in closures[closures["lane"] == index][["enter", "leave", "calendar"]].tolist():
            for user in users:
                leg = self.legs[user]
                before, after = (CLOCK, 2 * user + 1, -start - leg.midnight), (2 * user, CLOCK, end + leg.midnight)
                options = [self.option(before), self.option(after)]
                if [] not in options and (calendars[calendar] & calendars[leg.calendar]).any():
                    yield Conflict("closure", (2 * user, CLOCK), options)

    def _at_junctions(self) -> Iterator[Conflict]:
        for field, parity in (("departures", 0), ("arrivals", 1)):
            for index, users in self._users(field).items():
                headway, moves = self.lane(index).departure_headway, [(2 * leg + parity,) * 2 for leg in users]
                for (one, _), (other, _), apart in self._meeting(moves, headway):
                    if self.train_of(one) != self.train_of(other):
                        later = apart * DAY
                        options = [
                            self.option((other, one, headway - later)),
                            self.option((one, other, headway + later)),
                        ]
                        yield Conflict("junction", (one, other), options, (), apart)

    def _on_ways(self) -> Iterator[Conflict]:
        for users in self._users("way").values():
            stays = [(2 * leg - 1, 2 * leg) for leg in users]
            for (came, left), (other_came, other_left), apart in self._meeting(stays, 0):
                if apart or self.train_of(came) != self.train_of(other_came):
                    later, shared = apart * DAY, ((came // 2, other_came // 2), (left // 2, other_left // 2))
                    options = [
                        self.option((other_came, came, -later), (other_left, left, -later)),
                        self.option((came, other_came, later), (left, other_left, later)),
                    ]
                    yield Conflict("way", (came, other_came), options, shared, apart)

    def _in_stations(self) -> Iterator[Conflict]:
        """Two stays lie apart, or the first is there when the second begins, or the second when the first does."""
        stays = {station: [(2 * leg, 2 * leg) for leg in users] for station, users in self._users("origin").items()}
        for station, users in self._users("destination").items():
            for leg in users:
                goes_on = leg + 1 in self.legs and self.legs[leg + 1].train == self.legs[leg].train
                stays.setdefault(station, []).append((2 * leg + 1, 2 * leg + 1 + goes_on))
        for spans in stays.values():
            for one, other, apart in self._meeting(spans, 1, self._stay):
                (came, since, left, until), (other_came, *rest) = self._stay(one), self._stay(other)
                other_since, other_left, other_until = rest[0] + apart * DAY, rest[1], rest[2] + apart * DAY
                options = [
                    self.option((other_came, left, 1 + until - other_since)),
                    self.option((came, other_left, 1 + other_until - since)),
                    self.option((other_came, came, since - other_since)),
                    self.option((came, other_came, 1 + other_since - since)),
                ]
                yield Conflict("station", (one[0], other[0]), options, (), apart)

    def _stay(self, span: Span) -> Hold:
        """With a train's standing, or its bridge from its feeder."""
        first, last, leg = *span, self.legs[span[0] // 2]
        if first % 2:
            return first, 0, last, leg.stands_after
        if leg.feeder == NONE:
            return first, -leg.stands_before, last, 0
        return 2 * leg.feeder + 1, leg.stands_before + 1, last, 0

    def sharing_a_date(self, masks: list[int]) -> list[list[int]]:
        """The largest sets of some days, by their place in the list, that have a date in common."""
        if not self._layout.periodic:
            return [list(range(len(masks)))]
        return [column.nonzero()[0].tolist() for column in kinds_of_date(masks).T]

    def station_tracks(self, event: int) -> int:
        """Of the station where a stay begins with this event."""
        leg = self.legs[event // 2]
        return int(self.lane(leg.destination if event % 2 else leg.origin).capacity)
