"""`railbid import gtfs` and `railbid import table`."""

from contextlib import ExitStack
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.files import OutputFile, check_writable, naming, read_file, save_json
from app.cli.flags import Decimals, Encoding, from_flags, parse_date
from app.cli.terminal import note
from app.formats.gtfs.feed import feed_in_folder, feed_in_zip
from app.formats.gtfs.importing import import_gtfs
from app.formats.gtfs.options import GtfsOptions
from app.formats.tables.records import Dialect
from app.formats.uploads import read_bid, read_setting
from app.timetabling import InvalidInput, Problem, parse_problem

app = typer.Typer(help="Make a problem from GTFS feeds or from tables.", no_args_is_help=True)

_NETWORK_HELP = "A network as JSON, CSV or xlsx, or a problem, whose closures and mechanism are kept too."


def _flag(field: str, metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=f"{text}  [default: {GtfsOptions.model_fields[field].default}]")


@app.command()
def gtfs(
    feeds: Annotated[list[Path], typer.Argument(metavar="FEED...", help="Zip files or folders.")],
    day: Annotated[date, typer.Option("--date", metavar="YYYY-MM-DD", parser=parse_date, help="The service day.")],
    network: Annotated[Path | None, typer.Option(metavar="FILE", help=f"{_NETWORK_HELP} Inferred if left out.")] = None,
    fee: Annotated[float | None, _flag("fee", "AMOUNT", "Each train's fee.")] = None,
    fee_per_km: Annotated[float | None, _flag("fee_per_km", "AMOUNT", "Added to the fee for each km.")] = None,
    max_shift: Annotated[float | None, _flag("max_shift_minutes", "MINUTES", "How far a train may move.")] = None,
    shift_penalty: Annotated[float | None, _flag("shift_penalty_per_minute", "AMOUNT", "For each such minute.")] = None,
    max_extra: Annotated[float | None, _flag("max_extra_minutes", "MINUTES", "How long it may be held.")] = None,
    extra_penalty: Annotated[float | None, _flag("extra_penalty_per_minute", "AMOUNT", "For each such minute.")] = None,
    tracks: Annotated[int | None, _flag("tracks", "N", "Of each inferred section: 1 or even.")] = None,
    headway: Annotated[float | None, _flag("headway_minutes", "MINUTES", "Of each inferred section.")] = None,
    match_metres: Annotated[float | None, _flag("match_metres", "N", "A stop's reach to a given station.")] = None,
    route_type: Annotated[
        list[int] | None, typer.Option(metavar="N", help="Read this mode, not rail. Repeatable.")
    ] = None,
    operator: Annotated[
        str | None, typer.Option(metavar="NAME", help="Owns all the trains, else the agencies.")
    ] = None,
    report: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the full report as JSON.")] = None,
    output: OutputFile = None,
) -> None:
    """Make trains of the rail trips of one date. What was assumed or left out is reported on standard error."""
    options = from_flags(
        GtfsOptions,
        fee=fee,
        fee_per_km=fee_per_km,
        max_shift_minutes=max_shift,
        shift_penalty_per_minute=shift_penalty,
        max_extra_minutes=max_extra,
        extra_penalty_per_minute=extra_penalty,
        tracks=tracks,
        headway_minutes=headway,
        match_metres=match_metres,
        operator=operator,
        route_types=route_type,
    )
    for path in (output, report):
        check_writable(path, *feeds, *filter(None, [network]))
    setting = load_setting(network, Dialect()) if network else None
    with ExitStack() as streams:
        opened = []
        for path in dict.fromkeys(feeds):
            with naming(path):
                stream = None if path.is_dir() else streams.enter_context(path.open("rb"))
            opened.append(feed_in_zip(str(path), stream) if stream else feed_in_folder(path))
        problem, findings = import_gtfs(opened, day, options, setting)
    save_json(output, problem.to_document())
    if report:
        save_json(report, findings.model_dump())
    note("\n".join(findings.lines()))


@app.command()
def table(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Bids as CSV, xlsx or JSON.")],
    network: Annotated[Path, typer.Option(metavar="FILE", help=_NETWORK_HELP)],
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
                bid = read_bid(data, setting.network, operator, dialect, setting.currency)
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


def load_setting(path: Path, dialect: Dialect) -> Problem:
    data = read_file(path)
    with naming(path):
        setting, notes = read_setting(data, dialect)
    _show_notes(path, notes)
    return setting


def _show_notes(path: Path, notes: list[str]) -> None:
    for text in notes:
        note(f"{path}: {text}")
