"""A request that is sent again with the same `Idempotency-Key` gets its first reply and does nothing."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from typing import Annotated, TypeVar

from fastapi import Depends, Header, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel
from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from app.api.tables import IdempotencyRecord
from app.context import Context
from app.database import Database, insert_if_absent, utc_now
from app.errors import Conflict

KEPT_FOR = timedelta(days=7)
LONGEST_KEY = 255
Reply = TypeVar("Reply", bound=BaseModel)


class AlreadyDone(Exception):
    """Carries the first reply to the handler that sends it again."""

    def __init__(self, status: int, reply: str) -> None:
        self.status, self.reply = status, reply


@dataclass(frozen=True)
class Attempt:
    account_id: int
    key: str
    request_sha256: str
    status: int

    def replay_if_recorded(self, session: Session) -> None:
        if record := session.get(IdempotencyRecord, (self.account_id, self.key)):
            if record.request_sha256 != self.request_sha256:
                raise Conflict("This Idempotency-Key was used for a different request.", code="idempotency_key_reused")
            raise AlreadyDone(record.status, record.reply or "")


@dataclass(frozen=True)
class Writer:
    database: Database
    attempt: Attempt | None

    def once(self, work: Callable[[Session], Reply], *, secret: str | None = None) -> Reply:
        """Do `work` in one transaction with the record of its reply, in which the field `secret` is null."""
        with self.database.write() as session:
            self.claim(session)
            return self.keep(session, work(session), secret)

    def claim(self, session: Session) -> None:
        if self.attempt and not insert_if_absent(session, IdempotencyRecord, **vars(self.attempt)):
            self.attempt.replay_if_recorded(session)

    def keep(self, session: Session, reply: Reply, secret: str | None = None) -> Reply:
        if self.attempt:
            kept = reply.model_copy(update={secret: None}) if secret else reply
            record = session.get_one(IdempotencyRecord, (self.attempt.account_id, self.attempt.key))
            record.reply = kept.model_dump_json(by_alias=True, warnings=False)
        return reply


async def writer(
    request: Request,
    idempotency_key: Annotated[
        str | None,
        Header(
            alias="Idempotency-Key",
            max_length=LONGEST_KEY,
            pattern="^[ -~]*$",
            description="Any text of your own. Sending the same request with it again does nothing twice.",
        ),
    ] = None,
) -> Writer:
    return Writer(request.app.state.context.database, request.state.attempt if idempotency_key else None)


Write = Annotated[Writer, Depends(writer)]


async def replay_if_seen(request: Request) -> None:
    """Runs before any other check, which the first attempt passed but might fail now, as when the round has closed."""
    key, request.state.attempt = request.headers.get("Idempotency-Key", ""), None
    if not (0 < len(key) <= LONGEST_KEY and key.isascii() and key.isprintable()):
        return
    body = await request.body()

    def look_up() -> None:
        status = request.scope["route"].status_code or 200
        request.state.attempt = Attempt(request.state.caller.id, key, _fingerprint(request, body), status)
        with request.app.state.context.database.read() as session:
            request.state.attempt.replay_if_recorded(session)

    await run_in_threadpool(look_up)


def _fingerprint(request: Request, body: bytes) -> str:
    # A client draws a new boundary each time that it sends the same files.
    if boundary := request.headers.get("Content-Type", "").partition("boundary=")[2].split(";")[0].strip('" '):
        body = body.replace(boundary.encode("latin-1"), b"")
    target = ascii((request.method, request.scope["path"], request.scope["query_string"]))
    return hashlib.sha256(target.encode() + body).hexdigest()


def forget_old_replies(context: Context) -> None:
    old = IdempotencyRecord.created_at < utc_now() - KEPT_FOR
    with context.database.read() as session:
        if not session.scalar(select(exists().where(old))):
            return
    with context.database.write() as session:
        session.execute(delete(IdempotencyRecord).where(old))
