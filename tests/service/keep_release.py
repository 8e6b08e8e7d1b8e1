"""`python -m tests.service.keep_release` keeps this version's routes, a small database, and what the API said of it.

Run it once for each release. What it wrote for earlier ones must never change.
"""

import json
import re
import sqlite3
import subprocess
import tempfile
from contextlib import closing
from itertools import count
from pathlib import Path
from unittest.mock import patch

from app import __version__
from app.context import Context
from app.main import create_app
from app.settings import Settings
from tests.service.lived_in import fill, serving
from tests.support.api import NETWORK, answer, migrated, train
from tests.support.servers import Postgres, find_postgres

RELEASES = Path(__file__).with_name("releases")
SEASON = 4
_ROUND = ("bids", "bids/revisions", "timetable", "charges", "receipts")
READS = {
    "manager": [
        *("operators", "keys", "networks/1", "rounds", "schedules", "webhooks", "rounds/3/bids"),
        *(f"rounds/{number}/{part}" for number in (1, SEASON) for part in _ROUND),
        *("networks", f"rounds/{SEASON}/closures", f"rounds/{SEASON}/returns", f"rounds/{SEASON}/directions"),
    ],
    "operator": ["me", "rounds/3/bids", "rounds/1/bids/revisions/1", "rounds/1/charges", "notices"],
    "regulator": [
        "audit",
        "clearings/1",
        "clearings/1/problem",
        "clearings/1/result",
        "clearings/1/proof",
        "studies/1/result",
        "break-evens/1",
    ],
}


def add_a_corrected_season(api):
    """On a second version of the network, with a direction, a revocation and a renamed operator."""
    version = answer(api.manager.post("/v1/networks/1/versions", json=NETWORK))["id"]
    works = {"from": "A", "to": "C", "start": "07:00", "end": "09:00", "days": {"weekdays": ["sun"]}}
    api.open_round(network_id=version, period={"start": "2032-03-01", "end": "2032-04-30"}, closures=[works])
    api.bid(SEASON, "Valley Rail", [train("T1"), train("T2", fee=50)])
    api.publish(SEASON, directions=[{"operator": "Valley Rail", "train": "T2", "action": "run", "reason": "School"}])
    revoked = {"train": "T2", "dates": ["2032-04-01"], "reason": "Works"}
    answer(api.manager.post(f"/v1/rounds/{SEASON}/returns", json=revoked))
    answer(api.manager.patch("/v1/operators/2", json={"name": "Valley Trains"}))


def replies(api, keys):
    return {
        role: {path: answer(api.client(keys[role]).get(f"/v1/{path}")) for path in paths}
        for role, paths in READS.items()
    }


def keep(folder, kind, url):
    api, numbers = serving(create_app(Context.open(Settings())), migrated(url)), count()
    with closing(api.context), patch("secrets.token_urlsafe", lambda _: f"key-of-the-tests-{next(numbers)}"):
        keys = fill(api)
        add_a_corrected_season(api)
        kept = {"keys": keys, "replies": replies(api, keys)}
    (folder / f"{kind}.json").write_text(json.dumps(kept, ensure_ascii=False) + "\n", encoding="utf-8")


def write_script(path, statements):
    """A made-up webhook secret in place of the random one, which could be taken for a real one."""
    path.write_text(re.sub(r"whsec_[^']+", "whsec_" + "test" * 8, "\n".join(statements)) + "\n", encoding="utf-8")


def main():
    folder = RELEASES / __version__
    folder.mkdir(parents=True)
    routes = json.dumps(create_app(Context.open(Settings())).openapi(), ensure_ascii=False, separators=(",", ":"))
    (RELEASES / "api" / f"{__version__}.json").write_text(routes + "\n", encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        keep(folder, "sqlite", f"sqlite:///{scratch}/kept.db")
        with closing(sqlite3.connect(f"{scratch}/kept.db")) as connection:
            write_script(folder / "sqlite.sql", connection.iterdump())
    with Postgres() as postgres:
        keep(folder, "postgres", url := postgres.create_database())
        command = [Path(find_postgres()) / "pg_dump", "--inserts", "--no-owner", "--encoding=UTF8", url]
        lines = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.splitlines()
    statements = [line for line in lines if line and not line.startswith(("--", "\\", "SET "))]
    write_script(folder / "postgres.sql", statements)


if __name__ == "__main__":
    main()
