"""The page at `/`, its scripts and styles, and the headers that keep a browser safe."""

from pathlib import Path

from fastapi import FastAPI, Response
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles
from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.api import PUBLIC, api_router
from app.dashboard.sessions import COOKIE

FOLDER = Path(__file__).parent
# Trusted Types with no policy make the browser refuse to turn any string into markup or code.
CONTENT_SECURITY_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)

router = api_router("Dashboard", prefix="", include_in_schema=False)


@router.get("/", dependencies=[PUBLIC])
def read_dashboard() -> HTMLResponse:
    headers = {
        "Content-Security-Policy": CONTENT_SECURITY_POLICY,
        "Cross-Origin-Opener-Policy": "same-origin",
        "Referrer-Policy": "no-referrer",
        "Cache-Control": "no-cache",
    }
    return HTMLResponse((FOLDER / "index.html").read_bytes(), headers=headers)


class Assets(StaticFiles):
    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        response.headers["Cache-Control"] = "no-cache"  # so that an upgrade never mixes old and new modules
        if path.endswith(".js"):
            response.headers["Content-Type"] = "text/javascript; charset=utf-8"  # Windows may map it to plain text
        return response


class PrivateReplies:
    """Caches know that a reply to a key is private, but not that a reply to a cookie is."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_privately(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.setdefault("Cache-Control", "no-store")
                headers.setdefault("X-Content-Type-Options", "nosniff")
            await send(message)

        has_cookie = scope["type"] == "http" and COOKIE in HTTPConnection(scope).cookies
        await self.app(scope, receive, send_privately if has_cookie else send)


def install(app: FastAPI) -> None:
    app.mount("/dashboard/assets", Assets(directory=FOLDER / "static"), name="dashboard_assets")
    app.add_middleware(PrivateReplies)
