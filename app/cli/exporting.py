"""`railbid export` and `railbid template`."""

from datetime import date
from pathlib import Path
from typing import Annotated, Literal, get_args

import typer

from app import timetabling
from app.cli.files import OutputFile, ProblemFile, check_writable, load_problem, load_result, write_file
from app.cli.fit_flags import load_setting
from app.cli.flags import chosen_format, parse_date
from app.cli.solving import fail_unless_valid
from app.cli.terminal import note
from app.formats.exports import ChargesBy, ExportFormat, Layout, export_charges, export_timetable
from app.formats.gtfs.exporting import PLACEHOLDER_URL, lacks_positions
from app.formats.tables.bids import write_bid_table
from app.formats.tables.networks import write_network_table
from app.formats.tables.records import Dialect
from app.formats.tables.templates import bid_template, network_template
from app.formats.tables.writing import TableFormat
from app.timetabling import InvalidInput, Period, Problem
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import quoted
from app.timetabling.verifier import as_solved

Part = Literal["timetable", "charges", "months", "bid", "network"]
_FORMAT_HELP = "Taken from the output's name if left out."


def export(
    problem_file: ProblemFile,
    result_file: Annotated[
        Path | None, typer.Argument(metavar="RESULT", help="Not needed for a bid or network.")
    ] = None,
    file_format: Annotated[ExportFormat | None, typer.Option("--format", help=_FORMAT_HELP)] = None,
    part: Annotated[Part, typer.Option(help="What to write. Only the timetable comes as gtfs and html.")] = "timetable",
    layout: Annotated[
        Layout, typer.Option(help="Of the timetable. A matrix has a column for each train, and prints as xlsx or html.")
    ] = "calls",
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="Only this operator's trains.")] = None,
    day: Annotated[
        date | None,
        typer.Option(
            "--date",
            metavar="YYYY-MM-DD",
            parser=parse_date,
            help="One date of a period. gtfs: the service day, else today.",
        ),
    ] = None,
    timezone: Annotated[str, typer.Option(metavar="ZONE", help="gtfs: the agencies' time zone.")] = "UTC",
    agency_url: Annotated[str, typer.Option(metavar="URL", help="gtfs: the agencies' web page.")] = PLACEHOLDER_URL,
    via: Annotated[
        list[str] | None, typer.Option(metavar="STATION", help="html: draw the line through these. Repeatable.")
    ] = None,
    output: OutputFile = None,
) -> None:
    """Write a timetable, its charges, or a problem's bids or network. A result is verified first."""
    offered = get_args(ExportFormat if part == "timetable" else TableFormat)
    chosen = chosen_format(file_format, output, offered, default=None if output else "csv")
    if layout == "matrix" and part != "timetable":
        raise InvalidInput("--layout: only the timetable comes as a matrix")
    check_writable(output, problem_file, *filter(None, [result_file]))
    whole = load_problem(problem_file)
    problem = _of_operator(whole, operator)
    if part == "network":
        return write_file(output, write_network_table(problem.network, chosen))
    if part == "bid":
        return write_file(output, write_bid_table((train.to_document() for train in problem.trains), chosen))
    if result_file is None:
        raise InvalidInput(f"give a RESULT to export its {part}, or --part bid or --part network")
    result = load_result(result_file)
    fail_unless_valid(timetabling.verify(whole, result), report=note)
    problem = _of_operator(as_solved(whole, result), operator)
    result = result.model_copy(update={"trains": [t for t in result.trains if operator in (None, t.operator)]})
    if part != "timetable":
        by: ChargesBy = "month" if part == "months" else "train"
        billed = problem.period or (Period(start=day, end=day) if day and by == "month" else None)
        return write_file(output, export_charges(result.trains, result.currency, chosen, billed, by))
    timetable = export_timetable(
        problem, result, chosen, layout=layout, day=day, timezone=timezone, agency_url=agency_url, via=via or ()
    )
    write_file(output, timetable)
    if chosen == "gtfs":
        made_up = " Stations with no position were given made-up ones." * lacks_positions(problem.network)
        dates = f"from {problem.period.start} to {problem.period.end}" if problem.period and not day else None
        note(f"The feed runs {dates or f'on {day or date.today()}'} in the time zone {timezone}.{made_up}")
    return None


def _of_operator(problem: Problem, operator: str | None) -> Problem:
    if operator is None:
        return problem
    if operator not in (known := {train.operator for train in problem.trains}):
        raise InvalidInput(f"--operator: {quoted(operator)} has no trains in the problem{suggestion(operator, known)}")
    return problem.model_copy(update={"trains": [train for train in problem.trains if train.operator == operator]})


def template(
    kind: Annotated[Literal["bid", "network"], typer.Argument(metavar="bid|network")],
    file_format: Annotated[TableFormat | None, typer.Option("--format", help=_FORMAT_HELP)] = None,
    network: Annotated[Path | None, typer.Option(metavar="FILE", help="Use this network's stations in a bid.")] = None,
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="Use this operator's name in a bid.")] = None,
    output: OutputFile = None,
) -> None:
    """Write a small made-up table to fill in."""
    chosen = chosen_format(file_format, output, get_args(TableFormat), default="csv")
    check_writable(output, *filter(None, [network]))
    setting = load_setting(network, Dialect()) if network else None
    stations, period = (setting.network, setting.period) if setting else (None, None)
    write_file(output, bid_template(chosen, stations, operator, period) if kind == "bid" else network_template(chosen))
