"""When a round moves to a newer version of its network, each standing bid is checked again and its author told."""

import json

from sqlalchemy.orm import Session, undefer

from app.bids.service import standing_bids, withdraw
from app.bids.tables import Bid
from app.notices.service import tell
from app.notices.tables import NoticeKind
from app.rounds.events import RoundMoved
from app.timetabling import InvalidInput
from app.timetabling.capacity.warnings import bid_warnings
from app.track.holders import problem_with

FAULTS_IN_A_NOTICE = 3


def check_bids_again(session: Session, moved: RoundMoved) -> None:
    """A bid that would now be refused is withdrawn whole: nobody but its author may change it."""
    round_ = moved.round
    for bid in session.scalars(standing_bids(round_.id).options(undefer(Bid.trains_json)).order_by(Bid.id)).all():
        try:
            faults = bid_warnings(problem_with(session, round_, json.loads(bid.trains_json), bid.operator_name))
            outcome = "Your bid stands" + (", with warnings" if faults else "")
        except InvalidInput as error:
            faults, outcome = error.faults, "Your bid no longer fits and has been withdrawn; mend it and bid again"
            withdraw(session, moved.actor, bid, operator=bid.operator_name, reason="It does not fit the network.")
            moved.withdrawn_bids.append(bid.operator_name)
        lines = [f"{round_.name} has moved to version {round_.network.version} of its network.", f"{outcome}."]
        lines += [f"{fault}." for fault in faults[:FAULTS_IN_A_NOTICE]]
        if len(faults) > FAULTS_IN_A_NOTICE:
            lines.append(f"A check of the bid lists {len(faults) - FAULTS_IN_A_NOTICE:,} more.")
        trains = [fault.train for fault in faults if fault.train]
        tell(session, bid.operator_name, NoticeKind.NETWORK, round_.id, " ".join(lines), trains)
