import gzip
import json

import pytest

from app.formats import limits
from app.formats.json_documents import read_json, write_json
from app.timetabling import InvalidInput, Train
from tests.support.sample_files import sample_problem

DOCUMENT = {"name": "Zürich 🚆", "fee": 1250.5}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_any_unicode_is_read_plain_or_gzipped(encoding, pack):
    assert read_json(pack(json.dumps(DOCUMENT, ensure_ascii=False).encode(encoding))) == DOCUMENT


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "empty"),
        (b'{"a": 1,\n "fee": NaN}', "line 2, fee: NaN"),
        (b'{"fee": -Infinity}', "fee: -Infinity"),
        (b'{"fee": 1e999}', "too large"),
        (b'{"fee": ' + b"9" * 5000 + b"}", "too large"),
        (b'{"id": "R1", "fee": 1, "fee": 2}', "'fee' is given twice in one object with the id 'R1'"),
        (b'{"a": [1,]}', "comma"),
        (b'{"a": [1', "cut short"),
        (b"{'a': 1}", "double quotes"),
        ('{\n"a": "é"}'.encode("cp1252"), "line 2: byte 0xE9 is not UTF-8"),
        (b"[" * 33 + b"]" * 33, "nested deeper"),
        (b"[" * 100_000, "nested deeper"),
        (gzip.compress(b"{}" * 100, mtime=0)[:-9], "cut short"),
        (b"PK\x03\x04...", "zip"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_json_is_refused_with_its_cause(data, words):
    with pytest.raises(InvalidInput) as refusal:
        read_json(data)
    assert words in str(refusal.value)


def test_the_deepest_nesting_allowed_is_read():
    assert read_json(b"[" * limits.MAX_JSON_DEPTH + b"]" * limits.MAX_JSON_DEPTH)


def test_what_is_written_reads_back():
    document = sample_problem().to_document()
    assert json.loads(write_json(document)) == document


def test_documents_in_a_list_are_written_as_their_data():
    calls = [{"station": "Å", "departure": "6:04:30", "pick_up": False}, {"station": 'B "1"', "arrival": "25:00"}]
    train = Train(id="1", operator="O", fee="999999.99", shift_penalty_per_minute="0.0001", calls=calls)
    assert read_json(write_json({"trains": [train, train]})) == {"trains": [train.to_document()] * 2}
