"""The links within bids as arrays: which trains run together, and whose times are tied."""

from collections.abc import Sequence

import numpy as np

from app.timetabling.engines.layout.kernels.tables import FAR, NONE, TIE, Array
from app.timetabling.rules.paths import NO_LIMIT
from app.timetabling.rules.ties import Links


def link(trains: Array, links: Links, order: Sequence[int], step: int) -> Array:
    """Fill in the trains' links, and return their ties. `order` holds each train's index in the problem."""
    number_of, first_event = np.argsort(order).tolist(), (2 * trains["first_leg"]).tolist()
    trains["package_next"] = trains["one_of_next"] = np.arange(len(trains))
    trains["predecessor"] = trains["first_successor"] = trains["next_successor"] = NONE
    for field, sets in (("package_next", links.package), ("one_of_next", links.alternatives)):
        for ring in (sorted(number_of[one] for one in some) for index, some in sets.items() if index == some[0]):
            trains[field][ring] = np.roll(ring, -1)
            trains["linked"][ring] |= len(ring) > 1
    for number, before in sorted((number_of[one], number_of[other]) for one, other in links.predecessor.items()):
        trains["predecessor"][number], trains["next_successor"][number] = before, trains["first_successor"][before]
        trains["first_successor"][before] = number
        trains["linked"][[number, before]] = True
    rows = []
    for tie in links.ties:
        number, other = number_of[tie.train], number_of[tie.other]
        leaves, comes = first_event[number] + tie.event, first_event[other] + tie.other_event
        least, most = -(-tie.least // step), tie.most // step if tie.most < NO_LIMIT else FAR
        rows += [(leaves, comes, other, least, most), (comes, leaves, number, -most, -least)]
    ties = np.array(sorted(rows), TIE)
    trains["first_tie"] = np.searchsorted(ties["event"], 2 * trains["first_leg"])
    trains["end_tie"] = np.searchsorted(ties["event"], 2 * trains["end_leg"])
    return ties
