"""What VCG says of its own charges when its solves fall short."""

import random
from dataclasses import replace

import pytest

from app.timetabling import parse_problem, replay, solve, verify
from app.timetabling.engines import allocation
from app.timetabling.mechanisms.charges import surpluses
from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.mechanisms.vcg import Findings
from app.timetabling.replaying import differences
from app.timetabling.results import build_vcg_result
from tests.support.exhaustive import best_scores, valid_timetables
from tests.support.random_problems import random_problem
from tests.support.small_railway import EXACT, charges, problem, train

VCG = {"pricing": "vcg", "tariff": {"per_train": 10}}
CONTEST = problem(train("Won", fee=300), train("Lost", fee=120, operator="South"), mechanism=VCG)


def ranges(result):
    return {entry.operator: (entry.low, entry.high) for entry in result.charge_ranges}


def test_proven_solves_give_a_range_of_one_amount():
    result = solve(CONTEST, EXACT)
    assert (charges(result), ranges(result)) == ({"Won": 120}, {"North": (120, 120), "South": (0, 0)})
    assert (result.pricing_gap, result.skipped_solves) == (0, None)


def test_a_skipped_solve_is_named_and_its_range_holds_the_true_charge():
    phases = []

    def after_the_first_solve(*arguments, honest=allocation.allocate, **named):
        found = honest(*arguments, **named)
        phases.append("done")
        return found

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(allocation, "allocate", after_the_first_solve)
        result = solve(CONTEST, EXACT, should_stop=lambda: bool(phases))
    assert (charges(result), ranges(result)["North"]) == ({"Won": 10}, (10, 120))
    assert (result.skipped_solves, result.pricing_gap, result.trains[0].charge_is_approximate) == (["North"], 1, True)
    assert differences(result, replay(CONTEST, result)) == []


def test_a_better_timetable_found_without_an_operator_replaces_the_first_and_is_refilled(monkeypatch):
    trains = train("Small", fee=20), train("Large", fee=500, operator="South"), train("Later", "09:00", fee=30)
    parsed, honest, starts = problem(*trains, mechanism=VCG), allocation.allocate, []

    def poor_at_first(*arguments, **named):
        starts.append(named.get("start"))
        found = honest(*arguments, **named)
        return found if starts[1:] else replace(found, paths=[found.paths[1], None, None], score=1000, bound=52_000)

    monkeypatch.setattr(allocation, "allocate", poor_at_first)
    result = solve(parsed, EXACT)
    assert (charges(result), result.optimal, result.skipped_solves) == ({"Large": 20, "Later": 10}, True, None)
    assert [bool(path) for path in starts[2]] == [False, True, False]
    assert ranges(result) == {"North": (10, 10), "South": (20, 20)}


@pytest.mark.parametrize("large", [False, True])
def test_whatever_the_solves_find_the_range_holds_the_charge_that_leaves_an_operator_its_true_gain(large):
    narrow = wide = 0
    for seed in range(40):
        document = random_problem(seed, trains=3, flexibility=1, holds=True, period=seed % 2, large=large)
        parsed, chance = parse_problem({**document, "mechanism": {"pricing": "vcg"}}), random.Random(seed)
        objective = objective_of(parsed)

        def sloppy(part, goal, chance=chance):
            best = best_scores(part, goal)[0]
            return chance.choice(list(valid_timetables(part))), best + chance.choice([0, 0, 1, best // 10]), best

        paths, bound, optimum = sloppy(parsed, objective.goal)
        findings, optima = Findings(parsed, objective, paths, bound), {}
        for name in sorted({one.operator for one in parsed.trains}):
            task = findings.task(name)
            paths, bound, optima[name] = sloppy(task.problem, task.goal)
            if chance.random() < 0.8:
                findings.add(name, paths, bound)
        result = build_vcg_result(parsed, objective, findings)
        assert verify(parsed, result) == []
        gained = surpluses(parsed, objective.tariffs, findings.timetable)
        for name, (low, high) in ranges(result).items():
            own = sum(gained[name].values())
            assert 100 * low <= max(0, own - (optimum - optima[name])) <= 100 * high
            narrow, wide = narrow + (100 * (high - low) < own), wide + (low < high)
    assert min(narrow, wide) > 5
