"""Ended jobs to which nothing refers, such as the parts of a study, are no record and go after a time."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session, aliased

from app.context import Context
from app.database import insert_if_absent, unreferenced, utc_now
from app.documents.tables import StoredDocument
from app.jobs.tables import Job, PrunedJobs

AT_ONCE = 200  # a transaction holds up SQLite's other writers


def prune_jobs(context: Context) -> None:
    cutoff, parent = utc_now() - timedelta(days=context.settings.keep_days), aliased(Job)
    parent_is_done = select(parent.id).where(parent.id == Job.parent_id, parent.finished_at < cutoff).exists()
    old = select(Job.id).where(Job.finished_at < cutoff, Job.parent_id.is_(None) | parent_is_done, unreferenced(Job))
    while not context.stopping.is_set():
        with context.database.read() as session:
            job_ids = session.scalars(old.limit(AT_ONCE)).all()
        if not job_ids:
            return
        with context.database.write() as session:
            _remove(session, job_ids)


def _remove(session: Session, job_ids: Sequence[int]) -> None:
    gone = session.scalars(delete(Job).where(Job.id.in_(job_ids)).returning(Job)).all()
    for job in sorted(gone, key=lambda job: job.id):
        _count(session, job.kind, job.status, max(0, job.attempts - 1))
        if job.parent_id and job.started_at:  # the whole began when its first part did
            later = Job.started_at.is_(None) | (Job.started_at > job.started_at)
            session.execute(update(Job).where(Job.id == job.parent_id, later).values(started_at=job.started_at))
    outputs = StoredDocument.sha256.in_([job.output_sha256 for job in gone if job.output_sha256])
    session.execute(delete(StoredDocument).where(outputs, unreferenced(StoredDocument)))


def _count(session: Session, kind: str, status: str, retries: int) -> None:
    if not insert_if_absent(session, PrunedJobs, kind=kind, status=status, jobs=1, retries=retries):
        tally = update(PrunedJobs).filter_by(kind=kind, status=status)
        session.execute(tally.values(jobs=PrunedJobs.jobs + 1, retries=PrunedJobs.retries + retries))
