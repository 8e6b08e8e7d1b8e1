"""Look for the prices that give the lowest bound. Any prices give a true one, which `proof` works out exactly."""

import threading
import time
from collections.abc import Callable, Iterable, Iterator
from functools import partial

import numpy as np

from app.timetabling.arrays import Array
from app.timetabling.engines.bounds.candidates import FIXED
from app.timetabling.engines.bounds.dual import DualProblem
from app.timetabling.engines.bounds.listing import as_tables, carried_over, joined
from app.timetabling.engines.bounds.pace import pace_at, round_length
from app.timetabling.engines.bounds.zone import Zone
from app.timetabling.errors import InvalidInput
from app.timetabling.proof.document import NO_PRICES, Proof
from app.timetabling.proof.relaxation import Relaxation
from app.timetabling.proof.requests import Requests

InParallel = Callable[[Iterable[Callable[[], None]]], object]

MOST_TERMS = 6_000_000
PRICE_UNITS, MOST_SCALE = 2**22, 2**20  # the greatest stake is about so many units of price
FIRST_PAUSE, MOST_BETWEEN_PAUSES = 150, 1000  # passes; at a pause the bound is worked out
PASSES_TO_BOUND = 15  # that takes about as long as so many passes on one thread
PATIENCE, LEAST_TRIAL = 0.25, 20  # a share of the run, and passes


def in_turn(jobs: Iterable[Callable[[], None]]) -> None:
    for job in jobs:
        job()


class Pricing:
    """The prices so far, and for each part the best that it has had."""

    def __init__(
        self, requests: Requests, part: Array, stakes: Array, grid_steps: int, threads: int, start: Proof = NO_PRICES
    ) -> None:
        """`part` and `stakes` are by request. A train's stake is about what it may lose to others, in points."""
        self._scale, self._grid_steps = int(np.clip(PRICE_UNITS // max(stakes.max(), 1), 1, MOST_SCALE)), grid_steps
        fixed = len(requests.leg_count) - requests.count
        self._dual = dual = DualProblem(
            Relaxation(requests, grid_steps),
            np.append(part, np.full(fixed, FIXED)),
            np.append(np.maximum(stakes * self._scale, 1), np.full(fixed, np.inf)),
            self._scale,
        )
        shared_out = dual.zones(threads)
        self._zones = [Zone(dual, own, MOST_TERMS // len(shared_out)) for own in shared_out]
        self._best = self._zones[0].pool.price_list()
        self._part, self.bounds = part, _by_part(part, requests.alone)
        self.priced = np.unique(part[part >= 0])
        inherited = carried_over(dual, start) if start.tables else {}
        for number, zone in enumerate(self._zones):
            zone.open(inherited, self._scale / start.scale, slice(number, None, len(self._zones)))
        self._warm = bool(inherited)
        if inherited:
            self._keep_if_better()

    def improve(
        self,
        until: float,
        most_passes: float,
        in_parallel: InParallel = in_turn,
        stopped: threading.Event | None = None,
    ) -> Iterator[Array]:
        """Cool so as to end at an instant or after so many passes. Now and then it yields the bounds, by part.

        It gives up if well into the run no prices have shown anything.
        """
        begun, zones, passes, done = time.monotonic(), len(self._zones), 0.0, 0.0

        def is_in_vain() -> bool:
            return not len(self._best.keys) and done >= PATIENCE and passes >= LEAST_TRIAL

        def run(zone: Zone, pause_at: float) -> None:
            nonlocal passes, done
            while done < 1 and passes < pause_at and not is_in_vain():
                expected = passes / max(done, 1e-9)
                zone.make_round(pace_at(done, expected, self._warm), length := round_length(expected))
                passes, spent = passes + length / zones, time.monotonic() - begun
                closing = (length + PASSES_TO_BOUND * zones) * spent / (passes + PASSES_TO_BOUND)
                done = max(done, passes / most_passes, spent / max(until - begun - closing, 1e-9))
                done = 1 if stopped and stopped.is_set() else done

        while done < 1 and not is_in_vain():
            self._dual.clear_costs()
            for zone in self._zones:
                zone.charge_anew()
            pause_at = passes + min(passes + FIRST_PAUSE, MOST_BETWEEN_PAUSES)
            in_parallel([partial(run, zone, pause_at) for zone in self._zones])
            self._keep_if_better()
            yield self.bounds
        self._warm = True

    def _keep_if_better(self) -> None:
        rows = joined([zone.pool.price_list() for zone in self._zones])
        try:
            bounds = _by_part(self._part, self._dual.relaxation.bounds(as_tables(self._dual, rows), self._scale))
        except InvalidInput:  # past the limits of a proof
            return
        better = bounds < self.bounds
        self._best = joined([self._best.only(~better[self._best.parts]), rows.only(better[rows.parts])])
        self.bounds = np.where(better, bounds, self.bounds)

    def proof(self) -> Proof:
        trains = tuple(train.key for train in self._dual.relaxation.requests.problem.trains)
        tables = {name: table for name, table in as_tables(self._dual, self._best).items() if len(table)}
        return Proof(trains, self._scale, self._grid_steps, tables) if tables else NO_PRICES


def _by_part(part: Array, amounts: Array) -> Array:
    totals = np.zeros(part.max() + 1, object)
    np.add.at(totals, part[part >= 0], amounts[part >= 0])
    return totals
