"""What a reader hands over: trains as their source lists them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from app.routing.distances import Position, km_between

NO_TIME = -1


@dataclass(eq=False)
class Place:
    """Where trains call. There is one object for each."""

    id: str
    name: str = ""
    position: Position | None = None
    km: float | None = None
    other_ids: list[str] = field(default_factory=list)  # by which a given network may know it
    source: str = ""  # the file, where there are several
    agency: str = ""  # of a train that calls here; feeds often put it after a station's name
    misplaced: bool = False  # the source's position was distrusted, and `position` is an estimate or None

    def km_to(self, other: "Place") -> float | None:
        if self.position and other.position:
            return km_between(self.position, other.position)
        return None if self.km is None or other.km is None else abs(self.km - other.km)


class Visit(NamedTuple):
    """Times are seconds from the start of the train's own day, and never decrease."""

    place: Place
    arrival: int
    departure: int
    stop: bool = True
    pick_up: bool = True
    set_down: bool = True
    terms: Mapping[str, Any] | None = None  # further fields of the call
    travelled: float | None = None  # from the train's start, in the source's own unit
    timed: bool = True  # by the source, rather than by an estimate

    @classmethod
    def untimed(cls, place: Place, stop: bool = False) -> "Visit":
        """Never the first or the last of a trip."""
        return cls(place, NO_TIME, NO_TIME, stop, timed=False)

    def and_then(self, other: "Visit") -> "Visit":
        """Two visits in a row to one station, as one."""
        timed = [visit for visit in (self, other) if visit.timed] or [self]
        stops = [visit for visit in (self, other) if visit.stop] or [self]
        return timed[0]._replace(
            departure=timed[-1].departure,
            stop=stops[0].stop,
            pick_up=any(visit.pick_up for visit in stops),
            set_down=any(visit.set_down for visit in stops),
        )

    def later(self, seconds: int) -> "Visit":
        if self.arrival == NO_TIME:
            return self
        return self._replace(arrival=self.arrival + seconds, departure=self.departure + seconds)


@dataclass(eq=False)
class Trip:
    id: str  # the train's name; its `key`, if it has no other
    operator: str
    visits: list[Visit]
    service: str | None = None
    days: int = 1  # a mask of the period's dates
    terms: Mapping[str, Any] = field(default_factory=dict)  # the source's own fields of the train, such as its fee
    key: str = ""  # unique in the source
    distinct: bool = False  # surely a train of its own, even if another keeps its times
    complete: bool = False  # lists every station that it passes
    avoided: frozenset[Place] = frozenset()  # it is said not to pass these

    @property
    def label(self) -> str:
        return self.key or self.id

    @property
    def number(self) -> str | None:
        """The name that tells this train from others, unless it has only a key."""
        return None if self.id == self.key and self.may_be_another else self.id

    @property
    def may_be_another(self) -> bool:
        """A train with a fee or alternatives of its own is a bid, and two bids may ask for one path."""
        return not self.distinct and not self.terms.keys() & {"fee", "one_of", "package", "after", "repeat"}


class Link(NamedTuple):
    """Two trips of one service day that share their vehicles, or their passengers.

    `next`: `second` is formed by `first`. `through`: the same, and passengers stay on board.
    `divide`: `second` leaves `first` where it starts. `join`: `second` goes on as part of `first` where it ends.
    `connection`: `second` waits for `first` at the call that it `leaves` then. `terms` are those of the link in a bid.
    """

    kind: Literal["next", "through", "divide", "join", "connection"]
    first: Trip
    second: Trip
    place: Place | None = None
    days: int = -1
    leaves: int | None = None
    terms: Mapping[str, Any] = {}


class Step(NamedTuple):
    """A station on a train's way, with the visit if the source lists one."""

    station: str
    arrival: int
    departure: int
    visit: Visit | None = None

    @property
    def stop(self) -> bool:
        return self.visit is not None and self.visit.stop

    @property
    def timed(self) -> bool:
        return self.visit is not None and self.visit.timed


@dataclass(eq=False)
class Run:
    """A trip, or a part of one, from station to neighbouring station."""

    trip: Trip
    name: str
    steps: list[Step]
