from contextlib import closing

import pytest
from sqlalchemy import event, text
from sqlalchemy.exc import SQLAlchemyError

from app.accounts.service import create_account
from app.callers import SYSTEM, Role
from app.database import Database, is_outage
from tests.service.lived_in import serving
from tests.support.api import answer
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
