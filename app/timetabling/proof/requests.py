"""A problem and its goal as arrays. Trains are numbered in the problem's order, with the fixed paths after them."""

from collections.abc import Sequence

import numpy as np

from app.timetabling.arrays import Array, whole
from app.timetabling.model.fields import DAY
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FINE_PER_CENT
from app.timetabling.proof.document import require
from app.timetabling.proof.sections import Sections
from app.timetabling.rules.events import Events
from app.timetabling.rules.goal import Goal
from app.timetabling.rules.separation import Separation, StationRules


class Requests(Events):
    def __init__(self, problem: Problem, goal: Goal) -> None:
        """Only the goal's first tier counts."""
        super().__init__(problem, problem.trains, goal.penalty_caps, problem.fixed_paths)
        self.problem, self.penalised, self.separation = problem, goal.tiers[0].penalised, Separation(problem)
        self.tick = int(np.gcd.reduce(self.time, initial=self.step))  # any two granted times differ by a multiple
        self.sections = Sections(self.separation, self, self.tick)
        rules = map(self.separation.station, self.station_number)
        self.stations: Array = StationRules(*whole(list(rules)).reshape(-1, len(StationRules._fields)).T)  # of arrays
        self._read_days(self.day_masks)
        self.runnable = self.cap >= 0
        self.required = np.isin(np.arange(self.count), list(goal.required))
        self.prizes = np.array(list(goal.tiers[0].prizes), object) * self.day_count[: self.count].astype(object)
        lost = self._least_penalties().astype(object) * self.day_count[: self.count].astype(object) * self.penalised
        self.alone = np.where(self.runnable, np.maximum(self.prizes - lost, 0), 0)  # the most that each can add

    def _least_penalties(self) -> Array:
        """In cents: what earliest and latest times cost each train on an empty railway, by its windows alone."""
        first, last = self.first_event[: self.count], self.last_event[: self.count]
        wanted = self.low[last] - np.where(self.extra_rate >= self.shift_rate, 0, self.most_extra)
        shift = np.minimum(np.maximum(wanted, np.maximum(self.low[first], 0)), self.high[first])
        extra = np.maximum(self.low[last] - shift, 0)
        fine = self.shift_rate * (np.abs(shift) // self.step) + self.extra_rate * (extra // self.step)
        return (fine + FINE_PER_CENT // 2 - 1) // FINE_PER_CENT

    def _read_days(self, masks: list[int]) -> None:
        self.has_period = self.problem.period is not None
        self.dates = self.problem.period.length if self.problem.period else 1
        numbers = {mask: number for number, mask in enumerate(dict.fromkeys(masks))}
        self.masks, self.pattern = list(numbers), whole([numbers[mask] for mask in masks])
        self.day_count = whole([mask.bit_count() for mask in masks])
        size = self.dates // 8 + 1
        bits = np.frombuffer(b"".join(mask.to_bytes(size, "little") for mask in self.masks), np.uint8)
        self.calendar = np.unpackbits(bits.reshape(-1, size), axis=1, bitorder="little").astype(bool)

    def grains(self) -> Array:
        """By train, an amount of which all that it can add to the objective is a multiple."""
        rates = np.gcd(self.shift_rate, self.extra_rate) * self.penalised
        cents = np.where(rates % FINE_PER_CENT, 1, rates // FINE_PER_CENT).astype(object)
        return np.gcd(self.prizes, cents * self.day_count[: self.count].astype(object))

    def leg(self, table: str, train: Array, leg: Array) -> Array:
        """The numbers of legs that a table counts within their trains."""
        require((leg >= 0) & (leg < self.leg_count[train]), table, "names a leg or event that its train lacks")
        return self.first_leg[train] + leg

    def event(self, table: str, train: Array, event: Array) -> Array:
        return 2 * self.leg(table, train, event // 2) + event % 2

    def runs_on(self, train: Array, date: Array) -> Array:
        return self.calendar[self.pattern[train], np.where(date < 0, self.dates, np.minimum(date, self.dates))]

    def share_a_day(self, train: Array, masks: Sequence[int], other: Array, days: Array) -> Array:
        """Whether `masks[other]` holds a date that is `days` after one of the train's."""
        if not self.has_period:
            return days == 0
        span = 2 * self.dates + 1
        keys = (self.pattern[train] * len(masks) + other) * span + np.clip(days, -self.dates, self.dates) + self.dates
        distinct, which = np.unique(keys, return_inverse=True)
        pairs, moves = np.divmod(distinct, span)
        cases = zip((pairs // len(masks)).tolist(), (pairs % len(masks)).tolist(), moves.tolist(), strict=True)
        shared = [self.masks[mine] << move & masks[theirs] << self.dates != 0 for mine, theirs, move in cases]
        return np.array(shared, bool)[which]

    def days_of(self, start: Array, end: Array) -> tuple[Array, Array]:
        """The range of days that the times from `start` to `end` fall on. With no period there is only one."""
        return (start // DAY, end // DAY + 1) if self.has_period else (start * 0, start * 0 + 1)
