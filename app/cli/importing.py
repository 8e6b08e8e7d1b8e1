"""`railbid import gtfs` and `railbid import table`."""

from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.files import OutputFile, check_writable, naming, read_file
from app.cli.fit_flags import (
    Day,
    From,
    NetworkFile,
    ReportFile,
    Until,
    load_setting,
    save_import,
    with_fit_flags,
)
from app.cli.flags import Decimals, Encoding, Marks, Roles, from_flags
from app.cli.terminal import note
from app.formats.fitting import FitOptions, dates_asked
from app.formats.gtfs.feed import feed_in_folder, feed_in_zip
from app.formats.gtfs.importing import import_gtfs
from app.formats.gtfs.options import GtfsOptions
from app.formats.table_imports import TableReader, import_tables
from app.formats.tables.answers import Answers
from app.formats.tables.dates import DateOrder
from app.formats.tables.records import Dialect, Orientation
from app.formats.tables.terms import BidTerms
from app.timetabling.collector import collector_paused

app = typer.Typer(help="Make a problem from GTFS feeds, CIF schedules or tables.", no_args_is_help=True)


@app.command()
@with_fit_flags
def gtfs(
    feeds: Annotated[list[Path], typer.Argument(metavar="FEED...", help="Zip files or folders.")],
    flags: dict[str, Any],
    day: Day = None,
    first: From = None,
    last: Until = None,
    network: NetworkFile = None,
    route_type: Annotated[
        list[int] | None, typer.Option(metavar="N", help="Read this mode, not rail. Repeatable.")
    ] = None,
    operator: Annotated[
        str | None, typer.Option(metavar="NAME", help="Owns all the trains, else the agencies.")
    ] = None,
    report: ReportFile = None,
    output: OutputFile = None,
) -> None:
    """Make trains of the rail trips of a date or a period. What was assumed or left out goes to standard error."""
    dates = dates_asked(day, first, last)
    options = from_flags(GtfsOptions, **flags, operator=operator, route_types=route_type)
    for path in (output, report):
        check_writable(path, *feeds, *filter(None, [network]))
    setting = load_setting(network, Dialect()) if network else None
    with ExitStack() as streams:
        opened = []
        for path in dict.fromkeys(feeds):
            with naming(path):
                stream = None if path.is_dir() else streams.enter_context(path.open("rb"))
            opened.append(feed_in_zip(str(path), stream) if stream else feed_in_folder(path))
        problem, findings = import_gtfs(opened, dates, options, setting)
    save_import(problem, findings, output, report)


@app.command()
@with_fit_flags
@collector_paused()
def table(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="CSV or xlsx, or bids in JSON.")],
    flags: dict[str, Any],
    network: NetworkFile = None,
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="Owns the trains that name no operator.")] = None,
    day: Day = None,
    first: From = None,
    last: Until = None,
    sheet: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Read this sheet only. Repeatable.")] = None,
    stations: Annotated[
        Orientation | None, typer.Option(help="How a matrix lists them, where that is in doubt.")
    ] = None,
    encoding: Encoding = None,
    decimal: Decimals = None,
    dates: Annotated[DateOrder | None, typer.Option(help="The order in 01/02/2027, where that is in doubt.")] = None,
    mark: Marks = None,
    role: Roles = None,
    report: ReportFile = None,
    output: OutputFile = None,
) -> None:
    """Make a problem from tables: a row for each call, or a matrix of stations and trains.

    The flags for fees and flexibility fill in what a table leaves out. What was guessed goes to standard error.
    """
    options = from_flags(FitOptions, **flags)
    terms = from_flags(BidTerms, **{name: flags[name] for name in BidTerms.model_fields})
    for path in (output, report):
        check_writable(path, *files, *filter(None, [network]))
    setting = load_setting(network, Dialect(encoding, decimal)) if network else None
    if setting and setting.period and not (day or first or last):
        first, last = setting.period.start, setting.period.end
    reader = TableReader(
        network=setting.network if setting else None,
        operator=operator,
        dialect=Dialect(encoding, decimal, dates, tuple(sheet or ()), stations, Answers.of(mark or (), role or ())),
        currency=setting.currency if setting else None,
        dates=dates_asked(day, first, last) if day or first or last else None,
        terms=terms,
    )
    problem, findings = import_tables([(str(path), read_file(path)) for path in files], reader, options, setting)
    save_import(problem, findings, output, report)
    operators = sorted({train.operator for train in problem.trains})
    named = ", ".join(operators) if 0 < len(operators) <= 10 else f"{len(operators):,} operators"
    note(f"{len(problem.trains):,} trains of {named}.")
