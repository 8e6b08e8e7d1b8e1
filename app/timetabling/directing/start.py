"""Where a solve begins when trains are directed, or when it clears again from an earlier result."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Self

from app.timetabling.directing.comparison import DatedAnswers
from app.timetabling.directing.focus import near
from app.timetabling.directing.own_limits import journey_on, path_faults
from app.timetabling.directing.restoring import PathRestorer, caused_by
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.mechanisms.goals import Objective, tier_score
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.record import MAX_DEVIATION, RecordedPath, RecordedStart
from app.timetabling.results import build_result, path_of
from app.timetabling.rules.paths import Path, Timetable
from app.timetabling.verifier import verify
from app.timetabling.verifier.directions import breach
from app.timetabling.verifier.journeys import shape_faults

Previous = Mapping[int, Path | None]  # by train: the earlier path or rejection


class Start:
    """The trains that must run, on paths that fit together, and around them all of the earlier timetable that fits.

    If anything had to change, the search keeps to the trains near the changes. `redirected` are the trains whose
    direction is not the one that they had. Those, and the trains that lost their place, are the disturbed ones.
    """

    def __init__(
        self,
        problem: Problem,
        objective: Objective,
        directed: Timetable,
        earlier: Previous,
        redirected: Collection[int],
    ) -> None:
        self._problem, self._directed, self._earlier, self._redirected = problem, directed, earlier, redirected
        self._previous = previous = still_allowed(problem, objective, earlier)
        self._restorer, self.goal = PathRestorer(problem, previous), objective.goal
        self.paths = self._restorer.restored(directed)
        moved = (index for index, path in enumerate(self.paths) if index not in previous or previous[index] != path)
        self._disturbed = {*redirected, *moved} if previous else set()
        if self._disturbed:
            self.goal = replace(objective.goal, focus=near(problem, self._disturbed))

    def settled(self, timetable: Timetable) -> Timetable:
        """With each train back where it was, unless a direction needs its move or the move gains something.

        Once a train is disturbed, only the gains that follow from that count.
        """
        timetable = self._restorer.without_loss(timetable, self.goal)
        if not self._disturbed:
            return timetable
        earlier = [self._earlier.get(index) for index in range(len(timetable))]
        caused = caused_by(self._problem, self._disturbed, earlier, timetable)
        unrelated = {index: path for index, path in self._previous.items() if index not in caused}
        timetable = PathRestorer(self._problem, unrelated).restored(timetable)
        return max(timetable, self.paths, key=self._scores)  # the gains that went may have hidden a loss

    def _scores(self, timetable: Timetable) -> list[int]:
        return [tier_score(self._problem, tier, timetable) for tier in self.goal.tiers]

    def to_record(self) -> RecordedStart | None:
        trains = self._problem.trains
        directed = [RecordedPath.of(train, path) for train, path in zip(trains, self._directed, strict=True) if path]
        previous = [RecordedPath.of(trains[index], path) for index, path in self._earlier.items()]
        redirected = [trains[index].key for index in self._redirected]
        return (
            RecordedStart(directed=directed, previous=previous, redirected=redirected) if directed or previous else None
        )

    @classmethod
    def from_record(cls, problem: Problem, objective: Objective, record: RecordedStart | None) -> Self:
        """The engines trust their start, so it is verified first."""
        record = record or RecordedStart()
        index_of = {train.key: index for index, train in enumerate(problem.trains)}
        named = [*(one.key for one in (*record.directed, *record.previous)), *record.redirected]
        if stranger := next((key for key in named if key not in index_of), None):
            raise InvalidInput(Fault("is in its start, but not in the problem", None, *stranger))
        directed, previous = (
            {index_of[one.key]: one.path(problem.trains[index_of[one.key]], problem.network) for one in some}
            for some in (record.directed, record.previous)
        )
        timetable = [directed.get(index) for index in range(len(problem.trains))]
        if directed or problem.directions:
            priced = build_result(problem, objective, timetable, 0, {})
            if faults := verify(problem, Result(trains=priced.trains)):
                raise InvalidInput(faults)
        redirected = [index_of[key] for key in record.redirected]
        return cls(problem, objective, timetable, previous, redirected)


def read_previous(problem: Problem, result: Result | None) -> tuple[Previous, list[int]]:
    """What a result gave each of the problem's trains, and the trains whose direction has changed since.

    It may be the result of the problem as it stood before: a variant takes the path that most of its days had.
    """
    if result is None:
        return {}, []
    answers, directions = DatedAnswers(result, problem.period), problem.direction_for
    previous: dict[int, Path | None] = {}
    redirected = []
    for index, train in enumerate(problem.trains):
        if not (shared := answers.sharing_days(train)):
            continue
        answer, _ = max(shared, key=lambda pair: pair[1].bit_count())
        if answer.directed != (direction.action if (direction := directions.get(train.key)) else None):
            redirected.append(index)
        if not answer.scheduled:
            previous[index] = None
        elif not shape_faults(train, answer, problem.network):
            path = path_of(train, answer.calls or [])
            if max(map(abs, path.deviations)) <= MAX_DEVIATION:
                previous[index] = path
    if problem.trains and not previous:
        raise InvalidInput(Fault("has none of this problem's trains", field="start_from"))
    return previous, redirected


def still_allowed(problem: Problem, objective: Objective, previous: Previous) -> Previous:
    """Without what a train's bid, tariff or direction now rules out."""
    directed, must_run = problem.directed, problem.must_run

    def complaints(index: int, path: Path | None) -> Iterator[object]:
        train = problem.trains[index]
        if path is None:
            yield index in must_run
            return
        yield from path_faults(problem, train, path, objective.tariffs[index])
        if index in directed:
            yield breach(directed[index], journey_on(train, path))

    return {index: path for index, path in previous.items() if not any(complaints(index, path))}
