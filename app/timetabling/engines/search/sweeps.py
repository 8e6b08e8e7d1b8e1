"""Passes over all the trains, with which a solve starts and ends."""

import time

import numpy as np

from app.timetabling.engines.layout.arrays import plan_of, stack
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.search.kernels import sweeping
from app.timetabling.engines.work import SweepStep, SweepTask

TRAINS_A_SLICE = 64
GRACE_SECONDS = 0.2  # even the shortest limit leaves time for a first timetable
TASKS = {"greedy": sweeping.PLACE, "tidy": sweeping.TIDY, "lottery": sweeping.DRAW_LOTS}


def sweep(ledger: Ledger, task: SweepTask, most_trains: int | None = None) -> int:
    """Go through the trains by falling prize, and return the number for which that changed something.

    `greedy` adds those that fit. `tidy` puts back those that need not have moved, since an engine moves a train freely
    where that costs nothing. `lottery` settles ties between operators, whatever luck an engine gave them.
    """
    layout = ledger.layout
    board, journal, rivals = layout.new_board(ledger.best), layout.new_journal(), stack(layout.count)
    order = np.argsort(-layout.trains["prize"][: layout.count], kind="stable")[:most_trains]
    done = changes = 0
    while done < len(order) and time.monotonic() < max(ledger.deadline, ledger.opened) + GRACE_SECONDS:
        some = order[done : done + TRAINS_A_SLICE]
        changes += sweeping.sweep(layout.instance, board, journal, TASKS[task], some, rivals)
        done += len(some)
    ledger.offer(plan_of(board), ties_win=True)
    ledger.steps.append(SweepStep(do=task, trains=done))
    return changes


def settle(ledger: Ledger, *, fill: bool) -> None:
    """End a solve. One train's going back may make room for another's."""
    changes = sweep(ledger, "tidy")
    if fill:
        sweep(ledger, "greedy")
    changes += sweep(ledger, "lottery")
    while changes:
        changes = sweep(ledger, "tidy")
