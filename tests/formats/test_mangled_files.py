"""Whatever is done to one of the project's own files, a reader gives a result or `InvalidInput`."""

import gzip
import io
import re
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from app.formats.json_documents import read_json, write_json
from app.formats.tables.bids import write_bid_table
from app.formats.tables.networks import write_network_table
from app.formats.uploads import read_setting
from app.timetabling import InvalidInput, parse_network, parse_problem
from tests.support.sample_files import (
    NETWORK,
    STRAIGHT,
    TRAINS,
    calls,
    feed_files,
    imported,
    sample_problem,
    trains_in,
    zipped,
)

seeded = settings(
    max_examples=120, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
EXAMPLES = Path(__file__).parents[2] / "examples"
ODD = [
    "",
    " ",
    "NaN",
    "inf",
    "1e300",
    "1e999",
    "-1",
    "0",
    "1",
    "2",
    "999",
    "1.250",
    "1000000000",
    "null",
    "true",
    "[]",
    "{}",
]
ODD += [
    "\x00",
    "\\ud800",
    '"',
    "'",
    ",",
    ";",
    "\n",
    "=1",
    "²",
    "٣",
    "é",
    "A",
    "B",
    "OLT",
    "fee",
    "999:59:59",
    "00:00",
    "0:00:00",
]
ODD += ["9" * 5000 + ":00", "9" * 5000, "x" * 5000, "[" * 2000, "99991231", "00010101", "../x"]


@st.composite
def mangled(draw, data):
    """With a few words or lines replaced, dropped or moved, or a few bytes changed or cut off."""
    for _ in range(draw(st.integers(1, 3))):
        how = draw(st.sampled_from(["word", "word", "word", "copy", "line", "byte", "cut"]))
        if not (words := list(re.finditer(rb'[^,"\s<>{}\[\]]+', data))):
            break
        start, end = draw(st.sampled_from(words)).span()
        if how == "word":
            data = data[:start] + draw(st.sampled_from(ODD)).encode() + data[end:]
        elif how == "copy":
            data = data[:start] + draw(st.sampled_from(words))[0] + data[end:]
        elif how == "line":
            lines = data.splitlines(keepends=True)
            lines[draw(st.integers(0, len(lines) - 1))] = draw(st.sampled_from([b"", *lines]))
            data = b"".join(lines)
        else:
            data = data[:start] + draw(st.binary(max_size=3)) + (data[start + 1 :] if how == "byte" else b"")
    return data


@st.composite
def mangled_inside(draw, data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = draw(st.sampled_from([name for name in parts if not re.search("theme|docProps", name)]))
    return zipped({**parts, name: draw(mangled(parts[name]))})


def read_problem(data):
    write_json(parse_problem(read_json(data)).to_document())


def read_example_bid(data):
    trains_in(data, read_json((EXAMPLES / "network.json").read_bytes()))


def read_feed_onto_a_network(data):
    stations = [{"id": name, "lat": lat, "lon": lon} for name, (lat, lon) in list(STRAIGHT.items())[:3]]
    sections = [{**NETWORK["sections"][0], "from": a, "to": b} for a, b in ("AB", "BC")]
    imported(data, network={"stations": stations, "sections": sections})


PROBLEM = write_json(sample_problem().to_document())
FEED = zipped(
    feed_files(
        {"t1": "A 0 B - C 20 D 30", "t2": "D 0 A 20 C 40", "t3": "A 5 C 15 E 30"},
        frequencies="trip_id,start_time,end_time,headway_secs\nt2,07:00:00,08:00:00,1800\n",
        calendar_dates="service_id,date,exception_type\nS,20260305,2\n",
    )
)
BID_WORKBOOK, NETWORK_WORKBOOK = write_bid_table(TRAINS, "xlsx"), write_network_table(parse_network(NETWORK), "xlsx")
FILES = {
    "problem": (read_problem, PROBLEM, mangled),
    "gzipped problem": (read_problem, gzip.compress(PROBLEM, mtime=0), mangled),
    "JSON bid": (trains_in, write_json({"trains": TRAINS}), mangled),
    "CSV bid": (trains_in, write_bid_table(TRAINS, "csv"), mangled),
    "example bid": (read_example_bid, (EXAMPLES / "tables" / "bid.csv").read_bytes(), mangled),
    "xlsx bid": (trains_in, BID_WORKBOOK, mangled_inside),
    "xlsx archive": (trains_in, BID_WORKBOOK, mangled),
    "JSON network": (read_setting, (EXAMPLES / "network.json").read_bytes(), mangled),
    "CSV network": (read_setting, write_network_table(parse_network(NETWORK), "csv"), mangled),
    "xlsx network": (read_setting, NETWORK_WORKBOOK, mangled_inside),
    "feed": (imported, FEED, mangled_inside),
    "feed on a network": (read_feed_onto_a_network, FEED, mangled_inside),
    "feed archive": (imported, FEED, mangled),
}


@pytest.mark.parametrize("name", FILES)
def test_a_mangled_file_is_read_or_refused(name):
    read, original, mangle = FILES[name]
    read(original)

    @seeded
    @given(mangle(original))
    def check(data):
        try:
            read(data)
        except InvalidInput as error:
            assert error.faults and all(0 < len(str(fault).encode()) < 2_000 for fault in error.faults)

    check()


NAMES = st.text(
    st.sampled_from("aZ07 '\"=+-@;,.#/é日\\") | st.characters(categories=["L", "N", "P", "S"]), min_size=1, max_size=6
)


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
@seeded
@given(
    names=st.lists(
        NAMES | st.sampled_from(["Total", "NA", "train", "fee", "#N/A", "1e5", "TRUE"]), min_size=4, max_size=4
    ),
    cents=st.integers(0, 10**11),
    rate=st.integers(0, 10**8),
)
def test_any_bid_survives_export_and_import(file_format, names, cents, rate):
    train = dict(zip(("operator", "id", "service", "package"), names, strict=True))
    train |= {
        "fee": cents / 100,
        "shift_penalty_per_minute": rate / 10**4,
        "calls": calls(("ZRH", "6:00"), ("OLT", "7:00")),
    }
    trains = None
    with suppress(InvalidInput):  # a blank name
        trains = parse_problem({"network": NETWORK, "trains": [train]}).trains
    if trains:
        assert trains_in(write_bid_table([trains[0].to_document()], file_format)) == trains
