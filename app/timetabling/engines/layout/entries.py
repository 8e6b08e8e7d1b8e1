"""The entries of an empty board: those that the trains may claim, then each lane's two ends and its closures."""

import numpy as np

from app.timetabling.arrays import ranges
from app.timetabling.engines.layout.kernels.tables import CLAIM, ENTRY, FAR, NONE, Array
from app.timetabling.engines.layout.occupation import Held, by_event, events_held
from app.timetabling.model.fields import DAY

STAYS = "origin", "destination"


def _is_bridge(legs: Array, field: str, leg: Array) -> Array:
    return (legs["feeder"][leg] != NONE) & (field == "origin")


def _claims(legs: Array, held: Held) -> tuple[Array, Array, Array, Array]:
    """One kind of lane's entries and claims by leg, copy and track; where each leg's own is; and which are bridges."""
    field, users = held.field, held.leg
    onward = legs["tracks"][users]
    widths = {"lane": onward, "way": legs["tracks"][users - 1] * onward}.get(
        field, np.full(len(users), 1 + (field in STAYS))
    )
    least, most = legs["first_copy"][users] * widths, (legs["last_copy"][users] + 1) * widths
    leg, first, last, before, after, width, onward = (
        np.repeat(column, most - least) for column in (*held[1:], widths, onward)
    )
    copy, slot = np.divmod(ranges(least, most), width)
    entries, claims = np.zeros(len(leg), ENTRY), np.zeros(len(leg), CLAIM)
    time, clock = by_event(legs, "departure", "arrival"), copy * DAY - legs["midnight"][leg]
    ends_stay = (slot == 1) & (field in STAYS)
    claims["first"], claims["last"] = np.where(ends_stay, last, first), last
    since = np.where(_is_bridge(legs, field, leg), before + 1, -before)
    claims["enter"] = time[claims["first"]] + clock + np.where(ends_stay, after + 1, since)
    claims["leave"] = time[last] + clock + after
    chosen = (width > 1) & (field not in STAYS)
    claims["first_track"] = np.where(chosen, slot // onward if field == "way" else slot, NONE)
    claims["last_track"] = np.where(chosen, slot % onward, NONE)
    entries["lane"], entries["enter"], entries["after"] = legs[field][leg] + slot * chosen, claims["enter"], NONE
    entries["train"], entries["kind"] = legs["train"][leg], legs["kind"][leg]
    entries["calendar"] = legs["calendar"][leg] - copy
    return entries, claims, np.cumsum(most - least) - most, _is_bridge(legs, field, leg)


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
    entries, claims, own, bridges = zip(*(_claims(legs, uses) for uses in held), strict=True)
    owners, is_bridge = np.concatenate([some["train"] for some in entries]), np.concatenate(bridges)
    by_train = np.argsort(2 * owners + is_bridge, kind="stable")
    place, offset = np.argsort(by_train), 0
    for (field, users, *_), some, among in zip(held, entries, own, strict=True):
        legs[f"{field}_entry"] = NONE
        legs[f"{field}_entry"][users] = place[offset + among]
        offset += len(some)
    trains["end_bridge"] = np.cumsum(counts := np.bincount(owners, minlength=len(trains)))
    trains["first_entry"] = trains["end_bridge"] - counts
    trains["end_entry"] = trains["end_bridge"] - np.bincount(owners[is_bridge], minlength=len(trains))
    every = np.concatenate((np.concatenate(entries)[by_train], _standing(lanes, closures)))
    in_time = np.argsort((every["lane"].astype(np.int64) << 32) + every["enter"], kind="stable")
    every["before"][in_time[1:]] = in_time[:-1]
    standing = np.arange(len(owners), len(every))
    every["before"][standing], every["after"][standing] = standing - 1, standing + 1
    return every, np.concatenate(claims)[by_train]
