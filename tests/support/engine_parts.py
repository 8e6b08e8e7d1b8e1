"""Drive the engines by effort rather than by the clock, so that a test does the same on any machine."""

import math
from operator import mul

from app.timetabling import SolveOptions, verify
from app.timetabling.engines.allocation import replay_allocation
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.state import SolveState
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.results import build_result


def state_of(problem, seed=0, threads=1):
    return SolveState(Layout(problem, objective_of(problem).goal, seed), SolveOptions(threads=threads), math.inf)


def greedy_step(problem):
    return {"do": "greedy", "trains": len(problem.trains)}


def search_step(effort, threads=1, levels=10):
    each = [[effort // levels] * threads] * levels
    return {"do": "search", "heat": 1, "levels": levels, "threads": threads, "settled": [], "effort": each}


def qarlp_step(samples, revisions, form="tuned"):
    return {"do": "qarlp", "form": form, "samples": samples, "revisions": revisions * (form == "tuned")}


def _result_of(problem, paths):
    objective = objective_of(problem)
    all_prizes = sum(map(mul, objective.goal.tiers[0].prizes, map(problem.day_count, problem.trains)))
    return build_result(problem, objective, paths, all_prizes, {})


def faults_of(problem, paths):
    return verify(problem, _result_of(problem, paths))


def worked(problem, *steps, seed=0):
    """The verified result of some steps of work."""
    paths = replay_allocation(problem, objective_of(problem).goal, {"seed": seed, "steps": list(steps)})
    result = _result_of(problem, paths)
    assert verify(problem, result) == []
    return result


def searched(problem, effort=50_000, threads=1, seed=0):
    return worked(problem, greedy_step(problem), search_step(effort, threads), seed=seed)
