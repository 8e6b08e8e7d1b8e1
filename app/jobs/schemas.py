from datetime import datetime
from typing import Self

from pydantic import Field

from app.api.fields import Schema
from app.jobs.tables import Job, JobStatus


class Score(Schema):
    """The best objective and the proven bound after so many seconds of solving."""

    seconds: float
    objective: float | None
    bound: float | None


class JobProgress(Score):
    phase: str


class JobState(Schema):
    status: JobStatus
    attempts: int
    error: str | None = Field(description="Why the job failed or was cancelled, or why its last attempt did.")
    progress: JobProgress | None
    history: list[Score] = Field(description="The score over time, thinned to a few hundred points.")
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime | None

    @classmethod
    def of(cls, job: Job) -> Self:
        return cls.model_validate(job)
