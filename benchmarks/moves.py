"""The search's moves a second on one core, beside the version unpacked in a folder, as a Markdown table.

python -m benchmarks.moves PROBLEM ... --beside FOLDER

Each version anneals from the greedy timetable at a tenth of the median fee. The two take turns, and the figures are
medians.
"""

import argparse
import math
import os
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

from app.formats.json_documents import read_json
from app.timetabling import SolveOptions, parse_problem
from app.timetabling.engines.layout import arrays
from app.timetabling.engines.search import cooling, sweeps
from app.timetabling.mechanisms.goals import objective_of

SECONDS, COUNTED_MOVES, TURNS = 2, 10_000, 3


def moves_a_second(path: Path) -> float:
    """Kernels count effort, so the effort of a move is found by making some more one at a time."""
    problem = parse_problem(read_json(path.read_bytes()))
    layout = arrays.Layout(problem, objective_of(problem).goal, 0)
    state_class = getattr(sweeps, "SolveState", None) or sweeps.Ledger  # its name in 1.1.0
    state = state_class(layout, SolveOptions(threads=1), math.inf)
    sweeps.sweep(state, "greedy")
    start = state, state.best, layout.runnable, float(np.median(layout.trains["prize"])) / 10
    annealer = cooling._Annealer(layout, 1)
    with patch.object(cooling, "anneal", wraps=cooling.anneal) as watched:
        annealer.run(*start, 0, 1)
    arguments: tuple[Any, ...] = watched.call_args.args[:-1]
    effort, begun = arguments[1].counters["effort"], time.process_time()
    while (seconds := time.process_time() - begun) < SECONDS:
        cooling.anneal(*arguments, int(effort[0]) + 100_000)
    timed = int(effort[0])
    for _ in range(COUNTED_MOVES):
        cooling.anneal(*arguments, int(effort[0]) + 1)
    return timed / seconds / ((int(effort[0]) - timed) / COUNTED_MOVES)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("problems", nargs="+", type=Path)
    parser.add_argument("--beside", type=Path, metavar="FOLDER", help="without it, only the figures are printed")
    given = parser.parse_args()
    if given.beside:
        print("| Problem | Beside | Now | Times |\n|---|--:|--:|--:|")
    for path in given.problems:
        if not given.beside:
            print(moves_a_second(path))
            continue
        beside = partial(subprocess.check_output, env={**os.environ, "PYTHONPATH": str(given.beside.resolve())})
        turns = [(moves_a_second(path), float(beside([sys.executable, __file__, str(path)]))) for _ in range(TURNS)]
        now, other = np.median(turns, axis=0)
        print(f"| {path.name.partition('.')[0]} | {other:,.0f} | {now:,.0f} | {now / other:.2f} |", flush=True)


if __name__ == "__main__":
    main()
