"""The flags that all importers share."""

import inspect
from collections.abc import Callable
from datetime import date
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.files import STANDARD_STREAM, naming, read_file, save_json
from app.cli.flags import parse_date
from app.cli.terminal import note
from app.formats.fitting import FitOptions, ImportReport
from app.formats.tables.records import Dialect
from app.formats.uploads import read_setting
from app.timetabling import Fault, InvalidInput, Problem

NETWORK_HELP = "A network as JSON, CSV or xlsx, or a problem, whose closures and mechanism are kept too."


def _date_flag(flag: str, text: str) -> Any:
    return typer.Option(flag, metavar="YYYY-MM-DD", parser=parse_date, help=text)


Day = Annotated[date | None, _date_flag("--date", "The service day.")]
From = Annotated[date | None, _date_flag("--from", "The first day of a period.")]
Until = Annotated[date | None, _date_flag("--until", "Its last day.")]
NetworkFile = Annotated[Path | None, typer.Option(metavar="FILE", help=f"{NETWORK_HELP} Inferred if left out.")]
ReportFile = Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the full report as JSON.")]

_FLAGS = {  # by their fields in `FitOptions`
    "fee": ("--fee", "AMOUNT", "Each train's fee."),
    "fee_per_km": ("--fee-per-km", "AMOUNT", "Added to the fee for each km."),
    "max_shift_minutes": ("--max-shift", "MINUTES", "How far a train may move."),
    "shift_penalty_per_minute": ("--shift-penalty", "AMOUNT", "For each such minute."),
    "max_extra_minutes": ("--max-extra", "MINUTES", "How long it may be held."),
    "extra_penalty_per_minute": ("--extra-penalty", "AMOUNT", "For each such minute."),
    "tracks": ("--tracks", "N", "Of every inferred section: 1 or even. Else the fewest that the times prove."),
    "headway_minutes": ("--headway", "MINUTES", "Of every inferred section. Else shorter where the times need it."),
    "match_metres": ("--match-metres", "N", "A stop's reach to a given station."),
}


def with_fit_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Offer the flags in place of the command's parameter `flags`, which gets them by field, None if not given."""

    @wraps(command)
    def run(**given: Any) -> None:
        flags = {field: given.pop(field) for field in _FLAGS}
        command(flags=flags, **given)

    own = [each for each in inspect.signature(command).parameters.values() if each.name != "flags"]
    parameters = [each.replace(kind=each.KEYWORD_ONLY) for each in own] + [_parameter(field) for field in _FLAGS]
    run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {each.name: each.annotation for each in parameters}
    return run


def _parameter(field: str) -> inspect.Parameter:
    flag, metavar, text = _FLAGS[field]
    default = f"  [default: {FitOptions.model_fields[field].default}]" * (field != "tracks")
    option = typer.Option(flag, metavar=metavar, help=text + default)
    annotation = Annotated[int | None, option] if field == "tracks" else Annotated[float | None, option]
    return inspect.Parameter(field, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)


def load_setting(path: Path, dialect: Dialect) -> Problem:
    data = read_file(path)
    with naming(path):
        setting, notes = read_setting(data, dialect)
    for text in notes:
        note(f"{path}: {text}")
    return setting


def save_import(problem: Problem, report: ImportReport, output: Path | None, report_path: Path | None) -> None:
    if report_path and report_path.resolve() == (output or STANDARD_STREAM).resolve():
        raise InvalidInput(Fault("is where the problem goes; name another file", field="--report"))
    save_json(output, problem.model_copy(update={"trains": []}).to_document() | {"trains": problem.trains})
    if report_path:
        save_json(report_path, report.model_dump())
    note("\n".join(report.lines()))
