"""A cleared timetable in each of the formats offered."""

from collections.abc import Sequence
from datetime import date
from typing import Literal

from app.formats.charts.page import chart_page
from app.formats.gtfs.exporting import PLACEHOLDER_URL, write_gtfs
from app.formats.matrix.printing import write_matrix
from app.formats.tables.results import charges_page, months_pages, timetable_page, totals_page
from app.formats.tables.writing import Page, TableFormat, write_table
from app.money import NO_REFUNDS, Refunds
from app.timetabling import Fault, InvalidInput, Period, Problem, Result, TrainResult
from app.timetabling.capacity.dates import on_date

ExportFormat = Literal["csv", "xlsx", "gtfs", "html"]
Layout = Literal["calls", "matrix"]
ChargesBy = Literal["train", "month"]


def export_timetable(
    problem: Problem,
    result: Result,
    file_format: ExportFormat,
    *,
    layout: Layout = "calls",
    with_charges: bool = True,
    day: date | None = None,
    timezone: str = "UTC",
    agency_url: str = PLACEHOLDER_URL,
    via: Sequence[str] = (),
) -> bytes:
    """`result` must be valid for `problem`. `via` is for the chart, and the two before it for GTFS.

    `day` picks one date of a period. With no period it is the date of a GTFS feed, which is else today.
    """
    if file_format == "html" and layout == "calls":
        return chart_page(problem, result, via, day)
    if day and problem.period:
        view = on_date(problem, result, day, earlier=False)
        problem, result, with_charges = view.problem, view.result or result, False  # charges are the whole period's
    if file_format == "gtfs":
        if layout == "matrix":
            raise InvalidInput(Fault("a matrix comes as csv, xlsx or html", field="format"))
        return write_gtfs(problem, result, day or date.today(), timezone, agency_url)
    if layout == "matrix" or file_format == "html":
        return write_matrix(problem, result, file_format, day)
    pages = [timetable_page(problem, result, with_outcomes=with_charges)]
    if file_format == "xlsx" and with_charges:
        pages += _statement_pages(result.trains, result.currency, problem.period)
    return write_table(pages, file_format)


def export_charges(
    trains: Sequence[TrainResult],
    currency: str | None,
    file_format: TableFormat,
    dates: Period | None = None,
    by: ChargesBy = "train",
    refunds: Refunds = NO_REFUNDS,
) -> bytes:
    """The statements of the operators of `trains`. A workbook has them both by train and, given `dates`, by month."""
    if by == "month" and dates is None:
        raise InvalidInput("charges by month need a period or a date")
    if file_format == "xlsx":
        return write_table(_statement_pages(trains, currency, dates, refunds), file_format)
    if dates and by == "month":
        return write_table(months_pages(trains, currency, dates, refunds)[:1], file_format)
    return write_table([charges_page(trains, currency, dates, refunds)], file_format)


def _statement_pages(
    trains: Sequence[TrainResult], currency: str | None, dates: Period | None, refunds: Refunds = NO_REFUNDS
) -> list[Page]:
    months = months_pages(trains, currency, dates, refunds) if dates else ()
    return [charges_page(trains, currency, dates, refunds), totals_page(trains, currency, dates, refunds), *months]
