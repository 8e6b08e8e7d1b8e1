"""Redis as a doorbell. A message only wakes a worker, which then takes whichever job is next in the database.

So a message that is lost, late or repeated does no harm, and no request ever waits for Redis.
"""

import logging
from typing import TYPE_CHECKING

from sqlalchemy import func, select

from app.context import Context
from app.jobs.broker_url import bad_url, checked_url
from app.jobs.leases import CLAIMABLE

if TYPE_CHECKING:
    from celery import Celery

QUEUE = "railbid"
TASK = "railbid.run_queued_jobs"
SOCKET_SECONDS = 3  # longer than the one second for which a worker's BRPOP blocks
MOST_MESSAGES = 256

log = logging.getLogger(__name__)


def celery_app(broker_url: str) -> "Celery":
    from celery import Celery  # the embedded deployment never needs it

    app, broker_url = Celery("railbid", set_as_current=False), checked_url(broker_url)
    app.conf.update(
        broker_url=broker_url,
        # Celery would prefer a CELERY_BROKER_URL in the environment to `broker_url`, but not to these.
        broker_read_url=broker_url,
        broker_write_url=broker_url,
        broker_transport_options={
            "socket_timeout": SOCKET_SECONDS,
            "socket_connect_timeout": SOCKET_SECONDS,
            "socket_keepalive": True,
        },
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        task_default_queue=QUEUE,
        task_ignore_result=True,
        task_publish_retry=False,
        worker_prefetch_multiplier=1,
        worker_cancel_long_running_tasks_on_connection_loss=True,  # only of late-acknowledged tasks, which ours is not
        worker_enable_remote_control=False,
    )
    return app


def check_broker(broker_url: str) -> None:
    """At the start: a URL that can never work is refused, but a broker that is away may come back."""
    app = celery_app(broker_url)
    try:
        _top_up(app, 0)
    except ConnectionError as error:
        log.warning("broker unreachable", extra={"cause": str(error)})
    except Exception:  # each bad option fails in a way of its own
        raise bad_url("has an option after the ? that is unknown, or whose value is wrong") from None


def is_reachable(broker_url: str) -> bool:
    try:
        _top_up(celery_app(broker_url), 0)
    except ConnectionError:
        return False
    return True


def wake_workers(context: Context) -> None:
    """Keep a message in Redis for each job that waits. It returns only when the service stops."""
    if not context.settings.broker_url:
        return
    app, was_reachable = celery_app(context.settings.broker_url), True
    while not context.stopping.is_set():
        context.database.job_queued.clear()
        with context.database.read() as session:
            waiting = session.execute(select(func.count()).where(CLAIMABLE)).scalar_one()
        try:
            if waiting:
                _top_up(app, min(waiting, MOST_MESSAGES))
                was_reachable = True
        except ConnectionError as error:
            if was_reachable:
                log.warning("broker unreachable", extra={"cause": str(error), "jobs_waiting": waiting})
            was_reachable = False
        context.database.job_queued.wait(1)


def _top_up(app: "Celery", wanted: int) -> None:
    from kombu.exceptions import KombuError
    from redis import RedisError

    try:
        # `max_retries`: kombu would otherwise keep trying to connect, whatever `task_publish_retry` says.
        with app.connection_for_write(transport_options={"max_retries": 0}) as connection:
            present = connection.default_channel.queue_declare(QUEUE).message_count
            for _ in range(wanted - present):
                app.send_task(TASK, connection=connection, ignore_result=True)
    except (KombuError, RedisError, OSError) as error:
        raise ConnectionError(str(error)) from error
