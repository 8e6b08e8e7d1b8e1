"""A problem's directions, in the terms that engines and proofs know."""

from dataclasses import replace

from app.timetabling.model.problem import Connection, Problem
from app.timetabling.model.trains import Train
from app.timetabling.rules.goal import Goal, Tier
from app.timetabling.rules.paths import Path, Timetable

_NO_FLEXIBILITY = {"max_shift_minutes": 0, "max_early_minutes": None, "max_late_minutes": None, "max_extra_minutes": 0}


class _Retimed(Problem):
    """A connection is from the arrival nearest to the departure as they were requested, not as they were fixed."""

    requested_connections: list[Connection]

    @property
    def connections(self) -> list[Connection]:
        return self.requested_connections


class Directed:
    """A rejected train has no path that it can pay for. A fixed one asks for its path, and has no flexibility.

    `problem` has the same trains in the same order, and no directions. A timetable scores the same in either form.
    """

    def __init__(self, problem: Problem, goal: Goal) -> None:
        self.problem, self.goal = problem, goal
        self._moves: dict[int, tuple[int, ...]] = {}  # the deviations of each fixed train
        if not problem.directions:
            return
        trains, caps = list(problem.trains), list(goal.penalty_caps)
        penalties, tracks = [0] * len(trains), {}
        for index, direction in problem.directed.items():
            if direction.action == "reject":
                caps[index] = -1
            elif direction.action == "fix":
                train = trains[index]
                moves = self._moves[index] = direction.deviations(train)
                penalties[index] = train.penalty_cents(moves[0], moves[-1] - moves[0])
                caps[index] -= penalties[index]
                trains[index], tracks[index] = retimed(train, moves), direction.tracks(train)
        tiers = tuple(_less(tier, penalties) if tier.penalised else tier for tier in goal.tiers)
        self.goal = replace(goal, tiers=tiers, penalty_caps=caps, required=problem.must_run, only_tracks=tracks)
        parts = {**dict(problem), "trains": trains, "directions": [], "requested_connections": problem.connections}
        self.problem = _Retimed.model_construct(**parts)

    def for_engines(self, timetable: Timetable) -> Timetable:
        return self._moved(timetable, -1)

    def from_engines(self, timetable: Timetable) -> Timetable:
        return self._moved(timetable, 1)

    def _moved(self, timetable: Timetable, sign: int) -> Timetable:
        paths = list(timetable)
        for index, moves in self._moves.items():
            if path := paths[index]:
                deviations = tuple(own + sign * move for own, move in zip(path.deviations, moves, strict=True))
                paths[index] = Path(deviations, path.tracks)
        return paths


def _less(tier: Tier, penalties: list[int]) -> Tier:
    return Tier([prize - penalty for prize, penalty in zip(tier.prizes, penalties, strict=True)], tier.penalised)


def retimed(train: Train, moves: tuple[int, ...]) -> Train:
    """As if it had asked for this path and no other."""
    arrivals, departures = (None, *moves[1::2]), (*moves[::2], None)
    calls = [
        call.model_copy(
            update={
                "arrival": None if arrival is None else (call.arrival or 0) + arrival,
                "departure": None if departure is None else (call.departure or 0) + departure,
            }
        )
        for call, arrival, departure in zip(train.calls, arrivals, departures, strict=True)
    ]
    return train.model_copy(update={"calls": calls, **_NO_FLEXIBILITY})
