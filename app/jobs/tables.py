from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ForeignKey, false
from sqlalchemy.orm import Mapped, mapped_column

from app.database import Base, utc_now


class JobStatus(StrEnum):
    QUEUED = "queued"
    RUNNING = "running"
    SUCCEEDED = "succeeded"
    FAILED = "failed"
    CANCELLED = "cancelled"


UNFINISHED = (JobStatus.QUEUED, JobStatus.RUNNING)


class Job(Base):
    __tablename__ = "jobs"

    id: Mapped[int] = mapped_column(primary_key=True)
    kind: Mapped[str]
    status: Mapped[str] = mapped_column(default=JobStatus.QUEUED, index=True)
    payload: Mapped[dict[str, Any]]
    parent_id: Mapped[int | None] = mapped_column(ForeignKey("jobs.id"), index=True)
    parts_left: Mapped[int] = mapped_column(default=0)  # no worker takes the job until this is 0
    timeout_seconds: Mapped[float | None]  # an attempt that takes longer has hung
    urgent: Mapped[bool] = mapped_column(server_default=false())
    interruptions: Mapped[int] = mapped_column(server_default="0")  # how often it has given way to an urgent job

    attempts: Mapped[int] = mapped_column(default=0)
    lease_token: Mapped[str | None]  # only its holder may write to a running job
    lease_expires_at: Mapped[datetime | None]

    progress: Mapped[dict[str, Any] | None]
    history: Mapped[list[dict[str, Any]]] = mapped_column(default=list)
    output_sha256: Mapped[str | None] = mapped_column(ForeignKey("documents.sha256"))
    error: Mapped[str | None]

    created_at: Mapped[datetime] = mapped_column(default=utc_now)
    started_at: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]


class PrunedJobs(Base):
    """What the metrics counted of jobs that are gone, so that their counters never fall."""

    __tablename__ = "pruned_jobs"

    kind: Mapped[str] = mapped_column(primary_key=True)
    status: Mapped[str] = mapped_column(primary_key=True)
    jobs: Mapped[int]
    retries: Mapped[int]
