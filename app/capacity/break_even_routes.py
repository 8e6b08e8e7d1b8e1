from sqlalchemy.orm import Session

from app.api import AnyRole, Db, Id, Page, Paging, Write, api_router, page_of
from app.capacity import break_evens
from app.capacity.break_even_schemas import BreakEvenIn, BreakEvenOut
from app.capacity.tables import BreakEven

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
        return BreakEvenOut.of(session, row, caller)

    return write.once(request)


@router.get("/rounds/{round_id}/break-evens")
def list_break_evens(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[BreakEvenOut]:
    """Newest first. An operator sees those of its own trains."""
    with database.read() as session:
        return page_of(
            session,
            break_evens.readable_break_evens(session, caller, round_id),
            BreakEven.id,
            paging,
            lambda row: BreakEvenOut.of(session, row, caller),
            newest_first=True,
        )


@router.get("/break-evens/{break_even_id}")
def read_break_even(break_even_id: Id, caller: AnyRole, database: Db) -> BreakEvenOut:
    with database.read() as session:
        row = break_evens.readable_break_even(session, caller, break_even_id)
        return BreakEvenOut.of(session, row, caller)


@router.post("/break-evens/{break_even_id}/cancel")
def cancel_break_even(break_even_id: Id, caller: AnyRole, write: Write) -> BreakEvenOut:
    """The manager may cancel any question, and others those that they asked first."""

    def cancel(session: Session) -> BreakEvenOut:
        row = break_evens.cancel_break_even(session, caller, break_even_id)
        return BreakEvenOut.of(session, row, caller)

    return write.once(cancel)
