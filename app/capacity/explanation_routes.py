from typing import Annotated

from fastapi import Query

from app.api import AnyRole, Db, Id, Overseer, Page, Paging, api_router
from app.capacity.explanations import explainer_of, explanations_for
from app.clearings.service import published_clearing
from app.clearings.tables import Clearing
from app.database import find
from app.timetabling.capacity.explanations import Explanation

router = api_router("Explanations")

OperatorName = Annotated[str | None, Query(description="Only the trains of the operator with this name.")]
TrainId = Annotated[str | None, Query(description="Only this train and its variants, even if it runs as requested.")]


@router.get("/rounds/{round_id}/explanations")
def list_explanations(
    round_id: Id, caller: AnyRole, database: Db, paging: Paging, operator: OperatorName = None, train: TrainId = None
) -> Page[Explanation]:
    """What stood in the way of each rejected or moved train. An operator sees its own, and no rival is named."""
    with database.read() as session:
        explainer = explainer_of(session, published_clearing(session, round_id))
    return explanations_for(explainer, caller, operator, train, paging)


@router.get("/clearings/{clearing_id}/explanations")
def list_clearing_explanations(
    clearing_id: Id,
    caller: Overseer,
    database: Db,
    paging: Paging,
    operator: OperatorName = None,
    train: TrainId = None,
) -> Page[Explanation]:
    """The same for any clearing that has succeeded, published or not."""
    with database.read() as session:
        explainer = explainer_of(session, find(session, Clearing, clearing_id))
    return explanations_for(explainer, caller, operator, train, paging)
