import pytest

from app.accounts.callers import SYSTEM, Role
from app.accounts.service import create_account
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
