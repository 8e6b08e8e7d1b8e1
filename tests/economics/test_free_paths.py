import random
from itertools import combinations_with_replacement, pairwise, product

import pytest

from app.timetabling import Train, parse_problem, verify
from app.timetabling.capacity.conflicts import request_conflicts
from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.capacity.occupancy import Occupancy
from app.timetabling.capacity.path_grid import Leeway, PathGrid
from app.timetabling.capacity.section_use import capacity_report
from app.timetabling.engines.contract import Path
from app.timetabling.model.trains import event_times
from app.timetabling.results import timetable_of
from tests.support.random_problems import random_problem
from tests.support.small_railway import fixed_path, flexible, granting, problem, result_of, train

MOST_PATHS_TO_TRY = 400


def path_of(asked, free):
    deviations = [
        given - wanted for given, wanted in zip(event_times(free.calls), event_times(asked.calls), strict=True)
    ]
    return Path(tuple(deviations), tuple(call.track or 1 for call in free.calls[:-1]))


def broken_rules(parsed, timetable):
    return {fault.message.split(":")[0] for fault in verify(parsed, result_of(parsed, timetable))}


def every_path(parsed, asked):
    step, leeway = parsed.step_seconds, Leeway.stated_by(asked)
    tracks = [range(1, parsed.network.section_between[ends].tracks_each_way + 1) for ends in pairwise(asked.route)]
    for shift in range(-(leeway.latest_shift // step), leeway.latest_shift // step + 1):
        for waits in combinations_with_replacement(range(leeway.extra // step + 1), 2 * len(tracks) - 1):
            for chosen in product(*tracks):
                yield Path(tuple(step * (shift + wait) for wait in (0, *waits)), chosen)


def spare_after(parsed, **moves):
    return SpareCapacity(parsed, timetable_of(parsed, granting(parsed, **moves)))


@pytest.mark.parametrize("seed", range(100))
def test_a_path_called_free_passes_the_verifier(seed):
    parsed, chance = parse_problem(random_problem(seed, trains=7)), random.Random(seed)
    timetable = [None] * len(parsed.trains)
    for index, asked in enumerate(parsed.trains):
        spare = SpareCapacity(parsed, timetable)
        if any(field != "package" for field, _ in spare.conditions(asked)):
            continue
        for free in spare.nearest_paths(asked):
            trial = [*timetable[:index], path_of(asked, free), *timetable[index + 1 :]]
            broken = {rule for rule in broken_rules(parsed, trial) if rule.startswith("rule")} - {"rule 10"}
            assert broken and broken <= {"rule 2", "rule 3", "rule 4"}
        options = [path_of(asked, free) for free in spare.free_paths(asked)]
        chance.shuffle(options)
        for timetable[index] in options:
            assert broken_rules(parsed, timetable) <= {"rule 10"}


def test_no_free_path_is_missed():
    obstructed = 0
    for seed in range(120):
        document = random_problem(seed, trains=5)
        plain = {"package": None, "one_of": None, "after": None, "fee": 10**6}
        parsed = parse_problem({**document, "trains": [one | plain for one in document["trains"]]})
        timetable = [None] * len(parsed.trains)
        for index, asked in enumerate(parsed.trains):
            grid = PathGrid(Occupancy(parsed, timetable), asked, Leeway.stated_by(asked))
            paths = [path for path, _ in zip(every_path(parsed, asked), range(MOST_PATHS_TO_TRY), strict=False)]
            if index >= 3 and len(paths) < MOST_PATHS_TO_TRY:
                least = {}
                for path in sorted(paths, key=lambda path: path.deviations[-1]):
                    shift, timetable[index] = path.deviations[0], path
                    if shift not in least and not broken_rules(parsed, timetable):
                        least[shift] = path.deviations[-1] - shift
                assert dict(zip(grid.shifts, grid.extras, strict=True)) == least, (seed, index)
                obstructed += least.get(0) != 0
            timetable[index] = grid.path(grid.shifts[0]) if grid.shifts else None
    assert obstructed > 20


def test_free_paths_come_best_first_and_a_headway_apart():
    parsed = problem(train("T", "08:01"), fixed_paths=[fixed_path("F", "08:10")])
    wanted = Train.model_validate(train("New", operator="South", **flexible(16)))
    assert [free.shift_minutes for free in spare_after(parsed).free_paths(wanted)] == [-4, -9, -14, 15]


def test_a_free_path_must_be_worth_its_tariff():
    parsed = problem(train("T"), mechanism={"tariff": {"per_train": 96}})
    wanted = Train.model_validate(train("New", "08:01", operator="South", **flexible(30)))
    assert [free.shift_minutes for free in spare_after(parsed).free_paths(wanted)] == [4]


def test_a_train_that_comes_back_in_no_time_is_not_offered_two_tracks_of_one():
    parsed = problem(train("T", route="BAB", run=0, **flexible(0, 2)), station={"tracks": 1})
    (free,) = spare_after(parsed, T=None).free_paths(parsed.trains[0])
    assert (free.extra_minutes, broken_rules(parsed, [path_of(parsed.trains[0], free)])) == (1, set())


def test_section_use_counts_the_time_that_trains_take_up_and_who_was_turned_away():
    parsed = problem(
        train("Slow", run=20, route="ABC"),
        train("Fast", "08:30"),
        train("Lost", "08:31", route="ABC"),
        train("Chosen", "10:00", one_of="x"),
        train("Spare", "10:01", one_of="x"),
    )
    report = capacity_report(spare_after(parsed, Lost=None, Spare=None)).to_document()
    # The fast train could follow the slow one after 15 minutes, and needs 5 itself.
    assert report["sections"][0]["hours"] == [
        {"hour": 8, "trains": 2, "use": 0.333, "unmet": 1, "blocked": 1},
        {"hour": 10, "trains": 1, "use": 0.083, "unmet": 0, "blocked": 0},
    ]
    assert report["sections"][1] == {"from": "B", "to": "A", "tracks": 2, "hours": []}
    assert [(one["from"], one["unmet"], one["blocked"]) for one in report["unmet_demand"]] == [("A", 1, 1), ("B", 1, 0)]


def test_single_track_is_one_section_for_both_directions():
    parsed = problem(train("T"), train("U", "08:40", route="BA"), section={"tracks": 1})
    sections = capacity_report(spare_after(parsed)).sections
    assert len(sections) == 2
    assert [(hour.trains, hour.use) for hour in sections[0].hours] == [(2, 0.333)]


def test_conflicts_among_requests_name_each_pair_once():
    closures = [{"from": "B", "to": "C", "start": "08:15", "end": "08:16"}]
    parsed = problem(train("T", route="ABC"), train("U", "08:04"), train("V", "08:09"), closures=closures)
    found = [([name for _, name in one.trains], one.rule, one.from_, one.to) for one in request_conflicts(parsed)]
    assert found == [(["T"], 7, "B", "C"), (["U", "T"], 5, "A", "B")]
    assert len(request_conflicts(parsed, limit=1)) == 1


def test_requests_that_fit_on_parallel_tracks_do_not_conflict():
    assert request_conflicts(problem(train("T"), train("U"), section={"tracks": 4})) == []
    assert len(request_conflicts(problem(train("T"), train("U"), train("V"), section={"tracks": 4}))) == 1
