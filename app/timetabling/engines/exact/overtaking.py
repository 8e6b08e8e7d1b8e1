"""Cuts that make a relaxation pay for overtaking.

Two trains that share a stretch of track can change order only in a station, where the one overtaken must wait for
the other's arrival and departure headways, and a further headway for each further train that passes it. A slow train
whose extra time is capped can thus be crossed by only so many fast ones.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import NamedTuple

from app.timetabling.engines.exact.conflicts import Conflicts, LegPair
from app.timetabling.engines.exact.program import Program, Sum, times


class _Wait(NamedTuple):
    """In steps. With m trains passing, the wait is at least m * each + first."""

    alone: int
    each: int
    first: int


class OvertakingCuts:
    def __init__(
        self, program: Program, conflicts: Conflicts, moved: Mapping[int, int], both_run: Callable[[LegPair], Sum]
    ) -> None:
        """`moved` holds each event's variable."""
        self._program, self._conflicts, self._moved, self._both_run = program, conflicts, moved, both_run
        self.ahead: dict[LegPair, Sum] = {}  # the literal that the first leg runs ahead of the second
        # Who may pass, between two events of one train.
        self._passing: dict[tuple[int, int], dict[int, tuple[_Wait, Sum]]] = defaultdict(dict)

    def add(self, check_time: Callable[[], None]) -> None:
        seen: set[LegPair] = set()
        for pair in self.ahead:
            if pair not in seen:
                stretch = self._conflicts.stretch(pair)
                seen.update(stretch)
                known = [(legs, order) for legs in stretch if (order := self._order(legs)) is not None]
                self._add_stretch(known)
                self._add_stretch([(legs[::-1], times(order, -1)) for legs, order in known])
                check_time()
        for (since, until), passers in self._passing.items():
            # Only those that run on one date need keep a headway from each other.
            days = [self._conflicts.days_together(since, self._conflicts.events_of(train)[0], 0) for train in passers]
            waits = list(passers.values())
            for members in self._conflicts.sharing_a_date(days):
                if len(members) > 1:
                    self._add_queue(since, until, [waits[member] for member in members])
            check_time()

    def _order(self, pair: LegPair) -> Sum | None:
        """The pair's literal, or what it must be where only one order is possible."""
        if pair in self.ahead:
            return self.ahead[pair]
        lane = self._conflicts.lane(self._conflicts.legs[pair[0]].lane)
        if self._conflicts.ahead(lane, 2 * pair[1], 2 * pair[0]) is None:
            return self._both_run(pair)
        return [] if self._conflicts.ahead(lane, 2 * pair[0], 2 * pair[1]) is None else None

    def _least_wait(self, start: LegPair, end: LegPair) -> _Wait:
        """Of the first train for the second, at any station between two pairs of their legs."""
        conflicts, time, waits = self._conflicts, self._conflicts.time, []
        for slow, fast in zip(range(start[0] + 1, end[0] + 1), range(start[1] + 1, end[1] + 1), strict=True):
            before, after = conflicts.lane(conflicts.legs[slow - 1].lane), conflicts.lane(conflicts.legs[slow].lane)
            dwell, other_dwell = time[2 * slow] - time[2 * slow - 1], time[2 * fast] - time[2 * fast - 1]
            alone = conflicts.gaps(before, slow - 1, fast - 1)[1] + other_dwell + conflicts.gaps(after, fast, slow)[0]
            shorter, longer = sorted((before.arrival_headway, after.departure_headway))
            each, first = longer + min(0, shorter - dwell), max(0, shorter - dwell)
            waits.append((-((dwell - alone) // conflicts.step), each // conflicts.step, first // conflicts.step))
        return _Wait(*map(min, zip(*waits, strict=True)))

    def _add_stretch(self, known: list[tuple[LegPair, Sum]]) -> None:
        """Cuts on the first train's waiting. It is overtaken where its literal falls."""
        if len(known) < 2:
            return
        legs, time, waits = self._conflicts.legs, self._conflicts.time, []
        (slow, fast), (slow_end, fast_end) = known[0][0], known[-1][0]
        for (start, before), (end, after) in pairwise(known):
            waits.append(wait := self._least_wait(start, end))
            if before != after and wait.alone > 0:
                events, passed = (2 * start[0] + 1, 2 * end[0]), before + times(after, -1)
                self._wait_at_least(*events, times(passed, wait.alone))
                if end[0] == start[0] + 1 and wait.each > 0:
                    self._passing[events][legs[fast].train] = wait, passed
        wait = _Wait(*map(min, zip(*waits, strict=True)))
        if wait.each > 0 and time[2 * slow_end + 1] - time[2 * slow] > time[2 * fast_end + 1] - time[2 * fast]:
            passed = known[0][1] + times(known[-1][1], -1)
            self._passing[self._conflicts.events_of(legs[slow].train)][legs[fast].train] = wait, passed

    def _add_queue(self, since: int, until: int, passers: list[tuple[_Wait, Sum]]) -> None:
        program, headways = self._program, [term for wait, passed in passers for term in times(passed, wait.each)]
        if until - since == 1:
            self._wait_at_least(since, until, headways)
            return
        most = sum(wait.each for wait, _ in passers)
        queue = program.variable(0, most, max(0, program.value_at_start(headways)))
        program.at_least([(queue, 1), *times(headways, -1)], 0)
        for wait, passed in passers:
            self._wait_at_least(since, until, [(queue, 1), *times(passed, wait.first)])

    def _wait_at_least(self, since: int, until: int, steps: Sum) -> None:
        self._program.at_least([(self._moved[until], 1), (self._moved[since], -1), *times(steps, -1)], 0)
