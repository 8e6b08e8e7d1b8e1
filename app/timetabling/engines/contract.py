"""What an engine is given and what it returns. Engines know nothing of mechanisms."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from app.timetabling.model.result import Iteration
from app.timetabling.proof.document import NO_PRICES, Proof


@dataclass(frozen=True)
class Path:
    """One train's granted path."""

    deviations: tuple[int, ...]  # seconds, for each event
    tracks: tuple[int, ...]  # from 1, for each run


Timetable = list[Path | None]  # in the order of the problem's trains; None is a rejection


@dataclass(frozen=True)
class Tier:
    """A sum to maximise: each scheduled train's prize, less its penalty in cents if `penalised`.

    A train's penalty is its fee less its value, the value being rounded to the cent, halves up.
    """

    prizes: Sequence[int]
    penalised: bool


@dataclass(frozen=True)
class Goal:
    """One tier, or two of which the second breaks ties. Exactly one is penalised."""

    tiers: tuple[Tier, ...]
    penalty_caps: Sequence[int]  # the greatest penalty in cents at which each train may run; negative bars it
    required: frozenset[int] = frozenset()  # the trains that must run; they do so in the start
    only_tracks: Mapping[int, Sequence[int | None]] = field(default_factory=dict)  # by train and run; None is any
    focus: frozenset[int] | None = None  # the search moves only these trains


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
