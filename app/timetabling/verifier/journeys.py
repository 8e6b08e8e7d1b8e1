"""Read each granted path, and check it on its own: rules 1-4, 14 and 15."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from app.timetabling.errors import Fault
from app.timetabling.model.fields import format_clock
from app.timetabling.model.network import Network
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import TrainResult
from app.timetabling.model.trains import Call, FixedPath, GrantedCall, Train, TrainKey

HALF_DAY = 12 * 3600


@dataclass(slots=True, eq=False)
class Journey:
    """A train as it runs. `times` are departure, arrival, ..., arrival; `tracks` has one entry for each run.

    Bit k of `days` is set if it runs on the k-th day.
    """

    train: Train | FixedPath
    route: list[str]
    times: list[int]
    tracks: list[int]
    days: int
    deviations: list[int] = field(default_factory=list)
    fixed: bool = False

    def must_keep_clear_of(self, other: "Journey") -> bool:
        """A train never conflicts with itself, and paths sold before are not this result's to answer for."""
        return self is not other and not (self.fixed and other.fixed)

    @property
    def key(self) -> TrainKey:
        return self.train.operator, self.train.id

    @property
    def shift(self) -> int:
        return self.deviations[0]

    @property
    def extra(self) -> int:
        return self.deviations[-1] - self.deviations[0]

    @property
    def name(self) -> str:
        return f"{'the fixed path' if self.fixed else 'train'} {self.train.id} of {self.train.operator}"

    def fault(self, message: str, place: str | None = None, call: int | None = None) -> Fault:
        return Fault(message, place, self.train.operator, self.train.id, call)


def clash(one: Journey, other: Journey, message: str, place: str) -> Fault:
    """A fault between two journeys, laid on one that is not fixed. `{}` in the message is the other's name."""
    if one.fixed:
        one, other = other, one
    return one.fault(message.replace("{}", other.name), place)


def seconds(minutes: float | None) -> int:
    return round((minutes or 0) * 60)


def in_minutes(headway: int, buffer: int) -> str:
    """A headway that has the buffer in it."""
    return f"{(headway - buffer) / 60:g} min" + (f" and the buffer of {buffer / 60:g}" if buffer else "")


def shape_faults(train: Train, answer: TrainResult, network: Network) -> list[Fault]:
    """Why a scheduled train's calls cannot be read as a path along its route."""
    calls = answer.calls or []
    if [call.station for call in calls] != train.route:
        return [Fault("do not follow the requested route", None, train.operator, train.id, field="calls")]
    found = []
    for number, (here, there) in enumerate(pairwise(calls), start=1):
        if here.departure is None:
            found.append((number, "departure", "is missing"))
        if there.arrival is None:
            found.append((number + 1, "arrival", "is missing"))
        if here.track and here.track > network.section_between[here.station, there.station].tracks_each_way:
            found.append((number, "track", f"there is no track {here.track} to {there.station}"))
    return [Fault(message, None, train.operator, train.id, number, name) for number, name, message in found]


def granted_journey(train: Train, answer: TrainResult, days: int) -> Journey:
    calls = answer.calls or []
    times = granted_times(calls)
    deviations = [given - asked for given, asked in zip(times, granted_times(train.calls), strict=True)]
    return Journey(train, train.route, times, [call.track or 1 for call in calls[:-1]], days, deviations)


def requested_journey(train: Train, days: int) -> Journey:
    times = granted_times(train.calls)
    return Journey(train, train.route, times, [1] * (len(train.calls) - 1), days, [0] * len(times))


def fixed_journey(path: FixedPath, days: int) -> Journey:
    return Journey(
        path, path.route, granted_times(path.calls), [call.track or 1 for call in path.calls[:-1]], days, fixed=True
    )


def granted_times(calls: Sequence[Call] | Sequence[GrantedCall]) -> list[int]:
    times = [time or 0 for call in calls for time in (call.arrival, call.departure)][1:-1]
    if times != sorted(times):  # 23:50, then 00:10
        for event in range(1, len(times)):
            while times[event - 1] - times[event] > HALF_DAY:
                times[event] += 2 * HALF_DAY
    return times


def timing_faults(journey: Journey, problem: Problem) -> Iterator[Fault]:
    train, deviations, step_seconds = journey.train, journey.deviations, problem.step_seconds
    assert isinstance(train, Train)
    if deviations != sorted(deviations):
        event = next(event for event in range(1, len(deviations)) if deviations[event] < deviations[event - 1])
        part = "run to this call" if event % 2 else "stop"
        yield journey.fault(f"rule 1: the {part} is shorter than requested", call=(event + 1) // 2 + 1)
    if any(deviation % step_seconds for deviation in set(deviations)):
        yield journey.fault(f"is moved by a fraction of the step of {step_seconds} s")
    shift, extra = journey.shift, journey.extra
    side, own = ("early", train.max_early_minutes) if shift < 0 else ("late", train.max_late_minutes)
    if abs(shift) > seconds(most := train.max_shift_minutes if own is None else own):
        yield journey.fault(f"rule 2: starts {abs(shift) / 60:g} min {side}; its limit is {most:g}")
    if min(journey.times) < 0:
        yield journey.fault("rule 2: runs before 00:00")
    if extra > seconds(train.max_extra_minutes):
        yield journey.fault(f"rule 3: takes {extra / 60:g} min extra; its limit is {train.max_extra_minutes:g}")
    for index, call in enumerate(train.calls):
        if (limit := call.max_deviation_minutes) is not None:
            moved = max(map(abs, deviations[max(0, 2 * index - 1) : 2 * index + 1]))
            if moved > seconds(limit):
                yield journey.fault(f"rule 4: is moved {moved / 60:g} min; its limit is {limit:g}", call=index + 1)
        if call.has_time_limits:
            yield from _time_limit_faults(journey, call, index)
    if extra > 0:
        yield from _hold_faults(journey, train, problem)


def _time_limit_faults(journey: Journey, call: Call, index: int) -> Iterator[Fault]:
    for verb, event, earliest, latest in (
        ("arrives", 2 * index - 1, call.earliest_arrival, call.latest_arrival),
        ("leaves", 2 * index, call.earliest_departure, call.latest_departure),
    ):
        if 0 <= event < len(journey.times):
            does = f"rule 4: {verb} at {format_clock(time := journey.times[event])}"
            if earliest is not None and time < earliest:
                yield journey.fault(f"{does}; its earliest time is {format_clock(earliest)}", call=index + 1)
            if latest is not None and time > latest:
                yield journey.fault(f"{does}; its latest time is {format_clock(latest)}", call=index + 1)


def _hold_faults(journey: Journey, train: Train, problem: Problem) -> Iterator[Fault]:
    added = [after - before for before, after in pairwise(journey.deviations)]
    network, step = problem.network, problem.step_seconds
    given = (network.services or {}).get(train.service or "", network)
    braking = max(seconds(given.braking_minutes), seconds(train.braking_minutes))
    starting = max(seconds(given.starting_minutes), seconds(train.starting_minutes))
    stopped = set()  # the calls at which it stands, though it asked to pass
    for index, call in enumerate(train.calls[1:-1], start=1):
        if (held := added[2 * index - 1]) <= 0:
            continue
        if not call.stop and call.arrival == call.departure:
            stopped.add(index)
        what = f"rule 14: is held {held / 60:g} min at this {'stop' if call.stop else 'pass'}"
        usual = train.max_hold_minutes if call.stop else train.max_pass_hold_minutes
        limit = usual if call.max_hold_minutes is None else call.max_hold_minutes
        room = network.station_by_id[call.station].track_length_m
        if room and train.length_m and room < train.length_m:
            yield journey.fault(f"{what}, whose tracks of {room:g} m are too short for it", call=index + 1)
        elif limit is not None and held > seconds(limit):
            yield journey.fault(f"{what}; its limit is {limit:g}", call=index + 1)
    for run, slowed in enumerate(added[::2]):
        needed = -(-(starting * (run in stopped) + braking * (run + 1 in stopped)) // step) * step
        if needed and slowed < needed:
            message = (
                f"takes {slowed / 60:g} min longer on the run to this call; to brake and start it needs {needed / 60:g}"
            )
            yield journey.fault(f"rule 15: {message}", call=run + 2)
        elif (limit := train.max_slower_minutes) is not None and slowed - needed > seconds(limit):
            message = f"is slowed by {(slowed - needed) / 60:g} min on the run to this call; its limit is {limit:g}"
            yield journey.fault(f"rule 14: {message}", call=run + 2)
