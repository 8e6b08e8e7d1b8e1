"""Trains' events and their leeway as arrays, for the engines and the proof.

Legs are numbered through all the trains. Event `2 * leg` is a leg's departure and `2 * leg + 1` its arrival.
"""

from collections.abc import Sequence

import numpy as np

from app.timetabling.arrays import Array, whole
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FINE_PER_CENT, FixedPath, Train
from app.timetabling.rules.leeway import Leeway
from app.timetabling.rules.paths import NO_LIMIT
from app.timetabling.rules.separation import Separation

_HELD = (False, True), (True, False), (True, True)  # before a run and after it


class Events:
    """The first `count` trains are requests, each with a cap in cents on its penalty. Fixed paths follow.

    An event's *window*, from `low` to `high`, is what its train's limits allow and its cap can pay for. `hold` is
    the most that the deviation may grow from the event before, beside a leg's `allowance`. That has a column for a
    hold at the pass after the leg, before it, and at both. All are whole steps, in seconds.
    """

    def __init__(
        self, problem: Problem, trains: Sequence[Train], caps: Sequence[int], fixed: Sequence[FixedPath] = ()
    ) -> None:
        self.everyone: list[Train | FixedPath] = [*trains, *fixed]
        self.count, self.step = len(trains), problem.step_seconds
        self.day_masks = [problem.day_mask(train) for train in self.everyone]
        self.leg_count = whole([len(train.calls) - 1 for train in self.everyone])
        self.first_leg = np.cumsum(self.leg_count) - self.leg_count
        self.first_event, self.last_event = 2 * self.first_leg, 2 * (self.first_leg + self.leg_count) - 1
        self.train_of_leg = np.repeat(np.arange(len(self.everyone)), self.leg_count)
        self.train_of_event = np.repeat(self.train_of_leg, 2)

        self.station_number = {station.id: number for number, station in enumerate(problem.network.stations)}
        calls = [call for train in self.everyone for call in train.calls]
        leaves = np.arange(len(self.train_of_leg)) + self.train_of_leg  # each leg's first call
        stations = whole([self.station_number[call.station] for call in calls])
        self.origin, self.destination = stations[leaves], stations[leaves + 1]
        departure, arrival = whole([c.departure or 0 for c in calls]), whole([c.arrival or 0 for c in calls])
        self.time = np.column_stack((departure[leaves], arrival[leaves + 1])).ravel()
        sold = [(call.track or 1) - 1 for path in fixed for call in path.calls[:-1]]
        self.sold_track = np.pad(whole(sold), (len(leaves) - len(sold), 0))  # by leg, from 0

        self.low, self.high = np.zeros_like(self.time), np.zeros_like(self.time)
        self.hold = np.full(len(self.time), NO_LIMIT)
        self.allowance = np.zeros((len(leaves), 3), np.int64)
        self.ends_at_pass = np.zeros(len(leaves), bool)  # one at which it may be held, at the cost of its allowances
        leeways = (Leeway.stated_by(train, problem) for train in trains)
        rows = list(map(self._set_windows, range(self.count), trains, leeways, caps))
        self.shift_rate, self.extra_rate, self.cap, self.most_extra = whole(rows).reshape(-1, 4).T
        self._bar_the_impossible()
        self._set_standing(Separation(problem), trains, fixed)

    def _set_standing(self, separation: Separation, trains: Sequence[Train], fixed: Sequence[FixedPath]) -> None:
        """By train: the seconds for which it has a station track before and after it runs, and its `feeder`, or -1.

        One with a feeder has that train's track instead, from a second after that one's standing.
        """
        number = {train.key: index for index, train in enumerate(trains)}
        self.feeder = whole([number.get(key, -1) if (key := t.stays_after) else -1 for t in trains] + [-1] * len(fixed))
        standing = whole([separation.station(name).standing for name in self.station_number])
        self.stands_before = standing[self.origin[self.first_leg]]
        self.stands_after = standing[self.destination[self.last_event // 2]]
        for index, path in enumerate(fixed, start=self.count):
            if path.stays_from is not None:
                station, leaves = separation.station(path.calls[0].station), path.calls[0].departure or 0
                self.stands_before[index] = leaves - station.taken_from(leaves, path.stays_from)

    def _set_windows(self, number: int, train: Train, leeway: Leeway, cents: int) -> tuple[int, int, int, int]:
        """Returns its two penalties a step and its cap, all in fine units, and its most extra time."""
        step, cap = self.step, max(cents, 0) * FINE_PER_CENT + FINE_PER_CENT // 2

        def affordable(seconds: int, rate: int, budget: int = cap) -> int:
            return min(seconds // step, budget // rate if rate else NO_LIMIT) * step

        shift_rate, extra_rate = (rate * step for rate in train.fine_rates)
        late, extra = affordable(leeway.latest_shift, shift_rate), affordable(leeway.extra, extra_rate)
        (cheap, cheap_seconds), (dear, dear_seconds) = sorted([(shift_rate, late), (extra_rate, extra)])
        low, high, hold = (column[self.events_of(number)] for column in (self.low, self.high, self.hold))
        low[:] = -affordable(-leeway.first_shift, shift_rate)
        high[:] = cheap_seconds + affordable(dear_seconds, dear, cap - cheap * cheap_seconds // step)
        high[0] = late
        for _, event, least, most, _ in leeway.limits:
            low[event], high[event] = max(low[event], -(-least // step) * step), min(high[event], most // step * step)
        if leeway.limits:  # a deviation never falls, so a limit on one event binds those on one side of it too
            low[:], high[::-1] = np.maximum.accumulate(low), np.minimum.accumulate(high[::-1])
        for event, most in leeway.holds.items():
            hold[event + 1] = most // step * step
        if extra and leeway.allowances.passes:
            passes = frozenset(call for call in leeway.allowances.passes if hold[2 * call])
            on_run, first = leeway.allowances._replace(passes=passes).on_run, self.first_leg[number]
            for run in {run for call in passes for run in (call - 1, call)}:
                self.allowance[first + run] = [on_run(run, held_before=b, held_after=a) for b, a in _HELD]
                self.ends_at_pass[first + run] = run + 1 in passes
        return shift_rate, extra_rate, cap if cents >= 0 else -1, extra

    def _bar_the_impossible(self) -> None:
        """Earliest and latest times may leave a train no path. It keeps its requested one as its window."""
        first, last = self.first_event[: self.count], self.last_event[: self.count]
        too_slow = np.flatnonzero(self.low[last] - self.high[first] > self.most_extra)
        for number in np.union1d(self.train_of_event[self.low > self.high], too_slow).tolist():
            self.low[self.events_of(number)] = self.high[self.events_of(number)] = 0
            self.cap[number] = -1

    @property
    def most_growth(self) -> Array:
        """`hold`, with the greatest allowance."""
        most = self.hold.copy()
        most[1::2] += self.allowance[:, -1]
        return np.minimum(most, NO_LIMIT)

    def events_of(self, number: int) -> slice:
        return slice(self.first_event[number], self.last_event[number] + 1)

    def narrow_by_holds(self) -> None:
        """Narrow the windows to what the holds let a train reach, and lift the holds that cannot bind.

        A proof counts cells from the ends of the windows, and its format has the wider ones.
        """
        self.hold[self.hold >= np.append(self.most_extra, 0)[np.minimum(self.train_of_event, self.count)]] = NO_LIMIT
        growth = self.most_growth
        for number in np.unique(self.train_of_event[self.hold < NO_LIMIT]).tolist():
            own = self.events_of(number)
            held = np.cumsum(growth[own]) - growth[own][0]  # the most by which each event can pass the first
            self.high[own] = np.minimum.accumulate(self.high[own] - held) + held
            self.low[own] = np.maximum.accumulate((self.low[own] - held)[::-1])[::-1] + held
            self.most_extra[number] = min(self.most_extra[number], held[-1])
        self._bar_the_impossible()
