"""Inferring a network from trips, and fitting trips to a given one."""

import itertools

import pytest

from app.timetabling.model.fields import format_clock
from tests.support.sample_files import HEADWAYS, STRAIGHT, feed_files, findings, imported, routes_of

STOPS = "stop_id,stop_name,stop_lat,stop_lon,parent_station\n"


def inferred(trips, positions=STRAIGHT, **files):
    return routes_of(imported(feed_files(trips, positions, **files))[0])


def test_an_express_runs_over_the_stopping_trains_sections_in_either_direction():
    problem, _ = imported(feed_files({"local": "A 0 B 10 C 20 D 30", "up": "A 0 D 18", "down": "D 0 B 12 A 18"}))
    assert routes_of(problem) == {"local": "A B C D", "up": "A b c D", "down": "D c B A"}
    assert [format_clock(call.departure) for call in problem.trains[1].calls[:3]] == ["06:00", "06:06", "06:12"]


def test_an_express_follows_stopping_trains_that_each_cover_a_part():
    assert inferred({"1": "A 0 B 9 C 18", "2": "C 0 D 9 E 18", "x": "A 0 E 20"})["x"] == "A b c d E"


def test_an_express_runs_on_past_the_end_of_the_stopping_trains():
    assert inferred({"1": "A 0 B 9 C 18", "x": "A 0 F 25"})["x"] == "A b c F"


def test_skip_stop_trains_share_one_line():
    assert inferred({"1": "A 0 B 6 D 16", "2": "A 0 C 10 D 16"}) == {"1": "A B c D", "2": "A b C D"}


def test_an_express_follows_a_horseshoe():
    positions = {"A": (50, 8), "B": (50.1, 8), "C": (50.1, 8.05), "D": (50, 8.05)}
    assert inferred({"local": "A 0 B 10 C 15 D 25", "x": "A 0 D 20"}, positions)["x"] == "A b c D"


def test_a_direct_line_beside_a_roundabout_one_is_kept():
    positions = {"A": (50, 8), "B": (50.3, 8.2), "C": (50, 8.4)}
    assert inferred({"round": "A 0 B 30 C 60", "direct": "A 0 C 20"}, positions)["direct"] == "A C"


def test_a_ring_stays_a_ring_and_a_reversal_a_reversal():
    positions = {"A": (50, 8), "B": (50.1, 8), "C": (50.1, 8.15), "D": (50, 8.15)}
    assert inferred({"ring": "A 0 B 9 C 18 D 27 A 36"}, positions) == {"ring": "A B C D A"}
    assert inferred({"local": "A 0 B 9 C 18", "back": "A 0 C 12 B 30"})["back"] == "A b C B"


def test_without_positions_running_times_place_the_stations():
    problem, report = imported(feed_files({"local": "A 0 B 10 C 40", "x": "A 0 C 20"}, dict.fromkeys("ABC", ("", ""))))
    assert routes_of(problem)["x"] == "A b C" and format_clock(problem.trains[1].calls[1].arrival) == "06:05"
    assert problem.network.sections[0].length_km is None
    assert list(findings(report.changed).values()) == [["A", "B", "C"]]


@pytest.mark.parametrize(
    "stops",
    [
        "P,Central,50,8,\nA1,One,50,8,P\nA2,Two,50.01,8,P\n",
        "A1,Central,50,8,\nA2,CENTRAL,50.002,8,\n",
        "A1,Central Platform 1,50,8,\nA2,Central Station (Southbound),50.001,8,\n",
    ],
)
def test_platforms_merge_into_a_station(stops):
    problem, _ = imported(feed_files({"1": "A1 0 B 9", "2": "B 0 A2 9"}, stops=STOPS + stops + "B,Bray,50,8.1,"))
    assert [station.name for station in problem.network.stations] == ["Central", "Bray"]


def test_distant_namesakes_and_other_feeds_ids_stay_apart():
    elsewhere = {name: (lat + 1, lon) for name, (lat, lon) in STRAIGHT.items()}
    problem, _ = imported(feed_files({"1": "A 0 B 9"}), feed_files({"2": "A 0 B 9"}, elsewhere))
    assert routes_of(problem) == {"1": "A B", "2": "A~2 B~2"}


def line(*stations):
    ids = [station["id"] for station in stations]
    return {
        "stations": list(stations),
        "sections": [{"from": a, "to": b, **HEADWAYS} for a, b in itertools.pairwise(ids)],
    }


def test_stops_match_by_id_name_or_position_and_passes_are_filled_in():
    network = line(
        {"id": "a", "km": 0},
        {"id": "JCT", "km": 2},
        {"id": "X", "name": "STOP B station", "km": 8},
        {"id": "Y", "km": 14, "lat": 50.001, "lon": 8.2},
    )
    problem, report = imported(feed_files({"t": "A 0 B 8 C 20 D 30", "off": "D 0 E 9"}), network=network)
    assert routes_of(problem) == {"t": "a jct X Y"} and format_clock(problem.trains[0].calls[1].arrival) == "06:02"
    assert findings(report.left_out) == {
        "stops that match no station of the network": ["Stop D (D)", "Stop E (E)"],
        "trips that run on no section of the network": ["off"],
    }
    assert findings(report.changed)["trips cut to the network"] == ["t"]


def test_the_agencys_name_after_a_stops_does_not_hinder_a_match():
    stops = STOPS + "A,Aston Valley Rail Station,,,\nB,Bray,,,"
    problem, _ = imported(feed_files({"t": "A 0 B 9"}, stops=stops), network=line({"id": "Aston"}, {"id": "Bray"}))
    assert routes_of(problem) == {"t": "Aston Bray"}


def placed(name, positions=STRAIGHT):
    return {"id": name, "lat": positions[name][0], "lon": positions[name][1]}


def test_an_id_shared_with_a_distant_station_is_no_match():
    network = line({"id": "A", "lat": 10, "lon": 10}, placed("B"), placed("C"))
    assert routes_of(imported(feed_files({"t": "A 0 B 9 C 18"}), network=network)[0]) == {"t": "B C"}


def test_an_express_joins_the_network_at_the_first_station_that_it_passes():
    files = feed_files({"local": "A 0 B 9 C 18 D 27 E 36", "x": "A 0 E 20"})
    assert routes_of(imported(files, network=line(*map(placed, "BCD")))[0]) == {"local": "B C D", "x": "b c d"}


def test_a_halt_that_the_network_omits_is_passed_over_but_an_excursion_splits_the_trip():
    files = feed_files({"halts": "A 0 B 9 C 18", "away": "A 0 C 15 Z 40 D 65 E 75"}, {**STRAIGHT, "Z": (50.2, 8.25)})
    routes = routes_of(imported(files, network=line(*map(placed, "ACDE")))[0])
    assert routes == {"halts": "A C", "away/1": "A C", "away/2": "D E"}
