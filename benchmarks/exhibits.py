"""The paper's two exhibits on generated corridors, and a plot of value against time on a generated peak.

python -m benchmarks.exhibits [--plot docs/images/value-against-time.png]
"""

import argparse
import shutil
import time
from pathlib import Path
from typing import Any

import numpy as np
import plotly.graph_objects as go
from playwright.sync_api import sync_playwright

from app.timetabling import Problem, Progress, SolveOptions, parse_problem, solve
from app.timetabling.engines.allocation import prepare
from app.timetabling.engines.exact.formulation import Formulation
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.mechanisms.goals import objective_of
from benchmarks.generator import corridor, peak
from benchmarks.plain_model import plain_program, plain_value

ENGINES: dict[str, dict[str, Any]] = {
    "auto": {},
    "search": {"engine": "search"},
    "milp": {"engine": "milp"},
    "qarlp": {"engine": "qarlp"},
    "qarlp, paper's form": {"engine": "qarlp", "qarlp_form": "paper"},
}
COLOURS = ["#0072b2", "#009e73", "#d55e00", "#cc79a7", "#e69f00"]
SECONDS = 10


def course(problem: Problem, engine: str, enough: float = np.inf) -> list[Progress]:
    """The reports of a solve that is stopped once its objective is enough."""
    reports: list[Progress] = []
    solve(
        problem,
        SolveOptions(time_limit_seconds=SECONDS, **ENGINES[engine]),
        lambda report: reports.append(report) if report.objective else None,
        lambda: bool(reports) and (reports[-1].objective or 0) >= enough,
    )
    return reports


def print_exhibits() -> None:
    print("| Trains | Plain: variables | rows | Tightened: variables | rows | Proof |", " | ".join(ENGINES), "|")
    print("|--:" * (6 + len(ENGINES)) + "|")
    for count in (15, 30, 60, 120):
        problem = parse_problem(corridor(count))
        layout, plain = Layout(problem, objective_of(problem).goal, 0), plain_program(problem)
        tight = Formulation(layout, np.arange(count), layout.empty, layout.required, lambda _: False).program
        assert plain is not None
        cells = [f"{size:,}" for program in (plain[0], tight) for size in (len(program.lower), len(program.row_lower))]
        exact = solve(problem, SolveOptions(engine="milp", time_limit_seconds=60))
        cells.append(f"{exact.seconds:.2f} s" if exact.optimal else "none")
        enough = 0.95 * (exact.bound or 0)
        for engine in ENGINES:
            reached = [
                report.seconds for report in course(problem, engine, enough) if (report.objective or 0) >= enough
            ]
            cells.append(f"{reached[0]:.3f} s" if reached else f"over {SECONDS} s")
        print("|", count, "|", " | ".join(cells), "|", flush=True)


def plot(target: Path) -> None:
    problem, figure = parse_problem(peak(120)), go.Figure()
    for engine, colour in zip(ENGINES, COLOURS, strict=True):
        reports = course(problem, engine)
        seconds, values = [report.seconds for report in reports], [report.objective for report in reports]
        line = {"color": colour, "shape": "hv"}
        figure.add_scatter(x=[*seconds, SECONDS], y=[*values, values[-1]], name=engine, mode="lines", line=line)
    for solver, symbol in (("scip", "square"), ("cpsat", "diamond")):
        value, marker = plain_value(problem, solver, SECONDS), {"color": "#333", "symbol": symbol, "size": 9}
        figure.add_scatter(x=[SECONDS], y=[value], name=f"plain model, {solver}", mode="markers", marker=marker)
    figure.update_layout(
        template="plotly_white", title="Best total value on a made-up peak of 120 trains", width=900, height=480
    )
    figure.update_xaxes(type="log", title="Seconds", dtick=1).update_yaxes(title="Total value", rangemode="tozero")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        page = browser.new_page()
        page.set_content(figure.to_html(config={"staticPlot": True}))
        time.sleep(1)
        page.locator(".plotly-graph-div").screenshot(path=target)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plot", type=Path)
    target = parser.parse_args().plot
    prepare()
    print_exhibits()
    if target:
        plot(target)
