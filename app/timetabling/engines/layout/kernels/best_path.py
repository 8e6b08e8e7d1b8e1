"""The best conflict-free path of one train against the board: the kernel under every engine.

Between two neighbours on a track lies a *box*: a range for the departure and one for the arrival. From one event to the
next the deviation grows by at least the leg's `allowance` or the call's least `wait`, and by no more than the train's
holds allow. So through a sequence of boxes it may start from `least_shift` to `most_shift`, and go on from `reached`
to `leave_by`, with a deviation from `forced` to `held` above its shift:

    reached'     = max(max(reached, low) + allowance, low_arrival) + wait
    leave_by'    = min(min(leave_by, high) + allowance + slower, high_arrival) + hold
    most_shift'  = min(most_shift, high - forced, high_arrival - allowance - forced)
    least_shift' = max(least_shift, low - held, low_arrival - allowance - slower - held)
    forced'      = forced + allowance + wait
    held'        = held + allowance + slower + hold
    penalty      = min over shifts of shift_rate * |shift| + extra_rate * max(forced, reached - shift)

A pass has two ways through: with no wait, or with at least a step and the allowances on the legs around it.
That penalty never falls along a path, so the cheapest label is extended first and the first to finish is the best.
The work depends on the trains nearby, not on the length of the step.
"""

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.lanes import (
    below,
    deviation,
    last_on_track,
    meet,
    path_penalty,
    steps_down,
    steps_up,
    uniform,
)
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Array, Board, Instance, Record
from app.timetabling.engines.layout.kernels.windows import (
    ahead_of_all,
    behind,
    behind_all,
    event_window,
    limit_by_bridges,
    way_window,
)
from app.timetabling.engines.pointers import lean

Box = tuple[int, int, int, int]  # the least and greatest deviation of a departure, and of the arrival
TIE_BREAK = 1e-6  # of a fine unit, for each step moved: free flexibility is not used for nothing


@inline
def _best_shift(train: Record, label: Record) -> int:
    wanted = label.reached - (label.forced if train.extra_rate >= train.shift_rate else train.most_extra)
    return min(max(wanted, label.least_shift), label.most_shift)


@inline
def _allowance(leg: Record, stood: bool, stands: bool) -> int:
    return (leg.both if stands else leg.starting) if stood else (leg.braking if stands else 0)


@inline
def _most_wait(leg: Record, stands: bool) -> int:
    return leg.hold if stands or not leg.ends_at_pass else 0


@inline
def _sooner(labels: Array, one: int, other: int) -> bool:
    return labels[one].key < labels[other].key or (labels[one].key == labels[other].key and one > other)


@inline
def _pop(board: Board) -> int:
    """The cheapest label waiting, or NONE. Most often that is the newest, which waits outside the heap."""
    heap, labels, counters = board.heap, board.labels, board.counters[0]
    last, counters.newest = counters.newest, NONE
    if counters.waiting == 0 or (last != NONE and _sooner(labels, last, heap[0])):
        return last
    if last == NONE:
        counters.waiting -= 1
        last = heap[counters.waiting]
    first, at = heap[0], 0
    while 2 * at + 1 < counters.waiting:
        child = 2 * at + 1
        child += child + 1 < counters.waiting and _sooner(labels, heap[child + 1], heap[child])
        if not _sooner(labels, heap[child], last):
            break
        heap[at], at = heap[child], child
    heap[at] = last
    return first


@inline
def _push(board: Board, index: int) -> None:
    heap, labels, counters = board.heap, board.labels, board.counters[0]
    if counters.newest == NONE or _sooner(labels, index, counters.newest):
        index, counters.newest = counters.newest, index
    if index != NONE:
        at = counters.waiting
        counters.waiting += 1
        while at > 0 and _sooner(labels, index, heap[(at - 1) >> 1]):
            heap[at], at = heap[(at - 1) >> 1], (at - 1) >> 1
        heap[at] = index


@inline
def _offer(board: Board, train: Record, limit: int) -> None:
    """Keep the label drafted in the first free slot, unless it costs too much or another is as good in every way."""
    labels, counters = board.labels, board.counters[0]
    index = counters.labels
    label = labels[index]
    shift = _best_shift(train, label)
    extra = max(label.forced, label.reached - shift)
    if extra > train.most_extra:
        return
    penalty = train.shift_rate * abs(shift) + train.extra_rate * extra
    if penalty > limit:
        return
    label.sibling = rival_index = board.newest_label[label.leg - train.first_leg]
    while rival_index != NONE:
        rival = labels[rival_index]
        if (
            rival.reached <= label.reached
            and rival.most_shift >= label.most_shift
            and rival.least_shift <= label.least_shift
            and rival.leave_by >= label.leave_by
            and rival.order == label.order
            and rival.forced <= label.forced
            and rival.held >= label.held
            and rival.stands == label.stands
        ):
            return
        rival_index = rival.sibling
    if index + 1 == len(labels):
        counters.overflowed = True
        return
    label.key = penalty + TIE_BREAK * (abs(shift) + extra)
    board.newest_label[label.leg - train.first_leg] = index
    counters.labels += 1
    _push(board, index)


@inline
def _draft(
    instance: Instance, board: Board, parent: int, place: tuple[int, int], box: Box, allowance: int, stands: bool
) -> Record:
    before, label = board.labels[parent], board.labels[board.counters[0].labels]
    leg = instance.legs[before.leg + 1]
    low, high, low_arrival, high_arrival = box
    growth, hold = allowance + leg.slower, _most_wait(leg, stands)
    high_arrival = min(high_arrival, high + growth)
    label.low, label.high, label.low_arrival, label.high_arrival = low, high, low_arrival, high_arrival
    label.leg, label.parent, label.order, (label.track, label.ahead) = before.leg + 1, parent, NONE, place
    label.reached, label.leave_by = low_arrival + stands, FAR if hold == FAR else high_arrival + hold
    label.most_shift = min(before.most_shift, min(high, high_arrival - allowance) - before.forced)
    label.least_shift = max(before.least_shift, max(low, low_arrival - growth) - before.held)
    label.forced, label.held = before.forced + allowance + stands, min(FAR, before.held + growth + hold)
    label.stands = stands
    return label


@kernel
def _offer_with_stations(
    instance: Instance, board: Board, parent: int, place: tuple[int, int], box: Box, limit: int, stands: bool
) -> None:
    """Offer each piece into which junctions and station tracks cut a box. `place` is its track and the entry ahead."""
    before = board.labels[parent]
    index = before.leg + 1
    leg = instance.legs[index]
    train, allowance = instance.trains[leg.train], _allowance(leg, before.stands, stands)
    onward = instance.legs[min(index + 1, train.end_leg - 1)]
    goes_on = index + 1 < train.end_leg
    low, last, first_arrival, last_arrival = box
    horizon = max(leg.arrival, onward.departure) + onward.highest_arrival * instance.step - leg.midnight
    while True:
        low, high, _ = event_window(instance, board, leg, np.int64(0), (low, last), horizon)
        if low > last:
            return
        low_arrival, arrive_by = max(low + allowance, first_arrival), min(last_arrival, high + allowance + leg.slower)
        while True:
            low_arrival, high_arrival, free_until = event_window(
                instance, board, leg, np.int64(1), (low_arrival, arrive_by), horizon
            )
            if low_arrival > arrive_by:
                break
            label = _draft(instance, board, parent, place, (low, high, low_arrival, high_arrival), allowance, stands)
            if goes_on and free_until != FAR:
                full = steps_down(free_until + leg.midnight - onward.departure, instance.per_step)
                label.leave_by = min(label.leave_by, full)
            if goes_on and onward.way != NONE:
                label.order = label.ahead
            if label.leave_by >= label.reached:
                _offer(board, train, limit)
            low_arrival = high_arrival + 1
        if high - before.forced >= before.most_shift and leg.slower == FAR:
            return
        low = high + 1


@inline
def _extend(instance: Instance, board: Board, train: Record, parent: int, limit: int) -> None:
    """Offer a label for each box of the next leg that the train can reach from label `parent`."""
    before, entries, step, per_step = board.labels[parent], board.entries, instance.step, instance.per_step
    leg = instance.legs[before.leg + 1]
    departure, arrival = leg.departure - leg.midnight, leg.arrival - leg.midnight
    first_arrival, last_arrival = leg.lowest_arrival, min(leg.highest_arrival, before.most_shift + train.most_extra)
    earliest, latest = max(before.reached, leg.lowest), min(last_arrival, before.leave_by, leg.highest)
    if train.first_tie < train.end_tie:
        event = 2 * (before.leg + 1 - train.first_leg)
        leaving, coming = board.limits[event], board.limits[event + 1]
        earliest, latest = max(earliest, leaving.low), min(latest, leaving.high)
        first_arrival, last_arrival = max(first_arrival, coming.low), min(last_arrival, coming.high)
    may_wait_after = before.leg + 2 == train.end_leg or instance.legs[before.leg + 2].way == NONE
    turn = below(board.counters, leg.tracks) if leg.tracks > 1 else 0
    for count in range(turn, turn + leg.tracks):
        track, first, last = count - leg.tracks * (count >= leg.tracks), earliest, latest
        if leg.only_track != NONE and leg.only_track != track:
            continue
        if leg.way != NONE:
            came = instance.legs[before.leg].arrival + before.low_arrival * step - leg.midnight
            after, until = way_window(instance, board, leg.way_entry + before.track * leg.tracks + track, came)
            first = max(first, steps_up(after - departure, per_step))
            last = min(last, steps_down(until - departure, per_step))
        if first > last:
            continue
        lane = instance.lanes[leg.lane]
        at = last_on_track(entries, leg.lane_entry + track, before.ahead, departure + first * step)
        enter_from, leave_from = behind_all(instance, board, lane, leg, at, departure + first * step)
        at, last_entry = entries[at].after, departure + last * step
        while enter_from <= last_entry:
            board.counters[0].effort += 1
            while not meet(instance, lane, entries[at].calendar, leg.calendar) and entries[at].enter <= last_entry:
                at = entries[at].after
            enter_by, leave_by = ahead_of_all(instance, board, lane, leg, at, arrival + last_arrival * step)
            low, high = (
                steps_up(enter_from - departure, per_step),
                min(last, steps_down(enter_by - departure, per_step)),
            )
            if low <= high:
                low_arrival = max(low, first_arrival, steps_up(leave_from - arrival, per_step))
                high_arrival = steps_down(leave_by - arrival, per_step)
                if low_arrival <= min(high_arrival, high + leg.both + leg.slower):
                    place, box = (track, entries[at].before), (low, min(high, high_arrival), low_arrival, high_arrival)
                    if leg.station_rules or not may_wait_after:
                        for stands in range(1 + leg.ends_at_pass):
                            _offer_with_stations(instance, board, parent, place, box, limit, stands == 1)
                    else:
                        _draft(instance, board, parent, place, box, 0, False)
                        _offer(board, train, limit)
                        if box[1] - before.forced >= before.most_shift and leg.hold == FAR:
                            break  # a later box only delays it
            if entries[at].enter > last_entry:
                break
            enter_from, leave_from = behind(instance, lane, leg, entries[at], (enter_from, leave_from))
            at = entries[at].after


@inline
def _trace(instance: Instance, board: Board, train: Record, index: int) -> None:
    """Write a finished label's path to `board.runs`. Where it waits is drawn by lot: as late or as early as it can."""
    label = board.labels[index]
    shift = _best_shift(train, label)
    moved = max(shift + label.forced, label.reached)  # at the event after the one being settled
    lot, events = uniform(board.counters), 2 * (train.end_leg - train.first_leg)
    waits_from = 2 * train.first_leg + (events if lot < 0.4 else 0 if lot < 0.8 else int((lot - 0.8) * 5 * events))
    is_due_late = instance.legs[train.end_leg - 1].lowest_arrival > 0
    if lot < 0.4 and is_due_late and train.shift_rate == train.extra_rate:  # the start too is as early as it can be
        shift = min(shift, max(label.least_shift, moved - train.most_extra))
    while index != 0:
        label = board.labels[index]
        leg, run = instance.legs[label.leg], board.runs[label.leg]
        before = board.labels[label.parent]
        allowance = _allowance(leg, before.stands, label.stands)
        least, most = shift + before.forced, shift + before.held  # at its departure
        if 2 * label.leg + 1 >= waits_from:
            moved = min(moved - label.stands, label.high_arrival, most + allowance + leg.slower)
        else:
            moved = max(least + allowance, label.low_arrival, moved - _most_wait(leg, label.stands))
        run.arrival = moved
        if 2 * label.leg >= waits_from:
            moved = min(moved - allowance, label.high, most)
        else:
            moved = max(least, label.low, moved - allowance - leg.slower)
        run.departure, run.track, index = moved, label.track, label.parent
        board.entries[leg.lane_entry + label.track].before = label.ahead


@inline
def _limit_by_ties(instance: Instance, board: Board, train: Record) -> None:
    """Fill `board.limits` with what the turnarounds and connections with placed trains allow each event."""
    limits, events = board.limits, 2 * (train.end_leg - train.first_leg)
    for event in range(events):
        limits[event].low, limits[event].high = -FAR, FAR
    for index in range(train.first_tie, train.end_tie):
        tie = instance.ties[index]
        if board.standings[tie.other].placed:
            limit, theirs = limits[tie.event - 2 * train.first_leg], deviation(board.runs, tie.other_event)
            limit.low, limit.high = max(limit.low, theirs + tie.least), min(limit.high, theirs + tie.most)
    if train.stays:
        limit_by_bridges(instance, board, train)
    for event in range(events - 1, 0, -1):
        limits[event - 1].high = min(limits[event - 1].high, limits[event].high)


@kernel
def find_path(instance: Instance, board: Board, number: int, shifts: tuple[int, int], limit: int) -> bool:
    """Write to `board.runs` the best path of an unplaced train with a shift in `shifts` and a penalty up to `limit`."""
    train, counters = instance.trains[number], board.counters[0]
    limit = min(limit, train.cap)
    earliest, latest = max(shifts[0], train.earliest_shift), min(shifts[1], train.latest_shift)
    if train.shift_rate > 0 and limit < train.cap:
        affordable = limit // train.shift_rate
        earliest, latest = max(earliest, -affordable), min(latest, affordable)
    counters.labels, counters.waiting, counters.newest, counters.overflowed = 1, 0, NONE, False
    counters.effort += 2
    if limit < 0 or earliest > latest:
        return False
    if train.first_tie < train.end_tie:
        _limit_by_ties(instance, board, train)
    for leg in range(train.end_leg - train.first_leg):
        board.newest_label[leg] = NONE
    root = board.labels[0]
    root.leg, root.reached, root.leave_by = train.first_leg - 1, earliest, latest
    root.least_shift, root.most_shift = 0, latest  # it starts early only as far as `most_shift` makes it
    root.forced, root.held, root.stands, root.ahead = 0, 0, False, instance.legs[train.first_leg].lane_entry - 1
    index = np.int64(0)
    while board.labels[index].leg + 1 < train.end_leg:
        _extend(instance, board, train, index, limit)
        index = _pop(board)
        if index == NONE:
            return False
    _trace(instance, board, train, index)
    return True


@entry
def find_least_penalties(instance: Instance, board: Board, cents: Array) -> None:
    """Find the penalty that each train cannot avoid on the board as it is, and bar those with no path."""
    for number in range(len(cents)):
        train = instance.trains[number]
        found = find_path(lean(instance), lean(board), number, (np.int64(-FAR), np.int64(FAR)), train.cap)
        if board.counters[0].overflowed:
            continue  # nothing is proven
        if found:
            cents[number] = path_penalty(train, board.runs)
        else:
            train.cap = -1
