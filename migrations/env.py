"""Runs migrations in one transaction, under a lock. The `alembic` command reads RAILBID_DATABASE_URL."""

from typing import Any, Literal

from alembic import context
from sqlalchemy import Connection

import app.wiring  # noqa: F401  (it imports every table, for `alembic revision --autogenerate`)
from app.database import Base, Database, Instant
from app.settings import read_settings

MIGRATION_LOCK = 0x5261696C626964  # "Railbid"


def render_item(kind: str, item: Any, _: object) -> str | Literal[False]:
    """Migrations name only SQLAlchemy's own types, so that they outlive changes to ours."""
    return "sa.DateTime(timezone=True)" if kind == "type" and isinstance(item, Instant) else False


def run(connection: Connection, is_sqlite: bool) -> None:
    if is_sqlite:
        # SQLite alters a table by copying it, which foreign keys would forbid. They cannot be set in a transaction.
        connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")
    with connection.begin():
        if not is_sqlite:
            connection.exec_driver_sql("SET LOCAL lock_timeout = 0")
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({MIGRATION_LOCK})")
        context.configure(connection, target_metadata=Base.metadata, render_as_batch=True, render_item=render_item)
        context.run_migrations()
        if is_sqlite and (broken := connection.exec_driver_sql("PRAGMA foreign_key_check").first()):
            raise RuntimeError(f"the migration would leave a row of {broken[0]} pointing at nothing in {broken[2]}")


database = context.config.attributes.get("database") or Database(read_settings().database_url)
with database.writing_engine.connect() as opened:
    try:
        run(opened, database.is_sqlite)
    finally:
        opened.invalidate()  # its settings must not go back to the pool
