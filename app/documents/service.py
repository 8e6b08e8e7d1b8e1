import gzip
import hashlib
import json
import re
from collections.abc import Callable
from typing import Any, TypeVar

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.database import insert_if_absent
from app.documents.cache import WeighedCache
from app.documents.tables import StoredDocument
from app.timetabling import Network, Problem, Result, parse_network, parse_result
from app.timetabling.reading.parsing import parse_frozen

Parsed = TypeVar("Parsed")

# Budgets are in bytes of JSON; parsed, it takes about ten times as much. Networks have their own, as bids need them.
_networks = WeighedCache(8 * 1024 * 1024)
_others = WeighedCache(24 * 1024 * 1024)
_AFTER_FIXED_PATHS = re.compile(rb'\],"(?:directions|trains)":')  # no string holds a bare quote, so these are keys


def compact_json(data: Any, *, sort_keys: bool = False) -> str:
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False, allow_nan=False, sort_keys=sort_keys)


def store_document(session: Session, data: Any) -> str:
    """Store plain JSON data, or JSON text given as bytes, and return its hash."""
    text = data if isinstance(data, bytes) else compact_json(data).encode()
    sha256 = hashlib.sha256(text).hexdigest()
    insert_if_absent(session, StoredDocument, sha256=sha256, content=gzip.compress(text, compresslevel=3, mtime=0))
    return sha256


def load_text(session: Session, sha256: str) -> bytes:
    return gzip.decompress(session.scalars(select(StoredDocument.content).filter_by(sha256=sha256)).one())


def load_document(session: Session, sha256: str) -> Any:
    """Plain JSON data. It is shared with other callers, so do not change it."""
    return load_parsed(session, sha256, _as_it_is)


def load_network(session: Session, sha256: str) -> Network:
    return load_parsed(session, sha256, parse_network)


def load_problem(session: Session, sha256: str) -> Problem:
    return load_parsed(session, sha256, parse_frozen)


def load_problem_as_bid(session: Session, sha256: str) -> Problem:
    """Without its fixed paths, which in a late round are nearly all of it. They are cut out unread."""

    def make() -> tuple[Problem | None, int]:
        text = load_text(session, sha256)
        start = text.find(b'"fixed_paths":[{')
        if start < 0 or not (end := _AFTER_FIXED_PATHS.search(text, start)):
            return None, 1024
        text = text[:start] + b'"fixed_paths":[' + text[end.start() :]
        return parse_frozen(json.loads(text)), len(text)

    return _others.get((sha256, load_problem_as_bid), make) or load_problem(session, sha256)


def load_result(session: Session, sha256: str) -> Result:
    return load_parsed(session, sha256, parse_result)


def load_parsed(session: Session, sha256: str, parse: Callable[[Any], Parsed]) -> Parsed:
    """What a module-level function makes of a document, worked out once."""

    def make() -> tuple[Parsed, int]:
        text = load_text(session, sha256)
        return parse(json.loads(text)), len(text)

    return (_networks if parse is parse_network else _others).get((sha256, parse), make)


def _as_it_is(data: Any) -> Any:
    return data
