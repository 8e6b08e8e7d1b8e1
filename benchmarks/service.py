"""The service on PostgreSQL and Redis: taking bids, reading during a clearing, and adding a worker.

    python -m benchmarks.service

It starts its own servers on loopback, with fsync on, and removes them afterwards. The trains are made up.
"""

import argparse
import http.client
import json
import os
import platform
import statistics
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import datetime
from itertools import cycle
from pathlib import Path
from typing import Any

from tests.support.busy_line import LINE, trains
from tests.support.deployment import Deployment
from tests.support.servers import HOST, Postgres, Redis, free_port

CLIENTS = 50
BIDS_EACH = 30
READERS = 4
READS_EACH = 150
ROUNDS = 8
# A set amount of work. Solves that stop at a time limit would gain from a second worker even on one core.
FIXED_WORK = {"engine": "qarlp", "qarlp_iterations": 10, "seed": 1, "threads": 1, "time_limit_seconds": 600}

Call = tuple[str, str, bytes | None]
Row = tuple[str, str, str, str]


def timed_calls(port: int, key: str, calls: list[Call]) -> list[float]:
    """Seconds for each; any error ends the benchmark. http.client, since the clients share the server's cores."""
    headers, seconds = {"Authorization": f"Bearer {key}", "Content-Type": "application/json"}, []
    with closing(http.client.HTTPConnection(HOST, port, timeout=60)) as connection:
        for method, path, body in calls:
            started = time.perf_counter()
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            reply = response.read()
            seconds.append(time.perf_counter() - started)
            if response.status >= 300:
                raise RuntimeError(f"{method} {path}: {response.status} {reply[:300]!r}")
    return seconds


def at_once(ports: list[int], clients: list[tuple[str, list[Call]]]) -> tuple[float, float]:
    """Calls a second, and the 95th percentile in milliseconds."""
    started = time.perf_counter()
    with ThreadPoolExecutor(len(clients)) as pool:
        timed = pool.map(lambda port, client: timed_calls(port, *client), cycle(ports), clients)
        seconds = [each for times in timed for each in times]
    return len(seconds) / (time.perf_counter() - started), 1000 * statistics.quantiles(seconds, n=20)[-1]


def bid_call(round_id: int, count: int, seed: int) -> Call:
    return "POST", f"/v1/rounds/{round_id}/bids", json.dumps({"trains": trains(count, seed)}).encode()


def closed_round(deployment: Deployment, count: int) -> int:
    round_id = deployment.open_round(LINE)
    deployment.bid(round_id, trains(count))
    deployment.post(f"/v1/rounds/{round_id}/close")
    return round_id


def _rush(deployment: Deployment, ports: list[int], keys: list[str]) -> Row:
    round_id = deployment.open_round(LINE)
    plain, _ = at_once(ports, [(key, [("GET", "/v1/me", None)] * BIDS_EACH) for key in keys])
    calls = [bid_call(round_id, 10, seed) for seed in range(BIDS_EACH)]
    rate, slow = at_once(ports, [(key, calls) for key in keys])
    stored = deployment.get(f"/v1/rounds/{round_id}/bids")["items"]
    assert [bid["revision"] for bid in stored] == [BIDS_EACH] * CLIENTS
    measure = f"Ten-train bids from {CLIENTS} clients, {len(ports)} API process{'es' * (len(ports) > 1)}"
    figure = f"{rate:.0f} a second, no error, p95 {slow:.0f} ms"
    return measure, figure, f"`GET /v1/me`: {plain:.0f} a second", "100 a second"


def bidding(deployment: Deployment) -> Iterator[Row]:
    round_id, keys = deployment.open_round(LINE), [deployment.new_operator_key() for _ in range(CLIENTS)]
    yield _rush(deployment, [deployment.port], keys)
    second = deployment.start_api(port := free_port())
    yield _rush(deployment, [deployment.port, port], keys)
    second.stop()

    large = timed_calls(deployment.port, keys[0], [bid_call(round_id, 2000, seed) for seed in range(5)])
    yield (
        "A bid of 2,000 trains, slowest of 5",
        f"{max(large):.2f} s",
        f"median {statistics.median(large):.2f} s",
        "2 s",
    )


def reading(deployment: Deployment) -> Iterator[Row]:
    worker = deployment.start_worker(solver_threads=None)  # on every core
    published, busy = closed_round(deployment, 100), closed_round(deployment, 800)
    first = deployment.post(f"/v1/rounds/{published}/clearings", engine="search", time_limit_seconds=1)["id"]
    deployment.wait_for_clearing(first)
    deployment.post(f"/v1/clearings/{first}/publish")

    def read(clearing_id: int) -> float:
        paths = [f"/v1/rounds/{published}{part}" for part in ("", "/bids", "/timetable", "/charges")]
        turns = cycle(["/v1/rounds", f"/v1/clearings/{clearing_id}", *paths])
        calls: list[Call] = [("GET", next(turns), None) for _ in range(READS_EACH)]
        return at_once([deployment.port], [(deployment.manager_key, calls)] * READERS)[1]

    idle = read(first)
    running = deployment.post(f"/v1/rounds/{busy}/clearings", engine="search", time_limit_seconds=300)["id"]
    deployment.wait_for_clearing(running, lambda clearing: clearing["history"])
    during = read(running)
    assert deployment.get(f"/v1/clearings/{running}")["status"] == "running"
    deployment.post(f"/v1/clearings/{running}/cancel")
    worker.stop()
    yield f"Reads from {READERS} clients during a clearing, p95", f"{during:.0f} ms", f"idle: {idle:.0f} ms", "100 ms"


def scaling(deployment: Deployment) -> Iterator[Row]:
    rounds = [closed_round(deployment, 120) for _ in range(ROUNDS)]

    def clear(round_ids: list[int]) -> tuple[float, set[float]]:
        ids = [deployment.post(f"/v1/rounds/{round_id}/clearings", **FIXED_WORK)["id"] for round_id in round_ids]
        ended: list[Any] = [deployment.wait_for_clearing(clearing_id, pause=1) for clearing_id in ids]
        start = min(datetime.fromisoformat(clearing["created_at"]) for clearing in ended)
        end = max(datetime.fromisoformat(clearing["finished_at"]) for clearing in ended)
        return (end - start).total_seconds(), {clearing["summary"]["objective"] for clearing in ended}

    deployment.start_worker()
    clear(rounds[:1])  # compiles, if need be
    one, values_of_one = clear(rounds)
    deployment.start_worker()
    two, values_of_two = clear(rounds)
    assert values_of_one == values_of_two, "the two runs did not do the same work"
    figure = f"{one / two:.2f} times as fast ({two:.1f} s)"
    yield f"{ROUNDS} rounds on two one-thread workers", figure, f"one worker: {one:.1f} s", "1.7 times"


def main() -> None:
    parts = {part.__name__: part for part in (bidding, reading, scaling)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", choices=parts)
    only = parser.parse_args().only
    with (
        Postgres(durable=True) as postgres,
        Redis() as redis,
        tempfile.TemporaryDirectory() as logs,
        Deployment(Path(logs), database_url=postgres.create_database(), broker_url=redis.url) as deployment,
    ):
        deployment.migrate()
        deployment.start_api()
        version = postgres.execute("SHOW server_version")[0][0].split()[0]
        print(f"{os.cpu_count()} cores, Python {platform.python_version()}, PostgreSQL {version}\n")
        print("| Measure | Result | Beside | Target |\n|---|---|---|---|")
        for part in [parts[only]] if only else parts.values():
            for row in part(deployment):
                print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
