"""The entries of an empty board: those that the trains may claim, then each lane's two ends and its closures."""

import numpy as np

from app.timetabling.arrays import ranges
from app.timetabling.engines.layout.kernels.tables import CLAIM, ENTRY, FAR, NONE, Array
from app.timetabling.engines.layout.occupation import by_event, events_held
from app.timetabling.model.fields import DAY

STAYS = "origin", "destination"


def _claims(legs: Array, field: str, users: Array, first: Array, last: Array) -> tuple[Array, Array, Array]:
    """The entries and claims on one kind of lane, by leg, copy and track, and where each leg's own one is."""
    onward = legs["tracks"][users]
    widths = {"lane": onward, "way": legs["tracks"][users - 1] * onward}.get(
        field, np.full(len(users), 1 + (field in STAYS))
    )
    least, most = legs["first_copy"][users] * widths, (legs["last_copy"][users] + 1) * widths
    leg, first, last, width, onward = (
        np.repeat(column, most - least) for column in (users, first, last, widths, onward)
    )
    copy, slot = np.divmod(ranges(least, most), width)
    entries, claims = np.zeros(len(leg), ENTRY), np.zeros(len(leg), CLAIM)
    time, clock = by_event(legs, "departure", "arrival"), copy * DAY - legs["midnight"][leg]
    ends_stay = (slot == 1) & (field in STAYS)
    claims["first"], claims["last"] = np.where(ends_stay, last, first), last
    claims["enter"], claims["leave"] = time[claims["first"]] + clock + ends_stay, time[last] + clock
    chosen = (width > 1) & (field not in STAYS)
    claims["first_track"] = np.where(chosen, slot // onward if field == "way" else slot, NONE)
    claims["last_track"] = np.where(chosen, slot % onward, NONE)
    entries["lane"], entries["enter"], entries["after"] = legs[field][leg] + slot * chosen, claims["enter"], NONE
    entries["train"], entries["kind"] = legs["train"][leg], legs["kind"][leg]
    entries["calendar"] = legs["calendar"][leg] - copy
    return entries, claims, np.cumsum(most - least) - most


def _standing(lanes: Array, closures: Array) -> Array:
    """What is on the lanes from the start, in their order. A closure closes each parallel track."""
    ends = np.zeros(2 * len(lanes), ENTRY)
    ends["lane"], ends["train"] = np.arange(len(ends)) // 2, NONE
    ends["enter"] = ends["leave"] = np.tile((-2 * FAR, 2 * FAR), len(lanes))
    tracks = lanes["capacity"][closures["lane"]]
    closed = np.repeat(closures, tracks)
    closed["lane"] = ranges(closures["lane"], closures["lane"] + tracks)
    entries = np.concatenate((ends, closed))
    return entries[np.lexsort((entries["leave"], entries["enter"], entries["lane"]))]


def lay_entries(trains: Array, legs: Array, lanes: Array, closures: Array) -> tuple[Array, Array]:
    """The entries and the claims. Tells the trains and the legs which are theirs."""
    held = list(events_held(legs))
    entries, claims, own = zip(*(_claims(legs, *uses) for uses in held), strict=True)
    owners = np.concatenate([some["train"] for some in entries])
    by_train = np.argsort(owners, kind="stable")
    place, offset = np.argsort(by_train), 0
    for (field, users, *_), some, among in zip(held, entries, own, strict=True):
        legs[f"{field}_entry"] = NONE
        legs[f"{field}_entry"][users] = place[offset + among]
        offset += len(some)
    trains["end_entry"] = np.cumsum(counts := np.bincount(owners, minlength=len(trains)))
    trains["first_entry"] = trains["end_entry"] - counts
    every = np.concatenate((np.concatenate(entries)[by_train], _standing(lanes, closures)))
    in_time = np.argsort((every["lane"].astype(np.int64) << 32) + every["enter"], kind="stable")
    every["before"][in_time[1:]] = in_time[:-1]
    standing = np.arange(len(owners), len(every))
    every["before"][standing], every["after"][standing] = standing - 1, standing + 1
    return every, np.concatenate(claims)[by_train]
