"""A study's two kinds of job: one part, and the findings once all parts have succeeded."""

import json
from typing import Any

from sqlalchemy.orm import Session

from app.documents.service import load_text
from app.jobs.kinds import JobKind
from app.jobs.service import parts_of
from app.jobs.tables import Job
from app.studies.calculation import gather_findings, run_part


def _load_part(session: Session, job: Job) -> dict[str, Any]:
    sha256 = job.payload["problem_sha256"]
    return {**job.payload, "problem_json": sha256 and load_text(session, sha256).decode()}


def _load_study(session: Session, job: Job) -> dict[str, Any]:
    outputs = [json.loads(load_text(session, part.output_sha256 or "")) for part in parts_of(session, job)]
    return {**_load_part(session, job), "outputs": outputs}


STUDY_PART = JobKind("study_part", _load_part, run_part)
STUDY = JobKind("study", _load_study, gather_findings)
