"""The sold paths that do not fit a version of their railway."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.api import Schema
from app.networks.tables import StoredNetwork
from app.networks.version_mapping import VersionMapping
from app.rounds.service import frame_of
from app.rounds.tables import Round, RoundStatus
from app.timetabling import Fault, Network
from app.timetabling.capacity.reasons import place_name
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.reading.train_checks import too_quick
from app.timetabling.verifier.traffic import traffic_faults
from app.track.clashes import journey_of
from app.track.holders import Track
from app.track.sales import days_gone, paths_held
from app.track.vicinity import Vicinity

MOST_CLASHES = 200_000  # looked at in one round
_RULE_NUMBER = re.compile(r"^rule \d+: ")


class Misfit(Schema):
    round_id: int
    operator: str
    train: str
    reason: str


def misfits(session: Session, railway_id: int, network: Network) -> list[Misfit]:
    """Those still to run, each with its first reason. Of two that now clash, one is listed and names the other."""
    sold = select(Round).join(Round.network).where(StoredNetwork.railway_id == railway_id).order_by(Round.id)
    places = {f"station {station}": place_name(network, station) for station in network.station_by_id}
    places |= {f"section {here}-{there}": place_name(network, here, there) for here, there in network.section_between}
    found: dict[tuple[object, ...], Misfit] = {}
    for round_ in session.scalars(sold.where(Round.status == RoundStatus.PUBLISHED)).all():
        if round_.dates is None or days_gone(round_) & round_.dates.mask_of([round_.dates.end]):
            continue
        for fault in _faults(session, round_, network):
            if (key := (round_.id, fault.operator, fault.train)) not in found:
                reason = f"{places.get(fault.place or '', fault.place)}: {_RULE_NUMBER.sub('', fault.message)}"
                found[key] = Misfit.model_validate({**vars(fault), "round_id": round_.id, "reason": reason})
    return list(found.values())


def _faults(session: Session, round_: Round, network: Network) -> Iterator[Fault]:
    frame, laid, to_run = frame_of(session, round_), [], ~days_gone(round_)
    mapping = VersionMapping(frame.network, network)
    for path in paths_held(session, round_):
        if days := path.days & to_run:
            yield from _lost_track(path, frame.network, network)
            laid += mapping.paths(path._replace(days=days))
    bare = frame.model_copy(update={"network": network, "buffer_minutes": 0})  # a later round may have a smaller one
    others = Track(session, round_, network).sold(round_.last_sold_second or 0, near=Vicinity(bare, laid))
    journeys = [*map(journey_of, laid), *(journey_of(path, fixed=True) for path in others)]
    yield from islice(traffic_faults(bare, journeys), MOST_CLASHES)


def _lost_track(path: BarePath, old: Network, new: Network) -> Iterator[Fault]:
    for run, (ends, track) in enumerate(zip(pairwise(path.route), path.tracks, strict=True)):
        section = new.section_between.get(ends)
        if section is None or (track or 1) > section.tracks_each_way:
            message = "the version has no " + (f"track {track}" if section else "such section")
            yield Fault(message, place_name(old, *ends), path.operator, path.id)
        elif why := too_quick(new, ends, path.times[2 * run + 1] - path.times[2 * run]):
            yield Fault(why, place_name(old, *ends), path.operator, path.id)
