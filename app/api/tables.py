from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now


class IdempotencyRecord(Base):
    """The reply to a request that carried an `Idempotency-Key`."""

    __tablename__ = "idempotency_records"

    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)
    request_sha256: Mapped[str]
    status: Mapped[int]
    reply: Mapped[str | None]  # null only inside the transaction that does the work
    created_at: Mapped[datetime] = mapped_column(default=utc_now, index=True)
