"""What every study has in common."""

from abc import abstractmethod
from collections.abc import Callable
from typing import Any, NamedTuple

from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.fields import Document
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.options import OnProgress, ShouldStop, SolveOptions
from app.timetabling.solving import solve

MAX_CASES = 25  # mechanisms to compare, or values to sweep
Output = dict[str, Any]


class Effort(NamedTuple):
    options: SolveOptions
    progress: OnProgress | None = None
    should_stop: ShouldStop | None = None

    def solve(self, problem: Problem) -> Result:
        return solve(problem, *self)


class Part(NamedTuple):
    """Work that needs no other part, so that any worker can take it."""

    name: str
    run: Callable[[Effort], Output]


class Study(Document):
    kind: str

    @abstractmethod
    def parts(self, problem: Problem | None) -> list[Part]:
        """Always the same list for one problem. Raises `InvalidInput` if the study does not fit it."""

    @abstractmethod
    def findings(self, problem: Problem | None, outputs: list[Output]) -> Output:
        """JSON data, from the output of each part in order."""


def without_directions(problem: Problem | None) -> Problem:
    """A direction was given for one mechanism and network, and may not hold under another."""
    return required(problem).model_copy(update={"directions": []})


def notes_on_directions(problem: Problem | None) -> list[str]:
    count = len(problem.directions) if problem else 0
    return [f"The manager's directions ({count:,}) are left out, so that the bids alone decide."] * bool(count)


def required(problem: Problem | None) -> Problem:
    if problem is None:
        raise InvalidInput(Fault("this study needs a problem", field="problem"))
    return problem
