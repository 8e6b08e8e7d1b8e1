"""What the time-space diagram is drawn from. Stations and trains go by index, and times are seconds.

A period is sent whole, so that the browser can show any date at once: `days` is an index into `patterns`.
"""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from app.formats.charts.lines import choose_lines
from app.money import NO_REFUNDS, Refunds, refund_cents
from app.routing.ways import graph_of
from app.sealing.readers import may_see
from app.timetabling import Closure, Problem, Result, Train, TrainResult
from app.timetabling.capacity.conflicts import request_conflicts
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.days import day_mask
from app.timetabling.model.fields import from_cents, json_number
from app.timetabling.model.trains import event_times
from app.timetabling.rules.separation import closed_ways

MOST_CONFLICTS = 20_000
_DRAWN_FIELDS = {"id", "operator", "service", "days", "calls"}


class _Indexes:
    """The numbers by which stations and sets of days are named."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.stations = {station.id: position for position, station in enumerate(problem.network.stations)}
        self._masks: dict[int, int] = {}

    def days(self, mask: int) -> dict[str, int]:
        return {"days": self._masks.setdefault(mask, len(self._masks))} if self.problem.period else {}

    def days_of(self, item: Train | BarePath | Closure) -> dict[str, int]:
        return self.days(item.days if isinstance(item, BarePath) else self.problem.day_mask(item))

    def calendar(self) -> dict[str, Any]:
        """The period, and each set of days that was named as a character for each date."""
        if (period := self.problem.period) is None:
            return {}
        return {"period": period.to_document(), "patterns": [f"{mask:0{period.length}b}"[::-1] for mask in self._masks]}


def diagram_of(
    problem: Problem,
    result: Result | None = None,
    viewer: str | None = None,
    *,
    published: Result | None = None,
    refunds: Refunds = NO_REFUNDS,
    sold: Sequence[BarePath] | None = None,
) -> dict[str, Any]:
    """With `viewer`, an operator, the others' trains come only as granted: no requests, rejections or money.

    `published` is the result before any return. The paths that are gone from it are listed for statements, not drawn.
    `sold` are all other rounds' paths, if the problem holds only those that its trains could meet.
    """
    network = problem.network
    index = _Indexes(problem)
    outcomes = {outcome.key: outcome for outcome in result.trains} if result else {}
    readable = [train for train in problem.trains if may_see(viewer, train.operator)]
    returned = (outcome for outcome in (published.trains if published else ()) if outcome.key in refunds)
    refunded = {outcome.key: refund_cents(outcome, problem.period, refunds[outcome.key]) for outcome in returned}
    trains = [_whole_train(train, outcomes.get(train.key), refunded.get(train.key, 0), index) for train in readable]
    trains += _rivals_paths(problem, outcomes, viewer, index)
    if sold is None:
        sold = [BarePath.of(path, path.calls, problem.day_mask(path)) for path in problem.fixed_paths]
    trains += (_path(path, "sold", path.times, index) for path in sold)
    lines = choose_lines(network, ([network.stations[at].id for at in train["route"]] for train in trains))
    lengths, at = graph_of(network), index.stations
    conflicts = _conflicts(problem.model_copy(update={"trains": readable}), index)
    return {
        "currency": problem.currency,
        "stations": [{"id": station.id, "name": station.name or station.id} for station in network.stations],
        "sections": [
            {"from": at[s.from_], "to": at[s.to], "km": lengths[s.from_][s.to], "tracks": s.tracks}
            for s in network.sections
        ],
        "lines": [[at[station] for station in line.stations] for line in lines],
        "to_scale": all(line.to_scale for line in lines),
        "closures": [
            {"from": at[c.from_], "to": at[c.to], "start": c.start, "end": c.end}
            | index.days_of(c)
            | {"one_way": len(closed_ways(network, (c.from_, c.to), c.one_way)) == 1}
            for c in problem.closures
        ],
        "trains": trains,
        "given_up": [
            _given_up(outcome, index)
            for outcome in (published.trains if published else ())
            if may_see(viewer, outcome.operator) and outcome.key not in outcomes
        ],
        "conflicts": conflicts[:MOST_CONFLICTS],
        "has_more_conflicts": len(conflicts) > MOST_CONFLICTS,
        **index.calendar(),
    }


def _path(train: Train | BarePath, status: str, granted: Sequence[int] | None, index: _Indexes) -> dict[str, Any]:
    return {
        "operator": train.operator,
        "id": train.id,
        "service": train.service,
        "status": status,
        "route": [index.stations[station] for station in train.route],
        "granted": granted,
        **index.days_of(train),
    }


def _given_up(outcome: TrainResult, index: _Indexes) -> dict[str, Any]:
    return {
        "operator": outcome.operator,
        "id": outcome.id,
        "route": [index.stations[call.station] for call in outcome.calls or ()],
        "granted": _granted_times(outcome),
        **index.days(day_mask(outcome.days, index.problem.period)),
    }


def _passes(train: Train) -> dict[str, list[int]]:
    passes = [position for position, call in enumerate(train.calls) if not call.stop]
    return {"passes": passes} if passes else {}


def _bid(train: Train) -> dict[str, Any]:
    connections = [
        {"call": position, **link.to_document()}
        for position, call in enumerate(train.calls)
        for link in call.connections or ()
    ]
    return train.model_dump(mode="json", exclude=_DRAWN_FIELDS, exclude_none=True) | {"connections": connections}


def _granted_times(outcome: TrainResult | None) -> list[int] | None:
    return event_times(outcome.calls) if outcome and outcome.scheduled and outcome.calls else None


def _whole_train(train: Train, outcome: TrainResult | None, refunded: int, index: _Indexes) -> dict[str, Any]:
    requested, granted = event_times(train.calls), _granted_times(outcome)
    status = (
        "requested" if not outcome else "rejected" if not granted else "granted" if granted == requested else "moved"
    )
    return _path(train, status, granted, index) | {
        "requested": requested,
        **_passes(train),
        "bid": _bid(train),
        "charge": outcome and _charge(outcome, from_cents(refunded)),
    }


def _charge(outcome: TrainResult, refund: Decimal) -> dict[str, Any]:
    return {
        "total": json_number(outcome.charge - refund),
        **({"refund": json_number(refund)} if refund else {}),
        "items": outcome.charge_items and outcome.charge_items.to_document(),
        "approximate": bool(outcome.charge_is_approximate),
    }


def _rivals_paths(
    problem: Problem, outcomes: Mapping[tuple[str, str], TrainResult], viewer: str | None, index: _Indexes
) -> Iterator[dict[str, Any]]:
    for train in problem.trains:
        if not may_see(viewer, train.operator) and (granted := _granted_times(outcomes.get(train.key))):
            yield _path(train, "granted", granted, index) | _passes(train)


def _conflicts(problem: Problem, index: _Indexes) -> list[dict[str, Any]]:
    """A conflict in a station has that station at both ends."""
    position = {train.key: at for at, train in enumerate(problem.trains)}
    return [
        {
            "trains": [position[key] for key in conflict.trains],
            "rule": conflict.kind.replace("_", " "),
            "from": index.stations[conflict.from_],
            "to": index.stations[conflict.to or conflict.from_],
            "start": conflict.start,
            "end": conflict.end,
            **index.days_of(problem.trains[position[conflict.trains[0]]]),
        }
        for conflict in request_conflicts(problem, MOST_CONFLICTS + 1)
    ]
