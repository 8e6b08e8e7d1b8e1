"""Find rows that the shares break. Each kernel writes into `found`, while there is room, and returns how many."""

import math

import numpy as np

from app.timetabling.engines.bounds.kernels.passes import at, set_toll
from app.timetabling.engines.bounds.kernels.tables import Shared
from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.tables import Array, Record

MOST_SPANS = 2**30  # as a bit
NEAR = 1e-3


@inline
def _late(share: Array, event: Record, k: int) -> float:
    return 0.0 if k > event.high else share[at(event.cell + max(k, event.low))]


@kernel
def _worst_cell(share: Array, events: Array, separation: Record) -> tuple[float, int]:
    """The k at which share(earlier, k) - share(later, k + apart) is greatest, after that difference."""
    earlier, later, apart = events[separation.earlier], events[separation.later], np.int64(separation.apart)
    first = min(max(earlier.low, later.low - apart), earlier.high)
    worst, where = -1.0, first
    for k in range(first, max(first, min(earlier.top, later.top - apart + 1)) + 1):
        late = share[at(earlier.cell + k)]
        difference = late - _late(share, later, k + apart)
        if difference > worst + 1e-4:
            worst, where = difference, k
        if late <= worst:
            break
    return worst, where


@kernel
def _is_contested(shared: Shared, stretch: Record, tolerance: float) -> bool:
    """Whether there is a meeting at which neither order fits all the times that the two trains are spread over."""
    share = shared.share
    both = share[stretch.runs] + share[stretch.other_runs] - 1.0
    for meeting in range(stretch.start, stretch.end if both > tolerance else stretch.start):
        misfits = 0
        for ahead in range(2):
            runs = share[stretch.other_runs if ahead else stretch.runs]
            for end in range(2 if misfits == ahead else 0):
                worst, _ = _worst_cell(share, shared.events, shared.separations[4 * meeting + 2 * ahead + end])
                if both + worst - runs > tolerance:
                    misfits += 1
                    break
        if misfits == 2:
            return True
    return False


@entry
def broken_orders(shared: Shared, stretches: Array, tolerance: float, contest: float, found: Array) -> int:
    """(separation, k) for the worst row of each. A stretch is priced for as long as it is contested."""
    share, count = shared.share, 0
    for number in range(len(stretches)):
        stretch = stretches[number]
        if not stretch.priced:
            stretch.priced = _is_contested(shared, stretch, contest)
            continue
        if stretch.toll <= 0 and not _is_contested(shared, stretch, contest / 2):
            stretch.priced = False
            set_toll(shared, stretch, 0.0)
            for variable in range(4 * stretch.start, 4 * stretch.end):
                share[shared.first_meeting + variable] = 0
            continue
        for case in range(4 * stretch.start, 4 * stretch.end):
            ahead = case >> 1 & 1
            order = share[shared.first_meeting + (case & ~3) + ahead]
            if order > tolerance and count < len(found):
                worst, k = _worst_cell(share, shared.events, shared.separations[case])
                if order + worst - share[stretch.other_runs if ahead else stretch.runs] > tolerance:
                    found[count, 0], found[count, 1] = case, k
                    count += 1
    return count


@entry
def broken_links(shared: Shared, links: Array, room: Array, tolerance: float, found: Array) -> int:
    """(link, k) for the worst row of each, where it passes the link's `room`."""
    count = 0
    for link in range(len(links)):
        worst, k = _worst_cell(shared.share, shared.events, links[link])
        if worst - room[link] > tolerance and count < len(found):
            found[count, 0], found[count, 1] = link, k
            count += 1
    return count


@entry
def broken_stays(shared: Shared, passings: Array, tolerance: float, found: Array) -> int:
    """(passing, phase, spans) for the worst row of each. It counts the coming or the waiting, whichever is rarer."""
    share, events, count = shared.share, shared.events, 0
    for number in range(len(passings)):
        passing = passings[number]
        stands, leaves, comes = events[passing.stands], events[passing.stands + 1], events[passing.comes]
        least, broken = share[passing.passed] - tolerance, 0
        for phase in range(passing.width if least > 0 and count < len(found) else 0):
            room, spans, start, bit = 0.0, 0, np.int64(comes.low - phase), 1
            while start <= comes.high and room < least:
                coming = _late(share, comes, start) - _late(share, comes, start + passing.width)
                waiting = _late(share, leaves, start + passing.before) - _late(share, stands, start + passing.before)
                if coming < waiting + NEAR and bit < MOST_SPANS:
                    room, spans = room + coming, spans | bit
                else:
                    room += waiting
                start, bit = start + passing.width, min(2 * bit, MOST_SPANS)
            if room < least:
                least, broken = room, 1
                found[count, 0], found[count, 1], found[count, 2] = number, phase, spans
        count += broken
    return count


@entry
def crowded_places(
    shared: Shared,
    places: Array,
    uses: Array,
    running: Array,
    tick: int,
    per_cell: float,
    tolerance: float,
    loads: Array,
    own: Array,
    found: Array,
) -> int:
    """(place, instant) where too many trains are expected, and the last of them is this thread's own."""
    share, events, count = shared.share, shared.events, 0
    for number in range(len(places)):
        place = places[number]
        span = place.last - place.first + 1
        for index in range(span):
            loads[index], own[index] = 0.0, False
        for index in range(place.first_use, place.end_use):
            use = uses[index]
            opens, closes = events[use.opens], events[use.closes]
            if not running[index] or _late(share, opens, opens.low) < tolerance:
                continue
            for instant in range(use.earliest, use.latest + 1):
                time = instant * tick + 0.5
                held = _late(share, closes, math.floor((time - use.end) * per_cell) + 1)
                held -= _late(share, opens, math.floor((time - use.start) * per_cell) + 1)
                loads[at(instant - place.first)] += held
                if held > tolerance:
                    own[at(instant - place.first)] = use.own
        for index in range(span):
            load = loads[index]
            peak = (index == 0 or load > loads[index - 1]) and (index + 1 == span or load >= loads[index + 1])
            if load > place.room + tolerance and peak and own[index] and count < len(found):
                found[count, 0], found[count, 1] = number, place.first + index
                count += 1
    return count
