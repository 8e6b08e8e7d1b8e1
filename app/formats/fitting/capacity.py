"""The least capacity that a timetable proves: each section's tracks and headway, from the trains that clash on it."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from app.formats.fitting.lanes import Clash, Traffic, deal_tracks
from app.formats.fitting.options import FitOptions
from app.formats.fitting.report import Loosened
from app.formats.fitting.trips import Run
from app.timetabling import Network, limits
from app.timetabling.model.fields import to_seconds

MOST_MOVABLE_CROSSINGS = 3  # on a section, at estimated times; more could not all be moved off it
SURE_TRAINS, SURE_SHARE = 4, 0.1  # of a section's, that prove further tracks by needing them
ODD_TRAINS, ODD_SHARE = 5, 0.05  # of all, that may be left for a clearing to move
MANY_SECTIONS = 5  # trains that clash along so many are one train, or one is on a wrong route
_HEADWAY_STEP = 30
_MOST_PAIRS_NAMED = 20

Pair = frozenset[Run]


def with_sure_crossings(network: Network, traffic: Traffic, options: FitOptions) -> Network:
    """Of a network that is all single track: double where no choice of passing times could keep it single."""
    sections = []
    for section, (lane,) in zip(network.sections, traffic.sections, strict=True):
        crossings = enumerate(lane.crossings(_headways(options)[-1]), start=1)
        is_double = any(
            count > MOST_MOVABLE_CROSSINGS or (clash.leg.is_timed and clash.other.is_timed)
            for count, clash in crossings
        )
        sections.append(section.model_copy(update={"tracks": 2}) if is_double else section)
    return network.with_parts(sections=sections)


def least_capacity(
    network: Network, traffic: Traffic, options: FitOptions, *, is_plausible: bool
) -> tuple[Network, list[Loosened]]:
    """Each section gets the fewest tracks that will do, and with those the longest headway."""
    headways = _headways(options)
    clashes = [[clash for lane in lanes for clash in lane.clashes()] for lanes in traffic.sections]
    hard = [_at(headways[-1], each) for each in clashes]
    tracks = [section.tracks for section in network.sections]
    if options.may_add_tracks:
        tracks = [2 if any(c.is_crossing for c in each) else own for own, each in zip(tracks, hard, strict=True)]
        if is_plausible:
            _add_tracks(tracks, hard, traffic)
    sections, loosened = [], []
    for at, section in enumerate(network.sections):
        headway = min(headways, key=lambda headway: len(_unsettled(_at(headway, clashes[at]), tracks[at])))
        if (tracks[at], headway) != (section.tracks, headways[0]):
            minutes, has_more = headway / 60, tracks[at] > max(2, section.tracks)
            if has_more or headway < headways[0]:
                names = _names(_unsettled(hard[at], 2) if has_more else _unsettled(clashes[at], tracks[at]))
                ends = section.from_, section.to
                loosened.append(Loosened(between=ends, tracks=tracks[at], headway_minutes=minutes, trains=names))
            figures = {"tracks": tracks[at], "departure_headway_minutes": minutes, "arrival_headway_minutes": minutes}
            section = section.model_copy(update=figures)
        sections.append(section)
    return network.with_parts(sections=sections), loosened


def clashes_left(network: Network, traffic: Traffic) -> Counter[Pair]:
    """The pairs of trains that still clash once the tracks are dealt out, each with its number of sections."""
    left = []
    for section, lanes in zip(network.sections, traffic.sections, strict=True):
        is_changed = section is not lanes[0].section
        headway = to_seconds(section.departure_headway_minutes) if is_changed else None
        clashes = [clash for lane in lanes for clash in lane.clashes(headway)]
        dealt = _unsettled(clashes, section.tracks)
        if section.tracks > 2 and not is_changed:  # choosing the passing times dealt tracks too, perhaps better
            dealt = min(dealt, [clash for clash in clashes if clash.leg.track == clash.other.track], key=len)
        left.append(dealt)
    return _sections_by_pair(left)


def _add_tracks(tracks: list[int], hard: list[list[Clash]], traffic: Traffic) -> None:
    """Two at a time: where many trains need them, and then where most do until only odd clashes are left."""
    doubtful = {pair for pair, count in _sections_by_pair(hard).items() if count >= MANY_SECTIONS}
    evidence = {at: [c for c in each if _pair(c) not in doubtful] for at, each in enumerate(hard) if each}
    steps = []
    for at, clashes in evidence.items():
        trains, count = sum(map(len, traffic.sections[at])), _trains_to_move(_unsettled(clashes, 2))
        for more in range(4, limits.MAX_SECTION_TRACKS + 1, 2):
            if count < 2:
                break
            steps.append((count < max(SURE_TRAINS, SURE_SHARE * trains), -count / trains, more, at))
            count = _trains_to_move(_unsettled(clashes, more))
    steps.sort()

    def tracks_after(taken: int) -> dict[int, int]:
        return dict(sorted((at, more) for _, _, more, at in steps[:taken]))

    def leaves_few(taken: int) -> bool:
        given = tracks_after(taken)
        left = [clash for at in evidence for clash in _unsettled(hard[at], given.get(at, tracks[at]))]
        return _trains_to_move(left) <= max(ODD_TRAINS, ODD_SHARE * len(traffic.legs))

    sure = sum(not is_unsure for is_unsure, *_ in steps)
    for at, more in tracks_after(bisect_left(range(len(steps)), True, sure, key=leaves_few)).items():
        tracks[at] = more


def _trains_to_move(clashes: list[Clash]) -> int:
    """Few that would end these clashes, so that one train that meets many counts once."""
    others: dict[Run, set[Run]] = defaultdict(set)
    for leg, other, _ in clashes:
        others[leg.run].add(other.run)
        others[other.run].add(leg.run)
    moved: set[Run] = set()
    for run in sorted(others, key=lambda run: len(others[run]), reverse=True):
        if not others[run] <= moved:
            moved.add(run)
    return len(moved)


def _headways(options: FitOptions) -> range:
    usual = to_seconds(options.headway_minutes)
    return range(usual, (options.shortest_headway or usual) - 1, -_HEADWAY_STEP)


def _at(headway: int, clashes: list[Clash]) -> list[Clash]:
    return [clash for clash in clashes if clash.leg.lane.clash(*clash, headway)]


def _unsettled(clashes: list[Clash], tracks: int) -> list[Clash]:
    """Those that so many tracks do not end."""
    clashes = [clash for clash in clashes if tracks == 1 or not clash.is_crossing]
    if tracks <= 2:
        return clashes
    track = {leg: number % (tracks // 2) for leg, number in deal_tracks(clash[:2] for clash in clashes).items()}
    return [clash for clash in clashes if track[clash.leg] == track[clash.other]]


def _pair(clash: Clash) -> Pair:
    return frozenset((clash.leg.run, clash.other.run))


def _sections_by_pair(clashes: Iterable[Sequence[Clash]]) -> Counter[Pair]:
    return Counter(pair for each in clashes for pair in dict.fromkeys(map(_pair, each)))


def _names(clashes: list[Clash]) -> list[tuple[str, str]]:
    return list(dict.fromkeys((clash.leg.run.name, clash.other.run.name) for clash in clashes))[:_MOST_PAIRS_NAMED]
