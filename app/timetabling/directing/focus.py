"""The trains that a change can touch at first hand."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from app.timetabling.model.fields import DAY
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, event_times
from app.timetabling.rules.choices import Choices
from app.timetabling.rules.leeway import reach


def near(problem: Problem, disturbed: Collection[int]) -> frozenset[int]:
    """These trains and their alternatives, those that could meet them, and all that any of them cannot run without."""
    choices, trains = Choices(problem.trains), problem.trains
    seeds = {other for index in disturbed for other in choices.alternatives.get(index, [index])}
    visits: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for index in seeds:
        for station, start, end in _visits(trains[index]):
            visits[station].append((start, end))

    def overlap(least: int, most: int) -> bool:
        """Whether being later by something from `least` to `most` allows for the same time of day."""
        return least <= most // DAY * DAY if problem.period else least <= 0 <= most

    return choices.with_needed(
        index
        for index, train in enumerate(trains)
        if any(
            overlap(since - end, until - start)
            for station, start, end in _visits(train)
            for since, until in visits.get(station, ())
        )
    )


def _visits(train: Train) -> Iterator[tuple[str, int, int]]:
    """When it may be in each of its stations, or on a section next to it."""
    times, (early, late) = event_times(train.calls), reach(train)
    for call, station in enumerate(train.route):
        yield station, times[max(0, 2 * call - 2)] - early, times[min(len(times) - 1, 2 * call + 1)] + late
