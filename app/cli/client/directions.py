"""Steering a clearing, and seeing what that costs."""

from itertools import chain
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from app.cli.client.clearings import TimeLimit, run_clearing
from app.cli.client.common import AsJson, ClearingId, RoundId, TrainId, TrainOwner, find_bidder, show_list
from app.cli.files import load_json, save_json
from app.cli.remote import Server
from app.cli.terminal import FAILED, money, say, show_table
from app.timetabling import Direction, InvalidInput, Problem, RunningDays
from app.timetabling.directing.replacing import what_is_left
from app.timetabling.model.directions import Covers, coverage
from app.timetabling.model.faults import suggestion, validated
from app.timetabling.model.fields import quoted
from app.timetabling.reading.parsing import parse_frozen

_TOTALS = {"objective": "Objective", "total_value": "Total value", "revenue": "Charges"}


def direct(
    server: Server,
    clearing_id: ClearingId,
    action: Annotated[Literal["run", "reject", "fix", "lift"], typer.Argument(metavar="run|reject|fix|lift")],
    train: TrainId,
    reason: Annotated[str | None, typer.Option(metavar="TEXT", help="Its operator and the regulator read it.")] = None,
    operator: TrainOwner = None,
    covers: Annotated[
        Covers, typer.Option(help="That variant alone, all the train's variants, or all the trains of its repeat.")
    ] = "variant",
    shift: Annotated[float | None, typer.Option(metavar="MINUTES", help="fix: from the times it asked for.")] = None,
    calls: Annotated[Path | None, typer.Option(metavar="FILE", help="fix: its calls in JSON, as in a result.")] = None,
    only_check: Annotated[bool, typer.Option("--check", help="Only show what it would hit.")] = False,
    time_limit: TimeLimit = None,
) -> None:
    """Direct one train, or lift its direction, and clear again from that clearing. Its other directions stay."""
    start = server.get(f"/clearings/{clearing_id}")
    problem = parse_frozen(server.get(f"/clearings/{clearing_id}/problem"))
    operator = operator or _operator_of(problem, train, covers)
    operator = find_bidder(server, start["round_id"], operator).get("operator", operator)
    named: dict[str, Any] = {"operator": operator, "train": train, "covers": covers}
    scope = validated(Direction, {**named, "action": "run", "reason": "Any"})
    if problem.period and covers == "variant" and (found := [one for one in problem.trains if one.key == scope.key]):
        named["days"] = RunningDays.of_mask(problem.day_mask(found[0]), problem.period).to_document()
    in_force = list(chain(*what_is_left(problem.directions, [scope], problem)))
    given = [each.to_document() for each in in_force]
    if action != "lift":
        fields = {"action": action, "reason": reason, "shift_minutes": shift, "calls": calls and load_json(calls)}
        direction = named | {name: value for name, value in fields.items() if value is not None}
        if only_check:
            return _say_hits(server.post(f"/clearings/{clearing_id}/directions/check", **direction))
        if not reason:
            raise InvalidInput("give --reason")
        given.append(direction)
    elif only_check:
        raise InvalidInput("--check does not go with lift")
    elif in_force == problem.directions:
        raise InvalidInput(f"clearing {clearing_id} has no direction for {quoted(train)}")
    origin = start["start_from"] if start["status"] in ("failed", "cancelled") else clearing_id
    made = run_clearing(server, start["round_id"], start_from=origin, directions=given, time_limit_seconds=time_limit)
    return compare(server, made) if origin else None


def _operator_of(problem: Problem, train: str, covers: Covers) -> str:
    guesses = [
        Direction.model_construct(operator=name, train=train, action="run", reason="Any", covers=covers)
        for name in sorted({each.operator for each in problem.trains})
    ]
    owners = [guess.operator for guess, covered in coverage(guesses, problem.trains, problem.period) if covered]
    if not owners:
        raise InvalidInput(f"there is no train {quoted(train)}{suggestion(train, (one.id for one in problem.trains))}")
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
            **({"Days": _days} if any(train["days"] is not None for train in found["trains"]) else {}),
            "Change": "change",
            "Directed": "directed",
            "Value": lambda train: money(train["value_change"]),
        },
        "No train changed.",
    )


def _days(item: dict[str, Any]) -> str:
    return str(validated(RunningDays, item["days"]))


def _scope(direction: dict[str, Any]) -> str:
    if "days" not in direction:
        return str(direction.get("covers", "variant"))
    return "series, " * (direction.get("covers") == "series") + _days(direction)


def directions(server: Server, round_id: RoundId, as_json: AsJson = False) -> None:
    """List the directions in a round's published result. An operator sees those of its own trains."""
    show_list(
        server.items(f"/rounds/{round_id}/directions"),
        {"Operator": "operator", "Train": "train", "Covers": _scope, "Action": "action", "Reason": "reason"},
        "There are no directions for you to see.",
        as_json=as_json,
    )


COMMANDS: dict[str, Any] = {"direct": direct, "compare": compare, "directions": directions}
