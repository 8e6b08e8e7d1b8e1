import json
from typing import Any

from sqlalchemy import ColumnElement, Select, bindparam, func, insert, literal_column, select, true, update
from sqlalchemy.orm import Session, undefer

from app.accounts.callers import Caller
from app.accounts.tables import Account
from app.audit.service import record
from app.bids.reading import BIDDING_TERMS, CheckedBid, receipt_hash
from app.bids.room import Size, check_room
from app.bids.tables import Bid, BidStatus
from app.database import find, utc_now
from app.errors import Conflict, Forbidden, NotFound
from app.rounds.service import require_bidding
from app.rounds.tables import Round

_STANDING = Bid.status == literal_column("'standing'")  # with a parameter, the partial index would go unused

# The statements of a submission are built once, and run without the ORM, which would triple their cost.
_SIZE = [getattr(Bid, name) for name in Size._fields]
_IN_ROUND = Bid.round_id == bindparam("round")
_OWN = _IN_ROUND & (Bid.operator_id == bindparam("operator"))
_LOCK_TERMS = BIDDING_TERMS.with_for_update(key_share=True, of=Round)
_REPLACE = update(Bid).where(_OWN, _STANDING).values(status=BidStatus.REPLACED).returning(*_SIZE)
_LAST_REVISION = select(func.max(Bid.revision)).where(_OWN).correlate(None).scalar_subquery()
_TOTALS = select(_LAST_REVISION, *map(func.sum, _SIZE)).where(_IN_ROUND, _STANDING)
_INSERT = insert(Bid)


def submit_bid(session: Session, caller: Caller, checked: CheckedBid) -> Bid:
    """Store the next revision of the caller's bid, in place of the one before. What it returns is only for reading."""
    session.flush()
    execute, own = session.connection().execute, {"round": checked.round_id, "operator": caller.id}
    terms = execute(_LOCK_TERMS, own).one()
    require_bidding(terms)
    if not checked.was_read_under(terms):
        raise Conflict("The round's terms have just changed. Read them and bid again.", code="round_changed")
    earlier = execute(_REPLACE, own).first()
    revision, *others = (int(figure or 0) for figure in execute(_TOTALS, own).one())
    check_room(checked.size, Size(*earlier or ()), Size(*others))
    values = {
        "round_id": checked.round_id,
        "operator_id": caller.id,
        "revision": revision + 1,
        "status": BidStatus.STANDING,
        "submitted_at": utc_now(),
        "sha256": receipt_hash(checked.trains_json),
        "trains_json": checked.trains_json,
        "last_second": checked.last_second,
        **checked.size._asdict(),
    }
    execute(_INSERT, values)
    record(session, caller, "bid.submitted", checked.round_id, revision=revision + 1)
    return Bid(operator=Account(name=caller.name), **values)


def withdraw_bid(session: Session, caller: Caller, round_id: int) -> Bid:
    require_bidding(find(session, Round, round_id, lock=True))
    bid = session.scalar(standing_bids(round_id, caller.id))
    if bid is None:
        raise NotFound(f"You have no standing bid in round {round_id}.")
    bid.status = BidStatus.WITHDRAWN
    record(session, caller, "bid.withdrawn", round_id, revision=bid.revision)
    return bid


def standing_bids(round_id: int, operator_id: int | None = None) -> Select[Bid]:
    query = select(Bid).where(Bid.round_id == round_id, _STANDING)
    return query if operator_id is None else query.where(Bid.operator_id == operator_id)


def standing_trains(session: Session, round_id: int, operator_id: int | None = None) -> list[dict[str, Any]]:
    """The trains of a round's bids, as documents. Whoever asks for more than their own must check the seal."""
    return json.loads(standing_trains_json(session, round_id, operator_id))


def standing_trains_json(session: Session, round_id: int, operator_id: int | None = None) -> str:
    query = standing_bids(round_id, operator_id).with_only_columns(Bid.trains_json).order_by(Bid.operator_id)
    return "[" + ",".join(text[1:-1] for text in session.scalars(query)) + "]"


def listed_for(reader: Caller) -> ColumnElement[bool]:
    """An operator never learns of another's bid."""
    return Bid.operator_id == reader.id if reader.is_operator else true()


def is_sealed_from(reader: Caller, round_: Round) -> bool:
    """Whether the contents of the bids that are listed for `reader` are hidden."""
    return round_.is_sealed and not reader.is_operator


def readable_bid(
    session: Session, reader: Caller, round_id: int, operator_id: int | None = None, revision: int | None = None
) -> Bid:
    """A bid with its trains, if `reader` may read it: by default the reader's own standing one."""
    if is_sealed_from(reader, find(session, Round, round_id)):
        raise Forbidden("Bids are sealed until the round closes.", code="bids_sealed")
    which = _STANDING if revision is None else Bid.revision == revision
    query = select(Bid).filter_by(round_id=round_id, operator_id=operator_id or reader.id).where(which)
    bid = session.scalar(query.where(listed_for(reader)).options(undefer(Bid.trains_json)))
    if bid is None:
        raise NotFound("There is no such bid." + ("" if reader.is_operator or operator_id else " Give an operator_id."))
    return bid
