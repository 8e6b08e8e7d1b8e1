from datetime import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import ConfigDict, Field, SkipValidation
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.api import Schema
from app.api.fields import Reference
from app.jobs.tables import Job, JobStatus
from app.studies.tables import StoredStudy
from app.timetabling import Mechanism, Problem, SolveOptions
from app.timetabling.model.fields import NOT_BOOLEAN, Document, Money, Name, OptionalName, Rate
from app.timetabling.studies.study import MAX_CASES
from app.timetabling.studies.sweep import Parameter

LONGEST_SOLVE_SECONDS = 600  # a part that has given way to clearings a few times holds the next one up


class StudyOptions(SolveOptions):
    time_limit_seconds: Annotated[
        float, Field(gt=0, le=LONGEST_SOLVE_SECONDS, description="For each figure."), NOT_BOOLEAN
    ] = 10


class StudyIn(Document):
    """Each kind but `paper` needs a closed round or a problem, and takes only its own fields."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"kind": "compare", "round_id": 1}]})

    kind: Literal["break-even", "compare", "sweep", "paper"]
    name: OptionalName = None
    round_id: Reference | None = None
    problem: SkipValidation[Problem | None] = None
    options: StudyOptions = StudyOptions()
    train: Name | None = Field(None, description="break-even: the train's id.")
    operator: Name | None = Field(None, description="break-even: its operator, if several use that id.")
    mechanisms: dict[Name, Mechanism] | None = Field(
        None, max_length=MAX_CASES, description="compare: by name. A standard set when left out."
    )
    parameter: Parameter | None = Field(None, description="sweep: what to vary.")
    values: list[Rate] | None = Field(None, max_length=MAX_CASES, description="sweep: the values to try.")
    service: Name | None = Field(None, description="sweep: whose frequency, or whose tariff, to vary.")
    infrastructure_cost: Money | None = Field(None, description="compare and sweep: what revenue is held against.")

    def study_fields(self) -> dict[str, Any]:
        common = ("name", "round_id", "problem", "options")
        return {name: value for name, value in self if value is not None and name not in common}


class StudyOut(Schema):
    id: int
    kind: str
    name: str
    round_id: int | None
    status: JobStatus
    error: str | None
    parts: int = Field(description="How many pieces of work the study has, each for any worker to take.")
    parts_done: int
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime | None

    @classmethod
    def of(cls, session: Session, study: StoredStudy) -> Self:
        job = study.job
        started_at = session.scalar(
            select(func.min(Job.started_at)).where((Job.parent_id == job.id) | (Job.id == job.id))
        )
        return cls(
            id=study.id,
            kind=study.kind,
            name=study.name,
            round_id=study.round_id,
            status=JobStatus.RUNNING if job.status == JobStatus.QUEUED and started_at else JobStatus(job.status),
            error=job.error,
            parts=study.parts,
            parts_done=study.parts - job.parts_left,
            created_at=job.created_at,
            started_at=started_at,
            finished_at=job.finished_at,
        )
