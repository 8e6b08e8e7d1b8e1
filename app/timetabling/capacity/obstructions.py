"""What stands in the way of a train at exactly the times that it asked for, or on a given path."""

from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from app.timetabling.capacity.occupancy import Obstacle, Occupancy, ways
from app.timetabling.capacity.spans import Span
from app.timetabling.model.fields import DAY
from app.timetabling.model.trains import Train, TrainKey, event_times
from app.timetabling.rules.paths import Path, times_on


class Obstruction(NamedTuple):
    """An obstacle on the section `from_`-`to`, or in the station `from_`, where the train is from `start` to `end`."""

    obstacle: Obstacle
    from_: str
    to: str | None
    start: int
    end: int


def obstructions(
    occupancy: Occupancy, train: Train, without: Collection[TrainKey] = (), path: Path | None = None
) -> tuple[list[Obstruction], list[int]]:
    """The obstructions along a path, and its tracks. The requested path takes the least obstructed ones."""
    route, seeker = train.route, occupancy.seeker(train, without)
    times = times_on(train, path) if path else event_times(train.calls)
    found, tracks = [], []
    for run, ends in enumerate(pairwise(route)):
        span = times[2 * run], times[2 * run + 1]
        offered = [path.tracks[run]] if path else range(1, occupancy.separation.section(ends).tracks + 1)
        choices = {track: _met(occupancy.on_track(seeker, ends, track, span), *ends, span) for track in offered}
        tracks.append(min(choices, key=lambda track: len(choices[track])))
        found += choices[tracks[-1]]
        found += _met(occupancy.at_departure(seeker, ends[0], span), ends[0], None, (span[0], span[0]))
    first, last = occupancy.first_stay(seeker, route[0], times[0]), occupancy.last_stay(seeker, route[-1], times[-1])
    stays = [first, *zip(times[1:-1:2], times[2::2], strict=True), last]
    own = _on_other_days(route, stays, seeker.days) if occupancy.period else {}
    for call, (station, span) in enumerate(zip(route, stays, strict=True)):
        obstacles = occupancy.in_station(seeker, station, ways(route, tracks, call), span, own.get(station, ()))
        found += _met(obstacles, station, None, span)
    return sorted(found, key=lambda obstruction: obstruction.start), tracks


def blocked_days(found: list[Obstruction]) -> int:
    days = 0
    for obstruction in found:
        days |= obstruction.obstacle.there.days
    return days


def _on_other_days(route: list[str], stays: list[tuple[int, int]], days: int) -> dict[str, list[Span]]:
    """A train that is out for a day or more can meet its own run of another day, which takes a station track too."""
    whole_days = (stays[-1][1] - stays[0][0]) // DAY
    own: dict[str, list[Span]] = {}
    for earlier in filter(None, range(-whole_days, whole_days + 1)):
        for station, stay in zip(route, stays, strict=True):
            own.setdefault(station, []).append(Span(*stay, days).seen_from(days, earlier))
    return own


def _met(obstacles: Iterator[Obstacle], from_: str, to: str | None, span: tuple[int, int]) -> list[Obstruction]:
    return [Obstruction(obstacle, from_, to, *span) for obstacle in obstacles if obstacle.blocks(*span)]
