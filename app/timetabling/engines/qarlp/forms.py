"""The two forms of QARLP, and the stages and outlooks that each starts from."""

import math
from dataclasses import dataclass

import numpy as np

from app.timetabling.engines.layout.arrays import Layout, lottery, stack
from app.timetabling.engines.layout.kernels.tables import NONE, Array
from app.timetabling.engines.layout.parts import Parts
from app.timetabling.engines.qarlp.kernels import outlooks
from app.timetabling.engines.qarlp.kernels.outlooks import CONSTANT, COST, FEATURES, MIDDLE, Sampler
from app.timetabling.engines.qarlp.kernels.sampling import ACTIONS


@dataclass(frozen=True)
class Form:
    by_prize: bool  # or in a random order
    cost_outside: bool  # whether an action's own cost is added as it is, rather than approximated
    revises: bool  # whether it also samples around the best trajectory
    boxes: dict[int, tuple[float, float]]  # the basis functions, and the range of each weight


# A weight is a cost in mean prizes. Left unbounded, those of the state add up from stage to stage and drown the rest.
FREE, OWN = (-math.inf, math.inf), (-10.0, 10.0)
PAPER_BOXES = {
    CONSTANT: FREE,
    outlooks.TRAINS_SO_FAR: (0.0, 0.1),
    outlooks.CHANGES_SO_FAR: (-0.1, 0.1),
    outlooks.SCHEDULED: OWN,
    outlooks.SHIFT: OWN,
    outlooks.EXTRA: OWN,
    outlooks.CONFLICTS: (0.0, 0.5),
}
TUNED_BOXES = {
    CONSTANT: FREE,
    outlooks.PRIZES_IN_CONFLICT: (0.0, 0.1),
    outlooks.VALUE_LOST: (0.0, 1.0),
    outlooks.ROOM_LOST: (0.0, 1.0),
}
FORMS = {
    "paper": Form(by_prize=False, cost_outside=False, revises=False, boxes=PAPER_BOXES),
    "tuned": Form(by_prize=True, cost_outside=True, revises=True, boxes=TUNED_BOXES),
}


def stages_of(layout: Layout, parts: Parts, form: Form) -> Array:
    """Part by part: each stage's train, and whether it is the first of its part."""
    numbers = np.flatnonzero(layout.runnable)
    if form.by_prize:
        rank = -layout.trains["prize"][numbers]
    else:
        rank = np.array([lottery(layout.seed, "stage", number) for number in numbers.tolist()], np.uint64)
    numbers = numbers[np.lexsort((rank, ~layout.required[numbers], parts.of_train[numbers]))]
    return np.column_stack((numbers, np.diff(parts.of_train[numbers], prepend=NONE) != 0))


def blank_sampler(layout: Layout, form: Form, order: Array) -> Sampler:
    trains, legs, step = layout.trains, layout.legs, layout.instance.step
    views = np.zeros(len(trains), outlooks.OUTLOOK)
    views["stage"][order] = np.arange(len(order))
    stride = views["stride"] = 1 + np.maximum(trains["latest_shift"], -trains["earliest_shift"]) // (MIDDLE + 1)
    low, high = MIDDLE - -trains["earliest_shift"] // stride, MIDDLE + trains["latest_shift"] // stride + 1
    low = np.minimum(low, MIDDLE + trains["latest_shift"] // stride).clip(0)  # a narrow window may lie between two bits
    high = np.maximum(high, low + 1)
    views["all"] = (np.uint64(1) << high.astype(np.uint64)) - (np.uint64(1) << low.astype(np.uint64))
    views["free"][order] = views["all"][order]
    lookback, widest = np.zeros(len(layout.instance.lanes), np.int64), stride * np.maximum(MIDDLE - low, high - MIDDLE)
    np.maximum.at(lookback, legs["lane"], legs["arrival"] - legs["departure"] + widest[legs["train"]] * step)
    requested = legs[layout.instance.requests]
    weights = np.zeros((len(order), FEATURES))
    weights[:, COST] = form.cost_outside
    return Sampler(
        outlooks=views,
        affected=stack(len(trains)),
        request_times=(requested["lane"].astype(np.int64) << 32) + requested["departure"] - requested["midnight"],
        lookback=lookback + layout.instance.lanes["reach"],
        state=np.zeros(FEATURES),
        randoms=np.zeros(ACTIONS, np.uint64),
        weights=weights,
        unit=float(max(1.0, layout.own_prizes[order].mean())) if len(order) else 1.0,
    )
