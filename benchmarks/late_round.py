"""Two trains bid in a year's round, over 55,900 paths that 100 daily rounds have sold. Linux only.

python -m benchmarks.late_round [--beside FOLDER] [--rounds 100]

The line and its trains are made up, and no two days have the same times. Each step is the first request of a new
server, so nothing is cached. The daily sales are written straight into the database; all else goes through the API.
"""

import argparse
import os
import random
import re
import subprocess
import sys
from collections.abc import Callable
from datetime import date, timedelta
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any

from app.database import Database, utc_now
from app.documents.service import store_document
from app.rounds.tables import Round
from app.timetabling.model.fields import format_clock, parse_clock
from tests.support.deployment import Deployment, succeeded

FIRST_DAY, PATHS_A_DAY, CALLS, RUN_SECONDS = date(2041, 1, 1), 559, 14, 300
STATIONS = [f"S{number}" for number in range(4 * (CALLS - 1) + 1)]
HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
NETWORK = {
    "stations": [{"id": station, "km": 8 * number, "tracks": 6} for number, station in enumerate(STATIONS)],
    "sections": [{"from": here, "to": there, **HEADWAYS} for here, there in pairwise(STATIONS)],
}


def calls(route: list[str], start: int) -> list[dict[str, str]]:
    clocks = [format_clock(start + RUN_SECONDS * number) for number in range(len(route))]
    found = [{"station": at, "arrival": clock, "departure": clock} for at, clock in zip(route, clocks, strict=True)]
    del found[0]["arrival"], found[-1]["departure"]
    return found


def sales_of(day: int) -> list[dict[str, Any]]:
    """On each quarter of the line, a train each way in the first five minutes of every quarter of an hour."""
    chance, paths = random.Random(day), []
    for number in range(PATHS_A_DAY):
        slot, (quarter, back) = number // 8, divmod(number % 8, 2)
        route = STATIONS[quarter * (CALLS - 1) :][:CALLS][:: -1 if back else 1]
        start = 5 * 3600 + 900 * slot + chance.randrange(300)
        paths.append({"id": f"T{number}", "operator": f"Operator {number % 5}", "calls": calls(route, start)})
    return paths


def sell_days(site: Deployment, rounds: int) -> None:
    dates = [str(FIRST_DAY + timedelta(day)) for day in range(rounds)]
    ids = [site.post("/v1/rounds", name=day, network_id=1, service_date=day)["id"] for day in dates]
    database = Database(site.settings["database_url"])
    with database.write() as session:
        for day, round_id in enumerate(ids):
            round_, paths = session.get_one(Round, round_id), sales_of(day)
            round_.status, round_.published_at = "published", utc_now()
            round_.sold_paths_sha256 = store_document(session, paths)
            round_.last_sold_second = max(parse_clock(path["calls"][-1]["arrival"]) for path in paths)
    database.close()


def cpu_seconds(pid: int) -> float:
    return sum(map(int, Path(f"/proc/{pid}/stat").read_text().split()[13:15])) / os.sysconf("SC_CLK_TCK")


def run(site: Deployment, rounds: int) -> None:
    def step(name: str, ask: Callable[[], Any]) -> Any:
        with site.start_api() as server:
            started, used = monotonic(), cpu_seconds(server.popen.pid)
            answer = ask()
            seconds, used = monotonic() - started, cpu_seconds(server.popen.pid) - used
            peak = int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{server.popen.pid}/status").read_text())[0]) // 1024
        print(f"| {name} | {seconds:.1f} | {used:.1f} | {peak:,} |", flush=True)
        return answer

    def clear() -> Any:
        succeeded(operator.post(f"{url}/bids", json=bid))
        site.post(f"{url}/close")
        return site.wait_for_clearing(site.post(f"{url}/clearings", time_limit_seconds=10)["id"], pause=1)

    with site.start_api():
        url = f"/v1/rounds/{site.open_round(NETWORK, period={'start': '2041-01-01', 'end': '2041-12-31'})}"
        operator = site.client(site.new_operator_key())
        sell_days(site, rounds)
    out, back = calls(STATIONS[:27], 8 * 3600), calls(STATIONS[26::-1], 17 * 3600)
    terms = {"fee": 100, "max_shift_minutes": 15, "max_extra_minutes": 15}
    bid = {"trains": [{"id": "Out", "calls": out, **terms}, {"id": "Back", "calls": back, **terms}]}
    operator.timeout = site.manager.timeout = 600  # type: ignore[assignment]
    print("| Step | Seconds | Server's CPU seconds | Server's peak MB |\n|---|--:|--:|--:|")
    step("Check the bid", lambda: succeeded(operator.post(f"{url}/bids/check", json=bid)))
    free = step("Free paths", lambda: succeeded(operator.post(f"{url}/free-paths", json={"calls": out})))
    clearing = step("Bid, close and clear", clear)
    step("Publish", lambda: site.post(f"/v1/clearings/{clearing['id']}/publish"))
    timetable = step("Timetable", lambda: succeeded(operator.get(f"{url}/timetable")))
    capacity = step("Capacity", lambda: site.get(f"{url}/capacity"))
    hours = [hour for section in capacity["sections"] for hour in section["hours"]]
    print(
        f"\nFree paths at {[path['shift_minutes'] for path in free['items']]} minutes; "
        f"{sum(train['scheduled'] for train in timetable['items'])} trains run; the busiest hours hold "
        f"{sum(hour['trains'] for hour in hours):,} runs and {sum(hour['use'] for hour in hours):,.3f} hours of track."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--beside", type=Path, metavar="FOLDER", help="also measure the version unpacked there")
    parser.add_argument("--rounds", type=int, default=100)
    given = parser.parse_args()
    with (
        TemporaryDirectory() as folder,
        Deployment(Path(folder), database_url=f"sqlite:///{folder}/railbid.db") as site,
    ):
        run(site, given.rounds)
    if given.beside:
        print(f"\nBeside it, {given.beside}:\n", flush=True)
        environment = {**os.environ, "PYTHONPATH": str(given.beside.resolve())}
        subprocess.run([sys.executable, __file__, "--rounds", str(given.rounds)], env=environment, check=True)


if __name__ == "__main__":
    main()
