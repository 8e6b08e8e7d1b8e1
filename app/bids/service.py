import json
from typing import Any

from sqlalchemy import ColumnElement, Select, func, literal_column, select, true, update
from sqlalchemy.orm import Session, undefer

from app.accounts.callers import Caller
from app.accounts.tables import Account
from app.audit.service import record
from app.bids.reading import CheckedBid, receipt_hash
from app.bids.room import Size, check_room
from app.bids.tables import Bid, BidStatus
from app.database import find
from app.errors import Conflict, Forbidden, NotFound
from app.rounds.service import require_bidding
from app.rounds.tables import Round

_STANDING = Bid.status == literal_column("'standing'")  # with a parameter, the partial index would go unused
_SIZE = [getattr(Bid, name) for name in Size._fields]


def submit_bid(session: Session, caller: Caller, checked: CheckedBid) -> Bid:
    """Store the next revision of the caller's bid, in place of the one before."""
    operator = session.get_one(Account, caller.id)
    round_ = find(session, Round, checked.round_id, lock=True)
    require_bidding(round_)
    terms = checked.problem
    if (round_.mechanism, round_.step_seconds, round_.currency) != (
        terms.mechanism.to_document(),
        terms.step_seconds,
        terms.currency,
    ):
        raise Conflict("The round's terms have just changed. Read them and bid again.", code="round_changed")
    own = (Bid.round_id == round_.id, Bid.operator_id == caller.id)
    replace = update(Bid).where(*own, _STANDING).values(status=BidStatus.REPLACED).returning(*_SIZE)
    earlier = session.execute(replace, execution_options={"synchronize_session": False}).first()
    last_revision = select(func.max(Bid.revision)).where(*own).correlate(None).scalar_subquery()
    totals = select(last_revision, *map(func.sum, _SIZE)).where(Bid.round_id == round_.id, _STANDING)
    revision, *others = (int(figure or 0) for figure in session.execute(totals).one())
    check_room(checked.size, Size(*earlier or ()), Size(*others))
    bid = Bid(
        round_id=round_.id,
        operator=operator,
        revision=revision + 1,
        status=BidStatus.STANDING,
        sha256=receipt_hash(checked.trains_json),
        trains_json=checked.trains_json,
        last_second=checked.last_second,
        **checked.size._asdict(),
    )
    session.add(bid)
    record(session, caller, "bid.submitted", round_.id, revision=bid.revision)
    return bid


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
