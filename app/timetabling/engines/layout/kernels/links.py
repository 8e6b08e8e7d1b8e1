"""Admit and remove trains so that packages, alternatives and turnarounds hold, with a journal to undo it."""

from typing import NamedTuple

import numpy as np

from app.timetabling.engines.jit import inline, kernel
from app.timetabling.engines.layout.kernels.best_path import find_path
from app.timetabling.engines.layout.kernels.lanes import copy_runs, last_before, lift, place, same_runs
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Array, Board, Instance, record
from app.timetabling.engines.layout.kernels.windows import crowded, way_window

NOTE = record(touched="?", was_placed="?", bundled="?", pooled="?", changed="?")


class Journal(NamedTuple):
    """The trains touched since the last `commit` or `undo`, as they were."""

    notes: Array  # by train
    runs: Array  # by leg
    touched: Array  # a stack: its size, then its trains
    bundle: Array  # a stack


@inline
def push(stack: Array, number: int) -> None:
    stack[0] += 1
    stack[stack[0]] = number


@inline
def touch(instance: Instance, board: Board, journal: Journal, number: int) -> None:
    note = journal.notes[number]
    if not note.touched:
        note.touched, note.was_placed = True, board.standings[number].placed
        push(journal.touched, number)
        if note.was_placed:
            copy_runs(board.runs, journal.runs, instance.trains[number].first_leg, instance.trains[number].end_leg)


@inline
def take(instance: Instance, board: Board, journal: Journal, number: int) -> None:
    touch(instance, board, journal, number)
    lift(instance, board, number)


@inline
def commit(journal: Journal) -> None:
    for at in range(1, journal.touched[0] + 1):
        journal.notes[journal.touched[at]].touched = False
    journal.touched[0] = 0


@kernel
def undo(instance: Instance, board: Board, journal: Journal) -> None:
    for at in range(1, journal.touched[0] + 1):
        number = journal.touched[at]
        first, end = instance.trains[number].first_leg, instance.trains[number].end_leg
        was_placed = journal.notes[number].was_placed
        if board.standings[number].placed and not (was_placed and same_runs(board.runs, journal.runs, first, end)):
            lift(instance, board, number)
        if was_placed and not board.standings[number].placed:
            copy_runs(journal.runs, board.runs, first, end)
            place(instance, board, number)
    commit(journal)


@inline
def placed_alternative(instance: Instance, board: Board, number: int) -> int:
    other = instance.trains[number].one_of_next
    while other != number:
        if board.standings[other].placed:
            return other
        other = instance.trains[other].one_of_next
    return NONE


@kernel
def gather_bundle(instance: Instance, board: Board, journal: Journal, number: int) -> None:
    """Fill `journal.bundle` with an unplaced train, first, and the unplaced ones that it cannot run without."""
    bundle, notes = journal.bundle, journal.notes
    bundle[0], done, wanted = 0, 0, number
    while True:
        if wanted != NONE and not notes[wanted].bundled and not board.standings[wanted].placed:
            mate = wanted
            while True:
                if not board.standings[mate].placed:
                    notes[mate].bundled = True
                    push(bundle, mate)
                mate = instance.trains[mate].package_next
                if mate == wanted:
                    break
        if done == bundle[0]:
            break
        done += 1
        wanted = instance.trains[bundle[done]].predecessor
    for at in range(1, bundle[0] + 1):
        notes[bundle[at]].bundled = False
    board.counters[0].effort += bundle[0]


@kernel
def _is_crowded(instance: Instance, board: Board, stay: int) -> bool:
    """Whether a station has more trains than tracks at some time in a stay, if that is on its lane."""
    entries, at = board.entries, stay
    while stay != NONE and entries[stay].after != NONE and at != stay + 1:
        time = entries[at].enter
        if crowded(instance, board, stay, last_before(entries, at, time + 1), time, 1):
            return True
        at = entries[at].after
    return False


@kernel
def _obstructs_itself(instance: Instance, board: Board, number: int) -> bool:
    """Whether a placed train takes a station's last track twice, or overtakes its own run of another day."""
    entries = board.entries
    for index in range(instance.trains[number].first_leg, instance.trains[number].end_leg):
        leg = instance.legs[index]
        if _is_crowded(instance, board, leg.origin_entry) or _is_crowded(instance, board, leg.destination_entry):
            return True
        if leg.way != NONE:
            way = leg.way_entry + board.runs[index - 1].track * leg.tracks + board.runs[index].track
            if way_window(instance, board, way, entries[way].enter + 1)[1] < entries[way].leave:
                return True
    stayer = instance.trains[number].stayer
    return stayer != NONE and _is_crowded(
        instance, board, instance.legs[instance.trains[stayer].first_leg].origin_entry
    )


@kernel
def insert(
    instance: Instance, board: Board, journal: Journal, number: int, shifts: tuple[int, int], limit: int
) -> bool:
    """Place one train on its best path, whatever it is linked to."""
    if not board.standings[number].movable:
        return False
    touch(instance, board, journal, number)
    if not find_path(instance, board, number, shifts, limit):
        return False
    place(instance, board, number)
    if instance.trains[number].revisits and _obstructs_itself(instance, board, number):
        lift(instance, board, number)
    return board.standings[number].placed


@kernel
def _admit_bundle(instance: Instance, board: Board, journal: Journal, number: int, shifts: tuple[int, int]) -> bool:
    gather_bundle(instance, board, journal, number)
    bundle, done = journal.bundle, 0
    while done < bundle[0]:
        member = bundle[done + 1]
        if placed_alternative(instance, board, member) != NONE:
            break
        if not insert(instance, board, journal, member, shifts, instance.trains[member].cap):
            break
        done, shifts = done + 1, (-FAR, FAR)
    if done == bundle[0]:
        return True
    for at in range(1, done + 1):
        lift(instance, board, bundle[at])
    return False


@inline
def admit(instance: Instance, board: Board, journal: Journal, number: int, shifts: tuple[int, int], limit: int) -> bool:
    """Place a train with all that it cannot run without, or none of them."""
    wide = (np.int64(shifts[0]), np.int64(shifts[1]))  # one type, so one compiled copy
    if instance.trains[number].linked:
        return _admit_bundle(instance, board, journal, np.int64(number), wide)
    return insert(instance, board, journal, np.int64(number), wide, np.int64(limit))


@kernel
def drop_dependants(instance: Instance, board: Board, journal: Journal) -> bool:
    """Take off what cannot run without the trains that were left off. False if one of those may not move."""
    gone = journal.bundle
    gone[0] = 0
    for at in range(1, journal.touched[0] + 1):
        number = journal.touched[at]
        if instance.trains[number].linked and not board.standings[number].placed:
            push(gone, number)
    while gone[0] > 0:
        train = instance.trains[gone[gone[0]]]
        gone[0] -= 1
        dependant, successor = train.package_next, train.first_successor
        while dependant != NONE:
            if board.standings[dependant].placed:
                if not board.standings[dependant].movable:
                    return False
                take(instance, board, journal, dependant)
                push(gone, dependant)
            dependant = successor
            if successor != NONE:
                successor = instance.trains[successor].next_successor
    return True
