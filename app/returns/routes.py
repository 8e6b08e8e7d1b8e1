from typing import Annotated

from sqlalchemy import select

from app.api import AnyRole, Db, Id, Page, Paging, Write, allow, api_router, page_of
from app.callers import Caller, Role
from app.database import find
from app.returns.schemas import ReturnCheck, ReturnIn, ReturnOut
from app.returns.service import draft_return, give_back
from app.rounds.tables import Round
from app.sealing.readers import rows_for
from app.track.tables import PathReturn

router = api_router("Returns")

OperatorOrManager = Annotated[Caller, allow(Role.OPERATOR, Role.MANAGER)]


@router.post("/rounds/{round_id}/returns", status_code=201)
def return_path(round_id: Id, body: ReturnIn, caller: OperatorOrManager, write: Write) -> ReturnOut:
    """Frees a published path's track for good. The manager revokes, with a full refund.

    An operator gives back its own, and is refunded the round's `return_refund_share`.
    """
    return write.once(lambda session: give_back(session, caller, round_id, body))


@router.post("/rounds/{round_id}/returns/check")
def check_return(round_id: Id, body: ReturnIn, caller: OperatorOrManager, database: Db) -> ReturnCheck:
    """The dates that would be given up, and the refund. Stores nothing."""
    with database.read() as session:
        round_ = find(session, Round, round_id)
        return ReturnCheck.of(draft_return(session, caller, round_, body), round_)


@router.get("/rounds/{round_id}/returns")
def list_returns(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[ReturnOut]:
    """The paths that were given back or revoked, oldest first. An operator sees its own."""
    query = select(PathReturn).filter_by(round_id=round_id).where(rows_for(caller, PathReturn.operator))
    with database.read() as session:
        round_ = find(session, Round, round_id)
        return page_of(session, query, PathReturn.id, paging, lambda made: ReturnOut.of(made, round_))
