"""The rows of an xlsx workbook, as its cells show them. It is streamed, so a stray far cell costs nothing."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, nullcontext
from datetime import date, datetime, time, timedelta
from itertools import repeat
from typing import Any

from app.formats import limits
from app.formats.archives import check_members, open_zip
from app.formats.tables.cells import Cell, Sheet, Unreadable, guarded, stripped
from app.timetabling.errors import InvalidInput

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_PARSED_PART = re.compile("sheet|styles|workbook|Strings|Types|rels|docProps")
_MOST_TAGS_OUTSIDE_ROWS = 500_000


def read_workbook(data: bytes) -> tuple[list[Sheet], list[str]]:
    """The visible sheets, and the names of the hidden ones."""
    with open_zip(io.BytesIO(data)) as archive:
        check_members(archive.infolist(), limits.MAX_WORKBOOK_BYTES)
        if "xl/workbook.xml" not in archive.namelist():
            raise InvalidInput("this zip is not an xlsx workbook; save the table as xlsx or CSV")
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about parts that do not bear on values
                return _sheets(data, _screen(archive))
        except InvalidInput:
            raise
        except Exception:  # openpyxl raises whatever its parsers meet
            raise InvalidInput("the workbook is damaged; open it and save it again as xlsx or CSV") from None


def _screen(archive: zipfile.ZipFile) -> bool:
    """Refuse XML that a streaming parser would still hold in memory, and say whether there are formulas."""
    has_formulas = False
    for name in archive.namelist():
        tail, tags_held = b"", 0
        with archive.open(name) as part:
            while block := part.read(limits.MEGABYTE):
                if b"<!ENTITY" in tail + block:
                    raise InvalidInput("the workbook declares XML entities, which no spreadsheet writes")
                if not name.endswith((".xml", ".rels")):
                    break
                tags_held = 0 if b"row>" in block or b"si>" in block else tags_held + block.count(b"<")
                if tags_held > _MOST_TAGS_OUTSIDE_ROWS and _PARSED_PART.search(name):
                    raise InvalidInput("the workbook holds too much besides its rows; save the table as CSV")
                has_formulas = has_formulas or bool(_FORMULA.search(tail + block))
                tail = block[-16:]
    return has_formulas


def _sheets(data: bytes, has_formulas: bool) -> tuple[list[Sheet], list[str]]:
    from openpyxl import load_workbook

    def opened(values: bool) -> Any:
        return closing(load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False))

    sheets: list[Sheet] = []
    with opened(True) as book, opened(False) if has_formulas else nullcontext(book) as as_typed:
        visible = [page for page in book.worksheets if page.sheet_state == "visible"]
        for page in visible:
            sheet = Sheet(page.title if len(visible) > 1 else None, cells_before=sheets[-1].cell_count if sheets else 0)
            typed_rows = _rows(as_typed[page.title]) if has_formulas else repeat(())
            for number, (row, typed) in enumerate(zip(_rows(page), typed_rows, strict=False), start=1):
                cells = ["" if cell.value is None else _shown(cell, book.epoch) for cell in row]
                for index, cell in enumerate(typed):
                    if cell.data_type == "f" and row[index].value is None and row[index].data_type != "str":
                        cells[index] = Unreadable("is a formula with no saved value; open the workbook and save it")
                sheet.add(number, cells)
            sheets.append(sheet)
        return sheets, [page.title for page in book.worksheets if page not in visible]


def _rows(page: Any) -> Iterator[Any]:
    page.reset_dimensions()  # some programs state them wrongly
    return page.iter_rows()


def _shown(cell: Any, epoch: datetime) -> Cell:
    from openpyxl.utils.datetime import to_excel

    value = cell.value
    if cell.data_type == "e":
        return Unreadable(f"holds the spreadsheet error {str(value)[:20]}")
    if isinstance(value, str):
        return guarded(stripped(value)) if cell.style_array.quotePrefix else stripped(value)
    if isinstance(value, time) or (isinstance(value, datetime) and value.year <= 1904):
        return timedelta(days=to_excel(value, epoch))  # 24:30 in the format h:mm comes as a date in 1900
    if isinstance(value, date):
        return str(value)
    if type(value) is int and value >= 0 and re.fullmatch("00+", cell.number_format):
        return str(value).zfill(len(cell.number_format))  # 7 shown as 007
    if isinstance(value, int | float) and cell.number_format.endswith("%"):
        return f"{value * 100:g}%"
    return value
