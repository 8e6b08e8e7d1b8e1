"""Writing small matrices, and reading what became of them."""

import csv
import io
from itertools import zip_longest

from openpyxl import Workbook

from app.formats.fitting import FitOptions
from app.formats.table_imports import TableReader, import_tables
from app.formats.tables.records import Dialect
from app.timetabling.model.fields import format_clock


def sheet_of(text):
    return "\n".join(line.strip() for line in text.strip().splitlines())


def turned(text):
    out = io.StringIO()
    csv.writer(out).writerows(zip_longest(*csv.reader(text.splitlines()), fillvalue=""))
    return out.getvalue()


def workbook(merged=(), **sheets):
    book, file = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(file)
    return file.getvalue()


def imported(data, setting=None, dates=None, options=None, **dialect):
    data = sheet_of(data).encode() if isinstance(data, str) else data
    reader = TableReader(setting and setting.network, None, Dialect(**dialect), dates=dates)
    return import_tables([("file", data)], reader, options or FitOptions(), setting)


def paths(problem):
    """Each train's calls in words, with its passes in brackets."""

    def said(call):
        times = dict.fromkeys(format_clock(time) for time in (call.arrival, call.departure) if time is not None)
        return f"{call.station} {'-'.join(times)}" if call.stop else f"({call.station})"

    return {train.id: ", ".join(map(said, train.calls)) for train in problem.trains}
