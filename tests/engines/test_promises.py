"""Replay, fairness, stopping and progress."""

import json
import random
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from app.timetabling import InvalidInput, SolveOptions, parse_problem, parse_result, replay, solve, verify
from app.timetabling.engines.exact.formulation import Formulation
from app.timetabling.engines.exact.milp import solve_exactly
from app.timetabling.engines.qarlp.learning import Qarlp
from app.timetabling.engines.work import QarlpStep, Work
from app.timetabling.results import timetable_of
from benchmarks.generator import corridor, day, network, peak
from tests.support.engine_parts import faults_of, greedy_step, qarlp_step, search_step, searched, state_of, worked
from tests.support.random_problems import random_problem

ENGINES = ["auto", "milp", "qarlp", "search"]


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("document", [corridor(45), network(60)], ids=["corridor", "network"])
def test_a_replay_gives_the_same_timetable(engine, document):
    problem = parse_problem(document)
    result = solve(problem, SolveOptions(engine=engine, time_limit_seconds=0.6, seed=7, threads=2))
    stored = parse_result(json.loads(json.dumps(result.to_document())))
    assert replay(problem, stored).trains == result.trains


@pytest.mark.parametrize("solver", ["scip", "cpsat"])
def test_what_a_solver_found_is_replayed(solver):
    problem = parse_problem(corridor(30))
    state = state_of(problem)
    solve_exactly(state, np.flatnonzero(state.open_parts).tolist(), np.inf, solver)
    assert state.steps[0].improved
    again = worked(problem, *Work(seed=0, steps=state.steps).to_document()["steps"])
    assert again.total_value * 100 == state.scores.sum() == state.bounds.sum()


@pytest.mark.parametrize("work", [{"steps": []}, {"seed": 0, "steps": [{**search_step(10), "threads": 2}]}])
def test_a_broken_record_is_refused(work):
    problem = parse_problem(peak(10))
    result = searched(problem).model_copy(update={"work": {"allocation": work, "bound": 0}})
    with pytest.raises(InvalidInput):
        replay(problem, result)


@pytest.mark.parametrize("step", [search_step(200_000, 2), qarlp_step(70, 8)])
def test_the_order_of_the_bids_does_not_matter(step):
    document = network(80)
    shuffled = {**document, "trains": random.Random(1).sample(document["trains"], len(document["trains"]))}
    one, other = (worked(parse_problem(each), step, seed=3) for each in (document, shuffled))
    assert {train.key: train for train in one.trains} == {train.key: train for train in other.trains}


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("copies", "label"), [(1, None), (20, None), (20, "any of these")])
def test_each_twin_wins_about_half_the_time_however_often_it_is_listed(engine, copies, label):
    document = peak(1)
    twin = {**document["trains"][0], "max_shift_minutes": 0, "max_extra_minutes": 0}
    stuffed = [{**twin, "operator": "Aardvark", "id": f"copy {number}", "one_of": label} for number in range(copies)]
    problem = parse_problem({**document, "trains": [*stuffed, {**twin, "operator": "Zebra"}]})
    options = {"engine": engine, "time_limit_seconds": 0.01, "threads": 1, "qarlp_iterations": 1}
    results = [solve(problem, SolveOptions(seed=seed, **options)) for seed in range(60)]
    wins = Counter(train.operator for result in results for train in result.trains if train.scheduled)
    assert wins.total() == 60
    assert 18 <= wins["Aardvark"] <= 42


@pytest.mark.parametrize("engine", ENGINES)
def test_a_stopped_engine_returns_its_best_valid_timetable(engine):
    problem, reports = parse_problem(peak(80)), []
    options = SolveOptions(engine=engine, time_limit_seconds=3600)
    result = solve(problem, options, reports.append, lambda: sum(bool(report.objective) for report in reports) >= 3)
    assert verify(problem, result) == []
    assert result.objective >= max(report.objective or 0 for report in reports) > 0
    assert not result.optimal


def test_auto_stops_at_the_gap_asked_for():
    result = solve(parse_problem(peak(60)), SolveOptions(time_limit_seconds=3600, gap=0.35))
    assert 0 < result.gap <= 0.35


def test_auto_is_never_worse_than_greedy():
    problem = parse_problem(day(300))
    hurried = solve(problem, SolveOptions(time_limit_seconds=0.01))
    assert hurried.total_value >= worked(problem, greedy_step(problem)).total_value


def test_the_lp_earns_its_place():
    scores = []
    for learn in (True, False):
        state = state_of(parse_problem(peak(100)))
        Qarlp(state, "tuned", learn=learn).run(recorded=QarlpStep(form="tuned", samples=400))
        scores.append(state.scores.sum())
    assert scores[0] > scores[1]


@pytest.mark.parametrize(("limit", "tiny"), [("MOST_PIVOTS", 1), ("MOST_LP_WORK", 1e-12)])
def test_a_stage_keeps_its_weights_when_its_lp_does_not_end(monkeypatch, limit, tiny):
    problem = parse_problem(peak(30))
    options = SolveOptions(engine="qarlp", qarlp_form="paper", qarlp_iterations=2, time_limit_seconds=3600)
    fitted = solve(problem, options)
    monkeypatch.setattr(f"app.timetabling.engines.qarlp.fitting.{limit}", tiny)
    cut_short = solve(problem, options)
    assert cut_short.total_value > 0
    assert cut_short.iterations[0].lp_objective != fitted.iterations[0].lp_objective


def test_qarlp_keeps_both_stopping_rules():
    options = {"engine": "qarlp", "time_limit_seconds": 3600}
    limited = solve(parse_problem(peak(20)), SolveOptions(qarlp_iterations=3, **options))
    assert [bool(iteration.lp_objective) for iteration in limited.iterations] == [True] * 3
    assert limited.iterations[-1].best == pytest.approx(limited.objective)
    settled = solve(parse_problem(peak(12)), SolveOptions(**options))
    objectives = [iteration.lp_objective for iteration in settled.iterations]
    assert sum(objectives[-12:]) == pytest.approx(sum(objectives[-24:-12]), rel=0.001)


def test_trains_of_different_zones_cannot_meet():
    problem = parse_problem(network(300))
    state = state_of(problem)
    zones = state.parts.zones(state.layout.runnable, 2, 0.3)
    assert len(set(state.parts.of_train[zones[0]]) & set(state.parts.of_train[zones[1]])) == 1
    assert not (zones[0] & zones[1]).any()
    assert searched(problem, 2_000_000, threads=2).total_value > worked(problem, greedy_step(problem)).total_value


def test_sampling_around_the_best_trajectory_improves_on_it():
    problem = parse_problem(peak(60))
    assert worked(problem, qarlp_step(64, 8)).total_value > worked(problem, qarlp_step(64, 0)).total_value


def wide_single_track():
    """Trains that may wait for hours, with fees that dwarf their penalties. Few of them come near each other."""
    names, trains = [f"S{number}" for number in range(6)], []
    for number in range(10):
        start, route = 360 + 31 * (number // 2) + 7 * (number % 2), names[:: -1 if number % 2 else 1]
        times = [f"{minute // 60}:{minute % 60:02}" for minute in range(start, start + 60, 10)]
        calls = [{"station": name, "arrival": time, "departure": time} for name, time in zip(route, times, strict=True)]
        del calls[0]["arrival"], calls[-1]["departure"]
        terms = {"fee": 10_000, "max_extra_minutes": 180, "extra_penalty_per_minute": 1 + number % 3}
        trains.append({"id": str(number), "operator": "O", "calls": calls, **terms})
    track = {"tracks": 1, "departure_headway_minutes": 2, "arrival_headway_minutes": 2}
    sections = [{"from": one, "to": other, **track} for one, other in pairwise(names)]
    return parse_problem(
        {"network": {"stations": [{"id": name} for name in names], "sections": sections}, "trains": trains}
    )


@pytest.mark.parametrize("solver", ["auto", "cpsat"])
def test_adding_conflicts_as_they_occur_proves_what_the_whole_model_does(monkeypatch, solver):
    problem, added, add = wide_single_track(), [], Formulation.add_broken
    options = SolveOptions(engine="milp", milp_solver=solver, time_limit_seconds=300)
    monkeypatch.setattr("app.timetabling.engines.allocation.WARM_SHARE", 0)
    monkeypatch.setattr(Formulation, "add_broken", lambda *arguments: added.append(add(*arguments)))
    monkeypatch.setattr("app.timetabling.engines.exact.formulation.MOST_LIKELY", 100)
    lazy = solve(problem, options)
    assert added
    assert replay(problem, lazy).trains == lazy.trains
    monkeypatch.setattr("app.timetabling.engines.exact.formulation.MOST_LIKELY", 0)
    whole = solve(problem, options)
    assert (lazy.total_value, lazy.optimal, whole.optimal) == (whole.total_value, True, True)


def test_the_search_cools_by_the_penalties_where_fees_dwarf_them():
    problem = wide_single_track()
    best = solve(problem, SolveOptions(engine="milp", time_limit_seconds=300)).total_value
    assert worked(problem, greedy_step(problem)).total_value < searched(problem, 500_000).total_value == best


def test_a_train_leaves_early_so_that_its_return_can_run():
    document = peak(1)
    out, back = (
        {
            "id": name,
            "operator": "O",
            "fee": 100,
            "calls": [{"station": a, "departure": leaves}, {"station": b, "arrival": arrives}],
        }
        for name, a, b, leaves, arrives in (("out", "S0", "S1", "6:00", "6:10"), ("back", "S1", "S0", "6:10", "6:20"))
    )
    out.update(fee=200, max_shift_minutes=30, shift_penalty_per_minute=1)
    back.update(after={"train": "out", "turnaround_minutes": 25})
    assert searched(parse_problem({**document, "trains": [out, back]})).total_value == 275


@pytest.mark.parametrize("engine", ENGINES)
def test_no_train_is_moved_for_nothing(engine):
    document = corridor(60)
    free = {"shift_penalty_per_minute": 0, "extra_penalty_per_minute": 0}
    problem = parse_problem({**document, "trains": [{**train, **free} for train in document["trains"]]})
    paths = timetable_of(problem, solve(problem, SolveOptions(engine=engine, time_limit_seconds=0.5)))
    moved = [index for index, path in enumerate(paths) if path and any(path.deviations)]
    assert moved
    for index in moved:
        as_asked = replace(paths[index], deviations=(0,) * len(paths[index].deviations))
        assert faults_of(problem, [*paths[:index], as_asked, *paths[index + 1 :]]) != []


def test_a_problem_reads_back_as_itself():
    for seed in range(50):
        problem = parse_problem(random_problem(seed, driving=seed % 2))
        assert parse_problem(json.loads(json.dumps(problem.to_document()))) == problem
