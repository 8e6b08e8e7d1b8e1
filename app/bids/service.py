from collections.abc import Sequence
from operator import add, sub
from typing import Any

from sqlalchemy import ColumnElement, Select, bindparam, func, insert, literal_column, select, true, update
from sqlalchemy.orm import Session, undefer

from app.accounts.tables import Account
from app.audit.service import record, record_each
from app.bids.reading import BIDDING_TERMS, CheckedBid, receipt_hash
from app.bids.room import Size, check_room
from app.bids.tables import Bid, BidStatus
from app.callers import Caller
from app.database import find, utc_now
from app.errors import Conflict, Forbidden, NotFound
from app.rounds.events import TermsChanging
from app.rounds.service import require_bidding
from app.rounds.tables import Round

_BID_ON = {"mechanism", "step_seconds", "currency", "service_date", "period"}
_STANDING = Bid.status == literal_column("'standing'")  # with a parameter, the partial index would go unused

# The statements of a submission are built once, and run without the ORM, which would triple their cost.
_SIZE = [getattr(Bid, name) for name in Size._fields]
_IN_ROUND = Bid.round_id == bindparam("round")
_THEIRS = _IN_ROUND & Bid.operator_id.in_(bindparam("operators", expanding=True))
_LOCK_TERMS = BIDDING_TERMS.with_for_update(key_share=True, of=Round)
_TOTALS = select(*map(func.sum, _SIZE)).where(_IN_ROUND, _STANDING)
_REPLACE = update(Bid).where(_THEIRS, _STANDING).values(status=BidStatus.REPLACED).returning(Bid.operator_id, *_SIZE)
_LAST_REVISIONS = select(Bid.operator_id, func.max(Bid.revision)).where(_THEIRS).group_by(Bid.operator_id)
_INSERT = insert(Bid)


def submit_bid(session: Session, caller: Caller, checked: CheckedBid) -> Bid:
    """Store the next revision of the caller's bid, in place of the one before. What it returns is only for reading."""
    return submit_bids(session, checked.round_id, [(caller, checked)])[0]


def submit_bids(session: Session, round_id: int, bids: Sequence[tuple[Caller, CheckedBid]]) -> list[Bid]:
    """As `submit_bid` for each in turn, with no more statements than one takes."""
    session.flush()
    execute, theirs = session.connection().execute, {"round": round_id, "operators": [caller.id for caller, _ in bids]}
    terms = execute(_LOCK_TERMS, theirs).one()
    require_bidding(terms)
    if not all(checked.was_read_under(terms) for _, checked in bids):
        raise Conflict("The round's terms have just changed. Read them and bid again.", code="round_changed")
    taken = Size(*(int(figure or 0) for figure in execute(_TOTALS, theirs).one()))
    held = {operator: Size(*size) for operator, *size in execute(_REPLACE, theirs)}
    revisions = dict(execute(_LAST_REVISIONS, theirs).all())
    rows: list[dict[str, Any]] = []
    for caller, checked in bids:
        earlier = held.get(caller.id, Size())
        others = Size(*map(sub, taken, earlier))
        check_room(checked.size, earlier, others)
        taken, held[caller.id] = Size(*map(add, others, checked.size)), checked.size
        revisions[caller.id] = revisions.get(caller.id, 0) + 1
        rows.append(
            {
                "round_id": round_id,
                "operator_id": caller.id,
                "revision": revisions[caller.id],
                "submitted_at": utc_now(),
                "sha256": receipt_hash(checked.trains_json),
                "trains_json": checked.trains_json,
                "last_second": checked.last_second,
                **checked.size._asdict(),
            }
        )
    statuses = (
        BidStatus.STANDING if row["revision"] == revisions[row["operator_id"]] else BidStatus.REPLACED for row in rows
    )
    execute(_INSERT, [{**row, "status": status} for row, status in zip(rows, statuses, strict=True)])
    stored = [(caller, row) for (caller, _), row in zip(bids, rows, strict=True)]
    record_each(session, "bid.submitted", round_id, [(caller, {"revision": row["revision"]}) for caller, row in stored])
    return [Bid(operator=Account(name=caller.name), status=BidStatus.STANDING, **row) for caller, row in stored]


def withdraw_bid(session: Session, caller: Caller, round_id: int) -> Bid:
    require_bidding(find(session, Round, round_id, lock=True))
    bid = session.scalar(standing_bids(round_id, caller.id))
    if bid is None:
        raise NotFound(f"You have no standing bid in round {round_id}.")
    bid.status = BidStatus.WITHDRAWN
    record(session, caller, "bid.withdrawn", round_id, revision=bid.revision)
    return bid


def keep_terms_that_were_bid_on(session: Session, changing: TermsChanging) -> None:
    fixed = " and ".join(sorted(_BID_ON.intersection(changing.changes)))
    unsealing = changing.changes.get("break_even_for_operators")  # a break-even fee can be a rival's bid
    if (fixed or unsealing) and session.scalar(standing_bids(changing.round.id).with_only_columns(Bid.id).limit(1)):
        reason = f"the round's {fixed} can no longer change" if fixed else "break-even fees can only be switched off"
        raise Conflict(f"A bid is in, so {reason}.", code="round_has_bids")


def standing_bids(round_id: int, operator_id: int | None = None) -> Select[Bid]:
    query = select(Bid).where(Bid.round_id == round_id, _STANDING)
    return query if operator_id is None else query.where(Bid.operator_id == operator_id)


def standing_trains_json(session: Session, round_id: int, operator_id: int | None = None) -> str:
    """Whoever asks for more than their own must check the seal."""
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
