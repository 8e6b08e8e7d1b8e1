"""Rules 12, 13 and 17: times that bind two trains. With the choices, they are all the links within a bid."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train
from app.timetabling.rules.choices import Choices
from app.timetabling.rules.leeway import Limit
from app.timetabling.rules.paths import NO_LIMIT, Timetable, event_count, time_of

TieKind = Literal["after", "connection"]
LinkKind = Literal["package", "one_of"] | TieKind


class Tie(NamedTuple):
    """If both trains run, the deviation of one's `event` less that of the other's lies from `least` to `most`."""

    kind: TieKind
    train: int
    event: int
    other: int
    other_event: int
    least: int
    most: int

    def turned(self) -> "Tie":
        """The same, as the other train sees it."""
        return Tie(self.kind, self.other, self.other_event, self.train, self.event, -self.most, -self.least)


class Links(Choices):
    """`ties` has each tie once, as the train that leaves sees it."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(trains := problem.trains)

        def tie(kind: TieKind, train: int, event: int, other: int, arrival: int, least: int, most: int | None) -> Tie:
            wait = time_of(trains[train], event) - time_of(trains[other], arrival)
            return Tie(kind, train, event, other, arrival, least - wait, NO_LIMIT if most is None else most - wait)

        def turnaround(train: Train) -> int:
            assert train.after is not None
            standing = problem.network.station_by_id[train.calls[0].station].standing_minutes or 0
            return to_seconds(max(train.after.turnaround_minutes, standing * train.after.stays))

        self.ties = [
            tie("after", index, 0, before, event_count(trains[before]) - 1, turnaround(trains[index]), None)
            for index, before in self.predecessor.items()
        ] + [tie("connection", *connection) for connection in problem.connections]
        self._ties_of: dict[int, list[Tie]] = {}
        for seen in (seen for one in self.ties for seen in (one, one.turned())):
            self._ties_of.setdefault(seen.train, []).append(seen)

    def limits(self, index: int, timetable: Timetable) -> Iterator[Limit]:
        """What its ties with the trains that run leave to a train."""
        for kind, _, event, other, other_event, least, most in self._ties_of.get(index, ()):
            if path := timetable[other]:
                moved = path.deviations[other_event]
                yield Limit(kind, event, moved + least, moved + most, self._trains[other])

    def conditions(self, index: int, timetable: Timetable) -> Iterator[tuple[LinkKind, int]]:
        """The trains whose running, or not running, keeps a train from any path."""
        yield from (("package", one) for one in self.package.get(index, ()) if one != index and not timetable[one])
        yield from (("one_of", one) for one in self.alternatives.get(index, ()) if one != index and timetable[one])
        if index in self.predecessor and not timetable[self.predecessor[index]]:
            yield "after", self.predecessor[index]

    def at_odds(self, index: int, timetable: Timetable) -> Iterator[tuple[LinkKind, int]]:
        """The trains that a train's path, or its rejection, goes against."""
        if (path := timetable[index]) is None:
            yield from (("package", one) for one in self.package.get(index, ()) if timetable[one])
            yield from (("after", one) for one in self.successors.get(index, ()) if timetable[one])
            return
        yield from self.conditions(index, timetable)
        for kind, _, event, other, other_event, least, most in self._ties_of.get(index, ()):
            if (its := timetable[other]) and not least <= path.deviations[event] - its.deviations[other_event] <= most:
                yield kind, other
