"""`railbid import gtfs` and `railbid import table`."""

from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.files import OutputFile, check_writable, naming, read_file, save_json
from app.cli.fit_flags import (
    NETWORK_HELP,
    Day,
    From,
    NetworkFile,
    ReportFile,
    Until,
    load_setting,
    save_import,
    with_fit_flags,
)
from app.cli.flags import Decimals, Encoding, from_flags
from app.cli.terminal import note
from app.formats.fitting import dates_asked
from app.formats.gtfs.feed import feed_in_folder, feed_in_zip
from app.formats.gtfs.importing import import_gtfs
from app.formats.gtfs.options import GtfsOptions
from app.formats.tables.records import Dialect
from app.formats.uploads import read_bid
from app.timetabling import InvalidInput, parse_problem

app = typer.Typer(help="Make a problem from GTFS feeds or from tables.", no_args_is_help=True)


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
def table(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Bids as CSV, xlsx or JSON.")],
    network: Annotated[Path, typer.Option(metavar="FILE", help=NETWORK_HELP)],
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="Owns the trains that name no operator.")] = None,
    encoding: Encoding = None,
    decimal: Decimals = None,
    output: OutputFile = None,
) -> None:
    """Make a problem from bids with a row for each call."""
    check_writable(output, *files, network)
    dialect = Dialect(encoding, decimal)
    setting = load_setting(network, dialect)
    trains, faults = [], []
    for path in files:
        try:
            data = read_file(path)
            with naming(path):
                bid = read_bid(data, setting.network, operator, dialect, setting.currency, setting.period)
                with bid.locating_faults():
                    problem = parse_problem({**dict(setting), "trains": bid.trains})
        except InvalidInput as error:
            faults += error.faults
            continue
        trains += problem.trains
        _show_notes(path, bid.notes)
    if faults:
        raise InvalidInput(faults)
    if len(files) > 1:
        try:
            problem = parse_problem({**dict(setting), "trains": trains})
        except InvalidInput as error:
            raise InvalidInput(replace(fault, place="the files together") for fault in error.faults) from None
    save_json(output, problem.to_document())
    operators = sorted({train.operator for train in problem.trains})
    named = ", ".join(operators) if 0 < len(operators) <= 10 else f"{len(operators):,} operators"
    note(f"{len(problem.trains):,} trains of {named}.")


def _show_notes(path: Path, notes: list[str]) -> None:
    for text in notes:
        note(f"{path}: {text}")
