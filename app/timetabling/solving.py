"""Clear a problem: mechanism, engine, charges, verifier."""

from collections import defaultdict
from functools import partial
from time import monotonic
from typing import Any

from app import __version__
from app.timetabling.collector import collector_paused
from app.timetabling.directing.own_limits import check_directions
from app.timetabling.directing.start import Start, read_previous, still_allowed
from app.timetabling.engines.contract import Allocation
from app.timetabling.errors import Fault, InvalidInput, RailbidError
from app.timetabling.mechanisms.goals import Objective, objective_of, tier_score
from app.timetabling.mechanisms.vcg import Findings
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Iteration, Result
from app.timetabling.options import OnProgress, Progress, ShouldStop, SolveOptions
from app.timetabling.record import Claims, FurtherSolve, Work, written
from app.timetabling.results import build_result, build_vcg_result
from app.timetabling.rules.goal import Goal
from app.timetabling.verifier import verify

# Time kept back for building and verifying the result.
SECONDS_PER_CALL = 6e-6
SECONDS_PER_TRAIN = 50e-6
SHORTEST_SOLVE_SECONDS = 0.01
SETTLING_SHARE = 1.0  # putting trains back afterwards takes about this share of the time that their start took

VCG_MAIN_SHARE = 0.5  # of the time; the further solves share the rest
VCG_SPARE_SHARE = 0.05  # kept back, as the last of those may overrun
VCG_REFILL_TURNS = 0.3  # the part of one solve's time that is kept for refilling a timetable found on the way
VCG_RETRY_SHARE = 0.1  # with less of the time left than this, no solve gets a second turn


class UnverifiedResult(RailbidError):
    """An engine made a timetable that the verifier refused. This is a defect in Railbid, not in the input."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__(faults)
        self.faults = faults

    def __str__(self) -> str:
        return f"the timetable failed verification and was discarded:\n{InvalidInput(self.faults)}"


def solve(
    problem: Problem,
    options: SolveOptions | None = None,
    progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    start_from: Result | None = None,
) -> Result:
    """The best timetable found within the time limit, priced and verified. When stopped, the best so far.

    Trains stay as they are in `start_from` unless a change of the problem moves them or makes room for them. With no
    such change, every gain is taken. Directions that cannot all hold are `InvalidInput`.
    """
    return _Clearing(problem, options or SolveOptions(), progress, should_stop).result(start_from)


def solve_with_proof(
    problem: Problem,
    options: SolveOptions | None = None,
    progress: OnProgress | None = None,
    should_stop: ShouldStop | None = None,
    *,
    start_from: Result | None = None,
) -> tuple[Result, dict[str, Any]]:
    """As `solve`, with the prices from which `check_result` works out a bound, as plain JSON data."""
    clearing = _Clearing(problem, options or SolveOptions(), progress, should_stop)
    return clearing.result(start_from, proof_wanted=True), clearing.proof.to_document()


class _Clearing:
    """The solves behind one result, and the time that they share."""

    def __init__(
        self, problem: Problem, options: SolveOptions, progress: OnProgress | None, should_stop: ShouldStop | None
    ) -> None:
        from app.timetabling.engines.allocation import prepare  # loads Numba and OR-Tools

        self._problem, self._options, self._should_stop = problem, options, should_stop
        self._tell = progress or (lambda _: None)
        check_directions(problem)
        prepare(None if problem.must_run else options, lambda: self._tell(Progress("compiling", 0)))
        self._started = monotonic()
        self._deadline = self._started + options.time_limit_seconds - _finishing_seconds(problem)
        self._objective = objective_of(problem)
        self._overrun = 0.0  # the most by which a solve has passed its own limit: a busy machine will do so again
        self._cut_short: set[str | None] = set()  # the solves that used up their time, by the operator left out
        self._further: dict[str | None, list[FurtherSolve]] = defaultdict(list)

    def result(self, start_from: Result | None, proof_wanted: bool = False) -> Result:
        problem, objective = self._problem, self._objective
        is_vcg = problem.mechanism.pricing == "vcg"
        share = VCG_MAIN_SHARE if is_vcg and len({train.operator for train in problem.trains}) > 1 else 1
        self._tell(Progress("solving", 0))
        start, on_score = self._start(start_from), partial(self._report, "solving")
        first = self._run(
            None, problem, start.goal, share, start=start.paths, on_score=on_score, proof_wanted=proof_wanted
        )
        self.proof, self._priced_bound = first.proof, first.bound
        findings = Findings(problem, objective, first.paths, first.bound) if is_vcg else None
        if findings:
            self._price(findings)
        paths = start.settled(findings.timetable if findings else first.paths)
        if findings:
            findings.grant(paths)
        score = tier_score(problem, objective.goal.tiers[0], paths)
        bound = findings.bound() if findings else first.bound
        self._report("verifying", score, bound)
        record = self._record(start, first, bound, findings.unsolved if findings else [])
        with collector_paused():
            if findings:
                result = build_vcg_result(problem, objective, findings, **record)
            else:
                result = build_result(problem, objective, paths, bound, {}, **record)
            if faults := verify(problem, result):
                raise UnverifiedResult(faults)
        return result.model_copy(update={"seconds": round(monotonic() - self._started, 3)})

    def _start(self, start_from: Result | None) -> Start:
        from app.timetabling.directing.feasibility import FeasibilitySolver  # loads the engines

        problem, objective = self._problem, self._objective
        previous, redirected = read_previous(problem, start_from)
        allowed = still_allowed(problem, objective, previous)
        directed = FeasibilitySolver(problem, objective.goal, self._options, self._should_stop).timetable(allowed)
        begun = monotonic()
        start = Start(problem, objective, directed, previous, redirected)
        self._deadline -= SETTLING_SHARE * (monotonic() - begun)
        return start

    def _price(self, findings: Findings) -> None:
        """Solve without each operator. Time left over goes to the solves that ran out of theirs, once each."""
        limit = self._options.time_limit_seconds
        self._deadline -= VCG_SPARE_SHARE * limit
        retried: set[str | None] = set()
        while self._seconds_left > 0 and not (self._should_stop and self._should_stop()):
            queue: list[str | None] = [*findings.unsolved]
            if not queue and self._seconds_left > VCG_RETRY_SHARE * limit:
                unproven = [one for one in (None, *findings.in_doubt) if findings.gap(one) > self._options.gap]
                queue = [one for one in unproven if one in self._cut_short and one not in retried]
                retried.update(queue[:1])
            if not queue:
                return
            without, before = queue[0], findings.score()
            self._run_further(findings, without, 1 / (len(queue) + VCG_REFILL_TURNS * bool(findings.gap())))
            if without is not None and findings.score() > before:  # better, even before that operator's trains are in
                self._run_further(findings, None, 1 / (1 + len(findings.unsolved) / VCG_REFILL_TURNS))

    @property
    def _seconds_left(self) -> float:
        return self._deadline - monotonic() - self._overrun

    def _run_further(self, findings: Findings, without: str | None, share: float) -> None:
        self._report("pricing", findings.score(), findings.bound())
        task = findings.task(without)
        found = self._run(without, task.problem, task.goal, share, start=task.start, prices=self.proof)
        if without is None and found.proof.tables and found.bound < self._priced_bound:
            self.proof, self._priced_bound = found.proof, found.bound
        findings.add(without, found.paths, found.bound)
        turn = sum(map(len, self._further.values()))
        self._further[without].append(FurtherSolve(allocation=found.work, bound=found.bound, turn=turn))

    def _run(self, without: str | None, problem: Problem, goal: Goal, share: float, **hooks: Any) -> Allocation:
        from app.timetabling.engines.allocation import allocate

        begun = monotonic()
        seconds = max(SHORTEST_SOLVE_SECONDS, (self._deadline - begun) * share - self._overrun)
        timed = self._options.model_copy(update={"time_limit_seconds": seconds})
        found = allocate(problem, goal, timed, should_stop=self._should_stop, **hooks)
        taken = monotonic() - begun
        self._overrun = max(self._overrun, taken - seconds)
        if taken > seconds / 2:
            self._cut_short.add(without)
        return found

    def _report(self, phase: str, score: int, bound: int) -> None:
        in_units = self._objective.of_score
        self._tell(Progress(phase, monotonic() - self._started, in_units(score), in_units(bound)))

    def _record(self, start: Start, first: Allocation, bound: int, skipped: list[str]) -> dict[str, Any]:
        """The result's fields that say how it was made."""
        made = {"version": __version__, "engine": self._options.engine, "seed": self._options.seed}
        work = Work(
            claims=Claims.model_validate({**made, "bound": self._objective.of_score(bound)}),
            start=start.to_record(),
            allocation=first.work,
            bound=first.bound,
            without={name: solves for name, solves in self._further.items() if name is not None},
            again=self._further.get(None, []),
            skipped=skipped,
        )
        iterations = _in_units(first.iterations, self._objective) or None
        return {**made, "iterations": iterations, "work": written(work, iterations)}


def _in_units(iterations: list[Iteration], objective: Objective) -> list[Iteration]:
    unit = float(objective.unit)
    return [
        step.model_copy(
            update={"best": step.best * unit, "lp_objective": step.lp_objective and step.lp_objective * unit}
        )
        for step in iterations
    ]


def _finishing_seconds(problem: Problem) -> float:
    calls = sum(len(train.calls) for train in problem.trains) + sum(len(path.calls) for path in problem.fixed_paths)
    return calls * SECONDS_PER_CALL + len(problem.trains) * SECONDS_PER_TRAIN
