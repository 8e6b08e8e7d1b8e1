from datetime import datetime
from enum import StrEnum

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now


class NoticeKind(StrEnum):
    CLOSURE = "closure"
    DIRECTION = "direction"
    NETWORK = "network"
    REVOCATION = "revocation"


class Notice(Base):
    """It may tell of a sealed bid, so only its operator reads it, and the audit log does not mention it."""

    __tablename__ = "notices"

    id: Mapped[int] = mapped_column(primary_key=True)
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), index=True)
    round_id: Mapped[int] = mapped_column(ForeignKey("rounds.id"))
    at: Mapped[datetime] = mapped_column(default=utc_now)
    kind: Mapped[str]
    message: Mapped[str]
    trains: Mapped[list[str]] = mapped_column(JSON)
