"""List, add, change and remove a round's closures."""

from typing import Annotated, Any

import typer

from app.cli.client.common import AsJson, RoundId, say_warnings, show_list, spanned
from app.cli.remote import Server
from app.cli.terminal import say
from app.formats.tables.dates import DateReader
from app.formats.tables.running_days import read_days
from app.timetabling import InvalidInput, RunningDays

ClosureId = Annotated[int, typer.Argument(metavar="CLOSURE", min=1, help="Its id, as `closures list` gives it.")]
Via = Annotated[list[str] | None, typer.Option(metavar="STATION", help="Else the shortest way. Repeatable.")]
Days = Annotated[
    str | None, typer.Option(metavar="TEXT", help="In a period, as in a bid's table: Sa,Su or 2027-03-14. Else daily.")
]
OneWay = Annotated[bool | None, typer.Option("--one-way/--both-ways", help="Only from its first station to its last.")]


def list_closures(server: Server, round_id: RoundId, as_json: AsJson = False) -> None:
    """List a round's own closures, and those that other rounds have laid on its dates."""
    show_list(
        server.items(f"/rounds/{round_id}/closures"),
        {
            "Closure": "id",
            "Of round": "round_id",
            "Stretch": lambda each: f"{each['from']} {'to' if each['one_way'] else '-'} {each['to']}",
            "Start": "start",
            "End": "end",
            "Days": lambda each: each.get("days") and RunningDays.model_validate(each["days"]),
        },
        "No track is closed.",
        as_json=as_json,
    )


def add(
    server: Server,
    round_id: RoundId,
    first: Annotated[str, typer.Argument(metavar="FROM")],
    last: Annotated[str, typer.Argument(metavar="TO")],
    start: Annotated[str, typer.Argument(metavar="START", help="A time, such as 23:00.")],
    end: Annotated[str, typer.Argument(metavar="END")],
    via: Via = None,
    days: Days = None,
    one_way: OneWay = None,
) -> None:
    """Close the track between two stations, and list whom that hits."""
    changed = server.post(
        f"/rounds/{round_id}/closures", closures=[_fields(first, last, start, end, via, days, one_way)]
    )
    say(f"Added closure {changed['closures'][-1]['id']} to round {round_id}.")
    _say_hits(changed)


def change(
    server: Server,
    round_id: RoundId,
    closure_id: ClosureId,
    first: Annotated[str | None, typer.Option("--from", metavar="STATION")] = None,
    last: Annotated[str | None, typer.Option("--to", metavar="STATION")] = None,
    start: Annotated[str | None, typer.Option(metavar="TIME")] = None,
    end: Annotated[str | None, typer.Option(metavar="TIME")] = None,
    via: Via = None,
    days: Days = None,
    one_way: OneWay = None,
) -> None:
    """Change what is given of a closure, and list whom it now hits."""
    fields = _fields(first, last, start, end, via, days, one_way)
    changed = server.patch(f"/rounds/{round_id}/closures/{closure_id}", **fields)
    say(f"Changed closure {closure_id}.")
    _say_hits(changed)


def remove(server: Server, round_id: RoundId, closure_id: ClosureId) -> None:
    """Remove a closure."""
    server.delete(f"/rounds/{round_id}/closures/{closure_id}")
    say(f"Removed closure {closure_id}.")


def _fields(
    first: str | None,
    last: str | None,
    start: str | None,
    end: str | None,
    via: list[str] | None,
    days: str | None,
    one_way: bool | None,
) -> dict[str, Any]:
    fields = {"from": first, "to": last, "start": start, "end": end, "via": via or None, "one_way": one_way}
    return {name: value for name, value in {**fields, "days": days and _days(days)}.items() if value is not None}


def _days(text: str) -> dict[str, Any]:
    try:
        return read_days(text, DateReader())
    except ValueError as error:
        raise InvalidInput(f"--days: {error}") from None


def _say_hits(changed: dict[str, Any]) -> None:
    show_list(
        changed["hits"],
        {
            "Hits": "kind",
            "Round": "round_id",
            "Operator": "operator",
            "Train": "train",
            "On": lambda hit: spanned(hit["dates"]),
        },
        "It hits no sold path, and no bid that you may see.",
    )
    if more := changed["hit_count"] - len(changed["hits"]):
        say(f"It hits {more:,} more.")
    say_warnings(changed)


COMMANDS: dict[str, Any] = {"list": list_closures, "add": add, "change": change, "remove": remove}
