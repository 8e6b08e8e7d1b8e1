"""The sold paths that do not fit a version of their railway."""

from collections.abc import Iterator
from itertools import chain, islice, pairwise

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.api import Schema
from app.networks.relaying import Relaying
from app.networks.tables import StoredNetwork
from app.rounds.service import frame_of
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Fault, FixedPath, Network
from app.timetabling.model.train_checks import RouteChecker
from app.timetabling.verifier.journeys import fixed_journey
from app.timetabling.verifier.traffic import traffic_faults
from app.track.holders import Track
from app.track.sales import days_gone, held_paths

MOST_CLASHES = 200_000  # looked at in one round


class Misfit(Schema):
    round_id: int
    operator: str
    train: str
    reason: str


def misfits(session: Session, railway_id: int, network: Network) -> list[Misfit]:
    """Those still to run, each with its first reason. Of two that now clash, one is listed and names the other."""
    sold = select(Round).join(Round.network).where(StoredNetwork.railway_id == railway_id).order_by(Round.id)
    found = []
    for round_ in session.scalars(sold.where(Round.status == RoundStatus.PUBLISHED)).all():
        if round_.dates and not days_gone(round_) >> round_.dates.length - 1:
            reasons: dict[tuple[str, str], str] = {}
            for fault in _faults(session, round_, network):
                reason = str(Fault(fault.message, fault.place))
                reasons.setdefault((fault.operator or "", fault.train or ""), reason)
            found += [Misfit(round_id=round_.id, operator=op, train=id_, reason=r) for (op, id_), r in reasons.items()]
    return found


def _faults(session: Session, round_: Round, network: Network) -> Iterator[Fault]:
    frame, routes, journeys, to_run = frame_of(session, round_), RouteChecker(network), [], ~days_gone(round_)
    relaying = Relaying(frame.network, network)
    for path, held in held_paths(session, round_):
        if days := held & to_run:
            for reason in islice(chain((text for _, text in routes.route_faults(path.route)), _lost(path, network)), 1):
                yield Fault(reason.removesuffix("; list the stations between"), None, path.operator, path.id)
            for calls in relaying.paths(path.calls):
                journeys.append(fixed_journey(path.model_copy(update={"calls": calls}), days))
                journeys[-1].fixed = False  # clashes between fixed paths are nobody's fault
    others = Track(session, round_, network).fixed_paths(round_.last_sold_second or 0)
    journeys += [fixed_journey(path, frame.day_mask(path)) for path in others]
    yield from islice(traffic_faults(frame.model_copy(update={"network": network}), journeys), MOST_CLASHES)


def _lost(path: FixedPath, network: Network) -> Iterator[str]:
    for here, there in pairwise(path.calls):
        if (here.track or 1) > network.section_between[here.station, there.station].tracks_each_way:
            yield f"there is no track {here.track} from {here.station} to {there.station}"
