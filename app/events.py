"""How a package reaches the ones above it, which it may not import: it announces, and `app.wiring` says who listens."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from sqlalchemy.orm import Session

Event = TypeVar("Event")


@dataclass(frozen=True)
class Listener(Generic[Event]):
    """It runs inside the event's transaction, in whichever process that is. By raising, it refuses the change."""

    kind: type[Event]
    hear: Callable[[Session, Event], None]


def announce(session: Session, event: object) -> None:
    for listener in session.info["database"].listeners:
        if isinstance(event, listener.kind):
            listener.hear(session, event)
