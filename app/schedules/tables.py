from datetime import datetime
from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now
from app.schedules.recurrence import Recurrence
from app.timetabling import Period


class Schedule(Base):
    __tablename__ = "schedules"
    __table_args__ = ({"sqlite_autoincrement": True},)  # the audit log names deleted schedules by id

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    network_id: Mapped[int] = mapped_column(ForeignKey("networks.id"))
    cron: Mapped[str]
    timezone: Mapped[str]
    bidding_minutes: Mapped[float]
    service_day_offset: Mapped[int | None]
    period: Mapped[dict[str, Any] | None]
    period_days: Mapped[int | None]
    terms: Mapped[dict[str, Any]]  # the fields of each round that are the same every time
    enabled: Mapped[bool]
    next_run_at: Mapped[datetime | None]  # moves on in the transaction that makes its round; null while disabled
    last_round_id: Mapped[int | None] = mapped_column(ForeignKey("rounds.id"))
    missed_rounds: Mapped[int] = mapped_column(default=0)
    created_at: Mapped[datetime] = mapped_column(default=utc_now)

    @property
    def recurrence(self) -> Recurrence:
        period = Period(**self.period) if self.period else None
        timing = self.cron, self.timezone, self.bidding_minutes
        return Recurrence(*timing, self.service_day_offset, period, self.period_days)

    @property
    def description(self) -> str:
        return self.recurrence.describe()
