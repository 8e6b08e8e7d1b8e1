from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now


class AuditEntry(Base):
    """Triggers in the database refuse to change or delete an entry."""

    __tablename__ = "audit_entries"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime] = mapped_column(default=utc_now)
    actor: Mapped[str]
    actor_role: Mapped[str]  # a role, or "system"
    key_id: Mapped[int | None]
    action: Mapped[str]
    round_id: Mapped[int | None] = mapped_column(ForeignKey("rounds.id"), index=True)
    details: Mapped[dict[str, Any]]
