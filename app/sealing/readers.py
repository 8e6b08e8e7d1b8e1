"""What each reader may see. An operator sees only its own; others see all, but no bid before the close."""

from datetime import datetime
from typing import Protocol

from sqlalchemy import ColumnElement, SQLColumnExpression, true

from app.callers import Caller
from app.errors import Forbidden


class RoundTerms(Protocol):
    closed_at: datetime | None
    break_even_for_operators: bool


def viewer_of(reader: Caller) -> str | None:
    """The operator from whom rivals' bids are sealed. None sees everything."""
    return reader.name if reader.is_operator else None


def may_see(viewer: str | None, operator: str) -> bool:
    return viewer in (None, operator)


def rows_for(reader: Caller, operator: SQLColumnExpression[str]) -> ColumnElement[bool]:
    return operator == reader.name if reader.is_operator else true()


def is_sealed(round_: RoundTerms) -> bool:
    """The bids of a round that is cancelled before it closes stay sealed for good."""
    return round_.closed_at is None


def only_bidder_for(reader: Caller) -> int | None:
    """An operator never learns of another's bid. None lists everyone's."""
    return reader.id if reader.is_operator else None


def bids_listed_for(reader: Caller, operator_id: SQLColumnExpression[int]) -> ColumnElement[bool]:
    return true() if (only := only_bidder_for(reader)) is None else operator_id == only


def is_sealed_from(reader: Caller, round_: RoundTerms) -> bool:
    """Whether the contents of the bids that are listed for `reader` are hidden."""
    return is_sealed(round_) and not reader.is_operator


def may_see_seed(reader: Caller, round_: RoundTerms) -> bool:
    return not (reader.is_operator and is_sealed(round_))


def may_see_workings(reader: Caller) -> bool:
    """What capacity is worth comes from everyone's bids, and a solver's error could name a rival's train."""
    return not reader.is_operator


def may_hear_of(reader: Caller, event: str) -> bool:
    return event.startswith("round.") or not reader.is_operator


def require_break_evens_allowed(reader: Caller, round_: RoundTerms) -> None:
    if reader.is_operator and not round_.break_even_for_operators:
        raise Forbidden(
            "A break-even fee can reveal a rival's bid, and the manager has not allowed them in this round."
        )
