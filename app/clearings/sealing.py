"""A published round as each reader may see it. Whatever an operator is shown of it is made from here."""

from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.service import problem_of, published_clearing, result_hash, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.documents.cache import WeighedCache
from app.rounds.tables import Round
from app.timetabling import FixedPath, Problem, Result, Train, TrainResult
from app.timetabling.model.trains import Call
from app.track.holders import Track
from app.track.sales import paths_sold_by, public_ids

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
    """For an operator, a rival's train is rebuilt from its granted path, or gone if rejected, and no total is left."""
    if not reader.is_operator:
        return problem_of(session, clearing), result_of(session, clearing)

    def make() -> tuple[tuple[Problem, Result], int]:
        problem, result = _without_rivals(problem_of(session, clearing), result_of(session, clearing), reader.name)
        return (problem, result), weight_of(problem)

    return _sealed.get((clearing.problem_sha256, result_hash(clearing), reader.name), make)


def weight_of(problem: Problem) -> int:
    """For a cache: its calls and stations, and some more so that the tiniest problems do not pile up."""
    calls = sum(len(train.calls) for train in problem.trains) + sum(len(path.calls) for path in problem.fixed_paths)
    return calls + len(problem.network.stations) + CACHED_CALLS // 100


def _without_rivals(problem: Problem, result: Result, viewer: str) -> tuple[Problem, Result]:
    asked = {train.key: train for train in problem.trains}
    sold = {(path.operator, path.id): path for path in paths_sold_by(problem, result)}
    ids = public_ids((key, path.calls) for key, path in sold.items())
    pairs = [
        (asked[key], outcome) if outcome.operator == viewer else _as_granted(asked[key], sold[key], ids[key], outcome)
        for outcome in result.trains
        if (key := outcome.key) in sold or outcome.operator == viewer
    ]
    # The closures and fixed paths of other days were picked by the latest time in anyone's bid.
    seen = {"trains": [train for train, _ in pairs], "closures": [], "fixed_paths": []}
    return problem.model_copy(update=seen), Result(currency=result.currency, trains=[outcome for _, outcome in pairs])


def _as_granted(train: Train, path: FixedPath, public_id: str, outcome: TrainResult) -> tuple[Train, TrainResult]:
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
    shared = {"operator": path.operator, "id": public_id, "days": path.days}
    return (
        Train.model_validate({**shared, "service": path.service, "fee": 0, "calls": calls}),
        TrainResult.model_validate({**shared, "scheduled": True, "day_count": outcome.day_count, "calls": path.calls}),
    )
