"""A mechanism in the only terms that engines and proofs know."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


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
