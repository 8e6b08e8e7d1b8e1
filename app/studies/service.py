import json
from dataclasses import dataclass

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.audit.service import record
from app.callers import Caller, Role
from app.clearings.service import problem_json, published_clearing
from app.database import Database, find
from app.documents.service import compact_json, load_text, store_document
from app.errors import Conflict, Forbidden
from app.jobs.kinds import solve_timeout
from app.jobs.service import cancel_job, enqueue
from app.jobs.tables import UNFINISHED, Job
from app.rounds.service import require_status
from app.rounds.tables import Round, RoundStatus
from app.studies.job import STUDY, STUDY_PART
from app.studies.schemas import StudyIn
from app.studies.tables import StoredStudy
from app.timetabling import Fault, InvalidInput, limits, parse_problem
from app.timetabling.studies import Study, parse_study
from app.timetabling.studies.paper import MOST_FIGURES_IN_A_PART

MOST_UNFINISHED = 10  # for one account, so that it cannot keep the others' studies waiting


@dataclass(frozen=True)
class CheckedStudy:
    request: StudyIn
    study: Study
    problem_json: bytes | None
    subject: str | None
    parts: int


def read_study(database: Database, request: StudyIn) -> CheckedStudy:
    """Check a request against its problem. This is heavy, so it holds no transaction."""
    study = parse_study(request.study_fields())
    sources = [field for field in ("round_id", "problem") if getattr(request, field) is not None]
    if study.kind == "paper":
        if sources:
            raise InvalidInput(Fault("does not apply: the paper's study has its own corridor", field=sources[0]))
        return CheckedStudy(request, study, None, None, len(study.parts(None)))
    if len(sources) != 1:
        raise InvalidInput(Fault("give either a round_id or a problem", field="round_id"))
    if request.round_id is None:
        problem = parse_problem(request.problem)
        subject, text = problem.network.name, compact_json(problem.to_document()).encode()
    else:
        with database.read() as session:
            round_ = find(session, Round, request.round_id)
            subject, text = round_.name, _problem_of_round(session, round_)
        problem = parse_problem(json.loads(text))
    return CheckedStudy(request, study, text, subject, len(study.parts(problem)))


def _problem_of_round(session: Session, round_: Round) -> bytes:
    require_status(round_, RoundStatus.CLOSED, RoundStatus.PUBLISHED, to="study it")
    if round_.status == RoundStatus.PUBLISHED:
        return load_text(session, published_clearing(session, round_.id).problem_sha256)
    return problem_json(session, round_)


def request_study(session: Session, actor: Caller, checked: CheckedStudy) -> StoredStudy:
    unfinished = select(func.count()).select_from(StoredStudy).join(Job).where(Job.status.in_(UNFINISHED))
    if session.scalars(unfinished.where(StoredStudy.account_id == actor.id)).one() >= MOST_UNFINISHED:
        message = f"You have {MOST_UNFINISHED} studies under way. Wait for one to end, or cancel it."
        raise Conflict(message, code="too_many_studies")
    request, kind = checked.request, checked.study.kind
    payload = {
        "study": checked.study.to_document(),
        "problem_sha256": checked.problem_json and store_document(session, checked.problem_json),
        "options": request.options.to_document(),
    }
    timeout = solve_timeout(request.options.time_limit_seconds * (MOST_FIGURES_IN_A_PART if kind == "paper" else 1))
    parts = [
        enqueue(session, STUDY_PART, {**payload, "part": part}, timeout_seconds=timeout)
        for part in range(checked.parts)
    ]
    study = StoredStudy(
        kind=kind,
        name=request.name or ": ".join(filter(None, (kind.capitalize(), checked.subject)))[: limits.MAX_NAME_LENGTH],
        round_id=request.round_id,
        account_id=actor.id,
        job=enqueue(session, STUDY, payload, parts, timeout),
        parts=checked.parts,
    )
    session.add(study)
    session.flush()
    record(session, actor, "study.requested", request.round_id, study_id=study.id, kind=kind)
    return study


def cancel_study(session: Session, actor: Caller, study_id: int) -> StoredStudy:
    study = find(session, StoredStudy, study_id)
    if actor.role != Role.MANAGER and actor.id != study.account_id:
        raise Forbidden("Only the manager, or whoever requested a study, may cancel it.")
    if not cancel_job(session, study.job_id, actor):
        raise Conflict(f"Study {study_id} has already ended: {study.job.status}.", code="study_ended")
    record(session, actor, "study.cancelled", study.round_id, study_id=study.id)
    return study


def findings_text(session: Session, study_id: int) -> bytes:
    job = find(session, StoredStudy, study_id).job
    if job.output_sha256 is None:
        state = "it is still under way" if job.status in UNFINISHED else f"its status is {job.status}"
        raise Conflict(f"Study {study_id} has no result: {state}.", code="no_result")
    return load_text(session, job.output_sha256)


def subject_of(session: Session, study_id: int) -> str:
    """For its report, which is read away from the service."""
    study = find(session, StoredStudy, study_id)
    if study.round_id is None:
        return f"Study {study.id}, {study.name}"
    round_ = find(session, Round, study.round_id)
    day = f", on {round_.service_date}" if round_.service_date else ""
    return f"Study {study.id} of round {round_.id}, {round_.name}{day}"
