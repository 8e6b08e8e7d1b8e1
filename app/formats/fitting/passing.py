"""Choose estimated passing times, within plausible speeds, so that trains do not collide.

A stretch is the legs between two of a train's published times. Each stretch with a clash is lifted and laid again
through the gaps that the others leave, a few times over. Where no way is free, it clashes on a section that others
strain already, so that few sections need loosening.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain
from math import inf
from operator import itemgetter
from typing import Any

from app.formats import limits
from app.formats.fitting.lanes import Lane, Leg, Traffic, deal_tracks
from app.formats.fitting.options import FitOptions
from app.formats.fitting.positions import FASTEST_KM_PER_HOUR

QUICKEST, SLOWEST = 2 / 3, 3  # a section's running time, over that at an even speed
FURTHEST_SECONDS = 30 * 60  # from the passing time at an even speed
ROUNDS = 4
_MOST_SPANS = 12
_FOR_GOOD = 10  # the cost of a clash that no loosening will cure; one that loosens a further section costs about 1
_DOUBLING = 0.3  # that of a clash on single track, which one crossing ends, against one on double
_SLACK = 1e-9  # for the rounding of costs

Gap = tuple[float, float, float, float]  # enter from, leave from, enter by, leave by
_ANY_TIME: Gap = (-inf, -inf, inf, inf)


# When a station can be reached, and how: cost, negated length, earliest, latest, the gap taken, the span before.
_Span = tuple[float, float, float, float, Gap, Any]


class PassingTimes:
    """`options` say how sections may be loosened later, and so which clashes are the lesser evil."""

    def __init__(self, traffic: Traffic, options: FitOptions | None) -> None:
        self._traffic = traffic
        self._short_headway = options.shortest_headway if options else None
        self._may_add_tracks = options is not None and options.may_add_tracks
        self._clashes: dict[Leg, dict[Leg, bool]] = defaultdict(dict)  # true where no headway cures it
        self._strain: Counter[tuple[int, bool]] = Counter()  # clashes by section, and whether so
        self._even: dict[Leg, list[int]] = {}  # by a stretch's first leg: its times at an even speed
        self._effort = 0

    def choose(self) -> None:
        for lane in chain.from_iterable(self._traffic.sections):
            clashes = lane.clashes()
            if (tracks := lane.section.tracks_each_way) > 1:
                for leg, track in deal_tracks(clash[:2] for clash in clashes).items():
                    leg.track = track % tracks
            for clash in clashes:
                self._note(*clash)
            if self._effort > limits.MAX_PASSING_STEPS:
                return
        for _ in range(ROUNDS):
            clashing = sorted((leg for leg, others in self._clashes.items() if others), key=lambda leg: leg.serial)
            done: set[Leg] = set()
            moved = False
            for leg in clashing:
                if leg not in done and self._clashes[leg] and self._effort <= limits.MAX_PASSING_STEPS:
                    done.update(stretch := self._stretch(leg))
                    moved |= (len(stretch) > 1 or leg.lane.section.tracks > 2) and self._lay_again(stretch)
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
        if other.track == leg.track and other not in self._clashes[leg]:
            hard = self._short_headway is None or leg.lane.clash(leg, other, offset, self._short_headway)
            self._clashes[leg][other] = self._clashes[other][leg] = hard
            self._strain[id(leg.lane.section), hard] += 1

    def _lay_again(self, stretch: list[Leg]) -> bool:
        old = [stretch[0].enters, *(leg.leaves for leg in stretch)]
        even = self._even.setdefault(stretch[0], old)
        cost = _SLACK
        for leg in stretch:
            if clashes := self._clashes.pop(leg, None):
                for other, hard in clashes.items():
                    del self._clashes[other][leg]
                    self._strain[id(leg.lane.section), hard] -= 1
                cost += self._costs(leg.lane)[any(clashes.values())]
        times = self._best_times(stretch, even, cost) or old
        for leg, enters, leaves in zip(stretch, times, times[1:], strict=False):
            if (enters, leaves) != (leg.enters, leg.leaves):
                leg.lane.remove(leg)
                leg.enters, leg.leaves = enters, leaves
                leg.lane.add(leg)
            if leg is not stretch[0]:
                leg.run.steps[leg.index] = leg.run.steps[leg.index]._replace(arrival=enters, departure=enters)
            self._take_a_track(leg)
        return times != old

    def _take_a_track(self, leg: Leg) -> None:
        """The one with the fewest clashes. Among equals it changes, which lets the others settle anew."""
        lane, tracks = leg.lane, leg.lane.section.tracks_each_way
        clashes = [near for near in lane.near(leg, leg.enters, leg.leaves) if lane.clash(leg, *near)]
        if tracks > 1:
            used = Counter(other.track for other, _ in clashes)
            leg.track = min(((leg.track + step) % tracks for step in range(1, tracks + 1)), key=used.__getitem__)
        for near in clashes:
            self._note(leg, *near)

    def _best_times(self, stretch: list[Leg], even: list[int], most_cost: float) -> list[int] | None:
        """Forward, the spans of time in which each station can be reached; then back, a time in each."""
        ranges = [_running_range(leg, even[k + 1] - even[k]) for k, leg in enumerate(stretch)]
        least_left = list(accumulate((least for least, _ in reversed(ranges)), initial=0))[::-1]
        most_left = list(accumulate((most for _, most in reversed(ranges)), initial=0))[::-1]
        spans: list[_Span] = [(0, 0, even[0], even[0], _ANY_TIME, None)]
        for k, (leg, (least, most)) in enumerate(zip(stretch, ranges, strict=True), start=1):
            floor = max(even[-1] - most_left[k], even[k] - FURTHEST_SECONDS)
            ceiling = min(even[-1] - least_left[k], even[k] + FURTHEST_SECONDS)
            start, end = min(span[2] for span in spans), min(ceiling, max(span[3] for span in spans) + most)
            gaps = self._gaps(leg, start, end)
            if not (spans := _worth_keeping(_onward(spans, gaps, least, most, floor, ceiling, most_cost))):
                return None
        times, span = [even[-1]], spans[0]
        for k in reversed(range(len(stretch))):
            (least, most), after, gap, span = ranges[k], times[-1], span[4], span[5]
            steady = even[0] + (after - even[0]) * (even[k] - even[0]) // max(even[k + 1] - even[0], 1)
            earliest, latest = max(span[2], gap[0], after - most), min(span[3], gap[2], after - least)
            times.append(int(min(max(steady, earliest), latest)))
        return times[::-1]

    def _gaps(self, leg: Leg, start: float, end: float) -> Iterator[tuple[float, Gap]]:
        """The ways through a section, each with its cost."""
        lane = leg.lane
        around = lane.near(leg, start, end)
        self._effort += 10 + len(around)
        if len({other.track for other, _ in around}) < lane.section.tracks_each_way:
            yield 0, _ANY_TIME
            return
        tight, crossing = self._costs(lane)
        for track in range(lane.section.tracks_each_way):
            others = [near for near in around if near[0].track == track]
            yield from ((0, gap) for gap in _between([lane.clearance(leg, *other) for other in others]))
            if self._short_headway:
                clearances = [lane.clearance(leg, *other, self._short_headway) for other in others]
                yield from ((tight, gap) for gap in _between(clearances))
        yield crossing, _ANY_TIME

    def _costs(self, lane: Lane) -> tuple[float, float]:
        """Of a clash that a short headway cures, and of any other."""
        soft, hard = self._strain[id(lane.section), False], self._strain[id(lane.section), True]
        tight = 1 / (1 + 3 * (soft + hard))
        if not self._may_add_tracks:
            return tight, _FOR_GOOD
        return tight, tight + (_DOUBLING if lane.section.tracks == 1 else 1) / (1 + 3 * hard)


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


def _onward(
    spans: list[_Span],
    gaps: Iterable[tuple[float, Gap]],
    least: int,
    most: int,
    floor: int,
    ceiling: int,
    most_cost: float,
) -> list[_Span]:
    """From the spans at one station to those at the next. The inner loop avoids `min` and `max`, for speed."""
    reached = []
    for price, gap in gaps:
        enter_from, leave_from, enter_by, leave_by = gap
        leave_from, leave_by = max(leave_from, floor), min(leave_by, ceiling)
        enter_from, enter_by = max(enter_from, leave_from - most), min(enter_by, leave_by - least)
        if leave_from > leave_by or enter_from > enter_by:
            continue
        for span in spans:
            cost, _, first, last, _, _ = span
            if (cost := cost + price) > most_cost:
                break
            if first <= enter_by and last >= enter_from:
                first, last = (
                    (first if first > enter_from else enter_from) + least,
                    (last if last < enter_by else enter_by) + most,
                )
                first, last = first if first > leave_from else leave_from, last if last < leave_by else leave_by
                reached.append((cost, first - last, first, last, gap, span))
    return reached


def _worth_keeping(spans: list[_Span]) -> list[_Span]:
    """The cheapest first, less those that lie within a cheaper one."""
    kept: list[_Span] = []
    for span in sorted(spans, key=itemgetter(0, 1)):
        _, _, first, last, _, _ = span
        for other in kept:
            if other[2] <= first and last <= other[3]:
                break
        else:
            kept.append(span)
    if len(kept) > _MOST_SPANS:
        kept[_MOST_SPANS:] = [min(kept[_MOST_SPANS:], key=itemgetter(1))]
    return kept
