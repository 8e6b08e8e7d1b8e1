"""Problems with known answers, judged by a referee that is no part of the project."""

import json
from decimal import Decimal

import pytest

from app.timetabling import InvalidInput, SolveOptions, parse_problem, solve
from tests.support.engine_parts import qarlp_step, searched, worked
from tests.support.reference import SHARED, cases, needs_reference, problem_document, refereed_value

PATIENT = 300  # these solves end when they are proven


def value(document, result):
    assert refereed_value(document, result.to_document()) == pytest.approx(float(result.total_value), abs=0.1)
    return float(result.total_value)


@pytest.mark.parametrize(
    "case", [case for kind in ("rule", "hold", "period", "edge", "driving") for case in cases(f"{kind}-cases")]
)
def test_small_cases(case):
    document = case["problem"]
    if "error_names" in case:
        with pytest.raises(InvalidInput) as refusal:
            parse_problem(document)
        assert [name for name in case["error_names"] if name not in str(refusal.value)] == []
        return
    problem, best = parse_problem(document), case["total_value"]
    for engine in ("auto", "milp"):
        result = solve(problem, SolveOptions(engine=engine, time_limit_seconds=PATIENT))
        assert (value(document, result), result.optimal) == (best, True)
    assert value(document, searched(problem, 500_000)) >= 0.9 * best
    # QARLP gives each train its best path in turn, so it misses an optimum in which two wait for each other.
    floor = 0.89 if case["about"] == "driving at random, 8" else 0.95
    assert value(document, worked(problem, qarlp_step(192, 48))) >= floor * best


@needs_reference
@pytest.mark.parametrize(("engine", "solver"), [("milp", "scip"), ("auto", "scip"), ("milp", "cpsat")])
def test_large_fees_are_proven_to_the_cent(engine, solver):
    problem = parse_problem(json.loads((SHARED / "faults" / "large-fees.json").read_text()))
    result = solve(problem, SolveOptions(engine=engine, milp_solver=solver, time_limit_seconds=PATIENT))
    assert (result.total_value, result.bound) == (Decimal("142645857.15"), 142645857.15)


@needs_reference
@pytest.mark.parametrize("solver", ["scip", "cpsat"])
@pytest.mark.parametrize(("name", "best"), [("corridor-15", 24161), ("corridor-30", 44521), ("corridor-60", 87595)])
def test_milp_proves_the_corridors(name, best, solver):
    document = problem_document(name)
    result = solve(parse_problem(document), SolveOptions(engine="milp", milp_solver=solver, time_limit_seconds=PATIENT))
    assert (value(document, result), result.optimal) == (best, True)


@needs_reference
@pytest.mark.parametrize(
    ("name", "least"), [("nec-weekday", 1_100_000), ("network-400", 560_000), ("peak-week", 660_000)]
)
def test_a_short_search_of_a_large_problem(name, least):
    document = problem_document(name)
    assert value(document, searched(parse_problem(document), 2_000_000, threads=2)) >= least
