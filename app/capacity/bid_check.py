"""The check of a bid that stores nothing. It never reads another bid."""

from collections.abc import Callable, Sequence

from app.api import LARGE_BODY, Db, Id, Operator, api_router
from app.api.fields import ArrivedAt
from app.api.problem_details import FaultOut
from app.bids.copying import BidCopy, read_copy
from app.bids.reading import CheckedBid, read_bid
from app.bids.schemas import BidBody, BidCheck, DraftCheck, split_body
from app.database import Database, find
from app.rounds.tables import Round
from app.timetabling import Fault, InvalidInput, limits
from app.timetabling.capacity.warnings import bid_warnings
from app.track.holders import problem_with
from app.track.room import check_split_size

router = api_router("Bids")


@router.post("/rounds/{round_id}/bids/check", dependencies=[LARGE_BODY], response_model_exclude_unset=True)
def check_bid(round_id: Id, body: BidBody, caller: Operator, database: Db) -> BidCheck:
    """A bid's faults, and warnings about trains that can never run. Stores nothing."""
    trains, other_faults = split_body(body)
    try:
        checked = read_bid(database, caller, round_id, trains, other_faults)
    except InvalidInput as error:
        return BidCheck(valid=False, train_count=None, faults=_shown(error.faults), warnings=[])
    return check_of(database, checked)


@router.post("/rounds/{round_id}/bids/copy/check", response_model_exclude_unset=True)
def check_copy(round_id: Id, body: BidCopy, caller: Operator, database: Db, arrived_at: ArrivedAt) -> DraftCheck:
    """The trains that a copy would submit, with their faults and warnings. Stores nothing."""
    return check_draft(database, lambda: read_copy(database, caller, round_id, body, arrived_at)[:2])


def check_draft(database: Database, read: Callable[[], tuple[CheckedBid, list[str]]]) -> DraftCheck:
    """`read` gives a bid and its notes."""
    try:
        checked, notes = read()
    except InvalidInput as error:
        return DraftCheck(
            valid=False, train_count=None, faults=_shown(error.faults), warnings=[], trains=None, notes=[]
        )
    trains = [train.model_dump(mode="json", exclude_defaults=True) for train in checked.trains]
    return DraftCheck(**dict(check_of(database, checked)), trains=trains, notes=notes)


def check_of(database: Database, checked: CheckedBid) -> BidCheck:
    """The warnings of a sound bid, against the closures, the paths already sold, the tariff and itself."""
    with database.read() as session:
        round_ = find(session, Round, checked.round_id)
        try:
            check_split_size(session, round_, checked)
        except InvalidInput as error:
            return BidCheck(valid=False, train_count=None, faults=_shown(error.faults), warnings=[])
        problem = problem_with(session, round_, checked.trains, viewer=checked.trains[0].operator)
    return BidCheck(valid=True, train_count=len(checked.trains), faults=[], warnings=_shown(bid_warnings(problem)))


def _shown(faults: Sequence[Fault]) -> list[FaultOut]:
    return [FaultOut.model_validate(fault.to_document()) for fault in faults[: limits.MAX_FAULTS]]
