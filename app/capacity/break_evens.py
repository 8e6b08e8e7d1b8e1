from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from app.audit.service import record
from app.bids.service import as_known_in_round
from app.callers import Caller, Role
from app.capacity.break_even_schemas import BreakEvenIn
from app.capacity.job import BREAK_EVEN
from app.capacity.tables import BreakEven
from app.clearings.service import problem_as_bid, published_clearing
from app.database import find
from app.errors import Conflict, Forbidden, NotFound
from app.jobs.kinds import solve_timeout
from app.jobs.service import cancel_job, enqueue
from app.jobs.tables import UNFINISHED, Job, JobStatus
from app.rounds.tables import Round
from app.sealing.readers import may_see, require_break_evens_allowed, rows_for, viewer_of
from app.timetabling import SolveOptions, Train
from app.timetabling.studies.break_even import find_train

MOST_UNFINISHED = 10  # for one account, so that it cannot keep the others' questions waiting


def train_asked_about(session: Session, caller: Caller, round_id: int, request: BreakEvenIn) -> Train:
    operator = request.operator
    if caller.is_operator:
        require_break_evens_allowed(caller, find(session, Round, round_id))
        if operator not in (None, caller.name):
            raise Forbidden("An operator may ask only about its own trains.")
        operator = caller.name
    problem = problem_as_bid(session, published_clearing(session, round_id))
    return problem.trains[find_train(problem, request.train, operator)]


def request_break_even(session: Session, actor: Caller, round_id: int, train: Train, seconds: float) -> BreakEven:
    """A question that was asked before, with at least as much time, gets the same job."""
    question = {"round_id": round_id, "operator": train.operator, "train": train.id}
    asked = select(BreakEven).filter_by(**question).join(Job).where(BreakEven.time_limit_seconds >= seconds)
    standing = asked.where(Job.status.in_((*UNFINISHED, JobStatus.SUCCEEDED))).order_by(BreakEven.id.desc())
    if earlier := session.scalars(standing.limit(1)).first():
        return earlier
    unfinished = select(func.count()).select_from(BreakEven).join(Job).where(Job.status.in_(UNFINISHED))
    if session.scalars(unfinished.where(BreakEven.account_id == actor.id)).one() >= MOST_UNFINISHED:
        message = f"You have {MOST_UNFINISHED} break-even fees under way. Wait for one to end, or cancel it."
        raise Conflict(message, code="too_many_break_evens")
    clearing = published_clearing(session, round_id)
    payload = {
        **question,
        "problem_sha256": clearing.problem_sha256,
        "result_sha256": clearing.result_sha256,
        "options": SolveOptions(time_limit_seconds=seconds, seed=clearing.options["seed"]).to_document(),
    }
    job = enqueue(session, BREAK_EVEN, payload, timeout_seconds=solve_timeout(seconds))
    row = BreakEven(**question, time_limit_seconds=seconds, account_id=actor.id, job=job)
    session.add(row)
    session.flush()
    record(session, actor, "break_even.requested", round_id, break_even_id=row.id, operator=train.operator)
    return row


def cancel_break_even(session: Session, actor: Caller, break_even_id: int) -> BreakEven:
    row = readable_break_even(session, actor, break_even_id)
    if actor.role != Role.MANAGER and actor.id != row.account_id:
        raise Forbidden("Only the manager, or whoever asked a question, may cancel it.")
    if not cancel_job(session, row.job_id, actor):
        raise Conflict(f"Break-even {row.id} has already ended: {row.job.status}.", code="break_even_ended")
    record(session, actor, "break_even.cancelled", row.round_id, break_even_id=row.id)
    return row


def readable_break_evens(session: Session, reader: Caller, round_id: int) -> Select[BreakEven]:
    require_break_evens_allowed(reader, find(session, Round, round_id))
    return select(BreakEven).filter_by(round_id=round_id).where(rows_for(reader, BreakEven.operator))


def readable_break_even(session: Session, reader: Caller, break_even_id: int) -> BreakEven:
    row = session.get(BreakEven, break_even_id)
    if row is None or not may_see(viewer_of(as_known_in_round(session, reader, row.round_id)), row.operator):
        raise NotFound(f"There is no break-even {break_even_id}.")
    require_break_evens_allowed(reader, find(session, Round, row.round_id))
    return row
