"""Publication makes one result binding, and sells its paths. No track is sold twice, or while it is closed."""

from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from sqlalchemy.orm import Session

from app.audit.service import record
from app.bids.bidders import retired_winners
from app.bids.reading import last_second_of
from app.callers import SYSTEM, Caller
from app.clearings.directions import tell_of_directions
from app.clearings.reopened import reopened_warning
from app.clearings.service import problem_as_bid, request_clearing, result_hash, result_of
from app.clearings.tables import Clearing
from app.database import Database, find, utc_now
from app.documents.cache import WeighedCache
from app.documents.service import compact_json, store_document
from app.errors import ApiError, Conflict
from app.networks.service import lock_track
from app.rounds.service import require_status
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Fault, Result, limits
from app.timetabling.model.bare_paths import BarePath
from app.track.clashes import clashes, clashes_on_other_versions
from app.track.holders import Track
from app.track.sales import paths_sold_by

FAULTS_FORESEEN = 10
_STALE = "track that it uses has since been closed, or sold by another round"
_OTHER_VERSION = (
    "clashes with paths that were sold on another version of the network, which this round's version cannot show. "
    "Clear again with directions that move or reject the trains at fault, or cancel the round and open one on the "
    "latest version."
)
_sales = WeighedCache(8 * 1024 * 1024)


class StaleResult(Conflict):
    code = "stale_result"


class Sale(NamedTuple):
    faults: list[Fault]
    paths_json: bytes
    last_second: int
    needs_directions: bool  # its faults lie on another version, so clearing again would only repeat them
    reopened: str | None  # track that it had to keep clear of, and that is open again
    winners: frozenset[str]


def rehearse(database: Database, clearing_id: int) -> None:
    """Verify under no lock, so that publishing need only see that nothing has changed since."""
    with database.read() as session, suppress(ApiError):  # publishing gives the reason
        clearing = find(session, Clearing, clearing_id)
        round_ = find(session, Round, clearing.round_id)
        if round_.status == RoundStatus.CLOSED:
            _sale(session, round_, clearing)


def foresee(session: Session, clearing_id: int) -> tuple[bool, list[str]]:
    """Whether publishing it now would be refused as stale, and what the manager should know first."""
    clearing = find(session, Clearing, clearing_id)
    round_ = find(session, Round, clearing.round_id)
    require_status(round_, RoundStatus.CLOSED, to="publish a result")
    sale = _sale(session, round_, clearing)
    if sale.faults:
        return True, [_refusal(clearing, sale), *map(str, sale.faults[:FAULTS_FORESEEN])]
    reopened = [f"{sale.reopened} Clear the round again to use that track."] if sale.reopened else []
    return False, reopened + _cautions(session, round_, sale)


def publish(session: Session, actor: Caller, clearing_id: int) -> tuple[Clearing, list[str]]:
    """With the warnings that did not stop it."""
    clearing, round_ = _lock(session, clearing_id)
    require_status(round_, RoundStatus.CLOSED, to="publish a result")
    result_sha256 = result_hash(clearing)
    lock_track(session, round_.network)
    sale = _sale(session, round_, clearing)
    if sale.faults:
        raise StaleResult(_refusal(clearing, sale), faults=sale.faults)
    if round_.dates is not None:
        round_.sold_paths_sha256, round_.last_sold_second = store_document(session, sale.paths_json), sale.last_second
    clearing.published, clearing.awaits_publication, clearing.held_reason = True, False, None
    round_.status, round_.published_at, round_.published_clearing_id = RoundStatus.PUBLISHED, utc_now(), clearing.id
    details = {"clearing_id": clearing.id, "result_sha256": result_sha256, "seed_overridden": clearing.seed_overridden}
    warnings = ([sale.reopened] if sale.reopened else []) + _cautions(session, round_, sale)
    noted = {"warnings": warnings} if warnings else {}
    record(session, actor, "round.published", round_.id, **details, **noted)
    tell_of_directions(session, clearing)
    return clearing, warnings


def publish_if_allowed(session: Session, clearing_id: int) -> None:
    """Publish an automatic clearing, or say why it is held for the manager. An outdated one is cleared again."""
    clearing, round_ = _lock(session, clearing_id)
    awaited, clearing.awaits_publication = clearing.awaits_publication, False
    if not awaited or round_.status != RoundStatus.CLOSED:
        return
    if doubt := _overdue(round_) or _doubt(result_of(session, clearing), round_.max_gap):
        _hold(session, clearing, doubt)
        return
    lock_track(session, round_.network)
    sale = _sale(session, round_, clearing)
    if sale.needs_directions:
        _hold(session, clearing, " ".join([_refusal(clearing, sale), *(f"{fault}." for fault in sale.faults[:3])]))
    elif outdated := f"It is stale: {_STALE}." if sale.faults else sale.reopened:
        again = request_clearing(session, SYSTEM, round_.id, {}, automatic=True)
        _hold(session, clearing, f"{outdated} Clearing {again.id} replaces it.")
    elif retired := retired_winners(session, round_.id, sale.winners):
        _hold(session, clearing, " ".join(retired))
    else:
        publish(session, SYSTEM, clearing_id)


def _cautions(session: Session, round_: Round, sale: Sale) -> list[str]:
    return retired_winners(session, round_.id, sale.winners) + round_.network.cautions


def _refusal(clearing: Clearing, sale: Sale) -> str:
    cause = _OTHER_VERSION if sale.needs_directions else f"is stale: {_STALE}. Clear the round again."
    return f"Clearing {clearing.id} {cause}"


def _overdue(round_: Round) -> str | None:
    """Dates that were over before bidding closed are the manager's own choice. These have passed since."""
    if round_.dates is None or round_.closes_at is None:
        return None
    first = max(round_.dates.start, round_.network.local(round_.closes_at).date())
    if first <= round_.dates.end and first < round_.network.local(utc_now()).date():
        return f"It would sell {first}, which has passed since bidding closed."
    return None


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
        problem = problem_as_bid(session, clearing)
        paths = paths_sold_by(problem, result_of(session, clearing))
        now = problem.model_copy(update={"closures": track.closures(last_second_of(problem.trains))})
        bare = [BarePath.of(path, path.calls, problem.day_mask(path)) for path in paths]
        here = clashes(session, round_, bare, [] if now.closures == problem.closures else now.closures)
        stale = list(islice(here, limits.MAX_FAULTS))
        faults = stale or list(islice(clashes_on_other_versions(session, round_, bare), limits.MAX_FAULTS))
        text = compact_json([path.to_document() for path in paths]).encode()
        last_second = max((path.calls[-1].arrival or 0 for path in paths), default=0)
        reopened, winners = reopened_warning(problem, now), frozenset(path.operator for path in paths)
        return Sale(faults, text, last_second, bool(faults) and not stale, reopened, winners), len(text) + 64 * 1024

    return _sales.get((clearing.problem_sha256, result_hash(clearing), track.stamp), check)


def _hold(session: Session, clearing: Clearing, reason: str) -> None:
    clearing.held_reason = reason
    record(session, SYSTEM, "clearing.held", clearing.round_id, clearing_id=clearing.id, reason=reason)
