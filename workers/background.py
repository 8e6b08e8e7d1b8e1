"""The threads of `railbid serve`: the periodic tasks and, without a broker, the embedded runner."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from app.context import Context
from app.database import is_outage
from app.wiring import PERIODIC_TASKS
from workers.runner import run_queued_jobs

POLL_SECONDS = 1.0  # for jobs that another process has queued
SHUTDOWN_SECONDS = 15

log = logging.getLogger(__name__)


@contextmanager
def running(context: Context) -> Iterator[None]:
    """At the end of the block, a job that is under way goes back to the queue."""
    tasks = [(task, seconds, context.stopping) for task, seconds in PERIODIC_TASKS.items()]
    if not context.settings.broker_url:
        tasks += [(_run_embedded, POLL_SECONDS, context.database.job_queued)] * context.settings.embedded_workers
    threads = [
        threading.Thread(target=_repeat, args=(context, task, seconds, wake), name=task.__name__, daemon=True)
        for task, seconds, wake in tasks
    ]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        context.stopping.set()
        context.database.job_queued.set()
        for thread in threads:
            thread.join(SHUTDOWN_SECONDS)


def _run_embedded(context: Context) -> None:
    context.database.job_queued.clear()
    run_queued_jobs(context)


def _repeat(context: Context, task: Callable[[Context], None], seconds: float, wake: threading.Event) -> None:
    while not context.stopping.is_set():
        try:
            task(context)
        except Exception as error:
            if is_outage(error):
                log.warning("%s waits for the database: %s", task.__name__, getattr(error, "orig", error))
            else:
                log.exception("%s failed", task.__name__)
        wake.wait(seconds)
