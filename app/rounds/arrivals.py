"""A bid counts from when its last byte arrived, however long it then takes to read.

So a round must not close over a bid that some process is still reading. Each process notes in the database the oldest
of its slow ones, and whoever closes the round waits for those, for a bounded time.
"""

import asyncio
import logging
import secrets
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import partial
from weakref import WeakValueDictionary

from anyio.lowlevel import RunVar
from fastapi import Depends, Request
from sqlalchemy import delete, exists, select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Mapped, Session, mapped_column

from app.api.access import round_in_path
from app.api.routing import QUICK_BODY_BYTES, AfterArrival, without_queueing
from app.context import Context
from app.database import Base, Database, utc_now
from app.errors import ShuttingDown

SLOW_SECONDS = 0.3  # a small bid is noted only after this, which spares a rush its writes
NOTED_WITHIN = timedelta(seconds=1)  # so a deadline is acted on this much later
LONGEST_WAIT = timedelta(minutes=2)
ABANDONED_AFTER = timedelta(minutes=10)  # an older note is that of a process that died
POLL_SECONDS = 0.1

log = logging.getLogger(__name__)


class BidsUnderWay(Base):
    __tablename__ = "bids_under_way"

    token: Mapped[str] = mapped_column(primary_key=True)  # of one process and round
    round_id: Mapped[int]
    since: Mapped[datetime]


@dataclass
class _Reader:
    """One process's slow bids for one round."""

    database: Database
    round_id: int
    token: str = field(default_factory=lambda: secrets.token_hex(16))
    arrivals: list[datetime] = field(default_factory=list)
    noted: datetime | None = None
    writing: asyncio.Lock = field(default_factory=asyncio.Lock)

    async def note(self) -> None:
        async with self.writing:
            if (oldest := min(self.arrivals, default=None)) != self.noted:
                await without_queueing(partial(self._write, oldest))
                self.noted = oldest

    def _write(self, oldest: datetime | None) -> None:
        try:
            with self.database.write() as session:
                abandoned = BidsUnderWay.since < utc_now() - ABANDONED_AFTER - LONGEST_WAIT
                session.execute(delete(BidsUnderWay).where((BidsUnderWay.token == self.token) | abandoned))
                if oldest:
                    session.add(BidsUnderWay(token=self.token, round_id=self.round_id, since=oldest))
        except SQLAlchemyError as error:  # the bid's own reply must not depend on this
            log.warning("Bids under way could not be noted: %s", getattr(error, "orig", error))


_readers: RunVar[WeakValueDictionary[int, _Reader]] = RunVar("readers")


@asynccontextmanager
async def _holding_the_close(request: Request) -> AsyncIterator[None]:
    reader, arrived_at, handled = _reader_for(request), request.state.arrived_at, asyncio.Event()
    is_large = len(await request.body()) > QUICK_BODY_BYTES

    async def hold() -> None:
        with suppress(TimeoutError):
            await asyncio.wait_for(handled.wait(), 0 if is_large else SLOW_SECONDS)
            return
        reader.arrivals.append(arrived_at)
        try:
            await reader.note()
            noted.set()
            await handled.wait()
        finally:
            noted.set()
            reader.arrivals.remove(arrived_at)
            await reader.note()

    noted, holding = asyncio.Event(), asyncio.create_task(hold())
    try:
        if is_large:  # reading it can keep the interpreter from all else for seconds
            await noted.wait()
        yield
    finally:
        handled.set()
        await asyncio.shield(holding)


HOLDS_THE_CLOSE = Depends(AfterArrival(_holding_the_close))


def _reader_for(request: Request) -> _Reader:
    if _readers.get(None) is None:
        _readers.set(WeakValueDictionary())
    round_id = round_in_path(request) or 0
    return _readers.get().setdefault(round_id, _Reader(request.app.state.context.database, round_id))


def awaits_bids(session: Session, round_id: int, deadline: datetime) -> bool:
    """Whether a bid that arrived before the deadline is still being read, and is still worth waiting for."""
    in_time = BidsUnderWay.since.between(deadline - ABANDONED_AFTER, deadline)
    under_way = select(exists().where(BidsUnderWay.round_id == round_id, in_time))
    return utc_now() < deadline + LONGEST_WAIT and bool(session.scalar(under_way))


def wait_for_bids(context: Context, round_id: int) -> None:
    """Before a close by hand, for those that have arrived by now."""
    deadline = utc_now()
    while True:
        with context.database.read() as session:
            if not awaits_bids(session, round_id, deadline):
                return
        if context.stopping.wait(POLL_SECONDS):
            raise ShuttingDown
