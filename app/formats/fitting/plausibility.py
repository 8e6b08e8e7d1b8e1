"""Whether anybody planned these times. A planner keeps trains apart, and chance does not."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from app.formats.fitting.trips import Run
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY

CLOSE_SECONDS, NEAR_SECONDS = 90, 20 * 60 + 30  # halves of minutes, so that rounded times are counted fairly
LIKE_CHANCE = 0.6, 2.5  # times the close departures that chance gives; more are trains planned side by side
FEWEST_PAIRS = 4  # of different trains, for a verdict
_MOST_AHEAD = 100


class Spacing(NamedTuple):
    """Of the published departures from one station onto one section."""

    close: int  # those that leave just after another
    by_chance: float  # as many would, if those near each other had been drawn at random
    pairs: int  # the different pairs of trains that are close

    @property
    def is_plausible(self) -> bool:
        return self.pairs < FEWEST_PAIRS or not LIKE_CHANCE[0] <= self.close / self.by_chance <= LIKE_CHANCE[1]

    def __str__(self) -> str:
        return (
            f"The timetable is not plausible: {self.close:,} departures come within {CLOSE_SECONDS} seconds of another "
            f"on the same section, and times drawn at random would give about {self.by_chance:,.0f}. "
            "Check its times and dates."
        )


def spacing_of(runs: Sequence[Run]) -> Spacing:
    leaving: dict[tuple[str, str], list[tuple[int, int, int]]] = defaultdict(list)
    for number, run in enumerate(runs):
        for here, there in pairwise(run.steps) if "one_of" not in run.trip.terms else ():
            if here.timed:
                midnights, time = divmod(here.departure, DAY)
                leaving[here.station, there.station].append((time, days_later(run.trip.days, midnights), number))
    close, near, pairs = 0, 0, set()
    for departures in leaving.values():
        departures.sort()
        for at, (time, days, number) in enumerate(departures):
            for later in range(at + 1, min(at + _MOST_AHEAD, len(departures))):
                other_time, other_days, other = departures[later]
                if other_time - time >= NEAR_SECONDS:
                    break
                if days & other_days:
                    near += 1
                    if other_time - time < CLOSE_SECONDS:
                        close += 1
                        pairs.add(frozenset((number, other)))
    return Spacing(close, near * CLOSE_SECONDS / NEAR_SECONDS, len(pairs))
