"""The `search` engine: a greedy timetable, improved by annealing on all cores."""

import math
import time
from functools import partial

import numpy as np

from app.timetabling.engines.layout.arrays import Layout, Plan, lottery, plan_of, stack
from app.timetabling.engines.layout.kernels.lanes import load
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.search.kernels.annealing import anneal
from app.timetabling.engines.search.kernels.chain import POOLED, Chain, Tuning
from app.timetabling.engines.state import SolveState
from app.timetabling.engines.work import MOST_LEVELS, SearchStep
from app.timetabling.errors import Fault, InvalidInput

TUNING = Tuning(
    force_share=0.6,
    most_neighbours=3,
    candidates=10,
    order_noise=1.0,
    shift_draws=7,
    pin_share=0.7,
    chain_share=0.9,
    most_forced=4,
    redraws=2,
    repeats=4,
    hurry_share=0.5,
    hurry_legs=30,
)
# Temperatures, as shares of what a typical move loses on a day.
# Which trains run is settled above COOL, and their minutes below it.
HOTTEST, COOL, COLDEST = 1.5, 0.08, 0.003
HOT_SHARE = 0.8  # of the levels
# Moves drift towards few, dear trains. So once the start has melted, it keeps going back to its best timetable since.
MELTING_SHARE, LEVELS_A_RETURN = 0.15, 5
MENDING_HEAT = 0.04  # a timetable that is only to be mended in places is not melted
TRIAL_MOVES, MOST_TRIAL_EFFORT, BOILING = 300, 1_000_000, 1e100
# A slower cooling than this gains less than another try: seconds at least, for a train, and for a pair in one part.
COOLING_SECONDS, MOST_COOLINGS = (2.0, 0.01, 0.0002), 16
SLICE_EFFORT = 100_000  # a few milliseconds


class _Annealer:
    """One thread's board."""

    def __init__(self, layout: Layout, random: int) -> None:
        self._layout, self._board, self._journal = layout, layout.new_board(layout.empty), layout.new_journal()
        self._board.counters["random"] = random

    def _chain(self, start: Plan, zone: Array, trials: int) -> Chain:
        board, count = self._board, len(self._layout.trains)
        load(self._layout.instance, board, *start)
        board.standings["movable"], self._journal.notes["changed"] = zone, False
        board.counters["effort"] = board.counters["moves"] = 0
        self.best = start.copy()
        return Chain(
            seeds=np.flatnonzero(zone),
            pool=np.zeros(count + 1, POOLED),
            blockers=stack(count),
            chosen=stack(count),
            changed=stack(count),
            best_scheduled=self.best.scheduled,
            best_runs=self.best.runs,
            best_score=board.counters["score"].copy(),
            losses=np.zeros(trials),
        )

    def trial_losses(self, start: Plan, zone: Array) -> Array:
        """What some moves would lose on a day, of those that lose anything."""
        chain, counters = self._chain(start, zone, TRIAL_MOVES), self._board.counters[0]
        move = partial(anneal, self._layout.instance, self._board, self._journal, chain, TUNING._replace(repeats=1))
        while counters["moves"] < TRIAL_MOVES and counters["effort"] < MOST_TRIAL_EFFORT:
            move(BOILING, counters["effort"] + 1)
        return chain.losses[chain.losses > 0]

    def run(
        self, state: SolveState, start: Plan, zone: Array, temperature: float, until: float, effort: int | None
    ) -> int:
        """Anneal a zone until an instant, or for a recorded effort. Returns the effort."""
        layout, board, chain, done = self._layout, self._board, self._chain(start, zone, 0), 0
        while done < effort if effort is not None else time.monotonic() < until and not state.stopped.is_set():
            done = done + SLICE_EFFORT // 4 if effort is None else min(effort, done + SLICE_EFFORT)
            anneal(layout.instance, board, self._journal, chain, TUNING, temperature, done)
        self.last = plan_of(board)
        return done


def _temperatures(layout: Layout, wanted: Array, losses: Array, step: SearchStep) -> Array:
    """Where the first tier does not depend on the path, the cold levels go through the scale of the second."""

    def scale(prizes: Array, losses: Array) -> float:
        """What a typical move loses. If that is several trains, the best moves lose far less."""
        positive = (prizes[wanted].astype(float) / layout.trains["days"][wanted])[prizes[wanted] > 0]
        prize = float(np.median(positive)) if len(positive) else 1.0
        loss = float(np.median(losses)) if len(losses) else prize
        return math.sqrt(loss * min(loss, prize))

    ties = losses < layout.first_weight / layout.trains["days"].max()  # too small to be of the first tier
    first, hot_levels = scale(layout.own_prizes, losses[~ties]), int(HOT_SHARE * step.levels)
    hot = first * np.geomspace(max(step.heat * HOTTEST, COOL), COOL, hot_levels, endpoint=False)
    if layout.penalised == 0:
        return np.concatenate((hot, first * np.geomspace(COOL, COLDEST, step.levels - hot_levels)))
    second = scale(layout.prizes[1], losses[ties])
    return np.concatenate((hot, second * np.geomspace(step.heat * HOTTEST / 2, COLDEST, step.levels - hot_levels)))


def search(state: SolveState, until: float) -> None:
    """Anneal the open parts from the best timetable, to end cold at `until`. With time to spare, several times."""
    level_seconds = 0.01 + len(state.layout.legs) * 1e-6  # well above the cost of changing level
    heat = MENDING_HEAT if state.layout.mending else 1.0
    sizes, (least, a_train, a_pair) = state.parts.sizes[state.open_parts], COOLING_SECONDS
    enough = max(least, (sizes * (a_train + a_pair * sizes)).sum())
    for left in range(int(np.clip((until - time.monotonic()) / enough, 1, MOST_COOLINGS)), 0, -1):
        seconds = (until - time.monotonic()) / left
        levels = int(np.clip(seconds / level_seconds, 4, MOST_LEVELS))
        settled = np.flatnonzero(~state.open_parts & (state.parts.sizes > 1)).tolist()
        step = SearchStep(heat=heat, levels=levels, threads=state.threads, settled=settled)
        if not state.finished:
            _anneal(state, step, time.monotonic() + seconds, None)


def replay_search(state: SolveState, step: SearchStep) -> None:
    if any(len(efforts) != step.threads for efforts in step.effort):
        raise InvalidInput(Fault("must give an effort for each thread", field="work"))
    _anneal(state, step.model_copy(update={"effort": []}), math.inf, step.effort)


def _anneal(state: SolveState, step: SearchStep, until: float, recorded: list[list[int]] | None) -> None:
    """At each temperature the threads take separate zones; if there are none, all take everything and the best goes on.

    The step records each thread's effort at each temperature, which is all that the clock decides.
    """
    layout, parts = state.layout, state.parts
    wanted = layout.runnable & (parts.sizes > 1)[parts.of_train] & ~np.isin(parts.of_train, step.settled)
    wanted &= layout.in_focus
    if not wanted.any():
        return
    name, current, summit = len(state.steps), state.best, state.best
    annealers = [_Annealer(layout, lottery(layout.seed, name, thread)) for thread in range(step.threads)]
    state.steps.append(step)
    losses = annealers[0].trial_losses(current, wanted)
    for level, temperature in enumerate(_temperatures(layout, wanted, losses, step)):
        now = time.monotonic()
        if (state.finished or now >= until) if recorded is None else level == len(recorded):
            break
        zones = parts.zones(wanted, step.threads, lottery(layout.seed, name, "cut", level) / 2**64)
        level_end = now + (until - now) / (step.levels - level)
        efforts = [None] * step.threads if recorded is None else recorded[level]
        jobs = (
            partial(annealer.run, state, current, zone, temperature, level_end, effort)
            for annealer, zone, effort in zip(annealers, zones or [wanted] * step.threads, efforts, strict=True)
        )
        step.effort.append(state.in_parallel(jobs))
        state.offer(best := parts.merged([annealer.best for annealer in annealers], zones))
        melting = level < MELTING_SHARE * step.levels
        summit = best if melting else parts.merged([best, summit], None)
        goes_back = not melting and level % LEVELS_A_RETURN == 0
        current = summit if goes_back else parts.merged([annealer.last for annealer in annealers], zones)
