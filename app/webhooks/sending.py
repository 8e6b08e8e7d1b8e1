"""One attempt to hand a signed message to a receiver."""

import asyncio
import ssl
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from functools import cache

import httpx
from standardwebhooks import Webhook

from app import __version__
from app.webhooks.targets import Address, RefusedTarget, Resolver, check_url, checked_addresses, system_resolver

TIMEOUT_SECONDS = 15
CONNECT_SECONDS = 5


@dataclass(frozen=True)
class Attempt:
    """`error` is None when the receiver took the message."""

    error: str | None
    status_code: int | None = None
    retry_after_seconds: float = 0


def signed_headers(message_id: str, body: str, secrets: Sequence[str]) -> dict[str, str]:
    now = datetime.now(UTC)
    return {
        "content-type": "application/json",
        "user-agent": f"Railbid/{__version__}",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": " ".join(Webhook(secret).sign(message_id, now, body) for secret in secrets),
    }


def send(
    url: str,
    headers: dict[str, str],
    body: str,
    *,
    allow_private: bool,
    resolve: Resolver = system_resolver,
    timeout_seconds: float = TIMEOUT_SECONDS,
) -> Attempt:
    try:
        target = check_url(url, allow_private=allow_private)
        addresses = checked_addresses(target, allow_private=allow_private, resolve=resolve)
        # One deadline for the whole exchange: httpx's own timeouts restart with every byte that trickles in.
        response = asyncio.run(asyncio.wait_for(_post(target, addresses, headers, body), timeout_seconds))
    except RefusedTarget as refusal:
        return Attempt(f"url: {refusal}")
    except (TimeoutError, httpx.TimeoutException):
        return Attempt("the receiver did not answer in time")
    except (httpx.HTTPError, httpx.InvalidURL, OSError) as error:
        cause = "its certificate was not accepted" if "CERTIFICATE" in str(error) else type(error).__name__
        return Attempt(f"the receiver could not be reached ({cause})")
    if response.is_success:
        return Attempt(None, response.status_code)
    error_text = f"the receiver answered {response.status_code}" + (
        "; redirects are not followed" * response.is_redirect
    )
    return Attempt(error_text, response.status_code, _seconds_to_wait(response.headers.get("retry-after", "")))


async def _post(target: httpx.URL, addresses: list[Address], headers: dict[str, str], body: str) -> httpx.Response:
    """The reply's status and headers. Its body is never read, and no proxy or redirect leads anywhere else."""
    timeout = httpx.Timeout(None, connect=CONNECT_SECONDS)
    async with httpx.AsyncClient(verify=_trusted_authorities(), trust_env=False, timeout=timeout) as client:

        async def post_to(address: Address) -> httpx.Response:
            async with client.stream(
                "POST",
                target.copy_with(host=str(address)),
                content=body.encode(),
                headers={**headers, "host": target.netloc.decode("ascii")},
                extensions={"sni_hostname": target.raw_host.decode("ascii")},
            ) as response:
                return response

        for address in addresses[:-1]:
            with suppress(httpx.ConnectError, httpx.ConnectTimeout):
                return await post_to(address)
        return await post_to(addresses[-1])


@cache
def _trusted_authorities() -> ssl.SSLContext:
    return httpx.create_ssl_context()  # honours SSL_CERT_FILE


def _seconds_to_wait(retry_after: str) -> float:
    """`Retry-After` holds seconds or a date."""
    if retry_after.isascii() and retry_after.isdigit():
        return float(retry_after)
    try:
        return max(0, (parsedate_to_datetime(retry_after) - datetime.now(UTC)).total_seconds())
    except (TypeError, ValueError, OverflowError):
        return 0
