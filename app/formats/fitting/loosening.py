"""The last resort: a shorter headway or more tracks, on the sections whose trains cannot run otherwise."""

from collections import defaultdict, deque
from collections.abc import Sequence
from itertools import count, islice

from app.formats.fitting.lanes import Lane, Leg, Traffic
from app.formats.fitting.options import FitOptions
from app.formats.fitting.report import Loosened
from app.timetabling import Network, limits
from app.timetabling.model.fields import to_seconds

SHORTEST_HEADWAY = 60
_HEADWAY_STEP = 30
_MOST_PAIRS_NAMED = 20
_MOST_CLASHES = 20_000  # looked at in one lane


def short_headway(options: FitOptions) -> int | None:
    return None if "headway_minutes" in options.model_fields_set else SHORTEST_HEADWAY


def loosen(network: Network, traffic: Traffic, options: FitOptions) -> tuple[Network, list[Loosened]]:
    """Each section gets the fewest tracks that will do, and with those the longest headway."""
    usual = to_seconds(options.headway_minutes)
    headways = range(usual, (short_headway(options) or usual) - 1, -_HEADWAY_STEP)
    most_tracks = options.tracks if "tracks" in options.model_fields_set else limits.MAX_SECTION_TRACKS
    sections, loosened = [], []
    for section, lanes in zip(network.sections, traffic.sections, strict=True):
        if clashes := _clashes(lanes, usual):
            by_headway = {headway: clashes if headway == usual else _clashes(lanes, headway) for headway in headways}
            needed = {
                headway: max(_tracks_needed(each), section.tracks_each_way) for headway, each in by_headway.items()
            }
            headway = min(headways, key=needed.__getitem__)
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
    """The trains that clash on a section which cannot take them all."""
    names: set[str] = set()
    for section, lanes in zip(network.sections, traffic.sections, strict=True):
        loosened = section is not lanes[0].section
        clashes = _clashes(lanes, to_seconds(section.departure_headway_minutes) if loosened else None)
        if _tracks_needed(clashes) > section.tracks_each_way:
            names.update(leg.run.name for pair in clashes for leg in pair)
    return names


def _clashes(lanes: Sequence[Lane], headway: int | None) -> list[tuple[Leg, Leg]]:
    return [(leg, other) for lane in lanes for leg, other, _ in islice(lane.clashes(headway), _MOST_CLASHES)]


def _tracks_needed(clashes: Sequence[tuple[Leg, Leg]]) -> int:
    """For one direction. Tracks are dealt out breadth first, which finds a way with two whenever there is one."""
    others: dict[Leg, list[Leg]] = defaultdict(list)
    for one, other in clashes:
        others[one].append(other)
        others[other].append(one)
    track: dict[Leg, int] = {}
    for start in others:
        waiting = deque([start])
        while waiting:
            if (leg := waiting.popleft()) not in track:
                taken = {track.get(other) for other in others[leg]}
                track[leg] = next(number for number in count(1) if number not in taken)
                waiting += others[leg]
    return max(track.values(), default=1)
