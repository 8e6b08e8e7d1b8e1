from contextlib import closing

import pytest
from alembic import command
from alembic.operations import Operations
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import text

from app.database import Database
from app.schema import alembic_config, migrate, require_current
from app.timetabling import RailbidError
from tests.support.api import train
from tests.support.railway import MONDAY, WEEK, round_on


@pytest.fixture
def database(database_url):
    with closing(Database(database_url)) as opened:
        yield opened


def test_the_migrations_make_the_tables_that_the_code_declares(database):
    command.check(alembic_config(database))


def test_foreign_keys_hold_after_a_migration(database):
    migrate(database)
    orphan = "INSERT INTO api_keys (account_id, sha256, created_at) VALUES (99, 'x', '2031-01-01')"
    with pytest.raises(Exception, match=r"(?i)foreign key"), database.write() as session:
        session.execute(text(orphan))


def test_a_database_of_a_later_version_is_left_alone(database):
    with database.write() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(RailbidError, match="later version"):
        require_current(database)


def test_postgres_is_migrated_only_when_asked(postgres):
    with (
        closing(Database(postgres.create_database())) as database,
        pytest.raises(RailbidError, match="railbid migrate"),
    ):
        require_current(database)


def test_bids_from_before_the_totals_were_kept_get_theirs(api):
    api.network()
    onward = train("On", fee=0.5, calls=[{"station": "B", "departure": "08:20"}, {"station": "C", "arrival": "08:30"}])
    onward["calls"][0]["connections"] = [{"train": "T1"}]
    round_on(api, WEEK, train(days={"weekdays": ["mon", "tue"]}), onward)
    round_on(api, MONDAY, train(fee=12.34))
    migration = ScriptDirectory.from_config(alembic_config()).get_revision("0010").module
    with api.context.database.write() as session:
        session.execute(text("UPDATE bids SET fee_total = 0, connection_count = 0"))
        session.execute(text("DROP TABLE bid_splits"))
        with Operations.context(MigrationContext.configure(session.connection())):
            migration.upgrade()
        totals = session.execute(text("SELECT fee_total, connection_count FROM bids ORDER BY id")).all()
    assert totals == [(204, 1), (13, 0)]
