"""Clearing a round, and checking and publishing what came of it."""

import time
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.client.common import AsJson, ClearingId, RoundId, note_if_held, say_warnings, show_list
from app.cli.files import load_json
from app.cli.progress import progress_bar
from app.cli.remote import Server, ServerError
from app.cli.solving import ThreadsOption
from app.cli.terminal import FAILED, money, note, say
from app.timetabling import InvalidInput, Progress
from app.timetabling.model.result import TrainCounts
from app.timetabling.options import Engine

POLL_SECONDS = 0.4
UNFINISHED = ("queued", "running")
TimeLimit = Annotated[float | None, typer.Option(metavar="SECONDS", min=0, max=1e9)]


def clear(
    server: Server,
    round_id: RoundId,
    engine: Annotated[Engine | None, typer.Option(help="The round's own if left out, as are the next two.")] = None,
    time_limit: TimeLimit = None,
    seed: Annotated[int | None, typer.Option(metavar="N", help="Any but the round's own is marked as such.")] = None,
    threads: ThreadsOption = None,
    start_from: Annotated[
        int | None,
        typer.Option(
            metavar="CLEARING",
            min=1,
            help="Start from its timetable and its directions. One that failed or was cancelled is tried again.",
        ),
    ] = None,
    directions: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A JSON list of directions, in place of those.")
    ] = None,
) -> None:
    """Clear a closed round, showing its progress. Ctrl-C cancels the clearing. Nothing is published."""
    options = {"engine": engine, "time_limit_seconds": time_limit, "seed": seed, "threads": threads}
    given = directions and load_json(directions)
    if start_from and (start := server.get(f"/clearings/{start_from}"))["status"] in ("failed", "cancelled"):
        start_from, given = start["start_from"], start["directions"] if directions is None else given
    run_clearing(server, round_id, **options, start_from=start_from, directions=given)


def run_clearing(server: Server, round_id: int, **request: Any) -> int:
    """Its id, once it has succeeded."""
    clearing = server.post(f"/rounds/{round_id}/clearings", **request)
    note(f"Clearing {clearing['id']} is queued.")
    try:
        clearing = _followed(server, clearing)
    except KeyboardInterrupt:
        clearing = server.post(f"/clearings/{clearing['id']}/cancel")
        raise ServerError(f"clearing {clearing['id']} was cancelled{_way_back(clearing)}") from None
    if clearing["status"] != "succeeded":
        why = clearing["error"] or "it has no result"
        raise ServerError(f"clearing {clearing['id']} {clearing['status']}: {why}{_way_back(clearing)}")
    say(f"Clearing {clearing['id']}: {_outcome(clearing)}")
    note(f"To make it binding: railbid publish {round_id} --clearing {clearing['id']}")
    return clearing["id"]


def _way_back(clearing: dict[str, Any]) -> str:
    again = f"railbid clear {clearing['round_id']} --start-from {clearing['id']}"
    return f"\nIts directions are kept. To try them again: {again}" if clearing["directions"] else ""


def _followed(server: Server, clearing: dict[str, Any]) -> dict[str, Any]:
    with progress_bar(clearing["options"]["time_limit_seconds"]) as show:
        while clearing["status"] in UNFINISHED:
            now = clearing["progress"] or {"phase": clearing["status"], "seconds": 0}
            show(Progress(now["phase"], now["seconds"], now.get("objective"), now.get("bound")))
            time.sleep(POLL_SECONDS)
            clearing = server.get(f"/clearings/{clearing['id']}")
    return clearing


def _outcome(clearing: dict[str, Any]) -> str:
    if not (summary := clearing["summary"]):
        return clearing["error"] or ""
    proof = "proven optimal" if summary["optimal"] else f"proven gap {summary['gap']:.2%}"
    return (
        f"{TrainCounts(**summary['train_counts'])}. "
        f"Total value {money(summary['total_value'])}, charges {money(summary['revenue'])} ({proof})."
    )


def clearings(server: Server, round_id: RoundId, as_json: AsJson = False) -> None:
    """List a round's clearings."""
    show_list(
        found := list(server.items(f"/rounds/{round_id}/clearings")),
        {
            "Clearing": "id",
            "Status": lambda clearing: "published" if clearing["published"] else clearing["status"],
            "Outcome": lambda clearing: " ".join(_outcome(clearing).split()),
        },
        f"Round {round_id} has not been cleared.",
        as_json=as_json,
    )
    if any(clearing["held_reason"] for clearing in found):
        note_if_held(server.get(f"/rounds/{round_id}"))


def checks(server: Server, clearing_id: ClearingId) -> None:
    """Have the server verify a clearing, check its proof and replay it. Exits 1 if any of them fails."""
    path = f"/clearings/{clearing_id}/checks"
    checking = server.post(path)
    note(f"Checking clearing {clearing_id}.")
    while checking["status"] in UNFINISHED:
        time.sleep(POLL_SECONDS)
        checking = server.get(path)
    if not (report := checking["report"]):
        raise ServerError(f"the checks {checking['status']}: {checking['error']}")
    for each in report["checks"]:
        say("\n  ".join([f"{each['name']} {each['status'].replace('_', ' ')}: {each['summary']}", *each["faults"]]))
    raise typer.Exit(0 if report["passed"] else FAILED)


def publish(
    server: Server,
    round_id: RoundId,
    clearing: Annotated[int | None, typer.Option(metavar="ID", min=1, help="Needed if several have succeeded.")] = None,
    check: Annotated[bool, typer.Option("--check", help="Only give the warnings. Exits 1 if there are any.")] = False,
) -> None:
    """Make a clearing the round's binding result. This cannot be undone."""
    chosen = succeeded_clearing(server, round_id, clearing)
    if check:
        say_warnings(found := server.get(f"/clearings/{chosen}/publish/check"))
        say(f"Clearing {chosen} {'cannot' if found['stale'] else 'can'} be published. Nothing was changed.")
        raise typer.Exit(FAILED if found["warnings"] else 0)
    published = server.post(f"/clearings/{chosen}/publish")
    say(f"Published clearing {chosen} as the result of round {round_id}.")
    say_warnings(published)


def succeeded_clearing(server: Server, round_id: int, asked: int | None) -> int:
    """The one asked for, or else the only one."""
    ready = sorted(c["id"] for c in server.items(f"/rounds/{round_id}/clearings") if c["status"] == "succeeded")
    if not ready:
        raise ServerError(f"no clearing of round {round_id} has succeeded; run railbid clear {round_id}")
    chosen = asked or (ready[0] if len(ready) == 1 else None)
    if chosen is None or chosen not in ready:
        raise InvalidInput(f"give --clearing as one that succeeded in round {round_id}: {', '.join(map(str, ready))}")
    return chosen


def questions(
    server: Server,
    round_id: RoundId,
    cancel: Annotated[int | None, typer.Option(metavar="ID", min=1, help="Cancel this one first.")] = None,
    as_json: AsJson = False,
) -> None:
    """List the break-even fees that were asked for in a round."""
    if cancel:
        server.post(f"/break-evens/{cancel}/cancel")
    show_list(
        server.items(f"/rounds/{round_id}/break-evens"),
        {
            "Question": "id",
            "Operator": "operator",
            "Train": "train",
            "Status": "status",
            "": lambda question: question["result"]["summary"] if question["result"] else question["error"],
        },
        "None has been asked.",
        as_json=as_json,
    )


COMMANDS: dict[str, Any] = {
    "clear": clear,
    "clearings": clearings,
    "checks": checks,
    "publish": publish,
    "questions": questions,
}
