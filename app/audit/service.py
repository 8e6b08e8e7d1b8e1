from pkgutil import resolve_name
from typing import Any

from sqlalchemy.orm import Session

from app import registry
from app.accounts.callers import SYSTEM, Caller
from app.audit.tables import AuditEntry


def record(session: Session, actor: Caller, action: str, round_id: int | None = None, **details: Any) -> None:
    """Log an event and tell its listeners, in the transaction that causes it.

    Managers and regulators read the log at any time, so `details` holds no secret and nothing of a sealed bid.
    """
    entry = AuditEntry(
        actor=actor.name,
        actor_role="system" if actor == SYSTEM else actor.role,
        key_id=actor.key_id or None,
        action=action,
        round_id=round_id,
        details=details,
    )
    session.add(entry)
    session.flush()
    for listener in registry.EVENT_LISTENERS:
        resolve_name(listener)(session, entry)
