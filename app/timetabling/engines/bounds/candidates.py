"""The meetings that may need prices, and the rows that are few enough to price from the start."""

import numpy as np

from app.timetabling.arrays import Array, spread, whole
from app.timetabling.model.fields import DAY
from app.timetabling.proof.capacity import TIME_SPAN
from app.timetabling.proof.meetings import Meetings
from app.timetabling.proof.relaxation import Relaxation
from app.timetabling.proof.requests import Requests

MOST_PAIRS = 1_200_000
MOST_CLOSURE_ROWS = 200_000
FIXED, LEFT_OUT = -1, -2  # in place of a train's part


def _overlapping(requests: Requests, legs: Array) -> tuple[Array, Array, Array]:
    """Pairs of legs that may be on one track within a headway, and the days between them.

    If there are too many, it takes the trains to move less than they may, and at last only the nearest pairs.
    """
    sections = requests.sections
    track = 2 * sections.number + (~sections.single & (sections.origin > sections.destination))
    for narrowing in (1, 2, 4, 8, 16, 64):
        start = requests.time[2 * legs] + requests.low[2 * legs] // narrowing
        end = requests.time[2 * legs + 1] + requests.high[2 * legs + 1] // narrowing + sections.most[legs].max(axis=1)
        copy, day = spread(*requests.days_of(start, end))
        offset = track[legs[copy]] * TIME_SPAN - day * DAY
        order = np.argsort(start[copy] + offset)
        copy, day, offset = copy[order], day[order], offset[order]
        nexts, ends = np.arange(len(copy)) + 1, np.searchsorted(start[copy] + offset, end[copy] + offset)
        if (ends - nexts).sum() <= MOST_PAIRS:
            break
    else:
        ends = np.minimum(ends, nexts + MOST_PAIRS // len(copy))
    one, other = spread(nexts, ends)
    one, other = np.where(copy[one] < copy[other], (one, other), (other, one))
    return legs[copy[one]], legs[copy[other]], day[one] - day[other]


def possible_meetings(relaxation: Relaxation, part: Array) -> Array:
    """The table of those in which neither order is sure, stretch by stretch."""
    requests, sections = relaxation.requests, relaxation.requests.sections
    legs = np.flatnonzero((sections.tracks == 1) & (part[requests.train_of_leg] != LEFT_OUT))
    one, two, days = _overlapping(requests, legs)
    train, other = requests.train_of_leg[one], requests.train_of_leg[two]
    meet = (train != other) & (part[train] != FIXED) & ((part[train] == part[other]) | (part[other] == FIXED))
    meet &= requests.share_a_day(train, requests.masks, requests.pattern[other], days)
    table = np.column_stack((train, one - requests.first_leg[train], other, two - requests.first_leg[other], days))
    opposing = sections.origin[one] != sections.origin[two]
    course = np.where(opposing, table[:, 3] + table[:, 1], table[:, 3] - table[:, 1]) * 2 + opposing
    along = ((days + 2**11) * 2**14 + course) * 2**10 + table[:, 1]
    table = table[meet][np.lexsort((along[meet], (train * len(part) + other)[meet]))]
    table = table[np.diff(table, axis=0, prepend=-1).any(axis=1)]  # two legs may overlap on both sides of midnight
    earlier, later, apart = separations(Meetings(relaxation.variables, table))
    sure = requests.low[later] - requests.high[earlier] >= apart
    return table[~sure.reshape(-1, 2, 2).all(axis=2).any(axis=1)]


def separations(meetings: Meetings) -> tuple[Array, Array, Array]:
    """For each meeting, train ahead and end of the section."""
    case = np.arange(4 * len(meetings))
    return meetings.separation(case >> 2, case >> 1 & 1, case & 1)


def standing_rows(relaxation: Relaxation, wanted: Array) -> dict[str, Array]:
    """The keys of the rows on packages, turnarounds, alternatives and closures, for the trains that are `wanted`."""
    links, trains = relaxation.links, np.flatnonzero(wanted)
    packed, turning = trains[links.package[trains] != trains], trains[links.predecessor[trains] >= 0]
    head = links.package[packed]
    needs = np.concatenate(((packed, head), (head, packed), (turning, links.predecessor[turning])), axis=1)
    sets = np.unique(links.one_of[trains[links.one_of[trains] != trains]])
    return {"needs": needs.T, "alternatives": sets[:, None], "closures": _closure_rows(relaxation, wanted)}


def _closure_rows(relaxation: Relaxation, wanted: Array) -> Array:
    requests, links = relaxation.requests, relaxation.links
    legs = np.flatnonzero(wanted[requests.train_of_leg])
    on, closed = links.way(0, requests.origin, requests.destination), links.way(0, *links.closed.T[1:])
    legs, found, count = legs[np.argsort(on[legs])], [np.zeros((0, 4), np.int64)], 0
    starts, ends = (whole(np.searchsorted(on[legs], closed, side)) for side in ("left", "right"))
    batches = np.flatnonzero(np.diff(np.cumsum(ends - starts) // MOST_CLOSURE_ROWS)) + 1
    for batch in np.split(np.arange(len(closed)), batches):
        which, at = spread(starts[batch], ends[batch])
        closure, leg = links.closed[batch[which], 0], legs[at]
        # The closure overlaps the leg's reach if it is moved by more than `after` and less than `before`.
        after = requests.time[2 * leg] + requests.low[2 * leg] - links.closed_end[closure]
        before = requests.time[2 * leg + 1] + requests.high[2 * leg + 1] - links.closed_start[closure]
        which, days = spread(after // DAY + 1, (before - 1) // DAY + 1)
        leg, closure, train = leg[which], closure[which], requests.train_of_leg[leg[which]]
        keys = np.column_stack((train, leg - requests.first_leg[train], closure, days))
        found.append(keys[links.closes(leg, closure, days)])
        if (count := count + len(found[-1])) > MOST_CLOSURE_ROWS:
            break
    return np.concatenate(found)
