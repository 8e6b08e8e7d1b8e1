"""One pass: each train and stretch chooses by soft-max at the present prices, and each price follows its row's excess.

A sum of exponentials is kept as its greatest exponent, `best`, and the sum divided by that term, `ways`. So it cannot
overflow, however cold the soft-max is.
"""

import math

import numpy as np

from app.timetabling.engines.bounds.kernels.tables import FADE_END, FADE_STEPS, Pace, Scratch, Shared
from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.tables import Array, Record

IMPOSSIBLE = -1e30
MOST_WAYS = 1e30
RARE, MARGIN = 1e-3, 2  # between full passes, a train keeps within so many cells of those it takes more often than this
PAIR_HEAT = 0.3
at = np.uint64  # an index with no sign needs no test for being negative

single = np.float32
TINY = single(1e-9)  # keeps fading means off the tiniest floats, which are slow
AVERAGE_WEIGHT, SPREAD_WEIGHT, LEAST_SPREAD = single(0.05), single(0.005), single(1e-4)
STEADY, GROWTH, MOST_GAIN, SETTLING = single(0.03), single(1.015), single(1000), single(0.2)
PRICE_WEIGHT = single(7)
LEAD = single(0.03)  # the newest excess counts this much more than in the mean, which damps swings
RELUCTANCE = single(1.05)  # a row with no price remembers its slack for longer, so chance does not give it one


@inline
def _join(fade: Array, best: float, ways: float, other: float, other_ways: float) -> tuple[float, float, float]:
    """The sum of two sums of exponentials, and the second one's part of it."""
    faded = fade[at(np.int64(min(abs(other - best) * FADE_STEPS + 0.5, FADE_STEPS * FADE_END)))]
    added = other_ways * (1.0 if other > best else faded)
    ways = ways * (faded if other > best else 1.0) + added
    return max(best, other), ways, added / ways


@kernel
def _choose_path(shared: Shared, scratch: Scratch, train: Record, pace: Pace, full: bool) -> None:
    """Forward, the weight of (event, k) is exp(-its cost) * the weights of (event before, j) for all j <= k.

    `taken` is the chance that an event is at k, given that it is no later. So backward,
    share(event, k) = taken * share(next event, k) + (1 - taken) * share(event, k + 1).
    """
    share, cost, events, fade = shared.share, shared.cost, shared.events, shared.fade
    bests, all_ways, taken = scratch
    first, end, cold = train.first_event, train.end_event, 1 / (pace.temperature * train.heat)
    lowest = np.int64(events[first].low)
    reached, written, best, ways = lowest, 0, 0.0, 1.0
    for number in range(first, end):
        event, last = events[number], number + 1 == end
        low, high, cell = np.int64(event.low), np.int64(event.high if full else event.top), np.int64(event.cell)
        for k in range(reached, high + 1):
            bests[at(k - lowest)], all_ways[at(k - lowest)] = best, min(ways, MOST_WAYS)
        slope = cost[shared.first_wait + number] - (0.0 if last else cost[shared.first_wait + number + 1])
        reached, paid, best, ways = high + 1, slope * (low - 1), IMPOSSIBLE, 1.0
        rigid = not last and events[number + 1].rigid
        for k in range(low, high + 1):
            paid += cost[at(cell + k)] + slope
            here, part = bests[at(k - lowest)] - paid * cold, 1.0
            if rigid:
                bests[at(k - lowest)] = here
            else:
                best, ways, part = _join(fade, best, ways, here, all_ways[at(k - lowest)])
                bests[at(k - lowest)], all_ways[at(k - lowest)] = best, min(ways, MOST_WAYS)
            taken[at(written)] = part
            written += 1

    worth = train.prize * cold + best + math.log(ways)
    runs = 1 / (1 + math.exp(min(-worth, FADE_END)))
    later, next_mean, top = bests, 0.0, high
    for k in range(reached - lowest):
        later[k] = runs
    for number in range(end - 1, first - 1, -1):
        event = events[number]
        low, high, cell = np.int64(event.low), np.int64(event.high if full else event.top), np.int64(event.cell)
        late, mean, rare = 0.0, runs * (low - 1), 0
        for back in range(high - low + 1):
            k, written = int(high - back), written - 1
            part = taken[at(written)]
            late = part * later[at(k - lowest)] + (1 - part) * late
            later[at(k - lowest)] = share[at(cell + k)] = late
            mean += late
            rare += late < RARE * runs
        if full:
            event.top = top = min(top, high - max(rare - MARGIN, 0))
            for k in range(top + 1, high + 1):
                share[at(cell + k)] = 0
        if number + 1 < end:
            share[shared.first_wait + number + 1] = next_mean - mean
        next_mean = mean


@kernel
def _choose_orders(shared: Shared, scratch: Scratch, stretch: Record, pace: Pace) -> None:
    """The same along a stretch, with two states: which train is ahead. Both trains pay its least cost as a toll."""
    share, cost, fade, taken = shared.share, shared.cost, shared.fade, scratch.taken
    cold, start = 1 / (PAIR_HEAT * pace.temperature * stretch.heat), np.int64(stretch.start)
    first = shared.first_meeting + 4 * start
    one, other, one_ways, other_ways = -cost[first] * cold, -cost[first + 1] * cold, 1.0, 1.0
    for place in range(1, stretch.end - start):
        own, meeting = first + 4 * place, 2 * (start + place)
        falls = one - cost[at(own + 2)] * cold if shared.may_be_passed[at(meeting)] else IMPOSSIBLE
        rises = other - cost[at(own + 3)] * cold if shared.may_be_passed[at(meeting + 1)] else IMPOSSIBLE
        one, ways, taken[at(2 * place)] = _join(fade, one, one_ways, rises, other_ways)
        other, other_ways, taken[at(2 * place + 1)] = _join(fade, other, other_ways, falls, one_ways)
        one_ways, other_ways = min(ways, MOST_WAYS), min(other_ways, MOST_WAYS)
        one, other = one - cost[at(own)] * cold, other - cost[at(own + 1)] * cold
    best, _, part = _join(fade, one, one_ways, other, other_ways)
    set_toll(shared, stretch, -best / cold)
    # Below 0, this lowers the prices behind a toll that keeps both trains out. Such a toll only adds to the bound.
    both = max(share[stretch.runs] + share[stretch.other_runs] - 1.0, -1.0 if best < 0 else 0.0)
    behind = both * part
    for place in range(stretch.end - start - 1, 0, -1):
        own = first + 4 * place
        rose, fell = (both - behind) * taken[at(2 * place)], behind * taken[at(2 * place + 1)]
        share[at(own)], share[at(own + 1)], share[at(own + 2)], share[at(own + 3)] = both - behind, behind, fell, rose
        behind += rose - fell
    share[first], share[first + 1] = both - behind, behind


@inline
def set_toll(shared: Shared, stretch: Record, toll: float) -> None:
    change, stretch.toll = np.float32(toll) - stretch.toll, toll
    shared.cost[stretch.runs] += change
    shared.cost[stretch.other_runs] += change


@kernel
def _reprice(shared: Shared, rows: Array, terms: Array, pace: Pace) -> None:
    """An Adam step: a price moves by its row's mean excess, over the root of the excess's mean square.

    So that a price with far to go gets there, its step grows with the price, and for as long as it keeps one way.
    """
    share, cost, step, memory = shared.share, shared.cost, single(pace.step), single(pace.drift_memory)
    for number in range(len(rows)):
        row = rows[number]
        excess = -TINY - row.limit
        for index in range(row.start, row.end):
            excess += terms[at(index)].factor * share[terms[at(index)].variable]
        row.drift += (single(1) - memory) * (excess - row.drift)
        row.spread += SPREAD_WEIGHT * (excess * excess - row.spread)
        steady = excess * row.drift > STEADY and row.price > 0
        row.gain = min(row.gain * GROWTH, MOST_GAIN) if steady else row.gain + SETTLING * (single(1) - row.gain)
        length = step * (row.heat * row.gain + PRICE_WEIGHT * row.price)
        pull = row.drift + LEAD * (excess - row.drift)
        change = max(length * pull / np.sqrt(row.spread + LEAST_SPREAD), -row.price)
        row.price += change
        row.drift = row.drift if row.price > 0 else row.drift * RELUCTANCE
        row.average += AVERAGE_WEIGHT * (row.price - row.average) + TINY
        if change != 0:
            for index in range(row.start, row.end):
                cost[terms[at(index)].variable] += terms[at(index)].factor * change


@entry
def make_passes(
    shared: Shared, scratch: Scratch, trains: Array, stretches: Array, rows: Array, terms: Array, pace: Pace, count: int
) -> None:
    for done in range(count):
        for number in range(len(trains)):
            _choose_path(shared, scratch, trains[number], pace, done == 0)
        for number in range(len(stretches)):
            if stretches[number].priced:
                _choose_orders(shared, scratch, stretches[number], pace)
        _reprice(shared, rows, terms, pace)


@entry
def charge(cost: Array, rows: Array, terms: Array, times: float) -> None:
    """Add some rows' prices to the costs, so many times."""
    for number in range(len(rows)):
        for index in range(rows[number].start, rows[number].end):
            cost[terms[index].variable] += terms[index].factor * rows[number].price * times
