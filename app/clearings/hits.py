"""Whom closures hit, as each reader may know it. A cleared round's trains count at the times that they were granted."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.callers import Caller
from app.clearings.service import problem_of, result_of
from app.clearings.tables import Clearing
from app.rounds.events import HitsAsked
from app.rounds.schemas import Hit
from app.rounds.tables import Round, RoundStatus, StoredClosure
from app.sealing.readers import is_sealed_from, may_see, may_see_workings, viewer_of
from app.track.hits import closed_for, closures_near, listed, standing_hits, trains_hit
from app.track.holders import rounds_near
from app.track.sales import paths_sold_by


def list_hits(session: Session, asked: HitsAsked) -> None:
    for round_ in (asked.round, *rounds_near(session, asked.round)):
        asked.hits.extend(_hits_in(session, round_, asked.closures, asked.reader))


def hits_around(session: Session, round_: Round, reader: Caller, closure_id: int | None = None) -> list[Hit]:
    """The round's trains under any closure, and then other rounds' trains under its own."""

    def wanted(closures: Sequence[StoredClosure]) -> list[StoredClosure]:
        return [closure for closure in closures if closure_id in (None, closure.id)]

    hits = _hits_in(session, round_, wanted(closures_near(session, round_)), reader)
    if own := wanted(round_.closures):
        hits += [hit for other in rounds_near(session, round_) for hit in _hits_in(session, other, own, reader)]
    return hits


def _hits_in(session: Session, round_: Round, closures: Sequence[StoredClosure], reader: Caller) -> list[Hit]:
    """Nobody but its author learns that a sealed bid is hit: a manager could otherwise read bids off closures."""
    if is_sealed_from(reader, round_):
        return []
    clearing = _newest_result(session, round_) if may_see_workings(reader) else None
    if clearing is None:
        return [hit for hit in standing_hits(session, round_, closures) if may_see(viewer_of(reader), hit.operator)]
    if not (closed := closed_for(session, round_, closures)):
        return []
    problem = problem_of(session, clearing)
    granted = ((path, problem.day_mask(path)) for path in paths_sold_by(problem, result_of(session, clearing)))
    return listed(round_, trains_hit(granted, closed), "bid", clearing.id)


def _newest_result(session: Session, round_: Round) -> Clearing | None:
    if round_.status != RoundStatus.CLOSED:
        return None
    succeeded = select(Clearing).filter_by(round_id=round_.id).where(Clearing.result_sha256.is_not(None))
    return session.scalar(succeeded.order_by(Clearing.id.desc()).limit(1))
