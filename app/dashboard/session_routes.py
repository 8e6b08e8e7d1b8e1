"""Signing a browser in and out."""

from ipaddress import ip_address
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from pydantic import Field

from app.accounts.service import key_by_secret
from app.accounts.tables import ApiKey
from app.api import PUBLIC, Db, api_router
from app.dashboard import sessions
from app.dashboard.sessions import COOKIE
from app.database import Database
from app.errors import NotFound, Unauthorized
from app.timetabling.model.fields import Document, Name

PROXY_HEADERS = ("Forwarded", "Via", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-IP")
FROM_OWN_PAGE = Depends(sessions.require_own_page)

router = api_router("Dashboard", prefix="/dashboard", include_in_schema=False)


class SignIn(Document):
    api_key: Annotated[str, Field(max_length=4096)]


class DemoSignIn(Document):
    name: Name
    role: Name


@router.get("/session", dependencies=[PUBLIC])
def read_session(request: Request, response: Response, database: Db) -> dict[str, Any]:
    """Being signed out is an ordinary answer, not an error."""
    token = request.cookies.get(COOKIE, "")
    with database.read() as session:
        return _state(request, response, sessions.key_of_session(session, token), token)


@router.post("/session", dependencies=[PUBLIC, FROM_OWN_PAGE])
def sign_in(body: SignIn, request: Request, response: Response, database: Db) -> dict[str, Any]:
    return _sign_in(body.api_key.strip(), request, response, database)


@router.post("/demo-session", dependencies=[PUBLIC, FROM_OWN_PAGE])
def sign_in_to_demo(body: DemoSignIn, request: Request, response: Response, database: Db) -> dict[str, Any]:
    for role, name, secret in _demo_keys(request):
        if (role, name) == (body.role, body.name):
            return _sign_in(secret, request, response, database)
    raise NotFound("There is no such demo account here.")


@router.delete("/session", dependencies=[PUBLIC, FROM_OWN_PAGE])
def sign_out(request: Request, response: Response, database: Db) -> dict[str, Any]:
    if token := request.cookies.get(COOKIE):
        with database.write() as session:
            sessions.end_session(session, token)
    response.delete_cookie(COOKIE, httponly=True, samesite="strict")
    return _state(request, response, None, "")


def _sign_in(secret: str, request: Request, response: Response, database: Database) -> dict[str, Any]:
    with database.read() as session:  # a wrong key must not hold up those who write
        key = key_by_secret(session, secret)
    if key is None:
        raise Unauthorized("This key is unknown or has been revoked.")
    with database.write() as session:
        sessions.end_session(session, request.cookies.get(COOKIE, ""))
        token = sessions.start_session(session, key)
    # Behind a proxy that ends TLS, only the page's own origin shows that the browser is on HTTPS.
    secure = request.url.scheme == "https" or request.headers.get("Origin", "").startswith("https://")
    response.set_cookie(COOKIE, token, httponly=True, samesite="strict", secure=secure)
    return _state(request, response, key, token)


def _state(request: Request, response: Response, key: ApiKey | None, token: str) -> dict[str, Any]:
    response.headers["Cache-Control"] = "no-store"
    return {
        "caller": key and {"id": key.account_id, "name": key.account.name, "role": key.account.role, "key_id": key.id},
        "csrf_token": key and sessions.csrf_token(token),
        "demo_accounts": [{"role": role, "name": name} for role, name, _ in _demo_keys(request)],
    }


def _demo_keys(request: Request) -> list[tuple[str, str, str]]:
    """Only `serve --demo` has any, and it offers them only to a browser on the same machine.

    The host's name is checked too, or another site could point its own name at this machine.
    """
    peer = request.client.host if request.client else None
    is_direct = not any(header in request.headers for header in PROXY_HEADERS)
    is_local = _is_loopback(peer) and _is_loopback(request.url.hostname)
    return getattr(request.app.state, "demo_keys", []) if is_direct and is_local else []


def _is_loopback(host: str | None) -> bool:
    try:
        return host == "localhost" or ip_address(host or "").is_loopback
    except ValueError:
        return False
