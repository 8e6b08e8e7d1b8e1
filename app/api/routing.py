"""Routes that check the caller before they read a body, and that read it within limits."""

from collections import defaultdict
from collections.abc import AsyncGenerator, AsyncIterator, Callable, Coroutine
from contextlib import AbstractAsyncContextManager, AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, TypeVar

from anyio import CapacityLimiter, Lock, Semaphore, to_thread
from anyio.lowlevel import RunVar
from fastapi import APIRouter, Depends, Request, Response, params
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute
from starlette.datastructures import MutableHeaders

from app.api import idempotency
from app.api.access import Access, declared_access
from app.database import utc_now
from app.errors import TooLarge
from app.formats.json_documents import read_json
from app.timetabling import InvalidInput

PUBLIC_BODY_BYTES = 64 * 1024
ORDINARY_BODY_BYTES = 2 * 1024 * 1024
QUICK_BODY_BYTES = 16 * 1024  # parsed in less time than it takes to hand over to a thread
HEAVY_REQUESTS_AT_ONCE = 2  # a parsed body takes many times its size, so larger ones than ordinary take turns
_turns: RunVar[tuple[Semaphore, defaultdict[int, Lock]]] = RunVar("turns")
DOOR_THREADS = 8
_door: RunVar[CapacityLimiter] = RunVar("door")
Value = TypeVar("Value")
Span = Callable[[Request], AbstractAsyncContextManager[None]]


async def _takes_large_body() -> None:
    pass


LARGE_BODY = Depends(_takes_large_body)  # lets a JSON body be as large as an uploaded file may be


@dataclass(frozen=True)
class AfterArrival:
    """As a route's dependency: `span` lasts from the body's last byte to the reply, all waiting for turns included."""

    span: Span

    async def __call__(self) -> None:
        pass


async def without_queueing(step: Callable[[], Value]) -> Value:
    """For the short steps before a request's work. Long requests may hold all the usual threads."""
    if _door.get(None) is None:
        _door.set(CapacityLimiter(DOOR_THREADS))
    return await to_thread.run_sync(step, limiter=_door.get())


class LimitedRequest(Request):
    def __init__(self, request: Request, limit: int) -> None:
        super().__init__(request.scope, request.receive)
        self.limit = limit
        self.document: Any = None

    async def stream(self) -> AsyncGenerator[bytes, None]:
        size = 0
        self._check_size(self.announced_size)
        async for chunk in super().stream():
            size += len(chunk)
            self._check_size(size)
            yield chunk

    async def json(self) -> Any:
        return self.document

    async def read_document(self) -> None:
        if body := await self.body():
            if body.startswith(b"\x1f\x8b"):
                raise InvalidInput("the body is gzipped; send plain JSON")
            self.document = (
                read_json(body) if len(body) < QUICK_BODY_BYTES else await run_in_threadpool(read_json, body)
            )

    @property
    def announced_size(self) -> int:
        length = self.headers.get("Content-Length", "")
        return int(length[:20]) if length.isdecimal() else 0

    def _check_size(self, size: int) -> None:
        if size > self.limit:
            raise TooLarge(f"The request's body is larger than this route's limit of {self.limit:,} bytes.")


class GuardedRoute(APIRoute):
    @cached_property
    def access(self) -> Access:
        if access := declared_access(self.dependant):
            return access
        raise TypeError(f"{self.path} must declare the roles that may call it, or PUBLIC")

    @cached_property
    def takes_files(self) -> bool:
        return self.body_field is not None and isinstance(self.body_field.field_info, params.Form)

    @cached_property
    def is_idempotent(self) -> bool:
        return any(child.call is idempotency.writer for child in self.dependant.dependencies)

    def body_limit(self, largest: int) -> int:
        if not self.access.roles:
            return min(largest, PUBLIC_BODY_BYTES)
        return largest if self.takes_files or LARGE_BODY in self.dependencies else min(largest, ORDINARY_BODY_BYTES)

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle, access = super().get_route_handler(), self.access
        spans = [each.dependency.span for each in self.dependencies if isinstance(each.dependency, AfterArrival)]

        async def guarded(request: Request) -> Response:
            if access.roles:
                request.state.caller = await without_queueing(partial(access.admit, request))
            takes_json = self.body_field is not None and not self.takes_files
            if takes_json and "Authorization" in request.headers:
                # `curl -d` calls everything a form. No other site can make a browser send a key, so this is safe.
                MutableHeaders(scope=request.scope)["Content-Type"] = "application/json"
            request = LimitedRequest(request, self.body_limit(request.app.state.context.settings.max_body_bytes))
            async with _turn_for_body(request, spans):
                if self.is_idempotent:
                    await idempotency.replay_if_seen(request)
                if takes_json:
                    await request.read_document()
                return await handle(request)

        return guarded


@asynccontextmanager
async def _turn_for_body(request: LimitedRequest, spans: list[Span]) -> AsyncIterator[None]:
    """Reads the body. An account sends large ones one at a time, so a slow sender holds up nobody else."""
    if _turns.get(None) is None:
        _turns.set((Semaphore(HEAVY_REQUESTS_AT_ONCE), defaultdict(Lock)))
    heavy_work, senders = _turns.get()
    size = request.limit if "Transfer-Encoding" in request.headers else request.announced_size
    async with AsyncExitStack() as held:
        if ORDINARY_BODY_BYTES < size <= request.limit:
            await held.enter_async_context(senders[request.state.caller.id])
        body = await request.body()
        request.state.arrived_at = utc_now()
        for span in spans:
            await held.enter_async_context(span(request))
        if len(body) > ORDINARY_BODY_BYTES:
            await held.enter_async_context(heavy_work)
        yield


def api_router(tag: str, prefix: str = "/v1", **options: Any) -> APIRouter:
    return APIRouter(prefix=prefix, tags=[tag], route_class=GuardedRoute, **options)
