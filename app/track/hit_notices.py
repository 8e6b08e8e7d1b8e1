"""Operators are told when a closure is laid over their paths or requests, and when it is lifted."""

from collections import defaultdict

from sqlalchemy.orm import Session

from app.notices.service import tell
from app.notices.tables import NoticeKind
from app.rounds.events import ClosuresLaid, ClosuresLifting
from app.rounds.schemas import Hit
from app.rounds.service import network_of_round
from app.rounds.stretches import Stretch
from app.rounds.tables import Round
from app.timetabling import Network
from app.timetabling.capacity.reasons import place_name
from app.timetabling.model.fields import format_clock
from app.track.hits import standing_hits
from app.track.holders import rounds_near

CLOSURES_IN_A_NOTICE = 3


def tell_who_is_hit(session: Session, laid: ClosuresLaid) -> None:
    _tell_each_round(session, laid, "Closed: {closures}. This hits {trains}.")


def tell_who_was_hit(session: Session, lifting: ClosuresLifting) -> None:
    _tell_each_round(session, lifting, "Closure lifted: {closures}. It had hit {trains}.")


def _tell_each_round(session: Session, event: ClosuresLaid | ClosuresLifting, wording: str) -> None:
    network = network_of_round(session, event.round)
    stretches = {closure.id: closure.stretch for closure in event.closures}
    for round_ in (event.round, *rounds_near(session, event.round)):
        _tell(session, round_, standing_hits(session, round_, event.closures), stretches, network, wording)


def _in_words(stretch: Stretch, network: Network) -> str:
    place = place_name(network, stretch.from_, stretch.to)
    return f"{place} from {format_clock(stretch.start)} to {format_clock(stretch.end)}"


def _tell(
    session: Session, round_: Round, hits: list[Hit], stretches: dict[int, Stretch], network: Network, wording: str
) -> None:
    by_operator = defaultdict(list)
    for hit in hits:
        by_operator[hit.operator].append(hit)
    for operator, own in by_operator.items():
        ids, trains = sorted({hit.closure_id for hit in own}), [hit.train for hit in own]
        named = [_in_words(stretches[closure_id], network) for closure_id in ids[:CLOSURES_IN_A_NOTICE]]
        named += [f"{len(ids) - len(named):,} more"] * (len(ids) > len(named))
        dates = sorted({date for hit in own for date in hit.dates})
        when = f" on {dates[0]}" if dates else ""
        when += f" and {len(dates) - 1} more of their dates, the last being {dates[-1]}" if len(dates) > 1 else ""
        what = "paths that you hold" if own[0].kind == "path" else "trains that you have bid for"
        how_many = f"{len(set(trains)):,} of the {what} in {round_.name}{when}"
        message = wording.format(closures="; ".join(named), trains=how_many)
        tell(session, operator, NoticeKind.CLOSURE, round_.id, message, trains)
