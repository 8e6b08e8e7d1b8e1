"""Who is calling, and whether they may. A route declares its roles in the type of its `caller` parameter."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Request
from fastapi.dependencies.models import Dependant
from limits import RateLimitItemPerMinute
from pydantic import TypeAdapter, ValidationError
from sqlalchemy.orm import Session

from app.api.fields import Reference
from app.callers import Caller, Role
from app.context import Context
from app.errors import Forbidden, TooManyRequests, Unauthorized

_ID: TypeAdapter[int] = TypeAdapter(Reference)


@dataclass(frozen=True)
class Credentials:
    """How a request is traced to its account."""

    caller_with: Callable[[Session, str | int], Caller | None]  # from a key's secret or its id
    key_id_from_cookie: Callable[[Request, Session], int | None]
    as_known_in_round: Callable[[Session, Caller, int], Caller]


class Access:
    """Marks a route with the roles that may call it; none means anyone, with or without a key."""

    def __init__(self, *roles: Role) -> None:
        self.roles = frozenset(roles)

    async def __call__(self, request: Request) -> Caller | None:
        # Only a route that has admitted the caller sets this, so one made without `api_router` fails closed.
        return request.state.caller if self.roles else None

    def admit(self, request: Request) -> Caller:
        caller = authenticate(request)
        if caller.role not in self.roles:
            raise Forbidden(f"This needs the role {' or '.join(sorted(self.roles))}; your key's is {caller.role}.")
        return caller


def allow(*roles: Role) -> Any:
    return Depends(Access(*roles))


PUBLIC = allow()
Manager = Annotated[Caller, allow(Role.MANAGER)]
Operator = Annotated[Caller, allow(Role.OPERATOR)]
Overseer = Annotated[Caller, allow(Role.MANAGER, Role.REGULATOR)]
AnyRole = Annotated[Caller, allow(*Role)]


def declared_access(dependant: Dependant) -> Access | None:
    """The one declaration among a route's dependencies, however deep."""
    if isinstance(dependant.call, Access):
        return dependant.call
    found = {access.roles: access for child in dependant.dependencies if (access := declared_access(child))}
    if len(found) > 1:
        raise TypeError(f"{dependant.path} declares two different sets of roles")
    return next(iter(found.values()), None)


def authenticate(request: Request) -> Caller:
    """The owner of the request's key, within its rate limit. This blocks on the database."""
    context: Context = request.app.state.context
    credentials: Credentials = request.app.state.credentials
    with context.database.read() as session:
        caller = credentials.caller_with(session, _presented_key(request, session, credentials))
        if caller and caller.was_renamed and (round_id := round_in_path(request)):
            caller = credentials.as_known_in_round(session, caller, round_id)
    if caller is None:
        raise Unauthorized("The API key is unknown or has been revoked.")
    limit = RateLimitItemPerMinute(context.settings.rate_limit_per_minute)
    if not context.rate_limiter.hit(limit, str(caller.key_id)):
        seconds = max(
            1, math.ceil(context.rate_limiter.get_window_stats(limit, str(caller.key_id)).reset_time - time.time())
        )
        raise TooManyRequests(
            f"This key has passed its limit of {limit.amount:,} requests a minute. Try again in {seconds} s.",
            headers={"Retry-After": str(seconds)},
        )
    return caller


def round_in_path(request: Request) -> int | None:
    """For the steps before a route has checked its parameters."""
    try:
        return _ID.validate_python(request.path_params.get("round_id"))
    except ValidationError:
        return None


def _presented_key(request: Request, session: Session, credentials: Credentials) -> str | int:
    """Its secret, or its id."""
    header = request.headers.get("Authorization")
    if header is None and (key_id := credentials.key_id_from_cookie(request, session)) is not None:
        return key_id
    scheme, _, secret = (header or "").partition(" ")
    if scheme.lower() != "bearer" or not secret.strip():
        raise Unauthorized("Send an API key in the header `Authorization: Bearer KEY`.")
    return secret.strip()
