"""Trips as runs from station to neighbouring station, and the network that those make."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from app.formats.fitting.inference import LineFinder
from app.formats.fitting.options import FitOptions
from app.formats.fitting.positions import spread
from app.formats.fitting.trips import Run, Step, Trip


def passes(here: Step, there: Step, way: Sequence[str], km: Callable[[str, str], float]) -> list[Step]:
    """The stations inside `way`, passed at an even speed."""
    times = spread(here.departure, there.arrival, [km(*ends) for ends in pairwise(way)]) if len(way) > 2 else []
    return [Step(station, time, time) for station, time in zip(way[1:-1], times, strict=True)]


def inferred_steps(trip: Trip, finder: LineFinder, skip: Callable[[str, str], bool] = lambda *_: False) -> list[Step]:
    listed = [Step(visit.place.id, visit.arrival, visit.departure, visit) for visit in trip.visits]
    steps = listed[:1]
    for here, there in pairwise(listed):
        if not trip.complete and not skip(here.station, there.station):
            way = finder.way(here.station, there.station)
            if not trip.avoided or trip.avoided.isdisjoint(finder.places[station] for station in way):
                steps += passes(here, there, way, finder.km)
        steps.append(there)
    finder.effort.spend(len(steps))
    return steps


def inferred_network(name: str, runs: Sequence[Run], finder: LineFinder, options: FitOptions) -> dict[str, Any]:
    """Stations are listed along the longest routes first, so that the table reads in line order."""
    stations: dict[str, dict[str, Any]] = {}
    sections: dict[frozenset[str], dict[str, Any]] = {}
    headways = dict.fromkeys(("departure_headway_minutes", "arrival_headway_minutes"), options.headway_minutes)
    for route in sorted({tuple(step.station for step in run.steps): None for run in runs}, key=len, reverse=True):
        for place in (finder.places[station] for station in route if station not in stations):
            position = dict(zip(("lat", "lon"), place.position or (), strict=False))
            stations[place.id] = {"id": place.id, "name": place.name, "km": place.km, **position}
        for start, end in (ends for ends in pairwise(route) if frozenset(ends) not in sections):
            here, there = finder.places[start], finder.places[end]
            known = here.km_to(there) is not None or here.misplaced or there.misplaced
            sections[frozenset((start, end))] = {
                "from": start,
                "to": end,
                "length_km": round(finder.km(start, end), 2) if known else None,
                "tracks": 1 if options.may_add_tracks else options.tracks,
                "estimated": True,
                **headways,
            }
    return {"name": name, "stations": list(stations.values()), "sections": list(sections.values())}
