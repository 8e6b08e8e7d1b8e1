"""When a round moves to a newer version of its network, each standing bid is checked again and its author told."""

import json

from sqlalchemy.orm import Session, undefer

from app.bids.service import standing_bids, withdraw
from app.bids.tables import Bid
from app.notices.service import tell
from app.notices.tables import NoticeKind
from app.rounds.events import RoundMoved
from app.rounds.service import frame_of
from app.timetabling import Fault, InvalidInput, Problem, parse_bid

FAULTS_IN_A_NOTICE = 3


def check_bids_again(session: Session, moved: RoundMoved) -> None:
    """A bid that would now be refused is withdrawn whole: nobody but its author may change it.

    The search for warnings is left to the author, as it would hold the lock for seconds.
    """
    round_, frame = moved.round, frame_of(session, moved.round)
    for bid in session.scalars(standing_bids(round_.id).options(undefer(Bid.trains_json)).order_by(Bid.id)).all():
        message = f"{round_.name} has moved to version {round_.network.version} of its network. "
        if faults := _faults(bid, frame):
            withdraw(session, moved.actor, bid, operator=bid.operator_name, reason="It does not fit the network.")
            moved.withdrawn_bids.append(bid.operator_name)
            message += "Your bid no longer fits and has been withdrawn; mend it and bid again. "
            message += " ".join(f"{fault}." for fault in faults[:FAULTS_IN_A_NOTICE])
            message += " A check of the bid lists the rest." if len(faults) > FAULTS_IN_A_NOTICE else ""
        else:
            message += "Your bid stands. Check it again to see any warnings under the new tracks and headways."
        trains = [fault.train for fault in faults if fault.train]
        tell(session, bid.operator_name, NoticeKind.NETWORK, round_.id, message, trains)


def _faults(bid: Bid, frame: Problem) -> list[Fault]:
    terms = frame.network, frame.mechanism, frame.step_seconds, frame.period
    try:
        parse_bid(json.loads(bid.trains_json), bid.operator_name, *terms)
    except InvalidInput as error:
        return error.faults
    return []
