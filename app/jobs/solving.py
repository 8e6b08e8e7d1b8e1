"""The plainest job: solve a stored problem. Its payload is `{"problem_sha256": ..., "options": {...}}`."""

from typing import Any

from sqlalchemy.orm import Session

from app.documents.service import load_text
from app.jobs.kinds import JobKind
from app.jobs.tables import Job

COMPILING_SECONDS = 900  # far more than the first solve on a machine takes to compile the kernels


def solve_timeout(time_limit_seconds: float) -> float:
    """The time after which a solve has surely hung."""
    return 2 * time_limit_seconds + COMPILING_SECONDS


def _load(session: Session, job: Job) -> dict[str, Any]:
    # The problem stays text: only the child needs it parsed.
    return {
        "problem_json": load_text(session, job.payload["problem_sha256"]).decode(),
        "options": job.payload["options"],
    }


SOLVE = JobKind(load=_load, run="workers.solving:solve_problem")
