from typing import Annotated

from fastapi import Query
from pydantic import Field

from app.api import AnyRole, Db, Id, Overseer, Page, Paging, api_router
from app.api.fields import Reference
from app.api.paging import slice_of
from app.clearings.directions import drawing_board, of_round
from app.clearings.service import published_clearing, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.rounds.tables import Round
from app.sealing.readers import may_see, viewer_of
from app.timetabling import Direction, Fault, InvalidInput, Period
from app.timetabling.directing.comparison import Comparison, compare
from app.timetabling.directing.trial import Trial
from app.timetabling.model.directions import Reason

router = api_router("Clearings")


class DraftDirection(Direction):
    reason: Reason = "Not yet given"


class ClearingComparison(Comparison):
    clearing_id: int
    with_: int = Field(alias="with")


@router.post("/clearings/{clearing_id}/directions/check")
def try_direction(clearing_id: Id, caller: Overseer, database: Db, body: DraftDirection) -> Trial:
    """What one direction would run into on this clearing's timetable. It stores nothing."""
    with database.read() as session:
        board = drawing_board(session, find(session, Clearing, clearing_id))
    return board.trial(body)


@router.get("/clearings/{clearing_id}/comparison")
def compare_clearings(
    clearing_id: Id,
    caller: Overseer,
    database: Db,
    other: Annotated[Reference | None, Query(alias="with", description="Its `start_from` when left out.")] = None,
) -> ClearingComparison:
    """What changed from another clearing of the round to this one, and so what its directions cost."""
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        if (other := other or clearing.start_from) is None:
            raise InvalidInput(Fault("is needed, as this clearing started from no other", field="with"))
        before, after = result_of(session, of_round(session, other, clearing.round_id)), result_of(session, clearing)
        period = find(session, Round, clearing.round_id).period
    return ClearingComparison.model_validate(
        {
            **dict(compare(before, after, Period(**period) if period else None)),
            "clearing_id": clearing_id,
            "with": other,
        }
    )


@router.get("/rounds/{round_id}/directions")
def list_directions(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[Direction]:
    """Those of the published clearing. An operator sees its own."""
    with database.read() as session:
        directions = published_clearing(session, round_id).directions
    seen = [one for one in directions if may_see(viewer_of(caller), one["operator"])]
    return Page[Direction](**slice_of(seen, paging))
