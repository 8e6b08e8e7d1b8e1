"""Small made-up problems that crowd a random network and use every rule."""

import random
from itertools import pairwise

from app.timetabling.model.fields import format_clock

SERVICES = ["commuter", "intercity", "freight"]


def random_problem(seed, trains=4, rules=True, flexibility=2):
    """A problem document. With the defaults, all its timetables can be listed."""
    chance = random.Random(seed)

    def sometimes(share):
        return rules and chance.random() < share

    step = chance.choice([20, 30]) if sometimes(0.25) else 60
    network = _network(chance, sometimes)
    start, span = (0 if chance.random() < 0.1 else 6 * 3600), 120 * trains
    bids = []
    for number in range(trains):
        train = _train(chance, sometimes, network, bids, start + chance.randrange(0, span, 60), step, flexibility)
        bids.append({"id": f"T{number}", **train})
    closures = []
    while sometimes(0.3):
        section, begins = chance.choice(network["sections"]), start + chance.randrange(0, span + 300, 30)
        ends = dict(zip(("from", "to"), chance.sample([section["from"], section["to"]], 2), strict=True))
        times = {"start": format_clock(begins), "end": format_clock(begins + chance.choice([0, 30, 60, 180]))}
        closures.append({**ends, **times, "one_way": sometimes(0.5)})
    return {"network": network, "closures": closures, "step_seconds": step, "trains": bids}


def _headways(chance):
    return {f"{kind}_headway_minutes": chance.choice([0.5, 1, 2, 2, 3]) for kind in ("departure", "arrival")}


def _network(chance, sometimes):
    names = "ABCD"[: chance.randint(2, 4)]
    stations = [{"id": name, "km": 5 * index} for index, name in enumerate(names)]
    for station in stations:
        if sometimes(0.35):
            station["tracks"] = chance.choice([1, 1, 2])
        if sometimes(0.4):
            station["overtaking"] = False
        station.update({field: minutes for field, minutes in _headways(chance).items() if sometimes(0.15)})
    joined = {
        (chance.choice(names[:at]) if sometimes(0.3) else names[at - 1], names[at]) for at in range(1, len(names))
    }
    if len(names) > 2 and sometimes(0.2):
        joined.add((names[0], names[-1]))
    sections = []
    for here, there in sorted(joined):
        tracks = 1 if sometimes(0.25) else 4 if sometimes(0.2) else 2
        sections.append({"from": here, "to": there, "tracks": tracks, **_headways(chance)})
        if sometimes(0.35):
            pairs = chance.sample([(a, b) for a in SERVICES for b in SERVICES], 4)
            sections[-1]["pair_headways"] = [{"leading": a, "following": b, **_headways(chance)} for a, b in pairs]
    return {"stations": stations, "sections": sections}


def _route(chance, sometimes, network, origin):
    route = [origin]
    for _ in range(chance.choice([1, 2, 2, 3])):
        ends = [(section["from"], section["to"]) for section in network["sections"]]
        neighbours = [b if a == route[-1] else a for a, b in ends if route[-1] in (a, b)]
        if onward := [name for name in neighbours if name not in route[-2:] or sometimes(0.3)]:
            route.append(chance.choice(onward))
    return route


def _train(chance, sometimes, network, earlier, time, step, flexibility):
    fee = chance.choice([chance.randint(1, 10) * 20, chance.randint(100, 30000) / 100])
    train = {
        "operator": chance.choice(["North", "South"]),
        "service": chance.choice(SERVICES),
        "fee": fee,
        "max_shift_minutes": chance.randint(0, flexibility) * step / 60,
        "max_extra_minutes": chance.randint(0, flexibility) * step / 60,
        "shift_penalty_per_minute": chance.choice([0, 1, 7.25, 0.01, 40]),
        "extra_penalty_per_minute": chance.choice([0, 1, 3.33, 12]),
    }
    origin = "A" if chance.random() < 0.6 else chance.choice(network["stations"])["id"]
    if earlier and sometimes(0.2):
        before = chance.choice(earlier)
        hours, minutes, *_ = map(int, before["calls"][-1]["arrival"].split(":"))
        origin, time = before["calls"][-1]["station"], 3600 * hours + 60 * (minutes + chance.randint(0, 3))
        train.update(operator=before["operator"], after={"train": before["id"], "turnaround_minutes": 1.5})
    train.update({field: "x" for field in ("package", "one_of") if sometimes(0.25)})
    time += chance.randint(0, 59) if sometimes(0.2) else 0
    calls = [{"station": origin}]
    for _, there in pairwise(_route(chance, sometimes, network, origin)):
        calls[-1]["departure"] = format_clock(time)
        time += 60 * chance.choice([0, 1, 2, 2, 3, 5])
        calls.append({"station": there, "arrival": format_clock(time)})
        time += 60 * chance.choice([0, 0, 1, 3])
    for call in calls:
        if sometimes(0.1):
            call["max_deviation_minutes"] = chance.randint(0, flexibility) * step / 60
    return {**train, "calls": calls}
