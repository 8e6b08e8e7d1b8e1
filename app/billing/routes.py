from collections.abc import Sequence

from fastapi import Response
from fastapi.responses import JSONResponse
from sqlalchemy.orm import Session

from app.api import AnyRole, Db, Id, Overseer, Paging, api_router
from app.api.paging import PageRequest, slice_of
from app.billing.schemas import Charges
from app.billing.service import statements_for
from app.callers import Caller
from app.clearings.service import published_clearing
from app.clearings.tables import Clearing
from app.database import find
from app.rounds.tables import Round
from app.track.sales import returns_in
from app.track.tables import PathReturn

router = api_router("Timetable and charges")


@router.get("/rounds/{round_id}/charges", response_model=Charges)
def read_charges(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Response:
    """The published charges less refunds, as an itemised statement for each operator. An operator sees its own."""
    with database.read() as session:
        returns = returns_in(session, find(session, Round, round_id))
        return _charges(session, published_clearing(session, round_id), caller, paging, returns)


@router.get("/clearings/{clearing_id}/charges", response_model=Charges)
def read_clearing_charges(clearing_id: Id, caller: Overseer, database: Db, paging: Paging) -> Response:
    """The statements of any clearing that has succeeded, published or not. They leave out returns."""
    with database.read() as session:
        return _charges(session, find(session, Clearing, clearing_id), caller, paging)


def _charges(
    session: Session, clearing: Clearing, reader: Caller, paging: PageRequest, returns: Sequence[PathReturn] = ()
) -> Response:
    currency = find(session, Round, clearing.round_id).currency
    page = slice_of(statements_for(session, clearing, reader, returns), paging)
    return JSONResponse({"round_id": clearing.round_id, "clearing_id": clearing.id, "currency": currency, **page})
