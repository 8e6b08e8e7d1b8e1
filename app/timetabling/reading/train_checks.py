"""Checks of trains against the network, the mechanism and the period."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from app.timetabling import limits
from app.timetabling.errors import Fault
from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import format_clock, quoted
from app.timetabling.model.network import Network
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import TIME_LIMITS, Call, FixedPath, GrantedCall, Train
from app.timetabling.reading.series import series_offsets
from app.timetabling.rules.leeway import reach
from app.timetabling.rules.paths import event_count

MOST_SUGGESTIONS = 20  # each one searches all the names
SERIES_SUFFIX_LENGTH = len("@000:00:00")
NEEDS_A_PERIOD = "are given, but there is no period; give one, or leave the days out"


class RouteChecker:
    """Checks that calls follow the network's sections and that time runs forward along them."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._hints: dict[str, str] = {}

    def unknown_station(self, station: str) -> str:
        if station not in self._hints and len(self._hints) < MOST_SUGGESTIONS:
            self._hints[station] = suggestion(station, self._network.station_by_id)
        return f"{quoted(station)} is not a station of the network" + self._hints.get(station, "")

    def route_faults(self, route: Sequence[str | None]) -> Iterator[tuple[int, str]]:
        """The number of each wrong call, with the reason. None is a station that could not be read."""
        stations, sections = self._network.station_by_id, self._network.section_between
        for number, (before, station) in enumerate(pairwise([None, *route]), start=1):
            if station is None or (before, station) in sections:
                continue
            if station not in stations:
                yield number, self.unknown_station(station)
            elif before == station:
                yield number, f"{quoted(station)} comes twice in a row"
            elif before in stations:
                yield number, f"no section joins {quoted(before)} and {quoted(station)}; list the stations between"

    def faults(self, train: Train | FixedPath) -> list[Fault]:
        found = [(number, "station", message) for number, message in self.route_faults(train.route)]
        found += _time_faults(train)
        return [Fault(message, None, train.operator, train.id, number, field) for number, field, message in found]

    def faults_of_unreadable(self, calls: list[Any], template: Fault) -> Iterator[Fault]:
        """The route's faults, for a train with other faults that keep it from being read."""
        stations = [call.get("station") if isinstance(call, Mapping) else None for call in calls]
        route = [(name.strip() or None) if isinstance(name, str) else None for name in stations]
        for number, message in self.route_faults(route[: limits.MAX_CALLS_PER_TRAIN]):
            yield replace(template, message=message, call=number, field="station")


def _time_faults(train: Train | FixedPath) -> Iterator[tuple[int, str, str]]:
    calls: Sequence[Call | GrantedCall] = train.calls
    previous, last = None, len(calls)
    for number, call in enumerate(calls, start=1):
        for field, time, needed in (
            ("arrival", call.arrival, number > 1),
            ("departure", call.departure, number < last),
        ):
            if time is None:
                if needed:
                    yield number, field, "is missing"
                continue
            if previous is not None and time < previous:
                yield number, field, f"{format_clock(time)} is before the previous time, {format_clock(previous)}"
            previous = time


def path_choices(train: Train, step_seconds: int) -> int:
    """The train's events times the steps by which it may move: the work of finding its path once."""
    return event_count(train) * (sum(reach(train)) // step_seconds + 1)


def own_faults(train: Train, problem: Problem) -> list[Fault]:
    """The faults of a train whose route is sound."""
    found = [*_repeat_faults(train), *_mechanism_faults(train, problem), *_day_faults(train, problem)]
    limited = [(number, call) for number, call in enumerate(train.calls, start=1) if call.has_time_limits]
    last = train.calls[-1].departure or train.calls[-1].arrival or 0
    last = max([last, *(getattr(call, field) or 0 for _, call in limited for field in TIME_LIMITS)])
    if last + max(series_offsets(train)[-1:], default=0) >= (limits.MAX_HOURS + 1) * 3600:
        found.append(("calls", f"runs past hour {limits.MAX_HOURS}"))
    if path_choices(train, problem.step_seconds) > limits.MAX_PATH_CHOICES_PER_TRAIN:
        message = (
            f"its events times its steps of flexibility pass the limit of {limits.MAX_PATH_CHOICES_PER_TRAIN:,}; "
            "allow less flexibility"
        )
        found.append(("max_shift_minutes", message))
    at_calls = [*_time_limit_faults(limited), *_speed_faults(train, problem.network)]
    return [Fault(message, None, *train.key, field=field) for field, message in found] + [
        Fault(message, None, *train.key, number, field) for number, field, message in at_calls
    ]


def _time_limit_faults(calls: list[tuple[int, Call]]) -> Iterator[tuple[int, str, str]]:
    for number, call in calls:
        for event in ("arrival", "departure"):
            earliest, latest = getattr(call, f"earliest_{event}"), getattr(call, f"latest_{event}")
            if earliest is not None and latest is not None and earliest > latest:
                yield (
                    number,
                    f"earliest_{event}",
                    f"{format_clock(earliest)} is after latest_{event}, {format_clock(latest)}",
                )


def _speed_faults(train: Train, network: Network) -> Iterator[tuple[int, str, str]]:
    for number, (here, there) in enumerate(pairwise(train.calls) if network.quickest_runs else (), start=2):
        seconds = (there.arrival or 0) - (here.departure or 0)
        if why := too_quick(network, (here.station, there.station), seconds):
            yield number, "arrival", why


def too_quick(network: Network, ends: tuple[str, str], seconds: int) -> str | None:
    """Why a section cannot be run in so many seconds."""
    if seconds >= (least := network.quickest_runs.get(ends, 0)):
        return None
    km, speed = float(network.length_km(*ends) or 0), network.section_between[ends].speed_kmh
    return (
        f"the {km:g} km from {ends[0]} to {ends[1]} take at least {least / 60:.4g} min at the section's speed_kmh of "
        f"{speed:g}, not {seconds / 60:.4g} min"
    )


def _repeat_faults(train: Train) -> Iterator[tuple[str, str]]:
    if train.repeat is None:
        return
    for field in ("one_of", "after"):
        if getattr(train, field) is not None:
            yield field, "cannot be combined with repeat"
    if not series_offsets(train):
        first = format_clock(train.calls[0].departure or 0)
        yield "repeat.until", f"{format_clock(train.repeat.until)} is before the first departure, {first}"
    if len(train.id) > limits.MAX_NAME_LENGTH - SERIES_SUFFIX_LENGTH:
        yield "id", f"must have at most {limits.MAX_NAME_LENGTH - SERIES_SUFFIX_LENGTH} characters in a series"


def _day_faults(train: Train, problem: Problem) -> Iterator[tuple[str, str]]:
    if train.days is not None and problem.period is None:
        yield "days", NEEDS_A_PERIOD
    elif problem.period is not None and not problem.day_mask(train):
        yield "days", f"hold no date of the period from {problem.period.start} to {problem.period.end}"


def _mechanism_faults(train: Train, problem: Problem) -> Iterator[tuple[str, str]]:
    if problem.mechanism.needs_passengers and train.passengers is None:
        yield "passengers", "is missing, and the mechanism ranks trains by passenger_km"
    if problem.mechanism.needs_km(train.service):
        unknown = next((ends for ends in pairwise(train.route) if problem.network.length_km(*ends) is None), None)
        if unknown:
            yield "calls", f"the mechanism needs km, but section {'-'.join(unknown)} has no length_km"
