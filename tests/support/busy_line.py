"""A made-up line with more demand than track, so that a search on it uses all of its time."""

import random
from itertools import pairwise

from app.timetabling.model.fields import format_clock

STATIONS = ["A", "B", "C", "D", "E", "F"]
LINE = {
    "name": "Busy line",
    "stations": [{"id": name, "km": 15 * place} for place, name in enumerate(STATIONS)],
    "sections": [
        {"from": start, "to": end, "departure_headway_minutes": 3, "arrival_headway_minutes": 3}
        for start, end in pairwise(STATIONS)
    ],
}


def trains(count, seed=0):
    """Fast and slow ones over the whole line, 30 an hour. Each id starts with SEALED."""
    draw = random.Random(seed)
    return [_train(f"SEALED-{number}", 360 + draw.randrange(2 * count), draw) for number in range(count)]


def _train(name, minute, draw):
    running, calls = draw.choice([6, 9, 13]), []
    for station in STATIONS:
        calls.append({"station": station, "arrival": format_clock(60 * minute), "departure": format_clock(60 * minute)})
        minute += running
    del calls[0]["arrival"], calls[-1]["departure"]
    return {
        "id": name,
        "fee": draw.randrange(500, 2000),
        "max_shift_minutes": 10,
        "shift_penalty_per_minute": 10,
        "max_extra_minutes": 10,
        "extra_penalty_per_minute": 10,
        "calls": calls,
    }
