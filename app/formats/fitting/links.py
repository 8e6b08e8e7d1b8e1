"""Joins, divides and next workings, as turnarounds, connections and packages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from app.formats.fitting.repeats import Successors
from app.formats.fitting.report import Log
from app.formats.fitting.trips import Link, Run, Trip
from app.timetabling import limits

_KINDS = {
    "next": "trains that wait for the one that forms them",
    "through": "trains that run on from another",
    "divide": "trains that divide from another",
    "join": "trains that join another",
    "connection": "trains that wait for a connection",
}
Terms = Mapping[str, Any]


@dataclass
class Ties:
    after: dict[Run, tuple[Run, Terms]] = field(default_factory=dict)
    connections: dict[tuple[Run, int], dict[Run, Terms]] = field(default_factory=dict)  # by the call that waits
    _package: dict[Run, Run] = field(default_factory=dict)

    def package_of(self, run: Run) -> Run | None:
        """The run after which the package is named."""
        if run not in self._package:
            return None
        while (above := self._package[run]) is not run:
            self._package[run], run = self._package[above], above
        return run

    def pack(self, one: Run, other: Run) -> None:
        head = self.package_of(one) or one
        self._package[head] = self._package[self.package_of(other) or other] = head


def tie(runs: Sequence[Run], links: Iterable[Link], successors: Successors, log: Log) -> Ties:
    """A link holds where both trains are one operator's, and their published times keep it."""
    runs_of: dict[Trip, list[Run]] = defaultdict(list)
    for run in runs:
        runs_of[run.trip].append(run)

    def standing_for(trip: Trip) -> Iterator[Run]:
        waiting = [trip]
        while waiting:
            waiting += successors.get(trip := waiting.pop(), ())
            yield from runs_of.get(trip, ())

    ties = Ties()
    for link in links:
        for first in standing_for(link.first):
            for second in standing_for(link.second):
                if first is not second and first.trip.days & second.trip.days & link.days:
                    _tie(link, first, second, ties, log)
    return ties


def _tie(link: Link, first: Run, second: Run, ties: Ties, log: Log) -> None:
    feeder, waiting = (second, first) if link.kind == "join" else (first, second)
    call = _meeting(link, feeder, waiting)
    own = first.trip.terms.keys() | second.trip.terms.keys()
    if call is None or "repeat" in own or feeder in ties.connections.get((waiting, call), ()):
        return
    if link.kind != "connection" and waiting in ties.after and ties.after[waiting][0] is feeder:
        return
    if first.trip.operator != second.trip.operator:
        log.leave_out("links between the trains of two operators", f"{first.name} and {second.name}")
        return
    always = not second.trip.days & ~(first.trip.days & link.days)
    in_order = first.steps[0].departure < second.steps[0].departure
    if link.kind == "next" and always and in_order and second not in ties.after and "after" not in own:
        ties.after[second] = first, link.terms
    elif len(feeders := ties.connections.setdefault((waiting, call), {})) < limits.MAX_CONNECTIONS_PER_CALL:
        feeders[feeder] = {} if link.kind == "next" else link.terms
    else:
        log.leave_out("links past the most that one call may have", f"{first.name} and {second.name}")
        return
    if link.kind not in ("next", "connection") and not own & {"package", "one_of"}:
        ties.pack(first, second)
    log.change(_KINDS[link.kind], f"{second.name} ({first.name})")


def _meeting(link: Link, feeder: Run, waiting: Run) -> int | None:
    """The call at which `waiting` leaves after `feeder` has come in."""
    if link.kind == "connection":
        reached = {step.station for step in feeder.steps[1:]}
        steps = enumerate(waiting.steps[:-1])
        return next((call for call, step in steps if step.departure == link.leaves and step.station in reached), None)
    arrivals = feeder.steps[1:] if link.kind == "divide" else feeder.steps[-1:]
    for call in range(len(waiting.steps) - 1 if link.kind == "join" else 1):
        leaving = waiting.steps[call]
        gaps = [leaving.departure - step.arrival for step in arrivals if step.station == leaving.station]
        if gaps and min(gaps, key=lambda gap: (abs(gap), gap)) >= 0:
            return call
    return None
