"""What the largest bid that a round accepts costs the API and the solver: `python -m benchmarks.largest_bid`.

Its trains all want the same line in the same hours, with nearly all the flexibility that the limits allow. Linux only.
"""

import resource
import tempfile
import time
from contextlib import closing
from itertools import pairwise
from typing import Any

from app.context import Context
from app.main import create_app
from app.settings import Settings
from app.timetabling.model.fields import format_clock
from tests.support.api import Api, answer, migrated
from workers.runner import run_queued_jobs

STATIONS = [f"S{number}" for number in range(20)]
HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
NETWORK = {
    "stations": [{"id": station} for station in STATIONS],
    "sections": [{"from": here, "to": there, **HEADWAYS} for here, there in pairwise(STATIONS)],
}


def largest_bid() -> list[dict[str, Any]]:
    """25,000 trains, 500,000 calls and 248 million path choices."""
    times = [format_clock(300 * number) for number in range(len(STATIONS))]
    calls = [{"station": s, "arrival": clock, "departure": clock} for s, clock in zip(STATIONS, times, strict=True)]
    flexibility = {"max_shift_minutes": 100, "max_extra_minutes": 60, "shift_penalty_per_minute": 0.1}
    series = {"every_minutes": 1, "until": format_clock(999 * 60)}
    return [{"id": f"T{n}", "fee": 100 + n, **flexibility, "repeat": series, "calls": calls} for n in range(25)]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(database_url=migrated(f"sqlite:///{folder}/railbid.db"), broker_url=None, max_attempts=1)
        with closing(Context.open(settings)) as context:
            api = Api(create_app(context), context)
            round_id, started = api.open_round(NETWORK), time.process_time()
            receipt = api.bid(round_id, "Greedy", largest_bid())
            seconds, peak = time.process_time() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10
            clearing_id = api.request_clearing(round_id, time_limit_seconds=10, threads=2)
            run_queued_jobs(context)
            clearing = answer(api.manager.get(f"/v1/clearings/{clearing_id}"))
    solver = resource.getrusage(resource.RUSAGE_CHILDREN)
    if clearing["status"] != "succeeded":
        raise SystemExit(f"The clearing {clearing['status']}: {clearing['error']}")
    print(f"| The largest bid, {receipt['train_count']:,} trains | CPU seconds | Peak MB |\n|---|--:|--:|")
    print(f"| Storing it | {seconds:.1f} | {peak:,} |")
    print(f"| Clearing it, with a 10 s limit | {solver.ru_utime + solver.ru_stime:.1f} | {solver.ru_maxrss >> 10:,} |")


if __name__ == "__main__":
    main()
