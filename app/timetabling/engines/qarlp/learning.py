"""The `qarlp` engine: Q-factor adaptive relaxed linear programming, reconstructed from the paper's description.

Each stage has Q(s, a) = features(s, a) . weights. Trajectories are sampled, an LP fits the weights to them under the
Bellman inequalities, and the next trajectories are drawn closer around the policy that is greedy for those weights.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from ortools.math_opt.python import mathopt

from app.timetabling.engines.exact.program import model_of
from app.timetabling.engines.exact.solvers import unless_it_fails
from app.timetabling.engines.layout.arrays import Layout, Plan, lottery, plan_of, stack
from app.timetabling.engines.layout.kernels.lanes import load
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.ledger import Ledger
from app.timetabling.engines.qarlp.kernels import sampling
from app.timetabling.engines.qarlp.kernels.sampling import ACTIONS, CONSTANT, COST, FEATURES, MIDDLE, Sampler, sample
from app.timetabling.engines.work import QarlpStep
from app.timetabling.model.result import Iteration
from app.timetabling.options import QarlpForm

BATCH = 64  # trajectories in an iteration
KEPT_BATCHES = 3  # the LP sees this many of the latest
MOST_STAGE_SAMPLES = 500_000  # keeps the samples within about 150 MB
STAGES_A_SLICE = 128
UNIFORM = 1e9  # a temperature at which every action is as likely
FIRST_TEMPERATURE, COOLING, LAST_TEMPERATURE = 0.1, 0.75, 0.005
# GLOP can cycle for ever on samples that are nearly alike. These limits count work, so a replay meets them too.
MOST_PIVOTS, MOST_LP_WORK = 1000, 0.01
SETTLED_CHANGE, SETTLED_ITERATIONS = 1e-3, 12


@dataclass(frozen=True)
class Form:
    by_prize: bool  # or in a random order
    cost_outside: bool  # whether an action's own cost is added as it is, rather than approximated
    boxes: dict[int, tuple[float, float]]  # the basis functions, and the range of each weight


FREE = (-math.inf, math.inf)
FORMS = {
    "paper": Form(False, False, {CONSTANT: FREE} | dict.fromkeys(range(1, sampling.CONFLICTS + 1), (-10.0, 10.0))),
    "tuned": Form(
        True,
        True,
        {
            CONSTANT: FREE,
            sampling.PRIZES_IN_CONFLICT: (0.0, 0.1),
            sampling.VALUE_LOST: (0.0, 1.0),
            sampling.ROOM_LOST: (0.0, 1.0),
        },
    ),
}


def _blank_sampler(layout: Layout, form: Form) -> Sampler:
    trains, legs, step = layout.trains, layout.legs, layout.instance.step
    order = np.flatnonzero(layout.runnable)
    if form.by_prize:
        order = order[np.argsort(-trains["prize"][order], kind="stable")]
    else:
        order = order[np.argsort([lottery(layout.seed, "stage", number) for number in order.tolist()])]
    order = order[np.argsort(~layout.required[order], kind="stable")]
    outlooks = np.zeros(len(trains), sampling.OUTLOOK)
    outlooks["stage"] = -1
    outlooks["stage"][order] = np.arange(len(order))
    stride = outlooks["stride"] = 1 + np.maximum(trains["latest_shift"], -trains["earliest_shift"]) // (MIDDLE + 1)
    low, high = MIDDLE - -trains["earliest_shift"] // stride, MIDDLE + trains["latest_shift"] // stride + 1
    outlooks["all"] = outlooks["free"] = (np.uint64(1) << high.astype(np.uint64)) - (
        np.uint64(1) << low.astype(np.uint64)
    )
    lookback = np.zeros(len(layout.instance.lanes), np.int64)
    np.maximum.at(
        lookback, legs["lane"], legs["arrival"] - legs["departure"] + trains["latest_shift"][legs["train"]] * step
    )
    requested = legs[layout.instance.requests]
    weights = np.zeros((len(order), FEATURES))
    weights[:, COST] = form.cost_outside
    return Sampler(
        order=order,
        outlooks=outlooks,
        affected=stack(len(trains)),
        request_times=(requested["lane"].astype(np.int64) << 32) + requested["departure"] - requested["midnight"],
        lookback=lookback + layout.instance.lanes["reach"],
        state=np.eye(FEATURES)[CONSTANT],
        randoms=np.zeros(ACTIONS, np.uint64),
        weights=weights,
        unit=float(max(1.0, layout.own_prizes[order].mean())) if len(order) else 1.0,
    )


def _fit_stage(form: Form, features: Array, targets: Array) -> Array | None:
    """The weights that maximise the sampled Q-factors, none passing its target. None if the LP fails."""
    basis, boxes = list(form.boxes), list(form.boxes.values())
    centre = features[:, basis].mean(axis=0) * (np.array(basis) != CONSTANT)  # for the solver's sake
    rows, level = features[:, basis] - centre, targets.mean()
    row, column = np.nonzero(rows)
    model = model_of(
        ([low for low, _ in boxes], [high for _, high in boxes]),
        ([-math.inf] * len(rows), (targets - level).tolist()),
        (row.tolist(), column.tolist(), rows[row, column].tolist()),
        {basis.index(CONSTANT): 1.0},  # the mean Q-factor, since the other features are centred
        whole=False,
    )
    nothing = mathopt.SparseVectorFilter(filtered_items=())
    wanted = mathopt.ModelSolveParameters(dual_values_filter=nothing, reduced_costs_filter=nothing)
    limits = mathopt.SolveParameters(iteration_limit=MOST_PIVOTS)
    limits.glop.max_deterministic_time = MOST_LP_WORK
    result = mathopt.solve(model, mathopt.SolverType.GLOP, params=limits, model_params=wanted)
    if not result.has_primal_feasible_solution():
        return None
    weights = np.array(result.variable_values(list(model.variables())))
    weights[basis.index(CONSTANT)] += level - centre @ weights
    return weights


class Qarlp:
    """`learn=False` keeps the sampler and drops the LP, to measure what the LP adds."""

    def __init__(self, ledger: Ledger, form: QarlpForm, *, learn: bool = True) -> None:
        self._ledger, self._form_name, self._form, self._learn = ledger, form, FORMS[form], learn
        layout = ledger.layout
        self._blank = _blank_sampler(layout, self._form)
        self._stages = len(self._blank.order)
        self._batch = int(np.clip(MOST_STAGE_SAMPLES // (KEPT_BATCHES * max(1, self._stages)), 4, BATCH))
        self._offers = np.zeros((KEPT_BATCHES * self._batch, self._stages, ACTIONS, FEATURES), np.float32)
        self._chosen = np.zeros((KEPT_BATCHES * self._batch, self._stages), np.int8)
        self._boards = [(layout.new_board(layout.empty), layout.new_journal()) for _ in range(ledger.threads)]
        self.samples, self.iterations = 0, list[Iteration]()

    def run(self, most_iterations: int | None = None, samples: int | None = None) -> None:
        """Iterate until a stopping rule holds or the solve ends; or in a replay, for a number of samples."""
        ledger = self._ledger
        while len(self.iterations) != most_iterations:
            self._sample_batch(self._batch if samples is None else min(self._batch, samples - self.samples))
            over = self.samples == samples if samples is not None else ledger.finished
            objective = None if over or not self._learn else self._fit()
            best = int(ledger.scores.sum())
            self.iterations.append(Iteration(samples=self.samples, lp_objective=objective, best=best))
            if over or (samples is None and (self._has_settled() or ledger.finished)):
                break
        ledger.steps.append(QarlpStep(form=self._form_name, samples=self.samples))

    def _has_settled(self) -> bool:
        """Whether the LP's objective, averaged over the sampling noise, has stopped moving."""
        latest = [iteration.lp_objective or 0 for iteration in self.iterations[-2 * SETTLED_ITERATIONS :]]
        before, since = sum(latest[:SETTLED_ITERATIONS]), sum(latest[SETTLED_ITERATIONS:])
        return len(latest) == 2 * SETTLED_ITERATIONS and abs(since - before) <= SETTLED_CHANGE * abs(since)

    def _temperature(self, number: int) -> float:
        """A batch has the greedy policy itself and some wilder samples, without which the LP sees too little."""
        iteration, place = divmod(number, self._batch)
        if place == 0:
            return 0.0
        doublings = min(6, max(2, 9 - self._stages.bit_length()))  # the more stages, the more chances to go astray
        cooled = max(LAST_TEMPERATURE, FIRST_TEMPERATURE * COOLING ** (iteration - 1))
        return cooled * 2 ** (place % doublings) if iteration else UNIFORM

    def _sample_batch(self, count: int) -> None:
        numbers, threads = range(self.samples, self.samples + count), len(self._boards)
        drawn = self._ledger.in_parallel(
            partial(self._draw, thread, numbers[thread::threads]) for thread in range(threads)
        )
        plans = {number: plan for some in drawn for number, plan in some.items()}
        while self.samples in plans:
            self._ledger.offer(plans[self.samples], ties_win=self.samples == 0)
            self.samples += 1

    def _draw(self, thread: int, numbers: range) -> dict[int, Plan]:
        """Trajectories, until time is up. The very first is always finished, so that there is a timetable."""
        layout, (board, journal), blank, plans = (
            self._ledger.layout,
            self._boards[thread],
            self._blank,
            dict[int, Plan](),
        )
        for number in numbers:
            load(layout.instance, board, *layout.empty)
            board.counters["random"], board.counters["score"] = lottery(layout.seed, "qarlp", number), 0
            scratch = {name: getattr(blank, name).copy() for name in ("outlooks", "affected", "state", "randoms")}
            sampler, slot = blank._replace(**scratch), number % len(self._offers)
            for first in range(0, self._stages, STAGES_A_SLICE):
                if number > 0 and self._ledger.remaining == 0:
                    return plans
                stages, temperature = (first, min(self._stages, first + STAGES_A_SLICE)), self._temperature(number)
                sample(
                    layout.instance,
                    board,
                    journal,
                    sampler,
                    stages,
                    temperature,
                    self._offers[slot],
                    self._chosen[slot],
                )
            plans[number] = plan_of(board)
        return plans

    def _fit(self) -> float | None:
        """Solve the LP stage by stage, last first: Q(s, a) <= cost(s, a) + Q(s', a') for each a' offered at s'.

        Returns its objective, as a mean Q-factor in the first tier's unit; None if time ran out.
        """
        form, weights, kept = self._form, self._blank.weights, min(self.samples, len(self._offers))
        onward, total = np.zeros(kept), 0.0
        for stage in reversed(range(self._stages)):
            self._ledger.report()
            if self._ledger.remaining == 0:
                return None
            offers = self._offers[:kept, stage].astype(np.float64)
            taken = offers[np.arange(kept), self._chosen[:kept, stage]]
            targets = onward + taken[:, COST] * (not form.cost_outside)
            fitted = unless_it_fails(partial(_fit_stage, form, taken, targets), None)
            if fitted is not None:
                weights[stage, list(form.boxes)] = fitted
            onward = np.where(offers[:, :, CONSTANT] > 0, (offers * weights[stage]).sum(axis=2), np.inf).min(axis=1)
            total += float((taken * weights[stage]).sum(axis=1).mean())
        return total / max(1, self._stages) * self._blank.unit / self._ledger.layout.first_weight
