"""All the checks of a result in one report: the verifier, the proof of its bound, and a replay."""

from collections.abc import Sized
from typing import Any, Literal

from pydantic import Field

from app.timetabling import replaying
from app.timetabling.errors import FAULTS_IN_MESSAGE, Fault, InvalidInput
from app.timetabling.mechanisms.goals import objective_of, tier_score
from app.timetabling.model.fields import Document, Number
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result, TrainCounts
from app.timetabling.results import timetable_of
from app.timetabling.verifier import as_solved, verify

CheckName = Literal["verify", "proof", "replay"]
_READ_OTHERWISE = (
    " That is by the rules of the release that made it, which ignored closures dated outside the period."
    " One of those is within a train's reach, so solve again before you rely on it."
)


class Check(Document):
    name: CheckName
    status: Literal["passed", "failed", "not_run"]
    summary: str
    faults: list[str] = Field(
        default_factory=list, description=f"The first {FAULTS_IN_MESSAGE}, and a line that counts the rest."
    )


class CheckReport(Document):
    passed: bool = Field(description="Whether every check that was run passed.")
    checks: list[Check]
    objective: Number | None = Field(None, description="What the timetable reaches, if it is valid.")
    bound: Number | None = Field(None, description="The bound that the result states.")
    checked_bound: Number | None = Field(None, description="The bound that the proof gives, with no solver.")
    checked_gap: Number | None = Field(None, description="The objective's gap to the checked bound.")


def check_result(
    problem: Problem, result: Result, proof: Any = None, replay: bool = True, threads: int | None = None
) -> CheckReport:
    """`proof` is the plain data of a proof file. A bad result or proof fails its check, and raises nothing.

    Only the replay loads the engines, and it takes about as long as the solve did, on at most `threads`.
    """
    today, problem = problem, as_solved(problem, result)
    faults = verify(problem, result)
    objective = None if faults else _objective_reached(problem, result)
    proven, checked = _proof_check(problem, proof, objective, result.bound)
    verified = _verifier_check(problem, result, faults)
    if problem is not today:
        verified = verified.model_copy(update={"summary": verified.summary + _READ_OTHERWISE})
    checks = [verified, proven, _replay_check(problem, result, replay, threads)]
    return CheckReport(
        passed=all(check.status != "failed" for check in checks),
        checks=checks,
        objective=objective,
        bound=result.bound,
        checked_bound=checked,
        checked_gap=None if checked is None or objective is None else _gap(objective, checked),
    )


def not_valid(faults: list[Fault]) -> Check:
    return _failed("verify", f"Not valid: {_counted(faults, 'fault')}.", faults)


def _verifier_check(problem: Problem, result: Result, faults: list[Fault]) -> Check:
    if faults:
        return not_valid(faults)
    summary = f"Valid: {TrainCounts.of(result.trains)}."
    if problem.directions:
        summary += f" It keeps the problem's {_counted(problem.directions, 'direction')}."
    return Check(name="verify", status="passed", summary=summary)


def verdict_of_replay(result: Result, again: Result) -> Check:
    if found := replaying.differences(result, again):
        return _failed("replay", f"Different: {_counted(found, 'field')}.", found)
    count = TrainCounts.of(result.trains).requested
    summary = f"Identical: {count:,} trains have the same paths and charges, and the totals are the same."
    if ((result.work or {}).get("start") or {}).get("previous"):
        summary += " It was cleared from an earlier timetable, which the replay takes from the record."
    return Check(name="replay", status="passed", summary=summary)


def _replay_check(problem: Problem, result: Result, wanted: bool, threads: int | None) -> Check:
    if not wanted:
        return Check(name="replay", status="not_run", summary="No replay was asked for.")
    if result.work is not None and (reason := replaying.why_not_replayable(result)):
        return Check(name="replay", status="not_run", summary=f"Not replayed: {reason.message}.")
    try:
        return verdict_of_replay(result, replaying.replay(problem, result, threads))
    except InvalidInput as error:
        return _failed("replay", "The recorded work cannot be followed.", error.faults)


def _proof_check(
    problem: Problem, proof: Any, objective: float | None, stated: float | None
) -> tuple[Check, float | None]:
    if proof is None:
        return Check(name="proof", status="not_run", summary="No proof was given, so the bound is not checked."), None
    from app.timetabling.proof.check import checked_bound  # loads NumPy
    from app.timetabling.proof.document import parse_proof

    try:
        checked = objective_of(problem).of_score(checked_bound(problem, parse_proof(proof)))
    except InvalidInput as error:
        return _failed("proof", "The proof is refused.", error.faults), None
    if objective is not None and checked < objective:
        fault = Fault(f"gives {checked:,.2f}, but this valid timetable reaches {objective:,.2f}", field="proof")
        return _failed("proof", "The proof's bound is false, which is a defect in Railbid.", [fault]), None
    summary = f"Checked: no timetable beats {checked:,.2f}"
    if objective is not None:
        summary += ", so this one is optimal" if objective >= checked else f", a gap of {_gap(objective, checked):.2%}"
    if stated is not None and stated < checked:
        summary += f". The result's bound of {stated:,.2f} is {checked - stated:,.2f} lower"
        summary += "; this proof does not show that part, which rests on a solver"
    elif stated is not None:
        summary += ". That proves all of the result's bound"
    return Check(name="proof", status="passed", summary=f"{summary}."), checked


def _objective_reached(problem: Problem, result: Result) -> float:
    objective = objective_of(problem)
    return objective.of_score(tier_score(problem, objective.goal.tiers[0], timetable_of(problem, result)))


def _gap(objective: float, bound: float) -> float:
    return (bound - objective) / bound if bound else 0


def _failed(name: CheckName, summary: str, faults: list[Fault]) -> Check:
    return Check(name=name, status="failed", summary=summary, faults=InvalidInput(faults).lines())


def _counted(things: Sized, noun: str) -> str:
    return f"{len(things):,} {noun}{'s' * (len(things) > 1)}"
