"""One solve's running state: its clock, the best timetable and bound of each part, and the work that led there."""

import os
import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from typing import TypeVar

import numpy as np

from app.timetabling import limits
from app.timetabling.engines.contract import OnScore
from app.timetabling.engines.layout.arrays import Layout, Plan
from app.timetabling.engines.layout.kernels.tables import Array
from app.timetabling.engines.layout.parts import Parts
from app.timetabling.engines.work import Step
from app.timetabling.options import ShouldStop, SolveOptions

REPORT_SECONDS = 0.1
SHORTEST_JOB_SECONDS = 0.1  # among very many parts, finishing some beats starting all
Outcome = TypeVar("Outcome")


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class SolveState:
    """Only the calling thread offers timetables, and only it runs the caller's callbacks."""

    def __init__(
        self,
        layout: Layout,
        options: SolveOptions,
        deadline: float,
        on_score: OnScore | None = None,
        should_stop: ShouldStop | None = None,
    ) -> None:
        self.layout, self.options, self.deadline = layout, options, deadline
        self.threads = options.threads or min(available_cores(), limits.MAX_THREADS)
        self.parts, self.opened = Parts(layout), time.monotonic()
        self.steps: list[Step] = []
        self.stopped = threading.Event()
        self._on_score, self._should_stop, self._reported = on_score, should_stop, -np.inf
        self.best = layout.empty
        self._scores = [self.parts.totals(layout.tier_scores(self.best, tier)) for tier in range(len(layout.prizes))]
        self._ideals = [self.parts.totals(ideals) for ideals in layout.tier_ideals()]
        self.bounds = self._ideals[0].copy()
        self.gains: dict[int, int] = {}  # by part: what running jobs have found but not yet handed over
        self._proven = np.zeros(len(self.parts), bool)

    @property
    def scores(self) -> Array:
        """Of the first tier, by part."""
        return self._scores[0]

    @property
    def ideals(self) -> Array:
        """The same, if no train were in another's way."""
        return self._ideals[0]

    @property
    def gap(self) -> float:
        bound = self.bounds.sum()
        return float((bound - self.scores.sum()) / bound) if bound else 0.0

    @property
    def open_parts(self) -> Array:
        """Whether each part's best timetable may yet be beaten, on either tier."""
        ties_open = self._scores[-1] < self._ideals[-1] if len(self._scores) > 1 else False
        return ~self._proven & ((self.scores < self.bounds) | ties_open)

    @property
    def remaining(self) -> float:
        return 0.0 if self.stopped.is_set() else max(0.0, self.deadline - time.monotonic())

    @property
    def finished(self) -> bool:
        """Whether time is up, a stop was asked for, or the optimum or the wanted gap is proven."""
        self.report()
        return self.remaining == 0 or self._within_gap() or not self.open_parts.any()

    def _within_gap(self) -> bool:
        return self.options.gap > 0 and self.gap <= self.options.gap

    def offer(self, plan: Plan, *, ties_win: bool = False) -> None:
        """Keep the parts of a valid timetable that beat the best so far."""
        better, tied = np.zeros(len(self.parts), bool), np.ones(len(self.parts), bool)
        offered = [self.parts.totals(self.layout.tier_scores(plan, tier)) for tier in range(len(self._scores))]
        for new, old in zip(offered, self._scores, strict=True):
            better |= tied & (new > old)
            tied &= new == old
        better |= tied & ties_win
        if better.any():
            self.best = self.layout.combine(self.best, plan, better[self.parts.of_train])
            self._scores = [np.where(better, new, old) for new, old in zip(offered, self._scores, strict=True)]

    def tighten(self, part: int, bound: float) -> None:
        self.bounds[part] = min(self.bounds[part], bound)

    def prove(self, part: int) -> None:
        self.bounds[part], self._proven[part] = self.scores[part], True

    def report(self, *, final: bool = False) -> None:
        if not final and time.monotonic() - self._reported < REPORT_SECONDS:
            return
        self._reported = time.monotonic()
        if self._on_score:
            self._on_score(int(self.scores.sum()) + sum(list(self.gains.values())), int(self.bounds.sum()))
        if self._within_gap() or (self._should_stop and self._should_stop()):
            self.stopped.set()

    def share_out(self, parts: list[int], until: float, job: Callable[[int, float], Outcome]) -> list[Outcome]:
        """Run `job(part, deadline)` for each part, smallest first. Time that one does not need goes to the rest."""
        parts = sorted(parts, key=lambda part: self.parts.sizes[part])
        sizes = self.parts.sizes[parts]

        def run(part: int, share: float) -> list[Outcome]:
            now = time.monotonic()
            return (
                [job(part, min(until, now + max(SHORTEST_JOB_SECONDS, (until - now) * share)))]
                if now < until and self.remaining
                else []
            )

        shares = sizes / np.cumsum(sizes[::-1])[::-1] * self.threads
        shares[-self.threads :] = 1  # nothing waits for these
        jobs = (partial(run, part, share) for part, share in zip(parts, shares.tolist(), strict=True))
        return [outcome for outcomes in self.in_parallel(jobs) for outcome in outcomes]

    def in_parallel(self, jobs: Iterable[Callable[[], Outcome]]) -> list[Outcome]:
        """Run jobs on the solve's threads, reporting meanwhile. Jobs watch `stopped`."""
        if self.threads == 1 and self.deadline == np.inf:
            return [job() for job in jobs]
        with ThreadPoolExecutor(self.threads) as pool:
            futures = [pool.submit(job) for job in jobs]
            try:
                while wait(futures, REPORT_SECONDS).not_done:
                    self.report()
            except BaseException:
                self.stopped.set()
                raise
        return [future.result() for future in futures]
