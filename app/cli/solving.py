"""`railbid solve`, `verify` and `replay`."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from app import timetabling
from app.cli.files import (
    STANDARD_STREAM,
    OutputFile,
    ProblemFile,
    ResultFile,
    check_writable,
    load_json,
    load_problem,
    load_result,
    naming,
    save_json,
)
from app.cli.flags import from_flags
from app.cli.progress import progress_bar, stop_on_interrupt
from app.cli.summary import show_summary
from app.cli.terminal import FAILED, note, say
from app.timetabling import Fault, InvalidInput, Result, SolveOptions
from app.timetabling.checking import Check, not_valid, verdict_of_replay
from app.timetabling.options import Engine, MilpSolver, QarlpForm

DEFAULTS = SolveOptions()

EngineOption = Annotated[Engine, typer.Option(help="The engine that allocates.")]
TimeLimitOption = Annotated[float, typer.Option(metavar="SECONDS", help="For the solve, compilation aside.")]
SeedOption = Annotated[int, typer.Option(metavar="N", help="Seeds the search and the lottery among ties.")]
ThreadsOption = Annotated[int | None, typer.Option(metavar="N", help="All cores when left out.")]


def solve_options(**given: Any) -> SolveOptions:
    """Options from flags, with faults that name the flag."""
    return from_flags(SolveOptions, **given)


def solve(
    problem_file: ProblemFile,
    engine: EngineOption = DEFAULTS.engine,
    time_limit: TimeLimitOption = DEFAULTS.time_limit_seconds,
    seed: SeedOption = DEFAULTS.seed,
    threads: ThreadsOption = None,
    gap: Annotated[float, typer.Option(metavar="FRACTION", help="Stop once the proven gap is this small.")] = 0,
    milp_solver: Annotated[MilpSolver, typer.Option(help="The solver behind milp.")] = DEFAULTS.milp_solver,
    qarlp_form: Annotated[QarlpForm, typer.Option(help="QARLP tuned, or as in the paper.")] = DEFAULTS.qarlp_form,
    qarlp_iterations: Annotated[int | None, typer.Option(metavar="N", help="Stop QARLP after this many.")] = None,
    output: OutputFile = None,
    proof: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the bound's proof here.")] = None,
    start_from: Annotated[
        Path | None,
        typer.Option(metavar="RESULT", help="Clear again from this result. What a change spares stays."),
    ] = None,
) -> None:
    """Clear a problem into a timetable and charges.

    A terminal gets a summary and a pipe gets the JSON. Ctrl-C stops early with the best timetable so far.
    """
    options = solve_options(
        engine=engine,
        time_limit_seconds=time_limit,
        seed=seed,
        threads=threads,
        gap=gap,
        milp_solver=milp_solver,
        qarlp_form=qarlp_form,
        qarlp_iterations=qarlp_iterations,
    )
    for path in (output, proof):
        check_writable(path, problem_file, *filter(None, [start_from]))
    if proof is not None and proof.resolve() == (output or STANDARD_STREAM).resolve():
        raise InvalidInput(Fault("is where the result goes; name another file", field="--proof"))
    problem, earlier = load_problem(problem_file), None if start_from is None else load_result(start_from)
    with stop_on_interrupt() as should_stop, progress_bar(options.time_limit_seconds) as progress:
        result, prices = timetabling.solve_with_proof(problem, options, progress, should_stop, start_from=earlier)
    if should_stop():
        note("Stopped early: this is the best timetable found so far.")
    _deliver(
        result,
        partial(show_summary, result, earlier, problem.period),
        output,
        summary_to_stdout=proof != STANDARD_STREAM,
    )
    if proof is not None:
        save_json(proof, prices)


def _deliver(result: Result, summarise: Callable[[], None], output: Path | None, summary_to_stdout: bool) -> None:
    if output is None and sys.stdout.isatty():
        summarise()
        note("\nAdd --output FILE to keep the timetable.")
        return
    save_json(output, result.to_document())
    if summary_to_stdout and output not in (None, STANDARD_STREAM) and output.is_file():
        summarise()


def verify(
    problem_file: ProblemFile,
    result_file: ResultFile,
    proof: Annotated[Path | None, typer.Option(metavar="FILE", help="Work out a bound from this proof.")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="REPORT", help="Write JSON here.")] = None,
) -> None:
    """Check a result against its problem's rules and mechanism. Exits 1 if it breaks any."""
    check_writable(output, problem_file, result_file, *filter(None, [proof]))
    problem, result = load_problem(problem_file), load_result(result_file)
    prices = None if proof is None else load_json(proof) or {}  # a file that holds null is no proof either
    report = timetabling.check_result(problem, result, prices, replay=False)
    verified, proven, _ = report.checks
    if proven.status == "failed":
        raise InvalidInput(Fault(fault, place=str(proof)) for fault in proven.faults)
    if output is not None:
        save_json(output, report.to_document())
    for check in (verified, proven) if proof else (verified,):
        _tell(check, note if output == STANDARD_STREAM else say)


def replay(problem_file: ProblemFile, result_file: ResultFile, output: OutputFile = None) -> None:
    """Do a result's recorded work again. Exits 1 unless the whole result comes out identical."""
    check_writable(output, problem_file, result_file)
    problem, result = load_problem(problem_file), load_result(result_file)
    with naming(result_file):
        again = timetabling.replay(problem, result)
    if output is not None:
        save_json(output, again.to_document())
    _tell(verdict_of_replay(result, again), note if output == STANDARD_STREAM else say)


def fail_unless_valid(faults: list[Fault], report: Callable[[str], None] = say) -> None:
    if faults:
        _tell(not_valid(faults), report)


def _tell(check: Check, report: Callable[[str], None]) -> None:
    """Print a check's verdict, and exit if it failed."""
    report("\n  ".join([check.summary, *check.faults]))
    if check.status == "failed":
        raise typer.Exit(FAILED)
