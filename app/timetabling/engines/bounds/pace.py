"""How hot the soft-max is and how long the steps are, as shares of each train's stake."""

import numpy as np

from app.timetabling.arrays import Array
from app.timetabling.engines.bounds.kernels.tables import Pace
from app.timetabling.proof.requests import Requests

PRIZE_WEIGHT = 0.7
# At the start and the end of a usual run. A longer one ends colder, and a shorter one starts with longer steps.
USUAL_PASSES, FEWEST_PASSES = 1000, 60
HOTTEST, COLDEST = 0.033, 0.001
LONGEST_STEP, SHORTEST_STEP = 0.0055, 0.00013
NEWEST_WEIGHT = 0.05  # of one pass, in a row's drift
WARM_START = 0.3
FEWEST_ROUNDS, SHORTEST_ROUND, LONGEST_ROUND = 12, 5, 25  # rows are renewed after each round of passes


def stakes_in(requests: Requests, part: Array, scored: Array) -> Array:
    """By train: the root mean square of what the trains of its part lose in a day, weighted by its prize and days.

    `scored` is what each adds in some fair timetable. Fees alone would mislead where they dwarf every penalty.
    """
    days, own = requests.day_count[: requests.count] * (part >= 0), np.maximum(part, 0)
    asked, lost = (amounts.astype(float) / np.maximum(days, 1) for amounts in (requests.alone, requests.alone - scored))

    def mean_of_part(amounts: Array) -> Array:
        return (np.bincount(own, days * amounts) / np.maximum(np.bincount(own, days), 1))[own]

    return days * np.sqrt(mean_of_part(lost**2)) * (asked / np.maximum(mean_of_part(asked), 1e-9)) ** PRIZE_WEIGHT


def pace_at(done: float, passes: float, warm: bool) -> Pace:
    """`done` runs from 0 to 1 in a run of about so many passes. Prices that are `warm` skip the first of the way."""
    done = WARM_START + done * (1 - WARM_START) if warm else done
    haste = (USUAL_PASSES / max(passes, FEWEST_PASSES)) ** 0.7
    eagerness = 1 if warm else max(haste, 1)
    return Pace(
        temperature=HOTTEST ** (1 - done) * (COLDEST * haste) ** done,
        step=(LONGEST_STEP * eagerness) ** (1 - done) * (SHORTEST_STEP * haste) ** done,
        drift_memory=1 - NEWEST_WEIGHT * eagerness,
    )


def round_length(passes: float) -> int:
    """The first round has no rows to price, and only finds some."""
    return int(np.clip(passes / FEWEST_ROUNDS, SHORTEST_ROUND, LONGEST_ROUND)) if passes else 1
