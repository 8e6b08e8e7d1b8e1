"""Drive the engines by effort rather than by the clock, so that a test does the same on any machine."""

import math
from operator import mul

from app.timetabling import SolveOptions, parse_problem, verify
from app.timetabling.engines.allocation import replay_allocation
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.ledger import Ledger
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.results import build_result, granted_calls
from tests.support.random_problems import random_problem


def ledger_of(problem, seed=0, threads=1):
    return Ledger(Layout(problem, objective_of(problem).goal, seed), SolveOptions(threads=threads), math.inf)


def greedy_step(problem):
    return {"do": "greedy", "trains": len(problem.trains)}


def search_step(effort, threads=1, levels=10):
    each = [[effort // levels] * threads] * levels
    return {"do": "search", "heat": 1, "levels": levels, "threads": threads, "settled": [], "effort": each}


def worked(problem, *steps, seed=0):
    """The verified result of some steps of work."""
    objective = objective_of(problem)
    paths = replay_allocation(problem, objective.goal, {"seed": seed, "steps": list(steps)})
    all_prizes = sum(map(mul, objective.goal.tiers[0].prizes, map(problem.day_count, problem.trains)))
    result = build_result(problem, objective, paths, all_prizes, {})
    assert verify(problem, result) == []
    return result


def searched(problem, effort=50_000, threads=1, seed=0):
    return worked(problem, greedy_step(problem), search_step(effort, threads), seed=seed)


def with_fixed_paths(seed, trains=4, **options):
    """A random problem, in which two more trains were sold before."""
    document = random_problem(seed, trains + 2, **options)
    unlinked = [{**train, "after": None, "package": None} for train in document["trains"]]
    earlier = parse_problem({**document, "trains": unlinked[:2]})
    paths = replay_allocation(earlier, objective_of(earlier).goal, {"seed": 0, "steps": [greedy_step(earlier)]})
    fixed = [
        {"id": t.id, "operator": "Earlier", "service": t.service, "calls": granted_calls(earlier.network, t, path)}
        for t, path in zip(earlier.trains, paths, strict=True)
        if path
    ]
    return parse_problem({**document, "trains": unlinked[2:], "fixed_paths": fixed})
