"""What a sweep does for each train: place it, tidy its path, or give it what it won in the lottery."""

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.lanes import last_before, meet
from app.timetabling.engines.layout.kernels.links import (
    Journal,
    admit,
    commit,
    drop_dependants,
    insert,
    placed_alternative,
    push,
    take,
    undo,
)
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Array, Board, Instance, Record
from app.timetabling.engines.pointers import lean

PLACE, TIDY, DRAW_LOTS = range(3)


@inline
def _movement(train: Record, runs: Array) -> int:
    shift = runs[train.first_leg].departure
    return abs(shift) + runs[train.end_leg - 1].arrival - shift


@kernel
def _tidy(instance: Instance, board: Board, journal: Journal, number: int) -> bool:
    """Move a train to its best path, and of equally good ones, to the nearest to its request."""
    train, standing = instance.trains[number], board.standings[number]
    score, movement = standing.score, _movement(train, board.runs)
    if not standing.placed or movement == 0:
        return False
    take(instance, board, journal, number)
    if not insert(instance, board, journal, number, (np.int64(-FAR), np.int64(FAR)), train.cap):
        return False
    return standing.score > score or (standing.score == score and _movement(train, board.runs) < movement)


@kernel
def _find_equals(instance: Instance, board: Board, journal: Journal, number: int, rivals: Array) -> None:
    """Fill a stack with the placed trains within a train's reach that bid as much and came later in the lottery."""
    train, entries, step = instance.trains[number], board.entries, instance.step
    rivals[0] = 0
    for index in range(train.first_leg, train.end_leg):
        leg = instance.legs[index]
        start, end = leg.departure + leg.lowest * step, leg.arrival + leg.highest_arrival * step
        if index + 1 < train.end_leg:
            end = instance.legs[index + 1].departure + instance.legs[index + 1].highest * step
        stations = leg.departures_entry, leg.arrivals_entry, leg.origin_entry, leg.destination_entry
        for which in range(len(stations) + leg.tracks):
            own = stations[which] if which < len(stations) else leg.lane_entry + which - len(stations)
            if own == NONE:
                continue
            lane = instance.lanes[entries[own].lane]
            at = last_before(entries, own, end - leg.midnight + lane.reach + 1)
            while entries[at].leave + lane.slack + lane.reach >= start - leg.midnight:
                rival = entries[at].train
                if (
                    rival >= train.rivals_from
                    and board.standings[rival].movable
                    and not journal.notes[rival].bundled
                    and (instance.trains[rival].ideal == train.ideal or board.standings[rival].score == train.ideal)
                    and meet(instance, lane, entries[at].calendar, leg.calendar)
                ):
                    journal.notes[rival].bundled = True
                    push(rivals, rival)
                at = entries[at].before
    for at in range(1, rivals[0] + 1):
        journal.notes[rivals[at]].bundled = False


@kernel
def _draw_lots(instance: Instance, board: Board, journal: Journal, number: int, rivals: Array) -> bool:
    """Let a train choose before an equal bid that lost the lottery, if the total does not fall."""
    running = number if board.standings[number].placed else placed_alternative(instance, board, number)
    score = board.standings[running].score if running != NONE else -1.0
    if score >= instance.trains[number].ideal or not board.standings[number].movable:
        return False
    _find_equals(instance, board, journal, number, rivals)
    for at in range(1, rivals[0] + 1):
        board.counters[0].score = 0.0
        for placed in (rivals[at], running):
            if placed != NONE:
                take(instance, board, journal, placed)
        drop_dependants(instance, board, journal)
        if admit(instance, board, journal, number, (-FAR, FAR), instance.trains[number].cap):
            for touched in range(1, journal.touched[0] + 1):
                other = journal.touched[touched]
                if not board.standings[other].placed:
                    admit(instance, board, journal, other, (-FAR, FAR), instance.trains[other].cap)
            if board.counters[0].score >= 0 and board.standings[number].score > score:
                return True
        undo(instance, board, journal)
    return False


@inline
def _visit(instance: Instance, board: Board, journal: Journal, task: int, number: int, rivals: Array) -> bool:
    if task == TIDY:
        changed = _tidy(instance, board, journal, number)
    elif task == DRAW_LOTS:
        changed = _draw_lots(instance, board, journal, number, rivals)
    else:
        wanted = not board.standings[number].placed
        changed = wanted and admit(instance, board, journal, number, (-FAR, FAR), instance.trains[number].cap)
    if changed:
        commit(journal)
    else:
        undo(instance, board, journal)
    return changed


@entry
def sweep(instance: Instance, board: Board, journal: Journal, task: int, order: Array, rivals: Array) -> int:
    """Do a task for each train in turn, and count those for which that changed something. `rivals` is a spare stack."""
    changes = 0
    for number in order:
        changes += _visit(lean(instance), lean(board), lean(journal), task, number, rivals)
    return changes
