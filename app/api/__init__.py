"""What every route shares: roles, limits, errors, paging and idempotency."""

from app.api.access import PUBLIC, AnyRole, Manager, Operator, Overseer, allow
from app.api.fields import Ctx, Db, Id, Moment, Schema
from app.api.idempotency import Write
from app.api.paging import Page, Paging, page_of
from app.api.routing import LARGE_BODY, api_router

__all__ = [
    "LARGE_BODY",
    "PUBLIC",
    "AnyRole",
    "Ctx",
    "Db",
    "Id",
    "Manager",
    "Moment",
    "Operator",
    "Overseer",
    "Page",
    "Paging",
    "Schema",
    "Write",
    "allow",
    "api_router",
    "page_of",
]
