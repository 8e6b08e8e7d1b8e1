"""`railbid import cif`."""

from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.files import OutputFile, check_writable, naming
from app.cli.fit_flags import Day, From, NetworkFile, ReportFile, Until, load_setting, save_import, with_fit_flags
from app.cli.flags import from_flags
from app.formats.cif.importing import import_cif
from app.formats.cif.options import CifOptions
from app.formats.fitting import dates_asked
from app.formats.tables.records import Dialect


@with_fit_flags
def cif(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="A full extract and any updates: plain, gzipped or zipped.")
    ],
    flags: dict[str, Any],
    day: Day = None,
    first: From = None,
    last: Until = None,
    network: NetworkFile = None,
    only_operator: Annotated[
        list[str] | None, typer.Option(metavar="CODE", help="Read only this operator, such as GW. Repeatable.")
    ] = None,
    location: Annotated[
        list[str] | None,
        typer.Option(metavar="CODE", help="Read only trains timed at this TIPLOC or station code. Repeatable."),
    ] = None,
    as_required: Annotated[bool, typer.Option(help="Read the paths that run only as required.")] = True,
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="Owns all the trains, else their codes.")] = None,
    report: ReportFile = None,
    output: OutputFile = None,
) -> None:
    """Make trains of Britain's CIF for a date or a period. What was assumed or left out goes to standard error."""
    dates = dates_asked(day, first, last)
    chosen = {"only_operators": only_operator, "locations": location, "as_required": as_required}
    options = from_flags(CifOptions, **flags, **chosen, operator=operator)
    for path in (output, report):
        check_writable(path, *files, *filter(None, [network]))
    setting = load_setting(network, Dialect()) if network else None
    with ExitStack() as opened:
        streams = []
        for path in dict.fromkeys(files):
            with naming(path):
                streams.append((str(path), opened.enter_context(path.open("rb"))))
        problem, findings = import_cif(streams, dates, options, setting)
    save_import(problem, findings, output, report)
