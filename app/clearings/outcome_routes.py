from collections.abc import Sequence
from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from sqlalchemy.orm import Session

from app.api import AnyRole, Db, Id, Overseer, Page, Paging, api_router
from app.api.fields import Day
from app.api.paging import After, PageRequest, slice_of
from app.callers import Caller
from app.clearings import outcome
from app.clearings.schemas import Charges, Receipt, Timetable
from app.clearings.service import published_clearing
from app.clearings.statements import statements_for
from app.clearings.tables import Clearing
from app.database import find
from app.rounds.tables import Round
from app.track.sales import returns_in
from app.track.tables import PathReturn

TRAINS_ON_A_PAGE = 5000

router = api_router("Timetable and charges")


@router.get("/rounds/{round_id}/timetable", response_model=Timetable)
def read_timetable(
    round_id: Id,
    caller: AnyRole,
    database: Db,
    operator: Annotated[str | None, Query(description="Only the trains of the operator with this name.")] = None,
    date: Annotated[Day | None, Query(description="Only the trains of this date.")] = None,
    limit: Annotated[int, Query(ge=1, le=TRAINS_ON_A_PAGE)] = TRAINS_ON_A_PAGE,
    after: After = None,
) -> Response:
    """The published paths, without money and without what has been given back or revoked.

    An operator sees all its own trains, and the others' scheduled ones.
    """
    with database.read() as session:
        clearing = published_clearing(session, round_id)
        rows = outcome.timetable_for(session, clearing, caller, date)
    trains = [row for row in rows if operator in (None, row["operator"])]
    return JSONResponse(
        {"round_id": round_id, "clearing_id": clearing.id, **slice_of(trains, PageRequest(limit, after))}
    )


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


@router.get("/rounds/{round_id}/receipts")
def list_receipts(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[Receipt]:
    """The hash of each bid in the published clearing, to hold against the bid's receipt. An operator sees its own."""
    with database.read() as session:
        receipts = outcome.receipts_for(session, published_clearing(session, round_id), caller)
    return Page[Receipt](**slice_of(receipts, paging))


def _charges(
    session: Session, clearing: Clearing, reader: Caller, paging: PageRequest, returns: Sequence[PathReturn] = ()
) -> Response:
    currency = find(session, Round, clearing.round_id).currency
    page = slice_of(statements_for(session, clearing, reader, returns), paging)
    return JSONResponse({"round_id": clearing.round_id, "clearing_id": clearing.id, "currency": currency, **page})
