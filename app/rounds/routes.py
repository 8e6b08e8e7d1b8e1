from typing import Annotated

from fastapi import Body
from pydantic import SkipValidation
from sqlalchemy import select
from sqlalchemy.orm import selectinload

from app.api import AnyRole, Ctx, Db, Id, Manager, Page, Paging, Write, api_router, page_of
from app.database import find
from app.rounds import service
from app.rounds.arrivals import wait_for_bids
from app.rounds.schemas import ChangedRound, RoundChange, RoundIn, RoundOut
from app.rounds.tables import Round, RoundStatus

router = api_router("Rounds")


@router.post("/rounds", status_code=201)
def create_round(body: RoundIn, caller: Manager, write: Write) -> ChangedRound:
    """The round is open at once, unless `opens_at` lies ahead."""
    return write.once(lambda session: ChangedRound.after(*service.create_round(session, caller, body), caller))


@router.get("/rounds")
def list_rounds(caller: AnyRole, database: Db, paging: Paging, status: RoundStatus | None = None) -> Page[RoundOut]:
    """Newest first."""
    query = select(Round).options(selectinload(Round.closures))
    query = query.filter_by(status=status) if status else query
    with database.read() as session:
        return page_of(session, query, Round.id, paging, lambda row: RoundOut.of(row, caller), newest_first=True)


@router.get("/rounds/{round_id}")
def read_round(round_id: Id, caller: AnyRole, database: Db) -> RoundOut:
    with database.read() as session:
        return RoundOut.of(find(session, Round, round_id), caller)


@router.patch("/rounds/{round_id}")
def change_round(
    round_id: Id, body: Annotated[SkipValidation[RoundChange], Body()], caller: Manager, database: Db
) -> ChangedRound:
    """The mechanism, step, currency and dates are fixed while a bid stands, and most other terms at the close.

    A new `network_id` has each bid checked again, and one that no longer fits is withdrawn.
    """
    with database.write() as session:
        return ChangedRound.after(*service.change_round(session, caller, round_id, body), caller)


@router.post("/rounds/{round_id}/open")
def open_round(round_id: Id, caller: Manager, write: Write) -> RoundOut:
    """Opens a scheduled round ahead of `opens_at`."""
    return write.once(lambda session: RoundOut.of(service.open_round(session, caller, round_id), caller))


@router.post("/rounds/{round_id}/close")
def close_round(round_id: Id, caller: Manager, context: Ctx, write: Write) -> RoundOut:
    """Ends the bidding and unseals the bids. A round that is closed by hand is also cleared by hand.

    It first waits for bids that have arrived and are still being read, for two minutes at most.
    """
    wait_for_bids(context, round_id)
    return write.once(lambda session: RoundOut.of(service.close_round(session, caller, round_id), caller))


@router.post("/rounds/{round_id}/cancel")
def cancel_round(round_id: Id, caller: Manager, write: Write) -> RoundOut:
    """Ends an unpublished round for good, and stops its clearings."""
    return write.once(lambda session: RoundOut.of(service.cancel_round(session, caller, round_id), caller))
