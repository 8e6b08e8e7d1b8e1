"""What a round announces to the packages above it."""

from dataclasses import dataclass
from typing import Any

from app.callers import Caller
from app.rounds.tables import Round


@dataclass(frozen=True)
class TermsChanging:
    """The round is locked, and still has its old terms."""

    round: Round
    changes: dict[str, Any]  # the new value of each column that changes


@dataclass(frozen=True)
class RoundCancelled:
    round_id: int
    actor: Caller
