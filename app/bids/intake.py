"""Take the bids of a rush together.

A round stores one transaction at a time. Small bids that arrive while one is under way wait, on no thread and no
connection, and then share the next.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any
from weakref import WeakValueDictionary

from anyio import Lock, to_thread
from anyio.lowlevel import RunVar

from app.api.idempotency import AlreadyDone, Writer
from app.bids.reading import CheckedBid, bidding_frame, read_under
from app.bids.room import size_once_expanded
from app.bids.schemas import BidOut
from app.bids.service import submit_bids
from app.callers import Caller
from app.database import Database
from app.timetabling import Fault, RailbidError

SMALL_BID_CALLS = 1_000
SMALL_BID_TRAINS = 100
MOST_TOGETHER = 32


@dataclass(eq=False)
class Submission:
    caller: Caller
    write: Writer
    trains: Any
    other_faults: Sequence[Fault]
    arrived_at: datetime
    based_on: int | None = None
    outcome: BidOut | Exception | None = None

    @property
    def is_small(self) -> bool:
        if not isinstance(self.trains, list) or len(self.trains) > SMALL_BID_TRAINS:
            return False
        return size_once_expanded(self.trains).call_count <= SMALL_BID_CALLS


@dataclass
class _Line:
    turn: Lock = field(default_factory=Lock)
    waiting: list[Submission] = field(default_factory=list)


_lines: RunVar[WeakValueDictionary[int, _Line]] = RunVar("lines")


async def take_bid(database: Database, round_id: int, own: Submission) -> BidOut:
    if _lines.get(None) is None:
        _lines.set(WeakValueDictionary())
    line = _lines.get().setdefault(round_id, _Line()) if own.is_small else _Line()
    line.waiting.append(own)
    async with line.turn:
        while own.outcome is None:
            together, line.waiting = line.waiting[:MOST_TOGETHER], line.waiting[MOST_TOGETHER:]
            await to_thread.run_sync(take_together, database, round_id, together)
    if isinstance(own.outcome, Exception):
        raise own.outcome
    return own.outcome


def take_together(database: Database, round_id: int, submissions: list[Submission]) -> None:
    """Give each submission its outcome. One that is refused does not harm the others."""
    try:
        frame, sound = bidding_frame(database, round_id, min(each.arrived_at for each in submissions)), []
        for each in submissions:
            try:
                checked = read_under(frame, each.caller, round_id, each.trains, each.other_faults)
                sound.append((each, replace(checked, arrived_at=each.arrived_at, based_on=each.based_on)))
            except Exception as error:
                each.outcome = error
        if sound:
            _store(database, round_id, sound)
    except Exception as error:  # each request raises it in its own turn
        for each in submissions:
            each.outcome = error if each.outcome is None else each.outcome


def _store(database: Database, round_id: int, sound: list[tuple[Submission, CheckedBid]]) -> None:
    try:
        with database.write() as session:
            for each, _ in sound:
                each.write.claim(session)
            stored = submit_bids(session, round_id, [(each.caller, checked) for each, checked in sound])
            receipts = [each.write.keep(session, BidOut.of(bid)) for (each, _), bid in zip(sound, stored, strict=True)]
    except (RailbidError, AlreadyDone) as refusal:
        if len(sound) == 1:
            sound[0][0].outcome = refusal
        else:  # nothing was stored; find out whose refusal it is
            for one in sound:
                _store(database, round_id, [one])
    else:
        for (each, _), receipt in zip(sound, receipts, strict=True):
            each.outcome = receipt
