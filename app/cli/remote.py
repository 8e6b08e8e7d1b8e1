"""Talking to a Railbid server."""

import inspect
import secrets
import time
from collections.abc import Callable, Iterator
from dataclasses import fields
from functools import wraps
from typing import Annotated, Any

import typer

from app.cli.terminal import note
from app.timetabling import Fault, InvalidInput, RailbidError

DEFAULT_URL = "http://127.0.0.1:8000"
Url = Annotated[str, typer.Option("--url", envvar="RAILBID_URL", metavar="URL", help="The server's address.")]
Key = Annotated[
    str | None,
    typer.Option(
        "--key", envvar="RAILBID_KEY", metavar="KEY", help="Your API key. Other users can see a flag's value."
    ),
]

SECONDS_BEFORE_RETRIES = (0.5, 1, 2)
LONGEST_WAIT_SECONDS = 60
_BAD_INPUT_STATUSES = (400, 401, 403, 404, 413, 422)


class ServerError(RailbidError):
    """The server is out of reach or failed, or its state does not allow the request."""


class Server:
    def __init__(self, url: str, key: str | None) -> None:
        self._url, self._key = url.strip().rstrip("/").removesuffix("/v1"), (key or "").strip()
        if not self._url.lower().startswith(("http://", "https://")):
            raise InvalidInput("--url must start with http:// or https://")
        if not self._key:
            raise InvalidInput("give your API key in RAILBID_KEY or with --key")
        if not (self._key.isascii() and self._key.isprintable()):
            raise InvalidInput("the API key holds characters that no key has; copy it again")

    def __enter__(self) -> "Server":
        import httpx

        self._client = httpx.Client(
            headers={"Authorization": f"Bearer {self._key}"}, timeout=httpx.Timeout(600, connect=10)
        )
        return self

    def __exit__(self, *_: object) -> None:
        self._client.close()

    def get(self, path: str, **query: Any) -> Any:
        return self._document(self._send("GET", path, params=_given(query)))

    def items(self, path: str, **query: Any) -> Iterator[Any]:
        page = self.get(path, **query)
        yield from page["items"]
        while page["next"] is not None:
            page = self.get(path, **query, after=page["next"])
            yield from page["items"]

    def download(self, path: str, **query: Any) -> bytes:
        return self._send("GET", path, params=_given(query)).content

    def post(self, path: str, /, **body: Any) -> Any:
        return self._document(self._send("POST", path, json=_given(body)))

    def patch(self, path: str, /, **body: Any) -> Any:
        return self._document(self._send("PATCH", path, json=body))

    def upload(self, path: str, content: bytes, **form: Any) -> Any:
        return self._document(self._send("POST", path, files={"file": ("upload", content)}, data=_given(form)))

    def delete(self, path: str, **query: Any) -> Any:
        reply = self._send("DELETE", path, params=_given(query) or None)
        return self._document(reply) if reply.content else None

    def _send(self, method: str, path: str, **request: Any) -> Any:
        """Tries again after a lost connection or a busy server. One Idempotency-Key keeps that from acting twice."""
        import httpx

        headers = {"Idempotency-Key": secrets.token_hex(16)} if method == "POST" else {}
        for pause in (*SECONDS_BEFORE_RETRIES, None):
            try:
                reply = self._client.request(method, f"{self._url}/v1{path}", headers=headers, **request)
            except (httpx.InvalidURL, UnicodeError) as error:
                raise InvalidInput(f"--url is not a valid address: {error}") from None
            except httpx.RequestError as error:
                if pause is None:
                    raise ServerError(f"cannot reach {self._url}: {error or 'no answer'}") from None
                time.sleep(pause)
                continue
            if reply.status_code not in (429, 502, 503, 504) or pause is None:
                break
            asked = reply.headers.get("Retry-After", "")
            seconds = min(int(asked[:6]), LONGEST_WAIT_SECONDS) if asked.isdecimal() else pause
            note(f"The server is busy; trying again in {seconds:g} s.")
            time.sleep(seconds)
        if not reply.is_success:
            raise self._refusal(reply)
        return reply

    def _document(self, reply: Any) -> Any:
        try:
            return reply.json()
        except ValueError:
            raise ServerError(f"{self._url} answered {reply.status_code}, but not as a Railbid server does") from None

    def _refusal(self, reply: Any) -> RailbidError:
        problem = self._document(reply)
        problem = problem if isinstance(problem, dict) else {}
        detail, faults = (
            str(problem.get("detail") or f"the server answered {reply.status_code}"),
            faults_in(problem.get("errors") or []),
        )
        if reply.status_code in _BAD_INPUT_STATUSES:
            return InvalidInput(faults or detail)
        return ServerError("\n".join([detail, *map(str, faults[:20])]))


def with_server(command: Callable[..., None]) -> Callable[..., None]:
    """Offer --url and --key in place of the command's first parameter, which gets the `Server`."""

    def run(*, url: Url = DEFAULT_URL, key: Key = None, **given: Any) -> None:
        with Server(url, key) as server:
            command(server, **given)

    _, *own = inspect.signature(command).parameters.values()
    *added, _ = inspect.signature(run).parameters.values()
    wrapped = wraps(command)(run)
    wrapped.__signature__ = inspect.Signature([*own, *added])  # type: ignore[attr-defined]
    wrapped.__annotations__ = {each.name: each.annotation for each in (*own, *added)}
    return wrapped


def faults_in(documents: list[dict[str, Any]]) -> list[Fault]:
    return [Fault(**{field.name: document.get(field.name) for field in fields(Fault)}) for document in documents]  # type: ignore[arg-type]


def _given(values: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}
