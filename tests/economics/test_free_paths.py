import random
from collections import defaultdict
from datetime import date
from itertools import islice

import pytest

from app.timetabling import Train, parse_problem, verify
from app.timetabling.capacity.conflicts import request_conflicts
from app.timetabling.capacity.free_paths import SpareCapacity
from app.timetabling.capacity.path_grid import PathGrid
from app.timetabling.capacity.section_use import capacity_report
from app.timetabling.model.trains import event_times
from app.timetabling.results import timetable_of
from app.timetabling.rules.paths import Path
from tests.support.exhaustive import valid_timetables
from tests.support.random_problems import random_problem
from tests.support.small_railway import fixed_path, flexible, granting, problem, result_of, train

MOST_TIMETABLES = 1500
ALL_RULES = {"holds": True, "period": True, "fixed": 1}
FORTNIGHT = {"start": "2027-03-01", "end": "2027-03-14"}  # from a Monday
ONE_SUNDAY = {"from": "2027-03-07", "until": "2027-03-07"}


def path_of(asked, free):
    deviations = [
        given - wanted for given, wanted in zip(event_times(free.calls), event_times(asked.calls), strict=True)
    ]
    return Path(tuple(deviations), tuple(call.track or 1 for call in free.calls[:-1]))


def broken_rules(parsed, timetable):
    return {fault.message.split(":")[0] for fault in verify(parsed, result_of(parsed, timetable))}


def spare_after(parsed, **moves):
    return SpareCapacity(parsed, timetable_of(parsed, granting(parsed, **moves)))


@pytest.mark.parametrize("seed", range(120))
def test_a_path_called_free_passes_the_verifier(seed):
    parsed, chance = (
        parse_problem(random_problem(seed, trains=6, driving=seed % 3 == 0, **ALL_RULES if seed % 2 else {})),
        random.Random(seed),
    )
    timetable = [None] * len(parsed.trains)
    for index, asked in enumerate(parsed.trains):
        spare = SpareCapacity(parsed, timetable)
        if any(field != "package" for field in spare.conditions(asked)):
            continue
        for free in spare.nearest_paths(asked):
            trial = [*timetable[:index], path_of(asked, free), *timetable[index + 1 :]]
            broken = {rule for rule in broken_rules(parsed, trial) if rule.startswith("rule")} - {"rule 10"}
            assert broken and broken <= {"rule 2", "rule 3", "rule 4"}
        options = [path_of(asked, free) for free in spare.free_paths(asked)]
        chance.shuffle(options)
        for timetable[index] in options:
            assert broken_rules(parsed, timetable) <= {"rule 10"}


def choices_of_last_train(parsed):
    """For each valid timetable of the others, the last train's least extra time from each start; None if too many."""
    timetables = list(islice(valid_timetables(parsed), MOST_TIMETABLES))
    choices = defaultdict(dict)
    for *others, path in sorted(timetables, key=lambda paths: paths[-1].deviations[-1] if paths[-1] else 0):
        starts = choices[tuple(others)]
        if path:
            starts.setdefault(path.deviations[0], path.deviations[-1] - path.deviations[0])
    return choices if len(timetables) < MOST_TIMETABLES else None


@pytest.mark.parametrize("rules", [{}, {"holds": True}, ALL_RULES])
def test_the_free_paths_are_those_of_exhaustive_search(rules):
    obstructed = 0
    for seed in range(60):
        document = random_problem(seed, trains=3, driving=seed % 2, **rules)
        plain = {"package": None, "one_of": None, "fee": 10**6}
        parsed = parse_problem({**document, "trains": [one | plain for one in document["trains"]]})
        choices, asked = choices_of_last_train(parsed) or {}, parsed.trains[-1]
        for others in random.Random(seed).sample(list(choices), min(6, len(choices))):
            spare = SpareCapacity(parsed, [*others, None])
            if not spare.conditions(asked):
                grid = PathGrid(spare.occupancy, asked, spare.leeway(asked))
                paths = [grid.path(shift) for shift in grid.shifts]
                found = {one.deviations[0]: one.deviations[-1] - one.deviations[0] for one in paths}
                found = {shift: found[shift] for shift in found if not spare.in_the_way(asked, grid.path(shift))}
                assert found == choices[others], seed
                assert bool(spare.in_the_way(asked)) == (found.get(0) != 0), seed
                obstructed += found.get(0) != 0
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


def test_a_free_path_keeps_an_uneven_window_and_waits_only_where_it_may():
    parsed = problem(train("T", "08:10", route="BC"))
    limits = {**flexible(9, 9), "max_early_minutes": 0, "max_slower_minutes": 0}
    wanted = train("New", operator="South", route="ABC", **limits)
    late, held = spare_after(parsed).free_paths(Train.model_validate(wanted))
    assert (path_of(Train.model_validate(wanted), held), late.shift_minutes) == (Path((0, 0, 300, 300), (1, 1)), 5)
    unheld = spare_after(parsed).free_paths(Train.model_validate(wanted | {"max_hold_minutes": 0}))
    assert [(free.shift_minutes, free.extra_minutes) for free in unheld] == [(5, 0)]


def test_a_closure_costs_a_free_path_only_the_days_that_it_touches():
    closures = [{"from": "A", "to": "B", "start": "00:00", "end": "08:20", "days": ONE_SUNDAY}]
    wanted = Train.model_validate(train("New", **flexible(20)))
    paths = spare_after(problem(period=FORTNIGHT, closures=closures)).free_paths(wanted, limit=20)
    days = {free.shift_minutes: (free.day_count, str(free.days)) for free in paths}
    assert (paths[0].shift_minutes, days[0], days[20]) == (0, (13, "Mon-Sat, also 2027-03-14"), (14, "daily"))


def test_a_train_is_not_offered_the_only_track_of_a_station_for_more_than_a_day():
    for days, count in ((None, 0), ({"weekdays": ["mon", "wed"]}, 1)):
        parsed = problem(train("T", route="ABC", stop=24 * 60, days=days), period=FORTNIGHT, station={"tracks": 1})
        assert len(spare_after(parsed, T=None).free_paths(parsed.trains[0])) == count


def test_a_station_is_full_only_where_its_trains_share_a_day():
    def blocked_days(*weekdays):
        others = [fixed_path(f"F{n}", route="CB") | {"days": {"weekdays": days}} for n, days in enumerate(weekdays)]
        parsed = problem(train("T"), period=FORTNIGHT, fixed_paths=others, station={"tracks": 2})
        return [str(reason.days) for reason in spare_after(parsed, T=None).in_the_way(parsed.trains[0])]

    assert blocked_days(["mon"], ["tue"], ["wed"]) == []
    assert blocked_days(["mon", "tue"], ["tue", "wed"], ["fri"]) == ["Tue"]


def test_section_use_in_a_period_is_of_one_date_or_of_each_hours_busiest():
    parsed = problem(
        train("Night", "24:30", days={"weekdays": ["mon"]}),
        train("Daily", "00:10"),
        train("Lost", "00:31", operator="South"),
        period=FORTNIGHT,
    )
    spare = spare_after(parsed, Lost=None)

    def use(**asked):
        return capacity_report(spare, **asked).to_document()["sections"][0]["hours"]

    assert use() == [{"hour": 0, "date": "2027-03-02", "trains": 2, "use": 0.167, "unmet": 1, "blocked": 1}]
    assert use(day=date(2027, 3, 1)) == [
        {"hour": 0, "date": "2027-03-01", "trains": 1, "use": 0.083, "unmet": 1, "blocked": 0}
    ]
    assert [use(viewer=name)[0]["unmet"] for name in ("North", "South")] == [0, 1]
    (conflict,) = request_conflicts(parsed)
    assert parsed.period.dates_of(conflict.days) == [date(2027, 3, 1), date(2027, 3, 8)]
