"""The `railbid` command. Exit 0 is success, 1 a failed check or job, and 2 bad input."""

import sys
from typing import Annotated

import typer

from app import __version__
from app.cli import cif, client, exporting, importing, serving, solving, studies, working
from app.cli.terminal import BAD_INPUT, FAILED, complain, with_flags
from app.timetabling.errors import InvalidInput, RailbidError

app = typer.Typer(
    name="railbid",
    help="Sealed-bid auctions of railway capacity: conflict-free timetables and access charges.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)

# Command modules import heavy libraries inside their functions, so that every command starts quickly.
app.command()(serving.serve)
app.command()(serving.migrate)
app.command()(working.worker)
app.command("compile")(working.compile_kernels)
app.command()(solving.solve)
app.command()(solving.verify)
app.command()(solving.replay)
importing.app.command()(cif.cif)
app.add_typer(importing.app, name="import")
app.command()(exporting.export)
app.command()(exporting.template)
app.add_typer(studies.app, name="study")
client.add_commands(app)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"railbid {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


def main() -> None:
    try:
        app(prog_name="railbid")
    except RailbidError as error:
        complain(with_flags(str(error)))
        sys.exit(BAD_INPUT if isinstance(error, InvalidInput) else FAILED)
