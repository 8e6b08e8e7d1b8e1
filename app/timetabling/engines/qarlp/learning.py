"""The `qarlp` engine: Q-factor adaptive relaxed linear programming, reconstructed from the paper's description.

Each stage has Q(s, a) = features(s, a) . weights. Trajectories are sampled, an LP fits the weights to them under the
Bellman inequalities, and the next trajectories are drawn closer around the policy that is greedy for those weights.
"""

from functools import partial

import numpy as np

from app.timetabling.engines.exact.solvers import unless_it_fails
from app.timetabling.engines.layout.arrays import Plan, lottery, plan_of
from app.timetabling.engines.layout.kernels.lanes import load
from app.timetabling.engines.layout.kernels.links import Journal
from app.timetabling.engines.layout.kernels.tables import Array, Board
from app.timetabling.engines.qarlp.fitting import fit_stage
from app.timetabling.engines.qarlp.forms import FORMS, blank_sampler, stages_of
from app.timetabling.engines.qarlp.kernels.outlooks import CONSTANT, COST, FEATURES, Sampler
from app.timetabling.engines.qarlp.kernels.sampling import ACTIONS, Revising, revise, sample
from app.timetabling.engines.state import SolveState
from app.timetabling.engines.work import QarlpStep
from app.timetabling.model.result import Iteration
from app.timetabling.options import QarlpForm

BATCH = 64  # trajectories in an iteration
KEPT_BATCHES = 3  # the LP sees the first, which tried everything, and the latest
MOST_STAGE_SAMPLES = 500_000  # keeps the samples within about 150 MB
STAGES_A_SLICE = 128
UNIFORM = 1e9  # a temperature at which every action is as likely
FIRST_TEMPERATURE, COOLING, LAST_TEMPERATURE = 0.1, 0.75, 0.005
LEAST_STEP = 0.1
SETTLED_CHANGE, SETTLED_ITERATIONS = 1e-3, 12
REVISING = Revising(most_trains=12, order_noise=1.0, temperature=0.1)
REVISIONS, MOST_REVISIONS = 8, 32  # rounds after the first fit, and so many more after each later one
REVISION_EFFORT_A_LEG, REVISION_EFFORTS = 200, (50_000, 300_000)  # of each thread in a round


class Qarlp:
    """`learn=False` keeps the sampler and drops the LP, to measure what the LP adds."""

    def __init__(self, state: SolveState, form: QarlpForm, *, learn: bool = True) -> None:
        self._state, self._form_name, self._form, self._learn = state, form, FORMS[form], learn
        self._stages = stages_of(state.layout, state.parts, self._form)
        self._blank, count = blank_sampler(state.layout, self._form, self._stages[:, 0]), len(self._stages)
        self._batch = int(np.clip(MOST_STAGE_SAMPLES // (KEPT_BATCHES * max(1, count)), 4, BATCH))
        self._offers = np.zeros((KEPT_BATCHES * self._batch, count, ACTIONS, FEATURES), np.float32)
        self._chosen = np.zeros((KEPT_BATCHES * self._batch, count), np.int8)
        self._boards: list[tuple[Board, Journal]] = []
        self.samples, self.revisions, self.iterations = 0, 0, list[Iteration]()

    def run(self, most_iterations: int | None = None, recorded: QarlpStep | None = None) -> None:
        """Iterate until a stopping rule holds or the solve ends; or in a replay, as far as the record goes."""
        state, layout, threads = self._state, self._state.layout, (recorded or self._state).threads
        self._boards = [(layout.new_board(layout.empty), layout.new_journal()) for _ in range(threads)]

        def over() -> bool:
            if recorded is None:
                return state.finished
            return self.samples >= recorded.samples and self.revisions >= recorded.revisions

        while len(self.iterations) != most_iterations:
            self._sample_batch(min(self._batch, recorded.samples - self.samples) if recorded else self._batch)
            objective = None if over() or not self._learn else self._fit()
            for _ in range(min(REVISIONS * (1 + len(self.iterations)), MOST_REVISIONS) * self._form.revises):
                if over() or (recorded and self.revisions == recorded.revisions):
                    break
                self._revise()
            best = int(state.scores.sum())
            self.iterations.append(Iteration(samples=self.samples, lp_objective=objective, best=best))
            if over() or (self.samples == recorded.samples if recorded else self._has_settled()):
                break
        step = QarlpStep(form=self._form_name, samples=self.samples, threads=threads, revisions=self.revisions)
        state.steps.append(step)

    def _has_settled(self) -> bool:
        """Whether the LP's objective, averaged over the sampling noise, has stopped moving, and the best has too."""
        latest = self.iterations[-2 * SETTLED_ITERATIONS :]
        if len(latest) < 2 * SETTLED_ITERATIONS or latest[-1].best > latest[SETTLED_ITERATIONS - 1].best:
            return False
        objectives = [iteration.lp_objective or 0 for iteration in latest]
        before, since = sum(objectives[:SETTLED_ITERATIONS]), sum(objectives[SETTLED_ITERATIONS:])
        return abs(since - before) <= SETTLED_CHANGE * abs(since)

    def _temperature(self, number: int) -> float:
        """A batch has the greedy policy itself and some wilder samples, without which the LP sees too little."""
        iteration, place = divmod(number, self._batch)
        if place == 0:
            return 0.0
        doublings = min(6, max(2, 9 - len(self._stages).bit_length()))  # more stages, more chances to go astray
        cooled = max(LAST_TEMPERATURE, FIRST_TEMPERATURE * COOLING ** (iteration - 1))
        return cooled * 2 ** (place % doublings) if iteration else UNIFORM

    def _sample_batch(self, count: int) -> None:
        numbers, threads = range(self.samples, self.samples + count), len(self._boards)
        drawn = self._state.in_parallel(
            partial(self._draw, thread, numbers[thread::threads]) for thread in range(threads)
        )
        plans = {number: plan for some in drawn for number, plan in some.items()}
        while self.samples in plans:
            self._state.offer(plans[self.samples], ties_win=self.samples == 0)
            self.samples += 1

    def _start(self, thread: int, plan: Plan, *name: object) -> tuple[Board, Journal, Sampler]:
        layout, blank, (board, journal) = self._state.layout, self._blank, self._boards[thread]
        load(layout.instance, board, *plan)
        board.counters["random"], board.counters["effort"] = lottery(layout.seed, "qarlp", *name), 0
        board.standings["movable"] = layout.runnable
        scratch = {field: getattr(blank, field).copy() for field in ("outlooks", "affected", "state", "randoms")}
        return board, journal, blank._replace(**scratch)

    def _draw(self, thread: int, numbers: range) -> dict[int, Plan]:
        """Trajectories, until time is up. The very first is always finished, so that there is a timetable."""
        layout, plans, batch = self._state.layout, dict[int, Plan](), self._batch
        for number in numbers:
            board, journal, sampler = self._start(thread, layout.empty, number)
            slot = min(number, batch + (number - batch) % (len(self._offers) - batch))
            for first in range(0, len(self._stages), STAGES_A_SLICE):
                if number > 0 and self._state.remaining == 0:
                    return plans
                some, temperature = slice(first, first + STAGES_A_SLICE), self._temperature(number)
                kept = self._offers[slot, some], self._chosen[slot, some]
                sample(layout.instance, board, journal, sampler, self._stages[some], temperature, *kept)
            plans[number] = plan_of(board)
        return plans

    def _revise(self) -> None:
        """One round of sampling around the best trajectory. Threads take separate zones where they can."""
        state, layout, threads = self._state, self._state.layout, len(self._boards)
        wanted = layout.runnable & state.open_parts[state.parts.of_train]
        if wanted.any():
            zones = state.parts.zones(wanted, threads, lottery(layout.seed, "cut", self.revisions) / 2**64)
            jobs = (partial(self._revise_zone, *each) for each in enumerate(zones or [wanted] * threads))
            state.offer(state.parts.merged(state.in_parallel(jobs), zones), ties_win=True)
        self.revisions += 1

    def _revise_zone(self, thread: int, zone: Array) -> Plan:
        layout = self._state.layout
        board, journal, sampler = self._start(thread, self._state.best, "revision", self.revisions, thread)
        board.standings["movable"], sampler.outlooks["free"] = zone, 0
        scratch = np.zeros(len(zone)), np.zeros((ACTIONS, FEATURES), np.float32)
        effort = int(np.clip(REVISION_EFFORT_A_LEG * len(layout.legs), *REVISION_EFFORTS))
        revise(layout.instance, board, journal, sampler, REVISING, np.flatnonzero(zone), scratch, effort)
        return plan_of(board)

    def _fit(self) -> float | None:
        """Solve the LP stage by stage, last first: Q(s, a) <= cost(s, a) + Q(s', a') for each a' offered at s'.

        Returns its objective, as a mean Q-factor in the first tier's unit; None if time ran out.
        """
        form, weights, kept = self._form, self._blank.weights, min(self.samples, len(self._offers))
        onward, total, basis = np.zeros(kept), 0.0, list(form.boxes)
        step = max(LEAST_STEP, 1 / (1 + len(self.iterations)))  # one fit follows its luckiest samples; a mean does not
        for stage in reversed(range(len(self._stages))):
            self._state.report()
            if self._state.remaining == 0:
                return None
            offers = self._offers[:kept, stage].astype(np.float64)
            taken = offers[np.arange(kept), self._chosen[:kept, stage]]
            targets = onward + taken[:, COST] * (not form.cost_outside)
            fitted = unless_it_fails(partial(fit_stage, form, taken, targets), None)
            if fitted is not None:
                weights[stage, basis] += (fitted - weights[stage, basis]) * step
            onward = np.where(offers[:, :, CONSTANT] > 0, (offers * weights[stage]).sum(axis=2), np.inf).min(axis=1)
            onward *= not self._stages[stage, 1]  # each part is learnt by itself
            total += float((taken * weights[stage]).sum(axis=1).mean())
        return total / max(1, len(self._stages)) * self._blank.unit / self._state.layout.first_weight
