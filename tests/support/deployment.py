"""Railbid as real processes on loopback, started with the commands and settings of a deployment."""

import json
import os
import secrets
import signal
import subprocess
import sys
from contextlib import ExitStack, suppress
from pathlib import Path

import httpx

from tests.support.servers import HOST, free_port, wait_for

ROOT = Path(__file__).parents[2]
ENDED = ("succeeded", "failed", "cancelled")


def succeeded(response):
    assert response.is_success, f"{response.status_code} {response.text}"
    return response.json()


class Process:
    """One `railbid` command, with its output in a file. Leaving the `with` ends it and its children."""

    def __init__(self, arguments, settings, log_path, folder=None):
        environment = {name: value for name, value in os.environ.items() if not name.startswith("RAILBID_")}
        environment |= {f"RAILBID_{name.upper()}": str(value) for name, value in settings.items() if value is not None}
        self.log_path = log_path
        with log_path.open("wb") as log:
            self.popen = subprocess.Popen(
                [sys.executable, "-m", "app.cli", *arguments],
                env=environment,
                cwd=folder or ROOT,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.end()

    def end(self):
        if self.popen.poll() is None:
            for child in self.children():
                with suppress(ProcessLookupError):
                    os.kill(child, signal.SIGKILL)
            self.kill()

    def children(self):
        listing = subprocess.run(["ps", "-A", "-o", "ppid=,pid="], capture_output=True, text=True, check=True).stdout
        return [int(pid) for parent, pid in map(str.split, listing.splitlines()) if int(parent) == self.popen.pid]

    def signal(self, number):
        self.popen.send_signal(number)

    def kill(self):
        self.popen.kill()
        self.popen.wait()

    def stop(self):
        """Ask it to stop, and return its exit code."""
        self.popen.terminate()
        return self.wait()

    def wait(self):
        return self.popen.wait(120)

    @property
    def output(self):
        return self.log_path.read_text()

    def logged(self, message):
        lines = [json.loads(line) for line in self.output.split("\n")[:-1] if line.startswith("{")]
        return [line for line in lines if line["message"] == message]

    def wait_until(self, condition, what):
        wait_for(lambda: self.popen.poll() is not None or condition(), what)
        assert self.popen.poll() is None, self.output
        return self


class Deployment(ExitStack):
    """Keyword arguments are settings: `lease_seconds=2` is RAILBID_LEASE_SECONDS."""

    def __init__(self, folder, **settings):
        super().__init__()
        self.folder = folder
        self.manager_key = secrets.token_hex(16)
        self.settings = {"manager_key": self.manager_key, "solver_threads": 1, **settings}
        self.port = free_port()
        self.processes = []
        self.manager = self.client(self.manager_key)

    def client(self, key, port=None):
        url, headers = f"http://{HOST}:{port or self.port}", {"Authorization": f"Bearer {key}"}
        # No TLS is spoken, and loading the certificate authorities for each client takes long.
        return self.enter_context(
            httpx.Client(base_url=url, headers=headers, timeout=120, trust_env=False, verify=False)
        )

    def run(self, *arguments, **settings):
        log_path = self.folder / f"{len(self.processes)}-{arguments[0]}.log"
        self.processes.append(self.enter_context(Process(arguments, self.settings | settings, log_path)))
        return self.processes[-1]

    def migrate(self):
        process = self.run("migrate")
        assert process.wait() == 0, process.output

    def start_api(self, port=None, **settings):
        client = self.client(self.manager_key, port)

        def answers():
            with suppress(httpx.TransportError):
                return client.get("/healthz").is_success

        return self.run("serve", "--port", str(port or self.port), **settings).wait_until(answers, "the API")

    def start_worker(self, **settings):
        worker = self.run("worker", **settings)
        return worker.wait_until(lambda: worker.logged("worker ready"), "a worker")

    def get(self, path):
        return succeeded(self.manager.get(path))

    def post(self, path, **body):
        return succeeded(self.manager.post(path, json=body or None))

    def new_operator_key(self):
        return self.post("/v1/operators", name=f"Operator {secrets.token_hex(4)}")["api_key"]

    def open_round(self, network, **fields):
        network_id = self.post("/v1/networks", **network)["id"]
        return self.post("/v1/rounds", name="A round", network_id=network_id, **fields)["id"]

    def bid(self, round_id, trains):
        """As a new operator."""
        return succeeded(
            self.client(self.new_operator_key()).post(f"/v1/rounds/{round_id}/bids", json={"trains": trains})
        )

    def wait_for_clearing(self, clearing_id, condition=lambda clearing: clearing["status"] in ENDED, pause=0.1):
        def reached():
            response = self.manager.get(f"/v1/clearings/{clearing_id}")
            if response.status_code == 503:
                return None
            clearing = succeeded(response)
            assert condition(clearing) or clearing["status"] not in ENDED, clearing
            return condition(clearing) and clearing

        return wait_for(reached, f"clearing {clearing_id}", seconds=300, pause=pause)  # the first one may compile
