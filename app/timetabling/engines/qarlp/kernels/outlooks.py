"""The basis functions, from what the trains still to be decided have left: which of their plain shifts are free."""

from typing import NamedTuple

import numpy as np

from app.timetabling.engines.jit import inline, kernel
from app.timetabling.engines.layout.kernels.lanes import gap_between, last_before, meet, steps_down, steps_up
from app.timetabling.engines.layout.kernels.links import push
from app.timetabling.engines.layout.kernels.tables import FINE_PER_CENT, Array, Board, Instance, Record, record

# What is known of a state and action. The first seven are the paper's basis functions.
CONSTANT, TRAINS_SO_FAR, CHANGES_SO_FAR, SCHEDULED, SHIFT, EXTRA, CONFLICTS = range(7)
PRIZES_IN_CONFLICT, VALUE_LOST, ROOM_LOST, COST = range(7, 11)
FEATURES = 11
MIDDLE = 31  # the bit of a train's outlook that stands for its requested time

# One bit for each of up to 63 plain shifts, `stride` steps apart. `free` is 0 once the train is decided.
OUTLOOK = record(all="u8", free="u8", blocked="u8", stride="i8", stage="i8")


class Sampler(NamedTuple):
    outlooks: Array  # by train
    affected: Array  # a stack of the trains whose `blocked` is set
    request_times: Array  # lane and requested departure in one number, in the order of `Instance.requests`
    lookback: Array  # by lane: the seconds within which two requests may meet
    state: Array  # the features of the timetable so far
    randoms: Array  # by action: the random state from which its path was found
    weights: Array  # by stage and feature
    unit: float  # of money, so that features are near 1


@inline
def _ones(bits: np.uint64) -> int:
    count = 0
    while bits:
        bits &= bits - np.uint64(1)
        count += 1
    return count


@inline
def add_loss(instance: Instance, sampler: Sampler, number: int, free: int, sign: float, features: Array) -> None:
    """Add to the features what a later train has lost when only `free` is left of its outlook."""
    train, outlook = instance.trains[number], sampler.outlooks[number]
    worth, away = train.ideal / sampler.unit, 0
    while free and not (free >> np.uint64(MIDDLE + away) | free >> np.uint64(MIDDLE - away)) & np.uint64(1):
        away += 1
    penalty = train.per_cent * train.shift_rate * away * outlook.stride / FINE_PER_CENT / sampler.unit
    features[CONFLICTS] += sign * (away > 0 or not free)
    features[PRIZES_IN_CONFLICT] += sign * worth * (away > 0 or not free)
    features[VALUE_LOST] += sign * (min(worth, penalty) if free else worth)
    features[ROOM_LOST] += sign * worth * (1 - _ones(free) / _ones(outlook.all))


@inline
def _ruled_out(instance: Instance, leg: Record, stride: int, held: Record) -> np.uint64:
    """The shifts at which a leg would be too close to an entry on its track."""
    lane, per_bit = instance.lanes[leg.lane], instance.per_step if stride == 1 else instance.per_step // stride
    departure, arrival = leg.departure - leg.midnight, leg.arrival - leg.midnight
    enter, leave, clear = gap_between(instance, lane, leg.kind, held.kind)
    ahead = min(held.enter - enter - departure, min(held.leave - leave, held.enter - clear) - arrival)
    enter, leave, clear = gap_between(instance, lane, held.kind, leg.kind)
    behind = max(max(held.enter + enter, held.leave + clear) - departure, held.leave + leave - arrival)
    low, high = max(0, MIDDLE + steps_down(ahead, per_bit) + 1), min(63, MIDDLE + steps_up(behind, per_bit))
    if low >= high or not meet(instance, lane, held.calendar, leg.calendar):
        return np.uint64(0)
    return (np.uint64(1) << np.uint64(high)) - (np.uint64(1) << np.uint64(low))


@kernel
def look_out(instance: Instance, board: Board, sampler: Sampler, number: int) -> None:
    """Find what the board leaves a train. On parallel tracks, it is taken to keep to one."""
    train, outlook, entries = instance.trains[number], sampler.outlooks[number], board.entries
    outlook.free = outlook.all
    for index in range(train.first_leg, train.end_leg):
        leg = instance.legs[index]
        time, reach = leg.departure - leg.midnight, sampler.lookback[leg.lane]
        held = entries[last_before(entries, leg.lane_entry + number % leg.tracks, time + reach)]
        while outlook.free and held.leave > time - reach:
            outlook.free &= ~_ruled_out(instance, leg, outlook.stride, held)
            held = entries[held.before]


@kernel
def block(instance: Instance, board: Board, sampler: Sampler, number: int) -> None:
    """Mark the shifts of later trains that a placed train rules out."""
    legs = instance.legs
    for index in range(instance.trains[number].first_leg, instance.trains[number].end_leg):
        leg, track = legs[index], board.runs[index].track
        held = board.entries[leg.lane_entry + track]
        at, time = leg.request, (np.int64(leg.lane) << 32) + held.enter
        while at > 0 and sampler.request_times[at - 1] > time - sampler.lookback[leg.lane]:
            at -= 1
        while at < len(legs) and sampler.request_times[at] < time + sampler.lookback[leg.lane]:
            other = legs[instance.requests[at]]
            outlook = sampler.outlooks[other.train]
            at += 1
            if outlook.free and (leg.tracks == 1 or other.train % leg.tracks == track):
                bits = _ruled_out(instance, other, outlook.stride, held) & outlook.free
                if bits and not outlook.blocked:
                    push(sampler.affected, other.train)
                outlook.blocked |= bits


@inline
def settle(sampler: Sampler, keep: bool) -> None:
    """Take what was blocked off the outlooks, or forget it."""
    for at in range(1, sampler.affected[0] + 1):
        outlook = sampler.outlooks[sampler.affected[at]]
        if keep:
            outlook.free &= ~outlook.blocked
        outlook.blocked = 0
    sampler.affected[0] = 0
