"""Rounds, and what has happened in them."""

import json
from itertools import islice
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.client.common import AsJson, NetworkId, RoundId, moment, note_if_held, say_warnings, show_list
from app.cli.files import load_json
from app.cli.remote import Server
from app.cli.terminal import say
from app.timetabling import InvalidInput

InRound = Annotated[int | None, typer.Option("--round", metavar="ID", min=1, help="Only those of this round.")]


def rounds(
    server: Server,
    status: Annotated[str | None, typer.Option(metavar="STATUS", help="Only those that are, say, open.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the server's rounds, newest first."""
    show_list(
        found := list(server.items("/rounds", status=status)),
        {
            "Round": "id",
            "Name": "name",
            "Status": "status",
            "Service date": _dates,
            "Closes at": "closes_at",
            "Pricing": lambda round_: round_["mechanism"]["pricing"],
        },
        "There are no such rounds." if status else "There are no rounds.",
        as_json=as_json,
    )
    for round_ in found:
        note_if_held(round_)


def _dates(round_: dict[str, Any]) -> str | None:
    return "{start} to {end}".format(**round_["period"]) if round_.get("period") else round_["service_date"]


def open_round(
    server: Server,
    network_id: NetworkId,
    name: Annotated[str, typer.Argument(metavar="NAME")],
    date: Annotated[str | None, typer.Option("--date", metavar="DATE", help="The one date that it sells.")] = None,
    first: Annotated[str | None, typer.Option("--from", metavar="DATE", help="Or its period's first date.")] = None,
    last: Annotated[str | None, typer.Option("--until", metavar="DATE", help="And its last.")] = None,
    closes_at: Annotated[str | None, typer.Option(metavar="TIME", help="Such as 2031-01-31T12:00Z.")] = None,
    terms: Annotated[Path | None, typer.Option(metavar="FILE", help="Its other terms, as in the API's JSON.")] = None,
) -> None:
    """Open a round for bids."""
    if bool(first) != bool(last):
        raise InvalidInput("a period needs both --from and --until")
    others = load_json(terms) if terms else {}
    if not isinstance(others, dict):
        raise InvalidInput("--terms must hold a JSON object")
    flags = {"service_date": date, "period": first and {"start": first, "end": last}, "closes_at": closes_at}
    given = {field: value for field, value in flags.items() if value}
    made = server.post("/rounds", **others | given | {"name": name, "network_id": network_id})
    say(f"Round {made['id']} is {made['status']}.")
    if made["hit_count"]:
        say(f"Its closures hit trains of other rounds: see railbid closures hits {made['id']}")
    say_warnings(made)


def close(server: Server, round_id: RoundId) -> None:
    """Close a round to bids."""
    say(f"Round {round_id} is {server.post(f'/rounds/{round_id}/close')['status']}.")


def move(server: Server, round_id: RoundId, network_id: NetworkId) -> None:
    """Move a round to a newer version of its network. A bid that no longer fits is withdrawn."""
    moved = server.patch(f"/rounds/{round_id}", network_id=network_id)
    say(f"Round {round_id} is on version {moved['network_version']} of its network.")
    for operator in moved["withdrawn_bids"]:
        say(f"The bid of {operator} no longer fits, and was withdrawn.")
    say_warnings(moved)


def notices(server: Server, round_id: InRound = None, as_json: AsJson = False) -> None:
    """List what has befallen your bids and paths, newest first."""
    show_list(
        server.items("/notices", round_id=round_id),
        {"At (UTC)": moment("at"), "Round": "round_id", "Kind": "kind", "Notice": "message"},
        "You have no notices.",
        as_json=as_json,
    )


def audit(
    server: Server,
    round_id: InRound = None,
    action: Annotated[str | None, typer.Option(metavar="NAME", help="Only, say, round.published.")] = None,
    limit: Annotated[int, typer.Option(metavar="N", min=1, max=10**9, help="The most entries to show.")] = 100,
    as_json: AsJson = False,
) -> None:
    """List who did what, newest first."""
    show_list(
        islice(server.items("/audit", round_id=round_id, action=action), limit),
        {
            "At (UTC)": moment("at"),
            "Who": "actor",
            "Action": "action",
            "Round": "round_id",
            "Details": lambda entry: json.dumps(entry["details"], ensure_ascii=False)[1:-1],
        },
        "The log has no such entries.",
        as_json=as_json,
    )


COMMANDS: dict[str, Any] = {
    "rounds": rounds,
    "open": open_round,
    "close": close,
    "move": move,
    "notices": notices,
    "audit": audit,
}
