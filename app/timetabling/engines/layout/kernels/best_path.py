"""The best conflict-free path of one train against the board: the kernel under every engine.

Between two neighbours on a track lies a *box*: a range for the departure and one for the arrival. Deviations never
decrease, so through a sequence of boxes a train may start no later than the least upper end (`most_shift`), and ends
at the greatest lower end (`reached`) or at its shift:

    reached' = max(reached, low, low_arrival)      most_shift' = min(most_shift, high, high_arrival)
    penalty  = min over shifts of shift_rate * |shift| + extra_rate * max(0, reached - shift)

That penalty never falls along a path, so the cheapest label is extended first and the first to finish is the best.
The work depends on the trains nearby, not on the length of the step.
"""

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.lanes import below, first_from, path_penalty, steps_down, steps_up, uniform
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Array, Board, Instance, Record
from app.timetabling.engines.layout.kernels.windows import event_window, gap_before, way_window

TIE_BREAK = 1e-6  # of a fine unit, for each step moved: free flexibility is not used for nothing


@inline
def _best_shift(train: Record, least_shift: int, most_shift: int, reached: int) -> int:
    if most_shift <= 0:
        return most_shift
    wanted = reached if train.extra_rate >= train.shift_rate else reached - train.most_extra
    return min(max(wanted, least_shift), most_shift)


@inline
def _sooner(labels: Array, one: int, other: int) -> bool:
    return labels[one].key < labels[other].key or (labels[one].key == labels[other].key and one > other)


@inline
def _pop(board: Board) -> int:
    heap, counters = board.heap, board.counters[0]
    counters.waiting -= 1
    first, last, at = heap[0], heap[counters.waiting], 0
    while 2 * at + 1 < counters.waiting:
        child = 2 * at + 1
        child += child + 1 < counters.waiting and _sooner(board.labels, heap[child + 1], heap[child])
        if not _sooner(board.labels, heap[child], last):
            break
        heap[at], at = heap[child], child
    heap[at] = last
    return first


@inline
def _offer(board: Board, train: Record, limit: int) -> None:
    """Keep the label drafted in the first free slot, unless it costs too much or another is as good in every way."""
    labels, counters = board.labels, board.counters[0]
    index = counters.labels
    label = labels[index]
    shift = _best_shift(train, label.least_shift, label.most_shift, label.reached)
    extra = max(0, label.reached - shift)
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
        ):
            return
        rival_index = rival.sibling
    if index + 1 == len(labels):
        counters.overflowed = True
        return
    label.key = penalty + TIE_BREAK * (abs(shift) + extra)
    board.newest_label[label.leg - train.first_leg] = index
    counters.labels += 1
    at = counters.waiting
    counters.waiting += 1
    while at > 0 and _sooner(labels, index, board.heap[(at - 1) >> 1]):
        board.heap[at], at = board.heap[(at - 1) >> 1], (at - 1) >> 1
    board.heap[at] = index


@inline
def _draft(board: Board, parent: int, track: int, box: tuple[int, int, int, int]) -> Record:
    before, label = board.labels[parent], board.labels[board.counters[0].labels]
    label.low, label.high, label.low_arrival, label.high_arrival = box
    label.leg, label.parent, label.track, label.leave_by, label.order = before.leg + 1, parent, track, FAR, NONE
    label.reached, label.most_shift = label.low_arrival, min(before.most_shift, label.high, label.high_arrival)
    label.least_shift = max(label.low, 0) if parent == 0 else before.least_shift
    return label


@kernel
def _offer_with_stations(
    instance: Instance, board: Board, parent: int, place: tuple[int, int], box: tuple[int, int, int, int], limit: int
) -> None:
    """Offer each piece into which junctions and station tracks cut a box. `place` is its track and its entry."""
    index = board.labels[parent].leg + 1
    leg = instance.legs[index]
    train = instance.trains[leg.train]
    onward = instance.legs[min(index + 1, train.end_leg - 1)]
    goes_on = index + 1 < train.end_leg
    low, last, first_arrival, last_arrival = box
    horizon = max(leg.arrival, onward.departure) + onward.highest_arrival * instance.step
    while True:
        low, high, _ = event_window(instance, board, (leg.departures, leg.origin), leg.departure, low, last, horizon)
        if low > last:
            return
        low_arrival = max(low, first_arrival)
        while True:
            low_arrival, high_arrival, free_until = event_window(
                instance, board, (leg.arrivals, leg.destination), leg.arrival, low_arrival, last_arrival, horizon
            )
            if low_arrival > last_arrival:
                break
            label = _draft(board, parent, place[0], (low, high, low_arrival, high_arrival))
            if goes_on and free_until != FAR:
                label.leave_by = steps_down(free_until - onward.departure, instance.per_step)
            if goes_on and onward.way != NONE:
                label.order = place[1]
            if label.leave_by >= low_arrival:
                _offer(board, train, limit)
            low_arrival = high_arrival + 1
        if high >= board.labels[parent].most_shift:
            return
        low = high + 1


@inline
def _extend(instance: Instance, board: Board, train: Record, parent: int, finish_by: int, limit: int) -> None:
    """Offer a label for each box of the next leg that the train can reach from label `parent`."""
    before, per_step = board.labels[parent], instance.per_step
    leg = instance.legs[before.leg + 1]
    latest = min(finish_by, before.most_shift + train.most_extra)
    may_wait_after = before.leg + 2 == train.end_leg or instance.legs[before.leg + 2].way == NONE
    turn = below(board.counters, leg.tracks) if leg.tracks > 1 else 0
    for count in range(turn, turn + leg.tracks):
        track = count - leg.tracks * (count >= leg.tracks)
        first, last = max(before.reached, leg.lowest), min(latest, before.leave_by, leg.highest)
        if leg.way != NONE:
            came = instance.legs[before.leg].arrival + before.reached * instance.step
            after, until = way_window(instance, board, leg.way + before.track * leg.tracks + track, came)
            first = max(first, steps_up(after - leg.departure, per_step))
            last = min(last, steps_down(until - leg.departure, per_step))
        lane = leg.lane + track
        start, size = instance.lanes[lane].start, board.sizes[lane]
        at = first_from(board.entries, start, size, leg.departure + first * instance.step)
        while True:
            board.counters[0].effort += 1
            enter_from, enter_by, leave_from, leave_by = gap_before(instance, board, lane, leg.kind, at)
            low = max(first, steps_up(enter_from - leg.departure, per_step))
            high = min(last, steps_down(enter_by - leg.departure, per_step))
            if low <= high:
                low_arrival = max(low, leg.lowest_arrival, steps_up(leave_from - leg.arrival, per_step))
                high_arrival = min(latest, leg.highest_arrival, steps_down(leave_by - leg.arrival, per_step))
                if low_arrival <= high_arrival:
                    box = (low, min(high, high_arrival), low_arrival, high_arrival)
                    if leg.station_rules or not may_wait_after:
                        _offer_with_stations(instance, board, parent, (track, at), box, limit)
                    else:
                        _draft(board, parent, track, box)
                        _offer(board, train, limit)
                        if box[1] >= before.most_shift:
                            break  # a later box only delays it
            if at == start + size or board.entries[at].enter > leg.departure + last * instance.step:
                break
            at += 1


@inline
def _trace(board: Board, train: Record, index: int) -> None:
    """Write a finished label's path to `board.runs`. Where it waits is drawn by lot: as late or as early as it can."""
    label = board.labels[index]
    shift = _best_shift(train, label.least_shift, label.most_shift, label.reached)
    latest = max(shift, label.reached)
    lot, events = uniform(board.counters), 2 * (train.end_leg - train.first_leg)
    waits_from = 2 * train.first_leg + (events if lot < 0.4 else 0 if lot < 0.8 else int((lot - 0.8) * 5 * events))
    while index != 0:
        label = board.labels[index]
        run = board.runs[label.leg]
        latest = min(latest, label.high_arrival)
        run.arrival = latest if 2 * label.leg + 1 >= waits_from else max(shift, label.low_arrival)
        latest = min(latest, label.high)
        run.departure = latest if 2 * label.leg >= waits_from else max(shift, label.low)
        run.track, index = label.track, label.parent
    board.runs[train.first_leg].departure = shift


@kernel
def find_path(instance: Instance, board: Board, number: int, shifts: tuple[int, int], limit: int) -> bool:
    """Write to `board.runs` the best path of an unplaced train with a shift in `shifts` and a penalty up to `limit`."""
    train, legs, counters = instance.trains[number], instance.legs, board.counters[0]
    limit = min(limit, train.cap)
    earliest, latest, finish_by = max(shifts[0], train.earliest_shift), min(shifts[1], train.latest_shift), FAR
    if train.shift_rate > 0 and limit < train.cap:
        affordable = limit // train.shift_rate
        earliest, latest = max(earliest, -affordable), min(latest, affordable)
    if train.predecessor != NONE and board.standings[train.predecessor].placed:
        last = instance.trains[train.predecessor].end_leg - 1
        ready = legs[last].arrival + board.runs[last].arrival * instance.step + train.turnaround
        earliest = max(earliest, steps_up(ready - legs[train.first_leg].departure, instance.per_step))
    successor = train.first_successor
    while successor != NONE:
        later = instance.trains[successor]
        if board.standings[successor].placed:
            leaves = legs[later.first_leg].departure + board.runs[later.first_leg].departure * instance.step
            spare = leaves - later.turnaround - legs[train.end_leg - 1].arrival
            finish_by = min(finish_by, steps_down(spare, instance.per_step))
        successor = later.next_successor
    counters.labels, counters.waiting, counters.overflowed = 1, 0, False
    counters.effort += 2
    if limit < 0 or earliest > latest:
        return False
    for leg in range(train.end_leg - train.first_leg):
        board.newest_label[leg] = NONE
    root = board.labels[0]
    root.leg, root.reached, root.most_shift, root.leave_by = train.first_leg - 1, earliest, latest, latest
    index = np.int64(0)
    while board.labels[index].leg + 1 < train.end_leg:
        _extend(instance, board, train, index, finish_by, limit)
        if counters.waiting == 0:
            return False
        index = _pop(board)
    _trace(board, train, index)
    return True


@entry
def find_least_penalties(instance: Instance, board: Board, cents: Array) -> None:
    """Find the penalty that each train cannot avoid on the board as it is, and bar those with no path."""
    for number in range(len(cents)):
        train = instance.trains[number]
        found = find_path(instance, board, number, (np.int64(-FAR), np.int64(FAR)), train.cap)
        if board.counters[0].overflowed:
            continue  # nothing is proven
        if found:
            cents[number] = path_penalty(train, board.runs)
        else:
            train.cap = -1
