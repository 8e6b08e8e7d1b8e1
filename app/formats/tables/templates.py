"""Small made-up tables to fill in, showing every column."""

from datetime import date
from itertools import pairwise
from typing import Any

from app.formats.charts.lines import choose_lines
from app.formats.tables.bid_columns import WRITTEN
from app.formats.tables.bids import write_bid_table
from app.formats.tables.networks import write_network_table
from app.formats.tables.writing import TableFormat
from app.timetabling import Network, Period, RunningDays, parse_network
from app.timetabling.model.fields import format_clock

_HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
_NETWORK = {
    "name": "Example line",
    "stations": [
        {"id": "ASH", "name": "Ashby", "km": 0},
        {"id": "BRK", "name": "Brook Junction", "km": 12.5, "tracks": 3},
        {"id": "COL", "name": "Colby", "km": 21},
    ],
    "sections": [
        {"from": "ASH", "to": "BRK", "tracks": 2, **_HEADWAYS},
        {"from": "BRK", "to": "COL", "tracks": 1, **_HEADWAYS},
    ],
}


def network_template(file_format: TableFormat) -> bytes:
    return write_network_table(parse_network(_NETWORK), file_format)


def bid_template(
    file_format: TableFormat, network: Network | None = None, operator: str | None = None, period: Period | None = None
) -> bytes:
    """A train and its return working, over the stations of `network` if one is given. Days need a `period`."""
    line = next(iter(choose_lines(network) if network else []), None) or choose_lines(parse_network(_NETWORK))[0]
    route = line.stations[:4]
    quickest = max((network.quickest_runs.get(ends, 0) for ends in pairwise(route)), default=0) if network else 0
    leg = 60 * max(12, quickest // 60 + 2)  # seconds from one departure to the next
    trains = [_train("101", route, 7 * 3600, leg), _train("102", route[::-1], 7 * 3600 + 5 * leg, leg)]
    trains[1]["after"] = {"train": "101", "turnaround_minutes": 10}
    trains[1] |= {"max_early_minutes": 0, "max_hold_minutes": 3, "max_pass_hold_minutes": 0}
    days = period and RunningDays.of_dates(_weekdays(period) or [period.start], period).to_document()
    owned = [{**train, "days": days, "operator": operator or "Example Rail"} for train in trains]
    return write_bid_table(owned, file_format, also=WRITTEN)


def _weekdays(period: Period) -> list[date]:
    return [day for day in period.dates_of(period.every_day) if day.weekday() < 5]


def _train(name: str, route: list[str], start: int, leg: int) -> dict[str, Any]:
    calls = [
        {
            "station": station,
            "arrival": format_clock(start + leg * number - 60),
            "departure": format_clock(start + leg * number),
        }
        for number, station in enumerate(route)
    ]
    del calls[0]["arrival"], calls[-1]["departure"]
    return {
        "id": name,
        "service": "commuter",
        "fee": 1000,
        "max_shift_minutes": 10,
        "shift_penalty_per_minute": 20,
        "max_extra_minutes": 5,
        "extra_penalty_per_minute": 30,
        "calls": calls,
    }
