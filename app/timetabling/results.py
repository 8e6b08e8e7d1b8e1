"""Between the engines' paths and the result document."""

from collections import Counter
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from app.timetabling.mechanisms.charges import Charge, charges
from app.timetabling.mechanisms.goals import Objective, tier_score
from app.timetabling.mechanisms.values import path_penalty
from app.timetabling.mechanisms.vcg import Findings, Scarcity
from app.timetabling.model.days import RunningDays
from app.timetabling.model.fields import DAY, Seconds, from_cents, to_cents
from app.timetabling.model.network import Network
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import ChargeItems, ChargeRange, Result, TrainResult
from app.timetabling.model.trains import FixedPath, GrantedCall, Train, TrainKey, event_times
from app.timetabling.rules.paths import Path, Timetable, times_on

_CALL_FIELDS = set(GrantedCall.model_fields)
_NOTHING_ELSE = {"__pydantic_extra__": None, "__pydantic_private__": None}


def build_result(
    problem: Problem,
    objective: Objective,
    timetable: Timetable,
    bound: int,
    owed: Mapping[str, Scarcity],
    **record: Any,
) -> Result:
    """The priced result, not yet verified. `record` holds the fields that say how it was solved."""
    billed = charges(problem, objective.tariffs, timetable, {name: due.cents for name, due in owed.items()})
    reached = tier_score(problem, objective.goal.tiers[0], timetable) * objective.unit
    limit = bound * objective.unit
    approximate = {name: reached != limit or due.low != due.high for name, due in owed.items()}
    trains = [
        _scheduled(problem, train, path, billed[index], approximate.get(train.operator))
        if path is not None
        else TrainResult(operator=train.operator, id=train.id, scheduled=False, **_days(problem, train))
        for index, (train, path) in enumerate(zip(problem.trains, timetable, strict=True))
    ]
    for index, direction in problem.directed.items():
        trains[index] = trains[index].model_copy(update={"directed": direction.action})
    return Result(
        optimal=reached == limit,
        objective=float(reached),
        bound=float(limit),
        gap=float((limit - reached) / limit) if limit else 0,
        total_value=sum(train.value or 0 for train in trains),
        revenue=sum(train.charge for train in trains),
        currency=problem.currency,
        trains=trains,
        **record,
    )


def build_vcg_result(problem: Problem, objective: Objective, findings: Findings, **record: Any) -> Result:
    """With what says how sure its charges are."""
    owed, tariffs = findings.scarcity(), Counter[str]()
    for train, tariff, path in zip(problem.trains, objective.tariffs, findings.timetable, strict=True):
        tariffs[train.operator] += tariff * problem.day_count(train) if path else 0
    ranges = [
        ChargeRange(operator=name, low=from_cents(tariffs[name] + due.low), high=from_cents(tariffs[name] + due.high))
        for name, due in owed.items()
    ]
    record |= {
        "charge_ranges": ranges,
        "pricing_gap": max(map(findings.gap, findings.in_doubt), default=0),
        "skipped_solves": findings.unsolved or None,
    }
    return build_result(problem, objective, findings.timetable, findings.bound(), owed, **record)


def _days(problem: Problem, train: Train) -> dict[str, Any]:
    return {"days": train.days or RunningDays(), "day_count": problem.day_count(train)} if problem.period else {}


def _scheduled(problem: Problem, train: Train, path: Path, charge: Charge, approximate: bool | None) -> TrainResult:
    return TrainResult.model_construct(
        operator=train.operator,
        id=train.id,
        scheduled=True,
        shift_minutes=path.deviations[0] / 60,
        extra_minutes=path.extra / 60,
        value=from_cents((to_cents(train.fee) - path_penalty(train, path)) * problem.day_count(train)),
        charge=from_cents(sum(charge)),
        charge_items=ChargeItems.model_construct(
            None, **dict(zip(charge._fields, map(from_cents, charge), strict=True))
        ),
        charge_is_approximate=approximate,
        calls=granted_calls(problem.network, train, path),
        **_days(problem, train),
    )


def granted_calls(network: Network, train: Train, path: Path) -> list[GrantedCall]:
    route, sections = train.route, network.section_between
    times = [None, *times_on(train, path), None]
    tracks = [
        track if sections[ends].tracks > 2 else None for ends, track in zip(pairwise(route), path.tracks, strict=True)
    ]
    return list(map(_granted_call, route, times[::2], times[1::2], [*tracks, None]))


def as_fixed_paths(problem: Problem, granted: Mapping[TrainKey, list[GrantedCall]]) -> list[FixedPath]:
    """These trains' paths, as they hold the track. Days are spelt afresh, as a bid's may name other dates."""
    period = problem.period
    return [
        FixedPath(
            id=train.id,
            operator=train.operator,
            service=train.service,
            days=period and RunningDays.of_mask(problem.day_mask(train), period),
            stays_from=Seconds(granted[feeder][-1].arrival or 0)
            if (feeder := train.stays_after) and feeder in granted
            else None,
            calls=calls,
        )
        for train in problem.trains
        if (calls := granted.get(train.key))
    ]


def _granted_call(station: str, arrival: int | None, departure: int | None, track: int | None) -> GrantedCall:
    """Made as unpickling would: a third of the time of `model_construct`, and a result holds up to a million."""
    call = GrantedCall.__new__(GrantedCall)
    fields = {"station": station, "arrival": arrival, "departure": departure, "track": track}
    call.__setstate__({"__dict__": fields, "__pydantic_fields_set__": _CALL_FIELDS, **_NOTHING_ELSE})
    return call


def timetable_of(problem: Problem, result: Result) -> Timetable:
    """The paths of a valid result, in the order of the problem's trains."""
    granted = {answer.key: answer.calls for answer in result.trains if answer.scheduled}
    return [path_of(train, calls) if (calls := granted.get(train.key)) else None for train in problem.trains]


def path_of(train: Train, calls: list[GrantedCall]) -> Path:
    times = event_times(calls)
    for event in range(1, len(times)):
        while times[event] < times[event - 1]:  # written 23:50, 00:10
            times[event] += DAY
    deviations = tuple(given - asked for given, asked in zip(times, event_times(train.calls), strict=True))
    return Path(deviations, tuple(call.track or 1 for call in calls[:-1]))
