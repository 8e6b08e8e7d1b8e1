"""Put trains on the board and take them off."""

import math
from typing import Any

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, NONE, Array, Board, Instance, Record
from app.timetabling.engines.pointers import lean, move_items
from app.timetabling.model.fields import DAY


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
def steps_down(seconds: int, per_step: float) -> int:
    """floor(seconds / step), without a division."""
    return math.floor((seconds + 0.5) * per_step)


@inline
def steps_up(seconds: int, per_step: float) -> int:
    return math.ceil((seconds - 0.5) * per_step)


@inline
def first_from(entries: Array, start: int, size: int, time: int) -> int:
    """The place of a lane's first entry at or after `time`."""
    while size > 1:
        half = size >> 1
        start += half * (entries[start + half - 1].enter < time)
        size -= half
    return start + (size == 1 and entries[start].enter < time)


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
def _edit(lanes: Array, board: Board, lane: int, leg: Record, times: tuple[int, int], add: bool) -> None:
    """Add or remove each copy of a leg. `times` are on its train's clock."""
    entries, copy = board.entries, np.int64(leg.first_copy)
    while copy <= leg.last_copy:
        enter, leave = times[0] - leg.midnight + copy * DAY, times[1] - leg.midnight + copy * DAY
        end = lanes[lane].start + board.sizes[lane]
        at = first_from(entries, lanes[lane].start, board.sizes[lane], enter)
        if add:
            while at < end and entries[at].enter == enter and entries[at].leave <= leave:
                at += 1
            move_items(entries, at + 1, at, end - at)
            held = entries[at]
            held.enter, held.leave, held.train = enter, leave, leg.train
            held.kind, held.calendar = leg.kind, leg.calendar - copy
            board.sizes[lane] += 1
        else:
            while entries[at].train != leg.train:
                at += 1
            move_items(entries, at, at + 1, end - at - 1)
            board.sizes[lane] -= 1
        copy += 1


@kernel
def _edit_stations(instance: Instance, board: Board, index: int, add: bool) -> None:
    legs, runs, step = instance.legs, board.runs, instance.step
    leg, run = legs[index], runs[index]
    enter, leave = leg.departure + run.departure * step, leg.arrival + run.arrival * step
    came, way, goes = enter, np.int64(NONE), leave
    if leg.way != NONE:
        came = legs[index - 1].arrival + runs[index - 1].arrival * step
        way = leg.way + runs[index - 1].track * leg.tracks + run.track
    if index + 1 < instance.trains[leg.train].end_leg:
        goes = legs[index + 1].departure + runs[index + 1].departure * step
    for lane, start, end in (
        (leg.departures + 0, enter, enter),
        (leg.arrivals + 0, leave, leave),
        (leg.origin + 0, enter, enter),
        (leg.origin + (leg.origin != NONE), enter, enter),
        (leg.destination + 0, leave, goes),
        (leg.destination + (leg.destination != NONE), goes, goes),
        (way, came, enter),
    ):
        if lane != NONE:
            _edit(instance.lanes, board, lane, leg, (start, end), add)


@kernel
def _edit_train(instance: Instance, board: Board, number: int, add: bool) -> None:
    train = instance.trains[number]
    for index in range(train.first_leg, train.end_leg):
        leg, run = instance.legs[index], board.runs[index]
        times = leg.departure + run.departure * instance.step, leg.arrival + run.arrival * instance.step
        _edit(instance.lanes, board, leg.lane + run.track, leg, times, add)
        if leg.station_rules:
            _edit_stations(instance, board, np.int64(index), add)
    board.counters[0].effort += train.end_leg - train.first_leg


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
    _edit_train(instance, board, np.int64(number), standing.placed)


@inline
def lift(instance: Instance, board: Board, number: int) -> None:
    standing = board.standings[number]
    board.counters[0].score -= standing.score
    standing.placed, standing.score = False, 0.0
    _edit_train(instance, board, np.int64(number), standing.placed)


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
