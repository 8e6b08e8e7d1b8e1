from datetime import datetime
from typing import Annotated

from fastapi import Form, Response
from fastapi.responses import JSONResponse

from app.api import AnyRole, Db, Id, Manager, Operator, Write, api_router
from app.api.fields import ArrivedAt
from app.bids import reading
from app.bids.schemas import DraftCheck, NotedBid
from app.bids.service import submit_bid
from app.callers import Caller
from app.capacity.bid_check import check_draft
from app.database import Database
from app.files.schemas import (
    Conversion,
    FeedUpload,
    NetworkUpload,
    TableUpload,
    UploadedNetwork,
)
from app.files.turns import turn
from app.formats.fitting import dates_asked
from app.formats.gtfs.feed import feed_in_zip, label
from app.formats.gtfs.importing import import_gtfs
from app.formats.uploads import read_bid, read_setting
from app.networks.schemas import NetworkOut
from app.networks.service import create_network, network_of
from app.rounds.arrivals import HOLDS_THE_CLOSE
from app.timetabling import Problem

router = api_router("Files")

MULTIPART = Form(media_type="multipart/form-data")


@router.post("/rounds/{round_id}/bids/upload", status_code=201, dependencies=[HOLDS_THE_CLOSE])
def upload_bid(
    round_id: Id,
    form: Annotated[TableUpload, MULTIPART],
    caller: Operator,
    database: Db,
    write: Write,
    arrived_at: ArrivedAt,
) -> NotedBid:
    """Submits a file as the caller's bid. A table's faults give the row in `place` and the column in `field`."""
    checked, notes = _read_bid(database, caller, round_id, form, arrived_at)
    return write.once(lambda session: NotedBid.noting(submit_bid(session, caller, checked), notes))


@router.post("/rounds/{round_id}/bids/upload/check", response_model_exclude_unset=True)
def check_uploaded_bid(
    round_id: Id, form: Annotated[TableUpload, MULTIPART], caller: Operator, database: Db, arrived_at: ArrivedAt
) -> DraftCheck:
    """A file's faults, or its trains with warnings about those that can never run. Stores nothing."""
    return check_draft(database, lambda: _read_bid(database, caller, round_id, form, arrived_at))


def _read_bid(
    database: Database, caller: Caller, round_id: int, form: TableUpload, arrived_at: datetime
) -> tuple[reading.CheckedBid, list[str]]:
    frame = reading.bidding_frame(database, round_id, arrived_at)
    with turn(caller):
        bid = read_bid(form.file.file.read(), frame.network, caller.name, form.dialect, frame.currency)
        with bid.locating_faults():
            return reading.read_bid(database, caller, round_id, bid.trains, arrived_at=arrived_at), bid.notes


@router.post("/networks/upload", status_code=201)
def upload_network(form: Annotated[NetworkUpload, MULTIPART], caller: Manager, write: Write) -> UploadedNetwork:
    """Creates a network from a file. Of a problem in JSON, only the network is taken."""
    with turn(caller):
        setting, notes = read_setting(form.file.file.read(), form.dialect)
    network = setting.network.model_copy(update={"name": form.name or setting.network.name})
    notes += ["The problem's closures were not stored: give them to a round."] * bool(setting.closures)
    return write.once(
        lambda session: UploadedNetwork(
            **dict(NetworkOut.model_validate(create_network(session, caller, network))), notes=notes
        )
    )


@router.post("/conversions/gtfs", response_model=Conversion)
def convert_gtfs(form: Annotated[FeedUpload, MULTIPART], caller: AnyRole, database: Db) -> Response:
    """The rail trips of a date or a period as a problem, with a report of what was assumed or left out.

    Stores nothing. When an operator calls, the trains are its own unless `operator` is given.
    """
    setting = None
    if form.network_id:
        with database.read() as session:
            setting = Problem(network=network_of(session, form.network_id), trains=[])
    if caller.is_operator and form.operator is None:
        form = form.model_copy(update={"operator": caller.name})
    with turn(caller):
        feeds = [feed_in_zip(label(upload.filename or "") or "the feed", upload.file) for upload in form.file]
        problem, report = import_gtfs(feeds, dates_asked(form.date, form.from_, form.until), form, setting)
        return JSONResponse({"problem": problem.to_document(), "report": report.model_dump()})
