from collections.abc import Callable
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import Any

from sqlalchemy.orm import Session

from app import registry
from app.jobs.tables import Job


@dataclass(frozen=True)
class JobKind:
    """What a worker does with a job.

    `load` gathers its input as JSON data; a field `options` holds `SolveOptions`, whose threads the worker may cap.
    `run` names a function `module:name` of the input and a progress callback, which a child process with no database
    calls. Its output is stored as a document. `InvalidInput` fails the job at once; anything else is tried again.
    `ended` runs in the transaction that gives the job its final status, whichever that is.
    """

    load: Callable[[Session, Job], Any]
    run: str
    ended: Callable[[Session, Job], None] | None = None


def kind_of(job: Job) -> JobKind:
    return resolve_name(registry.JOB_KINDS[job.kind])
