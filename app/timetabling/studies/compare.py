"""The same bids under several mechanisms."""

from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import combinations
from statistics import median
from typing import Literal

from pydantic import Field

from app.timetabling import limits
from app.timetabling.errors import InvalidInput
from app.timetabling.mechanisms.values import route_lengths
from app.timetabling.model.fields import Money, Name
from app.timetabling.model.mechanism import Mechanism, Priority, Tariff
from app.timetabling.model.problem import Problem
from app.timetabling.reading.train_checks import own_faults
from app.timetabling.studies.doubts import gap_warnings
from app.timetabling.studies.measures import measure
from app.timetabling.studies.study import (
    MAX_CASES,
    Effort,
    Output,
    Part,
    Study,
    notes_on_directions,
    required,
    without_directions,
)


class CompareStudy(Study):
    kind: Literal["compare"] = "compare"
    mechanisms: dict[Name, Mechanism] | None = Field(
        None, min_length=1, max_length=MAX_CASES, description="By name. A standard set when left out."
    )
    infrastructure_cost: Money | None = Field(None, description="What revenue is held against, for all the days.")

    def parts(self, problem: Problem | None) -> list[Part]:
        problem = without_directions(problem)
        mechanisms = self.mechanisms or standard_mechanisms(problem, self.infrastructure_cost)
        return [
            Part(name, partial(measured_case, name, under(problem, mechanism, name), self.infrastructure_cost))
            for name, mechanism in mechanisms.items()
        ]

    def findings(self, problem: Problem | None, outputs: list[Output]) -> Output:
        notes = [] if self.mechanisms else [_tariff_for(required(problem), self.infrastructure_cost)[1]]
        notes += [*notes_on_directions(problem), "Bids are held as they are: no operator reacts to the mechanism."]
        return {"warnings": gap_warnings(list(combinations(outputs, 2))), "cases": outputs, "notes": notes}


def measured_case(name: str, problem: Problem, infrastructure_cost: Decimal | None, effort: Effort) -> Output:
    figures = measure(problem, effort.solve(problem), infrastructure_cost)
    return {"name": name, "mechanism": problem.mechanism.to_document(), **figures}


def under(problem: Problem, mechanism: Mechanism, name: str) -> Problem:
    """The problem with another mechanism, if it has the km and passengers that this needs."""
    changed = problem.model_copy(update={"mechanism": mechanism})
    if mechanism != problem.mechanism:
        for train in problem.trains:
            if faults := own_faults(train, changed):
                raise InvalidInput(replace(fault, place=name) for fault in faults)
    return changed


def standard_mechanisms(problem: Problem, infrastructure_cost: Decimal | None) -> dict[str, Mechanism]:
    """Both auctions, with the problem's own reserve prices; a tariff under each objective; and the problem's own."""
    reserve, tariff = problem.mechanism.tariff, _tariff_for(problem, infrastructure_cost)[0]
    mechanisms = {
        "Auction, pay as bid": Mechanism(tariff=reserve),
        "Auction, VCG": Mechanism(pricing="vcg", tariff=reserve),
        "Tariff, most revenue": Mechanism(pricing="tariff", tariff=tariff),
        "Tariff, most trains": Mechanism(pricing="tariff", objective="trains", tariff=tariff),
    }
    has_km = None not in route_lengths(problem, problem.trains)
    if has_km and problem.trains and all(train.passengers is not None for train in problem.trains):
        mechanisms["Tariff, most passenger-km"] = Mechanism(
            pricing="tariff", objective="priority", tariff=tariff, priority=Priority(basis="passenger_km")
        )
    if problem.mechanism.to_document() not in [mechanism.to_document() for mechanism in mechanisms.values()]:
        mechanisms["As set for the round"] = problem.mechanism
    return mechanisms


def _tariff_for(problem: Problem, infrastructure_cost: Decimal | None) -> tuple[Tariff, str]:
    """A tariff for the standard set, by km where lengths are known, and a note on where it comes from."""
    own = problem.mechanism.tariff
    if own.per_train or own.per_km or own.services or not problem.trains:
        return own, "The tariff is the problem's own."
    lengths = [km for km in route_lengths(problem, problem.trains) if km]
    by_km = len(lengths) == len(problem.trains)
    sizes = lengths if by_km else [Decimal(1)] * len(problem.trains)
    if infrastructure_cost:
        asked = sum(size * problem.day_count(train) for train, size in zip(problem.trains, sizes, strict=True))
        rate, origin = infrastructure_cost / asked, "the infrastructure cost spread over all that was requested"
    else:
        rate = median(train.fee / size for train, size in zip(problem.trains, sizes, strict=True)) / 2
        origin = "made up, as half of the median bid, since the problem has none and no infrastructure cost is given"
    rate = round(min(rate, Decimal(limits.MAX_MONEY)), 4 if by_km else 2)
    tariff = Tariff(per_km=rate) if by_km else Tariff(per_train=rate)
    return tariff, f"The tariff of {rate:,} a {'km' if by_km else 'train'} is {origin}."
