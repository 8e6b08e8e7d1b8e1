import json
from typing import Annotated, Any, Literal

from fastapi import Query, Response
from pydantic import Field

from app.api import AnyRole, Db, Id, Overseer, api_router
from app.api.fields import Day, Reference
from app.bids.service import open_bid
from app.callers import Caller
from app.clearings.published import published_for
from app.clearings.service import problem_as_bid, published_clearing, result_of
from app.clearings.tables import Clearing
from app.database import find
from app.files.turns import turn
from app.formats.exports import ChargesBy, ExportFormat, Layout, export_charges, export_timetable
from app.formats.gtfs.exporting import PLACEHOLDER_URL
from app.formats.json_documents import write_json
from app.formats.tables.bids import write_bid_table
from app.formats.tables.networks import write_network_table
from app.formats.tables.templates import bid_template, network_template
from app.formats.tables.writing import TableFormat
from app.networks.service import network_of
from app.networks.tables import StoredNetwork
from app.returns.service import refunds_of
from app.rounds.service import day_of
from app.rounds.tables import Round
from app.sealing.readers import may_see, viewer_of
from app.sealing.timetables import without_money
from app.timetabling import Problem, Result
from app.timetabling.model.fields import Document, Name
from app.track.holders import Track
from app.track.sales import returns_in

router = api_router("Files")

DocumentFormat = Literal["csv", "xlsx", "json"]
_MEDIA_TYPES = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
    "gtfs": "application/zip",
    "html": "text/html",
}


class TimetableQuery(Document):
    format: ExportFormat = "csv"
    layout: Layout = Field("calls", description="A row for each call, or a matrix to print as CSV, xlsx or HTML.")
    date: Day | None = Field(
        None, description="In a period, only that date's trains. Else for GTFS, in place of the round's date or today."
    )
    timezone: Name | None = Field(None, description="For GTFS: the agencies' time zone, else the railway's.")
    agency_url: str = Field(PLACEHOLDER_URL, max_length=2_000, description="For GTFS: the agencies' web address.")
    via: list[Name] = Field(default_factory=list, max_length=50, description="For HTML: draw the line through these.")

    @property
    def is_chart(self) -> bool:
        return self.format == "html" and self.layout != "matrix"


def _gives(*formats: str) -> dict[str, Any]:
    content: dict[str, Any] = {_MEDIA_TYPES[name]: {} for name in formats}
    return {"response_class": Response, "responses": {200: {"description": "The file.", "content": content}}}


def _file(content: bytes, stem: str, file_format: str) -> Response:
    """`stem` holds no user's text."""
    name = f"{stem}.{'zip' if file_format == 'gtfs' else file_format}"
    headers = {"Content-Disposition": f'attachment; filename="{name}"', "Cache-Control": "no-store"}
    return Response(content, media_type=_MEDIA_TYPES[file_format], headers=headers)


@router.get("/templates/bid", **_gives("csv", "xlsx"))
def download_bid_template(
    caller: AnyRole,
    database: Db,
    format: TableFormat = "csv",
    network_id: Reference | None = None,
    round_id: Reference | None = None,
) -> Response:
    """Two made-up trains with every column, over the stations of `network_id`, or fit to bid in `round_id`."""
    operator, period = caller.name if caller.is_operator else None, None
    with database.read() as session:
        if round_id:
            round_ = find(session, Round, round_id)
            network_id, period = round_.network_id, round_.dates if round_.period else None
        network = network_of(session, network_id) if network_id else None
    return _file(bid_template(format, network, operator, period), "bid-template", format)


@router.get("/templates/network", **_gives("csv", "xlsx"))
def download_network_template(caller: AnyRole, format: TableFormat = "csv") -> Response:
    return _file(network_template(format), "network-template", format)


@router.get("/networks/{network_id}/download", **_gives("csv", "xlsx", "json"))
def download_network(network_id: Id, caller: AnyRole, database: Db, format: DocumentFormat = "csv") -> Response:
    with database.read() as session:
        name = find(session, StoredNetwork, network_id).name
        network = network_of(session, network_id).model_copy(update={"name": name})
    with turn(caller):
        content = write_json(network.to_document()) if format == "json" else write_network_table(network, format)
    return _file(content, f"network-{network_id}", format)


@router.get("/rounds/{round_id}/bids/download", **_gives("csv", "xlsx", "json"))
def download_bid(
    round_id: Id,
    caller: AnyRole,
    database: Db,
    format: DocumentFormat = "csv",
    operator_id: Reference | None = None,
    revision: Reference | None = None,
) -> Response:
    """The caller's standing bid, or an earlier revision. After the close, overseers get that of `operator_id`."""
    bid = open_bid(database, caller, round_id, operator_id, revision)
    with turn(caller):
        trains = json.loads(bid.trains_json)
        content = write_json({"trains": trains}) if format == "json" else write_bid_table(trains, format)
    return _file(content, f"round-{round_id}-operator-{bid.operator_id}-bid-{bid.revision}", format)


@router.get("/rounds/{round_id}/timetable/download", **_gives("csv", "xlsx", "gtfs", "html"))
def download_timetable(
    round_id: Id, query: Annotated[TimetableQuery, Query()], caller: AnyRole, database: Db
) -> Response:
    """The published paths, without money. An operator's chart shows its own requests, but no rival's."""
    with database.read() as session:
        seen = published_for(session, round_id, caller, whole=query.is_chart)
        query = _filled_in(find(session, Round, round_id), query)
    content = _timetable(caller, *without_money(*seen), query, with_charges=False)
    return _file(content, f"round-{round_id}-timetable", query.format)


@router.get("/rounds/{round_id}/charges/download", **_gives("csv", "xlsx"))
def download_charges(
    round_id: Id, caller: AnyRole, database: Db, format: TableFormat = "csv", by: ChargesBy = "train"
) -> Response:
    """The published statements with their refunds, by train or by train and month. An operator gets its own."""
    with database.read() as session:
        round_, result = find(session, Round, round_id), result_of(session, published_clearing(session, round_id))
        returns = [made for made in returns_in(session, round_) if may_see(viewer_of(caller), made.operator)]
    with turn(caller):
        trains = [train for train in result.trains if may_see(viewer_of(caller), train.operator)]
        content = export_charges(trains, result.currency, format, round_.dates, by, refunds_of(round_, returns))
    return _file(content, f"round-{round_id}-charges", format)


@router.get("/clearings/{clearing_id}/download", **_gives("csv", "xlsx", "gtfs", "html"))
def download_clearing(
    clearing_id: Id, query: Annotated[TimetableQuery, Query()], caller: Overseer, database: Db
) -> Response:
    """Any clearing that has succeeded, as `railbid export` writes it: with the requests, rejections and charges."""
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        result, problem = result_of(session, clearing), problem_as_bid(session, clearing)
        query = _filled_in(round_ := find(session, Round, clearing.round_id), query)
        if query.is_chart:  # it shows what is closed and sold now
            problem = Track(session, round_).around(problem, whole=True)
    content = _timetable(caller, problem, result, query, with_charges=True)
    return _file(content, f"clearing-{clearing_id}", query.format)


@router.get("/clearings/{clearing_id}/charges/download", **_gives("csv", "xlsx"))
def download_clearing_charges(
    clearing_id: Id, caller: Overseer, database: Db, format: TableFormat = "csv", by: ChargesBy = "train"
) -> Response:
    with database.read() as session:
        clearing = find(session, Clearing, clearing_id)
        result, dates = result_of(session, clearing), find(session, Round, clearing.round_id).dates
    with turn(caller):
        content = export_charges(result.trains, result.currency, format, dates, by)
    return _file(content, f"clearing-{clearing_id}-charges", format)


def _filled_in(round_: Round, query: TimetableQuery) -> TimetableQuery:
    if round_.period and query.date:
        day_of(round_, query.date)  # refuses one outside the period
    own = {"date": query.date or round_.service_date, "timezone": query.timezone or round_.railway_timezone}
    return query.model_copy(update=own)


def _timetable(caller: Caller, problem: Problem, result: Result, query: TimetableQuery, *, with_charges: bool) -> bytes:
    with turn(caller):
        return export_timetable(
            problem,
            result,
            query.format,
            layout=query.layout,
            with_charges=with_charges,
            day=query.date,
            timezone=query.timezone or "UTC",
            agency_url=query.agency_url,
            via=query.via,
        )
