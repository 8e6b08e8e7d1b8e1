"""The kinds of parameter and field that routes have in common."""

from datetime import UTC, date, datetime
from typing import Annotated

from fastapi import Depends, Path, Request
from pydantic import AfterValidator, AwareDatetime, BaseModel, BeforeValidator, ConfigDict, Field

from app.context import Context
from app.database import LARGEST_ID, Database
from app.timetabling.model.fields import NOT_BOOLEAN

YEARS = range(1970, 3000)


class Schema(BaseModel):
    """A reply. `model_validate` reads one from a row."""

    model_config = ConfigDict(from_attributes=True, json_schema_serialization_defaults_required=True)


def _written_out(value: object) -> object:
    """pydantic would take a number, or digits alone, for a Unix time."""
    if not isinstance(value, date) and not (isinstance(value, str) and value[4:5] == "-"):
        raise ValueError("must be written as in ISO 8601, such as 2030-03-04 or 2030-03-04T12:00:00Z")
    return value


def _in_our_era(value: date) -> date:
    if value.year not in YEARS:
        raise ValueError(f"must be in the years {YEARS[0]} to {YEARS[-1]}")
    return value.astimezone(UTC) if isinstance(value, datetime) else value


async def _context(request: Request) -> Context:
    return request.app.state.context


async def _database(request: Request) -> Database:
    return request.app.state.context.database


async def _arrived_at(request: Request) -> datetime:
    return request.state.arrived_at


ArrivedAt = Annotated[datetime, Depends(_arrived_at)]  # when the body's last byte did
Ctx = Annotated[Context, Depends(_context)]
Db = Annotated[Database, Depends(_database)]
Id = Annotated[int, Path(ge=1, le=LARGEST_ID, examples=[1])]
Reference = Annotated[int, Field(ge=1, le=LARGEST_ID), NOT_BOOLEAN]  # an id in a body or a query
Moment = Annotated[AwareDatetime, BeforeValidator(_written_out), AfterValidator(_in_our_era)]
Day = Annotated[date, BeforeValidator(_written_out), AfterValidator(_in_our_era)]
