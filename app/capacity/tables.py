from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.database import Base
from app.jobs.tables import Job


class BreakEven(Base):
    __tablename__ = "break_evens"

    id: Mapped[int] = mapped_column(primary_key=True)
    round_id: Mapped[int] = mapped_column(ForeignKey("rounds.id"), index=True)
    operator: Mapped[str]
    train: Mapped[str]
    time_limit_seconds: Mapped[float]
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), index=True)  # who first asked
    job_id: Mapped[int] = mapped_column(ForeignKey("jobs.id"), unique=True)

    job: Mapped[Job] = relationship(lazy="joined", innerjoin=True)
