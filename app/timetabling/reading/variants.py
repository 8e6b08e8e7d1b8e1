"""Split a period's trains into variants, so that a closure costs a train only the days that it touches."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from app.timetabling import limits
from app.timetabling.errors import Fault
from app.timetabling.model.days import RunningDays, first_day, undivided
from app.timetabling.model.directions import directed_days
from app.timetabling.model.fields import quoted
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import VARIANT_SUFFIX, Train, without_variant_suffix
from app.timetabling.reading.closed_hours import ClosedHours, Steps
from app.timetabling.rules.choices import Choices

LONGEST_NAME = limits.MAX_NAME_LENGTH - len("~0000-00-00")
_NAME_FIELDS = ("id", "package", "one_of")


class Variant(NamedTuple):
    """A train on some of its days. Links hold among the variants that share a suffix."""

    train: int
    days: int
    suffix: str


def plan_variants(
    problem: Problem, trains: Sequence[Train], steps: Steps | None = None, closed: ClosedHours | None = None
) -> Iterator[Variant]:
    """Each train's variants, one at a time, so that a caller can stop at a limit."""
    assert problem.period is not None
    steps, closed = steps or Steps(), closed or ClosedHours(problem)
    directed = directed_days(problem.directions, trains, problem.period)
    for members in Choices(trains).linked_sets():
        masks = {index: problem.day_mask(trains[index]) for index in members}
        cuts = chain(
            chain.from_iterable(closed.cuts(trains[index], mask, steps) for index, mask in masks.items()),
            (days for index in members for days in directed.get(index, ())),
        )
        for rank, group in enumerate(undivided(_union(list(masks.values())), cuts, steps.take)):
            suffix = f"~{problem.period.date_of(first_day(group))}" if rank else ""
            yield from (Variant(index, mask & group, suffix) for index, mask in masks.items() if mask & group)


def split(problem: Problem, trains: Sequence[Train], variants: Sequence[Variant]) -> list[Train]:
    """The variants as trains: in the order of the trains, and each train's with the largest group first."""
    assert problem.period is not None
    present = {(*trains[variant.train].key, variant.suffix) for variant in variants}
    made = []
    for index, days, suffix in sorted(variants, key=lambda variant: variant.train):
        train = trains[index]
        changes: dict[str, object] = {}
        if days != problem.day_mask(train) or (suffix and train.days is None):
            changes["days"] = RunningDays.of_mask(days, problem.period)
        if suffix:
            changes |= {field: name + suffix for field in _NAME_FIELDS if (name := getattr(train, field))}
        if names := train.linked_ids:  # a connection from a train with no day in the group is dropped
            train = train.relinked({n: n + suffix for n in names if (train.operator, n, suffix) in present}.get)
        made.append(train.model_copy(update=changes) if changes else train)
    return made


def name_faults(problem: Problem, trains: Sequence[Train]) -> Iterator[Fault]:
    """Ids and labels that some closure, even a later one, could make too long or the same as another."""
    assert problem.period is not None
    reserved: dict[tuple[str, str, str], int] = {}  # the days after which a name's variants could be called
    for members in Choices(trains).linked_sets():
        days = _union([problem.day_mask(trains[index]) for index in members])
        reserved |= {(trains[index].operator, *named): days for index in members for named in _names(trains[index])}
    day_of = {f"~{problem.period.date_of(day)}": 1 << day for day in range(problem.period.length)}
    for train in trains:
        for field, name in _names(train):
            if len(without_variant_suffix(name)) > LONGEST_NAME:
                message = f"must have at most {LONGEST_NAME} characters in a period"
            elif (suffix := VARIANT_SUFFIX.search(name)) and day_of.get(suffix[0], 0) & reserved.get(
                (train.operator, field, name[: suffix.start()]), 0
            ):
                message = f"{quoted(name)} is kept for a variant of {quoted(name[: suffix.start()])}"
            else:
                continue
            yield Fault(message, operator=train.operator, train=train.id, field=field)


def overlong_faults(trains: Iterable[Train]) -> Iterator[Fault]:
    """Of trains that are to be split. Only a variant that is split again can have such a name."""
    for train in trains:
        for field, name in _names(train):
            if len(name) > LONGEST_NAME:
                message = f"has more than {limits.MAX_NAME_LENGTH} characters with its variant's date"
                yield Fault(message, operator=train.operator, train=train.id, field=field)


def _names(train: Train) -> list[tuple[str, str]]:
    return [(field, name) for field in _NAME_FIELDS if (name := getattr(train, field))]


def _union(masks: list[int]) -> int:
    days = 0
    for mask in masks:
        days |= mask
    return days
