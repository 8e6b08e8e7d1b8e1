"""A problem as arrays: its trains, their events and legs, and how far each event can deviate.

Trains are numbered in the problem's order, with the fixed paths after them. Legs are numbered through all trains;
event `2 * leg` is a leg's departure and `2 * leg + 1` its arrival. Times and deviations are seconds.
"""

from collections.abc import Sequence

import numpy as np

from app.timetabling.engines.contract import Goal
from app.timetabling.model.fields import DAY, to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train, event_times
from app.timetabling.proof.arrays import whole
from app.timetabling.proof.document import Array, require
from app.timetabling.proof.sections import Sections

NO_LIMIT = 2**29
FINE_PER_CENT = 6000  # a rate has four decimals and applies by the second, so a penalty is whole in this unit
RATE_UNITS = 10_000


class Requests:
    def __init__(self, problem: Problem, goal: Goal) -> None:
        """Only the goal's first tier counts."""
        self.problem, self.penalised, self.step = problem, goal.tiers[0].penalised, problem.step_seconds
        everyone: list[Train | FixedPath] = [*problem.trains, *problem.fixed_paths]
        self.count = len(problem.trains)
        self.leg_count = whole([len(train.calls) - 1 for train in everyone])
        self.first_leg = np.cumsum(self.leg_count) - self.leg_count
        self.first_event, self.last_event = 2 * self.first_leg, 2 * (self.first_leg + self.leg_count) - 1
        self.train_of_leg = np.repeat(np.arange(len(everyone)), self.leg_count)
        self.train_of_event = np.repeat(self.train_of_leg, 2)
        self.time = whole([time for train in everyone for time in event_times(train.calls)])
        # Any two granted times differ by a multiple of this.
        self.tick = int(np.gcd.reduce(self.time, initial=self.step))
        self.sections = Sections(problem, everyone, self.train_of_leg, self.tick)
        self._read_days([problem.day_mask(train) for train in everyone])
        self._read_limits(goal.penalty_caps)
        self.runnable = np.array([cap >= 0 for cap in goal.penalty_caps], bool)
        self.required = np.isin(np.arange(self.count), list(goal.required))
        self.prizes = np.array(list(goal.tiers[0].prizes), object) * self.day_count[: self.count].astype(object)
        self.alone = np.where(self.runnable, np.maximum(self.prizes, 0), 0)  # the most that each can add

    def _read_days(self, masks: list[int]) -> None:
        self.has_period = self.problem.period is not None
        self.dates = self.problem.period.length if self.problem.period else 1
        numbers = {mask: number for number, mask in enumerate(dict.fromkeys(masks))}
        self.masks, self.pattern = list(numbers), whole([numbers[mask] for mask in masks])
        self.day_count = whole([mask.bit_count() for mask in masks])
        size = self.dates // 8 + 1
        bits = np.frombuffer(b"".join(mask.to_bytes(size, "little") for mask in self.masks), np.uint8)
        self.calendar = np.unpackbits(bits.reshape(-1, size), axis=1, bitorder="little").astype(bool)

    def _read_limits(self, caps: Sequence[int]) -> None:
        """Rules 2 to 4 and 14, narrowed to what each train's cap on its penalty can pay for."""
        self.low, self.high = np.zeros_like(self.time), np.zeros_like(self.time)
        self.hold = np.full(len(self.time), NO_LIMIT)  # the most that the deviation grows before each event
        rows, step = [], self.step
        for train, cents, first in zip(self.problem.trains, caps, self.first_event.tolist(), strict=False):
            cap, events = max(cents, 0) * FINE_PER_CENT + FINE_PER_CENT // 2, 2 * len(train.calls) - 2
            shift_rate = int(train.shift_penalty_per_minute * RATE_UNITS) * step
            extra_rate = int(train.extra_penalty_per_minute * RATE_UNITS) * step
            early, late = (min(s // step, cap // shift_rate if shift_rate else NO_LIMIT) for s in train.window_seconds)
            extra = min(to_seconds(train.max_extra_minutes) // step, cap // extra_rate if extra_rate else NO_LIMIT)
            (cheap, cheap_steps), (dear, dear_steps) = sorted([(shift_rate, late), (extra_rate, extra)])
            latest = cheap_steps + min(dear_steps, (cap - cheap * cheap_steps) // dear if dear else NO_LIMIT)
            low, high = self.low[first : first + events], self.high[first : first + events]
            low[:], high[:] = -min(early, (train.calls[0].departure or 0) // step), latest
            high[0] = late
            if any(call.max_deviation_minutes is not None for call in train.calls):
                minutes = [call.max_deviation_minutes for call in train.calls]
                limit = np.repeat([NO_LIMIT if m is None else to_seconds(m) // step for m in minutes], 2)[1:-1]
                low[:] = np.maximum.accumulate(np.maximum(low, -limit))
                high[:] = np.minimum.accumulate(np.minimum(high, limit)[::-1])[::-1]
            holds = train.hold_limits_seconds
            if holds.count(None) < len(holds):
                self.hold[first + 1 : first + events] = [NO_LIMIT if s is None else s // step * step for s in holds]
            rows.append((shift_rate, extra_rate, extra * step))
        self.low *= step
        self.high *= step
        self.shift_rate, self.extra_rate, self.most_extra = whole(rows).reshape(-1, 3).T  # rates are fine units a step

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
