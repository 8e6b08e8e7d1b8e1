from pathlib import Path

import pytest

from app.formats.tables.networks import write_network_table
from app.formats.tables.templates import bid_template, network_template
from app.formats.uploads import read_setting
from app.timetabling import InvalidInput, parse_network
from app.timetabling.model.network import Section, Station
from tests.support.sample_files import NETWORK, trains_in

EXAMPLES = Path(__file__).parents[2] / "examples"
BLOCKS = """Stations
Station;Name;km
A;Aston;0
B;Bray;12,5

Sections
From;To;Tracks;Departure headway (min);Arrival headway
aston;B;1;2,5;3 min
"""


def network_in(data):
    return read_setting(data.encode() if isinstance(data, str) else data)[0].network


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_every_field_round_trips(file_format):
    assert {name for station in NETWORK["stations"] for name in station} == set(Station.model_fields)
    assert len({name for section in NETWORK["sections"] for name in section}) == len(Section.model_fields)
    network = parse_network(NETWORK)
    assert network_in(write_network_table(network, file_format)).to_document() == network.to_document()


def test_stations_and_sections_may_stand_under_their_own_headings():
    network = network_in(BLOCKS)
    assert [(station.id, station.km) for station in network.stations] == [("A", 0), ("B", 12.5)]
    assert network.sections[0].to_document() == {
        "from": "A",
        "to": "B",
        "tracks": 1,
        "departure_headway_minutes": 2.5,
        "arrival_headway_minutes": 3,
    }


def test_sections_alone_make_their_stations():
    network = network_in("from,to,departure_headway_minutes,arrival_headway_minutes\nA,B,3,3\nB,C,3,3")
    assert list(network.station_by_id) == ["A", "B", "C"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("aston;B", "Astn;B", "row 8, from: 'Astn' is not a station of the network; did you mean 'Aston'?"),
        (";1;2,5", ";3;2,5", "row 8, tracks: must be 1 or an even number"),
        (";3 min", ";", "row 8, arrival_headway_minutes: is missing"),
        ("12,5\n", "12,5\nA;Again;3\n", "row 5, id: 'A' is already in row 3"),
        ("3 min\n", "3 min\nB;A;1;3;3\n", "row 9, section B-A: is listed twice"),
        ("aston;B;1;2,5;3 min", "", "no sections"),
    ],
)
def test_faults_name_the_row(old, new, words):
    with pytest.raises(InvalidInput) as refusal:
        network_in(BLOCKS.replace(old, new))
    assert words in str(refusal.value)


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_the_two_templates_fit_each_other(file_format):
    assert len(trains_in(bid_template(file_format), network_in(network_template(file_format)).to_document())) == 2


def test_the_example_tables_fit_the_example_network():
    network = network_in((EXAMPLES / "tables" / "network.csv").read_bytes()).to_document()
    assert network == network_in((EXAMPLES / "network.json").read_bytes()).to_document()
    assert len(trains_in((EXAMPLES / "tables" / "bid.csv").read_bytes(), network)) == 6
