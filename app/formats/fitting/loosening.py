"""The last resort: a shorter headway or more tracks, on the sections whose trains cannot run otherwise."""

from collections.abc import Sequence

from app.formats.fitting.lanes import Lane, Leg, Traffic, deal_tracks
from app.formats.fitting.options import FitOptions
from app.formats.fitting.report import Loosened
from app.timetabling import Network, limits
from app.timetabling.model.fields import to_seconds

_HEADWAY_STEP = 30
_MOST_PAIRS_NAMED = 20


def loosen(network: Network, traffic: Traffic, options: FitOptions) -> tuple[Network, list[Loosened]]:
    """Each section gets the fewest tracks that will do, and with those the longest headway."""
    usual = to_seconds(options.headway_minutes)
    headways = range(usual, (options.shortest_headway or usual) - 1, -_HEADWAY_STEP)
    most_tracks = limits.MAX_SECTION_TRACKS if options.may_add_tracks else options.tracks
    sections, loosened = [], []
    for section, lanes in zip(network.sections, traffic.sections, strict=True):
        if clashes := _clashes(lanes, usual):
            by_headway = {headway: clashes if headway == usual else _clashes(lanes, headway) for headway in headways}
            needed = {
                headway: max(_tracks_needed(each), section.tracks_each_way) for headway, each in by_headway.items()
            }
            headway = min(headways, key=needed.__getitem__)
            if 2 * needed[headway] > most_tracks:  # no cure, so the fewest clashes
                headway = min(headways, key=lambda headway: len(by_headway[headway]))
            tracks = min(max(section.tracks, 2 * needed[headway]), most_tracks)
            if headway < usual or tracks > section.tracks:
                proof = by_headway[headways[-1]] if tracks > section.tracks else clashes
                names = list(dict.fromkeys((one.run.name, other.run.name) for one, other in proof))[:_MOST_PAIRS_NAMED]
                ends, minutes = (section.from_, section.to), headway / 60
                loosened.append(Loosened(between=ends, tracks=tracks, headway_minutes=minutes, trains=names))
                figures = {"tracks": tracks, "departure_headway_minutes": minutes, "arrival_headway_minutes": minutes}
                section = section.model_copy(update=figures)
        sections.append(section)
    return Network(name=network.name, stations=network.stations, sections=sections), loosened


def clashing_trains(network: Network, traffic: Traffic) -> set[str]:
    """The trains that still clash once the tracks are dealt out."""
    names: set[str] = set()
    for section, lanes in zip(network.sections, traffic.sections, strict=True):
        loosened = section is not lanes[0].section
        clashes = _clashes(lanes, to_seconds(section.departure_headway_minutes) if loosened else None)
        track = {leg: number % section.tracks_each_way for leg, number in deal_tracks(clashes).items()}
        left = [(one, other) for one, other in clashes if track[one] == track[other]]
        if section.tracks > 2 and not loosened:  # choosing the passing times dealt tracks too, and may have done better
            left = min(left, [(one, other) for one, other in clashes if one.track == other.track], key=len)
        names.update(leg.run.name for pair in left for leg in pair)
    return names


def _clashes(lanes: Sequence[Lane], headway: int | None) -> list[tuple[Leg, Leg]]:
    return [(leg, other) for lane in lanes for leg, other, _ in lane.clashes(headway)]


def _tracks_needed(clashes: Sequence[tuple[Leg, Leg]]) -> int:
    """For one direction."""
    return max(deal_tracks(clashes).values(), default=0) + 1
