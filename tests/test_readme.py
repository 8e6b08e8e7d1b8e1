"""The README's commands and its Python example, run as written."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

from tests.support.deployment import Process
from tests.support.servers import free_port

TOP = Path(__file__).parents[1]


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", (TOP / "README.md").read_text(), re.DOTALL)


def test_the_first_screen_leads_to_charges(tmp_path):
    start, walk_through = blocks("sh")[:2]
    assert "make run" in start
    recipe = subprocess.run(
        ["make", "-n", "run", f"PORT={free_port()}"], cwd=TOP, capture_output=True, text=True, check=True
    )
    serve = next(line for line in recipe.stdout.splitlines() if "railbid serve" in line).split()[1:]
    (tmp_path / ".venv").symlink_to(sys.prefix)
    (tmp_path / "examples").symlink_to(TOP / "examples")
    with Process(serve, {}, tmp_path / "serve.log", tmp_path) as server:
        server.wait_until(lambda: "railbid-demo.env" in server.output, "the demo's keys")
        environment = {name: value for name, value in os.environ.items() if not name.startswith("RAILBID_")}
        run = subprocess.run(
            ["bash", "-ec", walk_through], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
    assert run.returncode == 0, run.stderr
    statements = json.loads(run.stdout[run.stdout.index("{") :])["items"]
    assert len(statements) == 5
    assert all(statement["total"] > 0 for statement in statements)


def test_the_python_example(monkeypatch, capsys):
    monkeypatch.chdir(TOP)
    exec(blocks("python")[0], {})
    assert float(capsys.readouterr().out.split()[0]) > 0
