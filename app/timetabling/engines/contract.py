"""What an engine returns."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from app.timetabling.model.result import Iteration
from app.timetabling.proof.document import NO_PRICES, Proof
from app.timetabling.rules.paths import Timetable


@dataclass(frozen=True)
class Allocation:
    paths: Timetable
    score: int  # of the first tier
    bound: int  # proven, on the first tier
    work: dict[str, Any]  # JSON data from which `replay_allocation` makes the same paths
    iterations: list[Iteration] = field(default_factory=list)  # QARLP's, in the first tier's unit
    proven: bool = False  # whether no timetable does better, on either tier
    proof: Proof = NO_PRICES


OnScore = Callable[[int, int], None]  # the first tier's best score and bound so far
