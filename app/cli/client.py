"""The commands that talk to a server: bidding, clearing, and fetching what came of it."""

import sys
import time
from pathlib import Path
from typing import Annotated, Any, Literal, get_args

import typer

from app.cli.files import OutputFile, check_writable, read_file, save_json, write_file
from app.cli.flags import Decimals, Encoding, chosen_format
from app.cli.progress import progress_bar
from app.cli.remote import DEFAULT_URL, Key, Server, ServerError, Url, faults_in
from app.cli.solving import ThreadsOption, fail_unless_valid
from app.cli.terminal import money, note, say, show_table
from app.formats.exports import ExportFormat
from app.timetabling import InvalidInput, Progress
from app.timetabling.options import Engine

POLL_SECONDS = 0.4
RoundId = Annotated[int, typer.Argument(metavar="ROUND", min=1, help="The round's id, as `rounds` lists it.")]
BidFile = Annotated[Path, typer.Argument(metavar="FILE", help="The bid as CSV, xlsx or JSON.")]
DocumentFormat = Literal["csv", "xlsx", "json"]
_FORMAT = typer.Option("--format", help="Taken from the output's name if left out.")


def rounds(
    status: Annotated[str | None, typer.Option(metavar="STATUS", help="Only those that are, say, open.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print each round in full, as JSON.")] = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """List the server's rounds, newest first."""
    with Server(url, key) as server:
        found = list(server.items("/rounds", status=status))
    if as_json:
        save_json(None, found)
    elif found:
        rows = (
            [r["id"], r["name"], r["status"], r["service_date"], r["closes_at"], r["mechanism"]["pricing"]]
            for r in found
        )
        show_table(("Round", "Name", "Status", "Service date", "Closes at", "Pricing"), rows, text_columns=6)
    else:
        say("There are no such rounds." if status else "There are no rounds.")


def check(
    round_id: RoundId,
    file: BidFile,
    encoding: Encoding = None,
    decimal: Decimals = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Check a bid against a round and store nothing. Exits 1 if it would be refused."""
    content = read_file(file)
    with Server(url, key) as server:
        answer = server.upload(f"/rounds/{round_id}/bids/upload/check", content, encoding=encoding, decimal=decimal)
    fail_unless_valid(faults_in(answer["faults"]))
    say("\n".join([f"Valid: {answer['train_count']:,} trains. Nothing was submitted.", *answer["notes"]]))
    for warning in faults_in(answer["warnings"]):
        say(f"Warning: {warning}")


def submit(
    round_id: RoundId,
    file: BidFile,
    encoding: Encoding = None,
    decimal: Decimals = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Submit a bid, in place of your earlier one in that round."""
    content = read_file(file)
    with Server(url, key) as server:
        bid = server.upload(f"/rounds/{round_id}/bids/upload", content, encoding=encoding, decimal=decimal)
    say(f"Submitted {bid['train_count']:,} trains of {bid['operator']} to round {round_id}.")
    say("\n".join([f"Receipt: revision {bid['revision']}, {bid['sha256']}", *bid["notes"]]))


def withdraw(round_id: RoundId, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Withdraw your bid from a round."""
    with Server(url, key) as server:
        say(f"Withdrew revision {server.delete(f'/rounds/{round_id}/bids')['revision']} from round {round_id}.")


def close(round_id: RoundId, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Close a round to bids."""
    with Server(url, key) as server:
        say(f"Round {round_id} is {server.post(f'/rounds/{round_id}/close')['status']}.")


def clear(
    round_id: RoundId,
    engine: Annotated[Engine | None, typer.Option(help="The round's own if left out, as are the next two.")] = None,
    time_limit: Annotated[float | None, typer.Option(metavar="SECONDS", min=0, max=1e9)] = None,
    seed: Annotated[int | None, typer.Option(metavar="N", help="Any but the round's own is marked as such.")] = None,
    threads: ThreadsOption = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Clear a closed round, showing its progress. Ctrl-C cancels the clearing. Nothing is published."""
    with Server(url, key) as server:
        clearing = server.post(
            f"/rounds/{round_id}/clearings", engine=engine, time_limit_seconds=time_limit, seed=seed, threads=threads
        )
        note(f"Clearing {clearing['id']} is queued.")
        try:
            clearing = _followed(server, clearing)
        except KeyboardInterrupt:
            clearing = server.post(f"/clearings/{clearing['id']}/cancel")
            raise ServerError(f"clearing {clearing['id']} was cancelled") from None
    if clearing["status"] != "succeeded":
        raise ServerError(f"clearing {clearing['id']} {clearing['status']}: {clearing['error'] or 'it has no result'}")
    summary = clearing["summary"]
    proof = "proven optimal" if summary["optimal"] else f"proven gap {summary['gap']:.2%}"
    say(
        f"Clearing {clearing['id']}: {summary['trains_scheduled']:,} of {summary['trains_requested']:,} trains "
        f"scheduled. Total value {money(summary['total_value'])}, charges {money(summary['revenue'])} ({proof})."
    )
    note(f"To make it binding: railbid publish {round_id} --clearing {clearing['id']}")


def _followed(server: Server, clearing: dict[str, Any]) -> dict[str, Any]:
    with progress_bar(clearing["options"]["time_limit_seconds"]) as show:
        while clearing["status"] in ("queued", "running"):
            now = clearing["progress"] or {"phase": clearing["status"], "seconds": 0}
            show(Progress(now["phase"], now["seconds"], now.get("objective"), now.get("bound")))
            time.sleep(POLL_SECONDS)
            clearing = server.get(f"/clearings/{clearing['id']}")
    return clearing


def publish(
    round_id: RoundId,
    clearing: Annotated[int | None, typer.Option(metavar="ID", min=1, help="Needed if several have succeeded.")] = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Make a clearing the round's binding result. This cannot be undone."""
    with Server(url, key) as server:
        ready = sorted(c["id"] for c in server.items(f"/rounds/{round_id}/clearings") if c["status"] == "succeeded")
        if not ready:
            raise ServerError(f"no clearing of round {round_id} has succeeded; run railbid clear {round_id}")
        chosen = clearing or (ready[0] if len(ready) == 1 else None)
        if chosen not in ready:
            raise InvalidInput(
                f"give --clearing as one that succeeded in round {round_id}: {', '.join(map(str, ready))}"
            )
        server.post(f"/clearings/{chosen}/publish")
    say(f"Published clearing {chosen} as the result of round {round_id}.")


def charges(
    round_id: RoundId,
    file_format: Annotated[DocumentFormat | None, _FORMAT] = None,
    output: OutputFile = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Fetch a published round's charges. A terminal gets each operator's total, and a pipe gets the JSON."""
    chosen = chosen_format(file_format, output, get_args(DocumentFormat), default="json")
    check_writable(output)
    with Server(url, key) as server:
        if chosen != "json":
            return write_file(output, server.download(f"/rounds/{round_id}/charges/download", format=chosen))
        statements = list(server.items(f"/rounds/{round_id}/charges"))
    if file_format or output or not sys.stdout.isatty():
        return save_json(output, {"round_id": round_id, "items": statements})
    rows = (
        [
            s["operator"],
            s["trains_requested"],
            s["trains_scheduled"],
            f"{'about ' * s['approximate']}{money(s['total'])}",
            s["currency"],
        ]
        for s in statements
    )
    return show_table(("Operator", "Asked", "Granted", "Charges", ""), rows)


def timetable(
    round_id: RoundId,
    file_format: Annotated[Literal["csv", "xlsx", "gtfs", "html", "json"] | None, _FORMAT] = None,
    timezone: Annotated[
        str | None, typer.Option(metavar="ZONE", help="gtfs: the agencies' time zone, else UTC.")
    ] = None,
    output: OutputFile = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Fetch a published round's timetable, by default as CSV."""
    chosen = chosen_format(file_format, output, (*get_args(ExportFormat), "json"), default="csv")
    check_writable(output)
    with Server(url, key) as server:
        if chosen == "json":
            save_json(output, {"round_id": round_id, "items": list(server.items(f"/rounds/{round_id}/timetable"))})
        else:
            write_file(
                output, server.download(f"/rounds/{round_id}/timetable/download", format=chosen, timezone=timezone)
            )


def fetch(
    what: Annotated[Literal["network", "template", "bid"], typer.Argument(metavar="network|template|bid")],
    round_id: RoundId,
    file_format: Annotated[DocumentFormat | None, _FORMAT] = None,
    output: OutputFile = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Fetch a round's network, a template or your bid. CSV is the default."""
    chosen = chosen_format(file_format, output, get_args(DocumentFormat), default="csv")
    check_writable(output)
    with Server(url, key) as server:
        network_id = server.get(f"/rounds/{round_id}")["network_id"]
        if what == "template":
            content = server.download("/templates/bid", format=chosen, network_id=network_id)
        else:
            path = f"/networks/{network_id}" if what == "network" else f"/rounds/{round_id}/bids"
            content = server.download(f"{path}/download", format=chosen)
    write_file(output, content)


COMMANDS = (rounds, fetch, check, submit, withdraw, close, clear, publish, charges, timetable)
