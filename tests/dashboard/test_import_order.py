"""The dashboard's folders import each other one way."""

import re
from pathlib import Path

import pytest

STATIC = Path(__file__).resolve().parents[2] / "app" / "dashboard" / "static"
# Each imports only from itself and from those after it.
ORDER = ["main.js", "pages", "bidding", "network", "clearing", "directing", "diagram", "actions", "api.js", "ui"]
IMPORT = re.compile(r"""\b(?:from|import)\s*\(?\s*["'`]([./][^"'`]*js)["'`]""")


def faults_in(static):
    faults = []
    for script in sorted(static.rglob("*.*js")):
        name = script.relative_to(static)
        if name.parts[0] not in ORDER:
            faults.append(f"{name.parts[0]} has no place in the order")
            continue
        allowed = [static / place for place in ORDER[ORDER.index(name.parts[0]) :]]
        for path in IMPORT.findall(script.read_text(encoding="utf-8")):
            imported = (script.parent / path).resolve()
            if not imported.is_file():
                faults.append(f"{name.as_posix()} imports {path}, which is not there")
            elif not any(map(imported.is_relative_to, allowed)):
                faults.append(f"{name.as_posix()} imports {path}, which is above it")
    return faults


def test_the_folders_import_one_way():
    assert all((STATIC / place).exists() for place in ORDER)
    assert faults_in(STATIC) == []


@pytest.mark.parametrize(
    ("name", "text", "fault"),
    [
        ("ui/a.js", 'import {\n  get,\n} from "../api.js";', "ui/a.js imports ../api.js, which is above it"),
        ("ui/a.js", "export * from '../api.js';", "ui/a.js imports ../api.js, which is above it"),
        ("ui/a.js", 'import "../api.js";', "ui/a.js imports ../api.js, which is above it"),
        ("ui/a.js", 'await import("../api.js");', "ui/a.js imports ../api.js, which is above it"),
        ("pages/a.js", 'import { b } from "./b.js";', "pages/a.js imports ./b.js, which is not there"),
        ("sidings/a.js", "", "sidings has no place in the order"),
    ],
)
def test_a_script_out_of_order_is_named(tmp_path, name, text, fault):
    (tmp_path / "api.js").touch()
    (tmp_path / name).parent.mkdir()
    (tmp_path / name).write_text(text)
    assert faults_in(tmp_path) == [fault]
