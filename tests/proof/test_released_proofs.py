"""A proof shows the same bound in every later release. The kept problems are made up, and the file never changes."""

import gzip
import json
from pathlib import Path

from app.timetabling import check_result, parse_problem, parse_result
from app.timetabling.proof.document import COLUMNS


def test_the_results_and_proofs_of_1_1_0_check_as_they_did():
    kept = json.loads(gzip.decompress(Path(__file__).with_name("made_by_1.1.0.json.gz").read_bytes()))
    assert {table for one in kept for table in one["proof"]["tables"]} == set(COLUMNS)
    for one in kept:
        report = check_result(parse_problem(one["problem"]), parse_result(one["result"]), one["proof"], replay=False)
        assert (report.passed, report.checked_bound) == (True, one["checked_bound"])
