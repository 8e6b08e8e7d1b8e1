import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg
import pytest
from sqlalchemy import event, text
from sqlalchemy.exc import SQLAlchemyError

from app.accounts.service import create_account
from app.callers import SYSTEM, Role
from app.database import Database, is_outage
from app.schema import require_current
from app.timetabling import RailbidError
from tests.service.lived_in import serving
from tests.support.api import answer, migrated, train
from tests.support.servers import wait_for


def test_a_write_that_fails_leaves_nothing(api):
    with pytest.raises(ZeroDivisionError), api.context.database.write() as session:
        create_account(session, SYSTEM, "Half made", Role.OPERATOR)
        raise ZeroDivisionError
    assert answer(api.manager.get("/v1/operators"))["items"] == []
    assert answer(api.manager.get("/v1/audit?action=account.created"))["items"] == []


def test_a_connection_that_dropped_while_idle_is_replaced_unnoticed(shared_app, postgres, postgres_url):
    api = serving(shared_app, postgres_url)
    postgres.drop_connections(postgres_url)
    connected = "SELECT 1 FROM pg_stat_activity WHERE datname = %s"
    wait_for(lambda: not postgres.execute(connected, [api.context.database.url.database]), "the drop")
    assert api.network() == 1
    api.context.close()


def test_a_replacement_connection_that_drops_at_once_is_an_outage(postgres):
    url = postgres.create_database()

    def drop(*_):
        postgres.drop_connections(url)
        others = "SELECT 1 FROM pg_stat_activity WHERE datname = %s"
        wait_for(lambda: not postgres.execute(others, [url.rpartition("/")[2]]))

    with closing(Database(url)) as database:
        with database.read() as session:
            session.execute(text("SELECT 1"))
        drop()
        event.listen(database.engine, "connect", drop)
        with pytest.raises(SQLAlchemyError) as failure, database.read() as session:
            session.execute(text("SELECT 1"))
    assert is_outage(failure.value)


def test_a_round_runs_behind_a_pooler_and_leaves_its_sessions_as_they_were(shared_app, postgres, pgbouncer):
    url = migrated(pgbouncer.url_for(postgres.create_database()))
    api = serving(shared_app, url)
    with closing(api.context):
        round_id, names = api.open_round(), [f"Operator {number}" for number in range(6)]
        for name in names:
            api.operator(name)
        with ThreadPoolExecutor(6) as pool:
            receipts = list(pool.map(lambda name: api.bid(round_id, name, [train()]), names * 8))
        assert sorted(receipt["revision"] for receipt in receipts) == sorted(list(range(1, 9)) * 6)
        api.publish(round_id, engine="search", time_limit_seconds=0.1)
        with api.context.database.write() as session:
            assert session.scalar(text("SHOW lock_timeout")) == "30s"
    with psycopg.connect(url, autocommit=True, prepare_threshold=None) as other_client:
        assert {other_client.execute("SHOW lock_timeout").fetchone() for _ in range(6)} == {("0",)}


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_database_that_cannot_hold_every_name_is_refused(postgres, encoding):
    postgres.execute(f"CREATE DATABASE in_{encoding} ENCODING '{encoding}' TEMPLATE template0")
    url = f"{postgres.create_database().rpartition('/')[0]}/in_{encoding.lower()}"
    with closing(Database(url)) as database, pytest.raises(RailbidError, match=f"{encoding}, and Railbid needs UTF8"):
        require_current(database)


def test_an_old_sqlite_is_refused(sqlite_url, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 1))
    with closing(Database(sqlite_url)) as database, pytest.raises(RailbidError, match=r"needs 3\.35"):
        require_current(database)
