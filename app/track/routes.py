from app.api import AnyRole, Db, Id, Page, Paging, api_router
from app.api.paging import slice_of
from app.database import find
from app.rounds.schemas import ClosureOut
from app.rounds.tables import Round
from app.track.holders import Track

router = api_router("Closures")


@router.get("/rounds/{round_id}/closures")
def list_closures(round_id: Id, caller: AnyRole, database: Db, paging: Paging) -> Page[ClosureOut]:
    """The round's own, and then those that other rounds have laid on its dates, in this round's clock."""
    with database.read() as session:
        closures = Track(session, find(session, Round, round_id)).stretches()
    return Page[ClosureOut](**slice_of(closures, paging))
