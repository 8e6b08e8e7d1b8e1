"""The `auto` engine: search briefly, prove what can be proven, bound the rest, and search on with what time is left."""

import time
from functools import partial

import numpy as np

from app.timetabling.engines.lagrangian import lagrangian_bound
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.milp import solve_exactly
from app.timetabling.engines.search import search

FIRST_SEARCH_SHARE, FIRST_SEARCH_SECONDS_A_TRAIN = 0.05, 0.003
SEARCH_SECONDS_A_TRAIN = 0.15  # after this much, more search seldom helps
LEAST_SEARCH_SHARE, MOST_SEARCH_SHARE = 0.15, 0.8
EXACT_ROWS_A_SECOND = 1500  # larger programs are seldom solved


def _open_trains(ledger: Ledger) -> int:
    return int(ledger.parts.sizes[ledger.open_parts].sum())


def _bound_part(ledger: Ledger, part: int, until: float) -> None:
    def on_bound(bound: int) -> bool:
        ledger.tighten(part, bound)
        return bound <= ledger.scores[part] or ledger.stopped.is_set()

    if time.monotonic() < until and not ledger.stopped.is_set():
        lagrangian_bound(ledger.layout, ledger.parts.members(part), until, on_bound)


def bound(ledger: Ledger, until: float) -> None:
    """Tighten the bounds of the open parts."""
    ledger.share_out(np.flatnonzero(ledger.scores < ledger.bounds).tolist(), until, partial(_bound_part, ledger))


def auto(ledger: Ledger) -> None:
    search(
        ledger,
        min(ledger.after(FIRST_SEARCH_SHARE), time.monotonic() + FIRST_SEARCH_SECONDS_A_TRAIN * _open_trains(ledger)),
    )
    if ledger.finished:
        return
    searching = np.clip(
        SEARCH_SECONDS_A_TRAIN * _open_trains(ledger) / ledger.remaining, LEAST_SEARCH_SHARE, MOST_SEARCH_SHARE
    )
    proving_ends = ledger.after(1 - searching)
    solve_exactly(ledger, ledger.after(0.75 * (1 - searching)), ledger.options.milp_solver, EXACT_ROWS_A_SECOND)
    if not ledger.finished:
        bound(ledger, proving_ends)
    if not ledger.finished:
        search(ledger, ledger.deadline)
