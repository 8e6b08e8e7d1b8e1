from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse

from app.api import AnyRole, Db, Id, Page, Paging, api_router
from app.api.fields import Day
from app.api.paging import After, PageRequest, slice_of
from app.clearings import outcome
from app.clearings.schemas import Receipt, Timetable
from app.clearings.service import published_clearing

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


@router.get("/rounds/{round_id}/receipts")
def list_receipts(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[Receipt]:
    """The hash of each bid in the published clearing, to hold against the bid's receipt. An operator sees its own."""
    with database.read() as session:
        receipts = outcome.receipts_for(session, published_clearing(session, round_id), caller)
    return Page[Receipt](**slice_of(receipts, paging))
