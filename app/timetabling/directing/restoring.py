"""Put trains back where an earlier timetable had them."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from app.timetabling.capacity.obstructions import Obstruction, obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.mechanisms.values import path_penalty
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, TrainKey
from app.timetabling.rules.goal import Goal
from app.timetabling.rules.paths import Path, Timetable
from app.timetabling.rules.ties import Links

LARGE_GROUP = 50  # the members of a larger group that has failed get no try of their own
STUCK = -1  # in place of a train: something in the way that cannot go back

Group = set[int]


class PathRestorer:
    """`previous` has the path or the rejection of each train that may go back, by its index.

    A train goes back in a group with all that would be in its way, so each step leads to a valid timetable.
    """

    def __init__(self, problem: Problem, previous: Mapping[int, Path | None]) -> None:
        self._problem, self._previous = problem, previous

    def restored(self, timetable: Timetable) -> Timetable:
        """As much of the earlier timetable as fits."""
        return self._returned(timetable, lambda *_: True)

    def without_loss(self, timetable: Timetable, goal: Goal) -> Timetable:
        """Undo the changes that gain nothing."""

        def score(index: int, path: Path | None) -> list[int]:
            train = self._problem.trains[index]
            days, penalty = (self._problem.day_count(train), path_penalty(train, path)) if path else (0, 0)
            return [days * (tier.prizes[index] - penalty * tier.penalised) for tier in goal.tiers]

        scores = {index: (score(index, path), score(index, timetable[index])) for index, path in self._previous.items()}

        def loses_nothing(group: Group) -> bool:
            earlier, now = (
                [*map(sum, zip(*(scores[one][when] for one in group if one in scores), strict=True))] for when in (0, 1)
            )
            return earlier >= now

        return self._returned(timetable, loses_nothing)

    def _returned(self, timetable: Timetable, wanted: Callable[[Group], bool]) -> Timetable:
        problem, trains = self._problem, self._problem.trains
        away = {index: path for index, path in self._previous.items() if path != timetable[index]}
        if not away:
            return timetable
        both = _TwoTimetables(problem, timetable, away)
        order = sorted(
            away, key=lambda index: (-trains[index].fee * problem.day_count(trains[index]), trains[index].key)
        )
        while True:  # one group's return may leave another with less to lose
            left, hopeless = len(both.away), set[int]()
            for index in order:
                if index in both.away and index not in hopeless:
                    group = both.group_of(index)
                    if not (STUCK not in group and wanted(group) and both.go_back(group)) and len(group) > LARGE_GROUP:
                        hopeless |= group
            if len(both.away) == left:
                return both.paths


def caused_by(problem: Problem, disturbed: Group, earlier: Timetable, now: Timetable) -> Group:
    """These trains, each that took or gave up room for one of them, each that did so for one of those, and so on."""
    changed = {index: path for index, path in enumerate(now) if path != earlier[index]}
    both, neighbours = _TwoTimetables(problem, earlier, changed), defaultdict(set)
    for index in changed:
        for other in both.needs(index) - {STUCK}:
            neighbours[index].add(other)
            neighbours[other].add(index)
    caused, waiting = set(disturbed), list(disturbed)
    while waiting:
        more = neighbours[waiting.pop()] - caused
        caused |= more
        waiting += more
    return caused


class _TwoTimetables:
    """A timetable whose occupancy also holds other paths for some trains, each under a hidden name of its own."""

    def __init__(self, problem: Problem, timetable: Timetable, away: dict[int, Path | None]) -> None:
        self._occupancy, self._links = Occupancy(problem, timetable), Links(problem)
        # The time for which a train stays depends on its feeder too, so the two go back together.
        feeders = {one: other for one, other in self._links.predecessor.items() if problem.trains[one].stays_after}
        away = away.copy()
        for stayer, feeder in feeders.items():
            if feeder in away and timetable[stayer] and away[feeder] != timetable[feeder]:
                away.setdefault(stayer, timetable[stayer])
        self._partners: dict[int, set[int]] = defaultdict(set)
        for pair in feeders.items():
            for index in pair if pair[0] in away and pair[1] in away else ():
                self._partners[index].update(pair)
        self.paths, self.away = list(timetable), set(away)
        self._trains, self._now, self._earlier = problem.trains, timetable, away
        self._index_of = {self._trains[index].key: index for index in away}
        self._hidden = set(map(self._alias, away))
        self._needs: dict[int, set[int]] = {}
        self._aliases = {index: self._trains[index].model_copy(update={"id": self._alias(index)[1]}) for index in away}
        for stayer, feeder in feeders.items():
            if stayer in away and feeder in away:
                self._aliases[stayer] = self._aliases[stayer].relinked(lambda name: f"{name}\0")
        self._occupancy.add_all((self._aliases[index], path) for index, path in away.items())

    def needs(self, index: int) -> set[int]:
        """Those in the way of a train's other path."""
        if index not in self._needs:
            self._switch([index], back=True)
            self._needs[index] = self._in_the_way(index) | self._partners[index]
            self._switch([index], back=False)
        return self._needs[index]

    def group_of(self, index: int) -> Group:
        """A train, and all that must go back with it."""
        group, waiting = {index}, [index]
        while waiting and STUCK not in group:
            more = {other for other in self.needs(waiting.pop()) - group if other == STUCK or other in self.away}
            group |= more
            waiting += sorted(more, key=lambda other: self._trains[other].key)
        return group

    def go_back(self, group: Group) -> bool:
        """The earlier paths may themselves conflict, if the problem has changed. Then nothing is done."""
        self._switch(group, back=True)
        if any(self._in_the_way(member) for member in group):
            self._switch(group, back=False)
            return False
        self.away -= group
        return True

    def _alias(self, index: int) -> TrainKey:
        return self._trains[index].operator, f"{self._trains[index].id}\0"

    def _switch(self, members: Iterable[int], back: bool) -> None:
        for index in members:
            self._hidden ^= {self._trains[index].key, self._alias(index)}
            self.paths[index] = self._earlier[index] if back else self._now[index]

    def _in_the_way(self, index: int) -> set[int]:
        found = {other for _, other in self._links.at_odds(index, self.paths)}
        if path := self.paths[index]:
            self._hidden.add(self._alias(index))
            for obstruction in obstructions(self._occupancy, self._aliases[index], self._hidden, path)[0]:
                found.update(self._holders(obstruction, index))
            self._hidden.remove(self._alias(index))
        return {other if other in self.away else STUCK for other in found}

    def _holders(self, obstruction: Obstruction, seeker: int) -> list[int]:
        """A full station has no one holder: all who are there and can go back must do so."""
        spans = [obstruction.obstacle.there]
        if full := obstruction.obstacle.kind == "station_tracks":
            asking = self._occupancy.seeker(self._trains[seeker], self._hidden)
            spans = self._occupancy.stays(asking, obstruction.from_, (obstruction.start, obstruction.end))
        found = [self._index_of.get(one.holder.key, STUCK) if isinstance(one.holder, Train) else STUCK for one in spans]
        return [index for index in found if index != STUCK] or [STUCK] if full else found
