"""What a train can be directed to do, whatever the other trains do."""

from collections.abc import Iterator
from dataclasses import replace

from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.mechanisms.values import path_penalty, tariffs_cents
from app.timetabling.model.directions import Direction
from app.timetabling.model.fields import from_cents, to_cents
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train
from app.timetabling.rules.leeway import Leeway
from app.timetabling.rules.paths import Path, requested_path, times_on
from app.timetabling.verifier.journeys import Journey, timing_faults


def check_directions(problem: Problem) -> None:
    """Refuse those that lie outside a train's bid or below its tariff. It needs no solver."""
    wanted = [(problem.trains[index], one) for index, one in problem.directed.items() if one.action != "reject"]
    tariffs = tariffs_cents(problem, [train for train, _ in wanted]) if wanted else []
    if faults := [
        replace(fault, place=f"direction to {direction.action}")
        for (train, direction), tariff in zip(wanted, tariffs, strict=True)
        for fault in path_faults(problem, train, directed_path(problem, train, direction), tariff)
    ]:
        raise InvalidInput(faults)


def directed_path(problem: Problem, train: Train, direction: Direction | None) -> Path:
    """The fixed path, or else the best on an empty railway. Where the track is free, it takes the first."""
    if direction and direction.action == "fix":
        return Path(direction.deviations(train), tuple(track or 1 for track in direction.tracks(train)))
    leeway, requested = Leeway.stated_by(train, problem), requested_path(train)
    if not any(leeway.breaches(requested)):
        return requested
    empty = SpareCapacity(problem.model_copy(update={"trains": [], "closures": [], "fixed_paths": []}), [])
    return best[1] if (best := empty.best_path(train, leeway)) else requested


def path_faults(problem: Problem, train: Train, path: Path, tariff: int) -> Iterator[Fault]:
    """Why a train may not have a path, even on an empty railway."""
    faults = list(timing_faults(journey_on(train, path), problem))
    yield from faults
    if not faults and (value := to_cents(train.fee) - path_penalty(train, path)) < tariff:
        floor = f"its tariff of {from_cents(tariff):,}" if tariff else "nothing"
        what = "this path is worth" if any(path.deviations) else "its fee is"
        yield Fault(f"{what} {from_cents(value):,}, less than {floor}", operator=train.operator, train=train.id)


def journey_on(train: Train, path: Path) -> Journey:
    return Journey(train, train.route, times_on(train, path), list(path.tracks), 1, list(path.deviations))
