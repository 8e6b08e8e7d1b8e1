from datetime import datetime

from pydantic import Field
from sqlalchemy import func, select

from app.api import Db, Operator, Page, Paging, Schema, api_router
from app.api.fields import Reference
from app.notices.tables import Notice, NoticeKind

router = api_router("Notices")


class NoticeOut(Schema):
    number: int = Field(description="Counts your own notices from 1.")
    at: datetime
    kind: NoticeKind
    round_id: int = Field(description="The round of the bid or the paths.")
    message: str
    trains: list[str]


@router.get("/notices")
def list_notices(caller: Operator, database: Db, paging: Paging, round_id: Reference | None = None) -> Page[NoticeOut]:
    """What has befallen the caller's bids and paths, newest first."""
    number = func.row_number().over(order_by=Notice.id).label("number")  # gaps in the ids would tell of rivals' bids
    own = select(Notice, number).filter_by(account_id=caller.id).subquery()
    query = select(own).order_by(own.c.number.desc()).limit(paging.limit + 1)
    if round_id is not None:
        query = query.where(own.c.round_id == round_id)
    if paging.after is not None:
        query = query.where(own.c.number < paging.after)
    with database.read() as session:
        found = [NoticeOut.model_validate(row) for row in session.execute(query)]
    return Page(items=found[: paging.limit], next=found[-2].number if len(found) > paging.limit else None)
