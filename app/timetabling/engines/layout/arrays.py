"""A problem and its goal as the kernels' arrays, and timetables in both forms."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from app.timetabling.engines.contract import Goal, Path, Timetable
from app.timetabling.engines.layout.kernels import tables
from app.timetabling.engines.layout.kernels.best_path import find_least_penalties
from app.timetabling.engines.layout.kernels.lanes import load
from app.timetabling.engines.layout.kernels.links import NOTE, Journal
from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, NONE, Array, Board, Instance
from app.timetabling.engines.layout.tracks import TrackLayout
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train

RATE_UNITS = 10_000  # a rate in these, times seconds, is a penalty in fine units


class Plan(NamedTuple):
    """A timetable as arrays. The runs of a train that is not scheduled mean nothing."""

    scheduled: Array
    runs: Array

    def copy(self) -> "Plan":
        return Plan(self.scheduled.copy(), self.runs.copy())


def lottery(seed: int, *names: object) -> int:
    """64 bits that depend on the seed and the names, and favour none."""
    return int.from_bytes(hashlib.blake2b(repr((seed, *names)).encode(), digest_size=8).digest())


def stack(capacity: int) -> Array:
    return np.zeros(capacity + 1, np.int64)


def ranges(starts: Array, ends: Array) -> Array:
    """All of range(start, end), one after another."""
    counts = (ends - starts).astype(np.int64)
    return np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())


class Layout:
    """Trains are numbered by a lottery, so that neither their names nor their order matter; fixed paths come last."""

    def __init__(self, problem: Problem, goal: Goal, seed: int) -> None:
        self.seed, self.count = seed, len(problem.trains)
        self.order = sorted(range(self.count), key=lambda index: lottery(seed, *problem.trains[index].key))
        bids = [problem.trains[index] for index in self.order]
        everyone: list[Train | FixedPath] = [*bids, *problem.fixed_paths]
        self.trains = trains = np.zeros(len(everyone), tables.TRAIN)
        trains["fixed"][self.count :] = True
        self.legs, self.ends = self._lay_legs(problem, everyone)
        self._set_flexibility(bids, [goal.penalty_caps[index] for index in self.order], problem.step_seconds)
        self._link(bids)
        self.tracks = TrackLayout(problem, self.legs, self.ends, [train.service for train in everyone], trains["fixed"])
        self._mark_revisits()
        requests = np.lexsort((self.legs["departure"], self.legs["lane"]))
        self.legs["request"][requests] = np.arange(len(requests))
        per_cent = self._set_prizes(goal)
        step = problem.step_seconds
        self.instance = Instance(
            trains, self.legs, self.tracks.lanes, self.tracks.gaps, requests, step, 1 / step, float(per_cent)
        )
        self.empty = Plan(trains["fixed"].copy(), np.zeros(len(self.legs), tables.RUN))
        fixed_tracks = [(call.track or 1) - 1 for path in problem.fixed_paths for call in path.calls[:-1]]
        self.empty.runs["track"][len(self.legs) - len(fixed_tracks) :] = fixed_tracks
        self._least_penalties = np.zeros(len(trains), np.int64)
        if problem.closures or problem.fixed_paths:
            find_least_penalties(self.instance, self.new_board(self.empty), self._least_penalties[: self.count])
        trains["ideal"] = np.where(self.runnable, trains["prize"] - float(per_cent) * self._least_penalties, 0)

    def _lay_legs(self, problem: Problem, everyone: Sequence[Train | FixedPath]) -> tuple[Array, tuple[Array, Array]]:
        number = {station.id: index for index, station in enumerate(problem.network.stations)}
        calls = [call for train in everyone for call in train.calls]
        counts = np.array([len(train.calls) - 1 for train in everyone], np.int64)
        self.trains["end_leg"] = np.cumsum(counts)
        self.trains["first_leg"] = self.trains["end_leg"] - counts
        legs = np.zeros(counts.sum(), tables.LEG)
        legs["train"] = np.repeat(np.arange(len(everyone)), counts)
        leaves_call = np.arange(len(legs)) + legs["train"]
        stations = np.array([number[call.station] for call in calls], np.int64)
        legs["departure"] = np.array([call.departure or 0 for call in calls])[leaves_call]
        legs["arrival"] = np.array([call.arrival or 0 for call in calls])[leaves_call + 1]
        return legs, (stations[leaves_call], stations[leaves_call + 1])

    def _set_flexibility(self, bids: list[Train], caps: list[int], step: int) -> None:
        """Each event's range of deviation: what the train's limits allow and its penalty cap can pay for."""
        rows, limited = [], []
        for number, (train, cents) in enumerate(zip(bids, caps, strict=True)):
            cap = cents * FINE_PER_CENT + FINE_PER_CENT // 2 if cents >= 0 else -1
            shift_rate = int(train.shift_penalty_per_minute * RATE_UNITS) * step
            extra_rate = int(train.extra_penalty_per_minute * RATE_UNITS) * step
            shift = min(to_seconds(train.max_shift_minutes) // step, max(cap, 0) // shift_rate if shift_rate else FAR)
            extra = min(to_seconds(train.max_extra_minutes) // step, max(cap, 0) // extra_rate if extra_rate else FAR)
            earliest = -min(shift, (train.calls[0].departure or 0) // step)
            (cheap, cheap_steps), (dear, dear_steps) = sorted([(shift_rate, shift), (extra_rate, extra)])
            latest = cheap_steps + min(dear_steps, (max(cap, 0) - cheap * cheap_steps) // dear if dear else FAR)
            rows.append((shift_rate, extra_rate, cap, earliest, shift, extra, latest))
            if any(call.max_deviation_minutes is not None for call in train.calls):
                limited.append(number)
        trains, legs = self.trains, self.legs
        columns = np.array(rows + [(0,) * 7] * (len(trains) - len(rows)), np.int64).reshape(-1, 7).T
        names = "shift_rate", "extra_rate", "cap", "earliest_shift", "latest_shift", "most_extra"
        for name, column in zip(names, columns, strict=False):
            trains[name] = column
        legs["lowest"] = legs["lowest_arrival"] = trains["earliest_shift"][legs["train"]]
        legs["highest"] = legs["highest_arrival"] = columns[-1][legs["train"]]
        legs["highest"][trains["first_leg"]] = trains["latest_shift"]
        for number in limited:
            own = legs[trains["first_leg"][number] : trains["end_leg"][number]]
            minutes = [call.max_deviation_minutes for call in bids[number].calls]
            limits = np.repeat([FAR if limit is None else to_seconds(limit) // step for limit in minutes], 2)[1:-1]
            low, high = np.maximum.accumulate(-limits), np.minimum.accumulate(limits[::-1])[::-1]
            for lowest, highest, event in (("lowest", "highest", 0), ("lowest_arrival", "highest_arrival", 1)):
                own[lowest] = np.maximum(own[lowest], low[event::2])
                own[highest] = np.minimum(own[highest], high[event::2])
            trains["earliest_shift"][number], trains["latest_shift"][number] = own["lowest"][0], own["highest"][0]

    def _link(self, bids: list[Train]) -> None:
        trains, numbers = self.trains, {train.key: number for number, train in enumerate(bids)}
        trains["package_next"] = trains["one_of_next"] = np.arange(len(trains))
        trains["predecessor"] = trains["first_successor"] = trains["next_successor"] = NONE
        rings = defaultdict(list)
        for number, train in enumerate(bids):
            for field, label in (("package_next", train.package), ("one_of_next", train.one_of)):
                if label is not None:
                    rings[field, train.operator, label].append(number)
            if train.after is not None:
                before = trains["predecessor"][number] = numbers[train.operator, train.after.train]
                trains["turnaround"][number] = to_seconds(train.after.turnaround_minutes)
                trains["next_successor"][number] = trains["first_successor"][before]
                trains["first_successor"][before] = number
                trains["linked"][[number, before]] = True
        for (field, *_), members in rings.items():
            trains[field][members] = np.roll(members, -1)
            trains["linked"][members] |= len(members) > 1

    def _mark_revisits(self) -> None:
        instant = self.legs["departure"] == self.legs["arrival"]
        twice = instant[1:] & instant[:-1] & (self.legs["destination"][1:] != NONE)
        self.trains["revisits"][self.legs["train"][1:][twice]] = True

    def _set_prizes(self, goal: Goal) -> int:
        """Kernels see one score: the first tier, weighted above all of the second. Returns a cent's weight."""
        padding = [0] * (len(self.trains) - self.count)
        self.prizes = [np.array([tier.prizes[i] for i in self.order] + padding, object) for tier in goal.tiers]
        self.penalised = [tier.penalised for tier in goal.tiers].index(True)
        self.first_weight = 1 + sum(abs(prize) for tier in goal.tiers[1:] for prize in tier.prizes)
        self.trains["prize"] = self.prizes[0] * self.first_weight + sum(self.prizes[1:])
        return self.first_weight if self.penalised == 0 else 1

    def new_board(self, plan: Plan) -> Board:
        board = Board(
            entries=self.tracks.entries.copy(),
            sizes=self.tracks.sizes.copy(),
            runs=np.zeros(len(self.legs), tables.RUN),
            standings=np.zeros(len(self.trains), tables.STANDING),
            labels=np.zeros(tables.MOST_LABELS, tables.LABEL),
            heap=np.zeros(tables.MOST_LABELS, np.int64),
            newest_label=np.zeros((self.trains["end_leg"] - self.trains["first_leg"]).max(initial=1), np.int64),
            counters=np.zeros(1, tables.COUNTERS),
        )
        board.standings["movable"] = self.runnable
        load(self.instance, board, *plan)
        return board

    def new_journal(self) -> Journal:
        count = len(self.trains)
        return Journal(np.zeros(count, NOTE), np.zeros(len(self.legs), tables.RUN), stack(count), stack(count))

    @property
    def runnable(self) -> Array:
        """Whether each train is a request that has some path."""
        return ~self.trains["fixed"] & (self.trains["cap"] >= 0)

    def legs_of(self, numbers: Array) -> Array:
        return ranges(self.trains["first_leg"][numbers], self.trains["end_leg"][numbers])

    def fixed_paths_near(self, numbers: Array) -> Array:
        """The fixed paths that run while these trains may, or within the longest headway of that."""
        legs, step, reach = self.legs[self.legs_of(numbers)], self.instance.step, self.instance.lanes["reach"].max()
        start = (legs["departure"] + legs["lowest"] * step).min() - reach
        end = (legs["arrival"] + legs["highest_arrival"] * step).max() + reach
        fixed = self.trains[self.count :]
        near = (self.legs["departure"][fixed["first_leg"]] <= end) & (
            self.legs["arrival"][fixed["end_leg"] - 1] >= start
        )
        return self.count + np.flatnonzero(near)

    def penalties(self, plan: Plan) -> Array:
        """Each train's penalty in cents, as if it ran."""
        shifts = plan.runs["departure"][self.trains["first_leg"]].astype(np.int64)
        extras = plan.runs["arrival"][self.trains["end_leg"] - 1] - shifts
        fine = self.trains["shift_rate"] * np.abs(shifts) + self.trains["extra_rate"] * extras
        return (fine + FINE_PER_CENT // 2 - 1) // FINE_PER_CENT

    def tier_scores(self, plan: Plan, tier: int = 0) -> Array:
        """What each train adds to a tier, as exact Python integers."""
        scores = (
            self.prizes[tier] - self.penalties(plan).astype(object) if tier == self.penalised else self.prizes[tier]
        )
        return np.where(plan.scheduled, scores, 0)

    def tier_ideals(self) -> list[Array]:
        """For each tier, the most that each train can add."""
        ideals = [np.where(self.runnable, prizes, 0) for prizes in self.prizes]
        ideals[self.penalised] -= np.where(self.runnable, self._least_penalties, 0).astype(object)
        return [np.maximum(ideal, 0) for ideal in ideals]

    def scores(self, plan: Plan) -> Array:
        """What each train adds to the kernels' score."""
        return np.where(plan.scheduled, self.trains["prize"] - self.instance.per_cent * self.penalties(plan), 0)

    def combine(self, plan: Plan, other: Plan, from_other: Array) -> Plan:
        """`plan`, with the trains marked in `from_other` as they are in `other`."""
        runs, legs = plan.runs.copy(), from_other[self.legs["train"]]
        runs[legs] = other.runs[legs]
        return Plan(np.where(from_other, other.scheduled, plan.scheduled), runs)

    def to_timetable(self, plan: Plan) -> Timetable:
        events = (np.column_stack((plan.runs["departure"], plan.runs["arrival"])) * self.instance.step).ravel().tolist()
        tracks, paths = (plan.runs["track"] + 1).tolist(), list[Path | None]([None] * self.count)
        bounds = zip(self.trains["first_leg"].tolist(), self.trains["end_leg"].tolist(), strict=True)
        for index, scheduled, (first, end) in zip(self.order, plan.scheduled.tolist(), bounds, strict=False):
            if scheduled:
                paths[index] = Path(tuple(events[2 * first : 2 * end]), tuple(tracks[first:end]))
        return paths

    def to_plan(self, timetable: Timetable) -> Plan:
        plan = self.empty.copy()
        paths = [timetable[index] for index in self.order]
        plan.scheduled[: self.count] = [path is not None for path in paths]
        legs = self.legs_of(np.flatnonzero(plan.scheduled[: self.count]))
        events = (
            np.array([moved for path in paths if path for moved in path.deviations], np.int64) // self.instance.step
        )
        plan.runs["departure"][legs], plan.runs["arrival"][legs] = events[::2], events[1::2]
        plan.runs["track"][legs] = [track - 1 for path in paths if path for track in path.tracks]
        return plan


def plan_of(board: Board) -> Plan:
    return Plan(board.standings["placed"].copy(), board.runs.copy())
