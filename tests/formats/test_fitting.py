"""An import gives one path for each train, sound routes, and passing times that keep trains apart."""

from datetime import date
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.formats.fitting import FitOptions, Log, Place, Trip, Visit, dates_asked, fit
from app.timetabling import SolveOptions, solve
from app.timetabling.model.fields import format_clock
from tests.support.sample_files import CALENDAR, STRAIGHT, feed_files, findings, imported, routes_of

TRIPS = "route_id,service_id,trip_id,trip_short_name,block_id\n"
BRANCH = {**STRAIGHT, "Y": (50.06, 8.28)}
WEEK = dates_asked(None, date(2026, 3, 2), date(2026, 3, 8))


def cleared(problem):
    return {train.id: train for train in solve(problem, SolveOptions(time_limit_seconds=20, threads=1)).trains}


def moved(problem):
    return [key for key, t in cleared(problem).items() if not t.scheduled or t.shift_minutes or t.extra_minutes]


def loosened(report):
    return {"".join(sorted(each.between)): (each.tracks, each.headway_minutes) for each in report.loosened}


def clash_note(report):
    return next((line for line in report.assumptions if "clash" in line), None)


@pytest.mark.parametrize("second_route", ["R", "Q"], ids=["one agency", "two agencies"])
def test_a_train_listed_twice_is_one_train(second_route):
    files = feed_files(
        {"a": "A 0 B 9", "b": "A 0 B 9"},
        agency="agency_id,agency_name\n1,North\n2,South",
        routes="route_id,agency_id,route_type\nR,1,2\nQ,2,2",
        trips=f"{TRIPS}R,S,a,55,\n{second_route},S,b,55,",
    )
    problem, report = imported(files)
    assert [train.key for train in problem.trains] == [("North", "55")]
    assert findings(report.left_out) == {"trips that repeat another train": ["b (as a)"]}


def test_a_portion_divides_off_and_the_shared_stretch_is_one_path():
    problem, report = imported(feed_files({"main": "A 0 B 9 C 18 D 27 E 36", "part": "A 0 B 9 C 18 Y 30"}, BRANCH))
    main, part = problem.trains
    assert routes_of(problem) == {"main": "A B C D E", "part": "C Y"}
    assert part.calls[0].connections[0].train == "main" and part.package == main.package == "main"
    assert not report.loosened and not moved(problem)


def test_a_train_waits_for_the_portion_that_joins_it():
    problem, _ = imported(feed_files({"main": "E 0 D 9 C 18 B 27 A 36", "part": "Y 6 C 18 B 27 A 36"}, BRANCH))
    assert routes_of(problem)["part"] == "Y C" and problem.trains[0].calls[2].connections[0].train == "part"


def test_one_hop_at_the_same_times_proves_no_coupling():
    problem, report = imported(feed_files({"1": "A 0 B 9 C 18 D 27", "2": "B 9 C 18 Y 30"}, BRANCH))
    assert routes_of(problem) == {"1": "A B C D", "2": "B C Y"} and report.clashes[0].names == ["1 and 2"]


def test_a_portion_runs_alone_on_the_days_when_its_train_does_not():
    files = feed_files(
        {"main": "A 0 B 9 C 18 D 27 E 36", "part": "A 0 B 9 C 18 Y 30"},
        BRANCH,
        calendar=CALENDAR + "S,1,1,1,1,1,0,0,20260301,20260315\nD,1,1,1,1,1,1,1,20260301,20260315",
        trips=TRIPS + "R,S,main,,\nR,D,part,,",
    )
    trains = imported(files, day=WEEK)[0].trains
    assert [("".join(t.route), str(t.days)) for t in trains[1:]] == [("CY", "Mon-Fri"), ("ABCY", "Sat, Sun")]


def test_a_sleeper_is_coupled_to_the_next_days_train():
    files = feed_files({"sleeper": "A 1000 B 1440 C 1449 D 1458 E 1467", "morning": "B 0 C 9 D 18"})
    problem, report = imported(files, day=WEEK)
    assert problem.period.dates_of(problem.day_mask(problem.trains[1])) == [date(2026, 3, 2)]
    assert not report.loosened


@pytest.mark.parametrize(
    "files",
    [
        {"trips": TRIPS + "R,S,in,,K\nR,S,out,,K\nR,S,rival,,"},
        {"transfers": "from_trip_id,to_trip_id,transfer_type\nin,out,4"},
    ],
    ids=["block_id", "transfer_type 4"],
)
def test_a_train_never_leaves_before_the_one_that_forms_it_arrives(files):
    feed = feed_files({"in": "A 2 B 11", "out": "B 11 C 20", "rival": "A 0 B 9"}, **files)
    problem, _ = imported(feed, tracks=2, headway_minutes=5)
    fixed = problem.trains[2].model_copy(update={"max_shift_minutes": 0, "max_extra_minutes": 0, "fee": Decimal(9000)})
    trains = cleared(problem.model_copy(update={"trains": [*problem.trains[:2], fixed]}))
    assert [format_clock(t) for t in (trains["in"].calls[1].arrival, trains["out"].calls[0].departure)] == ["06:14"] * 2


def test_a_transfer_links_trips_whose_ids_a_data_frame_saved_as_fractions():
    feed = feed_files({"1": "A 2 B 11", "2": "B 11 C 20"}, transfers="from_trip_id,to_trip_id,transfer_type\n1.0,2.0,4")
    assert [train.package for train in imported(feed)[0].trains] == ["1", "1"]


SPUR = {"A": (50, 8), "T": (49.97, 8.06), "B": (50, 8.12)}


def test_an_express_runs_past_a_spur_and_a_terminus():
    spur = feed_files({"local": "A 0 T 6 T 11 B 17", "x": "A 0 B 9"}, SPUR)
    terminus = feed_files({"in": "A 0 T 6", "out": "T 11 B 17", "x": "A 0 B 9"}, SPUR)
    for files in (spur, terminus):
        problem, report = imported(files)
        assert routes_of(problem)["x"] == "A B" and not report.loosened and not moved(problem)


def test_a_bend_is_no_dead_end_if_a_train_stops_there_too_briefly_to_reverse():
    assert routes_of(imported(feed_files({"local": "A 0 T 6 B 12", "x": "A 30 B 39"}, SPUR))[0])["x"] == "A t B"


def test_a_busy_terminus_is_a_dead_end_even_on_the_straight_line():
    trips = {
        f"{way}{n}": text.format(20 * n, 20 * n + 8)
        for n in range(6)
        for way, text in (("in", "A {} B {}"), ("out", "B {} C {}"))
    }
    assert routes_of(imported(feed_files({**trips, "x": "A 0 C 12"}))[0])["x"] == "A C"


def test_a_position_that_implies_an_impossible_speed_is_distrusted():
    trips = {"local": "A 0 B 9 C 18 D 27", "x": "A 30 D 50"}
    sound = imported(feed_files(trips), fee_per_km=2)[0]
    for network in (None, sound.network.to_document()):
        problem, report = imported(feed_files(trips, {**STRAIGHT, "B": (5, 80)}), network=network, fee_per_km=2)
        assert problem.trains == sound.trains and float(problem.trains[0].fee) == pytest.approx(1043, abs=0.2)
        assert [names for reason, names in findings(report.changed).items() if "impossible" in reason] == [["B"]]


CATCHING_UP = {"local": "A 0 B 10 C 20", "x": "A 3 D 24", "on": "C 60 D 70"}  # at an even speed, x is at B at 06:10


def test_passing_times_keep_clear_of_other_trains_with_and_without_a_network():
    trips = {**CATCHING_UP, "x": "A 3 D 28"}
    problem, report = imported(feed_files(trips))
    times = [format_clock(call.arrival) for call in problem.trains[1].calls[1:]]
    assert times == ["06:12:30", "06:22", "06:28"] and not report.loosened and not moved(problem)
    assert imported(feed_files(trips), network=problem.network.to_document())[0].trains == problem.trains


def test_passing_times_stay_within_plausible_speeds():
    problem, report = imported(feed_files(CATCHING_UP))
    runs = [there.arrival - here.departure for here, there in pairwise(problem.trains[1].calls)]
    assert min(runs) >= 7 * 60 * 2 / 3 and report.clashes[0].names == ["local and x"]


CLOSE = {"1": "A 0 B 9 C 18", "2": "A 1 B 12 C 21", "3": "C 40 D 55", "4": "C 43 D 50"}


def test_only_the_sections_that_need_it_are_loosened_and_the_trains_are_named():
    problem, report = imported(feed_files(CLOSE))
    assert loosened(report) == {"AB": (1, 1)}
    assert {"  A - B: 1 track, headway 1 min (1 and 2)", "  pairs of trains that clash: 1 (3 and 4)"} < {
        *report.lines()
    }
    assert moved(problem) in (["3"], ["4"])


@pytest.mark.parametrize(
    ("given", "sections", "clashing"),
    [
        ({"tracks": 2}, {"AB": (2, 1)}, "2 trains clash as published (3, 4)"),
        ({"headway_minutes": 2}, {}, "4 trains clash"),
        ({"tracks": 4}, {}, None),
        ({"tracks": 2, "headway_minutes": 2}, {}, "4 trains clash"),
    ],
)
def test_tracks_and_headways_that_are_given_stay(given, sections, clashing):
    _, report = imported(feed_files(CLOSE), **given)
    assert loosened(report) == sections and (clashing in clash_note(report) if clashing else not clash_note(report))


@pytest.mark.parametrize(("operator", "clashes"), [("Fir", 0), ("Oak", 1)])
def test_one_operators_alternatives_need_no_room_from_each_other(operator, clashes):
    start, end = Place("A"), Place("B")
    trips = [
        Trip(name, owner, [Visit(start, 0, 0), Visit(end, 600, 600)], terms={"one_of": "coal"})
        for name, owner in (("1", "Fir"), ("2", operator))
    ]
    _, report = fit(trips, FitOptions(), Log())
    assert report.trains == 2 and len(report.clashes) == clashes and "crow" not in "".join(report.assumptions)


def test_a_given_network_stays_as_it_is():
    network = imported(feed_files(CLOSE), tracks=2, headway_minutes=2)[0].network
    problem, report = imported(feed_files(CLOSE), network=network.to_document())
    assert problem.network == network and "4 trains clash" in clash_note(report)


def test_an_express_keeps_its_line_on_the_network_that_was_inferred_for_it():
    positions = {"A": (50, 8), "N": (50.3, 8.7), "Z": (50, 9.4), "S": (49.96, 8.7)}
    files = feed_files({"n": "A 0 N 25 Z 50", "x": "A 60 Z 105", "s1": "A 0 S 70", "s2": "S 200 Z 270"}, positions)
    problem, _ = imported(files)
    assert routes_of(problem)["x"] == "A n Z"
    assert imported(files, network=problem.network.to_document())[0].trains == problem.trains


SPOTS = st.lists(st.tuples(st.integers(0, 6), st.integers(0, 6)), min_size=6, max_size=6, unique=True)
ROUTES = st.lists(st.lists(st.sampled_from("ABCDEF"), min_size=2, max_size=5, unique=True), min_size=1, max_size=6)


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(routes=ROUTES, spots=SPOTS, paces=st.lists(st.integers(6, 12), min_size=6, max_size=6))
def test_any_feed_keeps_its_stops_and_times_and_runs_as_published_unless_it_reports_a_clash(routes, spots, paces):
    asked = {f"t{n}": [(stop, n + paces[n] * k) for k, stop in enumerate(route)] for n, route in enumerate(routes)}
    trips = {name: " ".join(f"{stop} {minute}" for stop, minute in calls) for name, calls in asked.items()}
    positions = {name: (50 + x / 20, 8 + y / 20) for name, (x, y) in zip("ABCDEF", spots, strict=True)}
    problem, report = imported(feed_files(trips, positions))
    kept = {
        train.id: [(call.station, (call.arrival or call.departure) / 60 - 360) for call in train.calls if call.stop]
        for train in problem.trains
    }
    assert kept == asked and bool(moved(problem)) == bool(report.clashes)
