"""A database of each release opens whole, and can be worked on, after all migrations."""

import json
import sqlite3
from contextlib import closing

import psycopg
import pytest

from app import __version__
from app.timetabling import parse_problem, parse_result, verify
from tests.service.keep_release import RELEASES
from tests.service.lived_in import OPEN, SERVICE_DATE, serving
from tests.support.api import answer, migrated


def as_far_as(now, then):
    """`now` without the fields that have been added since."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {name: as_far_as(now[name], value) for name, value in then.items() if name in now}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(as_far_as, now, then))
    return now


def restored(kind, script, request):
    if kind == "sqlite":
        path = request.getfixturevalue("tmp_path") / "kept.db"
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript(script)
        return f"sqlite:///{path}"
    url = request.getfixturevalue("postgres").create_database()
    with psycopg.connect(url) as connection:
        connection.execute(script)
    return url


@pytest.mark.parametrize("kind", ["sqlite", "postgres"])
def test_a_railway_of_1_1_0_takes_the_time_zone_of_its_schedule(shared_app, request, kind):
    script = (RELEASES / "1.1.0" / f"{kind}.sql").read_text(encoding="utf-8").replace("'UTC'", "'Asia/Tokyo'")
    api = serving(shared_app, migrated(restored(kind, script, request)))
    with closing(api.context):
        assert answer(api.manager.get("/v1/rounds/1"))["railway_timezone"] == "Asia/Tokyo"


@pytest.mark.parametrize("kind", ["sqlite", "postgres"])
@pytest.mark.parametrize("release", sorted({__version__, *(folder.name for folder in RELEASES.glob("*.*"))}))
def test_a_released_database_opens_whole(shared_app, request, release, kind):
    kept = json.loads((RELEASES / release / f"{kind}.json").read_text(encoding="utf-8"))
    script = (RELEASES / release / f"{kind}.sql").read_text(encoding="utf-8")
    api = serving(shared_app, migrated(restored(kind, script, request)))
    with closing(api.context):
        for role, replies in kept["replies"].items():
            for path, then in replies.items():
                assert as_far_as(answer(api.client(kept["keys"][role]).get(f"/v1/{path}")), then) == then, path

        problem, result = (answer(api.manager.get(f"/v1/clearings/1/{part}")) for part in ("problem", "result"))
        assert verify(parse_problem(problem), parse_result(result)) == []
        later = answer(api.manager.get(f"/v1/clearings/{api.publish(OPEN)}/problem"))
        assert {(path["operator"], path["id"]) for path in later["fixed_paths"]} == {
            (train["operator"], f"{train['id']} ({SERVICE_DATE})") for train in result["trains"] if train["scheduled"]
        }
