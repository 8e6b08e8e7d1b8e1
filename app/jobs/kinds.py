from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sqlalchemy.orm import Session

from app.jobs.tables import Job
from app.timetabling.options import OnProgress

COMPILING_SECONDS = 900  # far more than the first solve on a machine takes to compile the kernels


@dataclass(frozen=True)
class JobKind:
    """What a worker does with a job.

    `load` gathers its input as JSON data; the worker may cap, or add, `threads` in its field `options`.
    `run` stands in a `calculation` module, which a child process with no database imports. Its output is stored as a
    document. `InvalidInput` fails the job at once; anything else is tried again.
    """

    name: str  # stored with each job
    load: Callable[[Session, Job], dict[str, Any]]
    run: Callable[[dict[str, Any], OnProgress], Any]
    urgent: bool = False  # it goes first, and a worker that is busy with another kind gives way


def solve_timeout(time_limit_seconds: float) -> float:
    """The time after which a solve has surely hung."""
    return 2 * time_limit_seconds + COMPILING_SECONDS
