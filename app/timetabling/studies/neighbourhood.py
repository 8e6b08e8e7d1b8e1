"""Cut a large problem down to the trains around a few, with the rest of its timetable held fixed."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train
from app.timetabling.results import as_fixed_paths, granted_calls
from app.timetabling.rules.choices import Choices
from app.timetabling.rules.paths import Timetable
from app.timetabling.rules.separation import Separation

NEIGHBOURS = 60


def neighbourhood(problem: Problem, timetable: Timetable, centre: list[int]) -> tuple[Problem, list[int]]:
    """A problem of the trains nearest to `centre` and those linked to them, and their indices in the whole."""
    visits, separation = defaultdict(list), Separation(problem)
    for index in centre:
        days = problem.day_mask(problem.trains[index])
        for place, start, end in _places(separation, problem.trains[index]):
            visits[place].append((start, end, days))
    distances = {}
    for index, train in enumerate(problem.trains):
        days = problem.day_mask(train)
        gaps = [
            max(0, start + earlier * DAY - until, since - end - earlier * DAY)
            for place, start, end in _places(separation, train)
            for since, until, its_days in visits.get(place, ())
            for earlier in [round((since - start) / DAY) if problem.period else 0]  # on the nearest day's clock
            if its_days & days_later(days, -earlier)
        ]
        if gaps:
            distances[index] = min(gaps), train.key
    chosen = {*centre, *sorted(distances, key=distances.__getitem__)[:NEIGHBOURS]}
    kept = {index for some in Choices(problem.trains).linked_sets() if chosen.intersection(some) for index in some}
    others = (pair for index, pair in enumerate(zip(problem.trains, timetable, strict=True)) if index not in kept)
    fixed = as_fixed_paths(problem, {t.key: granted_calls(problem.network, t, path) for t, path in others if path})
    trains = [problem.trains[index] for index in sorted(kept)]
    return problem.model_copy(update={"trains": trains, "fixed_paths": problem.fixed_paths + fixed}), sorted(kept)


def _places(separation: Separation, train: Train) -> Iterator[tuple[object, int, int]]:
    """Where the train could meet another, and when it asks to be there."""
    for here, there in pairwise(train.calls):
        ends = here.station, there.station
        yield frozenset(ends) if separation.section(ends).single else ends, here.departure or 0, there.arrival or 0
    for call in train.calls:
        if call.station in separation.stations:
            yield call.station, call.arrival or call.departure or 0, call.departure or call.arrival or 0
