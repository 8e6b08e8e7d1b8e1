from typing import Any

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.database import Base
from app.jobs.tables import Job


class Clearing(Base):
    """One solve of a closed round. Its status and progress are those of its job."""

    __tablename__ = "clearings"

    id: Mapped[int] = mapped_column(primary_key=True)
    round_id: Mapped[int] = mapped_column(ForeignKey("rounds.id"), index=True)
    job_id: Mapped[int] = mapped_column(ForeignKey("jobs.id"), unique=True)
    options: Mapped[dict[str, Any]]
    seed_overridden: Mapped[bool]
    problem_sha256: Mapped[str] = mapped_column(ForeignKey("documents.sha256"))
    result_sha256: Mapped[str | None] = mapped_column(ForeignKey("documents.sha256"))
    proof_sha256: Mapped[str | None] = mapped_column(ForeignKey("documents.sha256"))
    worth_sha256: Mapped[str | None] = mapped_column(ForeignKey("documents.sha256"))  # of capacity, by the proof
    start_from: Mapped[int | None] = mapped_column(ForeignKey("clearings.id"))
    directions: Mapped[list[dict[str, Any]]] = mapped_column(JSON, server_default="[]")  # as in its problem
    checks_job_id: Mapped[int | None] = mapped_column(ForeignKey("jobs.id"))  # the latest
    summary: Mapped[dict[str, Any] | None]
    automatic: Mapped[bool]
    awaits_publication: Mapped[bool] = mapped_column(default=False, index=True)
    held_reason: Mapped[str | None]  # why it was not published automatically
    published: Mapped[bool] = mapped_column(default=False)

    job: Mapped[Job] = relationship(lazy="joined", innerjoin=True, foreign_keys=job_id)

    @property
    def has_proof(self) -> bool:
        return self.proof_sha256 is not None

    @property
    def has_checks(self) -> bool:
        return self.checks_job_id is not None
