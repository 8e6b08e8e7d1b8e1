"""Each mechanism under each engine, against every valid timetable of small random problems."""

import random
from fractions import Fraction
from functools import cache

import pytest

from app.timetabling import SolveOptions, parse_problem, replay, solve
from app.timetabling.results import timetable_of
from tests.support.exhaustive import valid_timetables
from tests.support.mechanisms import MECHANISMS, drawn, score, solve_until, tariff_of, value_of
from tests.support.small_railway import EXACT


def best_score(problem):
    """Timetables that differ only in tracks, or in where trains wait, score the same."""
    distinct = {
        tuple(path and (abs(path.deviations[0]), path.deviations[-1] - path.deviations[0]) for path in paths): paths
        for paths in valid_timetables(problem)
    }
    return max(filter(None, (score(problem, timetable) for timetable in distinct.values())))


@cache
def with_best_score(name, seed):
    problem = parse_problem(drawn(10 * list(MECHANISMS).index(name) + seed, MECHANISMS[name]))
    return problem, best_score(problem)


@pytest.mark.parametrize("engine", ["auto", "milp", "search", "qarlp"])
@pytest.mark.parametrize("name", MECHANISMS)
def test_each_mechanism_matches_exhaustive_search(name, engine):
    is_exact = engine in ("auto", "milp")
    options = SolveOptions(engine=engine, threads=1, time_limit_seconds=60 if is_exact else 2)
    matched = 0
    for seed in range(6):
        problem, best = with_best_score(name, seed)
        result = solve(problem, options) if is_exact else solve_until(problem, options, float(best[0]))
        reached = score(problem, timetable_of(problem, result))
        assert (result.objective, result.total_value) == (pytest.approx(float(reached[0])), reached[1])
        assert reached <= best
        assert result.bound >= float(best[0]) - 1e-6
        matched += reached[0] == best[0]
        assert replay(problem, result).trains == result.trains
        if is_exact:
            assert (reached, result.optimal) == (best, True)
    assert matched >= 4  # a heuristic may miss where linked trains must move together


@pytest.mark.parametrize("name", ["vcg", "vcg with a reserve"])
def test_vcg_charges_are_what_an_operator_costs_the_others(name):
    paying = 0
    for seed in range(15):
        problem = parse_problem(drawn(seed, MECHANISMS[name]))
        result = solve(problem, EXACT)
        for operator in {train.operator for train in problem.trains}:
            rivals = problem.model_copy(update={"trains": [t for t in problem.trains if t.operator != operator]})
            run = [(train, answer) for train, answer in zip(problem.trains, result.trains, strict=True) if answer.calls]
            theirs = sum(Fraction(a.value) - tariff_of(problem, t) for t, a in run if t.operator != operator)
            owed = sum(Fraction(a.charge) - tariff_of(problem, t) for t, a in run if t.operator == operator)
            assert owed == best_score(rivals)[0] - theirs
            paying += owed > 0
    assert paying > 2


def test_under_vcg_an_operator_gains_nothing_by_misstating_its_fees():
    def gain(truth, stated, operator):
        result = solve(parse_problem(stated), EXACT)
        outcomes = zip(truth.trains, timetable_of(truth, result), result.trains, strict=True)
        return sum(value_of(t, path) - Fraction(a.charge) for t, path, a in outcomes if path and t.operator == operator)

    losses = 0
    for seed in range(15):
        document, chance = drawn(seed, {"pricing": "vcg"}, package=None, after=None), random.Random(seed)
        truth, operator = parse_problem(document), chance.choice(document["trains"])["operator"]
        honest = gain(truth, document, operator)
        for _ in range(4):
            trains = [
                {**one, "fee": round(one["fee"] * chance.choice((0, 0.5, 0.9, 1, 1.2, 5)), 2)}
                if one["operator"] == operator
                else one
                for one in document["trains"]
            ]
            lying = gain(truth, {**document, "trains": trains}, operator)
            assert lying <= honest
            losses += lying < honest
    assert losses > 5
