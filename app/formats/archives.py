"""Zip files, opened only when their directory shows them to be within the limits."""

import io
import lzma
import struct
import zipfile
import zlib
from collections.abc import Iterable
from typing import IO

from app.formats import limits
from app.timetabling.errors import InvalidInput

# What `zipfile` raises for a damaged, encrypted or exotic archive.
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, OSError, ValueError, struct.error)
_LARGEST_DIRECTORY = 1_000 * limits.MAX_ZIP_MEMBERS
_END_OF_DIRECTORY = b"PK\x05\x06"


def open_zip(stream: IO[bytes]) -> zipfile.ZipFile:
    too_many = InvalidInput(f"the zip holds more than the limit of {limits.MAX_ZIP_MEMBERS:,} files")
    try:
        if _directory_bytes(stream) > _LARGEST_DIRECTORY:
            raise too_many
        archive = zipfile.ZipFile(stream)
    except InvalidInput:
        raise
    except ZIP_ERRORS:
        raise InvalidInput("this is not a zip file, or it is damaged or cut short") from None
    if len(archive.infolist()) > limits.MAX_ZIP_MEMBERS:
        raise too_many
    return archive


def check_members(members: Iterable[zipfile.ZipInfo], limit: int) -> None:
    """The stated sizes can be trusted: `zipfile` inflates no further than them."""
    total = 0
    for member in members:
        total += member.file_size
        limits.refuse_if_larger(total, limit, "once unzipped, the file")
        if member.flag_bits & 1:
            raise InvalidInput("the zip is locked with a password")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # others are inflated without bound
            raise InvalidInput("the zip uses an unusual compression; zip it again with the ordinary one, deflate")
        if member.file_size > max(8 * limits.MEGABYTE, limits.MAX_ZIP_RATIO * member.compress_size):
            raise InvalidInput(f"the zip expands to more than the limit of {limits.MAX_ZIP_RATIO} times its size")


def _directory_bytes(stream: IO[bytes]) -> int:
    """The size of the archive's list of files, which `zipfile` loads whole."""
    stream.seek(max(0, stream.seek(0, io.SEEK_END) - 70_000))
    before, _, record = stream.read().rpartition(_END_OF_DIRECTORY)
    if before[-76:].startswith(b"PK\x06\x06"):  # Zip64's own record and its locator come just before
        return int.from_bytes(before[-36:-28], "little")
    return int.from_bytes(record[8:12], "little") if before else 0
