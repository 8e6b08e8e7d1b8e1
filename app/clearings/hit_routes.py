from app.api import AnyRole, Db, Id, Page, Paging, api_router
from app.api.fields import Reference
from app.api.paging import slice_of
from app.clearings.hits import hits_around
from app.database import find
from app.rounds.schemas import Hit
from app.rounds.tables import Round, StoredClosure

router = api_router("Closures")


@router.get("/rounds/{round_id}/hits")
def list_hits(
    round_id: Id, caller: AnyRole, database: Db, paging: Paging, closure_id: Reference | None = None
) -> Page[Hit]:
    """The round's trains that any closure now lies over, and then other rounds' trains under its own closures.

    An operator sees its own. Nobody else sees a hit on a sealed bid.
    """
    with database.read() as session:
        if closure_id:
            find(session, StoredClosure, closure_id)
        hits = hits_around(session, find(session, Round, round_id), caller, closure_id)
    return Page[Hit](**slice_of(hits, paging))
