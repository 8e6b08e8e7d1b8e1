"""Passes over all the trains, with which a solve starts and ends."""

import time

import numpy as np

from app.timetabling.engines.layout.arrays import plan_of, stack
from app.timetabling.engines.search.kernels import sweeping
from app.timetabling.engines.state import SolveState
from app.timetabling.engines.work import SweepStep, SweepTask

TRAINS_A_SLICE = 64
GRACE_SECONDS = 0.2  # even the shortest limit leaves time for a first timetable
TASKS = {"greedy": sweeping.PLACE, "tidy": sweeping.TIDY, "lottery": sweeping.DRAW_LOTS}


def sweep(state: SolveState, task: SweepTask, most_trains: int | None = None) -> int:
    """Go through the trains by falling prize, and return the number for which that changed something.

    `greedy` adds those that fit. `tidy` puts back those that need not have moved, since an engine moves a train freely
    where that costs nothing. `lottery` settles ties between operators, whatever luck an engine gave them.
    """
    layout = state.layout
    board, journal, rivals = layout.new_board(state.best), layout.new_journal(), stack(layout.count)
    order = np.argsort(-layout.trains["prize"][: layout.count], kind="stable")[:most_trains]
    done = changes = 0
    while done < len(order) and time.monotonic() < max(state.deadline, state.opened) + GRACE_SECONDS:
        some = order[done : done + TRAINS_A_SLICE]
        changes += sweeping.sweep(layout.instance, board, journal, TASKS[task], some, rivals)
        done += len(some)
    state.offer(plan_of(board), ties_win=True)
    state.steps.append(SweepStep(do=task, trains=done))
    return changes


def settle(state: SolveState, *, fill: bool) -> None:
    """End a solve. One train's going back may make room for another's."""
    changes = sweep(state, "tidy")
    if fill:
        sweep(state, "greedy")
    changes += sweep(state, "lottery")
    while changes:
        changes = sweep(state, "tidy")
