import json
import os
import pty
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from app import __version__
from app.cli.files import write_file
from app.timetabling import InvalidInput
from tests.support.sample_files import NETWORK, calls, sample_problem

QUICK = ("--engine", "search", "--time-limit", "0.2", "--threads", "1")
MARKUP = "[bold]Rail[/red] :smile:"


@pytest.fixture
def problem(tmp_path):
    document = sample_problem().to_document()
    document["trains"][-1]["operator"] = MARKUP
    (tmp_path / "problem.json").write_text(json.dumps(document), encoding="utf-16")
    return tmp_path / "problem.json"


def test_the_version(railbid):
    assert railbid("--version").out == f"railbid {__version__}\n"


def test_a_pipe_gets_the_json_and_nothing_else(railbid, problem):
    result = json.loads(railbid("solve", problem, *QUICK, "--seed", 7).out)
    assert (result["engine"], result["seed"], len(result["trains"])) == ("search", 7, 6)


def test_a_result_is_written_summed_up_verified_and_replayed(railbid, problem):
    summary = railbid("solve", problem, *QUICK, "--output", "result.json.gz").out
    assert "trains scheduled" in summary and MARKUP in summary and "loser" in summary
    assert railbid("verify", problem, "result.json.gz").out.startswith("Valid")
    assert railbid("replay", problem, "result.json.gz").out.startswith("Identical")


def test_a_changed_result_fails_each_check_and_is_not_exported(railbid, problem):
    result = json.loads(railbid("solve", problem, *QUICK).out)
    result["trains"][0]["calls"][-1]["arrival"] = "24:20"
    Path("result.json").write_text(json.dumps(result))
    assert "train 007" in railbid("verify", problem, "result.json", expect=1).out
    assert "train 007 of Société Rail" in railbid("replay", problem, "result.json", expect=1).out
    railbid("export", problem, "result.json", "--output", "timetable.csv", expect=1)
    assert not Path("timetable.csv").exists()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["solve", "absent.json"], "absent.json: no such file"),
        (["solve", "."], "is a directory"),
        (["solve", "problem.json", "--time-limit", "nan"], "--time-limit"),
        (["solve", "problem.json", "--threads", "0"], "--threads"),
        (["solve", "problem.json", "--engine", "magic"], "--engine"),
        (["solve", "problem.json", "--output", "nowhere/result.json"], "nowhere does not exist"),
        (["solve", "problem.json", "--output", "problem.json"], "is also an input"),
        (["solve", "problem.json", "-o", "same.json", "--proof", "./same.json"], "is where the result goes"),
        (["solve", "problem.json", "--proof", "-"], "is where the result goes"),
        (["verify", "problem.json", "problem.json"], "problem.json, train 007"),
    ],
)
def test_bad_input_exits_2_with_its_cause(railbid, problem, arguments, words):
    ran = railbid(*arguments, expect=2)
    assert words in ran.err and ran.out == ""


def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "result.json").write_text("old")
    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(InvalidInput, match="no space left"):
        write_file(tmp_path / "result.json", b"new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_on_a_terminal_ctrl_c_gives_the_summary_of_the_best_timetable_so_far(tmp_path):
    terms = {"operator": MARKUP, "max_shift_minutes": 30, "shift_penalty_per_minute": 1}
    trains = [
        {
            "id": str(n),
            "fee": 100 + n,
            **terms,
            "calls": calls(("OLT", f"6:{n % 60:02d}"), ("BRN", f"7:{7 * n % 60:02d}")),
        }
        for n in range(80)
    ]
    (tmp_path / "busy.json").write_text(json.dumps({"network": NETWORK, "trains": trains}))
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "app.cli", "solve", tmp_path / "busy.json", *QUICK, "--time-limit", "600"]
    environment = {**os.environ, "TERM": "xterm", "COLUMNS": "120"}
    shown, interrupted = b"", False
    with subprocess.Popen(
        command, stdout=terminal, stderr=terminal, cwd=Path(__file__).parents[2], env=environment
    ) as process:
        os.close(terminal)
        with os.fdopen(screen, "rb", buffering=0) as reader, suppress(OSError):  # Linux ends a terminal's output so
            while block := reader.read(4096):
                shown += block
                if b"of 600 s  best" in shown and not interrupted:
                    interrupted = True
                    process.send_signal(signal.SIGINT)
    assert process.returncode == 0, shown[-2000:]
    assert b"Stopped early" in shown and b"of 80 trains scheduled" in shown and MARKUP.encode() in shown


@pytest.fixture
def proven(railbid, problem):
    railbid("solve", problem, "--threads", 1, "--output", "result.json", "--proof", "proof.json")
    return "verify", problem, "result.json", "--proof", "proof.json"


def test_a_proof_is_written_and_checked_with_no_solver_loaded(proven):
    loaded = "'numba' in sys.modules or 'ortools' in sys.modules"
    code = f"import runpy, sys\ntry: runpy.run_module('app.cli', run_name='__main__')\nfinally: print({loaded})"
    command = [sys.executable, "-c", code, *proven, "--output", "report.json"]
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}
    said = subprocess.run(command, capture_output=True, text=True, check=True, env=environment).stdout.splitlines()
    assert [line.split(":")[0] for line in said] == ["Valid", "Checked", "False"]
    report, result = (json.loads(Path(name).read_text()) for name in ("report.json", "result.json"))
    assert report["passed"] and report["checked_bound"] >= result["bound"] >= report["objective"] == result["objective"]


@pytest.mark.parametrize("content", ["null", "[1]", '{"proof_format": 1}', '{"proof_format": 1, "sca'])
def test_a_damaged_proof_is_refused_and_no_report_is_written(railbid, proven, content):
    Path("proof.json").write_text(content)
    assert "proof.json" in railbid(*proven, "--output", "report.json", expect=2).err
    assert not Path("report.json").exists()


def test_the_report_of_an_invalid_result_lists_its_faults(railbid, proven):
    Path("result.json").write_text(json.dumps({**json.loads(Path("result.json").read_text()), "revenue": 1}))
    report = json.loads(railbid(*proven, "--output", "-", expect=1).out)
    assert not report["passed"] and report["checks"][0]["faults"][0].startswith("revenue")
