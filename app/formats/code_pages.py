"""Text that may be in a Windows code page, which a file does not mark."""

import codecs
import re
from collections.abc import Iterable
from contextlib import suppress

from app.formats.text import decoded, marked_encoding
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.fields import quoted

WESTERN = "cp1252"
CODE_PAGES: tuple[str, ...] = (WESTERN, "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "cp1255", "cp1256", "cp874")
CODE_PAGES += ("cp932", "gbk", "cp949", "cp950")
_RARE_CODE_PAGES = ("cp1258", "cp850", "cp852", "cp866", "mac_roman")  # taken only on the evidence of known names
# Another code page read as Western shows symbols inside words, or whole words of accented letters.
_GARBLED = re.compile(r"[^\W\d_][£¥³¹¼½¾¿ªº¦¨¯±¶¸×÷ƒ†‡‰ˆ˜]+[^\W\d_]|[£¥³¹¼½¾¯ƒ][a-zà-ÿ]{2}|[À-ÿ]{4}|[¡-¿×÷]{2}")
_UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_SAMPLE_BYTES = 1_000_000
_NOT_FOR_FILES = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "utf-7")


def read_text(data: bytes, encoding: str | None = None, known_names: Iterable[str] = ()) -> tuple[str, str | None]:
    """The text, and a note if its code page had to be guessed."""
    if stated := marked_encoding(data) or (encoding and checked_encoding(encoding)):
        return decoded(data, stated), None
    guess, note = guess_encoding(data, known_names)
    return decoded(data, guess), note


def guess_encoding(data: bytes, known_names: Iterable[str] = ()) -> tuple[str, str | None]:
    """UTF-8 unless a code page fits better, with a note if so. Names that the text should hold settle the guess."""
    with suppress(UnicodeDecodeError):
        data.decode()
        return "utf-8", None
    first = re.search(rb"[\x80-\xff]", data)
    start = max(0, first.start() - 80) if first else 0
    cells = dict.fromkeys(re.findall(rb"[^,;\t\r\n]+", data[start : start + _SAMPLE_BYTES]))
    sample = b"\n".join(cell for cell in cells if not cell.isascii())
    if len(_UTF8_LETTER.findall(sample)) > sample.decode(errors="replace").count("\ufffd"):
        return "utf-8", None  # with a damaged spot
    readable = [name for name in CODE_PAGES + _RARE_CODE_PAGES if _reads_as(sample, name)]
    guess = _by_names(sample, readable, known_names) or _by_looks(sample, readable)
    if guess is None:
        return "utf-8", None
    example = quoted(sample.split(b"\n")[0].decode(guess, "replace"))
    return guess, f"The text is not Unicode and was read as {guess}, as in {example}; if wrong, give its encoding."


def checked_encoding(encoding: str) -> str:
    try:
        if "a,1".encode(encoding).decode(encoding) == "a,1" and codecs.lookup(encoding).name not in _NOT_FOR_FILES:
            return encoding
    except (LookupError, ValueError):
        pass
    raise InvalidInput(Fault(f"{quoted(encoding)} is not known; try utf-8, cp1252 or cp1250", field="encoding"))


def _reads_as(data: bytes, encoding: str) -> bool:
    try:
        codecs.getincrementaldecoder(encoding)().decode(data)
    except UnicodeDecodeError:
        return False
    return True


def _by_names(sample: bytes, encodings: list[str], known_names: Iterable[str]) -> str | None:
    names = {name.casefold() for name in known_names if not name.isascii()}

    def names_found(encoding: str) -> int:
        cells = sample.decode(encoding, "replace").casefold().split("\n")
        return len(names.intersection(cell.strip(' "') for cell in cells))

    best = max(encodings, key=names_found, default=None)
    return best if best and names_found(best) else None


def _by_looks(sample: bytes, encodings: list[str]) -> str | None:
    from charset_normalizer import from_bytes

    plausible = [name for name in encodings if name in CODE_PAGES]
    if WESTERN in plausible and not _GARBLED.search(sample.decode(WESTERN, "replace")):
        return WESTERN
    if "cp1250" in plausible and len(re.findall(rb"[a-zA-Z]", sample)) > len(re.findall(rb"[\x80-\xff]", sample)):
        return "cp1250"  # mostly plain letters, so a Latin script
    match = from_bytes(sample, cp_isolation=plausible, threshold=0.5).best() if plausible else None
    return match.encoding if match else None
