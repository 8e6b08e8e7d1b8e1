"""A Celery worker that runs the same job code as the embedded runner, one job at a time."""

import logging
import warnings

from celery import signals
from celery.exceptions import SecurityWarning
from sqlalchemy import exc

from app.context import Context
from app.database import is_outage
from app.jobs.broker import TASK, celery_app
from workers.runner import run_queued_jobs

log = logging.getLogger(__name__)


def run_worker(context: Context, broker_url: str) -> int:
    """Until SIGTERM or Ctrl-C, when a job that is under way goes back to the queue. Returns the exit code."""
    app = celery_app(broker_url)

    @app.task(name=TASK)
    def run_jobs() -> None:
        try:
            run_queued_jobs(context)
        except (exc.DBAPIError, exc.TimeoutError) as error:
            if not is_outage(error):
                raise
            log.warning("database unreachable", exc_info=error)  # another message follows once it is back

    signals.setup_logging.connect(lambda **_: None, weak=False)  # with a receiver here, Celery leaves logging alone
    signals.worker_ready.connect(lambda **_: log.info("worker ready"), weak=False)
    signals.worker_shutting_down.connect(lambda **_: context.stopping.set(), weak=False)
    warnings.simplefilter("ignore", SecurityWarning)  # its advice to root names options that we do not have

    # The solo pool, because each solve has a child process of its own, and a busy worker must reserve no message.
    worker = app.Worker(
        pool="solo",
        concurrency=1,
        quiet=True,
        redirect_stdouts=False,
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    worker.start()
    log.info("worker stopped")
    return 0 if context.stopping.is_set() else worker.exitcode or 1
