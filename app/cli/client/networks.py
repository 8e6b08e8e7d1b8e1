"""List, add, correct, rename and retire networks."""

from pathlib import Path
from typing import Annotated, Any

import typer

from app.cli.client.common import AsJson, NetworkId, moment, say_warnings, show_list
from app.cli.files import read_file
from app.cli.flags import Decimals, Encoding, Roles
from app.cli.remote import Server
from app.cli.terminal import say


def list_networks(server: Server, as_json: AsJson = False) -> None:
    """List every version of every network."""
    columns = {"Network": "id", "Name": "name", "Railway": "railway_id", "Version": "version"}
    retired = {"Retired (UTC)": moment("retired_at")}
    show_list(server.items("/networks"), {**columns, **retired}, "There are no networks.", as_json=as_json)


def add(
    server: Server,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The network as CSV, xlsx or JSON.")],
    version_of: Annotated[
        int | None, typer.Option(metavar="NETWORK", min=1, help="It corrects this one, and shares its track.")
    ] = None,
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help="In place of the file's.")] = None,
    latest: Annotated[bool, typer.Option("--latest", help="Refuse it if --version-of has a later version.")] = False,
    encoding: Encoding = None,
    decimal: Decimals = None,
    role: Roles = None,
) -> None:
    """Store a new network, or a new version of one."""
    form = {"version_of": version_of, "latest": latest or None, "name": name, "encoding": encoding, "decimal": decimal}
    stored = server.upload("/networks/upload", read_file(file), **form, role=role)
    say("\n".join([f"Stored network {stored['id']}, version {stored['version']} of its railway.", *stored["notes"]]))
    say_warnings(stored)
    if version_of:
        misfits(server, stored["id"])


def misfits(server: Server, network_id: NetworkId, as_json: AsJson = False) -> None:
    """List the sold paths that do not fit a version."""
    columns = {"Round": "round_id", "Operator": "operator", "Train": "train", "No longer fits": "reason"}
    show_list(server.items(f"/networks/{network_id}/misfits"), columns, "Every sold path fits it.", as_json=as_json)


def rename(server: Server, network_id: NetworkId, name: Annotated[str, typer.Argument(metavar="NAME")]) -> None:
    """Rename a version."""
    say(f"Network {network_id} is now {server.patch(f'/networks/{network_id}', name=name)['name']}.")


def retire(server: Server, network_id: NetworkId) -> None:
    """Let no new round use a version."""
    server.patch(f"/networks/{network_id}", retired=True)
    say(f"Network {network_id} is retired.")


def restore(server: Server, network_id: NetworkId) -> None:
    """Bring a retired version back."""
    server.patch(f"/networks/{network_id}", retired=False)
    say(f"Network {network_id} is in use again.")


COMMANDS: dict[str, Any] = {
    "list": list_networks,
    "add": add,
    "misfits": misfits,
    "rename": rename,
    "retire": retire,
    "restore": restore,
}
