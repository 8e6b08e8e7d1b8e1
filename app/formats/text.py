"""From a file's bytes to its text: gzip, byte-order marks and Unicode."""

import codecs
import gzip
import io
import zlib

from app.formats import limits
from app.timetabling.errors import Fault, InvalidInput

_MARKS = (  # UTF-32's little-endian mark starts with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def gunzipped(data: bytes) -> bytes:
    """The content of a gzip file, or `data` itself. Either is within the size limit."""
    limits.refuse_if_larger(len(data), limits.MAX_DOCUMENT_BYTES)
    if not data.startswith(b"\x1f\x8b"):
        return data
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            size = 0
            while block := stream.read(limits.MEGABYTE):  # measured first, so that a refusal takes no memory
                size += len(block)
                limits.refuse_if_larger(size, limits.MAX_DOCUMENT_BYTES, "once unzipped, the file")
            stream.seek(0)
            return stream.read()
    except (OSError, EOFError, zlib.error):
        raise InvalidInput("the gzip file is damaged or cut short") from None


def marked_encoding(start: bytes) -> str | None:
    """The encoding shown by a byte-order mark, or by the zero bytes that UTF-16 and UTF-32 put in plain letters."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    sample = start[:400]
    zeros = [sample[offset::4].count(0) > len(sample) / 10 for offset in range(4)]
    return {
        (False, True, False, True): "utf-16-le",
        (True, False, True, False): "utf-16-be",
        (False, True, True, True): "utf-32-le",
        (True, True, True, False): "utf-32-be",
    }.get((zeros[0], zeros[1], zeros[2], zeros[3]))


def decoded(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        name = encoding.removesuffix("-sig").upper()
        message = f"byte 0x{error.object[error.start]:02X} is not {name} text; save the file as UTF-8"
        raise InvalidInput(Fault(message, place=f"line {line}")) from None
