"""All the checks of a clearing at one request. They are a job, since the replay takes as long as the solve did."""

from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import Caller
from app.clearings.calculation import check_clearing
from app.clearings.job import load_with_texts
from app.clearings.service import result_hash
from app.clearings.tables import Clearing
from app.database import find
from app.documents.service import load_document
from app.jobs.kinds import JobKind, solve_timeout
from app.jobs.service import JobEnded, enqueue
from app.jobs.tables import UNFINISHED, Job

CHECKS = JobKind("checks", load_with_texts, check_clearing)
SLOWER_MACHINE = 8  # a replay does the solve's work, perhaps on fewer cores


def request_checks(session: Session, actor: Caller, clearing_id: int) -> Clearing:
    """Checks that are under way are not begun again."""
    clearing = find(session, Clearing, clearing_id, lock=True)
    if clearing.checks_job_id is None or session.get_one(Job, clearing.checks_job_id).status not in UNFINISHED:
        documents = {
            "problem_sha256": clearing.problem_sha256,
            "result_sha256": result_hash(clearing),
            "proof_sha256": clearing.proof_sha256,
        }
        timeout = solve_timeout(SLOWER_MACHINE * clearing.options["time_limit_seconds"])
        job = enqueue(session, CHECKS, {**documents, "clearing_id": clearing.id}, timeout_seconds=timeout)
        clearing.checks_job_id = job.id
        record(session, actor, "clearing.checks_requested", clearing.round_id, clearing_id=clearing.id)
    return clearing


def note_end_of_checks(session: Session, ended: JobEnded) -> None:
    job = ended.job
    if job.kind == CHECKS.name and job.output_sha256:
        clearing = session.get_one(Clearing, job.payload["clearing_id"])
        outcomes = {check["name"]: check["status"] for check in load_document(session, job.output_sha256)["checks"]}
        record(session, ended.actor, "clearing.checked", clearing.round_id, clearing_id=clearing.id, **outcomes)
