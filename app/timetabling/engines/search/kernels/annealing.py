"""The search's moves: take a few trains off, put them and some rejected ones back, and keep the change by annealing."""

import math

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.best_path import find_path
from app.timetabling.engines.layout.kernels.lanes import below, copy_runs, last_before, request_near, uniform
from app.timetabling.engines.layout.kernels.links import (
    Journal,
    admit,
    commit,
    drop_dependants,
    gather_bundle,
    insert,
    placed_alternative,
    push,
    take,
    undo,
)
from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, NONE, Array, Board, Instance, Record
from app.timetabling.engines.pointers import lean
from app.timetabling.engines.search.kernels.blockers import find_blockers
from app.timetabling.engines.search.kernels.chain import Chain, Tuning, displace, enlist


@kernel
def _force(instance: Instance, board: Board, journal: Journal, chain: Chain, tuning: Tuning, number: int) -> bool:
    """Admit a train by displacing those in its way, and in the way of the trains that it needs."""
    train = instance.trains[number]
    if train.first_tie < train.end_tie and uniform(board.counters) < 0.5:  # a tie may be what holds it back
        for tie in range(train.first_tie, train.end_tie):
            displace(instance, board, journal, chain, np.int64(instance.ties[tie].other), tuning.order_noise)
    gather_bundle(instance, board, journal, number)
    pinned = 0
    for at in range(journal.bundle[0], 0, -1):
        member = journal.bundle[at]
        train = instance.trains[member]
        displace(instance, board, journal, chain, placed_alternative(instance, board, member), tuning.order_noise)
        least, blockers = math.inf, chain.blockers
        for _ in range(1 + below(board.counters, tuning.shift_draws)):
            nearest = min(max(0, train.earliest_shift), train.latest_shift)
            side = (train.latest_shift if uniform(board.counters) < 0.5 else train.earliest_shift) - nearest
            shift = nearest + int((side + np.sign(side)) * uniform(board.counters) * math.sqrt(uniform(board.counters)))
            cost = train.per_cent * train.shift_rate * abs(shift) / FINE_PER_CENT
            if cost < least and (shift != pinned or least == math.inf):
                cost += find_blockers(
                    instance, board, journal, chain, (train.first_leg + 0, train.end_leg + 0), shift, least - cost
                )
                if cost <= least:
                    least, pinned = cost, shift
                    for blocker in range(blockers[0] + 1):
                        chain.chosen[blocker] = blockers[blocker]
        for blocker in range(1, chain.chosen[0] + 1):
            displace(instance, board, journal, chain, chain.chosen[blocker], tuning.order_noise)
    shifts = (pinned, pinned) if uniform(board.counters) < tuning.pin_share else (-FAR, FAR)
    return admit(instance, board, journal, number, shifts, instance.trains[number].cap)


@inline
def _unhindered(train: Record, runs: Array) -> int:
    """The deviation above which a train counts as having waited."""
    shift = runs[train.first_leg].departure
    return min(shift, max(0, train.earliest_shift)) if train.dispatched else shift


@inline
def _has_waited(train: Record, runs: Array) -> bool:
    return runs[train.end_leg - 1].arrival > _unhindered(train, runs)


@kernel
def _hurry(instance: Instance, board: Board, journal: Journal, chain: Chain, tuning: Tuning, number: int) -> bool:
    """Admit a train that has just been taken off by displacing those for which it waited at one place."""
    train, runs = instance.trains[number], board.runs
    shift = _unhindered(train, runs)
    moved, index = shift + below(board.counters, runs[train.end_leg - 1].arrival - shift), np.int64(train.first_leg)
    while runs[index].arrival <= moved:
        index += 1
    if uniform(board.counters) < 0.5:
        moved = runs[index - 1].arrival if index > train.first_leg else shift
    legs = index, min(train.end_leg + 0, index + 1 + below(board.counters, tuning.hurry_legs))
    find_blockers(instance, board, journal, chain, legs, moved, math.inf)
    for blocker in range(1, chain.blockers[0] + 1):
        displace(instance, board, journal, chain, chain.blockers[blocker], tuning.order_noise)
    return admit(instance, board, journal, number, (-FAR, FAR), train.cap)


@kernel
def _clear_around(
    instance: Instance, board: Board, journal: Journal, chain: Chain, tuning: Tuning, number: int
) -> None:
    """Displace a train and a few that run next to it."""
    train, counters = instance.trains[number], board.counters
    displace(instance, board, journal, chain, number, tuning.order_noise)
    index = train.first_leg + below(counters, train.end_leg - train.first_leg)
    for _ in range(1 + below(counters, tuning.most_neighbours)):
        if uniform(counters) < 0.5:
            index = train.first_leg + below(counters, train.end_leg - train.first_leg)
        leg = instance.legs[index]
        enters = leg.departure + board.runs[index].departure * instance.step - leg.midnight
        at = last_before(board.entries, leg.lane_entry + below(counters, leg.tracks), enters)
        near = board.entries[at if uniform(counters) < 0.5 else board.entries[at].after]
        displace(instance, board, journal, chain, np.int64(near.train), tuning.order_noise)


@kernel
def _invite_rejected(instance: Instance, board: Board, journal: Journal, chain: Chain, tuning: Tuning) -> None:
    """Add to the pool some rejected trains that asked for a time near a displaced one."""
    counters = board.counters
    for _ in range(below(counters, tuning.candidates + 1) if journal.touched[0] else 0):
        number = request_near(instance, counters, journal.touched[1 + below(counters, journal.touched[0])], 12)
        if number == NONE or board.standings[number].placed:
            continue
        if journal.notes[number].pooled or not board.standings[number].movable:
            continue
        worth = instance.trains[number].ideal
        if instance.trains[number].linked:
            gather_bundle(instance, board, journal, number)
            for member in range(2, journal.bundle[0] + 1):
                worth += instance.trains[journal.bundle[member]].ideal
        enlist(board, journal, chain, number, worth, tuning.order_noise)


@kernel
def _move(
    instance: Instance, board: Board, journal: Journal, chain: Chain, tuning: Tuning, seed: int, floor: float
) -> bool:
    """Change the timetable. False as soon as its score must end below `floor`."""
    counters, pool, forced = board.counters, chain.pool, 0
    train, placed = instance.trains[seed], board.standings[seed].placed
    if placed and _has_waited(train, board.runs) and uniform(counters) < tuning.hurry_share:
        take(instance, board, journal, seed)
        forced += 1
        if not _hurry(instance, board, journal, chain, tuning, seed):
            return False
    elif placed and uniform(counters) >= tuning.force_share:
        _clear_around(instance, board, journal, chain, tuning, seed)
    else:
        if placed:
            take(instance, board, journal, seed)
        forced += 1
        if not _force(instance, board, journal, chain, tuning, seed):
            return False
    _invite_rejected(instance, board, journal, chain, tuning)
    # A forced train may yet find a better path once the others are back.
    regain = instance.trains[seed].ideal - board.standings[seed].score if forced else 0.0
    while pool[0].train > 0:
        spare = counters[0].score + pool[0].worth + regain - floor
        if spare < 0:
            return False
        number, worth = pool[pool[0].train].train, pool[pool[0].train].worth
        pool[0].train -= 1
        pool[0].worth -= worth
        journal.notes[number].pooled = False
        if board.standings[number].placed:
            continue
        train = instance.trains[number]
        limit = min(((spare + train.prize - train.ideal) / train.per_cent + 1) * FINE_PER_CENT, train.cap)
        if admit(instance, board, journal, number, (-FAR, FAR), int(limit)):
            continue
        displaced = journal.notes[number].touched and journal.notes[number].was_placed
        if displaced and forced < tuning.most_forced and uniform(counters) < tuning.chain_share:
            forced += 1
            anywhere = np.int64(-FAR), np.int64(FAR)
            has_path = train.dispatched and find_path(instance, board, np.int64(number), anywhere, train.cap)
            if has_path and _has_waited(train, board.runs):  # it has a path, but too late a one
                _hurry(instance, board, journal, chain, tuning, number)
            else:
                _force(instance, board, journal, chain, tuning, number)
    if regain > 0 and board.standings[seed].placed and counters[0].score + regain >= floor:
        take(instance, board, journal, seed)
        insert(instance, board, journal, seed, (np.int64(-FAR), np.int64(FAR)), instance.trains[seed].cap)
    return drop_dependants(instance, board, journal) and counters[0].score >= floor


@inline
def _draw_seed(instance: Instance, board: Board, chain: Chain, tuning: Tuning) -> None:
    for _ in range(1 + tuning.redraws):
        seed = board.counters[0].seed = chain.seeds[below(board.counters, len(chain.seeds))]
        if board.standings[seed].score < instance.trains[seed].ideal:
            break


@inline
def _keep(instance: Instance, board: Board, journal: Journal, chain: Chain) -> None:
    for at in range(1, journal.touched[0] + 1):
        number = journal.touched[at]
        if not journal.notes[number].changed:
            journal.notes[number].changed = True
            push(chain.changed, number)
    commit(journal)
    if board.counters[0].score > chain.best_score[0]:
        chain.best_score[0] = board.counters[0].score
        for at in range(1, chain.changed[0] + 1):
            number = chain.changed[at]
            journal.notes[number].changed = False
            chain.best_scheduled[number] = board.standings[number].placed
            copy_runs(board.runs, chain.best_runs, instance.trains[number].first_leg, instance.trains[number].end_leg)
        chain.changed[0] = 0


@entry
def anneal(
    instance: Instance, board: Board, journal: Journal, chain: Chain, tuning: Tuning, temperature: float, effort: int
) -> None:
    """Make moves until the board's effort reaches `effort`. Two calls do the same as one that goes as far."""
    _anneal(lean(instance), lean(board), lean(journal), lean(chain), tuning, temperature, effort)


@inline
def _anneal(
    instance: Instance, board: Board, journal: Journal, chain: Chain, tuning: Tuning, temperature: float, effort: int
) -> None:
    counters, pool = board.counters, chain.pool
    while counters[0].effort < effort:
        counters[0].effort += 10
        if counters[0].moves % tuning.repeats == 0:
            _draw_seed(instance, board, chain, tuning)
        seed, before = counters[0].seed, counters[0].score
        days = instance.trains[seed].days
        floor = before + temperature * days * math.log(1 - uniform(counters))
        passed = _move(instance, board, journal, chain, tuning, seed, floor)
        if counters[0].moves < len(chain.losses):
            chain.losses[counters[0].moves], passed = passed * (before - counters[0].score) / days, False
        counters[0].moves += 1
        if passed:
            _keep(instance, board, journal, chain)
        else:
            undo(instance, board, journal)
            counters[0].score = before
        for at in range(1, pool[0].train + 1):
            journal.notes[pool[at].train].pooled = False
        pool[0].train, pool[0].worth = 0, 0.0
