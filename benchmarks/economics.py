"""Time VCG, the verifier and the questions about a cleared timetable.

python -m benchmarks.economics PROBLEM [--time-limit 60]
"""

import argparse
import time
from pathlib import Path

from app.cli.files import load_problem
from app.timetabling import Mechanism, Problem, SolveOptions, Train, solve, verify
from app.timetabling.capacity.conflicts import request_conflicts
from app.timetabling.capacity.explanations import Explainer
from app.timetabling.capacity.section_use import capacity_report
from app.timetabling.capacity.warnings import bid_warnings


def newcomer(problem: Problem) -> Train:
    """The train with the most calls, free to leave at any time within twelve hours: the hardest search there is."""
    longest = max(problem.trains, key=lambda train: len(train.calls))
    leeway = {"max_shift_minutes": 720, "max_extra_minutes": 60, "fee": 1000 * longest.fee}
    return longest.model_copy(update={"operator": "", "package": None, "one_of": None, "after": None, **leeway})


def largest_bid(problem: Problem) -> Problem:
    operators = {train.operator for train in problem.trains}
    bids = ([train for train in problem.trains if train.operator == operator] for operator in operators)
    return problem.model_copy(update={"trains": max(bids, key=len)})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problem", type=Path)
    parser.add_argument("--time-limit", type=float, default=60)
    arguments = parser.parse_args()
    problem = load_problem(arguments.problem)
    problem = problem.model_copy(update={"mechanism": Mechanism(pricing="vcg", tariff=problem.mechanism.tariff)})
    result = solve(problem, SolveOptions(time_limit_seconds=arguments.time_limit))
    run = [train for train in result.trains if train.scheduled]
    print(
        f"VCG: {result.seconds:.1f} s of {arguments.time_limit:g}; {len({train.operator for train in run})} operators, "
        f"{len(run)} of {len(result.trains)} trains, value {result.total_value:,.0f}, revenue {result.revenue:,.0f}, "
        f"gap {result.gap:.1%}, {sum(bool(train.charge_is_approximate) for train in run)} charges approximate"
    )
    explainer, wanted, bid = Explainer(problem, result), newcomer(problem), largest_bid(problem)
    indices = [index for index in range(len(problem.trains)) if explainer.outcome(index) != "granted"]
    for name, work in {
        "verify": lambda: verify(problem, result),
        "index the timetable": lambda: Explainer(problem, result),
        f"free paths, {len(wanted.calls)} calls, any time of day": lambda: explainer.spare.free_paths(wanted),
        f"explain {len(indices)} trains": lambda: [explainer.explain(index) for index in indices],
        "section use": lambda: capacity_report(explainer.spare),
        "conflicts among requests": lambda: request_conflicts(problem),
        f"warnings for a bid of {len(bid.trains)} trains": lambda: bid_warnings(bid),
    }.items():
        started = time.perf_counter()
        work()
        print(f"{name}: {time.perf_counter() - started:.3f} s")


if __name__ == "__main__":
    main()
