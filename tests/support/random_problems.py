"""Small made-up problems that crowd a random network and use every rule."""

import random
from datetime import date, timedelta
from itertools import pairwise, permutations

from app.timetabling import limits, parse_problem
from app.timetabling.model.days import WEEKDAYS
from app.timetabling.model.fields import DAY, format_clock, parse_clock

SERVICES = ["commuter", "intercity", "freight"]


def random_problem(
    seed, trains=4, rules=True, flexibility=2, *, holds=False, period=False, fixed=0, large=False, driving=False
):
    """A problem document. With the default size, all its timetables can be listed.

    `holds` adds uneven windows and rules 13 and 14; `period`, running days and times around midnight; `fixed`, so
    many fixed paths; `large`, amounts up to the limit; and `driving`, buffers, blocks, times, lengths, rules 15 and 17.
    """
    chance = random.Random(seed)

    def sometimes(share):
        return rules and chance.random() < share

    step = chance.choice([20, 30]) if sometimes(0.25) else 60
    network = _network(chance, sometimes)
    start, span = (0 if chance.random() < 0.1 else 6 * 3600), 120 * trains
    bids = []
    for number in range(trains + fixed):
        train = _train(chance, sometimes, network, bids, start + chance.randrange(0, span, 60), step, flexibility)
        bids.append({"id": f"T{number}", **train})
    closures = []
    while sometimes(0.3):
        section, begins = chance.choice(network["sections"]), start + chance.randrange(0, span + 300, 30)
        ends = dict(zip(("from", "to"), chance.sample([section["from"], section["to"]], 2), strict=True))
        times = {"start": format_clock(begins), "end": format_clock(begins + chance.choice([0, 30, 60, 180]))}
        closures.append({**ends, **times, "one_way": sometimes(0.5)})
    problem = {"network": network, "closures": closures, "step_seconds": step, "trains": bids}
    if period:
        _add_period(chance, problem, start)
    if fixed:
        problem.update(trains=bids[:trains], fixed_paths=[_fixed_path(chance, one) for one in bids[trains:]])
    if holds:
        _add_holds(chance, problem["trains"], step / 60, flexibility)
        _add_connections(chance, problem["trains"], step / 60)
    if driving:
        _add_driving(chance, problem, step / 60, flexibility)
    if large:
        _enlarge_amounts(chance, problem["trains"])
    while period and len(parse_problem(problem).trains) > trains + max(2, trains // 2):
        closures.pop()  # too many variants to list their timetables
    return problem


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


def _move(calls, seconds, from_event=0):
    times = [(call, field) for call in calls for field in ("arrival", "departure") if field in call]
    for call, field in times[from_event:]:
        call[field] = format_clock(parse_clock(call[field]) + seconds)


def _add_period(chance, problem, start):
    """Most problems are moved to just before midnight, and their trains written in one day's clock or the next's."""
    first = date(2027, 2, 22) + timedelta(chance.randrange(7))
    dates = [str(first + timedelta(day)) for day in range(chance.choice([1, 2, 3, 4, 7, 9, 70]))]
    problem["period"] = {"start": dates[0], "end": dates[-1]}
    later = DAY - start - 60 * chance.randint(1, 6) if chance.random() < 0.65 else 0
    moves, by_id = {}, {train["id"]: train for train in problem["trains"]}
    for train in problem["trains"]:
        leaves = parse_clock(train["calls"][0]["departure"]) + later
        move = later + DAY * chance.choice([0, -1, -1] if leaves >= DAY else [0] * 9 + [1])
        if before := by_id.get(train.get("after", {}).get("train")):
            move = moves[before["id"]]
            if "days" in before:
                train["days"] = before["days"]
        elif chance.random() < 0.75:
            train["days"] = _days(chance, dates)
        moves[train["id"]] = move = move if leaves - later + move >= 0 else later
        _move(train["calls"], move)
        if chance.random() < 0.12:  # a run or a stop of more than a day
            _move(train["calls"], DAY * chance.choice([1, 1, 2]), chance.randrange(1, 2 * len(train["calls"]) - 2))
    for closure in problem["closures"]:
        begins, ends = (parse_clock(closure[field]) + later for field in ("start", "end"))
        back = DAY * (begins >= DAY and chance.random() < 0.6)
        closure.update(start=format_clock(begins - back), end=format_clock(ends - back + DAY * (chance.random() < 0.1)))
        if chance.random() < 0.85:
            closure["days"] = _days(chance, dates)


def _days(chance, dates):
    """In any of the spellings, and never empty."""
    days = {"weekdays": chance.sample(WEEKDAYS, chance.choice([0, 1, 2, 5]))} if chance.random() < 0.7 else {}
    ends = sorted(chance.choices(dates, k=2))
    days.update({field: end for field, end in zip(("from", "until"), ends, strict=True) if chance.random() < 0.3})
    sure = chance.choice(dates)
    return {**days, "also": [sure], "except": [one for one in dates[:9] if one != sure and chance.random() < 0.2]}


def _fixed_path(chance, train):
    """One of a period that runs over midnight may be the day before's, which starts before 00:00."""
    calls = [
        {field: call[field] for field in ("station", "arrival", "departure") if field in call}
        for call in train["calls"]
    ]
    if "days" in train and DAY - 600 < parse_clock(calls[0]["departure"]) < DAY and chance.random() < 0.5:
        _move(calls, -DAY)
    return {
        **{field: train[field] for field in ("id", "operator", "service", "days") if field in train},
        "calls": calls,
    }


def _add_holds(chance, trains, step_minutes, flexibility):
    def draw(item, fields, share, most):
        item.update({field: chance.randint(0, most) * step_minutes for field in fields if chance.random() < share})

    for train in trains:
        train["max_extra_minutes"] = max(train["max_extra_minutes"], chance.randint(0, flexibility) * step_minutes)
        draw(train, ("max_early_minutes", "max_late_minutes"), 0.4, flexibility)
        draw(train, ("max_slower_minutes", "max_hold_minutes", "max_pass_hold_minutes"), 0.5, flexibility // 2)
        for call in train["calls"]:
            draw(call, ("max_hold_minutes",), 0.15, flexibility)
            if chance.random() < 0.4:
                call["stop"] = False
        if "max_slower_minutes" in train and chance.random() < 0.2:
            train["max_slower_minutes"] += step_minutes / 2  # a limit need not be whole steps


def _add_connections(chance, trains, step_minutes):
    """Each is within a few steps of the requested wait, so that it may bind."""
    for train, feeder in permutations(trains, 2):
        for call in train["calls"][:-1] if train["operator"] == feeder["operator"] else []:
            arrivals = [parse_clock(one["arrival"]) for one in feeder["calls"][1:] if one["station"] == call["station"]]
            wait = min(((parse_clock(call["departure"]) - time) / 60 for time in arrivals), key=abs, default=-60)
            if wait >= -3 and chance.random() < min(0.7, 3 / len(trains)):
                link = {"train": feeder["id"], "min_minutes": max(0, wait + chance.randint(-2, 2) * step_minutes)}
                if chance.random() < 0.5:
                    link["max_minutes"] = link["min_minutes"] + chance.randint(0, 2) * step_minutes
                call.setdefault("connections", []).append(link)


def _add_driving(chance, problem, step_minutes, flexibility):
    def draw(item, share, **choices):
        item.update({field: chance.choice(some) for field, some in choices.items() if chance.random() < share})

    network, steps = problem["network"], [step_minutes * part for part in (0, 0.3, 0.5, 1)]
    draw(problem, 0.4, buffer_minutes=[0.25, 0.5, 1])
    draw(network, 0.7, braking_minutes=steps, starting_minutes=steps)
    draw(network, 0.3, services=[{"freight": {"starting_minutes": step_minutes}}, {"commuter": {}}])
    for station in network["stations"]:
        draw(station, 0.5, standing_minutes=[0.5, 1, 2, 4], tracks=[1, 2, 2])
        draw(station, 0.2, track_length_m=[400])
    for section in network["sections"]:
        draw(section, 0.3, absolute_block=[True])
    for path in problem.get("fixed_paths", []):
        leaves = path["calls"][0]["departure"]
        if leaves[0] != "-" and chance.random() < 0.4:
            path["stays_from"] = format_clock(parse_clock(leaves) - 60 * chance.choice([0, 1, 2, 6]))
    stayed = set()
    for train in problem["trains"]:
        train["max_extra_minutes"] = max(train["max_extra_minutes"], chance.randint(0, flexibility + 1) * step_minutes)
        draw(train, 0.2, braking_minutes=steps, starting_minutes=steps, length_m=[400, 401, 750])
        if (link := train.get("after")) and link["train"] not in stayed and chance.random() < 0.8:
            stayed.add(link["train"])
            link.update(stays=True, turnaround_minutes=chance.choice([0, 1.5]))
        for call in train["calls"]:
            if call.get("arrival") == call.get("departure"):
                draw(call, 0.8, stop=[False])
            for event in ("arrival", "departure"):
                if event in call and chance.random() < 0.12:
                    time = parse_clock(call[event]) + round(30 * step_minutes) * chance.randint(
                        -flexibility, flexibility
                    )
                    call[f"{chance.choice(['earliest', 'latest'])}_{event}"] = format_clock(max(0, time))


def _enlarge_amounts(chance, trains):
    """Fees up to the limit, some only cents apart, with penalties as large or still tiny."""
    top = chance.choice([3_000_000, 40_000_000, limits.MAX_MONEY, limits.MAX_MONEY])
    for train in trains:
        cents = chance.choice(
            [100 * top - chance.randint(0, 300), chance.randint(0, 100 * top), round(100 * train["fee"])]
        )
        train["fee"] = cents / 100
        for field in ("shift_penalty_per_minute", "extra_penalty_per_minute"):
            if chance.random() < 0.5:
                train[field] = chance.randint(0, 10_000 * top // chance.choice([1, 7, 100])) / 10_000
