from datetime import datetime
from enum import StrEnum

from sqlalchemy import BigInteger, ForeignKey, Index, UniqueConstraint, text
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now


class BidStatus(StrEnum):
    STANDING = "standing"
    REPLACED = "replaced"
    WITHDRAWN = "withdrawn"


_IS_STANDING = text("status = 'standing'")


class Bid(Base):
    """One revision of an operator's bid. Only its status and `withdrawn_at` ever change."""

    __tablename__ = "bids"
    __table_args__ = (
        UniqueConstraint("round_id", "operator_id", "revision"),
        Index(
            "ix_bids_standing",
            "round_id",
            "operator_id",
            unique=True,
            sqlite_where=_IS_STANDING,
            postgresql_where=_IS_STANDING,
        ),
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    round_id: Mapped[int] = mapped_column(ForeignKey("rounds.id"))
    operator_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"))
    operator_name: Mapped[str]  # as in its trains, whatever the account has been renamed to since
    revision: Mapped[int]
    status: Mapped[str]
    submitted_at: Mapped[datetime] = mapped_column(default=utc_now)  # when its last byte arrived
    withdrawn_at: Mapped[datetime | None]
    sha256: Mapped[str]  # of `trains_json`
    train_count: Mapped[int]
    call_count: Mapped[int]
    path_choices: Mapped[int] = mapped_column(BigInteger)
    byte_count: Mapped[int]
    connection_count: Mapped[int] = mapped_column(server_default="0")
    fee_total: Mapped[int] = mapped_column(BigInteger, server_default="0")  # each times its days, rounded up
    last_second: Mapped[int]  # the latest time at which one of its trains could arrive
    # Canonical JSON, as it goes into the problem. Last, so that SQLite reads the other columns without it.
    trains_json: Mapped[str] = mapped_column(deferred=True, deferred_raiseload=True)
