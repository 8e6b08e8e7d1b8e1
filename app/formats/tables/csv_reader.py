"""The rows of a CSV file, whatever its separator."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from app.formats import limits
from app.formats.tables.cells import Cell, Sheet, stripped, too_many_cells
from app.timetabling.errors import Fault, InvalidInput

SEPARATORS = ",;\t|"
_LINES_TO_SEARCH = 200
_TIME = re.compile(r"""[ "(]*[0-9]{1,2}[:.,h ]?[0-5][0-9](?::[0-9]{2})?[^0-9]{0,5}""")


def read_csv(text: str, known_headings: Callable[[Sequence[Cell]], int]) -> Sheet:
    """The separator is the one under which the early rows show the most known headings and times."""
    text = text.rstrip("\x1a\x00")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise InvalidInput(Fault("holds a NUL character, so this is not a CSV or xlsx file", place=f"row {line}"))
    if max(text.count("\n"), text.count("\r")) > limits.MAX_TABLE_ROWS:
        raise too_many_cells()
    if _has_long_line(text):
        raise InvalidInput(f"a line is longer than the limit of {limits.MAX_LINE_LENGTH:,} characters")
    start = [line[:5_000] for line in islice(filter(str.strip, _lines(text[: limits.MEGABYTE])), _LINES_TO_SEARCH)]

    def evidence(separator: str) -> int:
        rows = [line.split(separator) for line in start]
        headings = max(map(known_headings, rows), default=0)
        return 3 * headings * (headings > 1) + sum(bool(_TIME.fullmatch(cell)) for row in rows for cell in row)

    sheet = Sheet(separator=max(SEPARATORS, key=evidence))
    if text.count(sheet.separator) > limits.MAX_TABLE_CELLS:
        raise too_many_cells()
    cleaned, number = _Cleaned().__getitem__, 0
    try:
        for number, cells in enumerate(csv.reader(_lines(text), delimiter=sheet.separator, skipinitialspace=True), 1):
            sheet.add(number, list(map(cleaned, cells)))
    except csv.Error:
        raise InvalidInput(Fault("a quotation mark is never closed", place=sheet.place(number + 1))) from None
    return sheet


class _Cleaned(dict[str, str]):
    """Each different cell is cleaned and kept only once."""

    def __missing__(self, typed: str) -> str:
        cell = stripped(typed)
        if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2:
            cell = cell[2:-1]  # how some programs keep a spreadsheet from dropping the zeros of 007
        self[typed] = cell
        return cell


def _has_long_line(text: str) -> bool:
    start, longest = 0, limits.MAX_LINE_LENGTH
    while len(text) - start >= longest:
        end = max(text.rfind(mark, start, start + longest) for mark in "\r\n")
        if end < 0:
            return True
        start = end + 1
    return False


def _lines(text: str) -> Iterator[str]:
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), encoding="utf-8", newline="")
