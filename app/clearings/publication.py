"""Publication makes one result binding, and sells its paths. No track is sold twice, or while it is closed."""

from contextlib import suppress
from typing import NamedTuple

from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import SYSTEM, Caller
from app.clearings.directions import tell_of_directions
from app.clearings.service import problem_of, request_clearing, result_hash, result_of
from app.clearings.tables import Clearing
from app.database import Database, find, utc_now
from app.documents.cache import WeighedCache
from app.documents.service import compact_json, store_document
from app.errors import ApiError, Conflict
from app.networks.service import lock_track
from app.rounds.service import require_status
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Fault, Result, verify
from app.track.holders import Track
from app.track.sales import paths_sold_by

_STALE = "track that it uses has since been closed, or sold by another round"
_sales = WeighedCache(8 * 1024 * 1024)


class StaleResult(Conflict):
    code = "stale_result"


class Sale(NamedTuple):
    faults: list[Fault]
    paths_json: bytes
    last_second: int


def rehearse(database: Database, clearing_id: int) -> None:
    """Verify under no lock, so that publishing need only see that nothing has changed since."""
    with database.read() as session, suppress(ApiError):  # publishing gives the reason
        clearing = find(session, Clearing, clearing_id)
        round_ = find(session, Round, clearing.round_id)
        if round_.status == RoundStatus.CLOSED:
            _sale(session, round_, clearing)


def publish(session: Session, actor: Caller, clearing_id: int) -> Clearing:
    clearing, round_ = _lock(session, clearing_id)
    require_status(round_, RoundStatus.CLOSED, to="publish a result")
    result_sha256 = result_hash(clearing)
    lock_track(session, round_.network)
    sale = _sale(session, round_, clearing)
    if sale.faults:
        raise StaleResult(f"Clearing {clearing.id} is stale: {_STALE}. Clear the round again.", faults=sale.faults)
    if round_.dates is not None:
        round_.sold_paths_sha256, round_.last_sold_second = store_document(session, sale.paths_json), sale.last_second
    clearing.published, clearing.awaits_publication, clearing.held_reason = True, False, None
    round_.status, round_.published_at, round_.published_clearing_id = RoundStatus.PUBLISHED, utc_now(), clearing.id
    details = {"clearing_id": clearing.id, "result_sha256": result_sha256, "seed_overridden": clearing.seed_overridden}
    record(session, actor, "round.published", round_.id, **details)
    tell_of_directions(session, clearing)
    return clearing


def publish_if_allowed(session: Session, clearing_id: int) -> None:
    """Publish an automatic clearing, or say why it is held for the manager. A stale one is cleared again."""
    clearing, round_ = _lock(session, clearing_id)
    awaited, clearing.awaits_publication = clearing.awaits_publication, False
    if not awaited or round_.status != RoundStatus.CLOSED:
        return
    if doubt := _doubt(result_of(session, clearing), round_.max_gap):
        _hold(session, clearing, doubt)
        return
    try:
        publish(session, SYSTEM, clearing_id)
    except StaleResult:
        again = request_clearing(session, SYSTEM, round_.id, {}, automatic=True)
        _hold(session, clearing, f"It is stale: {_STALE}. Clearing {again.id} replaces it.")


def _doubt(result: Result, max_gap: float | None) -> str | None:
    """Why a person should look at a result first."""
    if result.skipped_solves:
        count = len(result.skipped_solves)
        return f"Time ran out before the VCG charge of {count:,} of its operators was worked out. Allow more time."
    for gap, name in ((result.gap, "Its proven gap"), (result.pricing_gap or 0, "The proven gap of its VCG solves")):
        if max_gap is not None and (gap is None or gap > max_gap):
            proven = "unknown" if gap is None else f"{gap:.2%}"
            return f"{name} is {proven}, and the round allows at most {max_gap:.2%}."
    return None


def _lock(session: Session, clearing_id: int) -> tuple[Clearing, Round]:
    round_ = find(session, Round, find(session, Clearing, clearing_id).round_id, lock=True)
    return find(session, Clearing, clearing_id, lock=True), round_


def _sale(session: Session, round_: Round, clearing: Clearing) -> Sale:
    track = Track(session, round_)

    def check() -> tuple[Sale, int]:
        problem, result = problem_of(session, clearing), result_of(session, clearing)
        now, paths = track.around(problem), paths_sold_by(problem, result)
        unchanged = (now.closures, now.fixed_paths) == (problem.closures, problem.fixed_paths)
        text = compact_json([path.to_document() for path in paths]).encode()
        last_second = max((path.calls[-1].arrival or 0 for path in paths), default=0)
        return Sale([] if unchanged else verify(now, result), text, last_second), len(text) + 64 * 1024

    return _sales.get((clearing.problem_sha256, result_hash(clearing), track.stamp), check)


def _hold(session: Session, clearing: Clearing, reason: str) -> None:
    clearing.held_reason = reason
    record(session, SYSTEM, "clearing.held", clearing.round_id, clearing_id=clearing.id, reason=reason)
