"""What the prices make a train pay for each deviation, for an engine to steer by."""

import math
from typing import NamedTuple

import numpy as np

from app.timetabling.engines.bounds.bounding import grid_for
from app.timetabling.engines.bounds.candidates import LEFT_OUT
from app.timetabling.engines.bounds.pace import stakes_in
from app.timetabling.engines.bounds.pricing import Pricing
from app.timetabling.engines.contract import Goal
from app.timetabling.model.problem import Problem
from app.timetabling.proof.document import Array
from app.timetabling.proof.requests import Requests

MOST_CELLS = 1_000_000  # on a grid finer than a minute


class DeviationPrices(NamedTuple):
    """Events are numbered through the problem's trains, in its order. Amounts are points of the first tier.

    With an event `seconds` off, a train pays `paid[cell[event] + seconds // grid]` for what it takes from the others.
    That is on top of its penalty, and only the sum over all its events has a meaning.
    """

    grid: int
    first_event: Array  # by train
    low: Array  # the range of `seconds // grid`, by event
    high: Array
    cell: Array
    paid: Array


def deviation_prices(problem: Problem, goal: Goal, scored: Array, passes: int) -> DeviationPrices | None:
    """`scored` is by train, in some fair timetable, and sets the scale. No clock or thread has a say."""
    requests = Requests(problem, goal)
    part, grid_steps = np.where(requests.runnable, 0, LEFT_OUT), grid_for(requests, MOST_CELLS)
    if grid_steps is None or scored.sum() >= requests.alone.sum():
        return None
    pricing = Pricing(requests, part, stakes_in(requests, part, scored), grid_steps, threads=1)
    for _ in pricing.improve(math.inf, passes):
        pass
    market, variables = pricing.market, pricing.market.relaxation.variables
    cost = market.shared.cost.astype(float)
    market.clear_costs()
    cost = (cost - market.shared.cost) / market.scale
    waits, widths = (
        np.append(cost[variables.first_wait : variables.first_meeting], 0),
        variables.high - variables.low + 1,
    )
    event = np.repeat(np.arange(len(widths)), widths)
    cells, sums = np.arange(2, variables.first_wait), np.cumsum(cost[: variables.first_wait])
    paid = sums[cells] - sums[variables.cell + variables.low - 1][event]
    paid += (cells - variables.cell[event]) * (waits[event] - waits[event + 1])
    return DeviationPrices(
        variables.grid, requests.first_event, variables.low, variables.high, variables.cell - 2, paid
    )
