"""`railbid solve`, `verify` and `replay`."""

import sys
from collections.abc import Callable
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
    load_problem,
    load_result,
    naming,
    save_json,
)
from app.cli.flags import from_flags
from app.cli.progress import progress_bar, stop_on_interrupt
from app.cli.summary import show_summary
from app.cli.terminal import FAILED, note, say
from app.timetabling import Fault, Result, SolveOptions
from app.timetabling.options import Engine, MilpSolver, QarlpForm
from app.timetabling.replaying import differences

DEFAULTS = SolveOptions()
MOST_FAULTS_SHOWN = 50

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
    check_writable(output, problem_file)
    problem = load_problem(problem_file)
    with stop_on_interrupt() as should_stop, progress_bar(options.time_limit_seconds) as progress:
        result = timetabling.solve(problem, options, progress, should_stop)
    if should_stop():
        note("Stopped early: this is the best timetable found so far.")
    _deliver(result, output)


def _deliver(result: Result, output: Path | None) -> None:
    if output is None and sys.stdout.isatty():
        show_summary(result)
        note("\nAdd --output FILE to keep the timetable.")
        return
    save_json(output, result.to_document())
    if output not in (None, STANDARD_STREAM) and output.is_file():
        show_summary(result)


def verify(problem_file: ProblemFile, result_file: ResultFile) -> None:
    """Check a result against its problem's rules and mechanism. Exits 1 if it breaks any."""
    problem, result = load_problem(problem_file), load_result(result_file)
    fail_unless_valid(timetabling.verify(problem, result))
    say(f"Valid: {sum(train.scheduled for train in result.trains):,} of {len(result.trains):,} trains scheduled.")


def replay(problem_file: ProblemFile, result_file: ResultFile, output: OutputFile = None) -> None:
    """Do a result's recorded work again. Exits 1 unless the whole result comes out identical."""
    check_writable(output, problem_file, result_file)
    problem, result = load_problem(problem_file), load_result(result_file)
    with naming(result_file):
        again = timetabling.replay(problem, result)
    if output is not None:
        save_json(output, again.to_document())
    report = note if output == STANDARD_STREAM else say
    if found := differences(result, again):
        _fail(f"Different: {len(found):,} field{'s' * (len(found) > 1)}.", [str(fault) for fault in found], report)
    report(f"Identical: {len(result.trains):,} trains have the same paths and charges, and the totals are the same.")


def fail_unless_valid(faults: list[Fault], report: Callable[[str], None] = say) -> None:
    if faults:
        _fail(f"Not valid: {len(faults):,} fault{'s' * (len(faults) > 1)}.", [str(fault) for fault in faults], report)


def _fail(verdict: str, lines: list[str], report: Callable[[str], None] = say) -> None:
    more = len(lines) - MOST_FAULTS_SHOWN
    report("\n  ".join([verdict, *lines[:MOST_FAULTS_SHOWN], *[f"... and {more:,} more"] * (more > 0)]))
    raise typer.Exit(FAILED)
