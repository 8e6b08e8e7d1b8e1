"""Public feeds kept outside the project, with the counts that their README states."""

import itertools
import re
from collections import Counter
from datetime import date

import pytest

from app.timetabling import SolveOptions, solve
from tests.support.reference import SHARED, needs_reference, problem_document, refereed_value
from tests.support.sample_files import imported

pytestmark = needs_reference
MOSTLY_SCHEDULED = ("caltrain-2026", "njtransit-rail-2025", "metra-2017")
OTHERS = ("amtrak-2026", "db-fernverkehr-2019", "romania-2026", "sao-paulo-cptm-2019")


def read(name, **options):
    row = next(
        line for line in (SHARED / "feeds" / "README.md").read_text().splitlines() if line.startswith(f"| {name} ")
    )
    _, _, _, day, trips, rows, quirk, _ = (cell.strip().replace(",", "") for cell in row.split("|"))
    trains = re.search(r"makes (\d+) trains", quirk)
    problem, report = imported((SHARED / "feeds" / f"{name}.zip").read_bytes(), day=date.fromisoformat(day), **options)
    return problem, report, (int(trips), int(rows), int(trains[1] if trains else trips))


@pytest.mark.parametrize("name", MOSTLY_SCHEDULED + OTHERS)
def test_a_feed_imports_whole_and_clears_to_a_valid_timetable(name):
    problem, report, counts = read(name)
    assert (report.trips, report.stop_times, len(problem.trains)) == counts
    result = solve(problem, SolveOptions(engine="search", time_limit_seconds=0.5, threads=1))
    assert refereed_value(problem.to_document(), result.to_document()) > 0
    if name in MOSTLY_SCHEDULED:
        assert sum(train.scheduled for train in result.trains) >= 0.9 * len(problem.trains)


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
