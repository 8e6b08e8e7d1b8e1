"""Fetching files: a round's charges and timetable, and what it was cleared from."""

import sys
from datetime import date
from typing import Annotated, Any, Literal, get_args

import typer

from app.cli.client.clearings import succeeded_clearing
from app.cli.client.common import RoundId, account_id, find_bidder, say_what_became_of_bidders
from app.cli.files import OutputFile, check_writable, save_json, write_file
from app.cli.flags import chosen_format, parse_date
from app.cli.remote import Server
from app.cli.terminal import money, show_table
from app.formats.exports import ChargesBy, ExportFormat, Layout

DocumentFormat = Literal["csv", "xlsx", "json"]
ClearingPart = Literal["problem", "result", "proof"]
_FORMAT = typer.Option("--format", help="Taken from the output's name if left out.")


def charges(
    server: Server,
    round_id: RoundId,
    file_format: Annotated[DocumentFormat | None, _FORMAT] = None,
    by: Annotated[ChargesBy | None, typer.Option(help="csv: a row for each train, or for each month.")] = None,
    output: OutputFile = None,
) -> None:
    """Fetch a published round's charges. A terminal gets each operator's total, and a pipe gets the JSON."""
    chosen = chosen_format(file_format, output, get_args(DocumentFormat), default="csv" if by else "json")
    check_writable(output)
    if chosen != "json":
        return write_file(output, server.download(f"/rounds/{round_id}/charges/download", format=chosen, by=by))
    statements = list(server.items(f"/rounds/{round_id}/charges"))
    if file_format or output or not sys.stdout.isatty():
        return save_json(output, {"round_id": round_id, "items": statements})
    rows = (
        [
            s["operator"],
            s["train_counts"]["requested"],
            s["train_counts"]["scheduled"],
            f"{'about ' * s['approximate']}{money(s['total'])}",
            s["currency"],
        ]
        for s in statements
    )
    show_table(("Operator", "Asked", "Granted", "Charges", ""), rows)
    return say_what_became_of_bidders(server, round_id)


def timetable(
    server: Server,
    round_id: RoundId,
    file_format: Annotated[Literal["csv", "xlsx", "gtfs", "html", "json"] | None, _FORMAT] = None,
    layout: Annotated[Layout | None, typer.Option(help="A matrix is fit to print, as csv, xlsx or html.")] = None,
    day: Annotated[
        date | None, typer.Option("--date", metavar="YYYY-MM-DD", parser=parse_date, help="Only that date's trains.")
    ] = None,
    timezone: Annotated[
        str | None, typer.Option(metavar="ZONE", help="gtfs: the agencies' time zone, else the railway's.")
    ] = None,
    agency_url: Annotated[str | None, typer.Option(metavar="URL", help="gtfs: the agencies' web address.")] = None,
    output: OutputFile = None,
) -> None:
    """Fetch a published round's timetable, by default as CSV."""
    chosen = chosen_format(file_format, output, (*get_args(ExportFormat), "json"), default="csv")
    check_writable(output)
    path = f"/rounds/{round_id}/timetable"
    if chosen == "json":
        save_json(output, {"round_id": round_id, "items": list(server.items(path, date=day))})
    else:
        feed = {"timezone": timezone, "agency_url": agency_url}
        write_file(output, server.download(f"{path}/download", format=chosen, layout=layout, date=day, **feed))


def fetch(
    server: Server,
    what: Annotated[
        Literal["network", "template", "bid", "problem", "result", "proof"],
        typer.Argument(metavar="network|template|bid|problem|result|proof"),
    ],
    round_id: RoundId,
    file_format: Annotated[DocumentFormat | None, _FORMAT] = None,
    operator: Annotated[str | None, typer.Option(metavar="NAME", help="bid: whose, once the round has closed.")] = None,
    revision: Annotated[int | None, typer.Option(metavar="N", min=1, help="bid: else the standing one.")] = None,
    clearing: Annotated[
        int | None, typer.Option(metavar="ID", min=1, help="problem, result, proof: else the published one.")
    ] = None,
    output: OutputFile = None,
) -> None:
    """Fetch a round's network, a template or a bid, by default as CSV; or the JSON that `verify` and `replay` take."""
    offered = ("json",) if what in get_args(ClearingPart) else get_args(DocumentFormat)
    chosen = chosen_format(file_format, output, offered, default=offered[0])
    check_writable(output)
    round_ = server.get(f"/rounds/{round_id}")
    if what == "network":
        content = server.download(f"/networks/{round_['network_id']}/download", format=chosen)
    elif what == "template":
        content = server.download("/templates/bid", format=chosen, round_id=round_id)
    elif what == "bid":
        whose = operator and (
            find_bidder(server, round_id, operator).get("operator_id") or account_id(server, "operator", operator)
        )
        content = server.download(
            f"/rounds/{round_id}/bids/download", format=chosen, operator_id=whose, revision=revision
        )
    else:
        clearing_id = succeeded_clearing(server, round_id, clearing or round_["published_clearing_id"])
        content = server.download(f"/clearings/{clearing_id}/{what}")
    write_file(output, content)


COMMANDS: dict[str, Any] = {"fetch": fetch, "charges": charges, "timetable": timetable}
