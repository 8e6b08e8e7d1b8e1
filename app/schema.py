"""Bring a database's tables up to this version."""

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from app.database import Database
from app.resources import resource_folder
from app.timetabling import RailbidError


def alembic_config(database: Database | None = None) -> Config:
    config = Config(attributes={"database": database})
    config.set_main_option("script_location", str(resource_folder("migrations")).replace("%", "%%"))
    return config


def migrate(database: Database, revision: str = "head") -> None:
    """All or nothing, and safe to run twice at once."""
    is_current(database)
    command.upgrade(alembic_config(database), revision)


def require_current(database: Database) -> None:
    """SQLite is migrated at once. PostgreSQL may be in use by other processes, so a person chooses when."""
    if is_current(database):
        return
    if not database.is_sqlite:
        raise RailbidError("the database is not up to date: run `railbid migrate` first")
    migrate(database)


def is_current(database: Database) -> bool:
    """Whether every migration has run. Raises if a later version of Railbid made the database."""
    scripts = ScriptDirectory.from_config(alembic_config())
    with database.engine.connect() as connection:
        revision = MigrationContext.configure(connection).get_current_revision()
    if revision is not None and revision not in {script.revision for script in scripts.walk_revisions()}:
        raise RailbidError(f"the database is at revision {revision}, from a later version of Railbid; upgrade Railbid")
    return revision == scripts.get_current_head()
