"""Whether paths that are about to be sold clash with those of other rounds, whichever version sold them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from sqlalchemy.orm import Session

from app.networks.service import network_of
from app.networks.version_mapping import VersionMapping
from app.rounds.service import frame_of
from app.rounds.tables import Round
from app.timetabling import Closure, Fault, FixedPath, Network, Problem
from app.timetabling.model.bare_paths import BarePath
from app.timetabling.verifier.journeys import Journey
from app.timetabling.verifier.traffic import traffic_faults
from app.track.holders import Track
from app.track.vicinity import Vicinity


class _ForSale(Journey):
    def must_keep_clear_of(self, other: Journey) -> bool:
        """The clearing has held its own paths against each other."""
        return other.fixed


def clashes(session: Session, round_: Round, paths: Sequence[BarePath], closures: list[Closure]) -> Iterator[Fault]:
    """With these closures and with sold paths, on the round's own version: those that clearing again would avoid."""
    frame = frame_of(session, round_).model_copy(update={"closures": closures})
    sold = Track(session, round_).sold(_last_second(paths), near=Vicinity(frame, paths))
    return _faults(frame, paths, sold)


def clashes_on_other_versions(session: Session, round_: Round, paths: Sequence[BarePath]) -> Iterator[Fault]:
    """Those that the round's version cannot show, such as overtaking on the way to a station that it lacks.

    A newer version that has sold track nearby is the judge, as it is of misfits. An older one adds only its stations.
    """
    frame, last_second = frame_of(session, round_), _last_second(paths)
    for version in Track(session, round_).other_versions():
        network, places = network_of(session, version.id), None
        if version.version < round_.network_version:
            network, places = _with_stations_put_back(frame.network, network)
            if not places:
                continue
        mapping, track = VersionMapping(frame.network, network), Track(session, round_, network)
        laid = [part for path in paths for part in mapping.paths(path)]
        near = Vicinity(there := frame.model_copy(update={"network": network}), laid)
        if track.sold(last_second, near=near, by_version=version.id):
            for fault in _faults(there, laid, track.sold(last_second, near=near)):
                if places is None or fault.place in places:
                    yield replace(fault, message=f"{fault.message}, on version {version.version} of the network")


def _with_stations_put_back(own: Network, older: Network) -> tuple[Network, set[str]]:
    """The older line with today's tracks and headways, and its sections that end at a station since dropped."""
    mapping, sections, places = VersionMapping(older, own), [], set()
    for section in older.sections:
        ends = section.from_, section.to
        today = next((own.section_between[way] for route in mapping.routes(ends) for way in pairwise(route)), None)
        place = {"from_": section.from_, "to": section.to, "length_km": section.length_km}
        sections.append(today.model_copy(update=place) if today else section)
        if today and not all(map(mapping.station, ends)):
            places |= {f"section {here}-{there}" for here, there in (ends, ends[::-1])}
    return older.with_parts(sections=sections), places


def _faults(frame: Problem, paths: Sequence[BarePath], sold: Sequence[BarePath]) -> Iterator[Fault]:
    if sold or frame.closures:
        journeys = [journey_of(path, kind=_ForSale) for path in paths] + [journey_of(path, fixed=True) for path in sold]
        yield from traffic_faults(frame, journeys)


def journey_of(path: BarePath, *, fixed: bool = False, kind: type[Journey] = Journey) -> Journey:
    tracks = [track or 1 for track in path.tracks]
    named = FixedPath.model_construct(
        operator=path.operator, id=path.id, service=path.service, stays_from=path.stays_from, calls=[]
    )
    return kind(named, list(path.route), list(path.times), tracks, path.days, fixed=fixed)


def _last_second(paths: Sequence[BarePath]) -> int:
    return max((path.times[-1] for path in paths), default=0)
