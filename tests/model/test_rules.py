"""The records that all engines, bounds and explanations work from, and the page that describes them."""

import ast
import re
from pathlib import Path

from app.timetabling import parse_problem
from app.timetabling.engines.layout.kernels import tables
from app.timetabling.model.trains import FINE_PER_CENT
from app.timetabling.rules.events import Events
from app.timetabling.rules.paths import NO_LIMIT
from app.timetabling.rules.separation import Gap, Separation
from app.timetabling.rules.ties import Links, Tie

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs/following-a-rule.md"
RULE_FIELDS = re.compile(
    r"max_\w+_minutes|\w+_headway_minutes|\w+_penalty_per_minute|min_minutes|max_minutes|turnaround_minutes"
    r"|pair_headways|one_way|tracks_each_way|window_seconds|hold_limits_seconds|connections"
    r"|(braking|starting|standing)_minutes|absolute_block|(track_)?length_m|(earliest|latest)_(arrival|departure)"
)
TRAIN_LINKS = {"package", "one_of", "after"}  # records and arrays have fields of these names too


def problem_of(*trains, tracks=2, **parts):
    section = {"from": "A", "to": "B", "tracks": tracks, "departure_headway_minutes": 3, "arrival_headway_minutes": 2}
    return parse_problem(
        {"network": {"stations": [{"id": "A"}, {"id": "B"}], "sections": [section]}, "trains": list(trains), **parts}
    )


def train(name, route="AB", leaves="08:00", arrives="08:10", **fields):
    calls = [{"station": route[0], "departure": leaves}, {"station": route[1], "arrival": arrives}]
    return {"id": name, "operator": "North", "fee": 100, "calls": calls, **fields}


def fields_read(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute):
            of_a_train = re.search(r"(train|trains\[.*\])$", ast.unparse(node.value))
            if RULE_FIELDS.fullmatch(node.attr) or (node.attr in TRAIN_LINKS and of_a_train):
                yield node.attr


def test_nothing_that_solves_or_explains_reads_a_rules_field():
    assert list(fields_read("trains[0].after, call.max_hold_minutes, links.package")) == ["after", "max_hold_minutes"]
    folders = ("engines", "proof", "capacity", "directing", "mechanisms", "studies")
    files = [path for folder in folders for path in (ROOT / "app/timetabling" / folder).rglob("*.py")]
    assert len(files) > 50
    assert [(path.name, field) for path in files for field in fields_read(path.read_text(encoding="utf-8"))] == []


def test_the_kernels_count_in_the_same_units():
    """They spell these out, as their cache is named after their own source."""
    assert (tables.FAR, tables.FINE_PER_CENT) == (NO_LIMIT, FINE_PER_CENT)


def test_each_name_on_the_page_is_in_the_file_that_it_links_to():
    named = re.findall(r"\[`(\w+)`\]\((\S+?)\)", PAGE.read_text(encoding="utf-8"))
    assert len(named) > 15
    for name, target in named:
        source = (PAGE.parent / target).read_text(encoding="utf-8")
        assert re.search(rf"(def|class) {name}\b|^{name} =", source, re.MULTILINE), (name, target)


def test_the_pages_turnaround_gives_the_tie_that_it_shows():
    back = train("Back", "BA", "08:15", "08:25", after={"train": "Out", "turnaround_minutes": 8})
    shown = re.search(r"Tie\(kind.*", PAGE.read_text(encoding="utf-8"))[0]
    assert Links(problem_of(train("Out"), back)).ties == [eval(shown, {"Tie": Tie, "NO_LIMIT": NO_LIMIT})]


def test_needs_run_one_way_along_turnarounds_and_both_ways_in_a_package():
    back = train("Back", "BA", "08:15", "08:25", after={"train": "Out"}, package="p")
    links = Links(problem_of(train("Out"), back, train("Mate", package="p"), train("Rival", operator="S", package="p")))
    assert (links.with_needed([0]), links.with_needed([2])) == ({0}, {0, 1, 2})
    assert (links.with_dependants([0]), links.with_dependants([2])) == ({0: 0, 1: 0, 2: 1}, {2: 2, 1: 2})
    assert links.linked_sets() == [[0, 1, 2], [3]]


def test_a_window_is_cut_by_midnight_the_cap_and_the_holds():
    rates = {"shift_penalty_per_minute": 10, "extra_penalty_per_minute": 1}
    early = train("T", "AB", "00:02", "00:12", max_shift_minutes=30, max_extra_minutes=8, max_slower_minutes=1, **rates)
    problem = problem_of(early)
    events = Events(problem, problem.trains, [5000])
    assert (events.low.tolist(), events.high.tolist()) == ([-120, -120], [300, (8 + 4) * 60])
    events.narrow_by_holds()
    assert (events.high.tolist(), events.most_extra.tolist()) == ([300, 360], [60])


def test_single_track_has_one_closure_and_one_gap_for_both_directions():
    closures = [{"from": "B", "to": "A", "start": "01:00", "end": "02:00", "one_way": True}]
    single, double = (Separation(problem_of(tracks=tracks, closures=closures)) for tracks in (1, 2))
    assert (sorted(single.closures), sorted(double.closures)) == ([("A", "B"), ("B", "A")], [("B", "A")])
    assert single.section(("A", "B")).gap(None, None) == Gap(enter=180, leave=120)
    assert single.section(("B", "A")).gap(None, None, opposing=True) == Gap(clear=180)
