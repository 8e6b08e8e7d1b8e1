"""The `search` engine: a greedy timetable, improved by annealing on all cores."""

import math
import time
from functools import partial

import numpy as np

from app.timetabling.engines.layout.arrays import Layout, Plan, lottery, plan_of, stack
from app.timetabling.engines.layout.kernels.lanes import load
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.search.kernels.annealing import POOLED, Chain, Tuning, anneal
from app.timetabling.engines.work import MOST_LEVELS, SearchStep
from app.timetabling.errors import Fault, InvalidInput

TUNING = Tuning(
    force_share=0.8,
    most_neighbours=3,
    candidates=12,
    order_noise=1.0,
    shift_draws=5,
    pin_share=0.7,
    chain_share=0.9,
    most_forced=6,
)
# Temperatures, as shares of the median prize for a day.
# Which trains run is settled above COOL, and their minutes below it.
HOTTEST, COOL, COLDEST = 1.2, 0.05, 0.003
HOT_SHARE = 0.75  # of the levels
SLICE_EFFORT = 100_000  # a few milliseconds


class _Annealer:
    """One thread's board."""

    def __init__(self, layout: Layout, random: int) -> None:
        self._layout, self._board, self._journal = layout, layout.new_board(layout.empty), layout.new_journal()
        self._board.counters["random"] = random

    def run(
        self, ledger: Ledger, start: Plan, zone: Array, temperature: float, until: float, effort: int | None
    ) -> int:
        """Anneal a zone until an instant, or for a recorded effort. Returns the effort."""
        layout, board, count = self._layout, self._board, len(self._layout.trains)
        load(layout.instance, board, *start)
        board.standings["movable"], board.counters["effort"], self._journal.notes["changed"] = zone, 0, False
        self.best = start.copy()
        pool, score = np.zeros(count + 1, POOLED), board.counters["score"].copy()
        chain = Chain(np.flatnonzero(zone), pool, stack(count), stack(count), *self.best, score)
        done = 0
        while done < effort if effort is not None else time.monotonic() < until and not ledger.stopped.is_set():
            done = done + SLICE_EFFORT // 4 if effort is None else min(effort, done + SLICE_EFFORT)
            anneal(layout.instance, board, self._journal, chain, TUNING, temperature, done)
        self.last = plan_of(board)
        return done


def _temperatures(layout: Layout, wanted: Array, levels: int, heat: float) -> Array:
    """Where the first tier does not depend on the path, the cold levels go through the scale of the second."""

    def scale(prizes: Array) -> float:
        positive = (prizes / layout.trains["days"][wanted])[prizes > 0]
        return float(np.median(positive)) if len(positive) else 1.0

    first, hot_levels = scale(layout.own_prizes[wanted]), int(HOT_SHARE * levels)
    hot = first * np.geomspace(max(heat * HOTTEST, COOL), COOL, hot_levels, endpoint=False)
    if layout.penalised == 0:
        return np.concatenate((hot, first * np.geomspace(COOL, COLDEST, levels - hot_levels)))
    second = scale(layout.prizes[1][wanted].astype(float))
    return np.concatenate((hot, second * np.geomspace(HOTTEST / 2, COLDEST, levels - hot_levels)))


def search(ledger: Ledger, until: float, heat: float = 1.0) -> None:
    """Anneal the open parts from the best timetable, cooling so as to end at `until`."""
    level_seconds = 0.01 + len(ledger.layout.legs) * 1e-6  # well above the cost of changing level
    levels = int(np.clip((until - time.monotonic()) / level_seconds, 4, MOST_LEVELS))
    settled = np.flatnonzero(~ledger.open_parts & (ledger.parts.sizes > 1)).tolist()
    _anneal(ledger, SearchStep(heat=heat, levels=levels, threads=ledger.threads, settled=settled), until, None)


def replay_search(ledger: Ledger, step: SearchStep) -> None:
    if any(len(efforts) != step.threads for efforts in step.effort):
        raise InvalidInput(Fault("must give an effort for each thread", field="work"))
    _anneal(ledger, step.model_copy(update={"effort": []}), math.inf, step.effort)


def _anneal(ledger: Ledger, step: SearchStep, until: float, recorded: list[list[int]] | None) -> None:
    """At each temperature the threads take separate zones; if there are none, all take everything and the best goes on.

    The step records each thread's effort at each temperature, which is all that the clock decides.
    """
    layout, parts = ledger.layout, ledger.parts
    wanted = layout.runnable & (parts.sizes > 1)[parts.of_train] & ~np.isin(parts.of_train, step.settled)
    wanted &= layout.in_focus
    if not wanted.any():
        return
    name, current = len(ledger.steps), ledger.best
    annealers = [_Annealer(layout, lottery(layout.seed, name, thread)) for thread in range(step.threads)]
    ledger.steps.append(step)
    for level, temperature in enumerate(_temperatures(layout, wanted, step.levels, step.heat)):
        now = time.monotonic()
        if (ledger.finished or now >= until) if recorded is None else level == len(recorded):
            break
        zones = parts.zones(wanted, step.threads, lottery(layout.seed, name, "cut", level) / 2**64)
        level_end = now + (until - now) / (step.levels - level)
        efforts = [None] * step.threads if recorded is None else recorded[level]
        jobs = (
            partial(annealer.run, ledger, current, zone, temperature, level_end, effort)
            for annealer, zone, effort in zip(annealers, zones or [wanted] * step.threads, efforts, strict=True)
        )
        step.effort.append(ledger.in_parallel(jobs))
        ledger.offer(_merged(ledger, [annealer.best for annealer in annealers], zones))
        current = _merged(ledger, [annealer.last for annealer in annealers], zones)


def _merged(ledger: Ledger, plans: list[Plan], zones: list[Array] | None) -> Plan:
    """Each zone from its own thread, or with no zones, each part from the thread that did best on it."""
    layout, parts, merged = ledger.layout, ledger.parts, plans[0]
    if zones is None:
        winner = np.argmax([parts.totals(layout.scores(plan)) for plan in plans], axis=0)[parts.of_train]
        zones = [winner == thread for thread in range(len(plans))]
    for plan, zone in zip(plans[1:], zones[1:], strict=True):
        merged = layout.combine(merged, plan, zone)
    return merged
