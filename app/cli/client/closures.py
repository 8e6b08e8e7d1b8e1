"""List, add, change and remove a round's closures, and see whom they hit."""

from typing import Annotated, Any

import typer

from app.cli.client.common import AsJson, Column, RoundId, say_warnings, show_list, spanned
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
AllDay = Annotated[bool, typer.Option("--all-day", help="From 00:00 to 24:00.")]
OneWay = Annotated[bool | None, typer.Option("--one-way/--both-ways", help="Only from its first station to its last.")]
_HIT_COLUMNS: dict[str, Column] = {
    "Hits": lambda hit: f"clearing {hit['clearing_id']}" if hit.get("clearing_id") else hit["kind"],
    "Round": "round_id",
    "Operator": "operator",
    "Train": "train",
    "On": lambda hit: spanned(hit["dates"]),
    "Closure": "closure_id",
}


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
    start: Annotated[str | None, typer.Argument(metavar="START", help="A time, such as 23:00.")] = None,
    end: Annotated[str | None, typer.Argument(metavar="END")] = None,
    all_day: AllDay = False,
    via: Via = None,
    days: Days = None,
    one_way: OneWay = None,
) -> None:
    """Close the track between two stations, and list whom that hits."""
    if not all_day and not (start and end):
        raise InvalidInput("give START and END, or --all-day")
    fields = _fields(first, last, *_hours(start, end, all_day), via, days, one_way)
    changed = server.post(f"/rounds/{round_id}/closures", closures=[fields])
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
    all_day: AllDay = False,
    via: Via = None,
    days: Days = None,
    one_way: OneWay = None,
) -> None:
    """Change what is given of a closure, and list whom it now hits."""
    fields = _fields(first, last, *_hours(start, end, all_day), via, days, one_way)
    changed = server.patch(f"/rounds/{round_id}/closures/{closure_id}", **fields)
    say(f"Changed closure {closure_id}.")
    _say_hits(changed)


def remove(server: Server, round_id: RoundId, closure_id: ClosureId) -> None:
    """Remove a closure."""
    server.delete(f"/rounds/{round_id}/closures/{closure_id}")
    say(f"Removed closure {closure_id}.")


def hits(
    server: Server,
    round_id: RoundId,
    closure_id: Annotated[int | None, typer.Option("--closure", metavar="ID", min=1, help="Only this one's.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the round's trains that closures now hit, and other rounds' trains that its own closures hit."""
    found = server.items(f"/rounds/{round_id}/hits", closure_id=closure_id)
    show_list(found, _HIT_COLUMNS, "Closures hit no sold path, and no bid that you may see.", as_json=as_json)


def _hours(start: str | None, end: str | None, all_day: bool) -> tuple[str | None, str | None]:
    if all_day and (start or end):
        raise InvalidInput("give either times or --all-day")
    return ("00:00", "24:00") if all_day else (start, end)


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
    show_list(changed["hits"], _HIT_COLUMNS, "It hits no sold path, and no bid that you may see.")
    if more := changed["hit_count"] - len(changed["hits"]):
        say(f"It hits {more:,} more: see railbid closures hits {changed['id']}")
    say_warnings(changed)


COMMANDS: dict[str, Any] = {"list": list_closures, "add": add, "change": change, "remove": remove, "hits": hits}
