"""A cap on the work of finding trains' ways, which a timetable of random hops could make endless."""

from collections.abc import Iterable, Mapping

from app.formats import limits
from app.timetabling.errors import InvalidInput


class Effort:
    def __init__(self) -> None:
        self.steps = 0

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > limits.MAX_ROUTING_STEPS:
            raise InvalidInput(
                f"finding the trains' ways passes the limit of {limits.MAX_ROUTING_STEPS:,} steps; "
                "the trips are too tangled for a railway, so import fewer at once"
            )

    def ways_from(self, neighbours: Mapping[str, float]) -> Iterable[tuple[str, float]]:
        self.spend(1 + len(neighbours))
        return neighbours.items()
