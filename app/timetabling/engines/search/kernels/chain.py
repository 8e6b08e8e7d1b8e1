"""What one thread keeps while it anneals, with the pool of trains that a move has yet to place."""

from typing import NamedTuple

from app.timetabling.engines.jit import inline, kernel
from app.timetabling.engines.layout.kernels.lanes import uniform
from app.timetabling.engines.layout.kernels.links import Journal, take
from app.timetabling.engines.layout.kernels.tables import NONE, Array, Board, Instance, record

POOLED = record(train="i8", worth="f8", key="f8")


class Tuning(NamedTuple):
    force_share: float  # of the moves on a scheduled train, those that force it to another time
    most_neighbours: int  # taken off with a train
    candidates: int  # draws of a rejected train nearby
    order_noise: float  # the pool is placed by falling worth, each less up to this share
    shift_draws: int  # a forced train takes the least obstructed of up to so many shifts
    pin_share: float  # of the forced trains, those held to the shift that was drawn
    chain_share: float  # of the displaced trains that find no path, those that are forced in their turn
    most_forced: int
    redraws: int  # of a seed that has all it asked for
    repeats: int  # moves in a row from one seed, whose surroundings the processor then has at hand
    hurry_share: float  # of the moves on a train that waits somewhere, those that clear the way from there on
    hurry_legs: int  # for up to so many legs


class Chain(NamedTuple):
    """One thread's annealing run."""

    seeds: Array  # the trains at which moves start
    pool: Array  # the trains waiting to be placed; the first record's `train` is their number
    blockers: Array  # a stack
    chosen: Array  # the blockers of the least obstructed shift so far
    changed: Array  # a stack of the trains that differ from the best timetable
    best_scheduled: Array
    best_runs: Array
    best_score: Array  # one number
    losses: Array  # if there is room, each move is undone and what it lost on a day is kept here


@inline
def enlist(board: Board, journal: Journal, chain: Chain, number: int, worth: float, noise: float) -> None:
    """Add a train to the pool, which is kept with the one to be placed next at its end."""
    pool = chain.pool
    journal.notes[number].pooled = True
    key = worth * (1 - noise * uniform(board.counters))
    pool[0].train += 1
    pool[0].worth += worth
    at = pool[0].train
    while at > 1 and pool[at - 1].key > key:
        pool[at] = pool[at - 1]
        at -= 1
    pool[at].train, pool[at].worth, pool[at].key = number, worth, key


@kernel
def displace(instance: Instance, board: Board, journal: Journal, chain: Chain, number: int, noise: float) -> None:
    if number != NONE and board.standings[number].placed and board.standings[number].movable:
        take(instance, board, journal, number)
        if not journal.notes[number].pooled:
            enlist(board, journal, chain, number, instance.trains[number].ideal, noise)
