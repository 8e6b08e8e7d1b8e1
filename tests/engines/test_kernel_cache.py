"""Kernels are compiled once, and again when what was kept is damaged."""

import os
import subprocess
import sys

import pytest

from app.timetabling.engines import jit, kernel_cache


def test_only_the_first_run_compiles(tmp_path):
    script = (
        "from app.timetabling import SolveOptions; from app.timetabling.engines.allocation import prepare;"
        "import os; prepare(SolveOptions(), lambda: (print('compiling', flush=True), os._exit(0)))"
    )

    def says(**environment):
        run = subprocess.run(
            [sys.executable, "-c", script], env=os.environ | environment, capture_output=True, check=True
        )
        return run.stdout.decode().strip()

    assert says(NUMBA_CACHE_DIR=str(tmp_path)) == "compiling"
    assert says() == ""


def test_kernels_are_kept_elsewhere_when_their_folder_cannot_be_made(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "file" / "folder"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert kernel_cache.cache_folder.__wrapped__().is_relative_to(tmp_path / "railbid")


def doubled(number):
    return 2 * number


@pytest.mark.parametrize(
    "damage",
    [lambda _: b"", lambda kept: kept[:-100], lambda kept: bytes(len(kept)), lambda kept: kept[:-9] + b"?" + kept[-8:]],
    ids=["emptied", "cut short", "zeroed", "one byte changed"],
)
def test_a_damaged_kernel_is_compiled_again(tmp_path, monkeypatch, damage):
    def compiles():
        kernel = jit.entry(doubled)
        assert kernel(21) == 42
        return bool(kernel.stats.cache_misses)

    monkeypatch.setattr(kernel_cache, "cache_folder", lambda: tmp_path)
    assert [compiles(), compiles()] == [True, False]
    (kept,) = tmp_path.iterdir()
    kept.write_bytes(damage(kept.read_bytes()))
    assert [compiles(), compiles()] == [True, False]
