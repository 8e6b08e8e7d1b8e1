from datetime import date, datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import BigInteger, ForeignKey, Index, column, select, table
from sqlalchemy.orm import Mapped, mapped_column, object_session, relationship

from app.database import Base, utc_now
from app.networks.tables import StoredNetwork
from app.rounds.stretches import Stretch
from app.timetabling import Period


class RoundStatus(StrEnum):
    SCHEDULED = "scheduled"
    OPEN = "open"
    CLOSED = "closed"
    PUBLISHED = "published"
    CANCELLED = "cancelled"


BEFORE_CLOSE = (RoundStatus.SCHEDULED, RoundStatus.OPEN)
UNENDED = (*BEFORE_CLOSE, RoundStatus.CLOSED)
_CLEARINGS = table("clearings", *map(column, ("id", "round_id", "automatic", "held_reason")))  # a package above


class StoredClosure(Base):
    __tablename__ = "closures"
    __table_args__ = ({"sqlite_autoincrement": True},)  # the audit log names removed closures by id

    id: Mapped[int] = mapped_column(primary_key=True)
    round_id: Mapped[int] = mapped_column(ForeignKey("rounds.id"), index=True)
    document: Mapped[dict[str, Any]]  # in the calendar and clock of its round

    @property
    def stretch(self) -> Stretch:
        return Stretch.model_validate(self.document)


class Round(Base):
    """Whatever changes a round or its bids locks this row first, so a bid falls wholly before or after the close."""

    __tablename__ = "rounds"
    __table_args__ = (Index(None, "network_id", "service_date"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    status: Mapped[str] = mapped_column(index=True)
    network_id: Mapped[int] = mapped_column(ForeignKey("networks.id"))
    service_date: Mapped[date | None]
    period: Mapped[dict[str, Any] | None]  # never beside a `service_date`
    mechanism: Mapped[dict[str, Any]]
    step_seconds: Mapped[int]
    buffer_minutes: Mapped[float] = mapped_column(default=0)
    currency: Mapped[str | None]
    break_even_for_operators: Mapped[bool]
    return_refund_share: Mapped[float]
    seed: Mapped[int | None] = mapped_column(BigInteger)  # drawn when the round opens

    opens_at: Mapped[datetime | None]
    closes_at: Mapped[datetime | None]
    clearing_options: Mapped[dict[str, Any]]
    auto_clear: Mapped[bool]
    auto_publish: Mapped[bool]
    max_gap: Mapped[float | None]

    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    opened_at: Mapped[datetime | None]
    closed_at: Mapped[datetime | None]
    published_at: Mapped[datetime | None]
    published_clearing_id: Mapped[int | None]  # no foreign key: clearings already point here
    # The paths that a dated round sold, for the others to keep clear of, and the time at which the last one ends.
    sold_paths_sha256: Mapped[str | None] = mapped_column(ForeignKey("documents.sha256"))
    last_sold_second: Mapped[int | None]

    network: Mapped[StoredNetwork] = relationship(lazy="selectin")
    closures: Mapped[list[StoredClosure]] = relationship(order_by=StoredClosure.id, cascade="all, delete-orphan")

    @property
    def dates(self) -> Period | None:
        """Those whose track it sells: its period, or its one service date."""
        if self.service_date is not None:
            return Period(start=self.service_date, end=self.service_date)
        return Period(**self.period) if self.period else None

    @property
    def held_reason(self) -> str | None:
        """That of its newest automatic clearing, while it is closed: one that was replaced waits for nobody."""
        if self.status != RoundStatus.CLOSED or not self.auto_publish or (session := object_session(self)) is None:
            return None
        reasons = select(_CLEARINGS.c.held_reason).filter_by(round_id=self.id, automatic=True)
        return session.scalar(reasons.order_by(_CLEARINGS.c.id.desc()).limit(1))

    @property
    def network_name(self) -> str | None:
        return self.network.name

    @property
    def network_version(self) -> int:
        return self.network.version

    @property
    def railway_timezone(self) -> str:
        return self.network.railway_timezone

    @property
    def network_sha256(self) -> str:
        return self.network.document_sha256
