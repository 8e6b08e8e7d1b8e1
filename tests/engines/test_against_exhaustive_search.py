"""Every engine, on random networks with every rule, against a listing of all timetables."""

import math
import os
from functools import cache

import numpy as np
import pytest

from app.timetabling import SolveOptions, parse_problem, solve
from app.timetabling.engines.exact.formulation import Formulation
from app.timetabling.engines.exact.milp import solve_exactly
from app.timetabling.results import timetable_of
from benchmarks.generator import peak
from tests.support.engine_parts import faults_of, greedy_step, qarlp_step, searched, state_of, worked
from tests.support.exhaustive import best_value_in_cents
from tests.support.random_problems import random_problem

SEEDS = range(int(os.environ.get("RAILBID_TEST_PROBLEMS", "165")))
KINDS = [{}, {"holds": True}, {"period": True}, {"fixed": 2}, {"large": True}]
KINDS += [{"holds": True, "period": True, "fixed": 1, "large": large} for large in (False, True)]
KINDS += [{"driving": True, **more} for more in ({}, {"holds": True}, {"period": True}, {"period": True, "fixed": 2})]


@cache
def case(seed):
    for trains in range(4 + (seed % 14 == 0), 0, -1):
        problem = parse_problem(random_problem(seed, trains, **KINDS[seed % len(KINDS)]))
        if len(problem.trains) <= 5:  # closures split trains, and more cannot be listed
            break
    return problem, best_value_in_cents(problem)


def test_auto_finds_and_proves_the_optimum():
    for seed in SEEDS:
        problem, best = case(seed)
        result = solve(problem, SolveOptions(time_limit_seconds=120, threads=1))
        assert (result.total_value * 100, result.optimal) == (best, True), seed


@pytest.mark.parametrize("solver", ["cpsat", "scip"])
@pytest.mark.parametrize("most_likely", [0, 1000], ids=["all conflicts", "as they occur"])
def test_the_milp_finds_and_proves_the_optimum_from_nothing(monkeypatch, solver, most_likely):
    monkeypatch.setattr("app.timetabling.engines.exact.formulation.MOST_LIKELY", most_likely)
    for seed in SEEDS:
        problem, best = case(seed)
        state = state_of(problem)
        solve_exactly(state, np.flatnonzero(state.open_parts).tolist(), math.inf, solver)
        assert state.scores.sum() == state.bounds.sum() == best, seed
        assert faults_of(problem, state.layout.to_timetable(state.best)) == [], seed


def test_search_nearly_always_finds_the_optimum():
    shortfalls = [case(seed)[1] - searched(case(seed)[0]).total_value * 100 for seed in SEEDS]
    assert min(shortfalls) == 0
    assert sum(map(bool, shortfalls)) <= 0.03 * len(SEEDS)


@pytest.mark.parametrize("form", ["tuned", "paper"])
def test_qarlp_is_valid_and_near_the_optimum(form):
    reached = [worked(case(s)[0], qarlp_step(80, 8, form)).total_value * 100 for s in SEEDS]
    assert all(value <= case(seed)[1] for seed, value in zip(SEEDS, reached, strict=True))
    assert np.mean([float(value + 1) / (case(seed)[1] + 1) for seed, value in zip(SEEDS, reached, strict=True)]) >= 0.97


def test_the_kernel_finds_the_best_path_past_fixed_trains():
    moved = 0
    for seed in SEEDS:
        document = random_problem(
            seed, 2, flexibility=4, holds=seed % 2, period=seed % 3 == 0, fixed=3, driving=seed % 5 < 2
        )
        for train in document["trains"]:
            train.update(after=None, calls=[{**call, "connections": None} for call in train["calls"]])
        for train in (crowded := parse_problem(document)).trains:
            alone = crowded.model_copy(update={"trains": [train]})
            value = worked(alone, greedy_step(alone)).total_value
            assert value * 100 == best_value_in_cents(alone), seed
            moved += 0 < value < train.fee * crowded.day_count(train)
    assert moved > len(SEEDS) / 10


@pytest.mark.parametrize("threads", [1, 3])
def test_search_stays_valid_on_larger_networks(threads):
    for seed in range(25):
        problem = parse_problem(random_problem(seed, 120, flexibility=6, **KINDS[seed % len(KINDS)]))
        assert searched(problem, 200_000, threads).total_value >= worked(problem, greedy_step(problem)).total_value


def test_the_overtaking_cuts_exclude_no_timetable():
    """Timetables that search finds on congested lines, where trains are often overtaken, keep every row."""
    overtaken = 0
    for seed in range(40):
        problem = parse_problem(
            peak(40, seed) if seed < 6 else random_problem(seed, 14, seed % 2, flexibility=12, driving=seed % 3 == 0)
        )
        layout, result = state_of(problem).layout, searched(problem, 20_000)
        plan = layout.to_plan(timetable_of(problem, result))
        program = Formulation(layout, np.arange(layout.count), plan, layout.required, lambda _: False).program
        assert program.holds(np.array(program.start)), seed
        overtaken += sum(bool(train.extra_minutes) for train in result.trains)
    assert overtaken > 100
