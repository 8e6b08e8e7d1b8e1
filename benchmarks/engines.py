"""The engines beside the plain model on stock solvers, as a Markdown table.

python -m benchmarks.engines [PROBLEM ...] [--generated] [--seeds 3] [--columns auto:30,qarlp:20]

With no problem, or with `--generated`, it makes four of its own.

A column is a method and its seconds. `no-lp` is QARLP's sampler without its LP, given as many samples as the `qarlp`
column before it took; `paper` is QARLP in the paper's form; `scip` and `cpsat` are the plain model, run once.
"""

import argparse
import math
from pathlib import Path
from statistics import median

from app.formats.json_documents import read_json
from app.timetabling import Problem, Result, SolveOptions, parse_problem, solve
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.qarlp.learning import Qarlp
from app.timetabling.engines.search.sweeps import sweep
from app.timetabling.engines.state import SolveState
from app.timetabling.engines.work import QarlpStep, Work
from app.timetabling.mechanisms.goals import objective_of
from benchmarks.generator import KINDS
from benchmarks.plain_model import plain_value

GENERATED = [("corridor", 120), ("peak", 120), ("network", 400), ("day", 2000)]
COLUMNS = "scip:10,cpsat:10,greedy,auto:1,auto:10,qarlp:5,no-lp"


def _state(problem: Problem, seed: int) -> SolveState:
    return SolveState(Layout(problem, objective_of(problem).goal, seed), SolveOptions(), math.inf)


def _without_lp(problem: Problem, with_lp: Result) -> float:
    state = _state(problem, with_lp.seed or 0)
    steps = Work.model_validate((with_lp.work or {})["allocation"]).steps
    Qarlp(state, "tuned", learn=False).run(recorded=next(step for step in steps if isinstance(step, QarlpStep)))
    return float(state.scores.sum() / 100)


def _cells(problem: Problem, columns: list[str], seeds: range) -> list[str]:
    cells, results = [], list[Result]()
    for method, _, seconds in (column.partition(":") for column in columns):
        if method in ("scip", "cpsat"):
            value = plain_value(problem, method, float(seconds))
            cells.append("" if value is None else f"{value:,.0f}")
        elif method == "greedy":
            sweep(state := _state(problem, 0), "greedy")
            cells.append(f"{state.scores.sum() / 100:,.0f}")
        elif method == "no-lp":
            cells.append(f"{median(_without_lp(problem, result) for result in results):,.0f}")
        else:
            engine = {"engine": "qarlp", "qarlp_form": "paper"} if method == "paper" else {"engine": method}
            options = ({**engine, "time_limit_seconds": float(seconds), "seed": seed} for seed in seeds)
            results = [solve(problem, SolveOptions.model_validate(option)) for option in options]
            cells.append(f"{median(result.objective or 0 for result in results):,.0f}")
            if method in ("auto", "milp"):
                cells[-1] += f" ({median(result.gap or 0 for result in results):.1%})"
            if (longest := max(result.seconds or 0 for result in results)) > 1.1 * float(seconds) + 0.5:
                cells[-1] += f" OVERRAN to {longest:.1f} s"
    return cells


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--generated", action=argparse.BooleanOptionalAction)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--columns", default=COLUMNS)
    given = parser.parse_args()
    generated = not given.files if given.generated is None else given.generated
    documents = {f"generated {kind} {count}": KINDS[kind](count) for kind, count in GENERATED if generated}
    documents |= {path.name.partition(".")[0]: read_json(path.read_bytes()) for path in given.files}
    columns = given.columns.split(",")
    print("| Problem |", " | ".join(columns), "|\n|---|" + "--:|" * len(columns))
    for name, document in documents.items():
        print("|", name, "|", " | ".join(_cells(parse_problem(document), columns, range(given.seeds))), "|", flush=True)


if __name__ == "__main__":
    main()
