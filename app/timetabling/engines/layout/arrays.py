"""A problem and its goal as the kernels' arrays, and timetables in both forms."""

import hashlib
from typing import NamedTuple

import numpy as np

from app.timetabling import limits
from app.timetabling.arrays import ranges
from app.timetabling.engines.layout.entries import lay_entries
from app.timetabling.engines.layout.kernels import tables
from app.timetabling.engines.layout.kernels.best_path import find_least_penalties
from app.timetabling.engines.layout.kernels.lanes import load
from app.timetabling.engines.layout.kernels.links import NOTE, Journal
from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, NONE, Array, Board, Instance
from app.timetabling.engines.layout.linking import link
from app.timetabling.engines.layout.occupation import Occupation
from app.timetabling.engines.layout.tracks import TrackLayout
from app.timetabling.model.fields import DAY
from app.timetabling.model.problem import Problem
from app.timetabling.rules.events import Events
from app.timetabling.rules.goal import Goal
from app.timetabling.rules.paths import NO_LIMIT, Path, Timetable
from app.timetabling.rules.ties import Links

DWARFING = 8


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


def _trains_and_legs(events: Events) -> tuple[Array, Array]:
    """With their times, and their leeway in steps."""
    trains, legs = np.zeros(len(events.everyone), tables.TRAIN), np.zeros(len(events.origin), tables.LEG)
    events.narrow_by_holds()
    step, requests = events.step, trains[: events.count]
    low, high, first = events.low // step, events.high // step, events.first_event
    trains["fixed"][events.count :], trains["days"] = True, [mask.bit_count() for mask in events.day_masks]
    trains["first_leg"], trains["end_leg"] = events.first_leg, events.first_leg + events.leg_count
    trains["earliest_shift"], trains["latest_shift"] = low[first], high[first]
    requests["shift_rate"], requests["extra_rate"] = events.shift_rate, events.extra_rate
    requests["cap"], requests["most_extra"] = events.cap, events.most_extra // step
    worst = (
        events.shift_rate * np.maximum(high, -low)[first[: events.count]] + events.extra_rate * requests["most_extra"]
    )
    requests["dispatched"] = (worst > 0) & (worst < events.cap // DWARFING)
    hold = np.where(events.hold < NO_LIMIT, events.hold // step, FAR)
    legs["train"], legs["departure"], legs["arrival"] = events.train_of_leg, events.time[::2], events.time[1::2]
    legs["lowest"], legs["lowest_arrival"] = low[::2], low[1::2]
    legs["highest"], legs["highest_arrival"] = high[::2], high[1::2]
    legs["slower"], legs["hold"], legs["ends_at_pass"] = hold[1::2], np.roll(hold, -2)[::2], events.ends_at_pass
    legs["braking"], legs["starting"], legs["both"] = events.allowance.T // step
    last_leg = events.last_event // 2
    legs["stands_before"][events.first_leg], legs["stands_after"][last_leg] = events.stands_before, events.stands_after
    legs["feeder"] = NONE
    legs["feeder"][events.first_leg] = np.where(events.feeder < 0, NONE, last_leg[events.feeder])
    return trains, legs


class Layout:
    """Trains are numbered by a lottery, so that neither their names nor their order matter; fixed paths come last.

    Each operator has one ticket, so it gains nothing by listing a train many times.
    """

    def __init__(self, problem: Problem, goal: Goal, seed: int) -> None:
        self.seed, self.count, self.periodic = seed, len(problem.trains), problem.period is not None
        tickets = [(lottery(seed, train.operator), lottery(seed, *train.key)) for train in problem.trains]
        self.order = sorted(range(self.count), key=tickets.__getitem__)
        bids, step = [problem.trains[index] for index in self.order], problem.step_seconds
        fixed = [path for path in problem.fixed_paths if problem.day_mask(path)]
        events = Events(problem, bids, [goal.penalty_caps[index] for index in self.order], fixed)
        self.day_masks, self.origins = events.day_masks, events.origin
        self.trains, self.legs = trains, legs = _trains_and_legs(events)
        operators = np.array([tickets[index][0] for index in self.order], np.uint64)
        trains["rivals_from"][: self.count] = np.searchsorted(operators, operators, side="right")
        ties = link(trains, Links(problem), self.order, step)
        self.tracks = TrackLayout(problem, events, legs)
        self._mark_stays()
        self.occupation = Occupation(self.tracks, trains, legs, self.day_masks, step, self.periodic)
        self._mark_revisits()
        requests = np.lexsort((legs["departure"] - legs["midnight"], legs["lane"]))
        legs["request"][requests] = np.arange(len(requests))
        self._set_demands(goal)
        self._set_prizes(goal)
        lanes, gaps, calendars = self.tracks.lanes, self.tracks.gaps, self.occupation.calendars
        self._entries, claims = lay_entries(trains, legs, lanes, self.occupation.closures)
        self.instance = Instance(
            trains,
            legs,
            lanes,
            claims,
            gaps,
            ties,
            requests,
            calendars.ravel(),
            calendars.shape[1],
            step,
            round(2**31 / step),
        )
        self.empty = Plan(trains["fixed"].copy(), np.zeros(len(self.legs), tables.RUN))
        self.empty.runs["track"] = events.sold_track
        self._least_penalties = np.zeros(len(trains), np.int64)
        if problem.closures or problem.fixed_paths or (events.low > 0).any() or (events.high < 0).any():
            find_least_penalties(self.instance, self.new_board(self.empty), self._least_penalties[: self.count])
        trains["ideal"] = np.where(self.runnable, trains["prize"] - trains["per_cent"] * self._least_penalties, 0)

    def _mark_stays(self) -> None:
        """They matter only where a station's tracks can run out."""
        trains, legs = self.trains, self.legs
        legs["feeder"][legs["origin"] == NONE] = trains["stayer"] = NONE
        fed = legs[legs["feeder"] != NONE]
        trains["stayer"][feeders := legs["train"][fed["feeder"]]] = fed["train"]
        trains["stays"][feeders] = trains["stays"][fed["train"]] = True
        trains["revisits"] |= trains["stays"] & self.periodic

    def _mark_revisits(self) -> None:
        instant = self.legs["departure"] == self.legs["arrival"]
        twice = instant[1:] & instant[:-1] & (self.legs["destination"][1:] != NONE)
        self.trains["revisits"][self.legs["train"][1:][twice]] = True

    def _set_demands(self, goal: Goal) -> None:
        padding = [False] * (len(self.trains) - self.count)
        self.required = np.array([index in goal.required for index in self.order] + padding, bool)
        self.in_focus = np.array([goal.focus is None or index in goal.focus for index in self.order] + padding, bool)
        self.mending, self.legs["only_track"] = goal.focus is not None, NONE
        for first, index in zip(self.trains["first_leg"].tolist(), self.order, strict=False):
            if tracks := goal.only_tracks.get(index):
                self.legs["only_track"][first : first + len(tracks)] = [
                    track - 1 if track else NONE for track in tracks
                ]

    def _set_prizes(self, goal: Goal) -> None:
        """Kernels see one score: the first tier, weighted above all of the second. Prizes are for all the days."""
        padding, days = [0] * (len(self.trains) - self.count), self.trains["days"].astype(object)
        self.prizes = [np.array([tier.prizes[i] for i in self.order] + padding, object) * days for tier in goal.tiers]
        self.penalised = [tier.penalised for tier in goal.tiers].index(True)
        self.first_weight = 1 + sum(abs(prizes).sum() for prizes in self.prizes[1:])
        self.own_prizes = np.array(self.prizes[0] * self.first_weight + sum(self.prizes[1:]), float)
        # Kernels keep a required train before all others, and a timetable without it loses to any with it.
        self.trains["prize"] = self.own_prizes + self.required * (1 + self.own_prizes.sum())
        self._forfeit = 1 + abs(self.prizes[0]).sum()
        self.trains["per_cent"] = days * (self.first_weight if self.penalised == 0 else 1)

    def new_board(self, plan: Plan) -> Board:
        most_legs = (self.trains["end_leg"] - self.trains["first_leg"]).max(initial=1)
        board = Board(
            entries=self._entries.copy(),
            runs=np.zeros(len(self.legs), tables.RUN),
            standings=np.zeros(len(self.trains), tables.STANDING),
            labels=np.zeros(tables.MOST_LABELS, tables.LABEL),
            heap=np.zeros(tables.MOST_LABELS, np.int64),
            newest_label=np.zeros(most_legs, np.int64),
            limits=np.zeros(2 * most_legs, tables.LIMIT),
            tally=np.zeros(limits.MAX_STATION_TRACKS + 1, np.uint64),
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
        start = (legs["departure"] + legs["lowest"] * step - legs["stands_before"]).min() - reach
        end = (legs["arrival"] + legs["highest_arrival"] * step + legs["stands_after"]).max() + reach
        fixed = self.trains[self.count :]
        first, last = self.legs[fixed["first_leg"]], self.legs[fixed["end_leg"] - 1]
        # How much later each could run and still meet them, at the least and at the most.
        least = start - last["arrival"] - last["stands_after"]
        most = end - first["departure"] + np.maximum(first["stands_before"], 0)
        near = least <= most // DAY * DAY if self.periodic else (least <= 0) & (most >= 0)
        return self.count + np.flatnonzero(near)

    def penalties(self, plan: Plan) -> Array:
        """Each train's penalty in cents for one day, as if it ran."""
        shifts = plan.runs["departure"][self.trains["first_leg"]].astype(np.int64)
        extras = plan.runs["arrival"][self.trains["end_leg"] - 1] - shifts
        fine = self.trains["shift_rate"] * np.abs(shifts) + self.trains["extra_rate"] * extras
        return (fine + FINE_PER_CENT // 2 - 1) // FINE_PER_CENT

    def tier_scores(self, plan: Plan, tier: int = 0) -> Array:
        """What each train adds to a tier, as exact Python integers."""
        lost = (self.penalties(plan) * self.trains["days"]).astype(object) if tier == self.penalised else 0
        return np.where(plan.scheduled, self.prizes[tier] - lost, self.required.astype(object) * -self._forfeit)

    def tier_ideals(self) -> list[Array]:
        """For each tier, the most that each train can add."""
        ideals = [np.where(self.runnable, prizes, 0) for prizes in self.prizes]
        ideals[self.penalised] -= np.where(self.runnable, self._least_penalties * self.trains["days"], 0).astype(object)
        return [np.maximum(ideal, 0) for ideal in ideals]

    def scores(self, plan: Plan) -> Array:
        """What each train adds to the kernels' score."""
        return np.where(plan.scheduled, self.trains["prize"] - self.trains["per_cent"] * self.penalties(plan), 0)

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
