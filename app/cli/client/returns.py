"""Giving a published path back, or revoking it."""

from datetime import date
from typing import Annotated, Any

import typer

from app.cli.client.common import AsJson, RoundId, TrainId, TrainOwner, show_list, spanned
from app.cli.flags import parse_date
from app.cli.remote import Server
from app.cli.terminal import money, say
from app.timetabling import InvalidInput


def _date_flag(flag: str, text: str) -> Any:
    return typer.Option(flag, metavar="YYYY-MM-DD", parser=parse_date, help=text)


def give_back(
    server: Server,
    round_id: RoundId,
    train: TrainId,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="It stands on the statement.")],
    operator: TrainOwner = None,
    days: Annotated[list[date] | None, _date_flag("--date", "Repeatable. Else every date still to run.")] = None,
    first: Annotated[date | None, _date_flag("--from", "Only its dates from this one.")] = None,
    last: Annotated[date | None, _date_flag("--until", "Only its dates up to this one.")] = None,
    only_check: Annotated[bool, typer.Option("--check", help="Only show the dates and the refund.")] = False,
) -> None:
    """Give back a published path or, as the manager, revoke one. This cannot be undone."""
    path, body = f"/rounds/{round_id}/returns", {"train": train, "operator": operator, "reason": reason}
    dates = list(map(str, days)) if days else None
    if first or last:
        held = server.post(f"{path}/check", **body, dates=dates)["dates"]
        if not (dates := [day for day in held if str(first or date.min) <= day <= str(last or date.max)]):
            raise InvalidInput("the train has no date left to give back between --from and --until")
    found = server.post(f"{path}/check" if only_check else path, **body, dates=dates)
    done = "Would take back" if only_check else "Gave back" if found["kind"] == "return" else "Revoked"
    when = f" on {spanned(found['dates'])}" if found["dates"] else ""
    say(f"{done} {train}{when}. Refund: {money(found['refund'])}.")


def returns(server: Server, round_id: RoundId, as_json: AsJson = False) -> None:
    """List the paths of a round that were given back or revoked. An operator sees its own."""
    show_list(
        server.items(f"/rounds/{round_id}/returns"),
        {
            "Operator": "operator",
            "Train": "train",
            "Kind": "kind",
            "Dates": lambda each: spanned(each["dates"]),
            "Refund": lambda each: money(each["refund"]),
            "Reason": "reason",
        },
        "There are none for you to see.",
        as_json=as_json,
    )


COMMANDS: dict[str, Any] = {"return": give_back, "returns": returns}
