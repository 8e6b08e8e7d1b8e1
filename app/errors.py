"""What the service refuses, and with which HTTP status."""

from collections.abc import Iterable, Mapping

from app.timetabling import Fault, RailbidError


class ApiError(RailbidError):
    """`code` is for programs and stays the same from release to release; the message is for people."""

    status = 400
    code = "bad_request"

    def __init__(
        self,
        detail: str,
        *,
        code: str | None = None,
        faults: Iterable[Fault] = (),
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(detail)
        self.code = code or self.code
        self.faults = list(faults)
        self.headers = dict(headers or {})


class Unauthorized(ApiError):
    status, code = 401, "unauthorized"


class Forbidden(ApiError):
    status, code = 403, "forbidden"


class NotFound(ApiError):
    status, code = 404, "not_found"


class Conflict(ApiError):
    status, code = 409, "conflict"


class TooLarge(ApiError):
    status, code = 413, "too_large"


class TooManyRequests(ApiError):
    status, code = 429, "rate_limited"


class ShuttingDown(ApiError):
    status, code = 503, "shutting_down"

    def __init__(self) -> None:
        super().__init__("This process is shutting down.", headers={"Retry-After": "1"})
