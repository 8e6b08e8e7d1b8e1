"""A clearing as a job: a solve that keeps its result and tells of its end."""

import json
from typing import Any

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from app.audit.service import record
from app.clearings.calculation import solve_problem
from app.clearings.tables import Clearing
from app.database import unreferenced
from app.documents.service import load_text, store_document
from app.documents.tables import StoredDocument
from app.jobs.kinds import JobKind
from app.jobs.service import JobEnded
from app.jobs.tables import Job
from app.rounds.tables import Round


def load_with_texts(session: Session, job: Job) -> dict[str, Any]:
    """The payload, with `x_json` for each `x_sha256`. Documents stay text: only the child needs them parsed."""
    named = {name.removesuffix("_sha256"): sha for name, sha in job.payload.items() if name.endswith("_sha256") and sha}
    return {**job.payload, **{f"{name}_json": load_text(session, sha).decode() for name, sha in named.items()}}


CLEARING = JobKind("clearing", load_with_texts, solve_problem, urgent=True)


def note_end_of_clearing(session: Session, ended: JobEnded) -> None:
    job = ended.job
    if job.kind != CLEARING.name:
        return
    clearing = session.scalars(select(Clearing).filter_by(job_id=job.id)).one()
    if job.output_sha256 is None:
        details = {"error": job.error}
    else:
        _keep_apart(session, clearing, job.output_sha256)
        clearing.awaits_publication = clearing.automatic and session.get_one(Round, clearing.round_id).auto_publish
        details = {"result_sha256": clearing.result_sha256, "proof_sha256": clearing.proof_sha256}
    record(session, ended.actor, f"clearing.{job.status}", clearing.round_id, clearing_id=clearing.id, **details)


def _keep_apart(session: Session, clearing: Clearing, output_sha256: str) -> None:
    """The job's output is three documents in one. Each is stored by itself, in its place."""
    output = json.loads(load_text(session, output_sha256))
    clearing.result_sha256, clearing.proof_sha256, clearing.worth_sha256 = (
        store_document(session, output[name].encode()) for name in ("result", "proof", "worth")
    )
    clearing.summary, clearing.job.output_sha256 = output["summary"], clearing.result_sha256
    session.flush()
    session.execute(delete(StoredDocument).filter_by(sha256=output_sha256).where(unreferenced(StoredDocument)))
