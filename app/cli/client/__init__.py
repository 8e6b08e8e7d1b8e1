"""The commands that talk to a server."""

import typer

from app.cli.client import accounts, bids, clearings, closures, directions, networks, results, returns, rounds
from app.cli.remote import with_server


def add_commands(app: typer.Typer) -> None:
    for module in (rounds, bids, clearings, directions, results, returns):
        for name, command in module.COMMANDS.items():
            app.command(name)(with_server(command))
    for name, module in {"accounts": accounts, "networks": networks, "closures": closures}.items():
        group = typer.Typer(help=module.__doc__, no_args_is_help=True)
        for verb, command in module.COMMANDS.items():
            group.command(verb)(with_server(command))
        app.add_typer(group, name=name)
