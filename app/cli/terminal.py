"""What the command line prints. Text is never read as Rich markup or as a terminal's control codes."""

import re
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal

from rich import box
from rich.console import Console
from rich.table import Table

FAILED = 1
BAD_INPUT = 2
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def console(*, stderr: bool = False) -> Console:
    return Console(stderr=stderr, markup=False, highlight=False, emoji=False)


def printable(text: str) -> str:
    encoding = sys.stdout.encoding or "utf-8"
    return _CONTROL.sub("?", text).encode(encoding, "replace").decode(encoding)


def say(text: str) -> None:
    """A command's answer, on standard output."""
    print(printable(text))


def note(text: str) -> None:
    """A remark on standard error, where it stays out of a pipe."""
    print(printable(text), file=sys.stderr, flush=True)


def complain(text: str) -> None:
    note("Error:" + ("\n  " + text.replace("\n", "\n  ") if "\n" in text else f" {text}"))


def money(amount: Decimal | float | None) -> str:
    return "" if amount is None else f"{amount:,.2f}"


def show_table(
    headings: Sequence[str], rows: Iterable[Sequence[object]], *, text_columns: int = 1, total: Sequence[object] = ()
) -> None:
    """The first `text_columns` are set to the left, and the rest, which hold numbers, to the right."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for index, heading in enumerate(headings):
        table.add_column(heading, justify="left" if index < text_columns else "right", overflow="fold")
    for row in rows:
        table.add_row(*(printable("" if cell is None else str(cell)) for cell in row))
    if total:
        table.add_row(*map(str, total), style="bold")
    output = console()
    if not output.is_terminal:
        output.width = 1_000  # a pipe gets one line for each row
    output.print(table)


def with_flags(advice: str) -> str:
    """A refusal of a table names the fields that would answer it, which here are flags."""
    return re.sub("`(mark|role|stations)`", r"--\1", advice)
