"""Routes that check the caller before they read a body, and that read it within limits."""

from collections import defaultdict
from collections.abc import AsyncGenerator, AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager, nullcontext
from functools import cached_property
from typing import Any

from anyio import Lock, Semaphore
from anyio.lowlevel import RunVar
from fastapi import APIRouter, Depends, Request, Response, params
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute
from starlette.datastructures import MutableHeaders

from app.api import idempotency
from app.api.access import Access, declared_access
from app.errors import TooLarge
from app.formats.json_documents import read_json
from app.timetabling import InvalidInput

PUBLIC_BODY_BYTES = 64 * 1024
ORDINARY_BODY_BYTES = 2 * 1024 * 1024
QUICK_BODY_BYTES = 16 * 1024  # parsed in less time than it takes to hand over to a thread
HEAVY_REQUESTS_AT_ONCE = 2  # a parsed body takes many times its size, so larger ones than ordinary take turns
_turns: RunVar[tuple[Semaphore, defaultdict[int, Lock]]] = RunVar("turns")


async def _takes_large_body() -> None:
    pass


LARGE_BODY = Depends(_takes_large_body)  # lets a JSON body be as large as an uploaded file may be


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

        async def guarded(request: Request) -> Response:
            if access.roles:
                request.state.caller = await run_in_threadpool(access.admit, request)
            takes_json = self.body_field is not None and not self.takes_files
            if takes_json and "Authorization" in request.headers:
                # `curl -d` calls everything a form. No other site can make a browser send a key, so this is safe.
                MutableHeaders(scope=request.scope)["Content-Type"] = "application/json"
            request = LimitedRequest(request, self.body_limit(request.app.state.context.settings.max_body_bytes))
            async with _turn_for_body(request):
                if self.is_idempotent:
                    await idempotency.replay_if_seen(request)
                if takes_json:
                    await request.read_document()
                return await handle(request)

        return guarded


@asynccontextmanager
async def _turn_for_body(request: LimitedRequest) -> AsyncIterator[None]:
    """Reads the body. An account sends large ones one at a time, so a slow sender holds up nobody else."""
    if _turns.get(None) is None:
        _turns.set((Semaphore(HEAVY_REQUESTS_AT_ONCE), defaultdict(Lock)))
    heavy_work, senders = _turns.get()
    size = request.limit if "Transfer-Encoding" in request.headers else request.announced_size
    async with (
        senders[request.state.caller.id] if ORDINARY_BODY_BYTES < size <= request.limit else nullcontext(),
        heavy_work if len(await request.body()) > ORDINARY_BODY_BYTES else nullcontext(),
    ):
        yield


def api_router(tag: str, prefix: str = "/v1", **options: Any) -> APIRouter:
    return APIRouter(prefix=prefix, tags=[tag], route_class=GuardedRoute, **options)
