"""An inferred network has the least capacity that its made-up timetable proves."""

import random

import pytest

from tests.support.sample_files import STRAIGHT, feed_files, findings, imported, routes_of


def tracks_of(problem):
    return {"".join(sorted(s.from_ + s.to)): s.tracks for s in problem.network.sections}


def every(minutes, count, name, stops):
    """`stops` has each one's minutes after the start, as in "A 0 B 9"."""
    pairs = list(zip(stops.split()[::2], map(int, stops.split()[1::2]), strict=True))
    return {f"{name}{n}": " ".join(f"{stop} {n * minutes + after}" for stop, after in pairs) for n in range(count)}


def is_plausible(report):
    return not any("not plausible" in line for line in report.assumptions)


def test_a_section_is_single_unless_trains_cross_on_it():
    problem, report = imported(feed_files(every(60, 9, "up", "A 0 B 10 C 20") | every(60, 9, "down", "C 8 B 18 A 28")))
    assert tracks_of(problem) == {"AB": 1, "BC": 2} and not report.clashes
    assert all(section.estimated for section in problem.network.sections)


def test_a_crossing_at_estimated_times_moves_to_a_section_that_is_double_anyway():
    trips = {"1": "A 0 B 10 C 20", "2": "C 8 B 18 A 28", "x": "A 60 C 80", "y": "C 59 B 69 A 79"}
    assert tracks_of(imported(feed_files(trips))[0]) == {"AB": 1, "BC": 2}


@pytest.mark.parametrize(("overtakes", "tracks"), [(1, 2), (3, 2), (12, 4)])
def test_only_many_different_trains_prove_more_than_two_tracks(overtakes, tracks):
    trips = every(30, 24, "slow", "A 0 B 15") | every(30, overtakes, "fast", "A 3 B 10") | {"back": "B 0 A 15"}
    problem, report = imported(feed_files(trips))
    assert tracks_of(problem) == {"AB": tracks}
    pairs = [f"fast{n} and slow{n}" for n in range(overtakes)]
    assert findings(report.clashes) == ({"pairs of trains that clash": pairs} if tracks == 2 else {})


def test_one_train_in_the_way_of_many_proves_no_track():
    problem, report = imported(feed_files(every(10, 12, "fast", "A 5 B 10") | {"crawler": "A 0 B 130"}))
    assert tracks_of(problem) == {"AB": 1} and report.clashes[0].count == 12


def test_a_through_coach_with_rounded_times_and_fewer_stops_is_one_train_with_its_host():
    files = feed_files({"host": "A 0 B 9 C 18 D 27 E 36", "coach": "A 0 C 18 E 36 F 45"})
    files["stop_times.txt"] = files["stop_times.txt"].replace("host,06:18:00,06:18:00", "host,06:17:30,06:18:30")
    problem, report = imported(files)
    assert routes_of(problem) == {"host": "A B C D E", "coach": "E F"} and set(tracks_of(problem).values()) == {1}
    assert not report.clashes


def test_trains_that_clash_all_along_a_line_are_named_and_prove_no_track():
    trips = every(60, 6, "a", "A 0 B 9 C 20 D 27 E 40 F 45") | every(60, 6, "b", "A 2 B 7 C 22 D 25 E 42 F 43")
    problem, report = imported(feed_files(trips, {name: (50, 8 + n / 100) for n, name in enumerate(STRAIGHT)}))
    assert set(tracks_of(problem).values()) == {1}
    assert [(each.count, "wrong route" in each.reason) for each in report.clashes] == [(6, True)]


@pytest.mark.parametrize("seed", range(3))
def test_a_scrambled_timetable_is_not_plausible_and_gets_no_further_tracks(seed):
    planned = every(10, 90, "up", "A 0 B 6 C 12 D 18") | every(10, 90, "down", "D 0 C 6 B 12 A 18")
    assert is_plausible(imported(feed_files(planned))[1])
    draw, scrambled = random.Random(seed), {}
    for name, text in planned.items():
        times = sorted(draw.sample(range(start := draw.randrange(900), start + 25), 4))
        scrambled[name] = " ".join(
            f"{stop} {time + 2 * n}" for n, (stop, time) in enumerate(zip(text.split()[::2], times, strict=True))
        )
    problem, report = imported(feed_files(scrambled))
    assert not is_plausible(report) and max(tracks_of(problem).values()) == 2


def test_trains_that_are_planned_side_by_side_are_plausible():
    problem, report = imported(feed_files(every(20, 20, "slow", "A 0 B 15") | every(20, 20, "fast", "A 0 B 8")))
    assert is_plausible(report) and tracks_of(problem) == {"AB": 4}
