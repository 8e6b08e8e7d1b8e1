"""Prices on a line that is asked for more than it can carry: how tight, how they carry over, and what they say."""

import json
import math
import subprocess
import sys
from functools import cache

import numpy as np
import pytest

from app.timetabling import SolveOptions, check_result, parse_problem, solve_with_proof
from app.timetabling.engines.bounds.bounding import Bounding
from app.timetabling.engines.bounds.dual import DualProblem
from app.timetabling.engines.bounds.row_pool import RowPool
from app.timetabling.engines.search.sweeps import sweep
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.proof.check import checked_bound
from app.timetabling.proof.document import NO_PRICES
from app.timetabling.proof.relaxation import Relaxation
from app.timetabling.proof.requests import Requests
from app.timetabling.proof.worth import capacity_worth
from benchmarks.generator import KINDS
from tests.support.engine_parts import searched, state_of

PEAK = KINDS["peak"](40)


def priced(problem, passes=600, start=NO_PRICES, threads=1):
    """The state's bound and its proof."""
    state = state_of(problem, threads=threads)
    sweep(state, "greedy")
    bounding = Bounding(state, problem, objective_of(problem).goal, start)
    bounding.tighten(math.inf, passes)
    assert checked_bound(problem, bounding.proof()) == state.bounds.sum()
    return state.bounds.sum(), bounding.proof()


@cache
def one_day():
    return priced(parse_problem(PEAK))


@pytest.mark.parametrize("threads", [1, 2])
def test_prices_close_most_of_the_gap(threads):
    problem = parse_problem(PEAK)
    value, asked = searched(problem, 1_000_000).total_value * 100, checked_bound(problem, NO_PRICES)
    assert value <= priced(problem, threads=threads)[0] < value + (asked - value) / 3


def test_rows_that_differ_only_in_their_factors_are_all_priced():
    """The queues behind one train have the same variables, and differ in which passing train counts as the first."""
    problem = parse_problem(PEAK)
    requests = Requests(problem, objective_of(problem).goal)
    dual = DualProblem(Relaxation(requests, 1), np.zeros(requests.count, int), np.ones(requests.count), 1)
    meeting, passed = dual.meetings.passings
    keys = np.column_stack((meeting, passed, np.zeros_like(meeting)))
    pool = RowPool(dual, 10**7)
    for batch in (keys[::2], *[keys] * 8):  # each time, chance holds a few back
        pool.add("queues", batch)
    different = {np.sort(pool.terms[start:end]).tobytes() for start, end in pool.rows[["start", "end"]]}
    assert len(pool.rows) == len(different) == len(keys) > 1000


def test_a_year_takes_no_more_prices_than_a_day():
    bound, proof = priced(parse_problem({**PEAK, "period": {"start": "2027-01-01", "end": "2027-12-30"}}))
    assert bound == pytest.approx(364 * one_day()[0], rel=0.005)
    assert sum(map(len, proof.tables.values())) < 1.5 * sum(map(len, one_day()[1].tables.values()))


def test_a_solve_without_an_operator_starts_from_the_prices_with_it():
    bound, proof = one_day()
    rest = parse_problem(
        {**PEAK, "trains": [t for t in PEAK["trains"] if t["operator"] != PEAK["trains"][0]["operator"]]}
    )
    assert priced(rest, 1, proof)[0] <= bound
    assert priced(rest, 60, proof)[0] < priced(rest, 60)[0]


def test_capacity_is_worth_most_where_and_when_it_is_short():
    sections = [
        {**one, "departure_headway_minutes": 1, "arrival_headway_minutes": 1} for one in PEAK["network"]["sections"]
    ]
    neck = sections[4] = {**sections[4], "departure_headway_minutes": 9, "arrival_headway_minutes": 9}
    problem = parse_problem({**PEAK, "network": {**PEAK["network"], "sections": sections}})
    worth = capacity_worth(problem, priced(problem)[1])
    at_neck = [one.amount for one in worth if {one.from_, one.to} == {neck["from"], neck["to"]}]
    assert sum(at_neck) > 0.8 * sum(one.amount for one in worth)
    assert 0.1 < max(at_neck) / np.mean([float(train.fee) for train in problem.trains]) < 2
    assert capacity_worth(problem, NO_PRICES) == []


def test_a_result_that_a_solver_proved_gets_a_proof_that_needs_no_solver(tmp_path):
    document = KINDS["corridor"](30)
    problem = parse_problem(document)
    result, proof = solve_with_proof(problem, SolveOptions(time_limit_seconds=300))
    assert result.optimal and check_result(problem, result, proof, replay=False).checked_gap < 0.005
    for name, data in (("problem", document), ("result", result.to_document()), ("proof", proof)):
        (tmp_path / name).write_text(json.dumps(data))
    script = "import sys; sys.modules.update(numba=None, ortools=None); from app.cli.main import main; main()"
    command = ["verify", tmp_path / "problem", tmp_path / "result", "--proof", tmp_path / "proof"]
    checked = subprocess.run([sys.executable, "-c", script, *command], capture_output=True, text=True, check=True)
    assert "Checked: no timetable beats" in checked.stdout + checked.stderr
