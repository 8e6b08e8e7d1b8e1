"""Every conflict-free path of one train through an occupancy, on a grid of deviation steps."""

from collections.abc import Collection, Iterable
from itertools import chain, pairwise

import numpy as np
from numpy.typing import NDArray

from app.timetabling.capacity.occupancy import Obstacle, Occupancy
from app.timetabling.model.trains import Train, TrainKey, event_times
from app.timetabling.rules.leeway import Leeway
from app.timetabling.rules.paths import NO_LIMIT, Path

Steps = NDArray[np.int64]
Reach = tuple[Steps, Steps]  # for each step at one event, the first and last step open at the next
BLOCKED = np.iinfo(np.int32).max


class PathGrid:
    """A backward pass gives the earliest finish from each step of each event:

        finish[event][track][step] = the least finish[event + 1][next track][next step] that can be reached

    At a pass, each track has two rows: one for going straight through, and one for being held, with its allowances.
    `shifts` then lists every start that has a path, and `extras` the least extra time of each, in seconds.
    """

    def __init__(self, occupancy: Occupancy, train: Train, leeway: Leeway, without: Collection[TrainKey] = ()) -> None:
        self._occupancy, self._seeker, self._holds = occupancy, occupancy.seeker(train, without), leeway.holds
        self._route, self._times = train.route, event_times(train.calls)
        self._step = step = occupancy.step_seconds
        first = -(-leeway.first_shift // step)
        starts, self._most_extra = max(0, leeway.latest_shift // step - first + 1), leeway.extra // step
        self._steps = np.arange(starts + self._most_extra if starts else 1)
        self._deviations = (first + self._steps) * step
        self._furthest = np.minimum(self._steps + self._most_extra, self._steps[-1])
        self._tracks = [occupancy.separation.section(ends).tracks for ends in pairwise(self._route)]
        self._allowances = leeway.allowances
        self._instant_returns = _instant_returns(occupancy, train)
        self._finish = self._backward_pass(leeway)
        extras = self._finish[0].min(axis=0)[:starts] - self._steps[:starts]
        usable = (extras <= self._most_extra) & self._has_room(0, 0)[:starts]
        self.shifts: list[int] = self._deviations[:starts][usable].tolist()
        self.extras: list[int] = (extras[usable] * step).tolist()

    def path(self, shift: int) -> Path:
        """The quickest path from one of `shifts`. It waits as late as it can."""
        at = (shift - int(self._deviations[0])) // self._step
        row = int(self._finish[0][:, at].argmin())
        steps, tracks = [at], [row]
        for event in range(len(self._times) - 1):
            options = []
            for onward in self._onward_rows(event, row):
                first, last = (int(limit[at]) for limit in self._reach(event, row, onward))
                if first <= last:
                    ahead = self._finish[event + 1][onward, first : last + 1]
                    options.append((int(ahead.min()), first + int(ahead.argmin()), onward))
            _, at, row = min(options)
            steps.append(at)
            tracks.append(row // self._ways(event + 1))
        return Path(tuple(self._deviations[steps].tolist()), tuple(track + 1 for track in tracks[::2]))

    def _backward_pass(self, leeway: Leeway) -> list[NDArray[np.int32]]:
        last, limits = len(self._times) - 1, sorted(leeway.limits, key=lambda limit: limit.event)
        rows = (self._tracks[event // 2] * self._ways(event) for event in range(last + 1))
        finish = [np.full((count, len(self._steps)), BLOCKED, np.int32) for count in rows]
        finish[last][:] = np.where(self._has_room(len(self._route) - 1, last), self._steps, BLOCKED)
        for event in range(last, -1, -1):
            for row, best in enumerate(finish[event] if event < last else []):
                for onward in self._onward_rows(event, row):
                    np.minimum(
                        best, _least_within(finish[event + 1][onward], *self._reach(event, row, onward)), out=best
                    )
            while limits and limits[-1].event == event:
                _, _, least, most, _ = limits.pop()
                finish[event][:, (self._deviations < least) | (self._deviations > most)] = BLOCKED
            if finish[event].min() == BLOCKED:
                break
        return finish

    def _ways(self, event: int) -> int:
        return 1 + ((event + 1) // 2 in self._allowances.passes)

    def _onward_rows(self, event: int, row: int) -> Iterable[int]:
        """A train changes track only in a station, and settles on the run before a pass whether it is held there."""
        (track, held), ways = divmod(row, self._ways(event)), self._ways(event + 1)
        if event % 2:
            return range(held, self._tracks[event // 2 + 1] * ways, ways)
        return range(track * ways, (track + 1) * ways)

    def _growth(self, event: int, held: int, held_next: int) -> tuple[int, int]:
        """The least and the most steps that may be added after an event."""
        most = self._holds.get(event, NO_LIMIT) // self._step
        if event % 2:
            return held, most if held or self._ways(event) == 1 else 0
        least = self._allowances.on_run(event // 2, held_before=bool(held), held_after=bool(held_next)) // self._step
        return max(least, event in self._instant_returns), least + most

    def _reach(self, event: int, row: int, onward_row: int) -> Reach:
        route, run, span = self._route, event // 2, self._span(event, event + 1)
        (track, held), (onward, held_next) = divmod(row, self._ways(event)), divmod(onward_row, self._ways(event + 1))
        obstacles: Iterable[Obstacle]
        if event % 2:
            way_in, way_out = (route[run], track + 1), (route[run + 2], onward + 1)
            obstacles = self._occupancy.in_station(self._seeker, route[run + 1], (way_in, way_out), span)
        else:
            ends = route[run], route[run + 1]
            obstacles = chain(
                self._occupancy.on_track(self._seeker, ends, track + 1, span),
                self._occupancy.at_departure(self._seeker, ends[0], span),
            )
        (first, last), (least, most) = self._past(obstacles, event), self._growth(event, held, held_next)
        return np.maximum(first, self._steps + least), np.minimum(last, self._steps + most)

    def _has_room(self, call: int, event: int) -> NDArray[np.bool_]:
        """The steps at which the train may be in its first or last station, for as long as it stands there."""
        occupancy, seeker, name = self._occupancy, self._seeker, self._route[call]
        room, stay = np.ones(len(self._steps), bool), occupancy.last_stay if call else occupancy.first_stay
        if name in occupancy.separation.stations:
            times = (self._times[event] + self._deviations).tolist()
            start, end = np.array([stay(seeker, name, time) for time in times]).T
            ways = (self._route[call - 1], 1) if call else None, None
            for one in occupancy.in_station(seeker, name, ways, (int(start[0]), int(end[-1]))):
                before = (start <= one.before_start) & (end <= one.before_end)
                room &= np.where(start >= one.after_start, end >= one.after_end, before) | (start > end)
        return room

    def _span(self, event: int, following: int) -> tuple[int, int]:
        return self._times[event] + int(self._deviations[0]), self._times[following] + int(self._deviations[-1])

    def _past(self, obstacles: Iterable[Obstacle], event: int) -> Reach:
        """The start of a run or stay settles which obstacles it comes after; those bound its end from both sides."""
        limits = sorted(obstacle[:4] for obstacle in obstacles)
        if not limits:
            return self._steps, self._furthest
        far = 2 * NO_LIMIT  # beyond an obstacle's side that has no limit
        table = np.array([(-far, -far, far, far), *limits, (far, -far, far, far)])
        starts, origin = self._times[event] + self._deviations, self._times[event + 1] + self._deviations[0]
        coming = np.searchsorted(table[:, 0], starts, side="right")
        earliest_end = np.maximum.accumulate(table[:, 1])[coming - 1]
        latest_start, latest_end = np.minimum.accumulate(table[::-1, 2:])[::-1][coming].T
        first = np.maximum(self._steps, -((origin - earliest_end) // self._step))
        last = np.minimum(self._furthest, (latest_end - origin) // self._step)
        return first, np.where(starts <= latest_start, last, -1)


def _instant_returns(occupancy: Occupancy, train: Train) -> set[int]:
    """The first events of runs back to a limited station just left. These must take a step, or it is there twice."""
    left: dict[str, int | None] = {}
    returns = set()
    for index, call in enumerate(train.calls):
        if index and left.get(call.station) == call.arrival and occupancy.separation.station(call.station).tracks:
            returns.add(2 * index - 2)
        left[call.station] = call.departure
    return returns


def _least_within(values: NDArray[np.int32], first: Steps, last: Steps) -> NDArray[np.int32]:
    """The minimum of `values[first[i] : last[i] + 1]` for each i, from minima over spans that double in length."""
    lengths = np.maximum(last - first + 1, 0)
    is_open = lengths > 0
    levels = np.frexp(np.maximum(lengths, 1))[1] - 1
    minima = np.tile(values, (int(levels.max()) + 1, 1))
    for level in range(1, len(minima)):
        half = 1 << (level - 1)
        np.minimum(minima[level - 1, :-half], minima[level - 1, half:], out=minima[level, :-half])
    left, right = first * is_open, (last - (1 << levels) + 1) * is_open
    return np.where(is_open, np.minimum(minima[levels, left], minima[levels, right]), BLOCKED)
