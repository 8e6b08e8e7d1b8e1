from sqlalchemy.orm import Session

from app.api import AnyRole, Db, Id, Write, api_router
from app.callers import Role
from app.capacity import break_evens
from app.capacity.break_even_schemas import BreakEvenIn, BreakEvenOut

router = api_router("Explanations")


@router.post("/rounds/{round_id}/break-evens", status_code=202)
def request_break_even(round_id: Id, body: BreakEvenIn, caller: AnyRole, database: Db, write: Write) -> BreakEvenOut:
    """Queues the search for the fee at which a train of a published round would have run.

    An operator may ask about its own trains, in a round with `break_even_for_operators`.
    """
    with database.read() as session:
        train = break_evens.train_asked_about(session, caller, round_id, body)

    def request(session: Session) -> BreakEvenOut:
        row = break_evens.request_break_even(session, caller, round_id, train, body.time_limit_seconds)
        return BreakEvenOut.of(session, row, for_operator=caller.role == Role.OPERATOR)

    return write.once(request)


@router.get("/break-evens/{break_even_id}")
def read_break_even(break_even_id: Id, caller: AnyRole, database: Db) -> BreakEvenOut:
    with database.read() as session:
        row = break_evens.readable_break_even(session, caller, break_even_id)
        return BreakEvenOut.of(session, row, for_operator=caller.role == Role.OPERATOR)
