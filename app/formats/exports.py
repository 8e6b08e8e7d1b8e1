"""A cleared timetable in each of the formats offered."""

from collections.abc import Sequence
from datetime import date
from typing import Literal

from app.formats.charts.page import chart_page
from app.formats.gtfs.exporting import PLACEHOLDER_URL, write_gtfs
from app.formats.tables.results import charges_page, timetable_page, totals_page
from app.formats.tables.writing import TableFormat, write_table
from app.timetabling import Problem, Result, TrainResult

ExportFormat = Literal["csv", "xlsx", "gtfs", "html"]


def export_timetable(
    problem: Problem,
    result: Result,
    file_format: ExportFormat,
    *,
    with_charges: bool = True,
    day: date | None = None,
    timezone: str = "UTC",
    agency_url: str = PLACEHOLDER_URL,
    via: Sequence[str] = (),
) -> bytes:
    """`result` must be valid for `problem`. `day` (else today) and the next two are for GTFS; `via` is for HTML."""
    if file_format == "gtfs":
        return write_gtfs(problem, result, day or date.today(), timezone, agency_url)
    if file_format == "html":
        return chart_page(problem, result, via)
    pages = [timetable_page(problem, result, with_outcomes=with_charges)]
    if file_format == "xlsx" and with_charges:
        pages += [charges_page(result.trains, result.currency), totals_page(result.trains, result.currency)]
    return write_table(pages, file_format)


def export_charges(trains: Sequence[TrainResult], currency: str | None, file_format: TableFormat) -> bytes:
    """The statements of the operators of `trains`."""
    totals = [totals_page(trains, currency)] if file_format == "xlsx" else []
    return write_table([charges_page(trains, currency), *totals], file_format)
