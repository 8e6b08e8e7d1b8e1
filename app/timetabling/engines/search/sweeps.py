"""Passes over all the trains by falling prize: one places them, and one tidies their paths."""

import time

import numpy as np

from app.timetabling.engines.jit import Kernel
from app.timetabling.engines.layout.arrays import plan_of
from app.timetabling.engines.layout.kernels.links import place_in_order, tidy_in_order
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.work import GreedyStep, TidyStep

TRAINS_A_SLICE = 64
GRACE_SECONDS = 0.2  # even the shortest limit leaves time for a first timetable


def _sweep(ledger: Ledger, kernel: Kernel, most_trains: int | None) -> int:
    layout = ledger.layout
    board, journal = layout.new_board(ledger.best), layout.new_journal()
    order = np.argsort(-layout.trains["prize"][: layout.count], kind="stable")[:most_trains]
    done = 0
    while done < len(order) and time.monotonic() < max(ledger.deadline, ledger.opened) + GRACE_SECONDS:
        kernel(layout.instance, board, journal, order[done : done + TRAINS_A_SLICE])
        done = min(len(order), done + TRAINS_A_SLICE)
    ledger.offer(plan_of(board), ties_win=True)
    return done


def greedy(ledger: Ledger, most_trains: int | None = None) -> None:
    """Add to the best timetable the trains that fit."""
    ledger.steps.append(GreedyStep(trains=_sweep(ledger, place_in_order, most_trains)))


def tidy(ledger: Ledger, most_trains: int | None = None) -> None:
    """A search or a solver moves a train freely where that costs nothing. Put back those that need not have moved."""
    ledger.steps.append(TidyStep(trains=_sweep(ledger, tidy_in_order, most_trains)))
