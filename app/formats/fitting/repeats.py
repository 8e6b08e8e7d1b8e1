"""One physical train is one path, however often and on whatever days its source lists it."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace

from app.formats.fitting.report import Log
from app.formats.fitting.trips import Trip

Successors = dict[Trip, list[Trip]]  # of a trip that was merged or cut: the trips that stand for it


def merge_repeats(trips: Sequence[Trip], successors: Successors, log: Log) -> list[Trip]:
    """Trips with the same calls are one train if they have one name, or none."""
    kept: dict[Hashable, Trip] = {}
    unmerged: dict[Hashable, int] = defaultdict(int)
    for trip in trips:
        calls = tuple((v.place, v.arrival, v.departure, v.stop, v.pick_up, v.set_down) for v in trip.visits)
        name = trip.number
        identity: Hashable = calls, name, trip.operator, repr(trip.terms), trip.service if name is None else None
        if identity in kept and kept[identity].days & trip.days and not (trip.may_be_another and name):
            unmerged[identity] += 1  # whether these two are one train is for their hops to show
            identity = identity, unmerged[identity]
        if (same := kept.get(identity)) is None:
            same = kept[identity] = replace(trip)
        elif same.days & trip.days:
            log.leave_out("trips that repeat another train", f"{trip.label} (as {same.label})")
        else:
            log.change("trips that differ from another only in their days, made one train", trip.label)
        same.days |= trip.days
        successors[trip] = [same]
    return list(kept.values())
