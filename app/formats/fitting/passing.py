"""Choose estimated passing times, within plausible speeds, so that trains do not collide.

A stretch is the legs between two of a train's published times. Each stretch with a clash is lifted and laid again
through the gaps that the others leave, a few times over. Where no way is free, it clashes on a section that others
strain already, so that few sections need loosening.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import inf
from typing import NamedTuple

from app.formats import limits
from app.formats.fitting.lanes import Lane, Leg, Traffic
from app.formats.fitting.positions import FASTEST_KM_PER_HOUR

QUICKEST, SLOWEST = 2 / 3, 3  # a section's running time, over that at an even speed
FURTHEST_SECONDS = 30 * 60  # from the passing time at an even speed
ROUNDS = 8
_MOST_OPTIONS = 12

Gap = tuple[float, float, float, float]  # enter from, leave from, enter by, leave by
_ANY_TIME: Gap = (-inf, -inf, inf, inf)


class _Option(NamedTuple):
    """The times at which a station can be reached, and how."""

    cost: float
    earliest: float
    latest: float
    gap: Gap = _ANY_TIME
    before: "_Option | None" = None


class PassingTimes:
    """`short_headway` is one that sections may be given later, so that clashes which it cures are the lesser evil."""

    def __init__(self, traffic: Traffic, short_headway: int | None) -> None:
        self._traffic, self._short_headway = traffic, short_headway
        self._clashes: dict[Leg, dict[Leg, bool]] = defaultdict(dict)  # true where no headway cures it
        self._strain: Counter[tuple[int, bool]] = Counter()  # clashes by section, and whether so
        self._even: dict[Leg, list[int]] = {}  # by a stretch's first leg: its times at an even speed
        self._effort = 0

    def choose(self) -> None:
        for lanes in self._traffic.sections:
            for lane in lanes:
                for leg, other, offset in lane.clashes():
                    self._note(leg, other, offset)
                    if self._effort > limits.MAX_PASSING_STEPS:
                        return
        for _ in range(ROUNDS):
            clashing = sorted((leg for leg, others in self._clashes.items() if others), key=lambda leg: leg.serial)
            done: set[Leg] = set()
            moved = False
            for leg in clashing:
                if leg not in done and self._clashes[leg] and self._effort <= limits.MAX_PASSING_STEPS:
                    done.update(stretch := self._stretch(leg))
                    moved |= len(stretch) > 1 and self._lay_again(stretch)
            if not moved:
                break

    def _stretch(self, leg: Leg) -> list[Leg]:
        steps, first, last = leg.run.steps, leg.index, leg.index + 1
        while first > 0 and not steps[first].timed:
            first -= 1
        while last < len(steps) - 1 and not steps[last].timed:
            last += 1
        return self._traffic.legs[leg.run][first:last]

    def _note(self, leg: Leg, other: Leg, offset: int) -> None:
        self._effort += 1
        if other not in self._clashes[leg]:
            hard = self._short_headway is None or leg.lane.clash(leg, other, offset, self._short_headway)
            self._clashes[leg][other] = self._clashes[other][leg] = hard
            self._strain[id(leg.lane.section), hard] += 1

    def _lay_again(self, stretch: list[Leg]) -> bool:
        old = [stretch[0].enters, *(leg.leaves for leg in stretch)]
        even = self._even.setdefault(stretch[0], old)
        for leg in stretch:
            for other, hard in self._clashes.pop(leg, {}).items():
                del self._clashes[other][leg]
                self._strain[id(leg.lane.section), hard] -= 1
        times = self._best_times(stretch, even)
        for leg, enters, leaves in zip(stretch, times, times[1:], strict=False):
            if (enters, leaves) != (leg.enters, leg.leaves):
                leg.lane.remove(leg)
                leg.enters, leg.leaves = enters, leaves
                leg.lane.add(leg)
            if leg is not stretch[0]:
                leg.run.steps[leg.index] = leg.run.steps[leg.index]._replace(arrival=enters, departure=enters)
            for other, offset in leg.lane.near(leg, enters, leaves):
                if leg.lane.clash(leg, other, offset):
                    self._note(leg, other, offset)
        return times != old

    def _best_times(self, stretch: list[Leg], even: list[int]) -> list[int]:
        """Forward, the spans of time in which each station can be reached; then back, a time in each."""
        ranges = [_running_range(leg, even[k + 1] - even[k]) for k, leg in enumerate(stretch)]
        least_left = list(accumulate((least for least, _ in reversed(ranges)), initial=0))[::-1]
        most_left = list(accumulate((most for _, most in reversed(ranges)), initial=0))[::-1]
        options = [_Option(0, even[0], even[0])]
        for k, (leg, (least, most)) in enumerate(zip(stretch, ranges, strict=True), start=1):
            floor = max(even[-1] - most_left[k], even[k] - FURTHEST_SECONDS)
            ceiling = min(even[-1] - least_left[k], even[k] + FURTHEST_SECONDS)
            start, end = min(o.earliest for o in options), min(ceiling, max(o.latest for o in options) + most)
            reached = []
            for cost, gap in self._gaps(leg, start, end):
                for option in options:
                    enter_from, enter_by = max(option.earliest, gap[0]), min(option.latest, gap[2])
                    earliest, latest = max(enter_from + least, gap[1], floor), min(enter_by + most, gap[3], ceiling)
                    if enter_from <= enter_by and earliest <= latest:
                        off_pace = max(earliest - even[k], even[k] - latest, 0) * 1e-6
                        reached.append(_Option(option.cost + cost + off_pace, earliest, latest, gap, option))
            if not (options := _worth_keeping(reached)):
                return even
        times, chosen = [even[-1]], options[0]
        for k in reversed(range(len(stretch))):
            assert chosen.before
            (least, most), after, gap, chosen = ranges[k], times[-1], chosen.gap, chosen.before
            steady = even[0] + (after - even[0]) * (even[k] - even[0]) // max(even[k + 1] - even[0], 1)
            earliest, latest = max(chosen.earliest, gap[0], after - most), min(chosen.latest, gap[2], after - least)
            times.append(int(min(max(steady, earliest), latest)))
        return times[::-1]

    def _gaps(self, leg: Leg, start: float, end: float) -> Iterator[tuple[float, Gap]]:
        """The ways through a section, each with its cost."""
        lane = leg.lane
        others = lane.near(leg, start, end)
        self._effort += 10 + len(others)
        yield from ((0, gap) for gap in _between([lane.clearance(leg, *other) for other in others]))
        if others:
            tight, crossing = self._costs(lane)
            if self._short_headway:
                clearances = [lane.clearance(leg, *other, self._short_headway) for other in others]
                yield from ((tight, gap) for gap in _between(clearances))
            yield crossing, _ANY_TIME

    def _costs(self, lane: Lane) -> tuple[float, float]:
        """Of a clash that a short headway cures, and of any other."""
        soft, hard = self._strain[id(lane.section), False], self._strain[id(lane.section), True]
        if lane.section.tracks > 2:
            return 0.01, 0.02
        tight = 1 / (1 + 3 * (soft + hard))
        return tight, tight + 0.3 / (1 + 3 * hard)


def _running_range(leg: Leg, even: int) -> tuple[int, int]:
    at_top_speed = (leg.lane.section.length_km or 0) / FASTEST_KM_PER_HOUR * 3600
    return min(even, round(max(even * QUICKEST, at_top_speed))), even * SLOWEST


def _between(clearances: Sequence[Gap]) -> Iterator[Gap]:
    """For each place in the order of these trains: behind all that come before it, and ahead of the rest."""
    by = [(inf, inf)]
    for _, _, enter_by, leave_by in reversed(clearances):
        by.append((min(enter_by, by[-1][0]), min(leave_by, by[-1][1])))
    enter_from = leave_from = -inf
    for clearance, (enter_by, leave_by) in zip([_ANY_TIME, *clearances], reversed(by), strict=True):
        enter_from, leave_from = max(enter_from, clearance[0]), max(leave_from, clearance[1])
        if enter_from <= enter_by and leave_from <= leave_by:
            yield enter_from, leave_from, enter_by, leave_by


def _worth_keeping(options: list[_Option]) -> list[_Option]:
    """The cheapest first, less those that lie within a cheaper one."""
    kept: list[_Option] = []
    for option in sorted(options, key=lambda option: (option.cost, option.earliest - option.latest)):
        if not any(other.earliest <= option.earliest and option.latest <= other.latest for other in kept):
            kept.append(option)
    if len(kept) > _MOST_OPTIONS:
        kept[_MOST_OPTIONS:] = [max(kept[_MOST_OPTIONS:], key=lambda option: option.latest - option.earliest)]
    return kept
