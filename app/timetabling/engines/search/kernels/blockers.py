"""Who is in the way of a train that is to be forced in."""

import math

import numpy as np

from app.timetabling.engines.jit import inline, kernel
from app.timetabling.engines.layout.kernels.lanes import gap_between, last_before, last_on_track, meet, uniform
from app.timetabling.engines.layout.kernels.links import Journal, push
from app.timetabling.engines.layout.kernels.tables import NONE, Board, Instance, Record
from app.timetabling.engines.layout.kernels.windows import crowded
from app.timetabling.engines.search.kernels.chain import Chain


@inline
def _note_blocker(board: Board, journal: Journal, chain: Chain, number: int) -> float:
    if number == NONE or not board.standings[number].movable:
        return math.inf
    if journal.notes[number].bundled:
        return 0.0
    journal.notes[number].bundled = True
    push(chain.blockers, number)
    return board.standings[number].score


@kernel
def _note_station_blockers(
    instance: Instance, board: Board, journal: Journal, chain: Chain, index: int, times: tuple[int, int]
) -> float:
    """Note who is too close at a junction, and the last to come where a station is full."""
    leg, entries, lost = instance.legs[index], board.entries, 0.0
    for junction, station, time, standing in (
        (leg.departures_entry, leg.origin_entry, times[0], 0 - leg.stands_before),
        (leg.arrivals_entry, leg.destination_entry, times[1], 0 + leg.stands_after),
    ):
        if junction != NONE:
            lane = instance.lanes[entries[junction].lane]
            at = last_before(entries, junction, time + lane.departure_headway)
            while entries[at].enter > time - lane.departure_headway:
                if meet(instance, lane, entries[at].calendar, leg.calendar):
                    lost += _note_blocker(board, journal, chain, entries[at].train)
                at = entries[at].before
        for end in range((station != NONE) * (1 + (standing != 0))):
            instant = time + end * standing
            lane, at = instance.lanes[entries[station].lane], last_before(entries, station, instant + 1)
            if crowded(instance, board, station, at, instant, 0):
                while entries[at].leave < instant or not meet(instance, lane, entries[at].calendar, leg.calendar):
                    at = entries[at].before
                lost += _note_blocker(board, journal, chain, entries[at].train)
    return lost


@inline
def _may_follow(instance: Instance, lane: Record, ahead: tuple[int, int, int], behind: tuple[int, int, int]) -> bool:
    """Whether two runs on a track, each (enter, leave, kind), may come in this order."""
    enter, leave, clear = gap_between(instance, lane, ahead[2], behind[2])
    return behind[0] - ahead[0] >= enter and behind[1] - ahead[1] >= leave and behind[0] - ahead[1] >= clear


@kernel
def find_blockers(
    instance: Instance, board: Board, journal: Journal, chain: Chain, legs: tuple[int, int], shift: int, most: float
) -> float:
    """Fill `chain.blockers` with the trains in the way of a plain shift, and return their score. Stop above `most`.

    The train falls further behind only where its own limits make it.
    """
    entries, step = board.entries, instance.step
    chain.blockers[0], lost, turn = 0, 0.0, uniform(board.counters)
    followed = instance.legs[legs[0]].lane_entry - 1  # so that the first leg looks from its own entry
    for index in range(legs[0], legs[1]):
        leg = instance.legs[index]
        lane = instance.lanes[leg.lane]
        enters = leg.departure + max(shift, leg.lowest) * step - leg.midnight
        run = enters, leg.arrival + max(shift, leg.lowest_arrival) * step - leg.midnight, leg.kind
        followed = last_on_track(entries, leg.lane_entry + int(turn * leg.tracks), followed, run[0])
        other = entries[followed]
        while True:
            if not _may_follow(instance, lane, (other.enter, other.leave, other.kind), run):
                if meet(instance, lane, other.calendar, leg.calendar):
                    lost += _note_blocker(board, journal, chain, other.train)
            elif not lane.mixed or other.leave + lane.reach <= run[0]:
                break
            other = entries[other.before]
        other = entries[entries[followed].after]
        while True:
            if not _may_follow(instance, lane, run, (other.enter, other.leave, other.kind)):
                if meet(instance, lane, other.calendar, leg.calendar):
                    lost += _note_blocker(board, journal, chain, other.train)
            elif not lane.mixed or other.enter - lane.reach >= run[1]:
                break
            other = entries[other.after]
        if leg.station_rules:
            lost += _note_station_blockers(instance, board, journal, chain, np.int64(index), (run[0], run[1]))
        board.counters[0].effort += 1
        if lost > most:
            break
    for at in range(1, chain.blockers[0] + 1):
        journal.notes[chain.blockers[at]].bundled = False
    return lost
