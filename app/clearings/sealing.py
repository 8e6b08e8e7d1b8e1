"""A published round as each reader may see it. Whatever an operator is shown of it is made from here."""

from collections import Counter
from typing import Any

from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.service import problem_of, published_clearing, result_hash, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.documents.cache import WeighedCache
from app.rounds.tables import Round
from app.timetabling import FixedPath, Period, Problem, Result, RunningDays, Train, TrainResult
from app.timetabling.model.trains import Call, TrainKey
from app.track.holders import Track
from app.track.public_ids import public_ids
from app.track.sales import paths_sold_by, returned_days

CACHED_CALLS = 200_000
_sealed = WeighedCache(CACHED_CALLS)


def viewer_of(reader: Caller) -> str | None:
    """The operator from whom rivals' bids are sealed. None sees everything."""
    return reader.name if reader.is_operator else None


def published_for(session: Session, round_id: int, reader: Caller, last_second: int = 0) -> tuple[Problem, Result]:
    """With the closures and other rounds' paths as they stand now, at least until `last_second`."""
    problem, result = seen_by(session, published_clearing(session, round_id), reader)
    return Track(session, find(session, Round, round_id)).around(problem, viewer_of(reader), last_second), result


def seen_by(session: Session, clearing: Clearing, reader: Caller) -> tuple[Problem, Result]:
    """The published timetable as it stands, without what has been given back or revoked.

    For an operator, a rival's train is rebuilt from its granted path, or gone if rejected, and no total is left.
    """
    viewer, returned = viewer_of(reader), returned_days(session, find(session, Round, clearing.round_id))
    if viewer is None and not returned:
        return problem_of(session, clearing), result_of(session, clearing)

    def make() -> tuple[tuple[Problem, Result], int]:
        seen = _without_returns(problem_of(session, clearing), result_of(session, clearing), returned)
        seen = seen if viewer is None else _without_rivals(*seen, viewer)
        return seen, weight_of(seen[0])

    return _sealed.get((clearing.problem_sha256, result_hash(clearing), viewer, *returned.items()), make)


def weight_of(problem: Problem) -> int:
    """For a cache: its calls and stations, and some more so that the tiniest problems do not pile up."""
    calls = sum(len(train.calls) for train in problem.trains) + sum(len(path.calls) for path in problem.fixed_paths)
    return calls + len(problem.network.stations) + CACHED_CALLS // 100


def _without_returns(problem: Problem, result: Result, returned: dict[TrainKey, int]) -> tuple[Problem, Result]:
    left = {
        train.key: problem.day_mask(train) & ~returned[train.key] for train in problem.trains if train.key in returned
    }
    spelt = {key: problem.period and RunningDays.of_mask(days, problem.period) for key, days in left.items()}

    def still(train: Train) -> Train:
        if train.after and left.get((train.operator, train.after.train)) is not None:
            train = train.model_copy(update={"after": None})
        return train.model_copy(update={"days": spelt[train.key]}) if train.key in left else train

    trains = [still(train) for train in problem.trains if left.get(train.key) != 0]
    outcomes = [
        outcome.model_copy(update={"days": spelt[key], "day_count": left[key].bit_count()}) if key in left else outcome
        for outcome in result.trains
        if left.get(key := outcome.key) != 0
    ]
    directions = [direction for direction in problem.directions if left.get(direction.key) != 0]
    return problem.model_copy(update={"trains": trains, "directions": directions}), result.model_copy(
        update={"trains": outcomes}
    )


def _without_rivals(problem: Problem, result: Result, viewer: str) -> tuple[Problem, Result]:
    asked = {train.key: train for train in problem.trains}
    held = [(path, problem.day_mask(path)) for path in paths_sold_by(problem, result) if path.operator != viewer]
    ids, paths, days = public_ids(held, problem.period), {}, Counter[TrainKey]()
    for path, own_days in held:
        paths[key := (path.operator, ids[path.operator, path.id])] = path
        days[key] |= own_days
    as_bid: dict[TrainKey, list[tuple[Train, TrainResult]]] = {(t.operator, t.bid_id): [] for t in problem.trains}
    for outcome in (outcome for outcome in result.trains if outcome.operator == viewer):
        as_bid[viewer, asked[outcome.key].bid_id].append((asked[outcome.key], outcome))
    for key, path in sorted(paths.items()):  # not in the order of the split
        train = asked[path.operator, path.id]
        as_bid[train.operator, train.bid_id].append(_as_granted(train, path, key[1], days[key], problem.period))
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
