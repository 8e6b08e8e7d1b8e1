"""A clearing's progress as server-sent events. It is read from the database, so any process can stream it."""

import time
from collections.abc import AsyncIterator
from typing import Annotated

import anyio
from fastapi import Header, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse
from sqlalchemy import exc

from app.accounts.tables import ApiKey
from app.api import Ctx, Id, Overseer, api_router
from app.callers import Caller
from app.clearings.schemas import ClearingOut
from app.clearings.tables import Clearing
from app.context import Context
from app.database import find
from app.jobs.tables import UNFINISHED

POLL_SECONDS = 0.25
KEEP_ALIVE_SECONDS = 15  # proxies cut a silent connection

router = api_router("Clearings")


class EventStream(StreamingResponse):
    media_type = "text/event-stream"


@router.get(
    "/clearings/{clearing_id}/events",
    response_class=EventStream,
    responses={
        200: {"content": {EventStream.media_type: {"schema": {"type": "object", "required": ["data"]}}}},
        204: {"description": "The client has already had the `done` event."},
    },
)
def stream_clearing(
    clearing_id: Id,
    caller: Overseer,
    context: Ctx,
    last_event_id: Annotated[str | None, Header(alias="Last-Event-ID")] = None,
) -> Response:
    """A `progress` event at once and at each change, and `done` at the end. The data of each is the clearing."""
    clearing = _read(context, caller, clearing_id)
    if last_event_id == "done":
        return Response(status_code=204)  # stops a browser from connecting again and again
    return EventStream(
        _events(context, caller, clearing), headers={"Cache-Control": "no-store", "X-Accel-Buffering": "no"}
    )


async def _events(context: Context, caller: Caller, clearing: ClearingOut | None) -> AsyncIterator[str]:
    """A stream that ends without `done` is for the client to open again."""
    sent, sent_at = None, time.monotonic()
    while clearing is not None and clearing.status in UNFINISHED:
        if clearing != sent or time.monotonic() - sent_at > KEEP_ALIVE_SECONDS:
            yield f"event: progress\ndata: {clearing.model_dump_json()}\n\n" if clearing != sent else ": waiting\n\n"
            sent, sent_at = clearing, time.monotonic()
        await anyio.sleep(POLL_SECONDS)
        if context.stopping.is_set():
            return
        try:
            clearing = await run_in_threadpool(_read, context, caller, clearing.id)
        except (exc.OperationalError, exc.TimeoutError):
            continue  # the solve outlasts an outage of the database, and so does its stream
    if clearing is not None:
        yield f"id: done\nevent: done\ndata: {clearing.model_dump_json()}\n\n"


def _read(context: Context, caller: Caller, clearing_id: int) -> ClearingOut | None:
    """None once the caller's key has been revoked."""
    with context.database.read() as session:
        if find(session, ApiKey, caller.key_id).revoked_at is not None:
            return None
        return ClearingOut.of(find(session, Clearing, clearing_id))
