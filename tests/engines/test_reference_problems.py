"""Problems with known answers, judged by a referee that is no part of the project."""

import pytest

from app.timetabling import InvalidInput, SolveOptions, parse_problem, solve
from tests.support.engine_parts import searched, worked
from tests.support.reference import cases, needs_reference, problem_document, refereed_value

PATIENT = 300  # these solves end when they are proven


def value(document, result):
    assert refereed_value(document, result.to_document()) == pytest.approx(float(result.total_value), abs=0.1)
    return float(result.total_value)


@pytest.mark.parametrize("case", cases("rule-cases"))
def test_rule_cases(case):
    document, best = case["problem"], case["total_value"]
    problem = parse_problem(document)
    for engine in ("auto", "milp"):
        result = solve(problem, SolveOptions(engine=engine, time_limit_seconds=PATIENT))
        assert (value(document, result), result.optimal) == (best, True)
    assert value(document, searched(problem, 500_000)) >= 0.9 * best
    assert value(document, worked(problem, {"do": "qarlp", "form": "tuned", "samples": 640})) >= 0.9 * best


@pytest.mark.parametrize("case", cases("edge-cases"))
def test_edge_cases(case):
    if "total_value" in case:
        result = solve(parse_problem(case["problem"]), SolveOptions(time_limit_seconds=PATIENT))
        assert value(case["problem"], result) == case["total_value"]
    else:
        with pytest.raises(InvalidInput) as refusal:
            parse_problem(case["problem"])
        assert [name for name in case["error_names"] if name not in str(refusal.value)] == []


@needs_reference
@pytest.mark.parametrize("solver", ["scip", "cpsat"])
@pytest.mark.parametrize(("name", "best"), [("corridor-15", 24161), ("corridor-30", 44521), ("corridor-60", 87595)])
def test_milp_proves_the_corridors(name, best, solver):
    document = problem_document(name)
    result = solve(parse_problem(document), SolveOptions(engine="milp", milp_solver=solver, time_limit_seconds=PATIENT))
    assert (value(document, result), result.optimal) == (best, True)


@needs_reference
@pytest.mark.parametrize(("name", "least"), [("nec-weekday", 1_100_000), ("network-400", 515_000)])
def test_a_short_search_of_a_large_problem(name, least):
    document = problem_document(name)
    assert value(document, searched(parse_problem(document), 2_000_000, threads=2)) >= least
