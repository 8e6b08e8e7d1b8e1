"""A feed's files, in a zip or a folder, read a row at a time so that a national feed takes little memory."""

import csv
import io
import re
from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from app.formats import limits
from app.formats.archives import ZIP_ERRORS, check_members, open_zip
from app.formats.code_pages import guess_encoding
from app.formats.text import marked_encoding
from app.timetabling.errors import Fault, InvalidInput

REQUIRED_FILES = ("stops.txt", "routes.txt", "trips.txt", "stop_times.txt")
FILES = (*REQUIRED_FILES, "agency.txt", "calendar.txt", "calendar_dates.txt", "frequencies.txt", "transfers.txt")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_WHOLE_NUMBER = re.compile("(type|date|day|secs)$")  # of columns, whose 1 a data frame may have saved as 1.0
Opener = Callable[[], IO[bytes]]


class Feed:
    def __init__(self, name: str, files: dict[str, Opener]) -> None:
        self.name, self._files = name, files
        if missing := [file for file in REQUIRED_FILES if file not in files]:
            raise self.fault(f"is not a GTFS feed: it lacks {', '.join(missing)}")
        if not files.keys() & {"calendar.txt", "calendar_dates.txt"}:
            raise self.fault("has neither calendar.txt nor calendar_dates.txt")
        self.notes: dict[str, str] = {}  # by file

    def fault(self, message: str, file: str | None = None, line: int | None = None) -> InvalidInput:
        return InvalidInput(
            Fault(message, place=", ".join(filter(None, (self.name, file, f"line {line}" if line else None))))
        )

    def rows(
        self, file: str, required: Sequence[str], optional: Sequence[str] = (), only: Container[str] | None = None
    ) -> Iterator[tuple[int, list[str]]]:
        """Each row's line and its values in the columns asked for. `only` filters on the first of them."""
        if file not in self._files:
            return
        with self._reading(file) as text:
            lines = self._lines(text, file)
            skipped, first = next(((n, line) for n, line in enumerate(lines) if _is_headings(line, n)), (0, ""))
            separator = max(",;\t", key=first.count)
            headings = ["_".join(re.findall("[a-z0-9]+", heading)) for heading in first.lower().split(separator)]
            if missing := [name for name in required if name not in headings and (first or file in REQUIRED_FILES)]:
                raise self.fault(f"lacks the column {', '.join(missing)}", file, skipped + 1)
            columns = [headings.index(name) if name in headings else None for name in (*required, *optional)]
            whole = [index for index, name in enumerate((*required, *optional)) if _WHOLE_NUMBER.search(name)]
            kept, key = 0, columns[0] or 0
            for line, row in self._records(lines, separator, len(headings), file, skipped + 1):
                if only is not None and (len(row) <= key or row[key].strip() not in only):
                    continue
                if "".join(row).strip("\x1a \t"):
                    kept += 1
                    if kept > limits.MAX_FEED_KEPT_ROWS and file != "calendar_dates.txt":
                        raise self.fault(f"passes the limit of {limits.MAX_FEED_KEPT_ROWS:,} rows in use", file)
                    values = ["" if c is None or c >= len(row) else row[c].strip() for c in columns]
                    for index in whole:
                        values[index] = values[index].removesuffix(".0")
                    yield line, values

    def _records(
        self, lines: Iterator[str], separator: str, width: int, file: str, above: int
    ) -> Iterator[tuple[int, list[str]]]:
        """A quoted value may hold a line break, but not what looks like a row of its own."""
        reader, read = csv.reader(lines, delimiter=separator, skipinitialspace=True), 0
        with suppress(csv.Error):
            for row in reader:
                if reader.line_num > read + 1 or (row and row[-1].endswith("\n")):
                    inside = (text for value in row for text in value.splitlines()[1:])
                    if len(row) != width or any(text.count(separator) >= width - 1 for text in inside):
                        break
                yield above + read + 1, row
                read = reader.line_num
            else:
                return
        raise self.fault("a quotation mark is never closed", file, above + read + 1)

    def _lines(self, text: IO[str], file: str) -> Iterator[str]:
        for line in iter(partial(text.readline, limits.MAX_LINE_LENGTH), ""):
            if len(line) == limits.MAX_LINE_LENGTH:
                raise self.fault(f"a line is longer than the limit of {limits.MAX_LINE_LENGTH:,} characters", file)
            yield line

    def _encoding(self, file: str, start: bytes) -> str:
        """GTFS asks for UTF-8, but a file that went through a spreadsheet may be in anything."""
        if marked := marked_encoding(start):
            return marked
        encoding, note = guess_encoding(start if len(start) < limits.MEGABYTE else start.rpartition(b"\n")[0])
        if note:
            self.notes[file] = f"{self.name}, {file} is not UTF-8 and was read as {encoding}."
        return encoding

    @contextmanager
    def _reading(self, file: str) -> Iterator[IO[str]]:
        try:
            with self._files[file]() as stream:
                encoding = self._encoding(file, stream.read(limits.MEGABYTE))
                stream.seek(0)
                with io.TextIOWrapper(stream, encoding, errors="replace", newline="") as text:
                    yield text
        except InvalidInput:
            raise
        except ZIP_ERRORS:
            raise self.fault("is damaged or cannot be read", file) from None


def _is_headings(line: str, index: int) -> bool:
    """Each file that is read has an id or a name. Empty rows and a few title rows may come before."""
    return bool(re.search(r"(?i)[_ ](id|name)\b", line)) or (index >= 10 and bool(line.strip()))


def label(text: str) -> str:
    """A feed's text, fit to be a name in a problem, with room for a suffix."""
    return " ".join(_UNPRINTABLE.sub(" ", text).split())[:150].strip()


def feed_in_zip(name: str, stream: IO[bytes]) -> Feed:
    """`stream` must stay open while the feed is read."""
    try:
        limits.refuse_if_larger(stream.seek(0, io.SEEK_END), limits.MAX_FEED_BYTES)
        archive = open_zip(stream)
        members = {file: archive.getinfo(path) for file, path in _feed_files(archive.namelist()).items()}
        check_members(members.values(), limits.MAX_FEED_UNZIPPED_BYTES)
    except InvalidInput as error:
        raise InvalidInput(Fault(str(error), place=name)) from None
    return Feed(name, {file: partial(archive.open, member) for file, member in members.items()})


def feed_in_folder(folder: Path) -> Feed:
    try:
        found = [path for pattern in ("*", "*/*") for path in folder.glob(pattern) if path.is_file()]
        paths = {
            file: folder / path for file, path in _feed_files([p.relative_to(folder).as_posix() for p in found]).items()
        }
        limits.refuse_if_larger(sum(path.stat().st_size for path in paths.values()), limits.MAX_FEED_UNZIPPED_BYTES)
    except InvalidInput as error:
        raise InvalidInput(Fault(str(error), place=str(folder))) from None
    return Feed(str(folder), {file: partial(_open, path) for file, path in paths.items()})


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def _feed_files(names: list[str]) -> dict[str, str]:
    """The feed's files under their GTFS names, from the topmost folder that has stop times."""
    paths = {name: PurePosixPath(name.replace("\\", "/").lower()) for name in names if "__MACOSX" not in name}
    folders = sorted(
        {path.parent for path in paths.values() if path.name == "stop_times.txt"}, key=lambda f: len(f.parts)
    )
    if len(folders) > 1 and len(folders[0].parts) == len(folders[1].parts):
        raise InvalidInput(f"holds several feeds ({label(', '.join(sorted(map(str, folders))))}); give each on its own")
    if not folders and (zips := [name for name, path in paths.items() if path.suffix == ".zip"]):
        raise InvalidInput(f"holds zips ({label(', '.join(zips))}) rather than a feed; give those instead")
    return {
        path.name: name for name, path in paths.items() if path.name in FILES and folders[:1] in ([], [path.parent])
    }
