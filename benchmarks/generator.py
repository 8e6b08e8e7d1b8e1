"""Made-up problems of four kinds. Every distance, speed and fee is invented.

python -m benchmarks.generator peak 120 > peak-120.json
"""

import json
import random
import sys
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any

from app.timetabling.model.fields import format_clock, parse_clock

Document = dict[str, Any]


@dataclass(frozen=True)
class Service:
    km_per_hour: float
    stop_minutes: int
    fee_per_km: float
    shift_minutes: int
    extra_minutes: int
    discount_per_minute: float


SERVICES = {
    "commuter": Service(65, 1, 14, 10, 10, 0.05),
    "intercity": Service(150, 0, 20, 15, 20, 0.02),
    "freight": Service(55, 0, 7, 40, 80, 0.002),
}


class Railway:
    """A line of stations, to which trains are added."""

    def __init__(self, lengths_km: list[int], seed: int) -> None:
        self.chance, self.trains = random.Random(seed), list[Document]()
        self.stations: list[Document] = [
            {"id": f"S{index}", "km": km} for index, km in enumerate(accumulate(lengths_km, initial=0))
        ]
        headways = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
        self.sections: list[Document] = [
            {"from": a["id"], "to": b["id"], **headways} for a, b in pairwise(self.stations)
        ]

    def run(self, service: str, first: int, last: int, minute: int) -> Document:
        """Add a train between two stations, given by their place on the line."""
        kind, onward = SERVICES[service], 1 if last > first else -1
        route = [self.stations[index] for index in range(first, last + onward, onward)]
        calls = [{"station": station["id"]} for station in route]
        for (here, there), (leaves, arrives) in zip(pairwise(route), pairwise(calls), strict=True):
            leaves["departure"] = format_clock(60 * minute)
            minute += max(1, round(60 * abs(there["km"] - here["km"]) / kind.km_per_hour))
            arrives["arrival"] = format_clock(60 * minute)
            minute += kind.stop_minutes
        fee = round(kind.fee_per_km * abs(route[-1]["km"] - route[0]["km"]) * self.chance.uniform(0.7, 1.3))
        rate = round(fee * kind.discount_per_minute, 2)
        train = {
            "id": f"{service[0].upper()}{len(self.trains)}",
            "operator": f"{service.capitalize()} {self.chance.choice('AB')}",
            "service": service,
            "fee": fee,
            "max_shift_minutes": kind.shift_minutes,
            "shift_penalty_per_minute": rate,
            "max_extra_minutes": kind.extra_minutes,
            "extra_penalty_per_minute": rate,
            "calls": calls,
        }
        self.trains.append(train)
        return train

    def run_at_random(self, mix: tuple[int, int, int], minutes: tuple[int, int], local_sections: int) -> Document:
        """Commuter trains run a few sections; the others run most of the line."""
        service, end = self.chance.choices(list(SERVICES), mix)[0], len(self.sections)
        length = self.chance.randint(3, local_sections) if service == "commuter" else self.chance.randint(end // 2, end)
        start = self.chance.randint(0, end - length)
        first, last = self.chance.sample([start, start + length], 2)
        return self.run(service, first, last, self.chance.randrange(*minutes))

    def problem(self) -> Document:
        return {"network": {"stations": self.stations, "sections": self.sections}, "trains": self.trains}


def corridor(count: int, seed: int = 0) -> Document:
    """After the paper's test: half-hourly commuters around three cities, with intercity and freight end to end."""
    railway, hour = Railway([40, 290, 40, 40, 280, 40], seed), 6
    while len(railway.trains) < count:
        for ends in ((0, 1), (2, 4), (5, 6)):
            for first, last in (ends, ends[::-1]):
                for minute in (0, 30):
                    railway.run("commuter", first, last, 60 * hour + minute + railway.chance.randrange(10))
        for service, (first, last) in (
            ("intercity", (0, 6)),
            ("intercity", (6, 0)),
            ("freight", [(0, 6), (6, 0)][hour % 2]),
        ):
            railway.run(service, first, last, 60 * hour + railway.chance.randrange(60))
        hour += 1
    del railway.trains[count:]
    return railway.problem()


def peak(count: int, seed: int = 0) -> Document:
    """A short line asked for more than it can carry."""
    railway = Railway(random.Random(seed).choices(range(8, 16), k=11), seed)
    for _ in range(count):
        railway.run_at_random((65, 25, 10), (6 * 60, 7 * 60 + count), 9)
    return railway.problem()


def day(count: int, seed: int = 0) -> Document:
    """A whole day on a long line."""
    railway = Railway(random.Random(seed).choices(range(7, 17), k=60), seed)
    for _ in range(count):
        railway.run_at_random((90, 7, 3), (5 * 60, 23 * 60), 8)
    return railway.problem()


def network(count: int, seed: int = 0) -> Document:
    """A line with a four-track core, single-track ends, small stations, a closure, and trains that are linked."""
    railway = Railway(random.Random(seed).choices(range(5, 12), k=18), seed)
    slow_ahead = {
        "leading": "freight",
        "following": "intercity",
        "departure_headway_minutes": 6,
        "arrival_headway_minutes": 4,
    }
    for index, section in enumerate(railway.sections):
        section.update(
            tracks=1 if index in (0, 1, 16, 17) else 4 if 7 <= index <= 10 else 2, pair_headways=[slow_ahead]
        )
    for index, station in enumerate(railway.stations):
        station.update({"tracks": 2 + index % 3} if index % 2 else {"overtaking": index % 4 == 0})
    railway.stations[9].update(arrival_headway_minutes=1)
    while len(railway.trains) < count:
        train, lot = railway.run_at_random((60, 25, 15), (5 * 60, 22 * 60), 8), railway.chance.random()
        first, last = (int(train["calls"][at]["station"][1:]) for at in (0, -1))
        arrives = parse_clock(train["calls"][-1]["arrival"]) // 60
        if lot < 0.2:
            back = railway.run(train["service"], last, first, arrives + 20)
            back.update(operator=train["operator"], after={"train": train["id"], "turnaround_minutes": 10})
            if lot < 0.1:
                train["package"] = back["package"] = train["id"]
        elif lot < 0.3:
            other = railway.run(train["service"], first, last, arrives)
            other["operator"], other["one_of"], train["one_of"] = train["operator"], train["id"], train["id"]
    return {**railway.problem(), "closures": [{"from": "S4", "to": "S5", "start": "11:00", "end": "12:00"}]}


def repeated_daily(problem: Document, days: int) -> Document:
    """The trains of a problem without links, on several days running."""

    def later(call: Document, offset: int) -> Document:
        times = {
            field: format_clock(parse_clock(call[field]) + offset)
            for field in ("arrival", "departure")
            if field in call
        }
        return {**call, **times}

    trains = [
        {**train, "id": f"{train['id']}/{number}", "calls": [later(call, 86400 * number) for call in train["calls"]]}
        for number in range(days)
        for train in problem["trains"]
    ]
    return {**problem, "trains": trains}


KINDS = {"corridor": corridor, "peak": peak, "day": day, "network": network}

if __name__ == "__main__":
    json.dump(KINDS[sys.argv[1]](*map(int, sys.argv[2:])), sys.stdout)
