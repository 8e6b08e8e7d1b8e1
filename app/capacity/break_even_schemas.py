from datetime import datetime
from typing import Annotated, Self

from pydantic import ConfigDict, Field
from sqlalchemy.orm import Session

from app.api import Schema
from app.callers import Caller
from app.capacity.tables import BreakEven
from app.documents.service import load_document
from app.jobs.tables import JobStatus
from app.sealing.readers import may_see_workings
from app.timetabling.model.fields import NOT_BOOLEAN, Amount, Document, Name


class BreakEvenIn(Document):
    model_config = ConfigDict(json_schema_extra={"examples": [{"train": "R1"}]})

    train: Name
    operator: Name | None = Field(None, description="Needed only when several operators use the train's id.")
    time_limit_seconds: Annotated[float, Field(gt=0, le=120), NOT_BOOLEAN] = 20


class Figure(Schema):
    """It says nothing of which trains would give way."""

    operator: str
    train: str
    fee: Amount
    scheduled: bool = Field(description="Whether the train runs in the published timetable.")
    break_even: Amount | None = Field(description="Any greater fee gets it a path. Null if no fee does.")
    proven: bool = Field(description="False for an estimate.")
    summary: str


class BreakEvenOut(Schema):
    id: int
    round_id: int
    operator: str
    train: str
    status: JobStatus
    error: str | None
    result: Figure | None
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime | None

    @classmethod
    def of(cls, session: Session, row: BreakEven, reader: Caller) -> Self:
        job = row.job
        hides_error = not may_see_workings(reader) and job.error and job.status != JobStatus.CANCELLED
        return cls(
            id=row.id,
            round_id=row.round_id,
            operator=row.operator,
            train=row.train,
            status=JobStatus(job.status),
            error="The calculation failed; the manager can see why." if hides_error else job.error,
            result=Figure.model_validate(load_document(session, job.output_sha256)) if job.output_sha256 else None,
            created_at=job.created_at,
            started_at=job.started_at,
            finished_at=job.finished_at,
        )
