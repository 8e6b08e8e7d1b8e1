from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.audit.service import record, record_each
from app.bids.service import standing_bids, standing_trains_json
from app.bids.tables import Bid
from app.callers import Caller
from app.clearings.job import CLEARING
from app.clearings.tables import Clearing
from app.database import find
from app.documents.service import (
    compact_json,
    load_document,
    load_problem,
    load_problem_as_bid,
    load_result,
    store_document,
)
from app.errors import Conflict
from app.jobs.kinds import solve_timeout
from app.jobs.service import cancel_job, enqueue
from app.rounds.events import RoundCancelled
from app.rounds.service import frame_of, require_status
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Problem, Result, SolveOptions
from app.track.holders import Track


class Steering(NamedTuple):
    """What a planner adds to a clearing."""

    start_from: int | None = None
    directions: Sequence[dict[str, Any]] = ()


UNSTEERED = Steering()


def request_clearing(
    session: Session,
    actor: Caller,
    round_id: int,
    options: dict[str, Any],
    automatic: bool = False,
    steering: Steering = UNSTEERED,
) -> Clearing:
    """Freeze the round into a problem and queue its solve. `options` override the round's own, its seed too."""
    round_ = find(session, Round, round_id, lock=True)
    require_status(round_, RoundStatus.CLOSED, to="clear it")
    chosen = SolveOptions.model_validate({**round_.clearing_options, "seed": round_.seed, **options})
    payload = {
        "problem_sha256": store_document(session, problem_json(session, round_, steering.directions)),
        "options": chosen.to_document(),
    }
    earlier = None if steering.start_from is None else find(session, Clearing, steering.start_from)
    given = {**payload, "start_sha256": earlier and result_hash(earlier)}
    clearing = Clearing(
        round_id=round_id,
        job=enqueue(session, CLEARING, given, timeout_seconds=solve_timeout(chosen.time_limit_seconds)),
        seed_overridden=chosen.seed != round_.seed or bool(earlier and earlier.seed_overridden),
        start_from=steering.start_from,
        directions=list(steering.directions),
        automatic=automatic,
        **payload,
    )
    session.add(clearing)
    session.flush()
    details = {"clearing_id": clearing.id, "seed_overridden": clearing.seed_overridden, **payload}
    record(session, actor, "clearing.requested", round_id, **details, start_from=steering.start_from)
    if directed := [(actor, {"clearing_id": clearing.id, **direction}) for direction in steering.directions]:
        record_each(session, "clearing.directed", round_id, directed)
    return clearing


def cancel_clearing(session: Session, actor: Caller, clearing_id: int) -> Clearing:
    clearing = find(session, Clearing, clearing_id)
    if not cancel_job(session, clearing.job_id, actor):
        raise Conflict(f"Clearing {clearing_id} has already ended: {clearing.job.status}.", code="clearing_ended")
    return clearing


def cancel_clearings_of_round(session: Session, cancelled: RoundCancelled) -> None:
    for job_id in session.scalars(select(Clearing.job_id).filter_by(round_id=cancelled.round_id)).all():
        cancel_job(session, job_id, cancelled.actor)


def published_clearing(session: Session, round_id: int) -> Clearing:
    round_ = find(session, Round, round_id)
    if round_.published_clearing_id is None:
        raise Conflict(f"Round {round_id} is {round_.status}; no result has been published.", code="not_published")
    return find(session, Clearing, round_.published_clearing_id)


def problem_of(session: Session, clearing: Clearing) -> Problem:
    return load_problem(session, clearing.problem_sha256)


def problem_as_bid(session: Session, clearing: Clearing) -> Problem:
    """Its trains and terms, quickly: the paths sold before may be left out."""
    return load_problem_as_bid(session, clearing.problem_sha256)


def result_of(session: Session, clearing: Clearing) -> Result:
    return load_result(session, result_hash(clearing))


def worth_of(session: Session, clearing: Clearing) -> list[dict[str, Any]]:
    """By section, direction and hour: an estimate of what room for one more path would add to the objective."""
    return list(load_document(session, clearing.worth_sha256)) if clearing.worth_sha256 else []


def result_hash(clearing: Clearing) -> str:
    if clearing.result_sha256 is None:
        raise Conflict(f"Clearing {clearing.id} has no result: its status is {clearing.job.status}.", code="no_result")
    return clearing.result_sha256


def problem_json(session: Session, round_: Round, directions: Sequence[dict[str, Any]] = ()) -> bytes:
    """Each bid goes in as the very text that its receipt hashed."""
    last_second = session.scalar(standing_bids(round_.id).with_only_columns(func.max(Bid.last_second))) or 0
    track, frame = Track(session, round_), frame_of(session, round_)
    terms = frame.model_copy(update={"closures": track.closures(last_second)}).to_document()
    del terms["trains"], terms["fixed_paths"]
    sold = ",".join(compact_json(path.to_document(frame.period)) for path in track.sold(last_second))
    directed = f',"directions":{compact_json(directions)}' if directions else ""
    trains = standing_trains_json(session, round_.id)
    return f'{compact_json(terms)[:-1]},"fixed_paths":[{sold}]{directed},"trains":{trains}}}'.encode()
