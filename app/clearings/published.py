"""A published round as it stands now, sealed for its reader."""

from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.service import problem_as_bid, published_clearing, result_hash, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.documents.cache import CACHED_CALLS, WeighedCache, weight_of
from app.rounds.tables import Round
from app.sealing.readers import viewer_of
from app.sealing.timetables import without_rivals
from app.timetabling import Problem, Result, RunningDays, Train
from app.timetabling.model.trains import TrainKey
from app.track.holders import Track
from app.track.sales import paths_sold_by, returned_days

_seen = WeighedCache(CACHED_CALLS)


def published_for(session: Session, round_id: int, reader: Caller, *, whole: bool = False) -> tuple[Problem, Result]:
    """With the closures as they stand now, and the other rounds' paths that its trains could meet, or else all."""
    problem, result = seen_by(session, published_clearing(session, round_id), reader)
    return Track(session, find(session, Round, round_id)).around(problem, viewer_of(reader), whole=whole), result


def seen_by(session: Session, clearing: Clearing, reader: Caller) -> tuple[Problem, Result]:
    """The published timetable as it stands, without what has been given back or revoked."""
    viewer, returned = viewer_of(reader), returned_days(session, find(session, Round, clearing.round_id))
    if viewer is None and not returned:
        return problem_as_bid(session, clearing), result_of(session, clearing)

    def make() -> tuple[tuple[Problem, Result], int]:
        seen = _without_returns(problem_as_bid(session, clearing), result_of(session, clearing), returned)
        seen = seen if viewer is None else without_rivals(*seen, paths_sold_by(*seen), viewer)
        return seen, weight_of(seen[0])

    return _seen.get((clearing.problem_sha256, result_hash(clearing), viewer, *returned.items()), make)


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
    directions = [direction for key, direction in problem.direction_for.items() if left.get(key) != 0]
    return problem.model_copy(update={"trains": trains, "directions": directions}), result.model_copy(
        update={"trains": outcomes}
    )
