"""Keeps a lease alive, stores the job's progress with each beat, and looks out for a job that is more urgent."""

import logging
import threading
from typing import Any, Self

from sqlalchemy.exc import SQLAlchemyError

from app.jobs.leases import Lease, claim_urgent

BEAT_SECONDS = 0.5
MOST_POINTS = 300

log = logging.getLogger(__name__)


class Heartbeat:
    def __init__(self, lease: Lease) -> None:
        self.gives_way = False
        self.urgent_lease: Lease | None = None  # the job that this worker has claimed, to run in place of this one
        self._lease_lost = False
        self._lease = lease
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._beat, name=f"heartbeat-{lease.job_id}", daemon=True)
        self._progress: dict[str, Any] | None = None
        self._history: list[dict[str, Any]] = []

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self._thread.join()

    @property
    def must_stop(self) -> bool:
        return self._lease_lost or self.urgent_lease is not None

    def note(self, progress: dict[str, Any]) -> None:
        if progress["phase"] == "compiling" and (self._progress or {}).get("phase") != "compiling":
            log.info("compiling the engines, which happens once on a machine", extra={"job_id": self._lease.job_id})
        self._progress = progress
        point = {field: progress[field] for field in ("seconds", "objective", "bound")}
        if point["objective"] is None:
            return
        history = self._history
        # A level stretch needs only its ends.
        if len(history) > 1 and all(point[f] == history[-1][f] == history[-2][f] for f in ("objective", "bound")):
            history = history[:-1]
        self._history = [*(history[::2] if len(history) >= MOST_POINTS else history), point]

    def state(self) -> dict[str, Any]:
        return {"progress": self._progress, "history": self._history}

    def _beat(self) -> None:
        while not self._done.wait(min(BEAT_SECONDS, self._lease.context.settings.lease_seconds / 4)):
            try:
                if not self._lease.renew(**self.state()):
                    self._lease_lost = True
                    return
                if self.gives_way and self.urgent_lease is None:
                    self.urgent_lease = claim_urgent(self._lease.context)
            except SQLAlchemyError as error:  # the solve goes on; the final write finds out whose job it is
                log.warning("A heartbeat of job %d failed: %s", self._lease.job_id, getattr(error, "orig", error))
