"""Put trains on the board and take them off."""

from typing import Any

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, NONE, Array, Board, Instance, Record
from app.timetabling.engines.pointers import lean


@inline
def uniform(counters: Array) -> float:
    """The next number in [0, 1) of the board's SplitMix64 sequence."""
    counters[0].random += np.uint64(0x9E3779B97F4A7C15)
    bits = counters[0].random
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return ((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53


@inline
def below(counters: Array, count: int) -> int:
    return int(uniform(counters) * count)


@inline
def steps_down(seconds: int, per_step: int) -> int:
    """floor(seconds / step) without a division. It is exact up to a year of seconds."""
    return (2 * seconds + 1) * per_step >> 32


@inline
def steps_up(seconds: int, per_step: int) -> int:
    return -steps_down(-seconds, per_step)


@inline
def last_before(entries: Array, near: int, time: int) -> int:
    """The last entry that enters before `time`, on the lane of the entry `near`. The nearer that is, the quicker."""
    while entries[near].after == NONE:
        near = entries[near].before
    while entries[near].enter >= time:
        near = entries[near].before
    while entries[entries[near].after].enter < time:
        near = entries[near].after
    return near


@inline
def last_on_track(entries: Array, own: int, followed: int, time: int) -> int:
    """The same for a train's `own` entry. The train that it `followed` on its last leg is likely to be there again."""
    return last_before(entries, followed + 1 if entries[followed + 1].lane == entries[own].lane else own, time)


@inline
def meet(instance: Instance, lane: Record, one: int, other: int) -> bool:
    """Whether two calendars on a lane share a date."""
    if not lane.mixed:
        return True
    word, calendars = 0, instance.calendars
    while (
        word < instance.words and not calendars[one * instance.words + word] & calendars[other * instance.words + word]
    ):
        word += 1
    return word < instance.words


@inline
def request_near(instance: Instance, counters: Array, number: int, spread: int) -> int:
    """Draw a train that asked for one of a train's tracks up to so many places before or after it. It may give NONE."""
    train = instance.trains[number]
    leg = instance.legs[train.first_leg + below(counters, train.end_leg - train.first_leg)]
    distance = 1 + int(spread * uniform(counters) * uniform(counters))
    at = leg.request + (distance if uniform(counters) < 0.5 else -distance)
    if not 0 <= at < len(instance.requests):
        return NONE
    near = instance.legs[instance.requests[at]]
    shared = near.lane == leg.lane and meet(instance, instance.lanes[leg.lane], near.calendar, leg.calendar)
    return near.train + 0 if shared else NONE


@inline
def gap_between(instance: Instance, lane: Record, ahead: int, behind: int) -> tuple[int, int, Any]:
    """The least seconds between two kinds of run on a track: entry to entry, exit to exit, and exit to entry."""
    if lane.gaps == NONE:
        return lane.departure_headway, lane.arrival_headway, np.int32(-FAR)
    gap = instance.gaps[lane.gaps + ahead * lane.kinds + behind]
    return gap.enter, gap.leave, gap.clear


@inline
def deviation(runs: Array, event: int) -> int:
    return runs[event >> 1].arrival if event & 1 else runs[event >> 1].departure


@inline
def _count_stay(entries: Array, end: int, change: int) -> None:
    at = end - 1
    while at != end:
        entries[at].present += change
        at = entries[at].after


@kernel
def _link(instance: Instance, board: Board, first: int, end: int) -> None:
    entries, runs = board.entries, board.runs
    for index in range(first, end):
        claim, own = instance.claims[index], entries[index]
        if claim.first_track != NONE and (
            claim.first_track != runs[claim.first >> 1].track or claim.last_track != runs[claim.last >> 1].track
        ):
            continue
        own.enter = enter = claim.enter + deviation(runs, claim.first) * instance.step
        own.leave = leave = claim.leave + deviation(runs, claim.last) * instance.step
        before = last_before(entries, own.before, enter)
        after = entries[before].after
        while entries[after].enter == enter and entries[after].leave <= leave:
            before, after = after, entries[after].after
        own.before, own.after, own.present = before, after, entries[before].present
        entries[before].after = entries[after].before = index
        if leave < enter:
            _count_stay(entries, index, 1)


@inline
def is_fed(instance: Instance, board: Board, leg: Record) -> bool:
    """Whether a leg starts a train whose feeder is placed."""
    return leg.feeder != NONE and board.standings[instance.legs[leg.feeder].train].placed


@kernel
def _link_bridges(instance: Instance, board: Board, number: int) -> None:
    """Those from and to a train that has just been placed, unless they have no length."""
    for stayer in (number, np.int64(instance.trains[number].stayer)):
        if stayer != NONE and board.standings[stayer].placed:
            train = instance.trains[stayer]
            if is_fed(instance, board, instance.legs[train.first_leg]):
                claim = instance.claims[train.end_entry]
                moved = deviation(board.runs, claim.last) - deviation(board.runs, claim.first)
                if claim.enter <= claim.leave + moved * instance.step:
                    _link(instance, board, train.end_entry, train.end_bridge)


@kernel
def _unlink(board: Board, first: int, end: int) -> None:
    entries = board.entries
    for index in range(end - 1, first - 1, -1):
        own = entries[index]
        if own.after != NONE:
            if own.leave < own.enter:
                _count_stay(entries, index, -1)
            entries[own.before].after, entries[own.after].before, own.after = own.after, own.before, NONE


@inline
def path_penalty(train: Record, runs: Array) -> int:
    """In cents. Values round halves up, so penalties round them down."""
    shift = runs[train.first_leg].departure
    fine = train.shift_rate * abs(shift) + train.extra_rate * (runs[train.end_leg - 1].arrival - shift)
    return (fine + FINE_PER_CENT // 2 - 1) // FINE_PER_CENT


@inline
def place(instance: Instance, board: Board, number: int) -> None:
    """Put a train on the path that `board.runs` holds for it."""
    train, standing = instance.trains[number], board.standings[number]
    standing.placed, standing.score = True, train.prize - train.per_cent * path_penalty(train, board.runs)
    board.counters[0].score += standing.score
    board.counters[0].effort += train.end_leg - train.first_leg
    _link(instance, board, train.first_entry, train.end_entry)
    if train.stays:
        _link_bridges(instance, board, np.int64(number))


@inline
def lift(instance: Instance, board: Board, number: int) -> None:
    train, standing = instance.trains[number], board.standings[number]
    board.counters[0].score -= standing.score
    standing.placed, standing.score = False, 0.0
    _unlink(board, train.first_entry, train.end_bridge)
    if train.stayer != NONE:
        _unlink(board, instance.trains[train.stayer].end_entry, instance.trains[train.stayer].end_bridge)


@inline
def copy_runs(source: Array, target: Array, first: int, end: int) -> None:
    for index in range(first, end):
        target[index] = source[index]


@inline
def same_runs(one: Array, other: Array, first: int, end: int) -> bool:
    for index in range(first, end):
        a, b = one[index], other[index]
        if a.departure != b.departure or a.arrival != b.arrival or a.track != b.track:
            return False
    return True


@entry
def load(instance: Instance, board: Board, scheduled: Array, runs: Array) -> None:
    """Make the board hold a given timetable."""
    _load(lean(instance), lean(board), scheduled, runs)


@inline
def _load(instance: Instance, board: Board, scheduled: Array, runs: Array) -> None:
    for number in range(len(instance.trains)):
        first, end = instance.trains[number].first_leg, instance.trains[number].end_leg
        if board.standings[number].placed and not (scheduled[number] and same_runs(board.runs, runs, first, end)):
            lift(instance, board, number)
    board.counters[0].score = 0.0
    for number in range(len(instance.trains)):
        if board.standings[number].placed:
            board.counters[0].score += board.standings[number].score
        elif scheduled[number]:
            copy_runs(runs, board.runs, instance.trains[number].first_leg, instance.trains[number].end_leg)
            place(instance, board, number)
