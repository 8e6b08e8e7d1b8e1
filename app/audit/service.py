from collections.abc import Sequence
from typing import Any

from sqlalchemy import insert
from sqlalchemy.orm import Session

from app.audit.tables import AuditEntry
from app.callers import SYSTEM, Caller
from app.database import utc_now
from app.events import announce

_APPEND = insert(AuditEntry).returning(AuditEntry.id, sort_by_parameter_order=True)


def record(session: Session, actor: Caller, action: str, round_id: int | None = None, **details: Any) -> None:
    """Log an event and tell its listeners, in the transaction that causes it.

    Managers and regulators read the log at any time, so `details` holds no secret and nothing of a sealed bid.
    """
    record_each(session, action, round_id, [(actor, details)])


def record_each(
    session: Session, action: str, round_id: int | None, events: Sequence[tuple[Caller, dict[str, Any]]]
) -> None:
    """As `record`, for several actors and their details, in one statement."""
    rows = [
        {
            "at": utc_now(),
            "actor": actor.name,
            "actor_role": "system" if actor == SYSTEM else actor.role,
            "key_id": actor.key_id or None,
            "action": action,
            "round_id": round_id,
            "details": details,
        }
        for actor, details in events
    ]
    session.flush()
    for entry_id, row in zip(session.connection().scalars(_APPEND, rows).all(), rows, strict=True):
        announce(session, AuditEntry(id=entry_id, **row))
