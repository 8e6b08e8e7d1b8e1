from dataclasses import replace
from datetime import datetime
from typing import Annotated

from app.api import Db, Id, Manager, Operator, Write, api_router
from app.api.fields import ArrivedAt
from app.bids import reading
from app.bids.schemas import DraftCheck, NotedBid
from app.bids.service import submit_bid
from app.callers import Caller
from app.capacity.bid_check import check_draft
from app.database import Database, find
from app.files.schemas import MULTIPART, BidUpload, NetworkUpload, UploadedNetwork
from app.files.turns import bid_turn, turn
from app.formats.cif.files import is_cif
from app.formats.uploads import read_bid, read_setting
from app.networks.service import create_network, shared_section_warnings
from app.rounds.arrivals import HOLDS_THE_CLOSE
from app.rounds.tables import Round
from app.timetabling import InvalidInput
from app.track.version_routes import version_maker

router = api_router("Files")


@router.post("/rounds/{round_id}/bids/upload", status_code=201, dependencies=[HOLDS_THE_CLOSE])
def upload_bid(
    round_id: Id,
    form: Annotated[BidUpload, MULTIPART],
    caller: Operator,
    database: Db,
    write: Write,
    arrived_at: ArrivedAt,
) -> NotedBid:
    """Submits a file as the caller's bid. A table's faults give the row in `place` and the column in `field`."""
    checked, notes = _read_bid(database, caller, round_id, form, arrived_at)
    checked = replace(checked, based_on=form.based_on)
    return write.once(lambda session: NotedBid.noting(submit_bid(session, caller, checked), notes))


@router.post("/rounds/{round_id}/bids/upload/check", response_model_exclude_unset=True)
def check_uploaded_bid(
    round_id: Id, form: Annotated[BidUpload, MULTIPART], caller: Operator, database: Db, arrived_at: ArrivedAt
) -> DraftCheck:
    """A file's faults, or its trains with warnings about those that can never run. Stores nothing."""
    return check_draft(database, lambda: _read_bid(database, caller, round_id, form, arrived_at))


def _read_bid(
    database: Database, caller: Caller, round_id: int, form: BidUpload, arrived_at: datetime
) -> tuple[reading.CheckedBid, list[str]]:
    frame = reading.bidding_frame(database, round_id, arrived_at)
    with database.read() as session:
        day = find(session, Round, round_id).service_date
    with bid_turn(caller):
        if is_cif(form.file.file):
            raise InvalidInput("this is CIF, not a bid: convert it at /v1/conversions/cif, and submit those trains")
        data = form.file.file.read()
        bid = read_bid(
            data, frame.network, caller.name, form.dialect, frame.currency, frame.period, day=day, terms=form
        )
        with bid.locating_faults():
            return reading.read_bid(database, caller, round_id, bid.trains, arrived_at=arrived_at), bid.notes


@router.post("/networks/upload", status_code=201)
def upload_network(
    form: Annotated[NetworkUpload, MULTIPART], caller: Manager, database: Db, write: Write
) -> UploadedNetwork:
    """Creates a network, or a version of one, from a file. Of a problem in JSON, only the network is taken."""
    with turn(caller):
        setting, notes = read_setting(form.file.file.read(), form.dialect)
    network = setting.network.model_copy(update={"name": form.name or setting.network.name})
    notes += ["The problem's closures were not stored: give them to a round."] * bool(setting.closures)
    if form.version_of:
        make = version_maker(database, caller, form.version_of, network, latest=form.latest, name=form.name)
        return write.once(lambda session: UploadedNetwork(**dict(make(session)), notes=notes))
    with database.read() as session:
        findings = {"warnings": shared_section_warnings(session, network), "misfits": [], "misfit_count": 0}
    return write.once(
        lambda session: UploadedNetwork.of(create_network(session, caller, network), **findings, notes=notes)
    )
