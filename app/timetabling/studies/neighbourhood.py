"""Cut a large problem down to the trains around a few, with the rest of its timetable held fixed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from app.timetabling.engines.contract import Timetable
from app.timetabling.model.days import days_later
from app.timetabling.model.fields import DAY
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train
from app.timetabling.results import granted_calls

NEIGHBOURS = 60


def neighbourhood(problem: Problem, timetable: Timetable, centre: list[int]) -> tuple[Problem, list[int]]:
    """A problem of the trains nearest to `centre` and those linked to them, and their indices in the whole."""
    visits = defaultdict(list)
    for index in centre:
        days = problem.day_mask(problem.trains[index])
        for place, start, end in _places(problem, problem.trains[index]):
            visits[place].append((start, end, days))
    distances = {}
    for index, train in enumerate(problem.trains):
        days = problem.day_mask(train)
        gaps = [
            max(0, start + earlier * DAY - until, since - end - earlier * DAY)
            for place, start, end in _places(problem, train)
            for since, until, its_days in visits.get(place, ())
            for earlier in [round((since - start) / DAY) if problem.period else 0]  # on the nearest day's clock
            if its_days & days_later(days, -earlier)
        ]
        if gaps:
            distances[index] = min(gaps), train.key
    nearest = sorted(distances, key=distances.__getitem__)[:NEIGHBOURS]
    kept = linked(problem, [*centre, *nearest], dependants_only=False)
    fixed = [
        FixedPath(
            id=t.id, operator=t.operator, service=t.service, days=t.days, calls=granted_calls(problem.network, t, path)
        )
        for index, (t, path) in enumerate(zip(problem.trains, timetable, strict=True))
        if path and index not in kept
    ]
    trains = [problem.trains[index] for index in sorted(kept)]
    return problem.model_copy(update={"trains": trains, "fixed_paths": problem.fixed_paths + fixed}), sorted(kept)


def linked(problem: Problem, indices: Iterable[int], *, dependants_only: bool) -> set[int]:
    """The trains, and all that cannot run without them; or all that are tied to them in any way."""
    members: dict[tuple[str, str, str], list[int]] = defaultdict(list)
    for index, train in enumerate(problem.trains):
        for group in _groups(train, dependants_only, [train.after.train] if train.after else []):
            members[group].append(index)
    found = list(dict.fromkeys(indices))
    seen = set(found)
    for index in found:
        train = problem.trains[index]
        groups = _groups(train, dependants_only, [train.id])
        fresh = {other for group in groups for other in members.pop(group, [])} - seen
        seen |= fresh
        found += fresh
    return seen


def _groups(train: Train, dependants_only: bool, named: list[str]) -> list[tuple[str, str, str]]:
    """A train's labels, and the trains `named`; for ties of any kind, also itself and each train that it names."""
    labels = [("package", train.package), *(("id", name) for name in named)]
    if not dependants_only:
        labels += [("one_of", train.one_of), ("id", train.id), ("id", train.after.train if train.after else None)]
        labels += [("id", link.train) for call in train.calls for link in call.connections or ()]
    return [(train.operator, kind, label) for kind, label in labels if label]


def _places(problem: Problem, train: Train) -> Iterator[tuple[object, int, int]]:
    """Where the train could meet another, and when it asks to be there."""
    for here, there in pairwise(train.calls):
        ends = here.station, there.station
        is_single = problem.network.section_between[ends].tracks == 1
        yield frozenset(ends) if is_single else ends, here.departure or 0, there.arrival or 0
    for call in train.calls:
        station = problem.network.station_by_id[call.station]
        if station.tracks or station.arrival_headway_minutes or station.departure_headway_minutes:
            yield call.station, call.arrival or call.departure or 0, call.departure or call.arrival or 0
