"""Trips that the same vehicles work, by `transfers.txt` and `block_id`, and the links that an export has written."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from app.formats.fitting import Link, Log
from app.formats.gtfs.feed import Feed
from app.formats.gtfs.trips import FeedTrip

STAYING_ON_BOARD, GETTING_OFF, TIMED = "4", "5", "1"
LINK_COLUMNS = ("railbid_link", "railbid_min_minutes", "railbid_max_minutes", "railbid_stop_sequence")
_MOST_LOOKED_BACK = 200  # for a block's trip before, among those of other days


def read_links(feed: Feed, trips: Mapping[str, Sequence[FeedTrip]], log: Log) -> Iterator[Link]:
    """A transfer outranks a block: neither of its trips is linked to another on its days."""
    forms: dict[FeedTrip, int] = defaultdict(int)
    formed: dict[FeedTrip, int] = defaultdict(int)
    columns = ("transfer_type", "from_trip_id", "to_trip_id", *LINK_COLUMNS)
    for line, (kind, from_id, to_id, *own) in feed.rows("transfers.txt", (), columns):
        # A data frame saves the id 101 as 101.0 in a column with gaps, which these are.
        ends = [trips.get(each) or trips.get(each.removesuffix(".0"), ()) for each in (from_id, to_id)]
        if not all(ends) or not (own[0] or kind in (STAYING_ON_BOARD, GETTING_OFF)):
            continue
        if any(trip.is_frequent for each in ends for trip in each):
            log.leave_out("transfers of trips with frequencies", f"{from_id} and {to_id}")
            continue
        pairs = [(one, other) for one, other in product(*ends) if one.days & other.days]
        if own[0]:
            yield from (_exported(feed, line, pair, *own) for pair in pairs)
        elif pairs := [(one, other) for one, other in pairs if one.visits[0].departure <= other.visits[0].departure]:
            for first, second in pairs:
                forms[first] |= second.days
                formed[second] |= first.days
                yield Link("through" if kind == STAYING_ON_BOARD else "next", first, second)
        else:
            log.leave_out("links to a trip of another day, which no bid can hold", f"{from_id} and {to_id}")
    blocks = defaultdict(list)
    for trip in (trip for each in trips.values() for trip in each if trip.block):
        blocks[trip.block].append(trip)
    for block in blocks.values():
        block.sort(key=lambda trip: trip.visits[0].departure)
        for index, trip in enumerate(block):
            unformed = trip.days & ~formed[trip]
            for before in reversed(block[max(0, index - _MOST_LOOKED_BACK) : index]):
                if before.days & unformed & ~forms[before]:
                    yield Link("next", before, trip)
                unformed &= ~before.days


def _exported(
    feed: Feed, line: int, pair: tuple[FeedTrip, FeedTrip], kind: str, least: str, most: str, call: str
) -> Link:
    try:
        if kind == "after":
            return Link("next", *pair, terms={"turnaround_minutes": float(least or 0)})
        terms: dict[str, Any] = {"min_minutes": float(least or 0), "max_minutes": float(most) if most else None}
        return Link("connection", *pair, leaves=pair[1].visits[int(call) - 1].departure, terms=terms)
    except (ValueError, IndexError):
        raise feed.fault(
            f"its {', '.join(LINK_COLUMNS[1:])} are not as an export writes them", "transfers.txt", line
        ) from None
