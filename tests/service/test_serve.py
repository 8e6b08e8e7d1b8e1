"""`railbid serve` and `railbid migrate` as real processes."""

import os
import re
import shutil
import socket
import subprocess
from contextlib import closing

import pytest

from app.database import Database
from app.resources import resource_folder
from app.schema import is_current
from tests.support import deployment
from tests.support.deployment import Deployment, succeeded
from tests.support.servers import HOST, wait_for


@pytest.fixture
def site(tmp_path, monkeypatch):
    """Commands run in an empty folder, with the default database."""
    monkeypatch.setenv("PYTHONPATH", str(deployment.ROOT))
    monkeypatch.setattr(deployment, "ROOT", tmp_path)
    with Deployment(tmp_path, manager_key=None, lease_seconds=2) as started:
        yield started


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False).stdout
    return state.strip()[:1] not in ("", "Z")


def demo_variables(site):
    return dict(re.findall(r"export (\w+)=(\S+)", (site.folder / "railbid-demo.env").read_text()))


def test_the_first_key_is_shown_once(site):
    first = site.start_api()
    key = wait_for(lambda: re.search(r"Keep it safe: (\S+)", first.output), "the key")[1]
    assert first.stop() == 0
    second = site.start_api()
    assert succeeded(site.client(key).get("/v1/me"))["role"] == "manager"
    assert f"http://{HOST}:{site.port}" in second.output
    assert "rb_" not in second.output


def test_the_demo_outlives_kill_9_in_the_middle_of_a_clearing(site):
    def start():
        server = site.run("serve", "--demo", "--port", str(site.port))
        return server.wait_until(lambda: "is open" in server.output, "the demo")

    server, variables = start(), demo_variables(site)
    site.manager, round_url = site.client(variables["MANAGER_KEY"]), f"/v1/rounds/{variables['ROUND']}"
    assert variables["OPERATOR_KEY"] in server.output
    bid = (resource_folder("examples") / "bids" / "quarry-freight.json").read_bytes()
    receipt = succeeded(site.client(variables["OPERATOR_KEY"]).post(f"{round_url}/bids", content=bid))
    site.post(f"{round_url}/close")
    clearing_id = site.post(f"{round_url}/clearings", engine="search", time_limit_seconds=2)["id"]
    site.wait_for_clearing(clearing_id, lambda clearing: clearing["status"] == "running")
    children = wait_for(server.children, "the solver")
    server.kill()
    wait_for(lambda: not any(map(is_running, children)), "the solver to die with its parent")

    start()
    assert {**demo_variables(site), "ROUND": ""} == {**variables, "ROUND": ""}
    assert site.get(f"/v1/rounds/{demo_variables(site)['ROUND']}")["status"] == "open"
    clearing = site.wait_for_clearing(clearing_id)
    assert (clearing["status"], clearing["attempts"]) == ("succeeded", 2)
    site.post(f"/v1/clearings/{clearing_id}/publish")
    assert receipt["sha256"] in [used["sha256"] for used in site.get(f"{round_url}/receipts")["items"]]
    trains = site.get("/v1/rounds/1/timetable")["items"]
    assert len(trains) > 90
    assert any(train["shift_minutes"] for train in trains)
    assert not all(train["scheduled"] for train in trains)


def test_the_demo_keeps_out_of_a_database_in_use(site, sqlite_api, sqlite_url):
    sqlite_api.network()
    process = site.run("serve", "--demo", "--port", "0", database_url=sqlite_url)
    assert (process.wait(), "a database of its own" in process.output) == (1, True)


@pytest.mark.parametrize("kind", ["sqlite", "postgres"])
def test_migrations_may_run_at_once(site, request, kind):
    url = f"sqlite:///{site.folder}/new.db" if kind == "sqlite" else request.getfixturevalue(kind).create_database()
    processes = [site.run("migrate", database_url=url) for _ in range(2)]
    assert [process.wait() for process in processes] == [0, 0], [process.output for process in processes]
    with closing(Database(url)) as database:
        assert is_current(database)


def test_what_stands_in_the_way_is_named(site):
    with socket.create_server((HOST, 0)) as taken:
        process = site.run("serve", "--port", str(taken.getsockname()[1]))
        assert (process.wait(), "already in use" in process.output) == (1, True)
    process = site.run("migrate", database_url="sqlite:///no/such/folder.db")
    assert (process.wait(), "cannot use the database sqlite:///no/such" in process.output) == (1, True)
    process = site.run("migrate", database_url="mysql://me:secret@host/db")
    assert (process.wait(), "RAILBID_DATABASE_URL" in process.output, "secret" in process.output) == (2, True, False)


@pytest.mark.skipif(not (shutil.which("curl") and shutil.which("jq")), reason="curl or jq is not installed")
def test_the_managers_guide_can_be_followed(site):
    site.start_api(manager_key=site.manager_key)
    checkout = resource_folder("examples").parent
    blocks = re.findall(r"```sh\n(.*?)```", (checkout / "docs" / "manager.md").read_text(), flags=re.DOTALL)
    shell = {"PATH": os.environ["PATH"], "RAILBID_URL": f"http://{HOST}:{site.port}", "RAILBID_KEY": site.manager_key}
    command = ["bash", "-e", "-o", "pipefail", "-c", "".join(blocks)]
    run = subprocess.run(command, cwd=checkout, env=shell, capture_output=True, text=True, timeout=600, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    assert re.search(r'"operator":"Estuary Metro","train_counts":{"requested":[0-9]+,"scheduled":[1-9]', run.stdout)
    assert '{"kind":"revocation","dates":["2031-04-14"],"refund":420}' in run.stdout
    assert "round.published" in run.stdout
