"""Trips that the same vehicles work, by `transfers.txt` and `block_id`."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from app.formats.fitting import Link
from app.formats.gtfs.feed import Feed
from app.formats.gtfs.trips import FeedTrip

_STAYING_ON_BOARD, _GETTING_OFF = "4", "5"
_MOST_LOOKED_BACK = 200  # for a block's trip before, among those of other days


def read_links(feed: Feed, trips: Mapping[str, Sequence[FeedTrip]]) -> Iterator[Link]:
    columns = ("transfer_type", "from_trip_id", "to_trip_id")
    for _, (kind, *ids) in feed.rows("transfers.txt", (), columns):
        # A data frame saves the id 101 as 101.0 in a column with gaps, which these are.
        first, second = (trips.get(each) or trips.get(each.removesuffix(".0"), ()) for each in ids)
        if kind in (_STAYING_ON_BOARD, _GETTING_OFF) and len(first) == len(second) == 1:
            yield Link("through" if kind == _STAYING_ON_BOARD else "next", first[0], second[0])
    blocks = defaultdict(list)
    for trip in (trip for each in trips.values() for trip in each if trip.block):
        blocks[trip.block].append(trip)
    for block in blocks.values():
        block.sort(key=lambda trip: trip.visits[0].departure)
        for index, trip in enumerate(block):
            unformed = trip.days
            for before in reversed(block[max(0, index - _MOST_LOOKED_BACK) : index]):
                if before.days & unformed:
                    yield Link("next", before, trip)
                    unformed &= ~before.days
