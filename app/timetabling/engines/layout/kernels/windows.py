"""When a leg may depart and arrive, given what is on the board. Windows are in steps of deviation."""

from app.timetabling.engines.jit import inline, kernel
from app.timetabling.engines.layout.kernels.lanes import first_from, steps_down, steps_up
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Board, Instance


@inline
def gap_before(instance: Instance, board: Board, lane_index: int, kind: int, at: int) -> tuple[int, int, int, int]:
    """The earliest and latest seconds to enter, then to leave, for a run placed just before entry `at` of a track."""
    lane, entries = instance.lanes[lane_index], board.entries
    end = lane.start + board.sizes[lane_index]
    enter_from, enter_by, leave_from, leave_by = -FAR, FAR, -FAR, FAR
    if lane.gaps == NONE:
        if at > lane.start:
            enter_from = entries[at - 1].enter + lane.departure_headway
            leave_from = entries[at - 1].leave + lane.arrival_headway
        if at < end:
            enter_by, leave_by = entries[at].enter - lane.departure_headway, entries[at].leave - lane.arrival_headway
        return enter_from, enter_by, leave_from, leave_by
    # With mixed headways, a train beyond the nearest one may bind.
    other = at - 1
    while other >= lane.start and entries[other].leave + lane.reach > entries[at - 1].enter:
        ahead = entries[other]
        gap = instance.gaps[lane.gaps + ahead.kind * lane.kinds + kind]
        enter_from = max(enter_from, ahead.enter + gap.enter, ahead.leave + gap.clear)
        leave_from = max(leave_from, ahead.leave + gap.leave)
        other -= 1
    other = at
    while other < end and entries[other].enter - lane.reach < entries[at].leave:
        behind = entries[other]
        gap = instance.gaps[lane.gaps + kind * lane.kinds + behind.kind]
        enter_by = min(enter_by, behind.enter - gap.enter)
        leave_by = min(leave_by, behind.leave - gap.leave, behind.enter - gap.clear)
        other += 1
    return enter_from, enter_by, leave_from, leave_by


@inline
def _junction_window(instance: Instance, board: Board, junction: int, time: int) -> tuple[int, int]:
    """The first seconds from `time` on that are a headway from every other move; the end may precede the start."""
    lane, entries = instance.lanes[junction], board.entries
    end = lane.start + board.sizes[junction]
    at = first_from(entries, lane.start, board.sizes[junction], time - lane.departure_headway + 1)
    while at < end and entries[at].enter - lane.departure_headway < time:
        time = entries[at].enter + lane.departure_headway
        at += 1
    return time, entries[at].enter - lane.departure_headway if at < end else FAR


@inline
def _free_track_window(instance: Instance, board: Board, station: int, time: int, horizon: int) -> tuple[int, int]:
    """The first seconds from `time` on with a track free in a station; FAR if it stays free past `horizon`."""
    entries, size, capacity = board.entries, board.sizes[station], instance.lanes[station].capacity
    begins, ends = instance.lanes[station].start, instance.lanes[station + 1].start
    begun = first_from(entries, begins, size, time + 1) - begins
    ended = first_from(entries, ends, size, time) - ends
    while begun - ended >= capacity:
        time = entries[ends + begun - capacity].enter + 1
        while ended < size and entries[ends + ended].enter < time:
            ended += 1
        while begun < size and entries[begins + begun].enter <= time:
            begun += 1
    while begun < size and entries[begins + begun].enter <= horizon:
        arrives = entries[begins + begun].enter
        begun += 1
        while ended < size and entries[ends + ended].enter < arrives:
            ended += 1
        if begun - ended >= capacity:
            return time, arrives - 1
    return time, FAR


@kernel
def event_window(
    instance: Instance, board: Board, lanes: tuple[int, int], requested: int, low: int, high: int, horizon: int
) -> tuple[int, int, int]:
    """The first window within `low` to `high` that a junction and a station's tracks allow an event.

    Also gives the last second for which the station keeps a track free. With no window, the start passes `high`.
    """
    junction, station = lanes
    while low <= high:
        time = requested + low * instance.step
        start, end, free_until = time, FAR, FAR
        if junction != NONE:
            start, end = _junction_window(instance, board, junction, time)
        if station != NONE and start == time:
            start, free_until = _free_track_window(instance, board, station, time, horizon)
        if start == time:
            return low, min(high, steps_down(min(end, free_until) - requested, instance.per_step)), free_until
        low = steps_up(start - requested, instance.per_step)
    return low, high, FAR


@inline
def way_window(instance: Instance, board: Board, way: int, arrives: int) -> tuple[int, int]:
    """The seconds in which a train that arrives then may leave without overtaking or being overtaken."""
    start, size = instance.lanes[way].start, board.sizes[way]
    at = first_from(board.entries, start, size, arrives)
    after = board.entries[at - 1].leave if at > start else -FAR
    return after, board.entries[at].leave if at < start + size else FAR
