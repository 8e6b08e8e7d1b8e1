"""Input past a limit is refused before it is unpacked."""

import gzip
import io
import tracemalloc
import zipfile

import pytest

from app.formats import limits
from app.formats.json_documents import read_json
from app.timetabling import InvalidInput
from tests.support.sample_files import feed_files, imported, trains_in, workbook, zipped

MEGABYTE = limits.MEGABYTE
LOCAL = {"t1": "A 0 B 10"}
BID = [
    ["operator", "train", "station", "arrival", "departure", "fee"],
    ["O", 1, "ZRH", None, "6:00", 1],
    ["O", 1, "OLT", "7:00"],
]


def with_part(book, name, content):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        parts = {part: archive.read(part) for part in archive.namelist()}
    return zipped({**parts, name: content(parts.get(name))})


def gzip_bomb():
    return gzip.compress(b" " * MEGABYTE) * 2_000


SHEET = "xl/worksheets/sheet1.xml"
CASES = {
    "gzipped JSON": (read_json, gzip_bomb, "limit of 128 MB"),
    "gzipped table": (trains_in, gzip_bomb, "limit of 128 MB"),
    "many lists": (read_json, lambda: b"[" + b"[]," * limits.MAX_JSON_CONTAINERS + b"0]", "objects and lists"),
    "many rows": (trains_in, lambda: b"a\n" * (limits.MAX_TABLE_ROWS + 1), "1,100,000 rows"),
    "many columns": (trains_in, lambda: b"train,fee" + b",x" * 300, "256 columns"),
    "long line": (trains_in, lambda: b"train,fee\n" + b"x" * MEGABYTE, "100,000 characters"),
    "inflated workbook": (
        trains_in,
        lambda: with_part(workbook(BID), SHEET, lambda xml: xml + b" " * 30 * MEGABYTE),
        "200 times",
    ),
    "endless row": (
        trains_in,
        lambda: with_part(workbook(BID), SHEET, lambda xml: xml.replace(b"</row>", b"<c/>" * 1_500_000 + b"</row>", 1)),
        "besides its rows",
    ),
    "far column": (trains_in, lambda: workbook(BID, lambda sheet: sheet.cell(1, 16_384, "x")), "256 columns"),
    "entities": (
        trains_in,
        lambda: with_part(workbook(BID), SHEET, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml),
        "entities",
    ),
    "inflated feed": (imported, lambda: zipped(feed_files(LOCAL, stop_times="\n" * 30 * MEGABYTE)), "200 times"),
    "many files": (imported, lambda: zipped({str(n): "" for n in range(limits.MAX_ZIP_MEMBERS + 1)}), "2,000 files"),
    "long feed line": (
        imported,
        lambda: zipped(feed_files(LOCAL, stops="stop_id\n" + "x" * 4 * MEGABYTE)),
        "100,000 characters",
    ),
    "a train a second": (
        imported,
        lambda: zipped(
            feed_files(LOCAL, frequencies="trip_id,start_time,end_time,headway_secs\nt1,0:00:00,999:00:00,1")
        ),
        "50,000 trains",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_past_a_limit_the_refusal_takes_little_memory(name):
    read, make, words = CASES[name]
    data = make()
    tracemalloc.start()
    try:
        with pytest.raises(InvalidInput, match=words):
            read(data)
        assert tracemalloc.get_traced_memory()[1] < 16 * MEGABYTE
    finally:
        tracemalloc.stop()


def test_a_zip_that_understates_its_size_is_not_inflated_further():
    data = bytearray(zipped(feed_files(LOCAL, stop_times="trip_id\n" * MEGABYTE)))
    entry = data.rindex(b"stop_times.txt") - 46  # the start of its entry in the directory
    data[entry + 24 : entry + 28] = (100).to_bytes(4, "little")
    with pytest.raises(InvalidInput, match=r"stop_times\.txt: is damaged"):
        imported(bytes(data))


def test_a_formatted_but_empty_far_cell_does_no_harm():
    def stray(sheet):
        sheet.cell(50_000, 16_384).number_format = "0.00"

    assert trains_in(workbook(BID, stray)) == trains_in(workbook(BID))


def test_the_work_of_finding_ways_is_capped(monkeypatch):
    files = feed_files({"local": "A 0 B 9 C 18 D 27", "express": "A 0 D 20"})
    monkeypatch.setattr(limits, "MAX_ROUTING_STEPS", 5)
    with pytest.raises(InvalidInput, match="limit of 5 steps"):
        imported(files)
