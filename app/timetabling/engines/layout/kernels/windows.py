"""When a leg may depart and arrive, given what is on the board. Times are seconds on the lanes' clock."""

import numpy as np

from app.timetabling.engines.jit import inline, kernel
from app.timetabling.engines.layout.kernels.lanes import gap_between, is_fed, last_before, meet, steps_down, steps_up
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Board, Instance, Record


@inline
def behind(instance: Instance, lane: Record, leg: Record, ahead: Record, earliest: tuple[int, int]) -> tuple[int, int]:
    """The earliest times to enter and to leave a track, once the leg also follows the entry `ahead`."""
    enter, leave, clear = gap_between(instance, lane, ahead.kind, leg.kind)
    return max(earliest[0], ahead.enter + enter, ahead.leave + clear), max(earliest[1], ahead.leave + leave)


@inline
def behind_all(instance: Instance, board: Board, lane: Record, leg: Record, at: int, time: int) -> tuple[int, int]:
    """The earliest times from `time` on to enter and to leave a track behind the entry `at` and those before it."""
    earliest = time, time
    while True:
        ahead = board.entries[at]
        if meet(instance, lane, ahead.calendar, leg.calendar):
            earliest = behind(instance, lane, leg, ahead, earliest)
        if lane.plain or ahead.leave + lane.slack + lane.reach <= earliest[0]:
            return earliest
        at = ahead.before


@inline
def ahead_of_all(instance: Instance, board: Board, lane: Record, leg: Record, at: int, time: int) -> tuple[int, int]:
    """The latest times up to `time` to enter and to leave a track ahead of the entry `at` and those after it."""
    enter_by = leave_by = time
    while True:
        following = board.entries[at]
        if meet(instance, lane, following.calendar, leg.calendar):
            enter, leave, clear = gap_between(instance, lane, leg.kind, following.kind)
            enter_by = min(enter_by, following.enter - enter)
            leave_by = min(leave_by, following.leave - leave, following.enter - clear)
        if lane.plain or following.enter - lane.reach >= leave_by:
            return enter_by, leave_by
        at = following.after


@inline
def _junction_window(instance: Instance, board: Board, own: int, time: int, horizon: int) -> tuple[int, int]:
    """The first seconds from `time` on that are a headway from every other move; FAR if they go past `horizon`."""
    entries, lane = board.entries, instance.lanes[board.entries[own].lane]
    move = entries[entries[last_before(entries, own, time - lane.departure_headway + 1)].after]
    while move.enter - lane.departure_headway < max(time, horizon):
        if meet(instance, lane, move.calendar, entries[own].calendar):
            if move.enter - lane.departure_headway >= time:
                return time, move.enter - lane.departure_headway
            time = move.enter + lane.departure_headway
        move = entries[move.after]
    return time, FAR


@kernel
def _share_a_date(instance: Instance, board: Board, calendar: int, last: int, time: int, count: int) -> bool:
    """Whether `count` of the stays at `time` share a date of `calendar`. `last` is the last entry by then."""
    entries, calendars, words, tally = board.entries, instance.calendars, instance.words, board.tally
    for word in range(words):
        seen, stay = 0, entries[last]
        while seen < entries[last].present:
            if stay.leave >= time:
                dates = calendars[calendar * words + word] & calendars[stay.calendar * words + word]
                if seen < count:
                    tally[seen] = np.uint64(0)
                seen += 1
                for more in range(min(seen, count)):
                    tally[more], dates = tally[more] | dates, tally[more] & dates
            stay = entries[stay.before]
        if tally[count - 1]:
            return True
    return False


@inline
def crowded(instance: Instance, board: Board, own: int, last: int, time: int, beyond: int) -> bool:
    """Whether an entry's station has `beyond` more trains than tracks on a date of its. `last` is as above."""
    lane, calendar = instance.lanes[board.entries[own].lane], np.int64(board.entries[own].calendar)
    return board.entries[last].present >= lane.capacity + beyond and (
        not lane.mixed
        or _share_a_date(instance, board, calendar, np.int64(last), np.int64(time), lane.capacity + beyond)
    )


@inline
def _free_track_window(instance: Instance, board: Board, own: int, time: int, horizon: int) -> tuple[int, int]:
    """The first seconds from `time` on with a track free in a station; FAR if it stays free past `horizon`."""
    entries = board.entries
    at = last_before(entries, own, time + 1)
    while crowded(instance, board, own, at, time, 0):
        time = entries[entries[at].after].enter
        at = last_before(entries, at, time + 1)
    at = entries[at].after
    while entries[at].enter <= horizon:
        if entries[at].leave >= entries[at].enter and crowded(instance, board, own, at, entries[at].enter, 0):
            return time, entries[at].enter - 1
        at = entries[at].after
    return time, FAR


@kernel
def limit_by_bridges(instance: Instance, board: Board, train: Record) -> None:
    """Narrow `board.limits` to where a station track stays free from a placed feeder, and until a placed stayer."""
    leg, step = instance.legs[train.first_leg], instance.step
    if is_fed(instance, board, leg):
        came = instance.legs[leg.feeder].arrival + board.runs[leg.feeder].arrival * step - leg.midnight
        since, departure = came + leg.stands_before + 1, leg.departure - leg.midnight
        start, until = _free_track_window(instance, board, leg.origin_entry, since, departure + leg.highest * step)
        if start > since or until != FAR:
            latest = steps_down((since - 1 if start > since else until) - departure, instance.per_step)
            board.limits[0].high = min(board.limits[0].high, latest)
    if train.stayer != NONE and board.standings[train.stayer].placed:
        index, last = instance.trains[train.stayer].first_leg, instance.legs[train.end_leg - 1]
        leg, limit = instance.legs[index], board.limits[2 * (train.end_leg - train.first_leg) - 1]
        arrival, leaves = last.arrival - leg.midnight, leg.departure + board.runs[index].departure * step - leg.midnight
        start = arrival + last.lowest_arrival * step
        until = start - 1
        while until < leaves:
            start, until = _free_track_window(instance, board, leg.origin_entry, until + 1, leaves)
        limit.low = max(limit.low, steps_up(start - arrival, instance.per_step))


@kernel
def event_window(
    instance: Instance, board: Board, leg: Record, arrival: int, steps: tuple[int, int], horizon: int
) -> tuple[int, int, int]:
    """The first deviations within `steps` at which a junction and a station's tracks allow a departure or `arrival`.

    Also gives the last second for which the station keeps a track free. With no window, the start passes `steps`.
    """
    junction = leg.arrivals_entry if arrival else leg.departures_entry
    station = leg.destination_entry if arrival else leg.origin_entry
    has_station = station != NONE and (arrival != 0 or not is_fed(instance, board, leg))
    before, after = leg.stands_before * (1 - arrival), leg.stands_after * arrival
    requested, (low, high) = (leg.arrival if arrival else leg.departure) - leg.midnight, steps
    while low <= high:
        time = requested + low * instance.step
        start, end, free_until = time, FAR, FAR
        if junction != NONE:
            start, end = _junction_window(instance, board, junction, time, horizon)
        if has_station and start == time:
            start, free_until = _free_track_window(instance, board, station, time - before, horizon + after)
            if start == time - before and free_until < time + after:  # too short for its standing
                start = free_until + 1
            start += before
        if start == time:
            return low, min(high, steps_down(min(end, free_until - after) - requested, instance.per_step)), free_until
        low = steps_up(start - requested, instance.per_step)
    return low, high, FAR


@kernel
def way_window(instance: Instance, board: Board, own: int, arrives: int) -> tuple[int, int]:
    """The seconds in which a train that arrives then may leave without overtaking or being overtaken."""
    entries, after, until = board.entries, -FAR, FAR
    lane, ahead = instance.lanes[entries[own].lane], entries[last_before(entries, own, arrives)]
    following = entries[ahead.after]
    while ahead.leave + lane.slack > max(after, arrives):
        if meet(instance, lane, ahead.calendar, entries[own].calendar):
            after = max(after, ahead.leave)
        ahead = entries[ahead.before]
    while following.enter < until:
        if meet(instance, lane, following.calendar, entries[own].calendar):
            until = min(until, following.leave)
        following = entries[following.after]
    return after, until
