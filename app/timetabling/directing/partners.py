"""Rules 10 to 13 for one train at a time: which other trains does its path, or its rejection, go against?"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal

from app.timetabling.capacity.occupancy import times_on
from app.timetabling.engines.contract import Timetable
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Connection, Problem

Link = Literal["package", "one_of", "after", "connection"]


class Partners:
    def __init__(self, problem: Problem) -> None:
        self._trains = trains = problem.trains
        self._labelled: dict[tuple[str, str, str], list[int]] = defaultdict(list)
        self._ties: dict[int, list[tuple[Link, Connection]]] = defaultdict(list)
        index_of = {train.key: index for index, train in enumerate(trains)}
        ties: list[tuple[Link, Connection]] = [("connection", tie) for tie in problem.connections]
        for index, train in enumerate(trains):
            for field in ("package", "one_of"):
                if label := getattr(train, field):
                    self._labelled[field, train.operator, label].append(index)
            if train.after:
                before = index_of[train.operator, train.after.train]
                ends, seconds = 2 * len(trains[before].calls) - 3, to_seconds(train.after.turnaround_minutes)
                ties.append(("after", Connection(index, 0, before, ends, seconds, None)))
        for link, tie in ties:
            self._ties[tie.train].append((link, tie))
            self._ties[tie.feeder].append((link, tie))

    def sharing(self, field: str, index: int) -> list[int]:
        """The trains with its `package` or `one_of` label, itself included."""
        train = self._trains[index]
        return self._labelled.get((field, train.operator, getattr(train, field)), [])

    def at_odds(self, index: int, paths: Timetable) -> Iterator[tuple[Link, int]]:
        runs = paths[index] is not None
        yield from (("package", mate) for mate in self.sharing("package", index) if (paths[mate] is not None) != runs)
        yield from (("one_of", one) for one in self.sharing("one_of", index) if runs and one != index and paths[one])
        for link, tie in self._ties.get(index, ()):
            if not self._holds(link, tie, paths):
                yield link, tie.feeder if tie.train == index else tie.train

    def _holds(self, link: Link, tie: Connection, paths: Timetable) -> bool:
        own, fed = paths[tie.train], paths[tie.feeder]
        if own is None or fed is None:
            return own is None or link != "after"
        leaves = times_on(self._trains[tie.train], own)[tie.departure_event]
        wait = leaves - times_on(self._trains[tie.feeder], fed)[tie.arrival_event]
        return tie.min_seconds <= wait and (tie.max_seconds is None or wait <= tie.max_seconds)
