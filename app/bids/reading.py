"""From what an operator sent to a checked bid. This is the heavy part, so it runs outside any transaction."""

import hashlib
import math
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, select

from app.bids.room import Size, check_size, size_of, size_once_expanded
from app.callers import Caller
from app.database import Database, utc_now
from app.documents.service import compact_json
from app.errors import NotFound, TooManyRequests
from app.formats.written_calls import with_passes
from app.networks.tables import StoredNetwork
from app.rounds.service import frame_of, require_bidding
from app.rounds.tables import Round
from app.timetabling import Fault, InvalidInput, Problem, Train, parse_bid
from app.timetabling.rules.leeway import reach

LARGE_BID_CALLS = 50_000
_large_bid_turns = threading.Semaphore(2)
_operators_in_line: set[int] = set()
_line_lock = threading.Lock()

# What taking a bid needs of its round, without the cost of the ORM.
BIDDING_TERMS = (
    select(
        Round.id,
        Round.name,
        Round.status,
        Round.closes_at,
        Round.mechanism,
        Round.step_seconds,
        Round.buffer_minutes,
        Round.currency,
        Round.period,
        StoredNetwork.document_sha256.label("network_sha256"),
    )
    .join_from(Round, StoredNetwork)
    .where(Round.id == bindparam("round"))
)


@dataclass(frozen=True)
class CheckedBid:
    round_id: int
    problem: Problem  # this bid's trains alone, under the round's terms as they were
    trains_json: str
    size: Size
    arrived_at: datetime = field(default_factory=utc_now)
    based_on: int | None = None  # the revision that must still be its operator's latest

    @property
    def trains(self) -> list[Train]:
        return self.problem.trains

    def was_read_under(self, frame: Problem) -> bool:
        return self.problem.model_copy(update={"trains": []}) == frame

    @property
    def last_second(self) -> int:
        return last_second_of(self.trains)


def last_second_of(trains: Sequence[Train]) -> int:
    """The latest time at which one of the trains could arrive."""
    return max(((train.calls[-1].arrival or 0) + reach(train)[1] for train in trains), default=0)


def read_bid(
    database: Database,
    caller: Caller,
    round_id: int,
    trains: Any,
    other_faults: Sequence[Fault] = (),
    arrived_at: datetime | None = None,
) -> CheckedBid:
    """Raises `InvalidInput` with every fault, `other_faults` first, or `Conflict` if the round takes no bids."""
    arrived_at = arrived_at or utc_now()
    checked = read_under(bidding_frame(database, round_id, arrived_at), caller, round_id, trains, other_faults)
    return replace(checked, arrived_at=arrived_at)


def bidding_frame(database: Database, round_id: int, arrived_at: datetime) -> Problem:
    with database.read() as session:
        terms = session.connection().execute(BIDDING_TERMS, {"round": round_id}).first()
        if terms is None:
            raise NotFound(f"There is no round {round_id}.")
        require_bidding(terms, arrived_at)
        return frame_of(session, terms)


def read_under(frame: Problem, caller: Caller, round_id: int, trains: Any, other_faults: Sequence[Fault]) -> CheckedBid:
    try:
        checked = checked_bid(round_id, frame, caller, trains)
    except InvalidInput as error:
        raise InvalidInput([*other_faults, *error.faults]) from None
    if other_faults:
        raise InvalidInput(other_faults)
    return checked


def canonical_json(train_documents: list[dict[str, Any]]) -> str:
    return compact_json(train_documents, sort_keys=True)


def receipt_hash(trains_json: str) -> str:
    return hashlib.sha256(trains_json.encode()).hexdigest()


def checked_bid(round_id: int, frame: Problem, caller: Caller, documents: Any) -> CheckedBid:
    if documents is None:
        raise InvalidInput(Fault("is missing", field="trains"))
    if documents == []:
        raise InvalidInput(Fault("must hold a train; to bid for nothing, withdraw the bid", field="trains"))
    with with_passes(documents, frame.network) as whole:
        estimate = size_once_expanded(whole) if isinstance(whole, list) else Size()
        check_size(estimate)
        with _turn(caller.id) if estimate.call_count > LARGE_BID_CALLS else nullcontext():
            trains = parse_bid(whole, caller.name, frame.network, frame.mechanism, frame.step_seconds, frame.period)
            text = canonical_json([train.model_dump(mode="json", exclude_defaults=True) for train in trains])
    fees = math.ceil(sum(train.fee * frame.day_count(train) for train in trains))
    size = size_of(trains, frame.step_seconds)._replace(byte_count=len(text.encode()), fee_total=fees)
    check_size(size)
    return CheckedBid(round_id, frame.model_copy(update={"trains": trains}), text, size)


@contextmanager
def _turn(operator_id: int) -> Iterator[None]:
    """A few bytes of `repeat` can stand for a huge bid. Few are expanded at once, and nobody may fill the line."""
    with _line_lock:
        if operator_id in _operators_in_line:
            raise TooManyRequests("Another large bid of yours is still being read.", headers={"Retry-After": "5"})
        _operators_in_line.add(operator_id)
    try:
        with _large_bid_turns:
            yield
    finally:
        _operators_in_line.discard(operator_id)
