from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from operator import add, sub
from typing import Any, NamedTuple

from sqlalchemy import Select, bindparam, func, insert, literal_column, select, update
from sqlalchemy.orm import Session, undefer

from app.accounts.service import AccountRetired
from app.audit.service import record, record_each
from app.bids.reading import BIDDING_TERMS, CheckedBid, receipt_hash
from app.bids.room import STORED, Size, check_revisions, check_room
from app.bids.tables import Bid, BidStatus
from app.callers import Caller
from app.database import Database, find, lock_row, utc_now
from app.errors import Conflict, Forbidden, NotFound
from app.events import announce
from app.rounds.events import TermsChanging
from app.rounds.service import frame_of, require_bidding
from app.rounds.tables import Round, RoundStatus
from app.sealing.readers import bids_listed_for, is_sealed_from

_BID_ON = {"mechanism", "step_seconds", "buffer_minutes", "currency", "service_date", "period", "return_refund_share"}
AT_THE_SAME_TIME = timedelta(seconds=1)  # requests that arrive this close together may be taken in either order
_STANDING = Bid.status == literal_column("'standing'")  # with a parameter, the partial index would go unused

# The statements of a submission are built once, and run without the ORM, which would triple their cost.
_SIZE = [getattr(Bid, name) for name in STORED]
_IN_ROUND = Bid.round_id == bindparam("round")
_THEIRS = _IN_ROUND & Bid.operator_id.in_(bindparam("operators", expanding=True))
_TOTALS = select(*map(func.sum, _SIZE)).where(_IN_ROUND, _STANDING)
_REPLACE = update(Bid).where(_THEIRS, _STANDING).values(status=BidStatus.REPLACED).returning(Bid.operator_id, *_SIZE)
_LAST_ACT = func.max(func.coalesce(Bid.withdrawn_at, Bid.submitted_at))
_HISTORIES = (
    select(Bid.operator_id, func.max(Bid.revision), func.sum(Bid.byte_count), _LAST_ACT)
    .where(_THEIRS)
    .group_by(Bid.operator_id)
)
_INSERT = insert(Bid)


@dataclass(frozen=True)
class BidsArriving:
    """Their round is locked, and still has the bids that they are to replace."""

    round_id: int
    has_period: bool
    bids: Sequence[tuple[Caller, CheckedBid]]


class _History(NamedTuple):
    """Of one operator in one round."""

    revision: int = 0
    byte_count: int = 0
    last_act: datetime | None = None

    def after(self, checked: CheckedBid) -> "_History":
        """A bid that was slow to read must not undo what its operator has done since."""
        _require_latest(checked.based_on, self.revision)
        if self.last_act and self.last_act > checked.arrived_at + AT_THE_SAME_TIME:
            raise Conflict("While this bid was being read, you sent another or withdrew.", code="bid_superseded")
        revision, byte_count = self.revision + 1, self.byte_count + checked.size.byte_count
        check_revisions(revision, byte_count)
        return _History(revision, byte_count, checked.arrived_at)


def _require_latest(based_on: int | None, latest: int) -> None:
    if based_on not in (None, latest):
        state = f"Your latest revision in this round is {latest}" if latest else "You have made no bid in this round"
        base = f"revision {based_on}" if based_on else "none"
        raise Conflict(f"{state}, but this was based on {base}. Nothing has changed.", code="bid_superseded")


def submit_bid(session: Session, caller: Caller, checked: CheckedBid) -> Bid:
    """Store the next revision of the caller's bid, in place of the one before. What it returns is only for reading."""
    return submit_bids(session, checked.round_id, [(caller, checked)])[0]


def submit_bids(session: Session, round_id: int, bids: Sequence[tuple[Caller, CheckedBid]]) -> list[Bid]:
    """As `submit_bid` for each in turn, with no more statements than one takes."""
    session.flush()
    execute, theirs = session.connection().execute, {"round": round_id, "operators": [caller.id for caller, _ in bids]}
    lock_row(session, Round, round_id)
    terms = execute(BIDDING_TERMS, theirs).one()
    require_bidding(terms, max(checked.arrived_at for _, checked in bids))
    frame = frame_of(session, terms)
    if not all(checked.was_read_under(frame) for _, checked in bids):
        raise Conflict("The round's terms have just changed. Read them and bid again.", code="round_changed")
    announce(session, BidsArriving(round_id, frame.period is not None, bids))
    taken = Size(*(int(figure or 0) for figure in execute(_TOTALS, theirs).one()))
    held = {operator: Size(*size) for operator, *size in execute(_REPLACE, theirs)}
    histories = {row[0]: _History(*row[1:]) for row in execute(_HISTORIES, theirs)}
    rows: list[dict[str, Any]] = []
    for caller, checked in bids:
        earlier = held.get(caller.id, Size())
        others = Size(*map(sub, taken, earlier))
        check_room(checked.size, earlier, others)
        taken, held[caller.id] = Size(*map(add, others, checked.size)), checked.size
        histories[caller.id] = histories.get(caller.id, _History()).after(checked)
        rows.append(
            {
                "round_id": round_id,
                "operator_id": caller.id,
                "operator_name": caller.name,
                "revision": histories[caller.id].revision,
                "submitted_at": checked.arrived_at,
                "sha256": receipt_hash(checked.trains_json),
                "trains_json": checked.trains_json,
                "last_second": checked.last_second,
                **{name: getattr(checked.size, name) for name in STORED},
            }
        )
    statuses = (
        BidStatus.STANDING if row["revision"] == histories[row["operator_id"]].revision else BidStatus.REPLACED
        for row in rows
    )
    execute(_INSERT, [{**row, "status": status} for row, status in zip(rows, statuses, strict=True)])
    stored = [(caller, row) for (caller, _), row in zip(bids, rows, strict=True)]
    record_each(session, "bid.submitted", round_id, [(caller, {"revision": row["revision"]}) for caller, row in stored])
    return [Bid(status=BidStatus.STANDING, **row) for row in rows]


def withdraw_bid(session: Session, caller: Caller, round_id: int, based_on: int | None = None) -> Bid:
    require_bidding(find(session, Round, round_id, lock=True))
    bid = session.scalar(standing_bids(round_id, caller.id))
    if bid is None:
        raise NotFound(f"You have no standing bid in round {round_id}.")
    _require_latest(based_on, bid.revision)
    withdraw(session, caller, bid)
    return bid


def withdraw_bids_of_retired(session: Session, retired: AccountRetired) -> None:
    """Those of rounds that have closed are binding, and stand."""
    for round_id in session.scalars(select(Round.id).filter_by(status=RoundStatus.OPEN).order_by(Round.id)).all():
        is_open = find(session, Round, round_id, lock=True).status == RoundStatus.OPEN
        if is_open and (bid := session.scalar(standing_bids(round_id, retired.account_id))):
            withdraw(session, retired.actor, bid, operator=bid.operator_name)


def withdraw(session: Session, actor: Caller, bid: Bid, **details: str) -> None:
    bid.status, bid.withdrawn_at = BidStatus.WITHDRAWN, utc_now()
    record(session, actor, "bid.withdrawn", bid.round_id, revision=bid.revision, **details)


def as_known_in_round(session: Session, caller: Caller, round_id: int) -> Caller:
    """A round's problem and result never change, so a renamed operator keeps there the name under which it bid."""
    own = select(Bid.operator_name).filter_by(round_id=round_id, operator_id=caller.id)
    return replace(caller, name=session.scalar(own.order_by(Bid.revision.desc()).limit(1)) or caller.name)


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


def readable_bid(
    session: Session, reader: Caller, round_id: int, operator_id: int | None = None, revision: int | None = None
) -> Bid:
    """A bid with its trains, if `reader` may read it: by default the reader's own standing one."""
    if is_sealed_from(reader, find(session, Round, round_id)):
        raise Forbidden("Bids are sealed until the round closes.", code="bids_sealed")
    which = _STANDING if revision is None else Bid.revision == revision
    query = select(Bid).filter_by(round_id=round_id, operator_id=operator_id or reader.id).where(which)
    bid = session.scalar(query.where(bids_listed_for(reader, Bid.operator_id)).options(undefer(Bid.trains_json)))
    if bid is None:
        raise NotFound("There is no such bid." + ("" if reader.is_operator or operator_id else " Give an operator_id."))
    return bid


def open_bid(database: Database, reader: Caller, round_id: int, operator_id: int | None, revision: int | None) -> Bid:
    """As `readable_bid`. The audit log tells who opened a bid that is not their own."""
    with database.read() as session:
        bid = readable_bid(session, reader, round_id, operator_id, revision)
    if not reader.is_operator:
        with database.write() as session:
            record(session, reader, "bid.opened", round_id, operator=bid.operator_name, revision=bid.revision)
    return bid
