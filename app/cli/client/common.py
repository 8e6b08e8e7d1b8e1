"""The arguments that client commands share, and how they print a list."""

from collections.abc import Callable, Iterable, Mapping
from typing import Annotated, Any

import typer

from app.cli.files import save_json
from app.cli.remote import Server
from app.cli.terminal import note, say, show_table
from app.timetabling import InvalidInput
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import quoted

RoundId = Annotated[int, typer.Argument(metavar="ROUND", min=1, help="The round's id, as `rounds` lists it.")]
ClearingId = Annotated[int, typer.Argument(metavar="CLEARING", min=1, help="Its id, as `clearings` lists it.")]
NetworkId = Annotated[int, typer.Argument(metavar="NETWORK", min=1, help="Its id, as `networks list` gives it.")]
TrainId = Annotated[str, typer.Argument(metavar="TRAIN", help="The train's id.")]
TrainOwner = Annotated[str | None, typer.Option(metavar="NAME", help="Needed if several operators use that id.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print everything, as JSON.")]
Column = str | Callable[[Any], object]  # an item's field, or what to make of the item


def show_list(items: Iterable[Any], columns: Mapping[str, Column], if_none: str, *, as_json: bool = False) -> None:
    found = list(items)
    if as_json:
        save_json(None, found)
    elif found:
        rows = ([item[each] if isinstance(each, str) else each(item) for each in columns.values()] for item in found)
        show_table(list(columns), rows, text_columns=len(columns))
    else:
        say(if_none)


def say_warnings(reply: Mapping[str, Any]) -> None:
    for warning in reply["warnings"]:
        say(f"Warning: {warning}")


def note_if_held(round_: Mapping[str, Any]) -> None:
    if reason := round_.get("held_reason"):
        note(f"Round {round_['id']} was not published automatically, and waits for the manager. {reason}")


def moment(field: str) -> Column:
    """To the second, in UTC."""
    return lambda item: item[field] and item[field][:19].replace("T", " ")


def spanned(dates: list[str]) -> str:
    return f"{len(dates)} dates from {dates[0]} to {dates[-1]}" if len(dates) > 2 else " and ".join(dates)


def say_what_became_of_bidders(server: Server, round_id: int) -> None:
    for bidder in server.items(f"/rounds/{round_id}/bidders"):
        if bidder["note"]:
            say(bidder["note"])


def find_bidder(server: Server, round_id: int, name: str) -> dict[str, Any]:
    """By its name in the round or its present one, in any letter case. Empty if there is none."""
    for bidder in server.items(f"/rounds/{round_id}/bidders"):
        if name.strip().casefold() in (bidder["operator"].casefold(), bidder["present_name"].casefold()):
            return dict(bidder)
    return {}


def account_id(server: Server, role: str, name: str) -> int:
    """By its name in any letter case, or else by its id."""
    ids = {account["name"]: account["id"] for account in server.items(f"/{role}s")}
    by_name = (number for known, number in ids.items() if known.casefold() == name.strip().casefold())
    if found := next(by_name, None) or {str(number): number for number in ids.values()}.get(name):
        return found
    raise InvalidInput(f"there is no {role} {quoted(name)}{suggestion(name, ids)}")
