"""What stands in the way of a train at exactly the times that it asked for."""

from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import NamedTuple

from app.timetabling.capacity.occupancy import Obstacle, Occupancy, ways
from app.timetabling.model.trains import Train, TrainKey, event_times


class Obstruction(NamedTuple):
    """An obstacle on the section `from_`-`to`, or in the station `from_`, where the train is from `start` to `end`."""

    obstacle: Obstacle
    from_: str
    to: str | None
    start: int
    end: int


def obstructions(
    occupancy: Occupancy, train: Train, without: Collection[TrainKey] = ()
) -> tuple[list[Obstruction], list[int]]:
    """The obstructions along the requested path, on the least obstructed tracks, and those tracks."""
    route, times = train.route, event_times(train.calls)
    found, tracks = [], []
    for ends, span in zip(pairwise(route), zip(times[::2], times[1::2], strict=True), strict=True):
        choices = [
            _met(occupancy.on_track(ends, track, train.service, span, without), *ends, span)
            for track in range(1, occupancy.network.section_between[ends].tracks_each_way + 1)
        ]
        fewest = min(choices, key=len)
        tracks.append(choices.index(fewest) + 1)
        found += fewest + _met(occupancy.at_departure(ends[0], span, without), ends[0], None, (span[0], span[0]))
    times = [times[0], *times, times[-1]]
    for call, station in enumerate(route):
        span = times[2 * call], times[2 * call + 1]
        found += _met(occupancy.in_station(station, *ways(route, tracks, call), span, without), station, None, span)
    return sorted(found, key=lambda obstruction: obstruction.start), tracks


def _met(obstacles: Iterator[Obstacle], from_: str, to: str | None, span: tuple[int, int]) -> list[Obstruction]:
    return [Obstruction(obstacle, from_, to, *span) for obstacle in obstacles if obstacle.blocks(*span)]
