"""The `auto` engine: search briefly, prove what can be proven, bound the rest, and search on with what time is left.

A solver gets only the parts that it can hope to finish, going by their numbers of pairs.
"""

import time

import numpy as np

from app.timetabling.engines.bounds.bounding import Bounding
from app.timetabling.engines.exact.milp import solve_exactly
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.search.cooling import search
from app.timetabling.engines.state import SolveState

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


def _work(state: SolveState) -> Array:
    """Each part's pairs, or as many as it is worth if it falls short by less than one train."""
    layout, parts, best = state.layout, state.parts, state.best
    before = np.roll(best.runs["arrival"], 1)
    before[layout.trains["first_leg"]] = 0
    waits = np.bincount(parts.of_train[layout.legs["train"]], best.runs["arrival"] != before, len(parts))
    all_run = (state.ideals - state.scores) * parts.sizes < state.ideals
    return np.where(all_run, np.minimum(parts.pairs, PAIRS_A_SQUARED_WAIT * waits**2), parts.pairs)


def _within_reach(state: SolveState, candidates: Array, until: float) -> Array:
    """The smallest of the candidate parts that are open, as many as the threads can solve."""
    work, parts = _work(state), np.flatnonzero(candidates & state.open_parts)
    parts = parts[np.argsort(work[parts], kind="stable")]
    pairs, budget = work[parts], EXACT_PAIRS * max(1e-9, until - time.monotonic()) ** PAIRS_GROWTH
    return parts[(pairs <= budget) & (np.cumsum(pairs) <= 4 * state.threads * budget)]


def _after(share: float, until: float) -> float:
    return time.monotonic() + share * (until - time.monotonic())


def _open_trains(state: SolveState) -> int:
    return int(state.parts.sizes[state.open_parts].sum())


def _solve(state: SolveState, parts: Array, until: float) -> None:
    if not state.finished and len(parts := parts[state.open_parts[parts]]):
        if state.parts.pairs[parts].sum() < state.parts.pairs[state.open_parts].sum() / 2:
            until = _after(SMALL_PARTS_SHARE, until)  # most of the gap lies elsewhere
        solve_exactly(state, parts.tolist(), until, state.options.milp_solver)


def _solver_share(state: SolveState, parts: Array) -> float:
    """The less that prices leave open, the likelier a solver is to close it."""
    left, lost = (float((upper - state.scores)[parts].sum()) for upper in (state.bounds, state.ideals))
    return min(max((NARROW * lost / max(left, 1)) ** 2, LEAST_SOLVER_SHARE), MOST_SOLVER_SHARE)


def _proving_share(state: SolveState, until: float) -> float:
    needed = SEARCH_SECONDS_A_TRAIN * _open_trains(state)
    search_share = needed / (needed + max(until - time.monotonic(), 1e-9))
    return 1 - min(max(search_share, LEAST_SEARCH_SHARE), MOST_SEARCH_SHARE)


def _one_pass(state: SolveState, bounding: Bounding, until: float) -> None:
    hard, brief = state.parts.pairs > EASY_PAIRS, _after(FIRST_SEARCH_SHARE, until)
    if not (hard & state.open_parts).any():
        brief = min(brief, time.monotonic() + EASY_SECONDS_A_TRAIN * _open_trains(state))
    search(state, brief)
    hard &= _work(state) == state.parts.pairs  # prices say little of a part that few conflicts decide
    enough_passes = PASSES_IN_A_SECOND * max(until - time.monotonic(), 1) ** 0.5
    proving_ends = _after(_proving_share(state, until), until)
    _solve(state, _within_reach(state, ~hard, until), _after(MOST_SOLVER_SHARE, until))
    if len(hopeful := _within_reach(state, hard, until)):
        bounding.tighten(_after(TRIAL_SHARE, proving_ends), TRIAL_PASSES)
        _solve(state, hopeful, _after(_solver_share(state, hopeful), until))
    if not state.finished:
        bounding.tighten(_after(min(1, state.gap / WIDE_GAP) ** 2, proving_ends), enough_passes)
    if not state.finished:
        search(state, until)


def auto(state: SolveState, bounding: Bounding) -> None:
    """A long limit starts with shorter passes, so that a stop or a wanted gap finds a good timetable early."""
    seconds = SHORTEST_PASS_SECONDS
    while PASS_GROWTH * seconds < state.remaining and not state.finished:
        _one_pass(state, bounding, time.monotonic() + seconds)
        seconds *= PASS_GROWTH
    if not state.finished:
        _one_pass(state, bounding, state.deadline)
    bounding.tighten(state.deadline, TRIAL_PASSES)  # if a solver closed every part, a proof may still be wanted
