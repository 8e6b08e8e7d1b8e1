from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.database import Base
from app.jobs.tables import Job


class StoredStudy(Base):
    """Its job has a part for each solve, and then puts their outputs together into the findings."""

    __tablename__ = "studies"

    id: Mapped[int] = mapped_column(primary_key=True)
    kind: Mapped[str]
    name: Mapped[str]
    round_id: Mapped[int | None] = mapped_column(ForeignKey("rounds.id"))
    account_id: Mapped[int] = mapped_column(ForeignKey("accounts.id"), index=True)
    job_id: Mapped[int] = mapped_column(ForeignKey("jobs.id"), unique=True)
    parts: Mapped[int]

    job: Mapped[Job] = relationship(lazy="joined", innerjoin=True)
