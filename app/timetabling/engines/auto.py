"""The `auto` engine: search briefly, bound, prove what can be proven, and search on with what time is left.

A step that has no hope of finishing on a part, going by its number of pairs, is skipped.
"""

import time
from collections.abc import Callable
from functools import partial

import numpy as np

from app.timetabling.engines.bounds.lagrangian import lagrangian_bound
from app.timetabling.engines.bounds.relaxation import relaxation_bound
from app.timetabling.engines.exact.milp import solve_exactly
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.search.cooling import search

FIRST_SEARCH_SHARE, FIRST_SEARCH_SECONDS_A_TRAIN = 0.05, 0.001
SEARCH_SECONDS_A_TRAIN = 0.1  # after this much, more search seldom helps
LEAST_SEARCH_SHARE, MOST_SEARCH_SHARE = 0.1, 0.6
# The pairs that a solver gets through in one second. It needs more than twice as long for twice as many.
EXACT_PAIRS, RELAXED_PAIRS, PAIRS_GROWTH = 400, 5500, 0.75
EASY_PAIRS = 600  # a part this small goes straight to the MILP
SMALL_PARTS_SHARE, PRICING_SHARE = 0.1, 0.07
SHORTEST_PASS_SECONDS, PASS_GROWTH = 10, 8


def _open_trains(ledger: Ledger) -> int:
    return int(ledger.parts.sizes[ledger.open_parts].sum())


def _within_reach(ledger: Ledger, candidates: Array, until: float, pairs_in_a_second: float) -> list[int]:
    """The smallest of the candidate parts, as many as the threads can get through."""
    parts = np.flatnonzero(candidates)
    parts = parts[np.argsort(ledger.parts.pairs[parts], kind="stable")]
    pairs, budget = ledger.parts.pairs[parts], pairs_in_a_second * max(1e-9, until - time.monotonic()) ** PAIRS_GROWTH
    return list(parts[(pairs <= budget) & (np.cumsum(pairs) <= 4 * ledger.threads * budget)].tolist())


def _relax(ledger: Ledger, part: int, until: float) -> None:
    ledger.tighten(part, relaxation_bound(ledger, part, until))


def _price(ledger: Ledger, part: int, until: float) -> None:
    def on_bound(bound: int) -> bool:
        ledger.tighten(part, bound)
        return bound <= ledger.scores[part] or ledger.stopped.is_set()

    lagrangian_bound(ledger.layout, ledger.parts.members(part), until, on_bound)


def _bound(
    ledger: Ledger,
    method: Callable[[Ledger, int, float], None],
    candidates: Array,
    until: float,
    pairs_in_a_second: float,
) -> None:
    if not ledger.finished:
        parts = _within_reach(ledger, candidates & (ledger.scores < ledger.bounds), until, pairs_in_a_second)
        ledger.share_out(parts, until, partial(method, ledger))


def _one_pass(ledger: Ledger, until: float) -> None:
    def after(share: float) -> float:
        return time.monotonic() + share * (until - time.monotonic())

    search(
        ledger, min(time.monotonic() + FIRST_SEARCH_SECONDS_A_TRAIN * _open_trains(ledger), after(FIRST_SEARCH_SHARE))
    )
    wanted = SEARCH_SECONDS_A_TRAIN * _open_trains(ledger) / max(until - time.monotonic(), 1e-9)
    proving_ends = after(1 - min(max(wanted, LEAST_SEARCH_SHARE), MOST_SEARCH_SHARE))
    solvable = _within_reach(ledger, ledger.open_parts, proving_ends, EXACT_PAIRS)
    hard = ledger.parts.pairs > EASY_PAIRS
    hard[np.setdiff1d(np.arange(len(hard)), solvable)] = True
    _bound(ledger, _relax, hard, proving_ends, RELAXED_PAIRS)
    if not ledger.finished:
        if ledger.parts.pairs[solvable].sum() < ledger.parts.pairs[ledger.open_parts].sum() / 2:
            proving_ends = min(proving_ends, after(SMALL_PARTS_SHARE))  # most of the gap lies elsewhere
        solve_exactly(
            ledger,
            np.intersect1d(solvable, np.flatnonzero(ledger.open_parts)).tolist(),
            proving_ends,
            ledger.options.milp_solver,
        )
    _bound(ledger, _price, ledger.open_parts & (not ledger.layout.periodic), after(PRICING_SHARE), np.inf)
    if not ledger.finished:
        search(ledger, until)


def auto(ledger: Ledger) -> None:
    """A long limit starts with shorter passes, so that a stop or a wanted gap finds a good timetable early."""
    seconds = SHORTEST_PASS_SECONDS
    while PASS_GROWTH * seconds < ledger.remaining and not ledger.finished:
        _one_pass(ledger, time.monotonic() + seconds)
        seconds *= PASS_GROWTH
    if not ledger.finished:
        _one_pass(ledger, ledger.deadline)
