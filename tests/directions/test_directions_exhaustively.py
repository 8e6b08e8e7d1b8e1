"""Random directions on small random problems, against a listing of every timetable."""

import os
import random
from functools import cache

import pytest

from app.timetabling import InvalidInput, SolveOptions, check_result, parse_problem, solve, solve_with_proof
from app.timetabling.engines.allocation import allocate
from app.timetabling.mechanisms.goals import objective_of, tier_score
from app.timetabling.results import granted_calls, timetable_of
from tests.support.exhaustive import valid_timetables
from tests.support.mechanisms import MECHANISMS, drawn, score, solve_until
from tests.support.small_railway import EXACT, result_of

SEEDS = range(int(os.environ.get("RAILBID_TEST_PROBLEMS", "32")))
SHAPES = [{}, {"holds": True}, {"period": True, "trains": 3}, {"large": True}, {"fixed": 1, "holds": True}]
SHAPES += [{"driving": True}, {"driving": True, "trains": 3, "period": True}]
QUICK = {"time_limit_seconds": 2, "threads": 1, "qarlp_iterations": 2}


class Case:
    """Each fix is to a path of some valid timetable. `earlier` is one of those too."""

    def __init__(self, seed, mechanism=None, most_directions=3):
        chance, mechanism = random.Random(seed), mechanism or list(MECHANISMS.values())[seed % len(MECHANISMS)]
        document = drawn(seed, mechanism, SHAPES[seed % len(SHAPES)])
        self.plain = plain = parse_problem(document)
        self.scored = [(one, points) for one in valid_timetables(plain) if (points := score(plain, one))]
        self.earlier = chance.choice(self.scored)[0]
        self.optimum = max(self.scored, key=lambda scored: scored[1])[0]
        self.tests, directions = {}, []
        for index in chance.sample(range(len(plain.trains)), chance.randint(1, most_directions)):
            direction, self.tests[plain.trains[index].key] = self._direction(chance, index)
            directions.append(direction)
        self.problem = parse_problem({**document, "directions": directions})

    def _direction(self, chance, index):
        train, paths = self.plain.trains[index], [one[index] for one, _ in self.scored if one[index]]
        action = chance.choice(["run", "reject", "fix", "fix"] if paths else ["reject", "reject", "run"])
        named = {"operator": train.operator, "train": train.id, "action": action, "reason": "Drawn"}
        if action != "fix":
            return named, lambda one: (one[index] is not None) == (action == "run")
        path = chance.choice(paths)
        if len(set(path.deviations)) == 1 and chance.random() < 0.5:
            shift = {"shift_minutes": path.deviations[0] / 60}
            return named | shift, lambda one: one[index] and one[index].deviations == path.deviations
        calls = [call.to_document() for call in granted_calls(self.plain.network, train, path)]
        return named | {"calls": calls}, lambda one: one[index] == path

    def keeping(self, keys):
        return [(one, points) for one, points in self.scored if all(self.tests[key](one) for key in keys)]

    @property
    def best(self):
        return max((points for _, points in self.keeping(self.tests)), default=None)


case = cache(Case)


def possible():
    return [(seed, case(seed)) for seed in SEEDS if case(seed).best]


@pytest.mark.parametrize(("engine", "solver"), [("auto", "cpsat"), ("milp", "cpsat"), ("milp", "scip")])
def test_the_exact_engines_prove_the_best_timetable_that_keeps_the_directions(engine, solver):
    options = EXACT.model_copy(update={"engine": engine, "milp_solver": solver})
    for seed, one in possible():
        earlier = result_of(one.plain, one.optimum) if seed % 2 else None
        result, proof = solve_with_proof(one.problem, options, start_from=earlier)
        assert (score(one.plain, timetable_of(one.problem, result)), result.optimal) == (one.best, True), seed
        report = check_result(one.problem, result, proof)
        assert report.passed and report.checked_bound >= result.objective, (seed, report)
    costly = [one for _, one in possible() if one.best < max(points for _, points in one.scored)]
    assert len(costly) > len(SEEDS) / 3


@pytest.mark.parametrize(
    "engine", [{"engine": "search"}, {"engine": "qarlp"}, {"engine": "qarlp", "qarlp_form": "paper"}]
)
def test_the_other_engines_keep_the_directions_under_a_true_bound(engine):
    reached = 0
    for seed, one in possible():
        earlier = result_of(one.plain, one.optimum) if seed % 2 else None
        result = solve_until(one.problem, SolveOptions(**engine, **QUICK), float(one.best[0]), start_from=earlier)
        timetable = timetable_of(one.problem, result)
        assert all(holds(timetable) for holds in one.tests.values()), seed
        assert result.bound >= float(one.best[0]) * (1 - 1e-12) and check_result(one.problem, result).passed, seed
        reached += score(one.plain, timetable)[0] == one.best[0]
    assert reached >= 0.75 * len(possible())


def test_impossible_directions_are_named_and_each_one_named_is_needed():
    sizes = []
    for seed in range(3 * len(SEEDS)):
        if case(seed).best:
            continue
        with pytest.raises(InvalidInput) as refusal:
            solve(case(seed).problem, EXACT)
        named = {(fault.operator, fault.train) for fault in refusal.value.faults if fault.train}
        assert named and not case(seed).keeping(named), seed
        if "less than its tariff" not in str(refusal.value):  # all of those are named at once
            assert all(case(seed).keeping(named - {key}) for key in named), seed
        sizes.append(len(named))
    assert {1, 2} <= set(sizes)


def test_from_any_start_the_bound_is_true_and_no_trains_could_go_back_without_a_loss():
    passed_over = 0
    for seed, one in possible():
        result = solve(one.problem, EXACT, start_from=result_of(one.plain, one.earlier))
        now = timetable_of(one.problem, result)
        reached = score(one.plain, now)
        assert result.bound == pytest.approx(float(one.best[0])) and check_result(one.problem, result).passed, seed
        assert result.optimal == (reached[0] == one.best[0]), seed
        passed_over += not result.optimal
        for other, points in one.keeping(one.tests):
            is_mixed = all(path in pair for path, *pair in zip(other, now, one.earlier, strict=True))
            assert other == now or not is_mixed or points < reached, seed
    assert passed_over


def test_under_vcg_an_operator_pays_for_what_its_undirected_trains_displace():
    charged = 0
    for seed in SEEDS:
        one = Case(seed, MECHANISMS["vcg with a reserve" if seed % 2 else "vcg"], most_directions=1)
        if not one.best:
            continue
        result, trains = solve(one.problem, EXACT), one.problem.trains
        for entry in result.charge_ranges:
            free = {at for at, train in enumerate(trains) if train.operator == entry.operator} - one.problem.must_run
            without = max(points[0] for paths, points in one.keeping(one.tests) if not any(paths[at] for at in free))
            own = [result.trains[at] for at in free if result.trains[at].scheduled]
            assert sum(train.value - train.charge for train in own) == one.best[0] - without, seed
            charged += any(train.charge_items.scarcity_charge for train in own)
    assert charged


def test_under_vcg_nobody_pays_for_a_gain_that_was_passed_over():
    passed_over = 0
    for seed in SEEDS:
        one = Case(seed, MECHANISMS["vcg with a reserve" if seed % 2 else "vcg"], most_directions=1)
        if not one.best:
            continue
        result, trains = solve(one.problem, EXACT, start_from=result_of(one.plain, one.earlier)), one.problem.trains
        passed_over += not result.optimal
        for entry in result.charge_ranges:
            free = {at for at, train in enumerate(trains) if train.operator == entry.operator} - one.problem.must_run
            without = max(points[0] for paths, points in one.keeping(one.tests) if not any(paths[at] for at in free))
            own = [result.trains[at] for at in free if result.trains[at].scheduled]
            surplus = sum(train.value - train.charge_items.tariff for train in own)
            assert sum(train.value - train.charge for train in own) == min(surplus, one.best[0] - without), seed
    assert passed_over


def test_no_engine_returns_less_than_its_start():
    for seed, one in possible():
        start = max(one.keeping(one.tests), key=lambda scored: scored[1])[0]
        for engine in ("auto", "milp", "search", "qarlp"):
            goal, options = (
                objective_of(one.problem).goal,
                SolveOptions(engine=engine, time_limit_seconds=0.01, threads=1),
            )
            found = allocate(one.problem, goal, options, start=start)
            assert score(one.plain, found.paths) == one.best, (seed, engine)
            assert found.score == tier_score(one.problem, goal.tiers[0], start)
