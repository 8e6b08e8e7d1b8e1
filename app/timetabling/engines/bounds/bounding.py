"""Prices within one solve: which trains get them, on what grid, and the bounds that they give the state."""

import time
from functools import cached_property

import numpy as np

from app.timetabling.arrays import Array
from app.timetabling.engines.bounds.candidates import LEFT_OUT
from app.timetabling.engines.bounds.pace import stakes_in
from app.timetabling.engines.bounds.pricing import Pricing
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.state import SolveState
from app.timetabling.model.problem import Problem
from app.timetabling.proof.document import NO_PRICES, Proof
from app.timetabling.proof.requests import Requests
from app.timetabling.proof.variables import cell_count
from app.timetabling.rules.goal import Goal

GRIDS = (1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60, 120, 180, 300, 600, 1200, 3600)  # seconds
MOST_CELLS = 8_000_000
CELLS_A_THREAD_SECOND = 30_000  # a grid finer than a minute is kept to this many
# To set up, and to make the fewest passes that are of use. With less time there is no point in starting.
SECONDS_A_LEG, THREAD_SECONDS_A_LEG = 30e-6, 100e-6


def grid_for(requests: Requests, cells: float) -> int | None:
    """The finest, in steps, with no more cells than this; but not coarser than a minute until memory runs short."""
    for steps in (grid // requests.step for grid in GRIDS if grid % requests.step == 0):
        if cell_count(requests, steps) <= (min(cells, MOST_CELLS) if steps * requests.step < 60 else MOST_CELLS):
            return steps
    return None


def in_problem_order(layout: Layout, by_train: Array) -> Array:
    return by_train[np.argsort(layout.order)]


class Bounding:
    def __init__(
        self, state: SolveState, problem: Problem, goal: Goal, start: Proof = NO_PRICES, proof_wanted: bool = False
    ) -> None:
        """If a proof is wanted, the parts that a solver has closed get prices too."""
        self._state, self._problem, self._goal, self._start = state, problem, goal, start
        self._proof_wanted = proof_wanted
        self._pricing: Pricing | None = None

    @cached_property
    def _requests(self) -> Requests:
        return Requests(self._problem, self._goal)

    @cached_property
    def _part(self) -> Array:
        return in_problem_order(self._state.layout, self._state.parts.of_train)

    def _unproven(self) -> Array:
        """By part, whether lower prices could show more."""
        state = self._state
        if not self._proof_wanted:
            return state.scores < state.bounds
        shown = np.zeros(len(state.parts), object)
        np.add.at(shown, self._part, self._requests.alone)
        if self._pricing:
            priced = self._pricing.priced
            shown[priced] = self._pricing.bounds[priced]
        return state.scores < shown

    def _open(self, seconds: float) -> Pricing | None:
        state, requests = self._state, self._requests
        part = np.where(self._unproven()[self._part] & requests.runnable, self._part, LEFT_OUT)
        grid_steps = grid_for(requests, CELLS_A_THREAD_SECOND * state.threads * seconds)
        if grid_steps is None:
            return None
        stakes = stakes_in(requests, part, in_problem_order(state.layout, state.layout.tier_scores(state.best)))
        return Pricing(requests, part, stakes, grid_steps, state.threads, self._start)

    def tighten(self, until: float, most_passes: float = np.inf) -> None:
        state, seconds = self._state, until - time.monotonic()
        needed = (SECONDS_A_LEG + THREAD_SECONDS_A_LEG / state.threads) * len(state.layout.legs)
        if not state.remaining or seconds < needed or not self._unproven().any():
            return
        self._pricing = pricing = self._pricing or self._open(seconds)
        if pricing is None:
            return
        for bounds in pricing.improve(until, most_passes, state.in_parallel, state.stopped):
            for part in pricing.priced.tolist():
                state.tighten(part, bounds[part])
            state.report()
            if not self._unproven()[pricing.priced].any():
                return

    def proof(self) -> Proof:
        return self._pricing.proof() if self._pricing else NO_PRICES
