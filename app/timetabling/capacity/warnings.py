"""Trains of one bid that can never run, whatever the other operators ask for."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice, takewhile
from time import monotonic

from app.timetabling import limits
from app.timetabling.capacity.leeway import Leeway
from app.timetabling.capacity.links import time_of, waits
from app.timetabling.capacity.obstructions import Obstruction, obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.path_grid import PathGrid
from app.timetabling.capacity.reasons import days_in_words, place_name, reason_for
from app.timetabling.errors import Fault
from app.timetabling.mechanisms.values import tariffs_cents
from app.timetabling.model.fields import format_clock, from_cents, to_cents
from app.timetabling.model.network import Network
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, TrainKey, event_times

Cause = tuple[str, str]  # field, message
InTime = Callable[[object], bool]
MOST_SECONDS = 10  # a national timetable needs a few
CROWD = 100  # a request that meets this many is not held against later ones, which keeps the work linear


def bid_warnings(problem: Problem) -> list[Fault]:
    """Warnings for a problem that holds one operator's trains, with the round's closures, tariff and fixed paths."""
    deadline = monotonic() + MOST_SECONDS
    found = list(islice(_warnings(problem, lambda _: monotonic() < deadline), limits.MAX_FAULTS))
    if monotonic() >= deadline:
        found.append(Fault(f"the search for warnings stopped after {MOST_SECONDS} s; check the bid in smaller parts"))
    return found


class _Ranges:
    """How far each train's events can move at the most, worked out when first needed."""

    def __init__(self) -> None:
        self._known: dict[TrainKey, tuple[list[int], list[tuple[int, int]]]] = {}

    def of_event(self, train: Train, event: int) -> tuple[int, int]:
        return self._of(train)[1][event]

    def between(self, train: Train, start: int, end: int) -> tuple[int, int]:
        """The least and the most for the events from the time `start` to the time `end`."""
        times, ranges = self._of(train)
        return ranges[bisect_left(times, start)][0], ranges[bisect_right(times, end) - 1][1]

    def _of(self, train: Train) -> tuple[list[int], list[tuple[int, int]]]:
        if train.key not in self._known:
            times, leeway = event_times(train.calls), Leeway.stated_by(train)
            leeway = replace(leeway, earliest_shift=max(leeway.earliest_shift, -times[0]))
            self._known[train.key] = times, leeway.deviation_ranges(len(times))
        return self._known[train.key]


def _warnings(problem: Problem, in_time: InTime) -> Iterator[Fault]:
    empty, ranges = Occupancy(problem), _Ranges()
    hopeless: dict[TrainKey, Cause] = {}
    for train, tariff in takewhile(in_time, zip(problem.trains, tariffs_cents(problem, problem.trains), strict=True)):
        if found := _under_tariff(train, tariff) or _shut_out(problem, empty, train, tariff):
            hopeless[train.key] = found
        if len(hopeless) == limits.MAX_FAULTS:
            break
    parted = []
    for train, other, (field, message) in takewhile(in_time, _waits_out_of_reach(problem, ranges)):
        if field == "after" or (train.package and train.package == other.package):
            hopeless.setdefault(train.key, (field, message))
        elif not train.one_of or train.one_of != other.one_of:
            parted.append(Fault(f"can never run with the rest of this bid: {message}", None, *train.key, field=field))
    _spread_along_links(problem.trains, hopeless)
    by_key = {train.key: train for train in problem.trains}
    for key, (field, message) in hopeless.items():
        days = f" on {days_in_words(problem.day_mask(by_key[key]), problem.period)}" if problem.period else ""
        yield Fault(f"can never run{days}: {message}", None, *key, field=field)
    yield from parted
    yield from _own_conflicts(
        problem, [train for train in problem.trains if train.key not in hopeless], ranges, in_time
    )


def _under_tariff(train: Train, tariff: int) -> Cause | None:
    if to_cents(train.fee) < tariff:
        return "fee", f"its fee of {train.fee:,} is below its tariff of {from_cents(tariff):,}"
    return None


def _shut_out(problem: Problem, empty: Occupancy, train: Train, tariff: int) -> Cause | None:
    """By closures and paths sold before."""
    if not (found := obstructions(empty, train)[0]):
        return None
    grid = PathGrid(empty, train, Leeway.stated_by(train))
    cause = reason_for(problem, found[0], train.operator).message
    if not grid.shifts:
        return "calls", f"no path within its flexibility is open. {cause}"
    penalty = min(train.penalty_cents(*move) for move in zip(grid.shifts, grid.extras, strict=True))
    if to_cents(train.fee) - penalty < tariff:
        return "fee", f"every open path is worth less than {'its tariff' if tariff else 'nothing'}. {cause}"
    return None


def _waits_out_of_reach(problem: Problem, ranges: _Ranges) -> Iterator[tuple[Train, Train, Cause]]:
    """Turnarounds and connections that no two paths keep: the train that leaves, the one that arrives, and why."""
    for (feeder, arrival), (train, departure), wait in waits(problem):
        first_in, last_in = (time_of(feeder, arrival) + moved for moved in ranges.of_event(feeder, arrival))
        first_out, last_out = (time_of(train, departure) + moved for moved in ranges.of_event(train, departure))
        if first_in + wait.least > last_out:
            bound = f"no earlier than {format_clock(first_in + wait.least)}"
        elif last_in + wait.most < first_out:
            bound = f"no later than {format_clock(last_in + wait.most)}"
        else:
            continue
        link = "turnaround" if wait.kind == "after" else "connection"
        place = place_name(problem.network, train.calls[departure // 2].station)
        message = f"for its {link} from {feeder.id} it must leave {place} {bound}"
        yield train, feeder, ("after" if wait.kind == "after" else "connections", message)


def _spread_along_links(trains: list[Train], hopeless: dict[TrainKey, Cause]) -> None:
    """A train that can never run takes its package, and the trains that follow it, with it."""
    bound_to: dict[tuple[str, str, str | None], list[Train]] = {}
    for train in trains:
        for field, label in (("package", train.package), ("after", train.after and train.after.train)):
            if label:
                bound_to.setdefault((train.operator, field, label), []).append(train)
    waiting = [train for train in trains if train.key in hopeless]
    for train in waiting:
        for field, label in (("package", train.package), ("after", train.id)):
            for other in bound_to.pop((train.operator, field, label), []):
                if other.key not in hopeless:
                    hopeless[other.key] = field, f"it needs {train.id}, which cannot"
                    waiting.append(other)


def _own_conflicts(problem: Problem, trains: list[Train], ranges: _Ranges, in_time: InTime) -> Iterator[Fault]:
    """Requests that meet an earlier one of the bid, where the flexibility on offer cannot part them."""
    bare = problem.model_copy(update={"closures": [], "fixed_paths": []})
    requested, immovable = Occupancy(bare), Occupancy(bare)
    for train in takewhile(in_time, sorted(trains, key=lambda train: train.calls[0].departure or 0)):
        found, tracks = obstructions(requested, train)
        lasting = [one for one in found if _cannot_be_parted(problem.network, ranges, train, one)]
        is_rigid = not (any(train.window_seconds) or train.max_extra_minutes or train.one_of)
        if is_rigid and found and not lasting:  # it takes several trains to fill a station, or parallel tracks
            lasting, tracks = obstructions(immovable, train)
        if lasting:
            cause = reason_for(problem, lasting[0], train.operator).message
            yield Fault(f"can never run with the rest of this bid. {cause}", None, *train.key, field="calls")
        elif len(found) < CROWD:
            for occupancy in (requested, immovable) if is_rigid else (requested,):
                occupancy.add(train, event_times(train.calls), tracks)


def _cannot_be_parted(network: Network, ranges: _Ranges, train: Train, obstruction: Obstruction) -> bool:
    obstacle, from_, to, start, end = obstruction
    there, other = obstacle.there, obstacle.there.holder
    if not isinstance(other, Train) or (train.one_of and train.one_of == other.one_of):
        return False
    if obstacle.kind == "overtaking" or (to and network.section_between[from_, to].tracks_each_way > 1):
        return False
    least, most = ranges.between(train, start, end)
    other_least, other_most = ranges.between(other, there.start - there.moved, there.end - there.moved)
    later, earlier = most - other_least, least - other_most
    return obstacle.blocks(start + later, end + later) and obstacle.blocks(start + earlier, end + earlier)
