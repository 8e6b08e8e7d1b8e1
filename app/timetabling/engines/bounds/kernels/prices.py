"""The Lagrangian relaxation: each train alone takes its best path, paying a price for the capacity that it uses.

A *line* is a resource over time, in cells of `unit` seconds. A track has a line at each of a few points along it:
a train that follows another passes every point a headway later, so a run holds each line for a headway from the
moment at which it passes, and the inner points are the cliques that forbid overtaking. Junctions and limited
stations have a line each. For any prices of at least 0,

    bound = sum over cells of price * capacity + sum over trains of max(0, prize - penalty - prices paid)
"""

import math
from typing import NamedTuple

import numpy as np

from app.timetabling.engines.jit import entry, inline, kernel
from app.timetabling.engines.layout.kernels.lanes import first_from, steps_down, steps_up
from app.timetabling.engines.layout.kernels.tables import FAR, NONE, Array, Instance, Record, record

LINE = record(
    offset="i8",  # the cell of a time is offset + time // unit
    first="i8",
    end="i8",
    hold="i8",  # a headway, in cells
    point="f8",  # the share of the way along the track
)
# The lines that a leg pays for: `points` of them from `track` on, and those of its stations.
TOLL = record(track="i4", points="i4", departures="i4", arrivals="i4", origin="i4", destination="i4", backward="i4")
BIDDER = record(
    train="i8",
    first_toll="i8",
    prize="f8",
    shift_rate="f8",
    extra_rate="f8",
    gain="f8",
    group_end="i8",  # a package or a set of alternatives lies side by side
    is_package="i8",
)


class Market(NamedTuple):
    bidders: Array
    tolls: Array
    lines: Array
    prices: Array  # by cell
    paid: Array  # the sum of the prices before each cell
    capacity: Array
    demand: Array  # the change from the cell before
    excess: Array  # demand less capacity, averaged over the last rounds
    costs: Array  # scratch, by event and deviation
    came_from: Array
    moved: Array  # the chosen deviations, two for each toll
    closures: Array  # `Board.entries` and `sizes` of an empty board
    closure_counts: Array
    per_unit: float


@inline
def _cell(market: Market, line: int, time: float) -> int:
    return market.lines[line].offset + math.floor((time + 1e-4) * market.per_unit)


@inline
def _price(market: Market, line: int, time: float) -> float:
    cell = np.uint64(_cell(market, line, time))
    return market.paid[cell + np.uint64(market.lines[line].hold)] - market.paid[cell]


@inline
def _passes(market: Market, toll: Record, line: int, enter: int, leave: int) -> float:
    point = market.lines[line].point
    return enter + (leave - enter) * (1 - point if toll.backward else point)


@inline
def _stay_from(market: Market, line: int, time: int) -> int:
    """A station's cells are instants: a stay holds those from this one up to `_stay_until`."""
    return market.lines[line].offset + steps_up(time, market.per_unit)


@inline
def _stay_until(market: Market, line: int, time: int) -> int:
    return market.lines[line].offset + steps_down(time, market.per_unit) + 1


@inline
def _open_from(instance: Instance, market: Market, lane: int, leave: int) -> int:
    """The earliest second to enter a track, so as to leave it at `leave` without crossing a closure."""
    start = instance.lanes[lane].start
    at = first_from(market.closures, start, market.closure_counts[lane], leave)
    return market.closures[at - 1].leave if at > start else -FAR


@kernel
def _cheapest_path(instance: Instance, market: Market, bidder: Record, ceiling: float) -> float:
    """The least penalty and prices of a train, if below `ceiling`. The cap on extra time is relaxed to each leg.

    cost[departure, d] = min over a <= d of cost[arrival before, a] + extra_rate * (d - a), plus the prices at d
    cost[arrival, a] = min over d <= a of cost[departure, d] + extra_rate * (a - d) + the prices of the run (d, a)
    """
    train, step, rate, costs = instance.trains[bidder.train], instance.step, bidder.extra_rate, market.costs
    low = train.earliest_shift
    width = instance.legs[train.end_leg - 1].highest_arrival - low + 1
    arrived, departed, waited = 0, width, 2 * width  # rows of `costs`
    for at in range(width):
        costs[arrived + at] = bidder.shift_rate * abs(low + at) if low + at <= train.latest_shift else math.inf
    station = NONE
    for index in range(train.first_leg, train.end_leg):
        leg, toll = instance.legs[index], market.tolls[bidder.first_toll + index - train.first_leg]
        row = 2 * (index - train.first_leg) * width
        entry_line, exit_line = toll.track, toll.track + toll.points - 1
        if toll.backward:
            entry_line, exit_line = exit_line, entry_line
        waiting, since, least = math.inf, 0, math.inf
        for at in range(width):
            waiting = waiting + rate if index > train.first_leg else math.inf
            if costs[arrived + at] <= waiting:
                waiting, since = costs[arrived + at], at
            cost, enter = math.inf, leg.departure + (low + at) * step
            if leg.lowest <= low + at <= leg.highest and (waiting < ceiling or station != NONE):
                cost = waiting
                if station != NONE:
                    cost += market.paid[_stay_until(market, station, enter)]
                if toll.origin != NONE:
                    cost += market.paid[_stay_until(market, toll.origin, enter)]
                    cost -= market.paid[_stay_from(market, toll.origin, enter)]
                if toll.departures != NONE:
                    cost += _price(market, toll.departures, enter)
                if toll.points:
                    cost += _price(market, entry_line, enter)
            least = min(least + rate, cost)
            costs[departed + at], costs[waited + at], market.came_from[row + at] = cost, least, since
        station, last, alive = toll.destination, index + 1 == train.end_leg, False
        for at in range(width):
            leave, best, source = leg.arrival + (low + at) * step, ceiling, at
            costs[arrived + at] = math.inf
            if costs[waited + at] >= ceiling or not leg.lowest_arrival <= low + at <= leg.highest_arrival:
                continue
            soonest = max(0, at - train.most_extra)
            if market.closure_counts[leg.lane]:
                opens = _open_from(instance, market, leg.lane, leave)
                soonest = max(soonest, steps_up(opens - leg.departure, instance.per_step) - low)
            for start in range(at, soonest - 1, -1):
                if costs[waited + start] + rate * (at - start) >= best:
                    break
                cost, enter = costs[departed + start] + rate * (at - start), leg.departure + (low + start) * step
                for line in range(toll.track + 1, toll.track + toll.points - 1 if cost < best else 0):
                    cost += _price(market, line, _passes(market, toll, line, enter, leave))
                if cost < best:
                    best, source = cost, start
            if best >= ceiling:
                continue
            if toll.points:
                best += _price(market, exit_line, leave)
            if toll.arrivals != NONE:
                best += _price(market, toll.arrivals, leave)
            if station != NONE:
                best -= market.paid[_stay_from(market, station, leave)]
                if last:
                    best += market.paid[_stay_until(market, station, leave)]
            costs[arrived + at], market.came_from[row + width + at], alive = best, source, True
        if not alive:
            return ceiling
    at = 0
    for other in range(width):
        if costs[arrived + other] < costs[arrived + at]:
            at = other
    cheapest = costs[arrived + at]
    for event in range(2 * (train.end_leg - train.first_leg) - 1, -1, -1):
        market.moved[2 * bidder.first_toll + event] = low + at
        at = market.came_from[event * width + at]
    return min(cheapest, ceiling)


@inline
def _hold(market: Market, first: int, end: int) -> None:
    market.demand[first] += 1
    market.demand[end] -= 1


@kernel
def _add_demand(instance: Instance, market: Market, bidder: Record) -> None:
    train, step = instance.trains[bidder.train], instance.step
    for index in range(train.first_leg, train.end_leg):
        own = bidder.first_toll + index - train.first_leg
        leg, toll = instance.legs[index], market.tolls[own]
        enter, leave = leg.departure + market.moved[2 * own] * step, leg.arrival + market.moved[2 * own + 1] * step
        for line in range(toll.track, toll.track + toll.points):
            cell = _cell(market, line, _passes(market, toll, line, enter, leave))
            _hold(market, cell, cell + market.lines[line].hold)
        for line, time in ((toll.departures, enter), (toll.arrivals, leave)):
            if line != NONE:
                _hold(market, _cell(market, line, time), _cell(market, line, time) + market.lines[line].hold)
        if toll.origin != NONE:
            _hold(market, _stay_from(market, toll.origin, enter), _stay_until(market, toll.origin, enter))
        if toll.destination != NONE:
            goes = leave
            if index + 1 < train.end_leg:
                goes = instance.legs[index + 1].departure + market.moved[2 * own + 2] * step
            _hold(market, _stay_from(market, toll.destination, leave), _stay_until(market, toll.destination, goes))


@entry
def bid(instance: Instance, market: Market, first: int, end: int) -> float:
    """What some whole groups of bidders gain at the present prices. Their paths are added to the demand."""
    bidders, total = market.bidders, 0.0
    while first < end:
        group_end, package, best, gain = bidders[first].group_end, bidders[first].is_package, first, 0.0
        for member in range(first, group_end):
            gain += bidders[member].prize
        budget = gain  # a package may carry a member that loses
        for member in range(first, group_end):
            bidder = bidders[member]
            cost = _cheapest_path(instance, market, bidder, budget if package else bidder.prize)
            bidder.gain = bidder.prize - cost
            gain = gain - cost if cost < budget else -math.inf
            best = member if bidder.gain > bidders[best].gain else best
        gain = gain if package else bidders[best].gain
        if gain > 0:
            total += gain
            for member in range(first if package else best, group_end if package else best + 1):
                _add_demand(instance, market, bidders[member])
        first = group_end
    return total


@entry
def reserve(instance: Instance, market: Market, fixed: Array) -> None:
    """Take the capacity that fixed paths use off the market."""
    for bidder in fixed:
        _add_demand(instance, market, bidder)
    held = 0
    for cell in range(len(market.capacity)):
        held += market.demand[cell]
        market.capacity[cell], market.demand[cell] = max(0, market.capacity[cell] - held), 0


@entry
def reprice(market: Market, rate: float, memory: float) -> float:
    """Raise each price by `rate` times its averaged excess demand. Returns what all the capacity now costs."""
    total = 0.0
    for line in market.lines:
        wanted, paid = 0, 0.0
        for index in range(line.first, line.end):
            cell = np.uint64(index)
            wanted += market.demand[cell]
            excess = memory * market.excess[cell] + (1 - memory) * (wanted - market.capacity[cell])
            price = max(0.0, market.prices[cell] + rate * excess)
            market.demand[cell], market.excess[cell], market.prices[cell], market.paid[cell] = 0, excess, price, paid
            paid += price
            total += price * market.capacity[cell]
    return total
