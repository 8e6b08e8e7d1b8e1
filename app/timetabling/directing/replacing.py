"""New directions take their trains and days from those in force."""

from collections import Counter
from collections.abc import Iterator, Sequence

from app.timetabling.model.days import RunningDays
from app.timetabling.model.directions import Direction, coverage
from app.timetabling.model.problem import Problem


def what_is_left(
    in_force: Sequence[Direction], new: Sequence[Direction], problem: Problem
) -> Iterator[list[Direction]]:
    """For each in force: itself if the new ones leave it alone, else one for each train that it still has days of."""
    trains, period, taken = problem.trains, problem.period, Counter[int]()
    for _, covered in coverage(new, trains, period):
        for index, days in covered.items():
            taken[index] |= days
    for direction, covered in coverage(in_force, trains, period):
        if not any(days & taken[index] for index, days in covered.items()):
            yield [direction]
            continue
        left = Counter[str]()
        for index, days in covered.items():
            left[trains[index].bid_id] |= days & ~taken[index]
        yield [
            direction.model_copy(
                update={"train": name, "covers": "variant", "days": period and RunningDays.of_mask(days, period)}
            )
            for name, days in left.items()
            if days
        ]
