"""One attempt at one job: the same for the embedded runner and for a Celery worker."""

import logging
import math
import time
from collections.abc import Callable
from typing import Any, TypeVar

from sqlalchemy import exc

from app.context import Context
from app.database import is_outage
from app.jobs.leases import Lease, claim, runnable_job_ids
from app.jobs.tables import Job
from app.wiring import JOB_KINDS
from workers.heartbeat import Heartbeat
from workers.process import Execute, Order, run_in_child

OUTAGE_SECONDS = 60  # for so long, a result is worth holding on to while the database is away
MOST_INTERRUPTIONS = 3  # each starts a job afresh, so frequent clearings would keep a long one from ever ending
Value = TypeVar("Value")

log = logging.getLogger(__name__)


def run_job(context: Context, job_id: int, execute: Execute = run_in_child) -> None:
    """Does nothing unless the job is waiting for a worker, so a message that comes twice is harmless."""
    lease = None if context.stopping.is_set() else _patiently(context, lambda: claim(context, job_id))
    while lease is not None:
        with Heartbeat(lease) as heartbeat:
            try:
                _attempt(lease, heartbeat, execute)
            except Exception as error:
                log.exception("Job %d failed in the worker", lease.job_id)
                lease.fail(f"The worker failed with {type(error).__name__}; its log has the cause.", may_pass=True)
        lease = heartbeat.urgent_lease


def run_queued_jobs(context: Context, execute: Execute = run_in_child) -> None:
    while not context.stopping.is_set():
        with context.database.read() as session:
            job_ids = runnable_job_ids(session, limit=1)
        if not job_ids:
            return
        run_job(context, job_ids[0], execute)


def _attempt(lease: Lease, heartbeat: Heartbeat, execute: Execute) -> None:
    context = lease.context
    order, job = _patiently(context, lambda: _load(context, lease.job_id))
    heartbeat.gives_way = not job.urgent and job.interruptions < MOST_INTERRUPTIONS
    started = time.monotonic()
    deadline = started + (job.timeout_seconds or math.inf)

    def should_stop() -> bool:
        return heartbeat.must_stop or context.stopping.is_set() or time.monotonic() > deadline

    log.info("job started", extra={"job_id": lease.job_id, "run": order.run})
    outcome = execute(order, heartbeat.note, should_stop)
    seconds = round(time.monotonic() - started, 3)
    log.info("job ended", extra={"job_id": lease.job_id, "outcome": outcome.kind, "seconds": seconds})
    if outcome.kind == "output":
        _patiently(context, lambda: lease.succeed(outcome.output, **heartbeat.state()))
    elif context.stopping.is_set() or heartbeat.must_stop:
        _patiently(context, lambda: lease.hand_back(interrupted=heartbeat.urgent_lease is not None))
    else:
        reason = outcome.reason or f"The solver was still running after {job.timeout_seconds:g} s."
        _patiently(context, lambda: lease.fail(reason, may_pass=outcome.kind != "refused"))


def _load(context: Context, job_id: int) -> tuple[Order, Job]:
    with context.database.read() as session:
        job = session.get_one(Job, job_id)
        kind = JOB_KINDS[job.kind]
        given = _within_threads(kind.load(session, job), context.settings.solver_threads)
    function = f"{kind.run.__module__}:{kind.run.__name__}"
    return Order(function, given, context.settings.solver_memory_mb), job


def _within_threads(given: dict[str, Any], most: int | None) -> dict[str, Any]:
    if most is None:
        return given
    options = given.get("options", {})
    return {**given, "options": {**options, "threads": min(most, options.get("threads") or most)}}


def _patiently(context: Context, step: Callable[[], Value]) -> Value:
    """Ride out dropped connections. Each step is fenced, so doing it again after a lost commit changes nothing."""
    deadline = time.monotonic() + OUTAGE_SECONDS
    while True:
        try:
            return step()
        except (exc.DBAPIError, exc.TimeoutError) as error:
            if not is_outage(error) or time.monotonic() > deadline or context.stopping.wait(0.5):
                raise
