"""A cleared timetable with what is sealed taken out. Whatever an operator sees of rivals' trains in it is made here."""

from collections import Counter
from typing import Any

from app.sealing.public_ids import public_ids
from app.timetabling import FixedPath, Period, Problem, Result, RunningDays, Train, TrainResult
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.model.trains import Call, TrainKey, Turnaround

_PATH_FIELDS = ("operator", "id", "days", "calls")


def without_rivals(problem: Problem, result: Result, sold: list[FixedPath], viewer: str) -> tuple[Problem, Result]:
    """A rival's train is rebuilt from the path that it was `sold`, or gone if rejected, and no total is left."""
    asked = {train.key: train for train in problem.trains}
    held = [(path, problem.day_mask(path)) for path in sold if path.operator != viewer]
    ids = public_ids((BarePath.of(path, path.calls, days) for path, days in held), problem.period)
    paths, days = {}, Counter[TrainKey]()
    for path, own_days in held:
        paths[key := (path.operator, ids[path.operator, path.id])] = path
        days[key] |= own_days
    as_bid: dict[TrainKey, list[tuple[Train, TrainResult]]] = {(t.operator, t.bid_id): [] for t in problem.trains}
    for outcome in (outcome for outcome in result.trains if outcome.operator == viewer):
        as_bid[viewer, asked[outcome.key].bid_id].append((asked[outcome.key], outcome))
    for key, path in sorted(paths.items()):  # not in the order of the split
        train = asked[path.operator, path.id]
        seen_train, outcome = _as_granted(train, path, key[1], days[key], problem.period)
        if train.stays_after and train.stays_after in ids:  # it holds a station track, which is no secret
            seen_train = seen_train.model_copy(update={"after": Turnaround(train=ids[train.stays_after], stays=True)})
        as_bid[train.operator, train.bid_id].append((seen_train, outcome))
    pairs = [pair for variants in as_bid.values() for pair in variants]
    # The closures and fixed paths of other days were picked by the latest time in anyone's bid.
    seen: dict[str, Any] = {"trains": [train for train, _ in pairs], "closures": [], "fixed_paths": []}
    seen["directions"] = [direction for direction in problem.directions if direction.operator == viewer]
    return problem.model_copy(update=seen), Result(currency=result.currency, trains=[outcome for _, outcome in pairs])


def _as_granted(
    train: Train, path: FixedPath, public_id: str, days: int, period: Period | None
) -> tuple[Train, TrainResult]:
    calls = [
        Call.model_construct(
            station=granted.station,
            arrival=granted.arrival,
            departure=granted.departure,
            stop=asked.stop,
            pick_up=asked.pick_up,
            set_down=asked.set_down,
        )
        for granted, asked in zip(path.calls, train.calls, strict=True)
    ]
    shared = {"operator": path.operator, "id": public_id, "days": period and RunningDays.of_mask(days, period)}
    return (
        Train.model_validate({**shared, "service": path.service, "fee": 0, "calls": calls}),
        TrainResult.model_validate(
            {**shared, "scheduled": True, "day_count": days.bit_count() if period else None, "calls": path.calls}
        ),
    )


def without_money(problem: Problem, result: Result) -> tuple[Problem, Result]:
    trains = [Train.model_validate({**_fields(train, "service", "after"), "fee": 0}) for train in problem.trains]
    outcomes = [TrainResult.model_validate(_fields(outcome, "scheduled", "day_count")) for outcome in result.trains]
    return problem.model_copy(update={"trains": trains}), Result(trains=outcomes)


def _fields(train: Train | TrainResult, *more: str) -> dict[str, object]:
    return {field: getattr(train, field) for field in (*_PATH_FIELDS, *more)}
