"""A proven bound from prices on capacity. Any prices give a true bound; the search for good ones only tightens it."""

import math
import time
from collections.abc import Callable

import numpy as np

from app.timetabling.engines.bounds.kernels.prices import BIDDER, LINE, TOLL, Market, bid, reprice, reserve
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.layout.kernels.tables import FINE_PER_CENT, NONE, Array

MOST_POINTS = 7
MOST_CELLS = 12_000_000
MOST_RUNS_A_TRAIN = 100_000_000  # past this, one path could outlast the time limit
CELLS_A_HEADWAY = 6  # when requested times have seconds, time is cut no finer than this
SLICE_CHOICES = 500_000
FIRST_RATE, LAST_RATE, MEMORY = 1.0, 0.01, 0.6
MOST_ROUNDS = 3000
ROUNDING_MARGIN = 1e-9


def _bidders(layout: Layout, numbers: Array, fixed: Array) -> Array:
    """Those of a package, or else of a set of alternatives, side by side; then the fixed paths."""
    trains, free, order, groups = layout.trains, set(numbers.tolist()), list[int](), []
    for number in numbers.tolist():
        if number not in free:
            continue
        package, first, member = trains["package_next"][number] != number, len(order), number
        while True:
            if member in free and (package or trains["package_next"][member] == member):
                free.remove(member)
                order.append(member)
            if (member := int(trains["package_next" if package else "one_of_next"][member])) == number:
                break
        groups += [(len(order), package)] * (len(order) - first)
    bidders = np.zeros(len(order) + len(fixed), BIDDER)
    bidders["train"] = order + fixed.tolist()
    bidders["group_end"][: len(order)], bidders["is_package"][: len(order)] = zip(*groups, strict=True)
    own = trains[bidders["train"]]
    bidders["first_toll"] = np.cumsum(own["end_leg"] - own["first_leg"]) - (own["end_leg"] - own["first_leg"])
    bidders["prize"] = layout.prizes[0][bidders["train"]]
    if layout.penalised == 0:
        bidders["shift_rate"], bidders["extra_rate"] = (
            own["shift_rate"] / FINE_PER_CENT,
            own["extra_rate"] / FINE_PER_CENT,
        )
        bidders["prize"] += 0.5 * ((own["shift_rate"] % FINE_PER_CENT | own["extra_rate"] % FINE_PER_CENT) > 0)
    return bidders


class _Lines:
    """The lines that some legs pay for, each as long as those legs may use it."""

    def __init__(self, layout: Layout, indices: Array) -> None:
        self._legs, self._lanes, step = layout.legs[indices], layout.instance.lanes, layout.instance.step
        legs, lanes = self._legs, self._lanes[self._legs["lane"]]
        self._from = legs["departure"] + legs["lowest"] * step
        self._until = legs["arrival"] + legs["highest_arrival"] * step
        self._until[:-1] = np.where(np.diff(legs["train"]), self._until[:-1], self._until[1:])
        headways = np.concatenate((lanes["departure_headway"], lanes["arrival_headway"]))
        exact = int(np.gcd.reduce(np.concatenate((legs["departure"], legs["arrival"], headways, [step]))))
        self.unit = min(
            unit
            for unit in (1, 2, 3, 5, 10, 15, 20, 30, 60)
            if unit >= min(60, max(exact, np.median(headways) / CELLS_A_HEADWAY))
        )
        self.tolls = np.zeros(len(legs), TOLL)
        for field in ("departures", "arrivals", "origin", "destination"):
            self.tolls[field] = NONE
        self.lines: list[tuple[int, int, int, int, float]] = []
        self.capacities: list[int] = []
        self.cells = 0
        self._add_tracks(layout.ends[0][indices] > layout.ends[1][indices])
        for field in ("departures", "arrivals"):
            for lane, users in self._users(field).items():
                self.tolls[field][users] = self._add(users, self._lanes["departure_headway"][lane], 1)
        starting, coming = self._users("origin", once=False), self._users("destination", once=False)
        for lane in sorted(starting.keys() | coming.keys()):
            out, into = starting.get(lane, []), coming.get(lane, [])
            line = self._add(out + into, 0, self._lanes["capacity"][lane])
            self.tolls["origin"][out], self.tolls["destination"][into] = line, line

    def _users(self, field: str, *, once: bool = True) -> dict[int, list[int]]:
        """The legs on each lane. A train keeps no headway from itself, so only its first visit pays."""
        users: dict[int, list[int]] = {}
        trains = self._legs["train"].tolist()
        for index, lane in enumerate(self._legs[field].tolist()):
            if lane != NONE and not (once and lane in users and trains[users[lane][-1]] == trains[index]):
                users.setdefault(lane, []).append(index)
        return users

    def _add(self, users: list[int], headway: float, capacity: int, point: float = 0.0) -> int:
        hold = math.floor(headway / self.unit + 1e-9)
        first, last = int(self._from[users].min()) // self.unit, int(self._until[users].max()) // self.unit + hold + 2
        self.lines.append((self.cells - first, self.cells, self.cells + last - first, hold, point))
        self.capacities.append(capacity)
        self.cells += last - first
        return len(self.lines) - 1

    def _add_tracks(self, downward: Array) -> None:
        for index, users in self._users("lane").items():
            lane, legs = self._lanes[index], self._legs[users]
            if len(users) <= lane["capacity"]:
                continue
            enter, leave = int(lane["departure_headway"]), int(lane["arrival_headway"])
            spread = int(np.ptp(legs["arrival"] - legs["departure"]))
            if downward[users].any() and not downward[users].all():  # single track, used both ways
                enter = leave = min(enter, leave)
                spread, self.tolls["backward"][users] = (
                    int((legs["arrival"] - legs["departure"]).max()) * 2,
                    downward[users],
                )
            points = min(MOST_POINTS, 3 + spread // max(self.unit, min(enter, leave) // 2))
            self.tolls["track"][users], self.tolls["points"][users] = len(self.lines), points
            for point in np.linspace(0, 1, points).tolist():
                self._add(users, enter + (leave - enter) * point, lane["capacity"], point)


def lagrangian_bound(layout: Layout, numbers: Array, until: float, on_bound: Callable[[int], bool]) -> None:
    """Report falling bounds on the first tier of some trains until an instant, or until `on_bound` returns True."""
    started, instance = time.monotonic(), layout.instance
    bidders = _bidders(layout, numbers, layout.fixed_paths_near(numbers))
    lines, trains = _Lines(layout, layout.legs_of(bidders["train"])), layout.trains[numbers]
    table = np.array(lines.lines, LINE)
    widths = layout.legs["highest_arrival"][trains["end_leg"] - 1] - trains["earliest_shift"].astype(np.int64) + 1
    choices = 2 * widths * (trains["end_leg"] - trains["first_leg"])
    if lines.cells > MOST_CELLS or (choices * (1 + trains["most_extra"])).max() > MOST_RUNS_A_TRAIN:
        return
    market = Market(
        bidders=bidders,
        tolls=lines.tolls,
        lines=table,
        prices=np.zeros(lines.cells),
        paid=np.zeros(lines.cells),
        capacity=np.repeat(np.array(lines.capacities, np.int16), table["end"] - table["first"]),
        demand=np.zeros(lines.cells, np.int32),
        excess=np.zeros(lines.cells, np.float32),
        costs=np.zeros(3 * widths.max()),
        came_from=np.zeros(choices.max(), np.int32),
        moved=np.zeros(2 * len(lines.tolls), np.int64),
        closures=layout.occupation.entries,
        closure_counts=layout.occupation.sizes,
        per_unit=1 / lines.unit,
    )
    reserve(instance, market, bidders[len(numbers) :])
    slices = np.linspace(0, len(numbers), min(len(numbers), 1 + choices.sum() // SLICE_CHOICES) + 1).astype(np.int64)
    ends = np.unique(bidders["group_end"][slices[1:] - 1]).tolist()
    # A price is worth about a train's prize, spread over the cells that it holds.
    held = np.add.reduceat(lines.tolls["points"] + 1, bidders["first_toll"])[: len(numbers)]
    scale = float(
        np.mean(bidders["prize"][: len(numbers)]) / np.mean(held) / max(1, np.mean(table["hold"]) if len(table) else 1)
    )
    best, total, margin = math.inf, 0.0, ROUNDING_MARGIN * bidders["prize"].sum()
    for rounds in range(MOST_ROUNDS):
        for first, end in zip([0, *ends], ends, strict=False):
            total += bid(instance, market, first, end)
            if time.monotonic() >= until:
                return
        best = min(best, total)
        if on_bound(math.floor(best + margin + 1e-6)):
            return
        progress = max(rounds / MOST_ROUNDS, (time.monotonic() - started) / (until - started))
        total = reprice(market, scale * FIRST_RATE * (LAST_RATE / FIRST_RATE) ** progress, MEMORY)
