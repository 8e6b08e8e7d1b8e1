from sqlalchemy import select

from app.api import AnyRole, Db, Id, Manager, Page, Paging, Write, api_router, page_of
from app.api.paging import slice_of
from app.database import find
from app.rounds import service
from app.rounds.schemas import ClosuresIn, RoundChange, RoundIn, RoundOut
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Closure

router = api_router("Rounds")


@router.post("/rounds", status_code=201)
def create_round(body: RoundIn, caller: Manager, write: Write) -> RoundOut:
    """The round is open at once, unless `opens_at` lies ahead."""
    return write.once(lambda session: RoundOut.of(service.create_round(session, caller, body), caller))


@router.get("/rounds")
def list_rounds(caller: AnyRole, database: Db, paging: Paging, status: RoundStatus | None = None) -> Page[RoundOut]:
    """Newest first."""
    query = select(Round).filter_by(status=status) if status else select(Round)
    with database.read() as session:
        return page_of(session, query, Round.id, paging, lambda row: RoundOut.of(row, caller), newest_first=True)


@router.get("/rounds/{round_id}")
def read_round(round_id: Id, caller: AnyRole, database: Db) -> RoundOut:
    with database.read() as session:
        return RoundOut.of(find(session, Round, round_id), caller)


@router.patch("/rounds/{round_id}")
def change_round(round_id: Id, body: RoundChange, caller: Manager, database: Db) -> RoundOut:
    """The mechanism, step, currency and date are fixed once a bid is in; the deadline and automation at the close."""
    with database.write() as session:
        return RoundOut.of(service.change_round(session, caller, round_id, body), caller)


@router.post("/rounds/{round_id}/closures", status_code=201)
def add_closures(round_id: Id, body: ClosuresIn, caller: Manager, write: Write) -> RoundOut:
    """Closures may be added until the round closes."""
    return write.once(lambda s: RoundOut.of(service.add_closures(s, caller, round_id, body.closures), caller))


@router.get("/rounds/{round_id}/closures")
def list_closures(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[Closure]:
    with database.read() as session:
        return Page[Closure](**slice_of(find(session, Round, round_id).closures, paging))


@router.post("/rounds/{round_id}/open")
def open_round(round_id: Id, caller: Manager, write: Write) -> RoundOut:
    """Opens a scheduled round ahead of `opens_at`."""
    return write.once(lambda session: RoundOut.of(service.open_round(session, caller, round_id), caller))


@router.post("/rounds/{round_id}/close")
def close_round(round_id: Id, caller: Manager, write: Write) -> RoundOut:
    """Ends the bidding and unseals the bids. A round that is closed by hand is also cleared by hand."""
    return write.once(lambda session: RoundOut.of(service.close_round(session, caller, round_id), caller))


@router.post("/rounds/{round_id}/cancel")
def cancel_round(round_id: Id, caller: Manager, write: Write) -> RoundOut:
    """Ends an unpublished round for good, and stops its clearings."""
    return write.once(lambda session: RoundOut.of(service.cancel_round(session, caller, round_id), caller))
