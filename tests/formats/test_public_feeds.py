"""Public feeds kept outside the project, with the counts that their README states."""

import itertools
from collections import Counter
from datetime import date

import pytest

from app.timetabling import SolveOptions, solve
from tests.support.reference import SHARED, needs_reference, problem_document, refereed_value
from tests.support.sample_files import imported

pytestmark = needs_reference
FEEDS = ("caltrain-2026", "njtransit-rail-2025", "metra-2017", "amtrak-2026", "db-fernverkehr-2019")


def read(name, **options):
    row = next(
        line for line in (SHARED / "feeds" / "README.md").read_text().splitlines() if line.startswith(f"| {name} ")
    )
    _, _, _, day, trips, rows, _, _ = (cell.strip().replace(",", "") for cell in row.split("|"))
    problem, report = imported((SHARED / "feeds" / f"{name}.zip").read_bytes(), day=date.fromisoformat(day), **options)
    return problem, report, (int(trips), int(rows))


@pytest.mark.parametrize("name", FEEDS)
def test_a_feed_imports_whole_and_nine_trains_in_ten_run_as_published(name):
    problem, report, (trips, rows) = read(name)
    repeats = sum(finding.count for finding in report.left_out if "repeat" in finding.reason)
    assert (report.trips, report.stop_times) == (trips, rows) and len(problem.trains) >= trips - repeats
    rigid = [train.model_copy(update={"max_shift_minutes": 0, "max_extra_minutes": 0}) for train in problem.trains]
    result = solve(
        problem.model_copy(update={"trains": rigid}), SolveOptions(time_limit_seconds=60, gap=0.02, threads=1)
    )
    assert refereed_value(problem.to_document(), result.to_document()) >= 900 * len(problem.trains)


def test_inferred_tracks_are_those_that_are_really_there():
    network = read("njtransit-rail-2025")[0].network
    names = {station.id: station.name for station in network.stations}
    tracks = {names[end]: section.tracks for section in network.sections for end in (section.from_, section.to)}
    assert (tracks["NEW YORK PENN STATION"], tracks["PRINCETON"]) == (2, 1)
    sections = read("romania-2026")[0].network.sections
    assert sum(section.tracks == 1 for section in sections) >= 0.6 * len(sections)


def test_frequencies_make_all_the_trains():
    problem, report, counts = read("sao-paulo-cptm-2019")
    assert (report.trips, report.stop_times) == counts and len(problem.trains) == 2324


def test_caltrain_is_one_line_from_north_to_south():
    network = read("caltrain-2026")[0].network
    ends = Counter(end for section in network.sections for end in (section.from_, section.to))
    assert sorted(ends.values()) == [1, 1] + [2] * (len(network.stations) - 2)
    southward = [station.id for station in sorted(network.stations, key=lambda station: -station.lat)]
    assert all(pair in network.section_between for pair in itertools.pairwise(southward))


def test_a_feed_is_cut_to_a_given_corridor():
    problem, report, _ = read("njtransit-rail-2025", network=problem_document("nec-weekday")["network"])
    outside = next(finding for finding in report.left_out if "no section" in finding.reason)
    assert 300 < len(problem.trains) == report.trips - outside.count
