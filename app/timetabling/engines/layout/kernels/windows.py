"""When a leg may depart and arrive, given what is on the board. Times are seconds on the lanes' clock."""

import numpy as np

from app.timetabling.engines.jit import inline, kernel
from app.timetabling.engines.layout.kernels.lanes import first_from, gap_between, meet, steps_down, steps_up
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Board, Instance, Record


@inline
def behind(instance: Instance, lane: Record, leg: Record, ahead: Record, earliest: tuple[int, int]) -> tuple[int, int]:
    """The earliest times to enter and to leave a track, once the leg also follows the entry `ahead`."""
    enter, leave, clear = gap_between(instance, lane, ahead.kind, leg.kind)
    return max(earliest[0], ahead.enter + enter, ahead.leave + clear), max(earliest[1], ahead.leave + leave)


@inline
def behind_all(instance: Instance, board: Board, lane: Record, leg: Record, at: int, time: int) -> tuple[int, int]:
    """The earliest times from `time` on to enter and to leave a track behind the entries before `at`."""
    entries, earliest = board.entries, (time, time)
    while at > lane.start:
        at -= 1
        if meet(instance, lane, entries[at].calendar, leg.calendar):
            earliest = behind(instance, lane, leg, entries[at], earliest)
        if lane.plain or entries[at].leave + lane.slack + lane.reach <= earliest[0]:
            break
    return earliest


@inline
def ahead_of_all(
    instance: Instance, board: Board, lane: Record, leg: Record, places: tuple[int, int], time: int
) -> tuple[int, int]:
    """The latest times up to `time` to enter and to leave a track ahead of the entries in a range of places."""
    (at, end), enter_by, leave_by = places, time, time
    while at < end:
        following = board.entries[at]
        if meet(instance, lane, following.calendar, leg.calendar):
            enter, leave, clear = gap_between(instance, lane, leg.kind, following.kind)
            enter_by = min(enter_by, following.enter - enter)
            leave_by = min(leave_by, following.leave - leave, following.enter - clear)
        if lane.plain or following.enter - lane.reach >= leave_by:
            break
        at += 1
    return enter_by, leave_by


@inline
def _junction_window(instance: Instance, board: Board, junction: int, calendar: int, time: int) -> tuple[int, int]:
    """The first seconds from `time` on that are a headway from every other move."""
    lane, entries = instance.lanes[junction], board.entries
    end = lane.start + board.sizes[junction]
    at = first_from(entries, lane.start, board.sizes[junction], time - lane.departure_headway + 1)
    while at < end:
        if meet(instance, lane, entries[at].calendar, calendar):
            if entries[at].enter - lane.departure_headway >= time:
                return time, entries[at].enter - lane.departure_headway
            time = entries[at].enter + lane.departure_headway
        at += 1
    return time, FAR


@kernel
def _share_a_date(
    instance: Instance, board: Board, calendar: int, stays: tuple[int, int], time: int, count: int
) -> bool:
    """Whether `count` of the stays at `time` share a date of `calendar`. `stays` is their number and their end."""
    entries, calendars, words, tally = board.entries, instance.calendars, instance.words, board.tally
    for word in range(words):
        seen, at = 0, stays[1]
        while seen < stays[0]:
            at -= 1
            if entries[at].leave >= time:
                dates = calendars[calendar * words + word] & calendars[entries[at].calendar * words + word]
                if seen < count:
                    tally[seen] = np.uint64(0)
                seen += 1
                for more in range(min(seen, count)):
                    tally[more], dates = tally[more] | dates, tally[more] & dates
        if tally[count - 1]:
            return True
    return False


@inline
def _holds(
    instance: Instance, board: Board, lane: Record, calendar: int, passed: tuple[int, int], time: int, count: int
) -> bool:
    """Whether a station holds `count` trains on some date, when so many stays have begun and so many have ended."""
    present = passed[0] - passed[1]
    return present >= count and (
        not lane.mixed
        or _share_a_date(
            instance, board, np.int64(calendar), (present, lane.start + passed[0]), np.int64(time), np.int64(count)
        )
    )


@inline
def _passed(instance: Instance, board: Board, station: int, time: int) -> tuple[int, int]:
    """The number of stays that have begun by `time`, and of those that ended before it."""
    begins, ends, size = instance.lanes[station].start, instance.lanes[station + 1].start, board.sizes[station]
    return first_from(board.entries, begins, size, time + 1) - begins, first_from(
        board.entries, ends, size, time
    ) - ends


@kernel
def crowded(instance: Instance, board: Board, station: int, calendar: int, time: int, count: int) -> bool:
    """Whether a station holds `count` trains or more at `time`, on some date of a calendar."""
    passed = _passed(instance, board, station, time)
    return _holds(instance, board, instance.lanes[station], calendar, passed, time, count)


@inline
def _free_track_window(
    instance: Instance, board: Board, station: int, calendar: int, time: int, horizon: int
) -> tuple[int, int]:
    """The first seconds from `time` on with a track free in a station; FAR if it stays free past `horizon`."""
    entries, lane, size = board.entries, instance.lanes[station], board.sizes[station]
    begins, ends = lane.start, instance.lanes[station + 1].start
    begun, ended = _passed(instance, board, station, time)
    while _holds(instance, board, lane, calendar, (begun, ended), time, lane.capacity):
        time = entries[ends + ended].enter + 1
        while ended < size and entries[ends + ended].enter < time:
            ended += 1
        while begun < size and entries[begins + begun].enter <= time:
            begun += 1
    while begun < size and entries[begins + begun].enter <= horizon:
        arrives = entries[begins + begun].enter
        begun += 1
        while ended < size and entries[ends + ended].enter < arrives:
            ended += 1
        if _holds(instance, board, lane, calendar, (begun, ended), arrives, lane.capacity):
            return time, arrives - 1
    return time, FAR


@kernel
def event_window(
    instance: Instance, board: Board, leg: Record, arrival: int, steps: tuple[int, int], horizon: int
) -> tuple[int, int, int]:
    """The first deviations within `steps` at which a junction and a station's tracks allow a departure or `arrival`.

    Also gives the last second for which the station keeps a track free. With no window, the start passes `steps`.
    """
    junction, station = (leg.arrivals, leg.destination) if arrival else (leg.departures, leg.origin)
    requested, (low, high) = (leg.arrival if arrival else leg.departure) - leg.midnight, steps
    while low <= high:
        time = requested + low * instance.step
        start, end, free_until = time, FAR, FAR
        if junction != NONE:
            start, end = _junction_window(instance, board, junction, leg.calendar, time)
        if station != NONE and start == time:
            start, free_until = _free_track_window(instance, board, station, leg.calendar, time, horizon)
        if start == time:
            return low, min(high, steps_down(min(end, free_until) - requested, instance.per_step)), free_until
        low = steps_up(start - requested, instance.per_step)
    return low, high, FAR


@kernel
def way_window(instance: Instance, board: Board, way: int, calendar: int, arrives: int) -> tuple[int, int]:
    """The seconds in which a train that arrives then may leave without overtaking or being overtaken."""
    lane, entries, after, until = instance.lanes[way], board.entries, -FAR, FAR
    middle = at = first_from(entries, lane.start, board.sizes[way], arrives)
    while at > lane.start and entries[at - 1].leave + lane.slack > max(after, arrives):
        at -= 1
        if meet(instance, lane, entries[at].calendar, calendar):
            after = max(after, entries[at].leave)
    for at in range(middle, lane.start + board.sizes[way]):
        if entries[at].enter >= until:
            break
        if meet(instance, lane, entries[at].calendar, calendar):
            until = min(until, entries[at].leave)
    return after, until
