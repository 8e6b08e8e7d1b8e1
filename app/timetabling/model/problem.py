"""Everything that a clearing depends on."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import pairwise
from operator import is_, not_
from typing import NamedTuple

from pydantic import Field, PrivateAttr

from app.timetabling import limits
from app.timetabling.model.days import Period, day_mask
from app.timetabling.model.directions import Direction, coverage
from app.timetabling.model.fields import Buffer, Currency, Document, StepSeconds, to_seconds
from app.timetabling.model.mechanism import Mechanism
from app.timetabling.model.network import Closure, Network
from app.timetabling.model.trains import FixedPath, Train, TrainKey


class Connection(NamedTuple):
    """Rule 13 for two trains, by their index: if both run, the departure is so long after the arrival."""

    train: int
    departure_event: int
    feeder: int
    arrival_event: int
    min_seconds: int
    max_seconds: int | None


@dataclass(frozen=True)
class _EarlierReading:
    """No part of a problem's value. It holds for the problem that was parsed, and not for a copy with other parts."""

    parts: tuple[object, ...] = field(default=(), compare=False)
    problem: "Problem | None" = field(default=None, compare=False)


class Problem(Document):
    """Make one with `parse_problem`, which also checks its parts against each other and splits its variants."""

    network: Network
    period: Period | None = None
    closures: list[Closure] = Field(default_factory=list, max_length=limits.MAX_CLOSURES)
    mechanism: Mechanism = Mechanism()
    step_seconds: StepSeconds = 60
    buffer_minutes: Buffer = Field(0, exclude_if=not_, description="Added to every headway.")
    currency: Currency | None = None
    trains: list[Train] = Field(max_length=limits.MAX_TRAINS)
    fixed_paths: list[FixedPath] = Field(default_factory=list, max_length=4 * limits.MAX_TRAINS)
    directions: list[Direction] = Field(default_factory=list, max_length=limits.MAX_DIRECTIONS, exclude_if=not_)
    _earlier: _EarlierReading = PrivateAttr(_EarlierReading())

    @property
    def earlier_reading(self) -> "Problem | None":
        """Its document as releases up to 1.1.0 read it, if that differs: they ignored closures outside the period."""
        is_as_parsed = all(map(is_, self._earlier.parts, self.__dict__.values()))
        return self._earlier.problem if is_as_parsed else None

    def with_earlier_reading(self, earlier: "Problem") -> "Problem":
        both = self.model_copy()
        both._earlier = _EarlierReading(tuple(both.__dict__.values()), earlier)
        return both

    def day_mask(self, item: Train | Closure | FixedPath) -> int:
        """Bit k is set if it runs on the k-th date of the period. With no period it is 1."""
        return day_mask(item.days, self.period)

    def day_count(self, item: Train | Closure | FixedPath) -> int:
        return self.day_mask(item).bit_count()

    @property
    def connections(self) -> list[Connection]:
        """Those between trains that share a day. It is worked out on each use, so keep it."""
        trains, found = self.trains, []
        index_of = {train.key: index for index, train in enumerate(trains)}
        arrivals: dict[int, dict[str, list[tuple[int, int]]]] = {}
        for index, train in enumerate(trains):
            for stop, call in enumerate(train.calls):
                for link in call.connections or ():
                    feeder = index_of.get((train.operator, link.train))
                    if feeder is None or not self.day_mask(train) & self.day_mask(trains[feeder]):
                        continue
                    if feeder not in arrivals:
                        arrivals[feeder] = _arrivals(trains[feeder])
                    leaves = call.departure or 0
                    _, event = min((abs(time - leaves), event) for time, event in arrivals[feeder][call.station])
                    most = None if link.max_minutes is None else to_seconds(link.max_minutes)
                    found.append(Connection(index, 2 * stop, feeder, event, to_seconds(link.min_minutes), most))
        return found

    @property
    def direction_for(self) -> dict[TrainKey, Direction]:
        """The same as `directed`, by the key of their train."""
        return {direction.key: direction for direction in self.directed.values()}

    @property
    def directed(self) -> dict[int, Direction]:
        """By the index of each train that is covered, in order: a direction for it alone. Keep it, as `connections`."""
        covering = coverage(self.directions, self.trains, self.period)
        found = {index: direction for direction, covered in covering for index in covered}
        return {index: found[index].only_for(self.trains[index]) for index in sorted(found)}

    @property
    def must_run(self) -> frozenset[int]:
        """The indices of the trains that are directed to run, and of those that they cannot run without."""
        return self.with_needed(index for index, direction in self.directed.items() if direction.action != "reject")

    def with_needed(self, indices: Iterable[int]) -> frozenset[int]:
        """These trains, with their packages and the trains that they run after."""
        from app.timetabling.rules.choices import Choices  # a layer above, but this method was released here

        wanted = list(indices)
        return Choices(self.trains).with_needed(wanted) if wanted else frozenset()

    def route_km(self, train: Train | FixedPath) -> Decimal | None:
        """The length of a train's route, or None when a section's is unknown."""
        lengths = [self.network.length_km(*ends) for ends in pairwise(train.route)]
        return None if None in lengths else sum(filter(None, lengths), Decimal(0))


def _arrivals(train: Train) -> dict[str, list[tuple[int, int]]]:
    """The time and event of each arrival, by station."""
    found = defaultdict(list)
    for stop, call in enumerate(train.calls[1:], start=1):
        found[call.station].append((call.arrival or 0, 2 * stop - 1))
    return found
