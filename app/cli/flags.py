"""Flags that several commands share."""

import re
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Annotated, Any

import typer

from app.formats.tables.spelling import DecimalMark
from app.timetabling import InvalidInput
from app.timetabling.model.faults import Model, validated

Encoding = Annotated[str | None, typer.Option(metavar="NAME", help="Of CSV that is not Unicode, such as cp1250.")]
Decimals = Annotated[DecimalMark | None, typer.Option(help="The decimal mark, where a table leaves it in doubt.")]
Marks = Annotated[
    list[str] | None,
    typer.Option(metavar="TEXT=MEANING", help="Days, a time, pass, other line, no train or ignore. Repeatable."),
]
Roles = Annotated[
    list[str] | None,
    typer.Option(metavar="CELLS=ROLE", help="As in C7=ignore, 3=days, A=station or Sheet1!B:D=times. Repeatable."),
]

_FORMAT_OF_SUFFIX = {".csv": "csv", ".xlsx": "xlsx", ".zip": "gtfs", ".html": "html", ".htm": "html", ".json": "json"}


def from_flags(model: type[Model], **given: Any) -> Model:
    """`model` from the flags that were given, with faults that name the flag."""
    try:
        return validated(model, {name: value for name, value in given.items() if value is not None})
    except InvalidInput as error:
        raise InvalidInput(replace(fault, field=fault.field and _flag(fault.field)) for fault in error.faults) from None


def _flag(field: str) -> str:
    repeatable = re.match("(route_type|only_operator|location)s", field)
    return "--" + (repeatable[1] if repeatable else re.sub("_(seconds|minutes|per_minute)$", "", field)).replace(
        "_", "-"
    )


def parse_date(text: str) -> date:
    try:
        return date.fromisoformat(text.strip().replace("/", "-"))
    except ValueError:
        raise typer.BadParameter(f"{text!r} is not a date; write YYYY-MM-DD") from None


def chosen_format(given: str | None, output: Path | None, offered: tuple[str, ...], default: str | None = None) -> Any:
    """The format asked for, else the one that the output's name shows, else `default`."""
    by_name = _FORMAT_OF_SUFFIX.get(output.suffix.lower()) if output else None
    chosen = given or by_name or default
    if chosen not in offered:
        raise InvalidInput(f"give --format as one of {', '.join(offered)}")
    if output is None and chosen in ("xlsx", "gtfs"):
        raise InvalidInput(f"the format {chosen} is not text; give --output FILE")
    return chosen
