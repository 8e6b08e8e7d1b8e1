"""Steering a clearing, and seeing what that costs."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from app.cli.client.clearings import TimeLimit, run_clearing
from app.cli.client.common import AsJson, ClearingId, RoundId, TrainId, TrainOwner, find_bidder, show_list
from app.cli.files import load_json, save_json
from app.cli.remote import Server
from app.cli.terminal import FAILED, money, say, show_table
from app.timetabling import InvalidInput
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import quoted

_TOTALS = {"objective": "Objective", "total_value": "Total value", "revenue": "Charges"}


def direct(
    server: Server,
    clearing_id: ClearingId,
    action: Annotated[Literal["run", "reject", "fix", "lift"], typer.Argument(metavar="run|reject|fix|lift")],
    train: TrainId,
    reason: Annotated[str | None, typer.Option(metavar="TEXT", help="Its operator and the regulator read it.")] = None,
    operator: TrainOwner = None,
    shift: Annotated[float | None, typer.Option(metavar="MINUTES", help="fix: from the times it asked for.")] = None,
    calls: Annotated[Path | None, typer.Option(metavar="FILE", help="fix: its calls in JSON, as in a result.")] = None,
    only_check: Annotated[bool, typer.Option("--check", help="Only show what it would hit.")] = False,
    time_limit: TimeLimit = None,
) -> None:
    """Direct one train, or lift its direction, and clear again from that clearing. Its other directions stay."""
    start, operator = server.get(f"/clearings/{clearing_id}"), operator or _operator_of(server, clearing_id, train)
    operator = find_bidder(server, start["round_id"], operator).get("operator", operator)
    in_force = [each for each in start["directions"] if (each["operator"], each["train"]) != (operator, train)]
    if action != "lift":
        fields = {"action": action, "reason": reason, "shift_minutes": shift, "calls": calls and load_json(calls)}
        direction = {"operator": operator, "train": train, **{k: v for k, v in fields.items() if v is not None}}
        if only_check:
            return _say_hits(server.post(f"/clearings/{clearing_id}/directions/check", **direction))
        if not reason:
            raise InvalidInput("give --reason")
        in_force.append(direction)
    elif only_check:
        raise InvalidInput("--check does not go with lift")
    elif in_force == start["directions"]:
        raise InvalidInput(f"clearing {clearing_id} has no direction for {quoted(train)}")
    request = {"start_from": clearing_id, "directions": in_force, "time_limit_seconds": time_limit}
    return compare(server, run_clearing(server, start["round_id"], **request))


def _operator_of(server: Server, clearing_id: int, train: str) -> str:
    trains = server.get(f"/clearings/{clearing_id}/result")["trains"]
    owners = [each["operator"] for each in trains if each["id"] == train]
    if not owners:
        raise InvalidInput(f"there is no train {quoted(train)}{suggestion(train, (each['id'] for each in trains))}")
    if len(owners) > 1:
        raise InvalidInput(f"give --operator as one of {', '.join(map(quoted, owners))}")
    return owners[0]


def _say_hits(answer: dict[str, Any]) -> None:
    verdict = "It may be directed so." if answer["allowed"] else "It cannot be directed so."
    say("\n  ".join([verdict, *answer["faults"], *(hit["message"] for hit in answer["hits"])]))
    raise typer.Exit(0 if answer["allowed"] else FAILED)


def compare(
    server: Server,
    clearing_id: ClearingId,
    other: Annotated[
        int | None, typer.Option("--with", metavar="CLEARING", min=1, help="Else the one that it started from.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Show what a clearing changed, and what that cost."""
    found = server.get(f"/clearings/{clearing_id}/comparison", **{"with": other})
    if as_json:
        return save_json(None, found)
    totals = ([name, *(money(found[f][part]) for part in ("before", "after", "change"))] for f, name in _TOTALS.items())
    show_table(("", f"Clearing {found['with']}", f"Clearing {clearing_id}", "Change"), totals)
    if not found["exact"]:
        say("The two are not both proven optimal, so part of the change may be the search's.")
    return show_list(
        found["trains"],
        {
            "Operator": "operator",
            "Train": "id",
            "Change": "change",
            "Directed": "directed",
            "Value": lambda train: money(train["value_change"]),
        },
        "No train changed.",
    )


def directions(server: Server, round_id: RoundId, as_json: AsJson = False) -> None:
    """List the directions in a round's published result. An operator sees those of its own trains."""
    show_list(
        server.items(f"/rounds/{round_id}/directions"),
        {"Operator": "operator", "Train": "train", "Action": "action", "Reason": "reason"},
        "There are no directions for you to see.",
        as_json=as_json,
    )


COMMANDS: dict[str, Any] = {"direct": direct, "compare": compare, "directions": directions}
