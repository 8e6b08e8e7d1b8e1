from fastapi import Response
from sqlalchemy.orm import Session

from app.api import Db, Id, Overseer, Write, api_router
from app.clearings.checks import request_checks
from app.clearings.service import result_hash
from app.clearings.tables import Clearing
from app.database import find
from app.documents.service import load_document, load_text
from app.errors import Conflict, NotFound
from app.jobs.schemas import JobState
from app.jobs.tables import Job
from app.timetabling import CheckReport

router = api_router("Clearings")


class ChecksOut(JobState):
    """`status` is that of the job. Whether the clearing passed is in the `report`, once there is one."""

    clearing_id: int
    report: CheckReport | None


@router.get("/clearings/{clearing_id}/proof", response_model=dict[str, object])
def read_proof(clearing_id: Id, caller: Overseer, database: Db) -> Response:
    """The prices from which `railbid verify --proof` works out a bound. 409 until the clearing has succeeded."""
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        result_hash(clearing)
        if clearing.proof_sha256 is None:
            raise Conflict(f"Clearing {clearing_id} was made by a version that kept no proof.", code="no_proof")
        return Response(load_text(session, clearing.proof_sha256), media_type="application/json")


@router.post("/clearings/{clearing_id}/checks", status_code=202)
def run_checks(clearing_id: Id, caller: Overseer, write: Write) -> ChecksOut:
    """Queues the verifier, the check of the proof and a replay."""
    return write.once(lambda session: _checks_of(session, request_checks(session, caller, clearing_id)))


@router.get("/clearings/{clearing_id}/checks")
def read_checks(clearing_id: Id, caller: Overseer, database: Db) -> ChecksOut:
    """The latest that were asked for."""
    with database.read() as session:
        return _checks_of(session, find(session, Clearing, clearing_id))


def _checks_of(session: Session, clearing: Clearing) -> ChecksOut:
    if clearing.checks_job_id is None:
        raise NotFound(f"No checks of clearing {clearing.id} have been asked for.")
    job = session.get_one(Job, clearing.checks_job_id)
    report = load_document(session, job.output_sha256) if job.output_sha256 else None
    return ChecksOut(**dict(JobState.of(job)), clearing_id=clearing.id, report=report)
