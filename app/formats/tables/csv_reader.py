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
_LONG_LINE = re.compile(rf"(?<![^\r\n])[^\r\n]{{{limits.MAX_LINE_LENGTH}}}")


def read_csv(text: str, known_headings: Callable[[Sequence[Cell]], int]) -> Sheet:
    """The separator is the one under which some early row shows the most known headings."""
    text = text.rstrip("\x1a\x00")
    if "\x00" in text:
        line = text.count("\n", 0, text.index("\x00")) + 1
        raise InvalidInput(Fault("holds a NUL character, so this is not a CSV or xlsx file", place=f"row {line}"))
    if max(text.count("\n"), text.count("\r")) > limits.MAX_TABLE_ROWS:
        raise too_many_cells()
    if _LONG_LINE.search(text):
        raise InvalidInput(f"a line is longer than the limit of {limits.MAX_LINE_LENGTH:,} characters")
    start = [line[:5_000] for line in islice(filter(str.strip, _lines(text[: limits.MEGABYTE])), _LINES_TO_SEARCH)]

    def headings_found(separator: str) -> int:
        return max((known_headings(line.split(separator)) for line in start), default=0)

    sheet = Sheet(separator=max(SEPARATORS, key=headings_found))
    if text.count(sheet.separator or ",") > limits.MAX_TABLE_CELLS:
        raise too_many_cells()
    number = 0
    try:
        for number, cells in enumerate(
            csv.reader(_lines(text), delimiter=sheet.separator or ",", skipinitialspace=True), 1
        ):
            sheet.add(number, [cell and _unwrapped(stripped(cell)) for cell in cells])
    except csv.Error:
        raise InvalidInput(Fault("a quotation mark is never closed", place=sheet.place(number + 1))) from None
    return sheet


def _lines(text: str) -> Iterator[str]:
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), encoding="utf-8", newline="")


def _unwrapped(cell: str) -> str:
    """`="007"` is how some programs keep a spreadsheet from dropping zeros."""
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2 else cell
