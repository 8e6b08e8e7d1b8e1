"""How much of a round a bid may fill.

A round must stay within the limits of a problem, or it could not be cleared. So that no operator can crowd out the
others, a bid may take at most half of the room that the other bids leave. `app.track.room` counts the same
again once closures have split the trains into variants.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from app.errors import Conflict
from app.timetabling import Fault, InvalidInput, Train, limits
from app.timetabling.model.fields import after_midnight, parse_clock, to_seconds
from app.timetabling.model.trains import Repeat
from app.timetabling.reading.train_checks import path_choices


class Size(NamedTuple):
    train_count: int = 0
    call_count: int = 0
    path_choices: int = 0
    byte_count: int = 0
    connection_count: int = 0
    fee_total: int = 0
    split_steps: int = 0

    @classmethod
    def of_bid(cls, bid: object) -> "Size":
        return cls(*(getattr(bid, name) for name in STORED))


STORED = Size._fields[:-1]  # in a bid's own row, before its trains are split into variants


# The bytes keep a round's problem within what `railbid verify` reads.
ROUND_ROOM = Size(
    limits.MAX_TRAINS,
    limits.MAX_CALLS,
    limits.MAX_PATH_CHOICES,
    96 * 1024 * 1024,
    limits.MAX_CONNECTIONS,
    limits.MAX_TOTAL_FEES,
    limits.MAX_SPLIT_STEPS,
)
_UNITS = (
    "trains",
    "calls",
    "path choices (each train's events times its steps of flexibility)",
    "bytes as stored",
    "connections",
    "in fees times their days",
    "steps of splitting (runs over sections times the closures in their reach)",
)
# Every revision is kept, so there is a limit to those of one operator in one round.
MOST_REVISIONS = 2_000
MOST_REVISION_BYTES = 2 * 1024**3


def size_of(trains: Sequence[Train], step_seconds: int) -> Size:
    """Without their bytes and fees."""
    return Size(
        train_count=len(trains),
        call_count=sum(len(train.calls) for train in trains),
        path_choices=sum(path_choices(train, step_seconds) for train in trains),
        connection_count=sum(len(call.connections) for train in trains for call in train.calls if call.connections),
    )


def overflow(total: Size) -> str | None:
    """The first limit of a round that `total` passes, in words."""
    passed = (f"{room:,} {unit}" for taken, room, unit in zip(total, ROUND_ROOM, _UNITS, strict=True) if taken > room)
    return next(passed, None)


def check_size(size: Size, when: str = "") -> None:
    """Against an empty round, so that the answer tells nothing of other bids."""
    faults = [
        Fault(
            f"holds {'at least ' * (bool(when) and asked > room)}{asked:,} {unit}{when}; "
            f"the limit for one bid is {room // 2:,}",
            field="trains",
        )
        for asked, room, unit in zip(size, ROUND_ROOM, _UNITS, strict=True)
        if asked > room // 2
    ]
    if faults:
        raise InvalidInput(faults)


def check_room(size: Size, earlier: Size, others: Size, when: str = "") -> None:
    """An operator keeps the room of its earlier bid, whoever has come since."""
    for asked, held, taken, room, unit in zip(size, earlier, others, ROUND_ROOM, _UNITS, strict=True):
        if asked > max(held, (room - taken) // 2):
            raise Conflict(
                f"The round has too little room left for a bid of {asked:,} {unit}{when}. Send a smaller one.",
                code="round_full",
            )


def check_revisions(count: int, byte_count: int) -> None:
    if count > MOST_REVISIONS or byte_count > MOST_REVISION_BYTES:
        raise Conflict(
            f"An operator's revisions in a round are limited to {MOST_REVISIONS:,}, and to "
            f"{MOST_REVISION_BYTES >> 30} GiB in all. Your last bid stands, and you may still withdraw it.",
            code="too_many_revisions",
        )


def size_once_expanded(trains: list[Any]) -> Size:
    """The trains and calls that unchecked data stands for, counted without expanding `repeat`."""
    train_count = call_count = 0
    for train in trains:
        if isinstance(train, Mapping) and isinstance(calls := train.get("calls"), list):
            members = _series_length(train["repeat"], calls) if train.get("repeat") else 1
            train_count, call_count = train_count + members, call_count + members * len(calls)
    return Size(train_count, call_count)


def _series_length(document: Any, calls: list[Any]) -> int:
    with suppress(ValueError, LookupError, TypeError):  # parsing names the fault
        repeat, first = Repeat.model_validate(document), parse_clock(calls[0]["departure"])
        return max(1, (after_midnight(repeat.until, first) - first) // to_seconds(repeat.every_minutes) + 1)
    return 1
