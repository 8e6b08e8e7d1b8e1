from typing import Any

from sqlalchemy.orm import Session

from app.capacity.calculation import find_break_even
from app.documents.service import load_text
from app.jobs.kinds import JobKind
from app.jobs.tables import Job


def _load(session: Session, job: Job) -> dict[str, Any]:
    texts = {
        f"{name}_json": load_text(session, job.payload[f"{name}_sha256"]).decode() for name in ("problem", "result")
    }
    return {**job.payload, **texts}


BREAK_EVEN = JobKind("break_even", _load, find_break_even)
