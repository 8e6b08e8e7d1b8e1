"""Trains of one bid that can never run, whatever the other operators ask for."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from itertools import islice, takewhile
from time import monotonic

from app.timetabling import limits
from app.timetabling.capacity.obstructions import Obstruction, obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.path_grid import Leeway, PathGrid
from app.timetabling.capacity.reasons import reason_for
from app.timetabling.errors import Fault
from app.timetabling.mechanisms.values import penalty_cents, tariffs_cents
from app.timetabling.model.fields import format_clock, from_cents, to_cents, to_seconds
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


def _warnings(problem: Problem, in_time: InTime) -> Iterator[Fault]:
    empty, by_key = Occupancy(problem), {train.key: train for train in problem.trains}
    hopeless: dict[TrainKey, Cause] = {}
    for train, tariff in takewhile(in_time, zip(problem.trains, tariffs_cents(problem, problem.trains), strict=True)):
        if found := _under_tariff(train, tariff) or _shut_out(empty, train, tariff) or _too_soon(train, by_key):
            hopeless[train.key] = found
        if len(hopeless) == limits.MAX_FAULTS:
            break
    _spread_along_links(problem.trains, hopeless)
    for (operator, name), (field, message) in hopeless.items():
        yield Fault(f"can never run: {message}", operator=operator, train=name, field=field)
    yield from _own_conflicts(problem, [train for train in problem.trains if train.key not in hopeless], in_time)


def _under_tariff(train: Train, tariff: int) -> Cause | None:
    if to_cents(train.fee) < tariff:
        return "fee", f"its fee of {train.fee:,} is below its tariff of {from_cents(tariff):,}"
    return None


def _shut_out(empty: Occupancy, train: Train, tariff: int) -> Cause | None:
    """By closures and paths sold before."""
    if not (found := obstructions(empty, train)[0]):
        return None
    grid = PathGrid(empty, train, Leeway.stated_by(train))
    cause = reason_for(found[0], train.operator).message
    if not grid.shifts:
        return "calls", f"no path within its flexibility is open. {cause}"
    penalty = min(penalty_cents(train, *move) for move in zip(grid.shifts, grid.extras, strict=True))
    if to_cents(train.fee) - penalty < tariff:
        return "fee", f"every open path is worth less than {'its tariff' if tariff else 'nothing'}. {cause}"
    return None


def _too_soon(train: Train, by_key: dict[TrainKey, Train]) -> Cause | None:
    if train.after is None:
        return None
    before = by_key[train.operator, train.after.train]
    ends, starts = before.calls[-1].arrival or 0, train.calls[0].departure or 0
    ready = ends + _deviation_range(before, ends, ends)[0] + to_seconds(train.after.turnaround_minutes)
    if ready > starts + _deviation_range(train, starts, starts)[1]:
        return "after", f"its turnaround from {before.id} lasts at least until {format_clock(ready)}"
    return None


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


def _own_conflicts(problem: Problem, trains: list[Train], in_time: InTime) -> Iterator[Fault]:
    """Requests that meet an earlier one of the bid, where the flexibility on offer cannot part them."""
    bare = problem.model_copy(update={"closures": [], "fixed_paths": []})
    requested, immovable = Occupancy(bare), Occupancy(bare)
    for train in takewhile(in_time, sorted(trains, key=lambda train: train.calls[0].departure or 0)):
        found, tracks = obstructions(requested, train)
        lasting = [one for one in found if _cannot_be_parted(problem.network, train, one)]
        is_rigid = not (train.max_shift_minutes or train.max_extra_minutes or train.one_of)
        if is_rigid and found and not lasting:  # it takes several trains to fill a station, or parallel tracks
            lasting, tracks = obstructions(immovable, train)
        if lasting:
            cause = reason_for(lasting[0], train.operator).message
            yield Fault(f"can never run with the rest of this bid. {cause}", None, *train.key, field="calls")
        elif len(found) < CROWD:
            for occupancy in (requested, immovable) if is_rigid else (requested,):
                occupancy.add(train, event_times(train.calls), tracks)


def _cannot_be_parted(network: Network, train: Train, obstruction: Obstruction) -> bool:
    obstacle, from_, to, start, end = obstruction
    other = obstacle.holder
    if not isinstance(other, Train) or (train.one_of and train.one_of == other.one_of):
        return False
    if obstacle.kind == "overtaking" or (to and network.section_between[from_, to].tracks_each_way > 1):
        return False
    least, most = _deviation_range(train, start, end)
    other_least, other_most = _deviation_range(other, obstacle.start, obstacle.end)
    later, earlier = most - other_least, least - other_most
    return obstacle.blocks(start + later, end + later) and obstacle.blocks(start + earlier, end + earlier)


def _deviation_range(train: Train, start: int, end: int) -> tuple[int, int]:
    """The least and the most by which the events from `start` to `end` can move."""
    times, shift = event_times(train.calls), to_seconds(train.max_shift_minutes)
    first, last = bisect_left(times, start), bisect_right(times, end) - 1
    least, most = max(-shift, -times[0]), shift + (to_seconds(train.max_extra_minutes) if last else 0)
    for index, call in enumerate(train.calls):
        if call.max_deviation_minutes is not None:
            limit = to_seconds(call.max_deviation_minutes)
            least = max(least, -limit) if 2 * index - 1 <= first else least
            most = min(most, limit) if 2 * index >= last else most
    return least, most
