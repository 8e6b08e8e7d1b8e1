"""What a round announces to the packages above it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from app.callers import Caller
from app.rounds.schemas import Hit
from app.rounds.tables import Round, StoredClosure


@dataclass(frozen=True)
class TermsChanging:
    """The round is locked, and still has its old terms."""

    round: Round
    changes: dict[str, Any]  # the new value of each column that changes


@dataclass(frozen=True)
class RoundMoved:
    """It has a newer version of its network."""

    round: Round
    actor: Caller
    withdrawn_bids: list[str] = field(default_factory=list)  # the listener adds their operators


@dataclass(frozen=True)
class RoundCancelled:
    round_id: int
    actor: Caller


@dataclass(frozen=True)
class ClosuresLifting:
    """They are about to be removed, changed, or put on other dates. The railway's track is locked."""

    round: Round
    closures: Sequence[StoredClosure]


@dataclass(frozen=True)
class ClosuresLaid:
    """They are new, changed, or on new dates. The railway's track is locked."""

    round: Round
    closures: Sequence[StoredClosure]


@dataclass(frozen=True)
class HitsAsked:
    """Whom do these closures of the round hit, in it and in others?"""

    round: Round
    closures: Sequence[StoredClosure]
    reader: Caller
    hits: list[Hit] = field(default_factory=list)  # the listener adds those that the reader may know of


@dataclass(frozen=True)
class ClosuresSettled:
    """A change to the round's closures, dates or version of the network is complete. The railway's track is locked."""

    round: Round
    only_removed: bool = False
