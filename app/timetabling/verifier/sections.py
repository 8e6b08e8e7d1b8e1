"""Rules 5-7: headways, absolute block, single track and closures."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate, pairwise
from operator import itemgetter

from app.timetabling.errors import Fault
from app.timetabling.model.fields import DAY, format_clock
from app.timetabling.model.network import Closure, Section
from app.timetabling.model.problem import Problem
from app.timetabling.verifier.calendar import Calendar
from app.timetabling.verifier.journeys import Journey, clash, in_minutes, seconds

Run = tuple[int, int, Journey, int]  # enters, leaves, and the days on whose clock it does so
Closed = dict[tuple[int, int], int]  # by start and end, the days
_IN_ORDER = itemgetter(0, 1)
_LEAVES = itemgetter(1)


def section_faults(problem: Problem, journeys: list[Journey], calendar: Calendar) -> Iterator[Fault]:
    lanes: dict[tuple[tuple[str, str], int], list[Run]] = defaultdict(list)
    buffer = seconds(problem.buffer_minutes)
    for journey in journeys:
        times, days = journey.times, journey.days
        for ends, track, enters, leaves in zip(
            pairwise(journey.route), journey.tracks, times[::2], times[1::2], strict=True
        ):
            lanes[ends, track].append((enters, leaves, journey, days))
    for (ends, _), runs in lanes.items():
        if problem.period:
            reach = max(_longest_headways(problem.network.section_between[ends], buffer))
            runs[:] = [
                (enters + moved, leaves + moved, journey, placed)
                for enters, leaves, journey, days in runs
                for moved, placed in calendar.placings(enters, leaves + reach, days)
            ]
        runs.sort(key=_IN_ORDER)
    closed = _closed_times(problem, calendar, max((journey.times[-1] for journey in journeys), default=0))
    for (ends, track), runs in lanes.items():
        section, place = problem.network.section_between[ends], f"section {ends[0]}-{ends[1]}"
        yield from _headway_faults(section, buffer, runs, calendar, place)
        if section.tracks == 1:
            yield from _opposing_faults(section, buffer, runs, lanes.get((ends[::-1], track), []), calendar, place)
        if ends in closed:
            yield from _closure_faults(runs, closed[ends], calendar, place)


def _longest_headways(section: Section, buffer: int) -> tuple[int, int]:
    pairs = section.pair_headways or []
    departure = max([section.departure_headway_minutes, *(pair.departure_headway_minutes for pair in pairs)])
    arrival = max([section.arrival_headway_minutes, *(pair.arrival_headway_minutes for pair in pairs)])
    return seconds(departure) + buffer, seconds(arrival) + buffer


def _headway_faults(section: Section, buffer: int, runs: list[Run], calendar: Calendar, place: str) -> Iterator[Fault]:
    """Each run is held only against those that enter, or leave, within the longest headway of it."""
    usual = seconds(section.departure_headway_minutes), seconds(section.arrival_headway_minutes)
    by_pair: dict[tuple[str | None, str | None], tuple[int, int]] = {
        (pair.leading, pair.following): (seconds(pair.departure_headway_minutes), seconds(pair.arrival_headway_minutes))
        for pair in section.pair_headways or []
    }
    longest = _longest_headways(section, buffer)
    by_entering: list[Run] = []
    by_leaving: list[Run] = []
    # Each end of a run, the end of the others from which its headway counts, and those in that order.
    checks = [(0, 1, by_leaving) if section.absolute_block else (0, 0, by_entering), (1, 1, by_leaving)]
    for run in runs:
        enters, leaves, journey, days = run
        for end, since, ahead in checks:
            for other in reversed(ahead):
                gap = (time := leaves if end else enters) - (other[1] if since else other[0])
                if gap >= longest[end]:
                    break
                if not days & other[3]:
                    continue
                headway = by_pair.get((other[2].train.service, journey.train.service), usual)[end] + buffer
                if gap < headway and journey.must_keep_clear_of(other[2]) and not calendar.is_repeat(enters):
                    kind = "arrival" if end else "departure"
                    broken = f"breaks the {kind} headway of {in_minutes(headway, buffer)} with {{}}"
                    what = "changes order with {} inside the section" if gap < 0 else broken
                    if end != since:
                        what = f"enters the block less than {in_minutes(headway, buffer)} after {{}} has left it"
                    yield clash(journey, other[2], f"rule 5: {what} {calendar.at(time, days & other[3])}", place)
                    break
        by_entering.append(run)
        insort(by_leaving, run, key=_LEAVES)


def _opposing_faults(
    section: Section, buffer: int, runs: list[Run], opposing: list[Run], calendar: Calendar, place: str
) -> Iterator[Fault]:
    """Each run is held against the opposing ones that entered no later."""
    headway = seconds(section.departure_headway_minutes) + buffer
    entered: list[Run] = []
    for enters, _, journey, days in runs:
        while len(entered) < len(opposing) and opposing[len(entered)][0] <= enters:
            insort(entered, opposing[len(entered)], key=_LEAVES)
        for _, leaves, other, other_days in reversed(entered):
            if leaves + headway <= enters or calendar.is_repeat(enters):
                break
            if (shared := days & other_days) and journey.must_keep_clear_of(other):
                yield clash(journey, other, f"rule 6: meets {{}} on single track {calendar.at(enters, shared)}", place)
                break


def _closed_times(problem: Problem, calendar: Calendar, last_second: int) -> dict[tuple[str, str], Closed]:
    closed: dict[tuple[str, str], Closed] = defaultdict(lambda: defaultdict(int))
    for closure in problem.closures:
        ends = closure.from_, closure.to
        both_ways = not closure.one_way or problem.network.section_between[ends].tracks == 1
        for start, end, dates in _hours_closed(problem, closure, last_second):
            for moved, days in calendar.placings(start, end, dates):
                for direction in (ends, ends[::-1])[: 1 + both_ways]:
                    closed[direction][start + moved, end + moved] |= days
    return closed


def _hours_closed(problem: Problem, closure: Closure, last_second: int) -> Iterator[tuple[int, int, int]]:
    """Start, end and days. A date outside the period counts on the clock of its first day, or of its last."""
    yield closure.start, closure.end, problem.day_mask(closure)
    if (period := problem.period) and closure.days:
        for back in range(1, closure.end // DAY + 1):
            if closure.end > back * DAY and closure.days.names_outside(period.date_of(-back), period):
                yield max(0, closure.start - back * DAY), closure.end - back * DAY, 1
        for on in range(1, last_second // DAY + 1):
            if closure.days.names_outside(period.date_of(period.length - 1 + on), period):
                yield closure.start + on * DAY, closure.end + on * DAY, 1 << period.length - 1


def _closure_faults(runs: list[Run], closed: Closed, calendar: Calendar, place: str) -> Iterator[Fault]:
    hours = sorted(closed)
    starts, latest_ends = [start for start, _ in hours], list(accumulate((end for _, end in hours), max))
    for enters, leaves, journey, days in runs:
        for begun in reversed(range(0 if journey.fixed else bisect_left(starts, leaves))):
            if latest_ends[begun] <= enters:
                break
            start, end = hours[begun]
            if enters < end and (shared := days & closed[start, end]) and not calendar.is_repeat(max(enters, start)):
                since = "from" if start >= 0 else "from before"
                span = f"{since} {format_clock(max(start, 0))} to {format_clock(end)}{calendar.on(shared)}"
                yield journey.fault(f"rule 7: runs during the closure {span}", place)
                break
