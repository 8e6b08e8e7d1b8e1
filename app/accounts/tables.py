from datetime import datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.database import Base, utc_now


class Account(Base):
    __tablename__ = "accounts"
    __table_args__ = (UniqueConstraint("role", "folded_name"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    folded_name: Mapped[str]  # names that differ only in case or spacing are one name
    role: Mapped[str]
    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    retired_at: Mapped[datetime | None]


class FormerName(Base):
    """It still stands in old rounds, so it is never another account's."""

    __tablename__ = "former_names"

    role: Mapped[str] = mapped_column(primary_key=True)
    folded_name: Mapped[str] = mapped_column(primary_key=True)
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), index=True)


class ApiKey(Base):
    __tablename__ = "api_keys"

    id: Mapped[int] = mapped_column(primary_key=True)
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), index=True)
    sha256: Mapped[str] = mapped_column(unique=True)
    hint: Mapped[str | None]  # the last characters; null for a key from RAILBID_MANAGER_KEY, which may be short
    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    revoked_at: Mapped[datetime | None]

    account: Mapped[Account] = relationship(lazy="joined", innerjoin=True)
