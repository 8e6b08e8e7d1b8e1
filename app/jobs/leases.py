"""A worker holds a job on a lease, which it must keep renewing. Once it has lost it, its writes change nothing."""

import logging
import secrets
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from app.context import Context
from app.database import utc_now
from app.documents.service import store_document
from app.jobs.service import end_job, lock_job, wake_workers
from app.jobs.tables import Job, JobStatus

CLAIMABLE = (Job.status == JobStatus.QUEUED) & (Job.parts_left == 0)
LEFT_TO_IDLE_WORKERS = timedelta(seconds=1.5)  # an urgent job that waits longer than this has found none

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Lease:
    context: Context
    job_id: int
    token: str

    def renew(self, **progress: Any) -> bool:
        """Whether the lease still holds. It does not once the job is cancelled, or has gone to another worker."""
        held = (Job.id == self.job_id) & (Job.lease_token == self.token)
        return _update(self.context, held, **progress)

    def succeed(self, output: bytes, **progress: Any) -> None:
        with self.context.database.write() as session:
            if job := self._held_job(session):
                job.output_sha256 = store_document(session, output)
                for name, value in progress.items():
                    setattr(job, name, value)
                end_job(session, job, JobStatus.SUCCEEDED)

    def fail(self, reason: str, *, may_pass: bool) -> None:
        """A fault that `may_pass` is tried again, up to the cap."""
        with self.context.database.write() as session:
            if job := self._held_job(session):
                if may_pass:
                    _try_again(self.context, session, job, reason)
                else:
                    end_job(session, job, JobStatus.FAILED, reason)

    def hand_back(self, *, interrupted: bool = False) -> None:
        """For a worker that is shutting down, or was `interrupted` by an urgent job. The attempt does not count."""
        with self.context.database.write() as session:
            if job := self._held_job(session):
                job.attempts -= 1
                job.interruptions += interrupted
                _requeue(session, job)

    def _held_job(self, session: Session) -> Job | None:
        job = lock_job(session, self.job_id)
        return job if job.lease_token == self.token else None


def claim(context: Context, job_id: int) -> Lease | None:
    """Of any number of workers that try, one gets the lease."""
    token = secrets.token_hex(16)
    start = {"status": JobStatus.RUNNING, "started_at": utc_now(), "progress": None, "history": []}
    claimed = _update(context, (Job.id == job_id) & CLAIMABLE, lease_token=token, attempts=Job.attempts + 1, **start)
    return Lease(context, job_id, token) if claimed else None


def claim_urgent(context: Context) -> Lease | None:
    """For a busy worker. It claims before it gives up its own job, so that only one worker does."""
    waiting = select(Job.id).where(CLAIMABLE, Job.urgent, Job.created_at < utc_now() - LEFT_TO_IDLE_WORKERS)
    with context.database.read() as session:
        job_id = session.scalar(waiting.order_by(Job.id).limit(1))
    return claim(context, job_id) if job_id else None


def runnable_job_ids(session: Session, limit: int | None = None) -> list[int]:
    """Urgent jobs, then those that stand alone, then the many parts of studies; of each, the oldest first."""
    query = select(Job.id).where(CLAIMABLE).order_by(Job.urgent.desc(), Job.parent_id.is_not(None), Job.id)
    return list(session.scalars(query.limit(limit)))


def sweep(context: Context) -> None:
    """Take back the jobs of workers that have gone silent."""
    expired = select(Job.id).where(Job.status == JobStatus.RUNNING, Job.lease_expires_at < utc_now())
    with context.database.read() as session:
        job_ids = session.scalars(expired).all()
    for job_id in job_ids:
        with context.database.write() as session:
            job = lock_job(session, job_id)
            if job.lease_expires_at is not None and job.lease_expires_at < utc_now():
                _try_again(context, session, job, "The worker stopped answering.")


def _update(context: Context, which: ColumnElement[bool], **values: Any) -> bool:
    with context.database.write() as session:
        expiry = utc_now() + timedelta(seconds=context.settings.lease_seconds)
        change = update(Job).where(which).values(lease_expires_at=expiry, **values).returning(Job.id)
        return session.scalar(change, execution_options={"synchronize_session": False}) is not None


def _try_again(context: Context, session: Session, job: Job, reason: str) -> None:
    log.warning(
        "Attempt %d at job %d failed: %s", job.attempts, job.id, reason.partition(": ")[0]
    )  # it may quote a bid
    if job.attempts >= context.settings.max_attempts:
        tries = "1 attempt" if job.attempts == 1 else f"{job.attempts} attempts"
        end_job(session, job, JobStatus.FAILED, f"{reason} Gave up after {tries}.")
    else:
        job.error = reason
        _requeue(session, job)


def _requeue(session: Session, job: Job) -> None:
    job.status, job.lease_token, job.lease_expires_at = JobStatus.QUEUED, None, None
    wake_workers(session)
