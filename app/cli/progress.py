"""A solve's progress on standard error, and Ctrl-C as a request to stop."""

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.progress import BarColumn, TextColumn
from rich.progress import Progress as Display

from app.cli.terminal import console, note
from app.timetabling.options import OnProgress, Progress, ShouldStop

COMPILING = "Compiling the engines. This happens once, takes up to a minute, and is outside the time limit."
SECONDS_BETWEEN_LINES = 5


@contextmanager
def compiling_notice() -> Iterator[Callable[[], None]]:
    """For `prepare`'s signs of life."""
    with progress_bar(0) as show:
        yield lambda: show(Progress("compiling", 0))


@contextmanager
def progress_bar(time_limit_seconds: float) -> Iterator[OnProgress]:
    """A bar on a terminal; in a log, a line every few seconds."""
    errors = console(stderr=True)
    columns = TextColumn("{task.description}", markup=False), BarColumn(), TextColumn("{task.fields[figures]}")
    display = Display(*columns, console=errors, transient=True, redirect_stdout=False, refresh_per_second=5)
    task = display.add_task("starting", total=None, figures="")  # the bar pulses until there is a total
    said_compiling, started = False, time.monotonic()
    next_line = started + SECONDS_BETWEEN_LINES

    def show(progress: Progress) -> None:
        nonlocal said_compiling, next_line
        if progress.phase == "compiling":
            if not said_compiling:
                said_compiling = True
                note(COMPILING)
            total, figures = None, f"{time.monotonic() - started:.0f} s so far"
        else:
            total, figures = time_limit_seconds, _figures(progress, time_limit_seconds)
        display.update(task, description=progress.phase, total=total, completed=progress.seconds, figures=figures)
        if not errors.is_terminal and time.monotonic() >= next_line:
            next_line = time.monotonic() + SECONDS_BETWEEN_LINES
            note(f"{progress.phase}  {figures}")

    if errors.is_terminal:
        with display:
            yield show
    else:
        yield show


def _figures(progress: Progress, time_limit_seconds: float) -> str:
    figures = f"{progress.seconds:.1f} of {time_limit_seconds:g} s"
    if progress.objective is not None:
        figures += f"  best {progress.objective:,.0f}"
        if progress.bound:
            figures += f"  gap {max(0.0, 1 - progress.objective / progress.bound):.2%}"
    return figures


@contextmanager
def stop_on_interrupt() -> Iterator[ShouldStop]:
    """The first Ctrl-C asks the work to stop with what it has. The second ends the process."""
    stop = threading.Event()

    def interrupted(*_: object) -> None:
        stop.set()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    previous = signal.signal(signal.SIGINT, interrupted)
    try:
        yield stop.is_set
    finally:
        signal.signal(signal.SIGINT, previous)
