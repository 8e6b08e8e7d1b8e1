"""Time to the first timetable and peak memory, for one day and for ten. Each is measured in a process of its own.

python -m benchmarks.scaling [PROBLEM] [--seconds 10]
"""

import argparse
import resource
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from app.formats.json_documents import read_json
from app.timetabling import Progress, SolveOptions, parse_problem, solve
from benchmarks.generator import day, repeated_daily


def measure(path: Path | None, days: int, seconds: float) -> str:
    problem = parse_problem(repeated_daily(read_json(path.read_bytes()) if path else day(2000), days))
    reports: list[Progress] = []
    result = solve(problem, SolveOptions(time_limit_seconds=seconds), reports.append)
    first = next(report.seconds for report in reports if report.objective)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    cells = f"{len(problem.trains):,} | {first:.3f} s | {megabytes:,.0f} MB | {result.total_value:,.0f}"
    return f"| {days} | {cells} | {result.seconds:.1f} s |"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", nargs="?", type=Path)
    parser.add_argument("--seconds", type=float, default=10)
    given = parser.parse_args()
    print("| Days | Trains | First timetable | Memory | Total value | Whole solve |\n" + "|--:" * 6 + "|")
    for days in (1, 10):
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            print(process.submit(measure, given.problem, days, given.seconds).result(), flush=True)
