"""Browser sessions. The cookie is a random token that stands for a key, so the browser never keeps the key."""

import hashlib
import hmac
import secrets
from datetime import timedelta

from fastapi import Request
from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from app.accounts.tables import ApiKey
from app.dashboard.tables import BrowserSession
from app.database import utc_now
from app.errors import Forbidden

COOKIE = "railbid_session"
CSRF_HEADER = "X-CSRF-Token"
LIFETIME = timedelta(hours=12)
MOST_SESSIONS_PER_KEY = 100


def start_session(session: Session, key: ApiKey) -> str:
    """The token for a new cookie. Expired sessions go, and so do the key's oldest beyond its limit."""
    token = secrets.token_urlsafe(32)
    newest_first = select(BrowserSession.sha256).filter_by(key_id=key.id).order_by(BrowserSession.expires_at.desc())
    surplus = BrowserSession.sha256.in_(newest_first.offset(MOST_SESSIONS_PER_KEY - 1))
    session.execute(delete(BrowserSession).where(surplus | (BrowserSession.expires_at <= utc_now())))
    session.add(BrowserSession(sha256=_hashed(token), key_id=key.id, expires_at=utc_now() + LIFETIME))
    return token


def end_session(session: Session, token: str) -> None:
    session.execute(delete(BrowserSession).filter_by(sha256=_hashed(token)))


def key_of_session(session: Session, token: str | None) -> ApiKey | None:
    """None once the session has ended or expired, or its key has been revoked."""
    found = session.get(BrowserSession, _hashed(token)) if token else None
    return found.key if found and found.expires_at > utc_now() and found.key.revoked_at is None else None


def csrf_token(token: str) -> str:
    """Pages may read this. It proves that they share the cookie's origin, and does not give the cookie away."""
    return _hashed(f"csrf:{token}")


def key_id_from_cookie(request: Request, session: Session) -> int | None:
    """Lets the API take the cookie in place of a key. A request that changes anything needs the CSRF token too."""
    token = request.cookies.get(COOKIE, "")
    if (key := key_of_session(session, token)) is None:
        return None
    presented = request.headers.get(CSRF_HEADER, "").encode()
    is_checked = presented or request.method not in ("GET", "HEAD")  # a page of an earlier session learns of it at once
    if is_checked and not hmac.compare_digest(presented, csrf_token(token).encode()):
        raise Forbidden("The CSRF token is missing or out of date. Reload the page.", code="bad_csrf_token")
    return key.id


def require_own_page(request: Request) -> None:
    """Guards signing in and out: another site's page cannot add a header without a permission that is never given."""
    if CSRF_HEADER not in request.headers:
        raise Forbidden(f"The header {CSRF_HEADER} is missing.", code="bad_csrf_token")


def _hashed(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()
