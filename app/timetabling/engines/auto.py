"""The `auto` engine: search briefly, prove what can be proven, bound the rest, and search on with what time is left.

A solver gets only the parts that it can hope to finish, going by their numbers of pairs.
"""

import time

import numpy as np

from app.timetabling.engines.bounds.bounding import Bounding
from app.timetabling.engines.exact.milp import solve_exactly
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.search.cooling import search

FIRST_SEARCH_SHARE = 0.04
EASY_SECONDS_A_TRAIN = 0.001  # of that first search, if the solver will take every part
SEARCH_SECONDS_A_TRAIN = 0.03  # with this much time in all, the search takes half of it; with less, more
LEAST_SEARCH_SHARE, MOST_SEARCH_SHARE = 0.35, 0.9
PASSES_IN_A_SECOND = 350  # prices gain ever less, so four times as long gets only twice as many passes
WIDE_GAP = 0.03  # as the gap falls below this, a tighter bound is worth less and less time
# The pairs that a solver gets through in one second. It needs more than twice as long for twice as many.
EXACT_PAIRS, PAIRS_GROWTH = 400, 0.75
PAIRS_A_SQUARED_WAIT = 3  # where all trains run, it needs only the conflicts that occur, as many as there are waits
EASY_PAIRS = 600  # a part this small goes straight to the solver
LEAST_SOLVER_SHARE, MOST_SOLVER_SHARE, SMALL_PARTS_SHARE = 0.2, 0.85, 0.1
TRIAL_PASSES, TRIAL_SHARE = 1000, 0.3  # of the first prices, which show whether a solver can hope to close a part
NARROW = 0.025  # a gap after those, as a share of what the timetable falls short of all that is asked
SHORTEST_PASS_SECONDS, PASS_GROWTH = 10, 8


def _work(ledger: Ledger) -> Array:
    """Each part's pairs, or as many as it is worth if it falls short by less than one train."""
    layout, parts, best = ledger.layout, ledger.parts, ledger.best
    before = np.roll(best.runs["arrival"], 1)
    before[layout.trains["first_leg"]] = 0
    waits = np.bincount(parts.of_train[layout.legs["train"]], best.runs["arrival"] != before, len(parts))
    all_run = (ledger.ideals - ledger.scores) * parts.sizes < ledger.ideals
    return np.where(all_run, np.minimum(parts.pairs, PAIRS_A_SQUARED_WAIT * waits**2), parts.pairs)


def _within_reach(ledger: Ledger, candidates: Array, until: float) -> Array:
    """The smallest of the candidate parts that are open, as many as the threads can solve."""
    work, parts = _work(ledger), np.flatnonzero(candidates & ledger.open_parts)
    parts = parts[np.argsort(work[parts], kind="stable")]
    pairs, budget = work[parts], EXACT_PAIRS * max(1e-9, until - time.monotonic()) ** PAIRS_GROWTH
    return parts[(pairs <= budget) & (np.cumsum(pairs) <= 4 * ledger.threads * budget)]


def _after(share: float, until: float) -> float:
    return time.monotonic() + share * (until - time.monotonic())


def _open_trains(ledger: Ledger) -> int:
    return int(ledger.parts.sizes[ledger.open_parts].sum())


def _solve(ledger: Ledger, parts: Array, until: float) -> None:
    if not ledger.finished and len(parts := parts[ledger.open_parts[parts]]):
        if ledger.parts.pairs[parts].sum() < ledger.parts.pairs[ledger.open_parts].sum() / 2:
            until = _after(SMALL_PARTS_SHARE, until)  # most of the gap lies elsewhere
        solve_exactly(ledger, parts.tolist(), until, ledger.options.milp_solver)


def _solver_share(ledger: Ledger, parts: Array) -> float:
    """The less that prices leave open, the likelier a solver is to close it."""
    left, lost = (float((upper - ledger.scores)[parts].sum()) for upper in (ledger.bounds, ledger.ideals))
    return min(max((NARROW * lost / max(left, 1)) ** 2, LEAST_SOLVER_SHARE), MOST_SOLVER_SHARE)


def _proving_share(ledger: Ledger, until: float) -> float:
    needed = SEARCH_SECONDS_A_TRAIN * _open_trains(ledger)
    search_share = needed / (needed + max(until - time.monotonic(), 1e-9))
    return 1 - min(max(search_share, LEAST_SEARCH_SHARE), MOST_SEARCH_SHARE)


def _one_pass(ledger: Ledger, bounding: Bounding, until: float) -> None:
    hard, brief = ledger.parts.pairs > EASY_PAIRS, _after(FIRST_SEARCH_SHARE, until)
    if not (hard & ledger.open_parts).any():
        brief = min(brief, time.monotonic() + EASY_SECONDS_A_TRAIN * _open_trains(ledger))
    search(ledger, brief)
    hard &= _work(ledger) == ledger.parts.pairs  # prices say little of a part that few conflicts decide
    enough_passes = PASSES_IN_A_SECOND * max(until - time.monotonic(), 1) ** 0.5
    proving_ends = _after(_proving_share(ledger, until), until)
    _solve(ledger, _within_reach(ledger, ~hard, until), _after(MOST_SOLVER_SHARE, until))
    if len(hopeful := _within_reach(ledger, hard, until)):
        bounding.tighten(_after(TRIAL_SHARE, proving_ends), TRIAL_PASSES)
        _solve(ledger, hopeful, _after(_solver_share(ledger, hopeful), until))
    if not ledger.finished:
        bounding.tighten(_after(min(1, ledger.gap / WIDE_GAP) ** 2, proving_ends), enough_passes)
    if not ledger.finished:
        search(ledger, until)


def auto(ledger: Ledger, bounding: Bounding) -> None:
    """A long limit starts with shorter passes, so that a stop or a wanted gap finds a good timetable early."""
    seconds = SHORTEST_PASS_SECONDS
    while PASS_GROWTH * seconds < ledger.remaining and not ledger.finished:
        _one_pass(ledger, bounding, time.monotonic() + seconds)
        seconds *= PASS_GROWTH
    if not ledger.finished:
        _one_pass(ledger, bounding, ledger.deadline)
    bounding.tighten(ledger.deadline, TRIAL_PASSES)  # if a solver closed every part, a proof may still be wanted
