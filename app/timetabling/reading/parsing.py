"""Read plain JSON data into checked documents. A refusal lists all the faults, not just the first."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice
from typing import Any

from pydantic import ValidationError

from app.timetabling import limits
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.days import Period
from app.timetabling.model.directions import Direction, direction_faults
from app.timetabling.model.faults import faults_of, validated
from app.timetabling.model.fields import quoted
from app.timetabling.model.mechanism import Mechanism
from app.timetabling.model.network import Closure, Network
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import Train
from app.timetabling.reading import edges, link_checks, network_checks, train_checks, variants
from app.timetabling.reading.closed_hours import Steps
from app.timetabling.reading.series import expand, roll_past_midnight, series_length


def parse_network(document: Any) -> Network:
    network = validated(Network, document)
    _refuse(network_checks.network_faults(network))
    return network


def parse_mechanism(document: Any) -> Mechanism:
    return validated(Mechanism, document)


def parse_closures(documents: Any, network: Network, period: Period | None = None) -> list[Closure]:
    return parse_problem({"network": network, "period": period, "closures": documents, "trains": []}).closures


def parse_problem(document: Any) -> Problem:
    """A checked problem, split into variants. Any part of `document` may be an object that was parsed before."""
    frame, trains, at_edges = _read(document)
    if not at_edges:
        return _split(frame, trains, Steps())
    if len(closures := frame.closures + at_edges) > limits.MAX_CLOSURES:
        message = f"pass the limit of {limits.MAX_CLOSURES:,}, counting one more for each date outside the period"
        raise InvalidInput(Fault(message, field="closures"))
    problem = _split(frame.model_copy(update={"closures": closures}), trains, Steps())
    with suppress(InvalidInput):  # if an earlier release refused it, it has no result of theirs
        return problem.with_earlier_reading(_split(_within_period(frame), trains, Steps()))
    return problem


def parse_frozen(document: Any) -> Problem:
    """A clearing's problem, as it was read when it was frozen. It already lists all that its trains keep clear of."""
    frame, trains, at_edges = _read(document)
    return _split(_within_period(frame) if at_edges else frame, trains, Steps(is_limited=False))


def _read(document: Any) -> tuple[Problem, list[Train], list[Closure]]:
    """The problem without its trains, the trains, and what its closures' dates outside the period add to it."""
    if not isinstance(document, Mapping):
        raise InvalidInput("a problem must be an object with a network and trains")
    trains = document.get("trains")
    given = {name: value for name, value in document.items() if value is not None}
    frame = validated(Problem, {**given, "trains": []} if isinstance(trains, list) else given)
    _refuse(network_checks.network_faults(frame.network))
    faults = [*network_checks.closure_faults(frame), *network_checks.fixed_path_faults(frame)]
    checked = _parse_trains(trains, frame, faults, limits.MAX_TOTAL_FEES)
    if frame.period and frame.closures and checked:
        return frame, checked, edges.at_edges(frame.closures, frame.period, edges.horizon_of(checked))
    return frame, checked, []


def _within_period(frame: Problem) -> Problem:
    assert frame.period is not None
    return frame.model_copy(update={"closures": edges.within(frame.closures, frame.period)})


def with_directions(problem: Problem, directions: list[Direction]) -> Problem:
    """A parsed problem with these in place of its own."""
    _refuse(direction_faults(directions, problem.trains, problem.network, problem.period))
    return problem.model_copy(update={"directions": directions})


def parse_bid(
    trains: Any,
    operator: str,
    network: Network,
    mechanism: Mechanism | None = None,
    step_seconds: int = 60,
    period: Period | None = None,
) -> list[Train]:
    """One operator's checked trains, with each `repeat` expanded but not split into variants.

    A train may name `operator`, but no other.
    """
    if not isinstance(trains, list):
        raise InvalidInput(Fault("must be a list", field="trains"))
    faults, owned = [], []
    for train in trains[: limits.MAX_TRAINS + 1]:
        if isinstance(train, Mapping):
            if train.get("operator") not in (None, operator):
                message = f"is {quoted(train['operator'])}, but this is the bid of {quoted(operator)}"
                faults.append(Fault(message, train=quoted(train.get("id"))[1:-1], field="operator"))
            train = {**train, "operator": operator}
        owned.append(train)
    frame = Problem(
        network=network, mechanism=mechanism or Mechanism(), step_seconds=step_seconds, period=period, trains=[]
    )
    return _parse_trains(owned, frame, faults, limits.MAX_PERIOD_FEES_PER_BID)


def _parse_trains(documents: Any, frame: Problem, faults: list[Fault], most_fees: int) -> list[Train]:
    _check_size(len(documents), sum(len(calls) for calls in map(_calls, documents)))
    routes = train_checks.RouteChecker(frame.network)
    trains, unreadable = [], set()
    for index, document in enumerate(documents):
        if len(faults) >= limits.MAX_FAULTS:
            _refuse(faults)
        try:
            train = roll_past_midnight(Train.model_validate(_without_nulls(document)))
        except ValidationError as error:
            found = faults_of(error, {"trains": documents}, ("trains", index), Problem)
            unreadable.add((found[0].operator, found[0].train))
            faults += chain(found, routes.faults_of_unreadable(_calls(document), found[0]))
            continue
        faults += routes.faults(train) or train_checks.own_faults(train, frame)
        trains.append(train)
    faults += islice(link_checks.link_faults(trains, unreadable, frame), limits.MAX_FAULTS)
    _refuse(faults)
    counts = [series_length(train) for train in trains]
    _check_size(sum(counts), sum(count * len(train.calls) for count, train in zip(counts, trains, strict=True)))
    expanded = [member for train in trains for member in expand(train)]
    _refuse(chain(link_checks.duplicate_faults(expanded), _work_faults(expanded, frame.step_seconds)))
    if frame.period:
        _refuse(chain(variants.name_faults(frame, expanded), _fee_faults(expanded, frame, most_fees)))
    return expanded


def _split(frame: Problem, trains: list[Train], steps: Steps) -> Problem:
    dated = [direction for direction in frame.directions if direction.days]
    _refuse(direction_faults(dated, trains, frame.network, frame.period))  # before their days cut variants
    if frame.period and (frame.closures or dated):
        trains = variants.split(frame, trains, _checked_plan(frame, trains, steps))
    return with_directions(frame.model_copy(update={"trains": trains}), frame.directions)


def _checked_plan(frame: Problem, trains: list[Train], steps: Steps) -> list[variants.Variant]:
    """The variants that a period's closures make of these trains, if they keep within a problem's limits."""
    try:
        planned = list(islice(variants.plan_variants(frame, trains, steps), limits.MAX_TRAINS + 1))
        whole = [trains[variant.train] for variant in planned]
        _check_size(len(whole), sum(len(train.calls) for train in whole))
        _refuse(_work_faults(whole, frame.step_seconds))
    except InvalidInput as error:
        context = "once the closures have split them into variants"
        raise InvalidInput(replace(fault, message=f"{context}, {fault.message}") for fault in error.faults) from None
    _refuse(variants.overlong_faults(trains[index] for index in sorted({one.train for one in planned if one.suffix})))
    return planned


def _without_nulls(document: Any) -> Any:
    """A field set to null takes its default."""
    if isinstance(document, Mapping) and None in document.values():
        return {name: value for name, value in document.items() if value is not None}
    return document


def _calls(document: Any) -> list[Any]:
    calls = document.get("calls") if isinstance(document, Mapping) else getattr(document, "calls", None)
    return calls if isinstance(calls, list) else []


def _check_size(trains: int, calls: int) -> None:
    if trains > limits.MAX_TRAINS:
        raise InvalidInput(Fault(f"holds more than the limit of {limits.MAX_TRAINS:,} trains", field="trains"))
    if calls > limits.MAX_CALLS:
        raise InvalidInput(Fault(f"holds {calls:,} calls; the limit is {limits.MAX_CALLS:,}", field="trains"))


def _fee_faults(trains: list[Train], frame: Problem, most: int) -> Iterator[Fault]:
    if (total := sum(train.fee * frame.day_count(train) for train in trains)) > most:
        yield Fault(f"the fees times their days come to {total:,}; the limit is {most:,}", field="trains")


def _work_faults(trains: list[Train], step_seconds: int) -> Iterator[Fault]:
    connections = sum(len(call.connections) for train in trains for call in train.calls if call.connections)
    if connections > limits.MAX_CONNECTIONS:
        yield Fault(f"holds {connections:,} connections; the limit is {limits.MAX_CONNECTIONS:,}", field="trains")
    choices = sum(train_checks.path_choices(train, step_seconds) for train in trains)
    if choices > limits.MAX_PATH_CHOICES:
        yield Fault(
            f"the trains' events times their steps of flexibility come to {choices:,}; "
            f"the limit is {limits.MAX_PATH_CHOICES:,}. Allow less flexibility or use a longer step",
            field="trains",
        )


def _refuse(faults: Iterable[Fault]) -> None:
    if found := list(islice(faults, limits.MAX_FAULTS)):
        raise InvalidInput(found)
