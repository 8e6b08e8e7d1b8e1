"""Matrices as CSV, or as a workbook or a web page that prints on landscape pages."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import Any, Literal

from app.formats.matrix.arranging import Matrix, StationRow, matrices
from app.formats.matrix.paging import pages_of, width_of
from app.formats.tables.cells import column_letters, guarded
from app.formats.tables.writing import csv_of, sheet_cell
from app.timetabling import Problem, Result
from app.timetabling.model.fields import json_number

_KEY = "Times in brackets are passes."
_TRAINS_ON_A_SHEET = 2_000


def write_matrix(
    problem: Problem, result: Result, file_format: Literal["csv", "xlsx", "html"], day: date | None
) -> bytes:
    tables = list(matrices(problem, result))
    dates = f"{problem.period.start} to {problem.period.end}" if problem.period else day
    caption = ", ".join(map(str, filter(None, (problem.network.name or "Timetable", dates))))
    if file_format == "html":
        return _web_page(tables, caption)
    parts = [part for table in tables for part in _parts(table, _TRAINS_ON_A_SHEET)]
    if file_format == "xlsx":
        return _workbook(parts, caption)
    return csv_of(
        [guarded(cell) if isinstance(cell, str) else str(cell) for cell in row]
        for table in parts
        for row in (*_rows(table), [])
    )


def _parts(table: Matrix, most_trains: int) -> Iterator[Matrix]:
    for start in range(0, len(table.trains), most_trains):
        yield replace(table, trains=table.trains[start : start + most_trains])


def _footnotes(table: Matrix) -> list[str]:
    notes = sorted(
        {train.footnote for train in table.trains if train.footnote}, key=lambda note: (note.index("]"), note)
    )
    return notes + [_KEY] * any(time.startswith("(") for train in table.trains for time in train.times)


def _side(table: Matrix, row: StationRow) -> list[str | float]:
    km: list[str | float] = ["" if row.km is None else json_number(row.km)]
    return [row.name, *km * table.has_km, row.role]


def _rows(table: Matrix) -> Iterator[Sequence[str | float]]:
    yield [table.title]
    for index, heading in enumerate(table.headings):
        km = ["km" if index == len(table.headings) - 1 else ""] * table.has_km
        yield [heading, *km, "", *(train.headings[index] for train in table.trains)]
    for index, row in enumerate(table.rows):
        yield [*_side(table, row), *(train.times[index] for train in table.trains)]
    yield from ([note] for note in _footnotes(table))


def _web_page(tables: Sequence[Matrix], caption: str) -> bytes:
    from jinja2 import Environment, PackageLoader

    pages = [
        (page, max(map(width_of, page.trains)) + 2, _footnotes(page)) for table in tables for page in pages_of(table)
    ]
    template = Environment(loader=PackageLoader(__package__, "."), autoescape=True).get_template("pages.html")
    return template.render(caption=caption, pages=pages).encode()


def _workbook(tables: Sequence[Matrix], caption: str) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import Cell, WriteOnlyCell
    from openpyxl.styles import Alignment, Border, Font, NamedStyle, Side

    book = Workbook(write_only=True)
    thin, hair = Side(style="thin"), Side(style="hair")
    centred, wrapped = Alignment(horizontal="center"), Alignment(horizontal="center", vertical="top", wrap_text=True)
    styles: dict[str, dict[str, Any]] = {
        "line": {"font": Font("Arial", 12, bold=True)},
        "label": {
            "font": Font("Arial", 8, bold=True),
            "border": Border(bottom=thin),
            "alignment": Alignment(vertical="top"),
        },
        "train": {"font": Font("Arial", 8, bold=True), "border": Border(thin, thin, thin, thin), "alignment": wrapped},
        "station": {"font": Font("Arial", 8), "border": Border(bottom=hair)},
        "stop": {"font": Font("Arial", 8), "border": Border(thin, thin, bottom=hair), "alignment": centred},
        "pass": {
            "font": Font("Arial", 7, italic=True, color="666666"),
            "border": Border(thin, thin, bottom=hair),
            "alignment": centred,
        },
        "footnote": {"font": Font("Arial", 8)},
    }
    for name, style in styles.items():
        book.add_named_style(NamedStyle(name, **style))

    def styled(sheet: Any, value: str | float, style: str) -> Cell:
        cell = sheet_cell(sheet, None if value == "" else value)
        cell = cell if isinstance(cell, Cell) else WriteOnlyCell(sheet, cell)
        is_guarded, cell.style = cell.quotePrefix, "pass" if style == "stop" and str(value).startswith("(") else style
        cell.quotePrefix = is_guarded
        return cell

    for number, table in enumerate(tables, start=1):
        sheet = book.create_sheet(re.sub(r"[\[\]:*?/\\']", " ", f"{number} {table.title}")[:31].strip())
        side, top = 2 + table.has_km, 1 + len(table.headings)
        _lay_out(sheet, table, side, top, caption)
        for index, row in enumerate(_rows(table)):
            kinds = ("label", "train") if index < top else ("station", "stop")
            first = "line" if index == 0 else "footnote" if index >= top + len(table.rows) else kinds[0]
            sheet.append([styled(sheet, value, first if at < side else kinds[1]) for at, value in enumerate(row)])
    if not tables:
        book.create_sheet("Timetable").append(["No train runs."])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _lay_out(sheet: Any, table: Matrix, side: int, top: int, caption: str) -> None:
    """The stations and headings stay in view, and stand on every page."""
    from openpyxl.worksheet.page import PageMargins

    names = max(len(table.title) * 1.3 - 10, *(len(row.name) * 0.85 + 1 for row in table.rows), 9)
    widths = [min(40, names), *[6] * table.has_km, 4, *(width_of(train) * 0.8 + 1.5 for train in table.trains)]
    for column, width in enumerate(widths):
        sheet.column_dimensions[column_letters(column)].width = width
    sheet.sheet_format.defaultRowHeight = 12
    sheet.oddFooter.left.size = sheet.oddFooter.right.size = 8
    sheet.freeze_panes = f"{column_letters(side)}{top + 1}"
    sheet.print_title_cols, sheet.print_title_rows = f"A:{column_letters(side - 1)}", f"1:{top}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9  # A4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 0, (len(table.rows) + len(_footnotes(table))) // 60 + 1
    sheet.page_margins = PageMargins(0.4, 0.4, 0.4, 0.6, footer=0.3)
    sheet.oddFooter.left.text, sheet.oddFooter.right.text = caption[:100].replace("&", "&&"), "&P / &N"
    sheet.sheet_view.showGridLines = False
