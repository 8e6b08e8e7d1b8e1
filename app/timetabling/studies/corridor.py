"""A made-up corridor from Boston to Washington, after Peña-Alcaraz, Webster and Ramos (2014).

The paper gives the commuter's bid. It publishes no distances, speeds or headways, so all of these are assumptions.
"""

from itertools import pairwise
from typing import Any

from app.timetabling.model.fields import format_clock
from app.timetabling.model.problem import Problem
from app.timetabling.reading.parsing import parse_problem

TrainDocument = dict[str, Any]

KM = {
    "Boston": 0,
    "Boston limit": 45,
    "New York north": 325,
    "New York": 370,
    "New York south": 415,
    "Washington limit": 690,
    "Washington": 735,
}
STATIONS = list(KM)
COMMUTER_ROUTES = {"Boston": STATIONS[:2], "New York": STATIONS[2:5], "Washington": STATIONS[5:]}
HEADWAY_MINUTES = 3
SUBURBAN_KM = 45
KM_PER_HOUR = {"commuter": (60, 60), "intercity": (150, 180), "freight": (50, 80)}  # near a city, and between them
STOP_MINUTES = 2  # at New York
ASSUMPTIONS = [
    "Double track, 735 km, southbound only (the two directions do not meet), with 3-minute headways.",
    "Seven stations, and overtaking only in them. Each of the four suburban sections is 45 km long.",
    "Commuter trains average 60 km/h, leave on the hour and at each interval after it, and run through New York. "
    "Each bids 1, less 0.05 for each minute moved, and may be shifted 10 minutes and slowed 10.",
    "Intercity trains average 150 km/h near a city and 180 between, and run exactly as asked. "
    "Two competing ones ask to leave Boston 10 minutes apart.",
    "The freight train averages 50 km/h near a city and 80 between, and may be shifted 30 minutes and slowed 60 at no "
    "discount.",
    "Every train stops for 2 minutes at New York.",
    "What a train must bid depends on where it falls between two commuter trains, so its departure is tried every "
    "5 minutes through one interval.",
]


def corridor(commuter_every: int, hours: tuple[int, int], others: list[TrainDocument], **mechanism: str) -> Problem:
    """Commuter trains at an interval between two hours of the day, and the `others`."""
    flexible = {"max_shift_minutes": 10, "max_extra_minutes": 10}
    flexible_at = {"shift_penalty_per_minute": 0.05, "extra_penalty_per_minute": 0.05}
    repeat = {"every_minutes": commuter_every, "until": f"{hours[1]}:00"}
    commuters = [
        {**_train(city, "commuter", route, 60 * hours[0], 1), **flexible, **flexible_at, "repeat": repeat}
        for city, route in COMMUTER_ROUTES.items()
    ]
    headways = {"departure_headway_minutes": HEADWAY_MINUTES, "arrival_headway_minutes": HEADWAY_MINUTES}
    network = {
        "name": "Boston to Washington",
        "stations": [{"id": station, "km": km} for station, km in KM.items()],
        "sections": [{"from": here, "to": there, **headways} for here, there in pairwise(STATIONS)],
    }
    return parse_problem({"network": network, "mechanism": mechanism, "trains": commuters + others})


def intercity(minute: int, fee: float) -> TrainDocument:
    return _train(f"I@{format_clock(60 * minute)}", "intercity", STATIONS, minute, fee)


def freight(minute: int, fee: float) -> TrainDocument:
    return {**_train("F", "freight", STATIONS, minute, fee), "max_shift_minutes": 30, "max_extra_minutes": 60}


def _train(name: str, service: str, route: list[str], minute: int, fee: float) -> TrainDocument:
    calls = [{"station": route[0], "departure": format_clock(60 * minute)}]
    for here, there in pairwise(route):
        km = KM[there] - KM[here]
        minute += round(60 * km / KM_PER_HOUR[service][km > SUBURBAN_KM])
        calls.append({"station": there, "arrival": format_clock(60 * minute)})
        if there != route[-1]:
            minute += STOP_MINUTES if there == "New York" else 0
            calls[-1]["departure"] = format_clock(60 * minute)
    return {"id": name, "operator": service.capitalize(), "service": service, "fee": fee, "calls": calls}
