"""Times and distances held against each other: positions that cannot be, and times that are not given."""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from statistics import fmean, median_high

from app.formats.fitting.report import Log
from app.formats.fitting.trips import Place, Trip, Visit

FASTEST_KM_PER_HOUR = 400
_ROUNDING_SECONDS = 120  # by which a published running time may be short


def too_fast(km: float, seconds: float) -> bool:
    return km > FASTEST_KM_PER_HOUR * (seconds + _ROUNDING_SECONDS) / 3600


def spread(start: int, end: int, lengths: Sequence[float]) -> list[int]:
    """The times at the joints of `lengths`, for a run at even speed."""
    lengths = lengths if sum(lengths) > 0 else [1] * len(lengths)
    total = sum(lengths)
    return [start + round((end - start) * (covered / total)) for covered in accumulate(lengths[:-1])]


def running_times(trips: Sequence[Trip]) -> dict[Place, dict[Place, int]]:
    """The usual time between each two places that some train is timed at in a row."""
    found: dict[Place, dict[Place, list[int]]] = defaultdict(dict)
    for trip in trips:
        for here, there in pairwise(visit for visit in trip.visits if visit.timed):
            if there.place not in found[here.place]:
                found[here.place][there.place] = found[there.place][here.place] = []
            found[here.place][there.place].append(there.arrival - here.departure)
    return {place: {other: median_high(times) for other, times in each.items()} for place, each in found.items()}


def distrust_positions(trips: Sequence[Trip], seconds: dict[Place, dict[Place, int]], log: Log) -> None:
    """Of the two ends of a hop at an impossible speed, the one with the greater share of such hops is misplaced."""
    impossible = {
        place: {other for other, time in hops.items() if other.position and too_fast(place.km_to(other) or 0, time)}
        for place, hops in seconds.items()
        if place.position
    }
    places = [place for place, others in impossible.items() if others]

    def rank(index: int) -> tuple[float, int, int]:
        count = len(impossible[places[index]])
        return -count / len(seconds[places[index]]), -count, index

    queue = sorted(map(rank, range(len(places))))
    while queue:
        entry = heapq.heappop(queue)
        place = places[entry[2]]
        if entry != rank(entry[2]):
            heapq.heappush(queue, rank(entry[2]))
        elif impossible[place]:
            place.position, place.misplaced = None, True
            log.change("stops whose position implies an impossible speed, placed by running times", place.id)
            for other in impossible[place]:
                impossible[other].discard(place)
    if places:
        _place_by_running_times(trips)


def _place_by_running_times(trips: Sequence[Trip]) -> None:
    """A misplaced stop goes between the nearest two trusted ones that a train calls at before and after it."""
    best: dict[Place, tuple[int, Visit, Visit, Visit]] = {}
    for trip in trips:
        trusted = [index for index, visit in enumerate(trip.visits) if visit.timed and visit.place.position]
        for first, last in pairwise(trusted):
            before, after = trip.visits[first], trip.visits[last]
            span = after.arrival - before.departure
            for visit in trip.visits[first + 1 : last] if before.place is not after.place else ():
                if visit.place.misplaced and visit.timed and (visit.place not in best or span < best[visit.place][0]):
                    best[visit.place] = span, before, visit, after
    for place, (span, before, visit, after) in best.items():
        share = (fmean((visit.arrival, visit.departure)) - before.departure) / span if span else 0.5
        ends = zip(before.place.position or (), after.place.position or (), strict=True)
        lat, lon = (round(start + share * (end - start), 6) for start, end in ends)
        place.position = lat, lon


def fill_times(trip: Trip, seconds: dict[Place, dict[Place, int]]) -> None:
    """Give each untimed visit the time of an even speed."""
    visits = trip.visits
    for start, end in pairwise([index for index, visit in enumerate(visits) if visit.timed]):
        if end > start + 1:
            between = spread(visits[start].departure, visits[end].arrival, _lengths(visits[start : end + 1], seconds))
            for index, time in enumerate(between, start=start + 1):
                visits[index] = visits[index]._replace(arrival=time, departure=time)


def _lengths(visits: list[Visit], seconds: dict[Place, dict[Place, int]]) -> list[float]:
    """By the source's own distances, else by position, else by other trains' running times."""
    marks = [visit.travelled for visit in visits if visit.travelled is not None]
    if len(marks) == len(visits) and marks == sorted(marks) and marks[-1] > marks[0]:
        return [there - here for here, there in pairwise(marks)]
    hops = [(here.place, there.place) for here, there in pairwise(visits)]
    if len(lengths := [km for here, there in hops if (km := here.km_to(there)) is not None]) == len(hops):
        return lengths
    times = [seconds.get(here, {}).get(there) for here, there in hops]
    usual = fmean(list(filter(None, times)) or [1])
    return [time or usual for time in times]
