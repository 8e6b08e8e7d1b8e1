"""Queueing jobs and ending them. A job with parts runs once they have all succeeded."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.callers import SYSTEM, Caller
from app.database import after_commit, find, utc_now
from app.events import announce
from app.jobs.kinds import JobKind
from app.jobs.tables import UNFINISHED, Job, JobStatus


@dataclass(frozen=True)
class JobEnded:
    """Announced in the transaction that gives a job its final status, whichever that is."""

    job: Job
    actor: Caller  # who cancelled it, or else the system


def enqueue(
    session: Session,
    kind: JobKind,
    payload: dict[str, Any],
    parts: Sequence[Job] = (),
    timeout_seconds: float | None = None,
) -> Job:
    """`parts` are jobs queued in this same transaction, with no parts of their own."""
    job = Job(
        kind=kind.name, urgent=kind.urgent, payload=payload, parts_left=len(parts), timeout_seconds=timeout_seconds
    )
    session.add(job)
    session.flush()
    for part in parts:
        part.parent_id = job.id
    if not parts:
        wake_workers(session)
    return job


def parts_of(session: Session, job: Job) -> list[Job]:
    return list(session.scalars(select(Job).filter_by(parent_id=job.id).order_by(Job.id)))


def wake_workers(session: Session) -> None:
    """Once the commit lets them see the job."""
    after_commit(session, session.info["database"].job_queued.set)


def lock_job(session: Session, job_id: int) -> Job:
    """Parents are always locked before their parts, so that no two transactions wait for each other."""
    if parent_id := session.scalar(select(Job.parent_id).filter_by(id=job_id)):
        find(session, Job, parent_id, lock=True)
    return find(session, Job, job_id, lock=True)


def cancel_job(session: Session, job_id: int, actor: Caller = SYSTEM) -> bool:
    """Whether there was anything left to cancel. A worker learns of it at its next heartbeat, and stops."""
    job = lock_job(session, job_id)
    if job.status not in UNFINISHED:
        return False
    end_job(session, job, JobStatus.CANCELLED, f"Cancelled by {actor.name}.", actor)
    return True


def end_job(session: Session, job: Job, status: JobStatus, error: str | None = None, actor: Caller = SYSTEM) -> None:
    """Give a locked job its final status, and pass the news to its parts and its parent."""
    job.status, job.error, job.finished_at = status, error, utc_now()
    job.lease_token = job.lease_expires_at = None
    announce(session, JobEnded(job, actor))
    if job.parts_left:
        for part in parts_of(session, job):
            cancel_job(session, part.id, actor)
    parent = session.get(Job, job.parent_id) if job.parent_id else None
    if parent is None or parent.status not in UNFINISHED:
        return
    if status != JobStatus.SUCCEEDED:
        end_job(session, parent, status, error, actor)
        return
    parent.parts_left -= 1
    if not parent.parts_left:
        wake_workers(session)
