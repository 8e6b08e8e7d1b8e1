"""A period solved at once, beside each of its different days solved apart in the same time, as a Markdown table.

python -m benchmarks.dates PROBLEM:SECONDS ...

A problem with no period is run daily for 364 days, and gets twice the time of its one day. Days apart are no
timetable: a train may get other times on each, and trains are not kept apart over midnight.
"""

import resource
import sys
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from app.formats.json_documents import read_json
from app.timetabling import Problem, SolveOptions, parse_problem, solve

YEAR = {"start": "2026-12-13", "end": "2027-12-11"}


def _one_day(problem: Problem, day: int) -> Problem:
    document: dict[str, Any] = {**problem.to_document(), "period": None}
    for part, items in (("trains", problem.trains), ("closures", problem.closures)):
        listed = zip(document.get(part, []), items, strict=True)
        document[part] = [{**given, "days": None} for given, item in listed if problem.day_mask(item) >> day & 1]
    running = {(train["operator"], train["id"]) for train in document["trains"]}
    for train in document["trains"]:
        for call in train["calls"]:
            call["connections"] = [c for c in call.get("connections", []) if (train["operator"], c["train"]) in running]
    return parse_problem(document)


def _megabytes() -> str:
    return f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:,.0f}"


def at_once(document: Any, seconds: float) -> list[str]:
    result = solve(parse_problem(document), SolveOptions(time_limit_seconds=seconds))
    return [f"{len(result.trains):,}", f"{result.total_value:,.0f}", f"{result.gap:.1%}", _megabytes()]


def apart(document: Any, seconds: float) -> list[str]:
    problem, alike = parse_problem(document), defaultdict(list)
    assert problem.period
    masks = [problem.day_mask(item) for items in (problem.trains, problem.closures) for item in items]
    for day in range(problem.period.length):
        alike[tuple(mask >> day & 1 for mask in masks)].append(day)
    options, total = SolveOptions(time_limit_seconds=seconds / len(alike)), Decimal()
    for days in alike.values():
        total += len(days) * (solve(_one_day(problem, days[0]), options).total_value or 0)
    return [str(len(alike)), f"{total:,.0f}", _megabytes()]


def _alone(measure: Callable[[Any, float], list[str]], document: Any, seconds: float) -> list[str]:
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(measure, document, seconds).result()


if __name__ == "__main__":
    print("| Problem | Seconds | Variants | Value | Gap | MB | Different days | Value apart | MB |")
    print("|---|" + "--:|" * 8)
    for path, _, seconds in (argument.rpartition(":") for argument in sys.argv[1:]):
        given = read_json(Path(path).read_bytes())
        dated = {"period": YEAR, **given}
        cells = _alone(at_once, dated, float(seconds))
        cells += _alone(apart, dated, float(seconds) / (1 if "period" in given else 2))
        print("|", " | ".join([Path(path).name.partition(".")[0], seconds, *cells]), "|", flush=True)
