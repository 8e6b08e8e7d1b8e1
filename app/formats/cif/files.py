"""The lines of CIF files, plain, gzipped or zipped, read a block at a time."""

import gzip
import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import IO, cast

from app.formats.archives import ZIP_ERRORS, check_members, open_zip
from app.formats.cif import limits
from app.formats.cif.records import NO_HEADER, Header, header_of
from app.formats.limits import MAX_ZIP_RATIO, MEGABYTE, refuse_if_larger
from app.formats.text import marked_encoding
from app.timetabling import Fault, InvalidInput

_FIRST_RECORD = re.compile(r"HD.{20}[0-9 ]{6}|T[IA][A-Z0-9].{6}[0-9 ]{8}|(AA|BS)[NRD][A-Z0-9 ][0-9]{5}")
# The Rail Delivery Group's zip also has these in CIF's layout: links by bus and ferry, and rejected schedules.
_NOT_THE_TIMETABLE = (".ztr", ".rej")


@dataclass(frozen=True)
class CifFile:
    """`open` gives its bytes from the start, and `size` is how many are stored, zipped or not."""

    name: str
    open: Callable[[], IO[bytes]]
    size: int
    header: Header = NO_HEADER


def is_cif(stream: IO[bytes]) -> bool:
    """Whether a file is CIF or a zip that holds some. The stream is left at its start."""
    try:
        return any(_first_record(file) for file in _unpacked("", stream))
    except InvalidInput:
        return False
    finally:
        stream.seek(0)


def cif_files(streams: Sequence[tuple[str, IO[bytes]]]) -> list[CifFile]:
    """The files in the order in which they apply: full extracts, then updates, each from the oldest."""
    files: list[CifFile] = []
    size = 0
    for name, stream in streams:
        with _naming(name):
            found = [(file, record) for file in _unpacked(name, stream) if (record := _first_record(file))]
            if not found:
                raise InvalidInput("this is not CIF, which starts with an HD record, nor a zip that holds such a file")
            if len(files) + len(found) > limits.MAX_FILES:
                raise InvalidInput(f"this makes more than the limit of {limits.MAX_FILES} CIF files")
            for file, record in found:
                size += _unzipped_size(file, limits.MAX_BYTES - size)
                refuse_if_larger(size, limits.MAX_BYTES, "unzipped, the CIF input")
                files.append(replace(file, header=header_of(record)))
    return sorted(files, key=lambda file: (file.header.is_update, file.header.extracted))


def lines_of(file: CifFile) -> Iterator[str]:
    unfinished, count = "", 0
    with _naming(file.name), _text(file) as text:
        while block := text.read(MEGABYTE):
            lines = (unfinished + block).split("\n")
            if len(lines) > limits.MAX_LINES_IN_A_MEGABYTE:
                raise InvalidInput(Fault("nearly all the lines from here on are empty", place=f"line {count + 1}"))
            if len(longest := max(lines, key=len)) > limits.MAX_RECORD_LENGTH:
                place = f"line {count + lines.index(longest) + 1}"
                raise InvalidInput(Fault("is far longer than a record, which has 80 characters", place=place))
            unfinished = lines.pop()
            count += len(lines)
            yield from lines
    yield unfinished


def _unzipped_size(file: CifFile, most: int) -> int:
    """Gzip states no size that can be trusted. Measuring it is far quicker than reading records up to the limit."""
    with _content(file) as content:
        if not isinstance(content, gzip.GzipFile):
            return file.size
        size = 0
        while size <= most and (block := content.read(MEGABYTE)):
            if (size := size + len(block)) > max(8 * MEGABYTE, MAX_ZIP_RATIO * file.size):
                raise InvalidInput(f"the file expands to more than the limit of {MAX_ZIP_RATIO} times its size")
        return size


def _unpacked(name: str, stream: IO[bytes]) -> list[CifFile]:
    size = stream.seek(0, io.SEEK_END)
    stream.seek(0)
    if stream.read(2) != b"PK":
        return [CifFile(name, partial(_rewound, stream), size)]
    archive = open_zip(stream)
    members = [
        member
        for member in archive.infolist()
        if not member.is_dir() and not member.filename.lower().endswith(_NOT_THE_TIMETABLE)
    ]
    check_members(members, limits.MAX_BYTES)
    return [CifFile(f"{name}, {one.filename[-100:]}", partial(archive.open, one), one.file_size) for one in members]


def _rewound(stream: IO[bytes]) -> IO[bytes]:
    stream.seek(0)
    return stream


@contextmanager
def _content(file: CifFile) -> Iterator[IO[bytes]]:
    try:
        stream = file.open()
        is_gzipped = stream.read(2) == b"\x1f\x8b"
        stream.seek(0)
        yield cast(IO[bytes], gzip.GzipFile(fileobj=stream, mode="rb")) if is_gzipped else stream
    except InvalidInput:
        raise
    except ZIP_ERRORS:
        raise InvalidInput("the file is damaged or cut short") from None


@contextmanager
def _text(file: CifFile) -> Iterator[IO[str]]:
    """CIF is ASCII. Any other character keeps its one column, so that the fields after it stay in place."""
    with _content(file) as content:
        encoding = marked_encoding(content.read(400)) or "utf-8"
        content.seek(0)
        text = io.TextIOWrapper(content, encoding, errors="replace")
        try:
            yield text
        finally:
            text.detach()  # the stream is the caller's to close


def _first_record(file: CifFile) -> str | None:
    with _text(file) as text:
        lines = text.read(8_000).split("\n")
    first = next((line for line in lines if line.strip() and not line.startswith("/")), "")
    return first if first.rstrip() == "HD" or _FIRST_RECORD.match(first.ljust(80)) else None


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except InvalidInput as error:
        raise InvalidInput(
            replace(fault, place=", ".join(filter(None, (name, fault.place)))) for fault in error.faults
        ) from None
