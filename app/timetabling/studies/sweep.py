"""One parameter over a range."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import accumulate, pairwise
from operator import or_
from typing import Any, Literal

from pydantic import Field

from app.timetabling import limits
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.days import RunningDays
from app.timetabling.model.faults import suggestion, validated
from app.timetabling.model.fields import Money, Name, Rate, format_clock, json_number, quoted, to_seconds
from app.timetabling.model.network import Section
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train, TrainKey
from app.timetabling.reading.parsing import parse_mechanism, parse_problem
from app.timetabling.studies.compare import measured_case, under
from app.timetabling.studies.doubts import gap_warnings
from app.timetabling.studies.study import (
    MAX_CASES,
    Effort,
    Output,
    Part,
    Study,
    notes_on_directions,
    without_directions,
)

Parameter = Literal["tariff_per_train", "tariff_per_km", "headway_minutes", "every_minutes", "buffer_minutes"]
_NOTES = {
    "tariff_per_train": "The pricing stays the problem's own; in an auction the tariff is a reserve price.",
    "tariff_per_km": "The pricing stays the problem's own; in an auction the tariff is a reserve price.",
    "headway_minutes": "Both headways of every section are set; those of stations and of pairs of services stay.",
    "buffer_minutes": "The buffer is added to every headway.",
    "every_minutes": (
        "On each of its routes the service runs at this interval from each day's first departure to its last, each "
        "train a copy of the nearest one requested, without packages, alternatives, turnarounds or connections."
    ),
}


class SweepStudy(Study):
    kind: Literal["sweep"] = "sweep"
    parameter: Parameter
    values: list[Rate] = Field(min_length=1, max_length=MAX_CASES)
    service: Name | None = Field(None, description="Whose frequency, or whose tariff, to vary.")
    infrastructure_cost: Money | None = Field(None, description="What revenue is held against, for all the days.")

    def parts(self, problem: Problem | None) -> list[Part]:
        problem = without_directions(problem)
        self._check_service(problem)
        values = sorted(set(self.values))
        for value in (values[0], values[-1]) if self.parameter != "tariff_per_train" else values:
            self._varied(problem, value)  # refuse now what a worker would refuse later
        return [Part(self._name(value), partial(self._case, problem, value)) for value in values]

    def findings(self, problem: Problem | None, outputs: list[Output]) -> Output:
        return {
            "warnings": gap_warnings(list(pairwise(outputs))),
            "parameter": self.parameter,
            "service": self.service,
            "cases": outputs,
            "notes": [_NOTES[self.parameter], *notes_on_directions(problem)],
        }

    def _name(self, value: Decimal) -> str:
        return f"{self.parameter} {json_number(value)}"

    def _case(self, problem: Problem, value: Decimal, effort: Effort) -> Output:
        case = measured_case(self._name(value), self._varied(problem, value), self.infrastructure_cost, effort)
        return {"value": json_number(value), **case}

    def _check_service(self, problem: Problem) -> None:
        services = sorted({train.service for train in problem.trains if train.service})
        if self.service is None and self.parameter == "every_minutes":
            message = (
                f"is needed to vary a frequency; the problem has {', '.join(map(quoted, services[:20])) or 'none'}"
            )
        elif self.service is not None and self.parameter in ("headway_minutes", "buffer_minutes"):
            message = "does not apply to headways"
        elif self.service is not None and self.service not in services:
            message = f"no train has the service {quoted(self.service)}{suggestion(self.service, services)}"
        else:
            return
        raise InvalidInput(Fault(message, field="service"))

    def _varied(self, problem: Problem, value: Decimal) -> Problem:
        try:
            if self.parameter == "headway_minutes":
                return _with_headway(problem, float(value))
            if self.parameter == "buffer_minutes":
                return _with_buffer(problem, float(value))
            if self.parameter == "every_minutes":
                return _with_interval(problem, self.service, to_seconds(float(value)))
            return _with_tariff(problem, self.service, self.parameter.removeprefix("tariff_"), value)
        except InvalidInput as error:
            raise InvalidInput(replace(error.faults[0], place=self._name(value))) from None


def _with_tariff(problem: Problem, service: str | None, field: str, value: Decimal) -> Problem:
    mechanism = problem.mechanism.to_document()
    rates = tariff = mechanism["tariff"]
    if service is not None:
        rates = tariff["services"].setdefault(service, {name: tariff[name] for name in ("per_train", "per_km")})
    rates[field] = value
    return under(problem, parse_mechanism(mechanism), field)


def _with_headway(problem: Problem, minutes: float) -> Problem:
    headways = {"departure_headway_minutes": minutes, "arrival_headway_minutes": minutes}
    network = problem.network
    sections = [validated(Section, section.to_document() | headways) for section in network.sections]
    return problem.model_copy(update={"network": network.with_parts(sections=sections)})


def _with_buffer(problem: Problem, minutes: float) -> Problem:
    checked = validated(Problem, {"network": problem.network, "trains": [], "buffer_minutes": minutes})
    return problem.model_copy(update={"buffer_minutes": checked.buffer_minutes})


def _with_interval(problem: Problem, service: str | None, seconds: int) -> Problem:
    if seconds < 60:
        raise InvalidInput("an interval must be at least a minute")
    routes: dict[Any, list[Train]] = defaultdict(list)
    for train in sorted(problem.trains, key=_departure):
        if train.service == service:
            routes[train.operator, *train.route].append(train)
    series = [(group, range(_departure(group[0]), _departure(group[-1]) + 1, seconds)) for group in routes.values()]
    if sum(len(group[0].calls) * len(times) for group, times in series) > limits.MAX_CALLS:
        raise InvalidInput(f"this frequency needs more than the limit of {limits.MAX_CALLS:,} calls")
    replaced = {train.key for group in routes.values() for train in group}
    trains = [_unlinked(train, replaced) for train in problem.trains if train.key not in replaced]
    for number, (group, times) in enumerate(series, start=1):
        trains += _series(problem, [train.relinked(lambda _: None) for train in group], times, f"series {number}")
    return parse_problem({**dict(problem), "trains": trains})


def _series(problem: Problem, group: list[Train], times: range, name: str) -> Iterator[Train]:
    """A train at each time, on the days whose service has begun by then and is not yet over."""
    departures, masks = list(map(_departure, group)), list(map(problem.day_mask, group))
    begun, not_over = list(accumulate(masks, or_)), list(accumulate(reversed(masks), or_))[::-1]
    for time in times:
        at = bisect_left(departures, time)
        if days := begun[bisect_right(departures, time) - 1] & not_over[at]:
            model = min(group[max(0, at - 1) : at + 1], key=lambda train: abs(_departure(train) - time))
            yield model.model_copy(
                update={
                    "id": f"{name}@{format_clock(time)}",
                    "days": problem.period and RunningDays.of_mask(days, problem.period),
                    "calls": [call.later(time - _departure(model)) for call in model.calls],
                    "package": None,
                    "one_of": None,
                }
            )


def _unlinked(train: Train, gone: set[TrainKey]) -> Train:
    return train.relinked(lambda name: None if (train.operator, name) in gone else name)


def _departure(train: Train) -> int:
    return train.calls[0].departure or 0
