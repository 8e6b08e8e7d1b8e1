"""What the other trains of its bid ask of a train, with a timetable as it stands: rules 10 to 13."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from app.timetabling.capacity.leeway import Limit
from app.timetabling.capacity.occupancy import ALWAYS
from app.timetabling.engines.contract import Path
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, TrainKey

Event = tuple[Train, int]


class Links:
    def __init__(self, problem: Problem, paths: Mapping[TrainKey, Path]) -> None:
        self._paths = paths
        self._trains = {train.key: train for train in problem.trains}
        self._labelled: dict[tuple[str, str, str], list[Train]] = defaultdict(list)
        for train in problem.trains:
            for field, label in (("package", train.package), ("one_of", train.one_of)):
                if label:
                    self._labelled[train.operator, field, label].append(train)
        self._limits: dict[TrainKey, list[Limit]] = defaultdict(list)
        for earlier, later, wait in waits(problem):
            asked = time_of(*later) - time_of(*earlier)
            least, most = wait.least - asked, wait.most - asked
            if path := paths.get(earlier[0].key):
                moved = path.deviations[earlier[1]]
                self._limits[later[0].key].append(Limit(wait.kind, later[1], moved + least, moved + most, earlier[0]))
            if path := paths.get(later[0].key):
                moved = path.deviations[later[1]]
                self._limits[earlier[0].key].append(Limit(wait.kind, earlier[1], moved - most, moved - least, later[0]))

    def limits(self, train: Train) -> list[Limit]:
        """From its turnarounds and connections with trains that run."""
        gone = self.replaced_by(train)
        return [limit for limit in self._limits.get(train.key, []) if limit.other and limit.other.key not in gone]

    def conditions(self, train: Train) -> Iterator[tuple[str, Train]]:
        """The fields, and the trains of its own bid, that keep a train from taking a free path as things stand."""
        for field, must_run in (("package", True), ("one_of", False)):
            for other in self._labelled.get((train.operator, field, getattr(train, field)), []):
                if other.key != train.key and (other.key in self._paths) != must_run:
                    yield field, other
                    break
        before = train.after and self._trains.get((train.operator, train.after.train))
        if before and before.key not in self._paths:
            yield "after", before

    def replaced_by(self, train: Train) -> set[TrainKey]:
        """A train is not in its own way, and nor is the alternative that it would replace."""
        alternatives = self._labelled.get((train.operator, "one_of", train.one_of or ""), [])
        return {other.key for other in (train, *alternatives) if other.key in self._paths}


def waits(problem: Problem) -> Iterator[tuple[Event, Event, Limit]]:
    """Each turnaround and connection: the arrival, the departure, and the limits of the time between them."""
    trains, by_key = problem.trains, {train.key: train for train in problem.trains}
    for train in trains:
        if train.after and (before := by_key.get((train.operator, train.after.train))):
            turnaround = Limit("after", 0, to_seconds(train.after.turnaround_minutes))
            yield (before, 2 * len(before.calls) - 3), (train, 0), turnaround
    for index, departure, feeder, arrival, least, most in problem.connections:
        wait = Limit("connection", departure, least, ALWAYS if most is None else most)
        yield (trains[feeder], arrival), (trains[index], departure), wait


def time_of(train: Train, event: int) -> int:
    """As requested."""
    call = train.calls[(event + 1) // 2]
    return (call.arrival if event % 2 else call.departure) or 0
