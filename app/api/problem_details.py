"""Every refusal as an RFC 9457 problem document."""

import json
import logging
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from sqlalchemy import exc
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from app.api.idempotency import AlreadyDone
from app.database import is_outage
from app.errors import ApiError
from app.timetabling import Fault, InvalidInput, limits
from app.timetabling.model.faults import fault_of

MEDIA_TYPE = "application/problem+json"
FAULTS_IN_DETAIL = 3
# Python's phrases for these differ from version to version.
_TITLES = {413: "Content Too Large", 422: "Unprocessable Content"}

log = logging.getLogger(__name__)


class FaultOut(BaseModel):
    """One thing that is wrong, and where. Only the fields that apply are present."""

    message: str
    place: str | None = None
    operator: str | None = None
    train: str | None = None
    call: int | None = Field(None, description="Counts from 1.")
    field: str | None = None


class ProblemDetails(BaseModel):
    type: str
    title: str
    status: int
    detail: str
    code: str = Field(description="For programs: it stays the same from release to release.")
    errors: list[FaultOut] = []


def problem_response(
    status: int, code: str, detail: str, faults: Sequence[Fault] = (), headers: Mapping[str, str] | None = None
) -> Response:
    title = _TITLES.get(status) or HTTPStatus(status).phrase
    document: dict[str, Any] = {"type": "about:blank", "title": title, "status": status, "detail": detail, "code": code}
    if faults:
        document["errors"] = [fault.to_document() for fault in faults[: limits.MAX_FAULTS]]
    challenge = {"WWW-Authenticate": "Bearer"} if status == HTTPStatus.UNAUTHORIZED else {}
    return Response(json.dumps(document), status, {**challenge, **(headers or {})}, MEDIA_TYPE)


def handle_errors(app: FastAPI) -> None:
    handlers: dict[type[Exception], Any] = {
        ApiError: _refused,
        InvalidInput: _invalid,
        RequestValidationError: _malformed,
        HTTPException: _unroutable,
        ClientDisconnect: _cut_short,
        AlreadyDone: _replayed,
        exc.DBAPIError: _database_failed,
        exc.TimeoutError: _database_failed,
        Exception: _unexpected,
    }
    for kind, handler in handlers.items():
        app.add_exception_handler(kind, handler)


async def _refused(_: Request, error: ApiError) -> Response:
    return problem_response(error.status, error.code, str(error), error.faults, error.headers)


async def _invalid(_: Request, error: InvalidInput) -> Response:
    detail = "; ".join(map(str, error.faults[:FAULTS_IN_DETAIL]))
    if len(error.faults) > FAULTS_IN_DETAIL:
        detail += f"; and {len(error.faults) - FAULTS_IN_DETAIL} more"
    return problem_response(422, "invalid_input", detail, error.faults)


async def _malformed(request: Request, error: RequestValidationError) -> Response:
    """FastAPI's own reply echoes the input, which may be huge, sealed, or impossible to encode."""
    details = error.errors()[: limits.MAX_FAULTS]
    if any(detail["loc"][0] == "path" for detail in details):
        return problem_response(404, "not_found", "There is nothing at this address: ids are whole numbers from 1.")
    body = getattr(request.scope.get("route"), "body_field", None)
    models = {"body": body and body.field_info.annotation}
    faults = [
        fault_of({**detail, "loc": loc[1:] or loc}, error.body, model=models.get(loc[0]))
        for detail, loc in ((detail, detail["loc"]) for detail in details)
    ]
    return await _invalid(request, InvalidInput(faults))


async def _unroutable(_: Request, error: HTTPException) -> Response:
    return problem_response(
        error.status_code, HTTPStatus(error.status_code).name.lower(), error.detail, (), error.headers
    )


async def _cut_short(*_: object) -> Response:
    return problem_response(400, "bad_request", "The connection closed before the body was complete.")


async def _replayed(_: Request, done: AlreadyDone) -> Response:
    return Response(done.reply, done.status, {"Idempotent-Replayed": "true"}, "application/json")


async def _database_failed(_: Request, error: Exception) -> Response:
    if not is_outage(error):
        raise error
    log.warning("The database is unavailable: %s", getattr(error, "orig", error))
    detail = "The database is unavailable. Try again, with the same Idempotency-Key if you sent one."
    return problem_response(503, "unavailable", detail, headers={"Retry-After": "1"})


async def _unexpected(*_: object) -> Response:
    return problem_response(500, "internal_error", "Something went wrong in the service. Its log has the cause.")
