"""Making a bid: from a file, from an earlier bid, or with a path that is still free."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.client.common import AsJson, RoundId, moment, say_what_became_of_bidders, show_list
from app.cli.files import load_json, read_file
from app.cli.flags import Decimals, Encoding, Marks, Roles, from_flags
from app.cli.remote import Server, faults_in
from app.cli.solving import fail_unless_valid
from app.cli.terminal import say, with_flags
from app.formats.tables.dates import DateOrder
from app.formats.tables.records import Orientation
from app.formats.tables.terms import BidTerms
from app.timetabling import InvalidInput, RunningDays

Amount = Annotated[str | None, typer.Option(metavar="AMOUNT")]
Minutes = Annotated[float | None, typer.Option(metavar="MINUTES")]
BasedOn = Annotated[int | None, typer.Option(metavar="N", min=0, help="Only if your latest revision is N; 0 is none.")]


def _uploading(route: str, say_reply: Callable[[dict[str, Any]], None], help_text: str) -> Callable[..., None]:
    """`check` and `submit` take the same flags."""

    def command(
        server: Server,
        round_id: RoundId,
        file: Annotated[Path, typer.Argument(metavar="FILE", help="The bid as CSV, xlsx or JSON; a matrix too.")],
        encoding: Encoding = None,
        decimal: Decimals = None,
        dates: Annotated[DateOrder | None, typer.Option(help="What 01/02/2027 means, if in doubt.")] = None,
        sheet: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this one. Repeatable.")] = None,
        stations: Annotated[Orientation | None, typer.Option(help="How a matrix lists them, if in doubt.")] = None,
        mark: Marks = None,
        role: Roles = None,
        fee: Annotated[str | None, typer.Option(metavar="AMOUNT", help="Where the table has none, as below.")] = None,
        fee_per_km: Amount = None,
        max_shift: Minutes = None,
        shift_penalty: Amount = None,
        max_extra: Minutes = None,
        extra_penalty: Amount = None,
        based_on: BasedOn = None,
    ) -> None:
        terms = from_flags(
            BidTerms,
            fee=fee,
            fee_per_km=fee_per_km,
            max_shift_minutes=max_shift,
            shift_penalty_per_minute=shift_penalty,
            max_extra_minutes=max_extra,
            extra_penalty_per_minute=extra_penalty,
        )
        form = {"encoding": encoding, "decimal": decimal, "dates": dates, "sheet": sheet, "stations": stations}
        form |= {"mark": mark, "role": role}
        path = f"/rounds/{round_id}/bids/{route}"
        say_reply(server.upload(path, read_file(file), based_on=based_on, **form, **terms.to_document()))

    command.__doc__ = help_text
    return command


def copy(
    server: Server,
    round_id: RoundId,
    source: Annotated[int, typer.Option("--from", metavar="ROUND", min=1, help="The round in which you bid it.")],
    revision: Annotated[int | None, typer.Option(metavar="N", min=1, help="Its last if left out.")] = None,
    move_days: Annotated[
        int, typer.Option(metavar="N", help="Move the dates that its trains name. 364 keeps the weekdays.")
    ] = 0,
    exchange_rate: Annotated[
        float | None, typer.Option(metavar="RATE", help="Multiply its fees and penalties, for another currency.")
    ] = None,
    based_on: BasedOn = None,
    only_check: Annotated[bool, typer.Option("--check", help="Only check it, and store nothing.")] = False,
) -> None:
    """Submit your bid of another round, in place of your earlier one in this."""
    path, changes = f"/rounds/{round_id}/bids/copy", {"move_days": move_days, "exchange_rate": exchange_rate}
    body = {"round_id": source, "revision": revision, "based_on": based_on, **changes}
    if only_check:
        _say_check(server.post(f"{path}/check", **body))
    else:
        _say_receipt(server.post(path, **body))


def restore(
    server: Server,
    round_id: RoundId,
    revision: Annotated[int, typer.Argument(metavar="REVISION", min=1, help="As `bids --revisions` lists it.")],
    based_on: BasedOn = None,
) -> None:
    """Submit an earlier revision of your bid again."""
    _say_receipt(server.post(f"/rounds/{round_id}/bids/copy", revision=revision, based_on=based_on))


def withdraw(server: Server, round_id: RoundId, based_on: BasedOn = None) -> None:
    """Withdraw your bid from a round."""
    withdrawn = server.delete(f"/rounds/{round_id}/bids", based_on=based_on)
    say(f"Withdrew revision {withdrawn['revision']} from round {round_id}.")


def bids(
    server: Server,
    round_id: RoundId,
    revisions: Annotated[bool, typer.Option("--revisions", help="Those replaced or withdrawn too.")] = False,
    as_json: AsJson = False,
) -> None:
    """List a round's bids. An operator sees its own; `fetch bid` opens one."""
    path = f"/rounds/{round_id}/bids"
    show_list(
        server.items(f"{path}/revisions") if revisions else server.items(path, trains=False),
        {
            "Operator": "operator",
            "Revision": "revision",
            "Status": "status",
            "Submitted (UTC)": moment("submitted_at"),
            "Trains": lambda bid: bid["train_count"] or "sealed",
        },
        "There are no bids for you to see.",
        as_json=as_json,
    )
    if not as_json:
        say_what_became_of_bidders(server, round_id)


def free_paths(
    server: Server,
    round_id: RoundId,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="One train in JSON: its calls, and any flexibility.")],
    as_json: AsJson = False,
) -> None:
    """List the paths that are still free for a train, best first."""
    if not isinstance(train := load_json(file), dict):
        raise InvalidInput(f'{file}: must hold one train, such as {{"calls": [...]}}')
    show_list(
        server.post(f"/rounds/{round_id}/free-paths", **train)["items"],
        {
            "Leaves": lambda path: path["calls"][0]["departure"],
            "Arrives": lambda path: path["calls"][-1]["arrival"],
            "Shift": "shift_minutes",
            "Extra": "extra_minutes",
            "Days": lambda path: path.get("days") and RunningDays.model_validate(path["days"]),
        },
        "No path is free within that flexibility.",
        as_json=as_json,
    )


def _say_check(answer: dict[str, Any]) -> None:
    fail_unless_valid(faults_in(answer["faults"]), lambda text: say(with_flags(text)))
    say("\n".join([f"Valid: {answer['train_count']:,} trains. Nothing was submitted.", *answer["notes"]]))
    for warning in faults_in(answer["warnings"]):
        say(f"Warning: {warning}")


def _say_receipt(bid: dict[str, Any]) -> None:
    say(f"Submitted {bid['train_count']:,} trains of {bid['operator']} to round {bid['round_id']}.")
    say("\n".join([f"Receipt: revision {bid['revision']}, {bid['sha256']}", *bid["notes"]]))


COMMANDS: dict[str, Any] = {
    "check": _uploading("upload/check", _say_check, "Check a bid and store nothing. Exits 1 if it would be refused."),
    "submit": _uploading("upload", _say_receipt, "Submit a bid, in place of your earlier one in that round."),
    "copy": copy,
    "restore": restore,
    "withdraw": withdraw,
    "bids": bids,
    "free-paths": free_paths,
}
