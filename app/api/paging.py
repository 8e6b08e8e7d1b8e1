"""Lists come in pages, cut by id so that rows added meanwhile shift nothing."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Generic, TypeVar

from fastapi import Depends, Query
from pydantic import Field
from sqlalchemy import Select
from sqlalchemy.orm import InstrumentedAttribute, Session

from app.api.fields import Schema
from app.database import LARGEST_ID

Item = TypeVar("Item")
After = Annotated[int | None, Query(ge=0, le=LARGEST_ID, description="The `next` of the page before.")]


class Page(Schema, Generic[Item]):
    items: list[Item]
    next: int | None = Field(description="Pass this as `after` for the next page. Null on the last page.")


@dataclass(frozen=True)
class PageRequest:
    limit: int
    after: int | None


async def _page_request(limit: Annotated[int, Query(ge=1, le=1000)] = 100, after: After = None) -> PageRequest:
    return PageRequest(limit, after)


Paging = Annotated[PageRequest, Depends(_page_request)]


def page_of(
    session: Session,
    query: Select[Any],
    key: InstrumentedAttribute[int],
    paging: PageRequest,
    convert: Callable[[Any], Item],
    *,
    newest_first: bool = False,
) -> Page[Item]:
    """`key` is unique among the query's rows."""
    if paging.after is not None:
        query = query.where(key < paging.after if newest_first else key > paging.after)
    rows = session.scalars(query.order_by(key.desc() if newest_first else key).limit(paging.limit + 1)).all()
    last = getattr(rows[paging.limit - 1], key.key) if len(rows) > paging.limit else None
    return Page(items=[convert(row) for row in rows[: paging.limit]], next=last)


def slice_of(items: list[Item], paging: PageRequest) -> dict[str, Any]:
    """`items` and `next` for a list that never changes."""
    start = paging.after or 0
    end = start + paging.limit
    return {"items": items[start:end], "next": end if end < len(items) else None}
