"""Time reading and verifying a made-up timetable for one day and for 400, with closures that split its trains.

Then time the refusal of a problem that would take too long to split.

python -m benchmarks.periods [TRAINS]
"""

import random
import sys
from datetime import date
from itertools import pairwise
from time import process_time
from typing import Any

from app.timetabling import InvalidInput, Period, parse_problem, verify
from app.timetabling.mechanisms.goals import objective_of, tier_score
from app.timetabling.model.fields import format_clock
from app.timetabling.results import build_result
from app.timetabling.rules.paths import Path

PERIOD = Period(start=date(2027, 1, 1), end=date(2028, 2, 4))
TRAINS_A_LINE, STATIONS_A_LINE, CLOSURES_A_LINE = 140, 20, 10
EVERY, RUN = 600, 180  # seconds between trains, and on a section


def timetable(trains: int) -> dict[str, Any]:
    """Lines with trains around the clock, and short closures that fall between two of them."""
    chance, headways = random.Random(0), {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
    lines = [[f"L{line}S{stop}" for stop in range(STATIONS_A_LINE)] for line in range(-(-trains // TRAINS_A_LINE))]

    def some_dates(count: int) -> list[str]:
        return [str(PERIOD.date_of(day)) for day in chance.sample(range(PERIOD.length), count)]

    def train(number: int) -> dict[str, Any]:
        line, slot = divmod(number, TRAINS_A_LINE)
        times = [format_clock(slot * EVERY + stop * RUN) for stop in range(STATIONS_A_LINE)]
        calls = [{"station": name, "arrival": at, "departure": at} for name, at in zip(lines[line], times, strict=True)]
        flexible = {"max_shift_minutes": 60, "days": {"except": some_dates(20)}}
        return {"id": f"T{number}", "operator": "One", "fee": 100, "calls": calls, **flexible}

    def closure(line: list[str]) -> dict[str, Any]:
        start, days = chance.randrange(TRAINS_A_LINE) * EVERY + RUN, {"weekdays": [], "also": some_dates(4)}
        return {
            "from": line[0],
            "to": line[1],
            "start": format_clock(start),
            "end": format_clock(start + 60),
            "days": days,
        }

    network = {
        "stations": [{"id": name, "tracks": 2} for line in lines for name in line],
        "sections": [{"from": here, "to": there, **headways} for line in lines for here, there in pairwise(line)],
    }
    closures = [closure(line) for line in lines for _ in range(CLOSURES_A_LINE)]
    return {"network": network, "period": PERIOD, "closures": closures, "trains": list(map(train, range(trains)))}


def one_day(document: dict[str, Any]) -> dict[str, Any]:
    undated = {part: [{**item, "days": None} for item in document[part]] for part in ("trains", "closures")}
    return {**document, "period": None, **undated}


def crowded(dates_each: int, count: int = 20_000) -> dict[str, Any]:
    """Trains in one package, and as many closures of different hours, all within the reach of each train."""
    chance, document = random.Random(0), timetable(1)
    first = {**document["trains"][0], "days": None, "package": "all", "max_shift_minutes": 720}
    trains = [{**first, "id": f"T{number}", "calls": first["calls"][:2]} for number in range(count)]

    def closure(second: int) -> dict[str, Any]:
        dates = [str(PERIOD.date_of(day)) for day in chance.sample(range(PERIOD.length), dates_each)]
        hours = {"start": format_clock(second), "end": format_clock(second + 60)}
        return {**document["closures"][0], **hours, "days": {"except": dates}}

    return {**document, "trains": trains, "closures": list(map(closure, range(count)))}


def time_refusal(name: str, document: dict[str, Any]) -> None:
    started = process_time()
    try:
        parse_problem(document)
    except InvalidInput as error:
        print(f"{name}: refused in {process_time() - started:.1f} CPU seconds ({error})")
    else:
        raise SystemExit(f"{name}: not refused")


def main() -> None:
    year = timetable(int(sys.argv[1]) if sys.argv[1:] else 10_000)
    for name, document in (("One day", one_day(year)), (f"{PERIOD.length} days", year)):
        started = process_time()
        problem = parse_problem(document)
        reading = process_time() - started
        paths: list[Path | None] = [Path((0,) * 2 * (STATIONS_A_LINE - 1), (1,) * (STATIONS_A_LINE - 1))] * len(
            problem.trains
        )
        objective = objective_of(problem)
        result = build_result(problem, objective, paths, tier_score(problem, objective.goal.tiers[0], paths), {})
        started = process_time()
        faults = verify(problem, result)
        verifying = process_time() - started
        times = f"read in {reading:.1f} and verified in {verifying:.1f} CPU seconds"
        print(f"{name}: {len(paths):,} trains, {times}, with {len(faults)} faults")
    for name, dates_each in (("daily closures", 0), ("closures on different dates", 3)):
        time_refusal(f"20,000 trains in one package against 20,000 {name}", crowded(dates_each))


if __name__ == "__main__":
    main()
