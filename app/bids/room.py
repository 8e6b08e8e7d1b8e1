"""How much of a round a bid may fill.

A round must stay within the limits of a problem, or it could not be cleared. So that no operator can crowd out the
others, a bid may take at most half of the room that the other bids leave.
"""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from app.errors import Conflict
from app.timetabling import Fault, InvalidInput, limits
from app.timetabling.model.fields import after_midnight, parse_clock, to_seconds
from app.timetabling.model.trains import Repeat


class Size(NamedTuple):
    train_count: int = 0
    call_count: int = 0
    path_choices: int = 0
    byte_count: int = 0
    connection_count: int = 0
    fee_total: int = 0


# The bytes keep a round's problem within what `railbid verify` reads.
ROUND_ROOM = Size(
    limits.MAX_TRAINS,
    limits.MAX_CALLS,
    limits.MAX_PATH_CHOICES,
    96 * 1024 * 1024,
    limits.MAX_CONNECTIONS,
    limits.MAX_TOTAL_FEES,
)
_UNITS = (
    "trains",
    "calls",
    "path choices (each train's events times its steps of flexibility)",
    "bytes as stored",
    "connections",
    "in fees times their days",
)
# Every revision is kept, so there is a limit to those of one operator in one round.
MOST_REVISIONS = 2_000
MOST_REVISION_BYTES = 2 * 1024**3


def check_size(size: Size) -> None:
    """Against an empty round, so that the answer tells nothing of other bids."""
    faults = [
        Fault(f"holds {asked:,} {unit}; the limit for one bid is {room // 2:,}", field="trains")
        for asked, room, unit in zip(size, ROUND_ROOM, _UNITS, strict=True)
        if asked > room // 2
    ]
    if faults:
        raise InvalidInput(faults)


def check_room(size: Size, earlier: Size, others: Size) -> None:
    """An operator keeps the room of its earlier bid, whoever has come since."""
    for asked, held, taken, room, unit in zip(size, earlier, others, ROUND_ROOM, _UNITS, strict=True):
        if asked > max(held, (room - taken) // 2):
            raise Conflict(
                f"The round has too little room left for a bid of {asked:,} {unit}. Send a smaller one.",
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
