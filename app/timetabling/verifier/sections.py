"""Rules 5-7: headways, single track and closures."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import accumulate, pairwise
from operator import itemgetter

from app.timetabling.errors import Fault
from app.timetabling.model.fields import format_clock
from app.timetabling.model.network import Section
from app.timetabling.model.problem import Problem
from app.timetabling.verifier.journeys import Journey, clash, seconds

Run = tuple[int, int, Journey]  # enters, leaves
_IN_ORDER = itemgetter(0, 1)
_LEAVES = itemgetter(1)


def section_faults(problem: Problem, journeys: list[Journey]) -> Iterator[Fault]:
    lanes: dict[tuple[tuple[str, str], int], list[Run]] = defaultdict(list)
    for journey in journeys:
        times = journey.times
        for ends, track, enters, leaves in zip(
            pairwise(journey.route), journey.tracks, times[::2], times[1::2], strict=True
        ):
            lanes[ends, track].append((enters, leaves, journey))
    closed = _closed_times(problem)
    for runs in lanes.values():
        runs.sort(key=_IN_ORDER)
    for (ends, track), runs in lanes.items():
        section, place = problem.network.section_between[ends], f"section {ends[0]}-{ends[1]}"
        yield from _headway_faults(section, runs, place)
        if section.tracks == 1:
            yield from _opposing_faults(section, runs, lanes.get((ends[::-1], track), []), place)
        if ends in closed:
            yield from _closure_faults(runs, sorted(closed[ends]), place)


def _headway_faults(section: Section, runs: list[Run], place: str) -> Iterator[Fault]:
    """Each run is held only against those that enter, or leave, within the longest headway of it."""
    usual = seconds(section.departure_headway_minutes), seconds(section.arrival_headway_minutes)
    by_pair: dict[tuple[str | None, str | None], tuple[int, int]] = {
        (pair.leading, pair.following): (seconds(pair.departure_headway_minutes), seconds(pair.arrival_headway_minutes))
        for pair in section.pair_headways or []
    }
    longest = [max(figures) for figures in zip(usual, *by_pair.values(), strict=True)]
    by_entering: list[Run] = []
    by_leaving: list[Run] = []
    for run in runs:
        for end, ahead in ((0, by_entering), (1, by_leaving)):
            time = run[1] if end else run[0]
            for other in reversed(ahead):
                gap = time - (other[1] if end else other[0])
                if gap >= longest[end]:
                    break
                headway = by_pair.get((other[2].train.service, run[2].train.service), usual)[end]
                if gap < headway and not run[2].may_meet(other[2]):
                    kind = "arrival" if end else "departure"
                    broken = f"breaks the {kind} headway of {headway / 60:g} min with {{}}"
                    what = "changes order with {} inside the section" if gap < 0 else broken
                    yield clash(run[2], other[2], f"rule 5: {what} at {format_clock(time)}", place)
                    break
        by_entering.append(run)
        insort(by_leaving, run, key=_LEAVES)


def _opposing_faults(section: Section, runs: list[Run], opposing: list[Run], place: str) -> Iterator[Fault]:
    """Each run is held against the opposing ones that entered no later."""
    headway = seconds(section.departure_headway_minutes)
    entered: list[Run] = []
    for enters, _, journey in runs:
        while len(entered) < len(opposing) and opposing[len(entered)][0] <= enters:
            insort(entered, opposing[len(entered)], key=_LEAVES)
        for _, leaves, other in reversed(entered):
            if leaves + headway <= enters:
                break
            if not journey.may_meet(other):
                yield clash(journey, other, f"rule 6: meets {{}} on single track at {format_clock(enters)}", place)
                break


def _closed_times(problem: Problem) -> dict[tuple[str, str], list[tuple[int, int]]]:
    closed = defaultdict(list)
    for closure in problem.closures:
        closed[closure.from_, closure.to].append((closure.start, closure.end))
        if not closure.one_way or problem.network.section_between[closure.from_, closure.to].tracks == 1:
            closed[closure.to, closure.from_].append((closure.start, closure.end))
    return closed


def _closure_faults(runs: list[Run], closed: list[tuple[int, int]], place: str) -> Iterator[Fault]:
    starts = [start for start, _ in closed]
    last_to_end: list[tuple[int, int]] = list(accumulate(closed, partial(max, key=itemgetter(1))))
    for enters, leaves, journey in runs:
        if (begun := bisect_left(starts, leaves)) and not journey.fixed:
            start, end = last_to_end[begun - 1]
            if enters < end:
                span = f"{format_clock(start)} to {format_clock(end)}"
                yield journey.fault(f"rule 7: runs during the closure from {span}", place)
