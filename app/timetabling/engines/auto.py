"""The `auto` engine: search briefly, prove what can be proven, bound the rest, and search on with what time is left.

A step that has no hope of finishing on a part, going by its number of pairs, is skipped.
"""

import time
from collections.abc import Callable
from functools import partial

import numpy as np

from app.timetabling.engines.kernels.tables import Array
from app.timetabling.engines.lagrangian import lagrangian_bound
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.milp import solve_exactly
from app.timetabling.engines.relaxation import relaxation_bound
from app.timetabling.engines.search import search

FIRST_SEARCH_SHARE, FIRST_SEARCH_SECONDS_A_TRAIN = 0.05, 0.001
SEARCH_SECONDS_A_TRAIN = 0.1  # after this much, more search seldom helps
LEAST_SEARCH_SHARE, MOST_SEARCH_SHARE = 0.1, 0.6
EXACT_PAIRS_A_SECOND = 250
RELAXED_PAIRS_A_SECOND = 4000
PRICING_SHARE = 0.07


def _open_trains(ledger: Ledger) -> int:
    return int(ledger.parts.sizes[ledger.open_parts].sum())


def _within_reach(ledger: Ledger, candidates: Array, until: float, pairs_a_second: float) -> list[int]:
    """The smallest of the candidate parts, as many as the threads can get through."""
    parts = np.flatnonzero(candidates)
    parts = parts[np.argsort(ledger.parts.pairs[parts], kind="stable")]
    pairs, budget = ledger.parts.pairs[parts], pairs_a_second * (until - time.monotonic())
    return list(parts[(pairs <= budget) & (np.cumsum(pairs) <= 4 * ledger.threads * budget)].tolist())


def _relax(ledger: Ledger, part: int, until: float) -> None:
    ledger.tighten(part, relaxation_bound(ledger, part, until))


def _price(ledger: Ledger, part: int, until: float) -> None:
    def on_bound(bound: int) -> bool:
        ledger.tighten(part, bound)
        return bound <= ledger.scores[part] or ledger.stopped.is_set()

    lagrangian_bound(ledger.layout, ledger.parts.members(part), until, on_bound)


def _bound(ledger: Ledger, method: Callable[[Ledger, int, float], None], until: float, pairs_a_second: float) -> None:
    if not ledger.finished:
        parts = _within_reach(ledger, ledger.scores < ledger.bounds, until, pairs_a_second)
        ledger.share_out(parts, until, partial(method, ledger))


def auto(ledger: Ledger) -> None:
    first = time.monotonic() + FIRST_SEARCH_SECONDS_A_TRAIN * _open_trains(ledger)
    search(ledger, min(first, ledger.after(FIRST_SEARCH_SHARE)))
    if ledger.finished:
        return
    wanted = SEARCH_SECONDS_A_TRAIN * _open_trains(ledger) / max(ledger.remaining, 1e-9)
    proving = 1 - min(max(wanted, LEAST_SEARCH_SHARE), MOST_SEARCH_SHARE)
    proving_ends, exact_ends = ledger.after(proving), ledger.after(0.8 * proving)
    solvable = _within_reach(ledger, ledger.open_parts, exact_ends, EXACT_PAIRS_A_SECOND)
    if ledger.parts.pairs[solvable].sum() < ledger.parts.pairs[ledger.open_parts].sum() / 2:
        exact_ends = ledger.after(0.2 * proving)  # most of the gap lies elsewhere
    solve_exactly(ledger, solvable, exact_ends, ledger.options.milp_solver)
    _bound(ledger, _relax, proving_ends, RELAXED_PAIRS_A_SECOND)
    _bound(ledger, _price, ledger.after(PRICING_SHARE), np.inf)
    if not ledger.finished:
        search(ledger, ledger.deadline)
