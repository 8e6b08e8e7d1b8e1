"""Trains of one bid that can never run, whatever the other operators ask for."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from itertools import islice, takewhile
from time import monotonic

from app.timetabling import limits
from app.timetabling.capacity.obstructions import Obstruction, obstructions
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.path_grid import PathGrid
from app.timetabling.capacity.reasons import days_in_words, place_name, reason_for, reason_for_breach
from app.timetabling.errors import Fault
from app.timetabling.mechanisms.values import tariffs_cents
from app.timetabling.model.fields import format_clock, from_cents, to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, event_times
from app.timetabling.rules.events import Events
from app.timetabling.rules.leeway import Leeway, reach
from app.timetabling.rules.paths import call_of, requested_path, time_of
from app.timetabling.rules.separation import Separation
from app.timetabling.rules.ties import Links, Tie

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


class _Bid:
    """Its trains' links, and how far each of their events can move at the most."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.links = problem, Links(problem)
        self.events = Events(problem, problem.trains, [100 * limits.MAX_MONEY] * len(problem.trains))
        self.events.narrow_by_holds()

    def window(self, train: int, event: int) -> tuple[int, int]:
        own, extra = self.events.events_of(train), self.events.most_extra[train]
        low, high = self.events.low[own], self.events.high[own]
        return int(max(low[event], low[-1] - extra)), int(min(high[event], high[0] + extra))

    def window_between(self, train: int, start: int, end: int) -> tuple[int, int]:
        """For all its events from the time `start` to the time `end`."""
        times = self.events.time[self.events.events_of(train)]
        return self.window(train, bisect_left(times, start))[0], self.window(train, bisect_right(times, end) - 1)[1]


def _warnings(problem: Problem, in_time: InTime) -> Iterator[Fault]:
    empty, bid, trains = Occupancy(problem), _Bid(problem), problem.trains
    hopeless: dict[int, Cause] = {}
    for index, tariff in takewhile(in_time, enumerate(tariffs_cents(problem, trains))):
        if found := _under_tariff(trains[index], tariff) or _shut_out(problem, empty, trains[index], tariff):
            hopeless[index] = found
        if len(hopeless) == limits.MAX_FAULTS:
            break
    parted = []
    for tie, (field, message) in takewhile(in_time, _ties_out_of_reach(bid)):
        if tie.kind == "after" or bid.links.in_one_package(tie.train, tie.other):
            hopeless.setdefault(tie.train, (field, message))
        elif not bid.links.are_alternatives(tie.train, tie.other):
            message = f"can never run with the rest of this bid: {message}"
            parted.append(Fault(message, None, *trains[tie.train].key, field=field))
    for index, needed in bid.links.with_dependants(hopeless).items():
        link = "package" if bid.links.in_one_package(index, needed) else "after"
        field, message = hopeless.setdefault(index, (link, f"it needs {trains[needed].id}, which cannot"))
        days = f" on {days_in_words(problem.day_mask(trains[index]), problem.period)}" if problem.period else ""
        yield Fault(f"can never run{days}: {message}", None, *trains[index].key, field=field)
    yield from parted
    yield from _own_conflicts(bid, [index for index in range(len(trains)) if index not in hopeless], in_time)


def _under_tariff(train: Train, tariff: int) -> Cause | None:
    if to_cents(train.fee) < tariff:
        return "fee", f"its fee of {train.fee:,} is below its tariff of {from_cents(tariff):,}"
    return None


def _shut_out(problem: Problem, empty: Occupancy, train: Train, tariff: int) -> Cause | None:
    """By its own earliest and latest times, closures and paths sold before."""
    leeway = Leeway.stated_by(train, problem)
    if found := obstructions(empty, train)[0]:
        cause = reason_for(problem, found[0], train.operator).message
    elif leeway.limits and (breach := next(leeway.breaches(requested_path(train)), None)):
        cause = reason_for_breach(problem.network, train, breach, "its request").message
    else:
        return None
    grid = PathGrid(empty, train, leeway)
    if not grid.shifts:
        return "calls", f"no path within its flexibility is open. {cause}"
    penalty = min(train.penalty_cents(*move) for move in zip(grid.shifts, grid.extras, strict=True))
    if to_cents(train.fee) - penalty < tariff:
        return "fee", f"every open path is worth less than {'its tariff' if tariff else 'nothing'}. {cause}"
    return None


def _ties_out_of_reach(bid: _Bid) -> Iterator[tuple[Tie, Cause]]:
    """The turnarounds and connections that no two paths keep."""
    for tie in bid.links.ties:
        train, feeder = bid.problem.trains[tie.train], bid.problem.trains[tie.other]
        first_in, last_in = bid.window(tie.other, tie.other_event)
        first_out, last_out = bid.window(tie.train, tie.event)
        if first_in + tie.least > last_out:
            bound = f"no earlier than {format_clock(time_of(train, tie.event) + first_in + tie.least)}"
        elif last_in + tie.most < first_out:
            bound = f"no later than {format_clock(time_of(train, tie.event) + last_in + tie.most)}"
        else:
            continue
        field, link = ("after", "turnaround") if tie.kind == "after" else ("connections", "connection")
        place = place_name(bid.problem.network, call_of(train, tie.event).station)
        yield tie, (field, f"for its {link} from {feeder.id} it must leave {place} {bound}")


def _own_conflicts(bid: _Bid, indices: list[int], in_time: InTime) -> Iterator[Fault]:
    """Requests that meet an earlier one of the bid, where the flexibility on offer cannot part them."""
    problem = bid.problem.model_copy(update={"closures": [], "fixed_paths": []})
    requested, immovable = Occupancy(problem), Occupancy(problem)
    for index in takewhile(in_time, sorted(indices, key=lambda index: time_of(problem.trains[index], 0))):
        found, tracks = obstructions(requested, train := problem.trains[index])
        lasting = [one for one in found if _cannot_be_parted(bid, requested.separation, index, one)]
        is_rigid = not any(reach(train)) and index not in bid.links.alternatives
        if is_rigid and found and not lasting:  # it takes several trains to fill a station, or parallel tracks
            lasting, tracks = obstructions(immovable, train)
        if lasting:
            cause = reason_for(problem, lasting[0], train.operator).message
            yield Fault(f"can never run with the rest of this bid. {cause}", None, *train.key, field="calls")
        elif len(found) < CROWD:
            for occupancy in (requested, immovable) if is_rigid else (requested,):
                occupancy.add(train, event_times(train.calls), tracks)


def _cannot_be_parted(bid: _Bid, separation: Separation, index: int, obstruction: Obstruction) -> bool:
    obstacle, from_, to, start, end = obstruction
    there, holder = obstacle.there, obstacle.there.holder
    if holder is None or bid.links.are_alternatives(index, other := bid.links.index_of[holder.operator, holder.id]):
        return False
    if obstacle.kind == "overtaking" or (to and separation.section((from_, to)).tracks > 1):
        return False
    least, most = bid.window_between(index, start, end)
    other_least, other_most = bid.window_between(other, there.start - there.moved, there.end - there.moved)
    later, earlier = most - other_least, least - other_most
    return obstacle.blocks(start + later, end + later) and obstacle.blocks(start + earlier, end + earlier)
