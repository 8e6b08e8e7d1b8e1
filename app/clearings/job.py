"""A clearing as a job: a solve that keeps its result and tells of its end."""

import json
from dataclasses import replace

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.audit.service import record
from app.clearings.tables import Clearing
from app.documents.service import load_text
from app.jobs.service import ended_by
from app.jobs.solving import SOLVE
from app.jobs.tables import Job
from app.rounds.tables import Round

_SUMMARY_FIELDS = ("objective", "bound", "gap", "optimal", "total_value", "revenue", "seconds")


def _ended(session: Session, job: Job) -> None:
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
    record(session, ended_by(session), f"clearing.{job.status}", clearing.round_id, clearing_id=clearing.id, **details)


CLEARING = replace(SOLVE, ended=_ended)
