"""The `railbid` command, run in this process through its entry point."""

import sys
from typing import NamedTuple

import pytest

from app.cli.main import main


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def railbid(monkeypatch, capsys, tmp_path):
    """Runs in an empty folder. The exit code must be `expect`."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, expect=0):
        monkeypatch.setattr(sys, "argv", ["railbid", *map(str, arguments)])
        with pytest.raises(SystemExit) as end:
            main()
        ran = Ran(end.value.code or 0, *capsys.readouterr())
        assert ran.code == expect, ran
        return ran

    return run
