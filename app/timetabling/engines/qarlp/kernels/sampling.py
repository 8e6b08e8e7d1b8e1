"""QARLP's trajectories: one stage for each train, at which it is rejected or given one of a few free paths."""

import math
from typing import NamedTuple

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.lanes import gap_between, meet, steps_down, steps_up, uniform
from app.timetabling.engines.layout.kernels.links import Journal, admit, commit, push, undo
from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, Array, Board, Instance, record
from app.timetabling.engines.pointers import lean

ACTIONS = 7  # reject; the best path; the best in each of five ranges of shift
# What is known of a state and action. The first seven are the paper's basis functions.
CONSTANT, TRAINS_SO_FAR, CHANGES_SO_FAR, SCHEDULED, SHIFT, EXTRA, CONFLICTS = range(7)
PRIZES_IN_CONFLICT, VALUE_LOST, ROOM_LOST, COST = range(7, 11)
FEATURES = 11
MIDDLE = 31  # the bit of a train's outlook that stands for its requested time

# A later train's outlook: one bit for each of up to 63 plain shifts, `stride` steps apart, set while it is free.
OUTLOOK = record(all="u8", free="u8", blocked="u8", stride="i8", stage="i8")


class Sampler(NamedTuple):
    order: Array  # the train of each stage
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
def _add_loss(instance: Instance, sampler: Sampler, number: int, free: int, sign: float, features: Array) -> None:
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


@kernel
def _block(instance: Instance, board: Board, sampler: Sampler, number: int, stage: int) -> None:
    """Mark the shifts of later trains that a placed train rules out on a track."""
    legs = instance.legs
    for index in range(instance.trains[number].first_leg, instance.trains[number].end_leg):
        leg, run = legs[index], board.runs[index]
        lane = instance.lanes[leg.lane]
        enter = leg.departure + run.departure * instance.step - leg.midnight
        leave = leg.arrival + run.arrival * instance.step - leg.midnight
        at, time = leg.request, (np.int64(leg.lane) << 32) + enter
        while at > 0 and sampler.request_times[at - 1] > time - sampler.lookback[leg.lane]:
            at -= 1
        while at < len(legs) and sampler.request_times[at] < time + sampler.lookback[leg.lane]:
            other = legs[instance.requests[at]]
            outlook = sampler.outlooks[other.train]
            at += 1
            if outlook.stage <= stage or not outlook.free or other.train % leg.tracks != run.track:
                continue  # on parallel tracks, each later train is taken to keep to one
            if not meet(instance, lane, other.calendar, leg.calendar):
                continue
            departure, arrival = other.departure - other.midnight, other.arrival - other.midnight
            entering, leaving, clear = gap_between(instance, lane, other.kind, leg.kind)
            ahead = min(enter - entering - departure, min(leave - leaving, enter - clear) - arrival)
            entering, leaving, clear = gap_between(instance, lane, leg.kind, other.kind)
            behind = max(max(enter + entering, leave + clear) - departure, leave + leaving - arrival)
            per_bit = instance.per_step if outlook.stride == 1 else instance.per_step // outlook.stride
            low, high = max(0, MIDDLE + steps_down(ahead, per_bit) + 1), min(63, MIDDLE + steps_up(behind, per_bit))
            if low < high:
                bits = ((np.uint64(1) << np.uint64(high)) - (np.uint64(1) << np.uint64(low))) & outlook.free
                if bits and not outlook.blocked:
                    push(sampler.affected, other.train)
                outlook.blocked |= bits


@kernel
def _act(
    instance: Instance, board: Board, journal: Journal, sampler: Sampler, choice: tuple[int, int], features: Array
) -> bool:
    """Take an action at a stage, if it is possible, and describe the outcome. The caller commits or undoes it."""
    stage, action = choice
    number, before = sampler.order[stage], board.counters[0].score
    train = instance.trains[number]
    for feature in range(FEATURES):
        features[feature] = sampler.state[feature]
    shifts = (-FAR, FAR)
    if action > 1:
        span = train.latest_shift - train.earliest_shift + 1
        shifts = (
            train.earliest_shift + span * (action - 2) // (ACTIONS - 2),
            train.earliest_shift + span * (action - 1) // (ACTIONS - 2) - 1,
        )
    if action > 0 and not admit(instance, board, journal, number, shifts, train.cap):
        return False
    for at in range(1, journal.touched[0] + 1):
        member = journal.touched[at]
        shift = board.runs[instance.trains[member].first_leg].departure
        extra = board.runs[instance.trains[member].end_leg - 1].arrival - shift
        features[SCHEDULED] += 1
        features[SHIFT] += abs(shift) * instance.step / 600
        features[EXTRA] += extra * instance.step / 600
        _block(instance, board, sampler, member, stage)
    for at in range(1, sampler.affected[0] + 1):
        outlook = sampler.outlooks[sampler.affected[at]]
        _add_loss(instance, sampler, sampler.affected[at], outlook.free, -1.0, features)
        _add_loss(instance, sampler, sampler.affected[at], outlook.free & ~outlook.blocked, 1.0, features)
    features[COST] = (before - board.counters[0].score) / sampler.unit
    return True


@inline
def _settle(sampler: Sampler, keep: bool) -> None:
    for at in range(1, sampler.affected[0] + 1):
        outlook = sampler.outlooks[sampler.affected[at]]
        if keep:
            outlook.free &= ~outlook.blocked
        outlook.blocked = 0
    sampler.affected[0] = 0


@inline
def _q_factor(weights: Array, features: Array) -> float:
    total = 0.0
    for feature in range(FEATURES):
        total += weights[feature] * features[feature]
    return total


@entry
def sample(
    instance: Instance,
    board: Board,
    journal: Journal,
    sampler: Sampler,
    stages: tuple[int, int],
    temperature: float,
    offers: Array,
    chosen: Array,
) -> None:
    """Go through some stages, choosing by softmax on the Q-factors, which are costs.

    `offers[stage, action]` gets each action's features, with a CONSTANT of 0 where there is no such action.
    """
    _sample(lean(instance), lean(board), lean(journal), lean(sampler), stages, temperature, offers, chosen)


@inline
def _sample(
    instance: Instance,
    board: Board,
    journal: Journal,
    sampler: Sampler,
    stages: tuple[int, int],
    temperature: float,
    offers: Array,
    chosen: Array,
) -> None:
    counters, state = board.counters, sampler.state
    for stage in range(stages[0], stages[1]):
        number, least, best_shift = sampler.order[stage], math.inf, FAR
        _add_loss(instance, sampler, number, sampler.outlooks[number].free, -1.0, state)
        possible = True
        for action in range(ACTIONS):
            features = offers[stage, action]
            sampler.randoms[action] = counters[0].random
            offered = possible and _act(instance, board, journal, sampler, (stage, action), features)
            if action == 0:
                possible = not board.standings[number].placed
            elif action == 1:
                possible, best_shift = offered, board.runs[instance.trains[number].first_leg].departure
            elif offered and board.runs[instance.trains[number].first_leg].departure == best_shift:
                offered = False  # the best path again
            _settle(sampler, False)
            undo(instance, board, journal)
            features[CONSTANT] = offered
        for action in range(ACTIONS):
            if offers[stage, action, CONSTANT]:
                noise = math.log(-math.log(1 - uniform(counters)) + 1e-300)  # the least with this noise is a softmax
                q_factor = _q_factor(sampler.weights[stage], offers[stage, action]) + temperature * noise
                if q_factor < least:
                    least, chosen[stage] = q_factor, action
        random, counters[0].random = counters[0].random, sampler.randoms[chosen[stage]]
        features = offers[stage, chosen[stage]]
        _act(instance, board, journal, sampler, (stage, np.int64(chosen[stage])), features)
        counters[0].random = random
        _settle(sampler, True)
        commit(journal)
        for feature in (CONFLICTS, PRIZES_IN_CONFLICT, VALUE_LOST, ROOM_LOST):
            state[feature] = features[feature]
        state[TRAINS_SO_FAR] += features[SCHEDULED]
        state[CHANGES_SO_FAR] += features[SHIFT] + features[EXTRA]
