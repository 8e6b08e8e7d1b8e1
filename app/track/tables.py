from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import BigInteger, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now


class ReturnKind(StrEnum):
    RETURN = "return"
    REVOCATION = "revocation"


class PathReturn(Base):
    """A published path that was given back or revoked on some dates. It never changes, and neither does the result."""

    __tablename__ = "returns"

    id: Mapped[int] = mapped_column(primary_key=True)
    round_id: Mapped[int] = mapped_column(ForeignKey("rounds.id"), index=True)
    kind: Mapped[str]
    operator: Mapped[str]  # as the result names it
    train: Mapped[str]
    variants: Mapped[dict[str, Any]]  # the mask of the days given up, in hexadecimal, by each variant's id
    reason: Mapped[str]
    refund_cents: Mapped[int] = mapped_column(BigInteger)
    at: Mapped[datetime] = mapped_column(default=utc_now)

    @property
    def days(self) -> dict[str, int]:
        return {variant: int(mask, 16) for variant, mask in self.variants.items()}


class BidSplit(Base):
    """The size of an operator's bid once split into variants. It holds while both hashes are still those of today."""

    __tablename__ = "bid_splits"

    round_id: Mapped[int] = mapped_column(ForeignKey("rounds.id"), primary_key=True)
    operator_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), primary_key=True)
    bid_sha256: Mapped[str]
    closures_sha256: Mapped[str]
    size: Mapped[dict[str, Any]]
