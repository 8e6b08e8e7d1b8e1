"""List, add, rename and retire operators, regulators and managers."""

from typing import Annotated, Any, Literal

import typer

from app.cli.client.common import AsJson, account_id, moment, show_list
from app.cli.remote import Server, ServerError
from app.cli.terminal import note, say

AccountName = Annotated[str, typer.Argument(metavar="NAME")]
AccountRole = Annotated[Literal["operator", "regulator", "manager"], typer.Option("--role")]


def list_accounts(server: Server, role: AccountRole = "operator", as_json: AsJson = False) -> None:
    """List the accounts of one role."""
    columns = {"Account": "id", "Name": "name", "Retired (UTC)": moment("retired_at")}
    show_list(server.items(f"/{role}s"), columns, f"There is no {role}.", as_json=as_json)


def add(server: Server, name: AccountName, role: AccountRole = "operator") -> None:
    """Make an account, and print its key this once."""
    _say_key(name, server.post(f"/{role}s", name=name))


def rename(
    server: Server,
    name: AccountName,
    new_name: Annotated[str, typer.Argument(metavar="NEW_NAME")],
    role: AccountRole = "operator",
) -> None:
    """Rename an account. An operator keeps its former name in the rounds where it has bid."""
    say(f"{name} is now {_change(server, role, name, {'name': new_name})['name']}.")


def retire(server: Server, name: AccountName, role: AccountRole = "operator") -> None:
    """Revoke an account's keys, and withdraw its bids in open rounds."""
    say(f"{_change(server, role, name, {'retired': True})['name']} is retired.")


def restore(server: Server, name: AccountName, role: AccountRole = "operator") -> None:
    """Bring a retired account back, and print a new key for it."""
    _say_key(name, server.post("/keys", account_id=_change(server, role, name, {"retired": False})["id"]))


def _change(server: Server, role: str, name: str, change: dict[str, Any]) -> Any:
    return server.patch(f"/{role}s/{account_id(server, role, name)}", **change)


def _say_key(name: str, reply: dict[str, Any]) -> None:
    if reply["api_key"] is None:
        raise ServerError("the reply with the key was lost; `railbid accounts restore` issues another")
    note(f"The key of {name} is shown this once:")
    say(reply["api_key"])


COMMANDS: dict[str, Any] = {"list": list_accounts, "add": add, "rename": rename, "retire": retire, "restore": restore}
