"""`railbid study`: the regulator's studies, on a file."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Annotated, Any

import typer

from app import __version__
from app.cli.files import (
    STANDARD_STREAM,
    ProblemFile,
    check_writable,
    load_json,
    load_problem,
    load_result,
    save_json,
    write_file,
)
from app.cli.progress import progress_bar, stop_on_interrupt
from app.cli.solving import DEFAULTS, EngineOption, SeedOption, ThreadsOption, fail_unless_valid, solve_options
from app.cli.terminal import note, say, show_table
from app.timetabling import Fault, InvalidInput, SolveOptions, verify
from app.timetabling.model.faults import validated
from app.timetabling.model.fields import quoted
from app.timetabling.studies import parse_study, run_study
from app.timetabling.studies.study import MAX_CASES
from app.timetabling.studies.sweep import Parameter
from app.timetabling.verifier import as_solved

app = typer.Typer(help="Study what a mechanism, a fee or a parameter does.", no_args_is_help=True)

Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="FILE", help="The JSON, with the report beside it; or a .html report alone."
    ),
]
ReportFile = Annotated[Path | None, typer.Option("--report", metavar="FILE", help="Write the HTML report here.")]
TimeLimit = Annotated[float, typer.Option(metavar="SECONDS", help="For each figure, compilation aside.")]
Cost = Annotated[float | None, typer.Option(metavar="AMOUNT", help="What revenue is held against, for all the days.")]
_FLAGS = ("train", "operator", "mechanisms", "infrastructure_cost", "values", "service", "minutes", "date", "draws")


@app.command("break-even")
def break_even(
    problem_file: ProblemFile,
    train: Annotated[str, typer.Option(metavar="ID", help="The train.")],
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="Its operator, if several use that id.")] = None,
    engine: EngineOption = DEFAULTS.engine,
    time_limit: TimeLimit = 20,
    seed: SeedOption = DEFAULTS.seed,
    threads: ThreadsOption = None,
    output: Output = None,
    report: ReportFile = None,
) -> None:
    """The least fee at which a train is scheduled."""
    options = solve_options(engine=engine, time_limit_seconds=time_limit, seed=seed, threads=threads)
    _run({"kind": "break-even", "train": train, "operator": operator}, problem_file, options, output, report)


@app.command()
def compare(
    problem_file: ProblemFile,
    mechanisms: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A JSON object of mechanisms by name, for the standard set.")
    ] = None,
    infrastructure_cost: Cost = None,
    engine: EngineOption = DEFAULTS.engine,
    time_limit: TimeLimit = DEFAULTS.time_limit_seconds,
    seed: SeedOption = DEFAULTS.seed,
    threads: ThreadsOption = None,
    output: Output = None,
    report: ReportFile = None,
) -> None:
    """The same bids under several mechanisms, side by side."""
    options = solve_options(engine=engine, time_limit_seconds=time_limit, seed=seed, threads=threads)
    study = {"kind": "compare", "infrastructure_cost": infrastructure_cost}
    if mechanisms:
        check_writable(output, mechanisms)
    _run({**study, "mechanisms": mechanisms and load_json(mechanisms)}, problem_file, options, output, report)


@app.command()
def sweep(
    problem_file: ProblemFile,
    parameter: Annotated[Parameter, typer.Option(help="What to vary.")],
    values: Annotated[str, typer.Option(metavar="LIST", help="As in 2,3,5; or FIRST:LAST:STEP, as in 0:10:2.5.")],
    service: Annotated[str | None, typer.Option(metavar="NAME", help="Whose frequency or tariff.")] = None,
    infrastructure_cost: Cost = None,
    engine: EngineOption = DEFAULTS.engine,
    time_limit: TimeLimit = DEFAULTS.time_limit_seconds,
    seed: SeedOption = DEFAULTS.seed,
    threads: ThreadsOption = None,
    output: Output = None,
    report: ReportFile = None,
) -> None:
    """One parameter over a range: a tariff, the headway, the buffer, or a service's frequency."""
    options = solve_options(engine=engine, time_limit_seconds=time_limit, seed=seed, threads=threads)
    study = {"kind": "sweep", "parameter": parameter, "values": _numbers(values), "service": service}
    _run({**study, "infrastructure_cost": infrastructure_cost}, problem_file, options, output, report)


@app.command()
def delays(
    problem_file: ProblemFile,
    result: Annotated[Path, typer.Option(metavar="FILE", help="The timetable. It is verified first.")],
    train: Annotated[
        str | None, typer.Option(metavar="ID", help="The late train. Else delays are drawn for all.")
    ] = None,
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="Its operator, if several use that id.")] = None,
    minutes: Annotated[float, typer.Option(metavar="M", help="Its delay, or the mean of those drawn.")] = 5,
    date: Annotated[str | None, typer.Option("--date", metavar="DATE", help="In a period. Else its busiest.")] = None,
    draws: Annotated[int | None, typer.Option(metavar="N", help="1,000 unless given.")] = None,
    seed: SeedOption = DEFAULTS.seed,
    output: Output = None,
    report: ReportFile = None,
) -> None:
    """What a late start does to the other trains, with every order and track kept."""
    from app.timetabling.studies.delays import DelayStudy, study_delays

    output, report, is_piped = _targets(output, report, problem_file, result)
    problem, cleared = load_problem(problem_file), load_result(result)
    fail_unless_valid(verify(problem, cleared), report=note)
    asked = {"train": train, "operator": operator, "minutes": minutes, "date": date, "draws": draws, "seed": seed}
    with _naming_flags():
        findings = study_delays(as_solved(problem, cleared), cleared, validated(DelayStudy, asked)).to_document()
    _hand_over({**findings, "version": __version__}, problem_file, output, report, is_piped=is_piped)


@app.command()
def paper(
    engine: EngineOption = DEFAULTS.engine,
    time_limit: TimeLimit = 60,
    seed: SeedOption = DEFAULTS.seed,
    threads: ThreadsOption = None,
    output: Output = None,
    report: ReportFile = None,
) -> None:
    """The experiments of Peña-Alcaraz, Webster and Ramos, on a made-up corridor from Boston to Washington."""
    options = solve_options(engine=engine, time_limit_seconds=time_limit, seed=seed, threads=threads)
    _run({"kind": "paper"}, None, options, output, report)


def _numbers(text: str) -> list[Decimal]:
    try:
        if ":" not in text:
            return [Decimal(number) for number in text.split(",")]
        first, last, step = map(Decimal, text.split(":"))
        return [first + step * count for count in range(min(int((last - first) / step), MAX_CASES) + 1)]
    except (InvalidOperation, ArithmeticError, ValueError):
        raise InvalidInput(Fault(f"{quoted(text)} is neither like 2,3,5 nor like 0:10:2.5", field="--values")) from None


def _run(
    document: dict[str, Any], problem_file: Path | None, options: SolveOptions, output: Path | None, report: Path | None
) -> None:
    output, report, is_piped = _targets(output, report, *filter(None, [problem_file]))
    problem = load_problem(problem_file) if problem_file else None
    with _naming_flags(), stop_on_interrupt() as should_stop, progress_bar(options.time_limit_seconds) as progress:
        findings = run_study(parse_study(document), problem, options, progress, should_stop, _announce)
    if should_stop():
        note("Stopped early: the figures rest on the best timetables found so far.")
    for warning in findings["warnings"]:
        note(f"Warning: {warning}")
    _hand_over(findings, problem_file, output, report, is_piped=is_piped)


def _targets(output: Path | None, report: Path | None, *inputs: Path) -> tuple[Path | None, Path | None, bool]:
    """The files for the JSON and the report, and whether the JSON goes to standard output."""
    only_report = output is not None and output.suffix.lower() in (".html", ".htm")
    if only_report:
        output, report = None, output
    elif report is None and output is not None and output.suffix.lower() == ".json":
        report = output.with_suffix(".html")
    if output and report and output.resolve() == report.resolve():
        raise InvalidInput(Fault("must name another file than --output", field="--report"))
    for path in (output, report):
        check_writable(path, *inputs)
    return output, report, output == STANDARD_STREAM or (output is None and not only_report and not sys.stdout.isatty())


def _hand_over(
    findings: dict[str, Any], problem_file: Path | None, output: Path | None, report: Path | None, *, is_piped: bool
) -> None:
    from app.formats.reports import study_report

    if output is not None or is_piped:
        save_json(output, findings)
    if report is not None:
        write_file(report, study_report(findings, f"A study of {problem_file.name}" if problem_file else None))
        note(f"The report is in {report}.")
    if not is_piped:
        _summarise(findings)


@contextmanager
def _naming_flags() -> Iterator[None]:
    try:
        yield
    except InvalidInput as error:
        raise InvalidInput(
            replace(fault, field=f"--{fault.field}".replace("_", "-")) if fault.field in _FLAGS else fault
            for fault in error.faults
        ) from None


def _announce(name: str, number: int, count: int) -> None:
    if count > 1:
        note(f"{number} of {count}: {name}")


def _summarise(findings: dict[str, Any]) -> None:
    from app.formats.reports.cases import summary_table
    from app.formats.reports.delays import delay_tables
    from app.formats.reports.paper import break_even_table

    if findings["kind"] == "break-even":
        say(f"Train {findings['train']} of {findings['operator']} bids {findings['fee']:,.2f}. {findings['summary']}")
        return
    if findings["kind"] == "delays":
        say(findings["summary"])
        for ranking in delay_tables(findings).values():
            show_table(ranking.headings, ranking.rows[:10], text_columns=1)
        return
    table = break_even_table(findings) if findings["kind"] == "paper" else summary_table(findings)
    show_table(table.headings, table.rows, text_columns=table.text_columns)
    for remark in findings.get("notes", []):
        note(remark)
