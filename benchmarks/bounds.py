"""Proven gaps and the cost of checking them, through the command line, as a Markdown table.

python -m benchmarks.bounds [PROBLEM[:SECONDS] ...] [--seconds 10] [--seeds 3] [--beside FOLDER]

A problem is a file, or a generated one such as `peak-120`. `--beside` also runs the version unpacked in a folder.
Figures are medians over the seeds, and memory is the greatest.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from benchmarks.generator import KINDS

PROJECT = Path(__file__).resolve().parents[1]
GENERATED = ["corridor-120", "peak-120", "network-400"]
HEADINGS = ["Problem", "Seconds", "Value", "Gap", "Checked bound", "Checked gap", "Check, s", "Proof, MB", "Peak, MB"]


class Run(NamedTuple):
    output: dict[str, Any]
    seconds: float
    megabytes: float


def _railbid(version: Path, scratch: Path, output: str, *arguments: object) -> Run:
    command = [sys.executable, "-c", "from app.cli.main import main; main()", *map(str, arguments), "--output", output]
    begun, environment = time.monotonic(), {**os.environ, "PYTHONPATH": str(version)}
    with subprocess.Popen(command, cwd=scratch, env=environment, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: railbid {' '.join(command[3:])}")
    return Run(json.loads((scratch / output).read_bytes()), time.monotonic() - begun, usage.ru_maxrss / 1024)


def _problem_file(name: str, scratch: Path) -> Path:
    if Path(name).exists():
        return Path(name).resolve()
    kind, _, count = name.partition("-")
    (path := scratch / f"generated {name}.json").write_text(json.dumps(KINDS[kind](int(count))))
    return path


def _value_and_gap(solves: list[Run]) -> list[str]:
    value, gap = (median(run.output[field] for run in solves) for field in ("objective", "gap"))
    return [f"{value:,.0f}", f"{gap:.2%}"]


def _cells(problem: Path, seconds: str, seeds: range, beside: Path | None, scratch: Path) -> list[str]:
    solves, checks, others = [], [], []
    for seed in seeds:
        solve = ("solve", problem, "--time-limit", seconds, "--seed", seed)
        solves.append(_railbid(PROJECT, scratch, "result.json", *solve, "--proof", "proof.json"))
        checks.append(
            _railbid(PROJECT, scratch, "check.json", "verify", problem, "result.json", "--proof", "proof.json")
        )
        if beside:
            others.append(_railbid(beside.resolve(), scratch, "other.json", *solve))
    return [
        problem.name.partition(".")[0],
        seconds,
        *_value_and_gap(solves),
        f"{median(run.output['checked_bound'] for run in checks):,.0f}",
        f"{median(run.output['checked_gap'] for run in checks):.2%}",
        f"{median(run.seconds for run in checks):.1f}",
        f"{(scratch / 'proof.json').stat().st_size / 1e6:.1f}",
        f"{max(run.megabytes for run in solves + checks):,.0f}",
        *(_value_and_gap(others) if beside else []),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("problems", nargs="*", default=GENERATED)
    parser.add_argument("--seconds", default="10")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--beside", type=Path, metavar="FOLDER")
    given = parser.parse_args()
    headings = HEADINGS + (["Value beside", "Gap beside"] if given.beside else [])
    print("|", " | ".join(headings), "|\n|---|" + "--:|" * (len(headings) - 1))
    with tempfile.TemporaryDirectory() as folder:
        for name, _, seconds in (problem.partition(":") for problem in given.problems):
            problem = _problem_file(name, Path(folder))
            cells = _cells(problem, seconds or given.seconds, range(given.seeds), given.beside, Path(folder))
            print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
