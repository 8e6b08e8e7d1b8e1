"""The check of a bid that stores nothing. It never reads another bid."""

from collections.abc import Sequence

from app.api import LARGE_BODY, Db, Id, Operator, api_router
from app.api.problem_details import FaultOut
from app.bids.reading import CheckedBid, read_bid
from app.bids.schemas import BidBody, BidCheck, split_body
from app.database import Database, find
from app.rounds.tables import Round
from app.timetabling import Fault, InvalidInput, limits
from app.timetabling.capacity.warnings import bid_warnings
from app.track.holders import problem_with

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


def check_of(database: Database, checked: CheckedBid) -> BidCheck:
    """The warnings of a sound bid, against the closures, the paths already sold, the tariff and itself."""
    with database.read() as session:
        round_ = find(session, Round, checked.round_id)
        problem = problem_with(session, round_, checked.trains, viewer=checked.trains[0].operator)
    return BidCheck(valid=True, train_count=len(checked.trains), faults=[], warnings=_shown(bid_warnings(problem)))


def _shown(faults: Sequence[Fault]) -> list[FaultOut]:
    return [FaultOut.model_validate(fault.to_document()) for fault in faults[: limits.MAX_FAULTS]]
