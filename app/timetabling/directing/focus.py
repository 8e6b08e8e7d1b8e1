"""The trains that a change can touch at first hand."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from app.timetabling.directing.partners import Partners
from app.timetabling.model.fields import DAY, to_seconds
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, event_times


def near(problem: Problem, disturbed: Collection[int]) -> frozenset[int]:
    """These trains and their alternatives, those that could meet them, and all that any of them cannot run without."""
    partners, trains = Partners(problem), problem.trains
    seeds = {*disturbed, *(other for index in disturbed for other in partners.sharing("one_of", index))}
    reach: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for index in seeds:
        for station, start, end in _reach(trains[index]):
            reach[station].append((start, end))

    def overlap(least: int, most: int) -> bool:
        """Whether being later by something from `least` to `most` allows for the same time of day."""
        return least <= most // DAY * DAY if problem.period else least <= 0 <= most

    return problem.with_needed(
        index
        for index, train in enumerate(trains)
        if any(
            overlap(since - end, until - start)
            for station, start, end in _reach(train)
            for since, until in reach.get(station, ())
        )
    )


def _reach(train: Train) -> Iterator[tuple[str, int, int]]:
    """When it may be in each of its stations, or on a section next to it."""
    times, (early, late) = event_times(train.calls), train.window_seconds
    late += to_seconds(train.max_extra_minutes)
    for call, station in enumerate(train.route):
        yield station, times[max(0, 2 * call - 2)] - early, times[min(len(times) - 1, 2 * call + 1)] + late
