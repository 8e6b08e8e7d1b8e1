"""Clear a problem: mechanism, engine, charges, verifier. And do it again from the record."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any

from pydantic import Field

from app import __version__
from app.timetabling.engines.contract import Allocation, Goal, Timetable
from app.timetabling.errors import Fault, InvalidInput, RailbidError
from app.timetabling.mechanisms.goals import objective_of, tier_score
from app.timetabling.mechanisms.vcg import Absence, scarcity_charges
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import Document
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result
from app.timetabling.options import OnProgress, Progress, ShouldStop, SolveOptions
from app.timetabling.results import build_result
from app.timetabling.verifier import verify

# Time kept back for building and verifying the result.
SECONDS_PER_CALL = 6e-6
SECONDS_PER_TRAIN = 50e-6
SHORTEST_SOLVE_SECONDS = 0.01
VCG_MAIN_SHARE = 0.5  # of the time; the solves without each operator share the rest
VCG_SPARE_SHARE = 0.05  # kept back, as the last of those may overrun


class UnverifiedResult(RailbidError):
    """An engine made a timetable that the verifier refused. This is a defect in Railbid, not in the input."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__(faults)
        self.faults = faults

    def __str__(self) -> str:
        return f"the timetable failed verification and was discarded:\n{InvalidInput(self.faults)}"


class SolveRecord(Document):
    """One run of an engine: what it did, and the bound that it proved."""

    allocation: dict[str, Any]
    bound: int = Field(ge=0, lt=2**63)


class Work(SolveRecord):
    """A result's `work`. `without` holds VCG's further solves, by the operator left out."""

    without: dict[str, SolveRecord] = Field(default_factory=dict)


def solve(
    problem: Problem,
    options: SolveOptions | None = None,
    progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
) -> Result:
    """The best timetable found within the time limit, priced and verified. When stopped, the best so far."""
    from app.timetabling.engines.allocation import allocate, prepare  # loads Numba and OR-Tools

    options = options or SolveOptions()
    tell = progress or (lambda _: None)
    prepare(options, lambda: tell(Progress("compiling", 0)))
    started = monotonic()
    deadline = started + options.time_limit_seconds - _finishing_seconds(problem)
    objective = objective_of(problem)
    is_vcg = problem.mechanism.pricing == "vcg"
    overrun = 0.0  # the most by which a solve has passed its own limit: a busy machine will do so again

    def reporter(phase: str) -> Callable[[int, int], None]:
        return lambda score, bound: tell(
            Progress(phase, monotonic() - started, objective.of_score(score), objective.of_score(bound))
        )

    def run(part: Problem, goal: Goal, share: float, **hooks: Any) -> Allocation:
        nonlocal overrun
        begun = monotonic()
        seconds = max(SHORTEST_SOLVE_SECONDS, (deadline - begun) * share - overrun)
        timed = options.model_copy(update={"time_limit_seconds": seconds})
        found = allocate(part, goal, timed, should_stop=should_stop, **hooks)
        overrun = max(overrun, monotonic() - begun - seconds)
        return found

    tell(Progress("solving", 0))
    share = VCG_MAIN_SHARE if is_vcg and len({train.operator for train in problem.trains}) > 1 else 1
    main = run(problem, objective.goal, share, on_score=reporter("solving"))
    without: dict[str, SolveRecord] = {}
    deadline -= VCG_SPARE_SHARE * options.time_limit_seconds

    def solve_absence(absence: Absence, left: int) -> tuple[Timetable, bool]:
        if monotonic() + overrun >= deadline or (should_stop and should_stop()):
            return absence.start, False
        reporter("pricing")(main.score, main.bound)
        found = run(absence.problem, absence.goal, 1 / left, start=absence.start)
        without[absence.operator] = SolveRecord(allocation=found.work, bound=found.bound)
        return found.paths, found.score == found.bound

    owed = scarcity_charges(problem, objective, main.paths, main.score == main.bound, solve_absence) if is_vcg else {}
    reporter("verifying")(main.score, main.bound)
    unit = float(objective.unit)
    iterations = [
        step.model_copy(
            update={"best": step.best * unit, "lp_objective": step.lp_objective and step.lp_objective * unit}
        )
        for step in main.iterations
    ]
    work = Work(allocation=main.work, bound=main.bound, without=without).model_dump()
    record = {"engine": options.engine, "seed": options.seed, "iterations": iterations or None, "work": work}
    with _collector_paused():
        result = build_result(problem, objective, main.paths, main.bound, owed, version=__version__, **record)
        if faults := verify(problem, result):
            raise UnverifiedResult(faults)
    return result.model_copy(update={"seconds": round(monotonic() - started, 3)})


def replay(problem: Problem, result: Result) -> Result:
    """The timetable and charges that the recorded work leads to. Bounds are taken from the record, not proven again."""
    if result.work is None:
        raise InvalidInput(Fault("is missing, so this result cannot be replayed", field="work"))
    try:
        return _replay(problem, result, validated(Work, result.work))
    except InvalidInput as error:
        raise InvalidInput(
            [Fault("is not the record of a solve of this problem", field="work"), *error.faults]
        ) from None


def _replay(problem: Problem, result: Result, work: Work) -> Result:
    from app.timetabling.engines.allocation import replay_allocation

    started = monotonic()
    objective = objective_of(problem)
    paths = replay_allocation(problem, objective.goal, work.allocation)

    def replay_absence(absence: Absence, _left: int) -> tuple[Timetable, bool]:
        if (record := work.without.get(absence.operator)) is None:
            return absence.start, False
        found = replay_allocation(absence.problem, absence.goal, record.allocation, start=absence.start)
        return found, tier_score(absence.problem, absence.goal.tiers[0], found) == record.bound

    optimal = tier_score(problem, objective.goal.tiers[0], paths) == work.bound
    is_vcg = problem.mechanism.pricing == "vcg"
    owed = scarcity_charges(problem, objective, paths, optimal, replay_absence) if is_vcg else {}
    record = {name: getattr(result, name) for name in ("engine", "seed", "iterations", "work")}
    again = build_result(problem, objective, paths, work.bound, owed, version=__version__, **record)
    if faults := verify(problem, again):
        raise InvalidInput(faults)
    return again.model_copy(update={"seconds": round(monotonic() - started, 3)})


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A large result is millions of objects with no cycles. Searching them for garbage would double its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _finishing_seconds(problem: Problem) -> float:
    calls = sum(len(train.calls) for train in problem.trains) + sum(len(path.calls) for path in problem.fixed_paths)
    return calls * SECONDS_PER_CALL + len(problem.trains) * SECONDS_PER_TRAIN
