"""QARLP's trajectories: one stage for each train, at which it is rejected or given one of a few free paths."""

import math
from typing import NamedTuple

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.lanes import below, lift, request_near, uniform
from app.timetabling.engines.layout.kernels.links import Journal, admit, commit, drop_dependants, take, touch, undo
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Array, Board, Instance
from app.timetabling.engines.pointers import lean
from app.timetabling.engines.qarlp.kernels.outlooks import (
    CHANGES_SO_FAR,
    CONFLICTS,
    CONSTANT,
    COST,
    EXTRA,
    FEATURES,
    PRIZES_IN_CONFLICT,
    ROOM_LOST,
    SCHEDULED,
    SHIFT,
    TRAINS_SO_FAR,
    VALUE_LOST,
    Sampler,
    add_loss,
    block,
    look_out,
    settle,
)

ACTIONS = 7  # reject; the best path; a path in each fifth of the range of shifts


class Revising(NamedTuple):
    """How a trajectory near the best one is drawn."""

    most_trains: int  # whose stages are gone through again
    order_noise: float  # they come by falling prize, each less up to this share
    temperature: float  # the highest


@kernel
def _act(
    instance: Instance, board: Board, journal: Journal, sampler: Sampler, choice: tuple[int, int], features: Array
) -> bool:
    """Take an action for a train, if it is possible, and describe the outcome. `journal.bundle` has what it placed."""
    (number, action), before = choice, board.counters[0].score
    train = instance.trains[number]
    for feature in range(FEATURES):
        features[feature] = sampler.state[feature]
    if action == 0:
        return True
    shifts = (-FAR, FAR)
    if action > 1:
        span, fifth = train.latest_shift - train.earliest_shift + 1, action - 2
        shifts = train.earliest_shift + span * fifth // 5, train.earliest_shift + span * (fifth + 1) // 5 - 1
        if uniform(board.counters) < 0.5:  # or no shift but a range's nearest would be tried
            drawn = shifts[0] + below(board.counters, shifts[1] - shifts[0] + 1)
            shifts = drawn, drawn
    if not admit(instance, board, journal, number, shifts, train.cap):
        return False
    if not train.linked:
        journal.bundle[0], journal.bundle[1] = 1, number
    for at in range(1, journal.bundle[0] + 1):
        member = journal.bundle[at]
        shift = board.runs[instance.trains[member].first_leg].departure
        extra = board.runs[instance.trains[member].end_leg - 1].arrival - shift
        features[SCHEDULED] += 1
        features[SHIFT] += abs(shift) * instance.step / 600
        features[EXTRA] += extra * instance.step / 600
        block(instance, board, sampler, member)
    for at in range(1, sampler.affected[0] + 1):
        outlook = sampler.outlooks[sampler.affected[at]]
        add_loss(instance, sampler, sampler.affected[at], outlook.free, -1.0, features)
        add_loss(instance, sampler, sampler.affected[at], outlook.free & ~outlook.blocked, 1.0, features)
    features[COST] = (before - board.counters[0].score) / sampler.unit
    return True


@inline
def _q_factor(weights: Array, features: Array) -> float:
    total = 0.0
    for feature in range(FEATURES):
        total += weights[feature] * features[feature]
    return total


@kernel
def _decide(
    instance: Instance, board: Board, journal: Journal, sampler: Sampler, number: int, temperature: float, offers: Array
) -> int:
    """One stage: choose and take an action, by softmax on the Q-factors, which are costs.

    `offers` gets each action's features, with a CONSTANT of 0 where there is no such action.
    """
    counters, state, outlook = board.counters, sampler.state, sampler.outlooks[number]
    add_loss(instance, sampler, number, outlook.free, -1.0, state)
    outlook.free, possible, best_shift, least, chosen = 0, True, FAR, math.inf, 0
    for action in range(ACTIONS):
        features, sampler.randoms[action], score = offers[action], counters[0].random, counters[0].score
        offered = possible and _act(instance, board, journal, sampler, (number, action), features)
        for at in range(1, 1 + journal.bundle[0] * (offered and action > 0)):
            lift(instance, board, journal.bundle[at])
        counters[0].score, shift = score, board.runs[instance.trains[number].first_leg].departure
        settle(sampler, False)
        if action == 0:
            possible = not board.standings[number].placed
        elif action == 1:
            possible = offered or (possible and instance.trains[number].linked)  # another path may suit its mates
            best_shift = shift if offered else FAR
        elif shift == best_shift:
            offered = False  # the best path again
        features[CONSTANT] = offered
        if offered:
            noise = math.log(-math.log(1 - uniform(counters)) + 1e-300)  # the least with this noise is a softmax
            q_factor = _q_factor(sampler.weights[outlook.stage], features) + temperature * noise
            if q_factor < least:
                least, chosen = q_factor, action
    random, counters[0].random, features = counters[0].random, sampler.randoms[chosen], offers[chosen]
    _act(instance, board, journal, sampler, (number, np.int64(chosen)), features)
    counters[0].random = random
    settle(sampler, True)
    for feature in (CONFLICTS, PRIZES_IN_CONFLICT, VALUE_LOST, ROOM_LOST):
        state[feature] = features[feature]
    state[TRAINS_SO_FAR] += features[SCHEDULED]
    state[CHANGES_SO_FAR] += features[SHIFT] + features[EXTRA]
    return chosen


@inline
def _clear_state(sampler: Sampler) -> None:
    for feature in range(FEATURES):
        sampler.state[feature] = feature == CONSTANT


@entry
def sample(
    instance: Instance,
    board: Board,
    journal: Journal,
    sampler: Sampler,
    stages: Array,
    temperature: float,
    offers: Array,
    chosen: Array,
) -> None:
    """Go through some stages. Each row of `stages` has its train, and whether that is the first of its part."""
    for stage in range(len(stages)):
        if stages[stage, 1]:
            _clear_state(sampler)
        chosen[stage] = _decide(
            lean(instance), lean(board), lean(journal), lean(sampler), stages[stage, 0], temperature, offers[stage]
        )
        commit(journal)


@inline
def _reopen(instance: Instance, board: Board, journal: Journal, seed: int, count: int) -> None:
    """Touch a train and some that are tied to it or asked for a time near it, and take them off."""
    counters, number = board.counters, seed
    for _ in range(2 * count):
        if number != NONE and board.standings[number].movable:
            touch(instance, board, journal, number)
            if board.standings[number].placed:
                take(instance, board, journal, number)
        if journal.touched[0] == count:
            break
        number = journal.touched[1 + below(counters, journal.touched[0])]
        train = instance.trains[number]
        tie = train.first_tie + below(counters, 2 * (train.end_tie - train.first_tie))
        number = (
            instance.ties[tie].other + 0 if tie < train.end_tie else request_near(instance, counters, number, count)
        )


@inline
def _revise(
    instance: Instance,
    board: Board,
    journal: Journal,
    sampler: Sampler,
    revising: Revising,
    seed: int,
    scratch: tuple[Array, Array],
) -> None:
    counters, (keys, offers) = board.counters, scratch
    before, temperature = counters[0].score, revising.temperature * uniform(counters)
    _reopen(instance, board, journal, seed, 2 + below(counters, revising.most_trains - 1))
    count, hope = journal.touched[0], 0.0
    _clear_state(sampler)
    for at in range(count):
        train = instance.trains[journal.touched[at + 1]]
        keys[at], hope = (1 + train.ideal) * (1 - revising.order_noise * uniform(counters)), hope + train.ideal
        hope += math.inf if train.linked else 0.0  # it may bring others with it
        look_out(instance, board, sampler, journal.touched[at + 1])
    for _ in range(count):
        first = 0
        for at in range(count):
            first = at if keys[at] > keys[first] else first
        number, keys[first] = journal.touched[first + 1], -1.0
        if counters[0].score + hope >= before:
            _decide(instance, board, journal, sampler, number, temperature, offers)
        sampler.outlooks[number].free, hope = 0, hope - instance.trains[number].ideal
    if drop_dependants(instance, board, journal) and counters[0].score >= before:
        commit(journal)
    else:
        undo(instance, board, journal)
        counters[0].score = before


@entry
def revise(
    instance: Instance,
    board: Board,
    journal: Journal,
    sampler: Sampler,
    revising: Revising,
    seeds: Array,
    scratch: tuple[Array, Array],
    effort: int,
) -> None:
    """Draw trajectories that differ from the board's in a few neighbouring stages, and go on from any that is as good.

    `scratch` has room for a number for each train, and for one stage's offers.
    """
    while board.counters[0].effort < effort:
        board.counters[0].effort += 10
        seed = seeds[below(board.counters, len(seeds))]
        _revise(lean(instance), lean(board), lean(journal), lean(sampler), revising, seed, scratch)
