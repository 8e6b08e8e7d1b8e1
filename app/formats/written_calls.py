"""Trains in JSON that list only their stops: the stations passed are filled in, as those of a table are."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeGuard

from app.formats.tables.passes import PassFiller
from app.timetabling import Fault, InvalidInput, Network, limits
from app.timetabling.model.fields import quoted


@contextmanager
def with_passes(trains: Any, network: Network) -> Iterator[Any]:
    """Gives the unchecked trains with their passes. A fault raised inside names its call as that was written."""
    filler, numbers = PassFiller(network), dict[str | None, list[int]]()

    def filled(place: int, train: Any) -> Any:
        calls = train.get("calls") if isinstance(train, Mapping) else None
        if not _names_stations(calls) or not (found := filler.filled(calls)):
            return train
        name = train.get("id")
        shown = quoted(name, limits.MAX_NAME_LENGTH)[1:-1] if isinstance(name, str | int) else f"number {place + 1}"
        numbers[shown] = numbers[shown.strip()] = [index + 1 for index, _ in found]
        return {**train, "calls": [call for _, call in found]}

    def as_written(fault: Fault) -> Fault:
        written = numbers.get(fault.train, ())
        return replace(fault, call=written[fault.call - 1]) if fault.call and fault.call <= len(written) else fault

    try:
        yield [filled(*each) for each in enumerate(trains)] if isinstance(trains, list) else trains
    except InvalidInput as error:
        raise InvalidInput(dict.fromkeys(map(as_written, error.faults))) from None


def _names_stations(calls: Any) -> TypeGuard[list[dict[str, Any]]]:
    return isinstance(calls, list) and all(isinstance(c, dict) and isinstance(c.get("station"), str) for c in calls)
