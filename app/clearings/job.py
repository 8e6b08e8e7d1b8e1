"""A clearing as a job: a solve that keeps its result and tells of its end."""

import json
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.audit.service import record
from app.clearings.calculation import solve_problem
from app.clearings.tables import Clearing
from app.documents.service import load_text
from app.jobs.kinds import JobKind
from app.jobs.service import JobEnded
from app.jobs.tables import Job
from app.rounds.tables import Round

_SUMMARY_FIELDS = ("objective", "bound", "gap", "optimal", "total_value", "revenue", "seconds")


def _load(session: Session, job: Job) -> dict[str, Any]:
    # The problem stays text: only the child needs it parsed.
    return {
        "problem_json": load_text(session, job.payload["problem_sha256"]).decode(),
        "options": job.payload["options"],
    }


CLEARING = JobKind("clearing", _load, solve_problem, urgent=True)


def note_end_of_clearing(session: Session, ended: JobEnded) -> None:
    job = ended.job
    if job.kind != CLEARING.name:
        return
    clearing = session.scalars(select(Clearing).filter_by(job_id=job.id)).one()
    if job.output_sha256 is None:
        details = {"error": job.error}
    else:
        result = json.loads(load_text(session, job.output_sha256))
        clearing.result_sha256 = job.output_sha256
        clearing.summary = {
            **{field: result.get(field) for field in _SUMMARY_FIELDS},
            "trains_requested": len(result["trains"]),
            "trains_scheduled": sum(train["scheduled"] for train in result["trains"]),
        }
        clearing.awaits_publication = clearing.automatic and session.get_one(Round, clearing.round_id).auto_publish
        details = {"result_sha256": job.output_sha256}
    record(session, ended.actor, f"clearing.{job.status}", clearing.round_id, clearing_id=clearing.id, **details)
