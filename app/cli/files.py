"""The files that commands read and write."""

import gzip
import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from app.formats import limits
from app.formats.json_documents import read_json, write_json
from app.timetabling import Fault, InvalidInput, Problem, Result, parse_problem, parse_result

ProblemFile = Annotated[Path, typer.Argument(metavar="PROBLEM", help="A problem in JSON, which may be gzipped.")]
ResultFile = Annotated[Path, typer.Argument(metavar="RESULT", help="A result in JSON, as `solve` writes it.")]
OutputFile = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")]

STANDARD_STREAM = Path("-")


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before each fault, and make faults of the system's errors."""
    try:
        yield
    except InvalidInput as error:
        places = (", ".join(filter(None, (str(path), fault.place))) for fault in error.faults)
        raise InvalidInput(replace(f, place=place) for f, place in zip(error.faults, places, strict=True)) from None
    except OSError as error:
        raise InvalidInput(Fault((error.strerror or str(error)).lower(), place=str(path))) from None


def read_file(path: Path) -> bytes:
    with naming(path):
        if path == STANDARD_STREAM:
            data = sys.stdin.buffer.read(limits.MAX_DOCUMENT_BYTES + 1)
        else:
            limits.refuse_if_larger(path.stat().st_size, limits.MAX_DOCUMENT_BYTES)
            with path.open("rb") as stream:
                data = stream.read(limits.MAX_DOCUMENT_BYTES + 1)
        limits.refuse_if_larger(len(data), limits.MAX_DOCUMENT_BYTES)
        return data


def load_json(path: Path) -> Any:
    data = read_file(path)
    with naming(path):
        return read_json(data)


def load_problem(path: Path) -> Problem:
    document = load_json(path)
    with naming(path):
        return parse_problem(document)


def load_result(path: Path) -> Result:
    document = load_json(path)
    with naming(path):
        return parse_result(document)


def check_writable(path: Path | None, *inputs: Path) -> None:
    """Refuse an output file before the work is done rather than after."""
    if path is None or path == STANDARD_STREAM:
        return
    with naming(path):
        if path.is_dir():
            raise InvalidInput("is a folder; name a file to write")
        if path.is_file() and any(given.exists() and path.samefile(given) for given in inputs):
            raise InvalidInput("is also an input; name another file to write")
        if not path.parent.is_dir():
            raise InvalidInput(f"the folder {path.parent} does not exist")
        if not os.access(path if path.exists() else path.parent, os.W_OK):
            raise InvalidInput("permission denied")


def write_file(path: Path | None, data: bytes) -> None:
    """Write all of `data` or nothing. With no path it goes to standard output; a name in `.gz` is gzipped."""
    if path is None or path == STANDARD_STREAM:
        sys.stdout.flush()
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
        return
    if path.suffix == ".gz":
        data = gzip.compress(data, compresslevel=6, mtime=0)
    check_writable(path)
    with naming(path):
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            path.write_bytes(data)
        else:
            _replace(path.resolve(), data)


def save_json(path: Path | None, document: Any) -> None:
    write_file(path, write_json(document))


def _replace(target: Path, data: bytes) -> None:
    draft = target.with_name(f".railbid-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
