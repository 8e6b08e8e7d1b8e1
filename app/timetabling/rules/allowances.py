"""Rule 15: the time that a train loses by standing at a place that it meant to pass."""

from collections.abc import Sequence
from typing import NamedTuple

from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train


class Allowances(NamedTuple):
    """In seconds. `passes` are the calls at which a hold costs them."""

    braking: int = 0
    starting: int = 0
    passes: frozenset[int] = frozenset()
    step: int = 1

    @classmethod
    def of(cls, train: Train, problem: Problem) -> "Allowances":
        usual = (problem.network.services or {}).get(train.service or "", problem.network)
        braking = to_seconds(max(usual.braking_minutes or 0, train.braking_minutes or 0))
        starting = to_seconds(max(usual.starting_minutes or 0, train.starting_minutes or 0))
        if not (braking or starting):
            return cls()
        between = enumerate(train.calls[1:-1], start=1)
        passes = frozenset(number for number, call in between if not call.stop and call.arrival == call.departure)
        return cls(braking, starting, passes, problem.step_seconds)

    def on_run(self, run: int, *, held_before: bool, held_after: bool) -> int:
        """In whole steps, if the train is held at the call before the run, or at the one after."""
        seconds = self.starting * (held_before and run in self.passes)
        seconds += self.braking * (held_after and run + 1 in self.passes)
        return -(-seconds // self.step) * self.step

    def along(self, deviations: Sequence[int]) -> list[int]:
        """For each run of a path."""
        held = [
            False,
            *(leaves > comes for comes, leaves in zip(deviations[1::2], deviations[2::2], strict=False)),
            False,
        ]
        return [self.on_run(run, held_before=held[run], held_after=held[run + 1]) for run in range(len(held) - 1)]
