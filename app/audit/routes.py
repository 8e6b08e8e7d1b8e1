from datetime import datetime
from typing import Annotated, Any

from fastapi import Query
from pydantic import Field
from sqlalchemy import select

from app.api import Db, Overseer, Page, Paging, Schema, api_router, page_of
from app.api.fields import Reference
from app.audit.tables import AuditEntry

router = api_router("Audit")


class AuditEntryOut(Schema):
    id: int
    at: datetime
    actor: str
    actor_role: str = Field(description="A role, or `system` for what Railbid did by itself.")
    key_id: int | None
    action: str
    round_id: int | None
    details: dict[str, Any]


@router.get("/audit")
def list_audit_entries(
    caller: Overseer,
    database: Db,
    paging: Paging,
    round_id: Reference | None = None,
    action: Annotated[str | None, Query(pattern="^[a-z_.]{1,60}$", examples=["round.published"])] = None,
) -> Page[AuditEntryOut]:
    """Who did what, newest first."""
    wanted = {name: value for name, value in {"round_id": round_id, "action": action}.items() if value}
    query = select(AuditEntry).filter_by(**wanted)
    with database.read() as session:
        return page_of(session, query, AuditEntry.id, paging, AuditEntryOut.model_validate, newest_first=True)
