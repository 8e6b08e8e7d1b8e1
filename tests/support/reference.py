"""Reference problems, feeds and a referee kept outside the project. Tests that need them skip without them."""

import gzip
import json
import runpy
from datetime import date
from functools import cache
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared"
ABSENT = "the reference data in ../shared is absent"
needs_reference = pytest.mark.skipif(not SHARED.is_dir(), reason=ABSENT)


def problem_path(name):
    return next((SHARED / "problems").glob(f"{name}.json*"))


def problem_document(name):
    raw = problem_path(name).read_bytes()
    return json.loads(gzip.decompress(raw) if raw[:2] == b"\x1f\x8b" else raw)


def cases(name):
    """The lines of a case file as test parameters, or one that skips."""
    if not SHARED.is_dir():
        return [pytest.param(None, marks=needs_reference)]
    lines = map(json.loads, problem_path(name).read_text().splitlines())
    return [pytest.param(case, id=case["about"]) for case in lines]


@cache
def _referee():
    return runpy.run_path(str(SHARED / "tools" / "check_result.py"))


def refereed_value(problem_document, result_document):
    """The total value of a result, once the referee has passed it."""
    faults, total, _ = _referee()["check"](problem_document, result_document)
    assert faults == []
    return total


def refereed_variants(problem_document):
    """The dates of each variant, by operator and id."""
    variants = _referee()["variants"](problem_document)
    return {(one["operator"], one["id"]): sorted(map(date.fromordinal, one["dates"])) for one in variants}
