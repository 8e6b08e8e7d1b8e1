"""Publication makes one result binding, and sells its paths. No track is sold twice."""

from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import SYSTEM, Caller
from app.clearings.service import problem_of, request_clearing, result_hash, result_of
from app.clearings.sold_paths import paths_sold_by, sold_paths_for
from app.clearings.tables import Clearing
from app.database import find, utc_now
from app.documents.service import store_document
from app.errors import Conflict
from app.networks.tables import StoredNetwork
from app.rounds.service import require_status
from app.rounds.tables import Round, RoundStatus
from app.timetabling import FixedPath, verify


class StaleResult(Conflict):
    code = "stale_result"


def publish(session: Session, actor: Caller, clearing_id: int) -> Clearing:
    clearing, round_ = _lock(session, clearing_id)
    require_status(round_, RoundStatus.CLOSED, to="publish a result")
    result_sha256 = result_hash(clearing)
    if round_.service_date is not None:
        _sell_paths(session, round_, clearing)
    clearing.published, clearing.awaits_publication, clearing.held_reason = True, False, None
    round_.status, round_.published_at, round_.published_clearing_id = RoundStatus.PUBLISHED, utc_now(), clearing.id
    details = {"clearing_id": clearing.id, "result_sha256": result_sha256, "seed_overridden": clearing.seed_overridden}
    record(session, actor, "round.published", round_.id, **details)
    return clearing


def publish_if_allowed(session: Session, clearing_id: int) -> None:
    """Publish an automatic clearing, or say why it is held for the manager. A stale one is cleared again."""
    clearing, round_ = _lock(session, clearing_id)
    awaited, clearing.awaits_publication = clearing.awaits_publication, False
    if not awaited or round_.status != RoundStatus.CLOSED:
        return
    gap = (clearing.summary or {}).get("gap")
    if round_.max_gap is not None and (gap is None or gap > round_.max_gap):
        proven = "unknown" if gap is None else f"{gap:.2%}"
        _hold(session, clearing, f"Its proven gap is {proven}, and the round allows at most {round_.max_gap:.2%}.")
        return
    try:
        publish(session, SYSTEM, clearing_id)
    except StaleResult:
        again = request_clearing(session, SYSTEM, round_.id, {}, automatic=True)
        _hold(session, clearing, f"Another round has since sold track that it uses. Clearing {again.id} replaces it.")


def _lock(session: Session, clearing_id: int) -> tuple[Clearing, Round]:
    round_ = find(session, Round, find(session, Clearing, clearing_id).round_id, lock=True)
    return find(session, Clearing, clearing_id, lock=True), round_


def _sell_paths(session: Session, round_: Round, clearing: Clearing) -> None:
    problem, result = problem_of(session, clearing), result_of(session, clearing)
    # Publications on one network take turns from here, so each sees all that the others have sold.
    find(session, StoredNetwork, round_.network_id, lock=True)
    sold = [FixedPath.model_validate(path) for path in sold_paths_for(session, round_)]
    if sold != problem.fixed_paths and (faults := verify(problem.model_copy(update={"fixed_paths": sold}), result)):
        raise StaleResult(
            f"Clearing {clearing.id} is stale: another round has since sold track that it uses. Clear the round again.",
            faults=faults,
        )
    clearing.sold_paths_sha256 = store_document(session, paths_sold_by(problem, result))
    clearing.last_sold_second = max((train.calls[-1].arrival or 0 for train in result.trains if train.calls), default=0)


def _hold(session: Session, clearing: Clearing, reason: str) -> None:
    clearing.held_reason = reason
    record(session, SYSTEM, "clearing.held", clearing.round_id, clearing_id=clearing.id, reason=reason)
