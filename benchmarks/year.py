"""Take a problem with a period through a real server, from the bids to the statements, and time each step.

python -m benchmarks.year PROBLEM.json[.gz] [SECONDS_TO_CLEAR]
"""

import gzip
import json
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any

from tests.support.deployment import Deployment, Process, succeeded


def peak_megabytes(pid: int) -> int:
    with suppress(OSError, IndexError):  # it has just ended
        return int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) // 1024
    return 0


@contextmanager
def step(server: Process, name: str) -> Iterator[None]:
    started = monotonic()
    yield
    print(f"| {name} | {monotonic() - started:.2f} | {peak_megabytes(server.popen.pid)} |", flush=True)


def run(site: Deployment, problem: dict[str, Any], seconds: float) -> None:
    server, bids, keys, solver_peak = site.start_api(), defaultdict(list), {}, 0
    for train in problem["trains"]:
        bids[train["operator"]].append(train)
    print("| Step | Seconds | Server's peak MB so far |\n|---|--:|--:|")
    with step(server, "Network and round"):
        terms = {name: problem[name] for name in ("period", "closures", "mechanism", "step_seconds") if name in problem}
        url = f"/v1/rounds/{site.open_round(problem['network'], **terms)}"
    with step(server, f"{len(bids)} bids, {len(problem['trains']):,} trains"):
        for operator, trains in bids.items():
            keys[operator] = site.client(site.post("/v1/operators", name=operator)["api_key"])
            succeeded(keys[operator].post(f"{url}/bids", json={"trains": trains}))
    with step(server, "Move the round to a new version"):
        newer = site.post("/v1/networks/1/versions", **problem["network"])["id"]
        succeeded(site.manager.patch(url, json={"network_id": newer}))

    def has_ended(clearing: dict[str, Any]) -> bool:
        nonlocal solver_peak
        solver_peak = max([solver_peak, *map(peak_megabytes, server.children())])
        return clearing["finished_at"] is not None

    with step(server, f"Close, and clear with a limit of {seconds:g} s"):
        site.post(f"{url}/close")
        clearing = site.wait_for_clearing(site.post(f"{url}/clearings", time_limit_seconds=seconds)["id"], has_ended)
    with step(server, "Publish"):
        site.post(f"/v1/clearings/{clearing['id']}/publish")
    with step(server, "All statements"):
        statements = site.manager.get(f"{url}/charges").json(parse_float=Decimal)["items"]
    largest = max(bids, key=lambda operator: len(bids[operator]))
    with step(server, "One date's timetable, for an operator"):
        succeeded(keys[largest].get(f"{url}/timetable", params={"date": problem["period"]["end"]}))
    with step(server, "Revoke a path"):
        own = next(statement for statement in statements if statement["operator"] == largest)
        name = next(train["id"] for train in own["trains"] if train["scheduled"])
        site.post(f"{url}/returns", operator=largest, train=name, reason="Benchmark")
    with step(server, "List the misfits of a new version"):
        version = site.post("/v1/networks/1/versions", **problem["network"])
    summary = clearing["summary"]
    by_month = sum(month["total"] for statement in statements for month in statement["months"])
    by_train = sum(train["charge"] for statement in statements for train in statement["trains"])
    print(
        f"\n{summary['trains_scheduled']:,} of {summary['trains_requested']:,} variants run, with a gap of "
        f"{summary['gap']:.1%} and {version['misfit_count']} misfits. The solver's peak was {solver_peak} MB. "
        f"Revenue {summary['revenue']:,}; by train {by_train:,}; by month {by_month:,}."
    )


if __name__ == "__main__":
    data = Path(sys.argv[1]).read_bytes()
    document = json.loads(gzip.decompress(data) if sys.argv[1].endswith(".gz") else data)
    with TemporaryDirectory() as folder:
        settings = {"database_url": f"sqlite:///{folder}/railbid.db", "solver_threads": 2}
        with Deployment(Path(folder), **settings) as deployment:
            run(deployment, document, float(sys.argv[2]) if sys.argv[2:] else 30)
