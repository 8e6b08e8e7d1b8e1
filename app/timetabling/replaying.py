"""Make a result again from its record, and say where the two differ."""

from collections.abc import Iterator
from time import monotonic

from app import __version__
from app.timetabling.directing.start import Start
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.mechanisms.vcg import Findings
from app.timetabling.model.fields import quoted
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result, TrainResult
from app.timetabling.record import Work, recorded_work
from app.timetabling.results import build_result, build_vcg_result
from app.timetabling.verifier import as_solved, verify


def why_not_replayable(result: Result) -> Fault | None:
    """Engines change from version to version, so only the one that made a result can follow its work."""
    if result.work is None:
        return Fault("is missing, so this result cannot be replayed", field="work")
    if result.version not in (None, __version__):
        version = quoted(result.version)[1:-1]
        message = f"this is Railbid {__version__}, and only Railbid {version} can replay its own work"
        return Fault(f"{message}; verify checks a result of any version", field="version")
    return None


def replay(problem: Problem, result: Result, threads: int | None = None) -> Result:
    """The result that the recorded work leads to. Each solve's bound is taken from the record, not proven again.

    It is the same on any number of `threads`, which are all cores when left out.
    """
    if fault := why_not_replayable(result):
        raise InvalidInput(fault)
    started, problem = monotonic(), as_solved(problem, result)
    try:
        again = _replayed(problem, result, recorded_work(result), threads)
        if faults := verify(problem, again):
            raise InvalidInput(faults)
    except InvalidInput as error:
        raise InvalidInput(
            [Fault("is not the record of a solve of this problem", field="work"), *error.faults]
        ) from None
    return again.model_copy(update={"seconds": round(monotonic() - started, 3)})


def _replayed(problem: Problem, result: Result, work: Work, threads: int | None) -> Result:
    from app.timetabling.engines.allocation import replay_allocation  # loads Numba and OR-Tools

    objective = objective_of(problem)
    record = {**work.claims.model_dump(exclude={"bound"}), "iterations": result.iterations, "work": result.work}
    if work.further and problem.mechanism.pricing != "vcg":
        raise InvalidInput(f"it holds the further solves of vcg, but the pricing is {problem.mechanism.pricing}")
    if strangers := sorted(work.without.keys() - {train.operator for train in problem.trains}):
        raise InvalidInput(f"it leaves out {quoted(strangers[0])}, who has no trains")
    start = Start.from_record(problem, objective, work.start)
    paths = replay_allocation(problem, start.goal, work.allocation, start=start.paths, threads=threads)
    if problem.mechanism.pricing != "vcg":
        return build_result(problem, objective, start.settled(paths), work.bound, {}, **record)
    findings = Findings(problem, objective, paths, work.bound)
    for without, solve in work.further:
        task = findings.task(without)
        found = replay_allocation(task.problem, task.goal, solve.allocation, start=task.start, threads=threads)
        findings.add(without, found, solve.bound)
    findings.grant(start.settled(findings.timetable))
    if missing := sorted(set(findings.unsolved) - set(work.skipped)):
        raise InvalidInput(f"the solve without {quoted(missing[0])} is neither recorded nor listed as skipped")
    return build_vcg_result(problem, objective, findings, **record)


def differences(result: Result, again: Result) -> list[Fault]:
    """Each field in which a result is not its replay. Only `seconds` and the order of the trains may differ."""
    found = list(_different_fields(result, again, skipped={"seconds", "trains"}))
    unmatched = {train.key: train for train in again.trains}
    for train in result.trains:
        if (replayed := unmatched.pop(train.key, None)) is None:
            found.append(Fault("is not in the replay, or is listed twice", operator=train.operator, train=train.id))
        elif train != replayed:
            found += _different_fields(train, replayed, operator=train.operator, train=train.id)
    return found + [Fault("is missing from the result", operator=operator, train=name) for operator, name in unmatched]


def _different_fields(
    given: Result | TrainResult,
    replayed: Result | TrainResult,
    skipped: frozenset[str] | set[str] = frozenset(),
    operator: str | None = None,
    train: str | None = None,
) -> Iterator[Fault]:
    stated, due = (one.model_dump(mode="json", exclude=set(skipped)) for one in (given, replayed))
    for field, value in stated.items():
        if value != due[field]:
            is_plain = not any(isinstance(one, dict | list) for one in (value, due[field]))
            both = f"is {_shown(value)}, but the replay gives {_shown(due[field])}"
            yield Fault(both if is_plain else "not as in the replay", operator=operator, train=train, field=field)


def _shown(value: object) -> str:
    return "absent" if value is None else str(value).lower() if isinstance(value, bool) else quoted(value)[1:-1]
