"""Turnarounds and connections as the rows of `transfers.txt`."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from app.formats.gtfs.blocks import GETTING_OFF, LINK_COLUMNS, STAYING_ON_BOARD, TIMED
from app.timetabling import Train
from app.timetabling.model.trains import TrainKey

HEADING = f"from_trip_id,to_trip_id,from_stop_id,to_stop_id,transfer_type,{','.join(LINK_COLUMNS)}"
Trips = Mapping[TrainKey, Sequence[tuple[str, int]]]  # of each train that runs: their ids and days


def transfers_of(trains: Mapping[TrainKey, Train], trips: Trips) -> Iterator[Sequence[object]]:
    """Railbid's own columns hold what GTFS cannot, so that an import gives the same links."""
    for key, own in trips.items():
        train, links = trains[key], list[tuple[Any, ...]]()
        if after := train.after:
            links.append((after.train, train.calls[0].station, GETTING_OFF, "after", after.turnaround_minutes, None, 1))
        for number, call in enumerate(train.calls, start=1):
            for link in call.connections or ():
                feeder = trains[train.operator, link.train]
                runs_on = number == 1 and feeder.calls[-1].station == call.station and feeder.package == train.package
                kind = STAYING_ON_BOARD if runs_on and train.package else TIMED
                links.append((link.train, call.station, kind, "connection", link.min_minutes, link.max_minutes, number))
        for name, station, *terms in links:
            for (first, its_days), (second, days) in product(trips.get((train.operator, name), ()), own):
                if its_days & days:
                    yield first, second, station, station, *terms
