"""How far each event may move: what its train's limits allow and its penalty cap can pay for."""

from collections.abc import Sequence

import numpy as np

from app.timetabling.engines.layout.kernels.tables import FAR, FINE_PER_CENT, Array
from app.timetabling.model.fields import to_seconds
from app.timetabling.model.trains import Train

RATE_UNITS = 10_000  # a rate in these, times seconds, is a penalty in fine units
FIELDS = "shift_rate", "extra_rate", "cap", "earliest_shift", "latest_shift", "most_extra"


def set_flexibility(trains: Array, legs: Array, bids: Sequence[Train], caps: Sequence[int], step: int) -> None:
    """`bids` are the first of `trains`. The others are fixed paths, which cannot move."""
    rows = [_train_limits(train, cents, step) for train, cents in zip(bids, caps, strict=True)]
    *columns, latest = np.array(rows + [(0,) * 7] * (len(trains) - len(rows)), np.int64).reshape(-1, 7).T
    for name, column in zip(FIELDS, columns, strict=True):
        trains[name] = column
    legs["lowest"] = legs["lowest_arrival"] = trains["earliest_shift"][legs["train"]]
    legs["highest"] = legs["highest_arrival"] = latest[legs["train"]]
    legs["highest"][trains["first_leg"]] = trains["latest_shift"]
    legs["hold"] = legs["slower"] = legs["held"] = FAR
    legs["held"][trains["first_leg"]] = 0
    for number, bid in enumerate(bids):
        limited = (bid.max_slower_minutes, bid.max_hold_minutes, bid.max_pass_hold_minutes) != (None, None, None)
        if limited or any(c.max_deviation_minutes is not None or c.max_hold_minutes is not None for c in bid.calls):
            train = trains[number]
            _limit_events(train, legs[train["first_leg"] : train["end_leg"]], bid, step)


def _train_limits(train: Train, cents: int, step: int) -> tuple[int, ...]:
    """The values of FIELDS, and the greatest deviation of any event."""
    cap = cents * FINE_PER_CENT + FINE_PER_CENT // 2 if cents >= 0 else -1

    def affordable(seconds: int, rate: int, fine: int = max(cap, 0)) -> int:
        return min(seconds // step, fine // rate if rate else FAR)

    shift_rate = int(train.shift_penalty_per_minute * RATE_UNITS) * step
    extra_rate = int(train.extra_penalty_per_minute * RATE_UNITS) * step
    early, late = (affordable(seconds, shift_rate) for seconds in train.window_seconds)
    extra = affordable(to_seconds(train.max_extra_minutes), extra_rate)
    (cheap, cheap_steps), (dear, dear_steps) = sorted([(shift_rate, late), (extra_rate, extra)])
    latest = cheap_steps + affordable(dear_steps * step, dear, max(cap, 0) - cheap * cheap_steps)
    return shift_rate, extra_rate, cap, -min(early, (train.calls[0].departure or 0) // step), late, extra, latest


def _limit_events(train: Array, legs: Array, bid: Train, step: int) -> None:
    """Rules 4 and 14. A deviation never falls, so a limit on one event binds those on one side of it too."""
    holds = np.array([FAR if limit is None else limit // step for limit in bid.hold_limits_seconds])
    holds[holds >= train["most_extra"]] = FAR  # it cannot bind, and the kernels are quicker without it
    held = np.concatenate(([0], np.cumsum(holds)))
    legs["slower"], legs["hold"][:-1], legs["held"] = holds[::2], holds[1::2], np.minimum(held[::2], FAR)
    minutes = [call.max_deviation_minutes for call in bid.calls]
    limits = np.repeat([FAR if limit is None else to_seconds(limit) // step for limit in minutes], 2)[1:-1]
    high = np.minimum(limits, np.column_stack((legs["highest"], legs["highest_arrival"])).ravel())
    high = np.minimum.accumulate(high[::-1])[::-1]
    high = np.minimum.accumulate(high - held) + held
    low = np.maximum.accumulate(np.maximum(-limits, train["earliest_shift"]))
    low = np.maximum.accumulate((low - held)[::-1])[::-1] + held
    legs["lowest"], legs["lowest_arrival"] = low[::2], low[1::2]
    legs["highest"], legs["highest_arrival"] = high[::2], high[1::2]
    train["earliest_shift"], train["latest_shift"] = low[0], high[0]
    train["most_extra"] = min(train["most_extra"], held[-1])
