"""Connections, transactions and the base of all tables, alike on SQLite and PostgreSQL."""

import re
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from datetime import UTC, datetime
from typing import Any, ClassVar, TypeVar

from sqlalchemy import (
    JSON,
    URL,
    ColumnElement,
    Connection,
    DateTime,
    Dialect,
    MetaData,
    Text,
    and_,
    create_engine,
    event,
    exc,
    exists,
    make_url,
    select,
    true,
)
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import DeclarativeBase, Session
from sqlalchemy.types import TypeDecorator

from app.errors import NotFound
from app.events import Listener
from app.timetabling import Fault, InvalidInput, RailbidError

WAIT_SECONDS = 30  # for a connection or a lock
LARGEST_ID = 2**31 - 1
OLDEST_SQLITE = (3, 35)  # the first with RETURNING
_POSTGRES_OPTIONS = {
    "client_encoding": "utf8",
    "prepare_threshold": None,  # behind a pooler, the next statement may meet another session
    # By default libpq waits for hours on a server that has vanished without closing the connection.
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "tcp_user_timeout": 30_000,
}
# A frozen process must not keep its locks for ever. The settings are LOCAL, as a pooler shares sessions.
_BEGIN_POSTGRES = (
    f"BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '{WAIT_SECONDS}s'; "
    f"SET LOCAL idle_in_transaction_session_timeout = '{4 * WAIT_SECONDS}s'"
)


def utc_now() -> datetime:
    return datetime.now(UTC)


class Instant(TypeDecorator[datetime]):
    """A moment in UTC. SQLite keeps no time zone, so it is put back on reading."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and (value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC))


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "ck": "ck_%(table_name)s_%(constraint_name)s",
        }
    )
    type_annotation_map: ClassVar = {
        str: Text,
        datetime: Instant,
        dict[str, Any]: JSON(none_as_null=True),
        list[dict[str, Any]]: JSON(none_as_null=True),
    }


Row = TypeVar("Row", bound=Base)


class Database:
    """A thread holds one session at a time, and only while it works, so waiting for the pool cannot deadlock."""

    def __init__(self, url: str, connections: int = 20) -> None:
        self.url = _checked_url(url)
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.engine = create_engine(
            self.url,
            pool_size=connections,
            max_overflow=0,
            pool_timeout=WAIT_SECONDS,
            hide_parameters=True,  # errors are logged, and parameters hold sealed bids
            connect_args={"timeout": WAIT_SECONDS} if self.is_sqlite else _POSTGRES_OPTIONS,
        )
        event.listen(self.engine, "connect", _set_up_sqlite if self.is_sqlite else _set_up_postgres)
        event.listen(self.engine, "begin", _begin_sqlite if self.is_sqlite else _begin_postgres)
        if not self.is_sqlite:
            event.listen(self.engine, "checkout", _replace_if_dropped)
        self.writing_engine = self.engine.execution_options(writes=True)
        # SQLite's own waiting polls and starves some writers, so this process's writers queue here.
        self._turn_to_write = threading.RLock() if self.is_sqlite else nullcontext()
        self.job_queued = threading.Event()  # set after a commit in this process has queued a job
        self.listeners: Sequence[Listener[Any]] = ()  # handed down by `app.wiring`

    @contextmanager
    def read(self) -> Iterator[Session]:
        with Session(self.engine, expire_on_commit=False) as session:
            yield session

    @contextmanager
    def write(self) -> Iterator[Session]:
        """One transaction, committed at the end of the block unless it raises."""
        with (
            self._turn_to_write,
            Session(self.writing_engine, expire_on_commit=False, info={"database": self}) as session,
            session.begin(),
        ):
            yield session
        for callback in session.info.get("after_commit", ()):
            callback()

    def close(self) -> None:
        self.engine.dispose()


def after_commit(session: Session, callback: Callable[[], object]) -> None:
    session.info.setdefault("after_commit", []).append(callback)


def find(session: Session, table: type[Row], row_id: int, *, lock: bool = False) -> Row:
    """The row, or `NotFound`. A lock lasts until the commit; on SQLite every write holds the whole database."""
    row = None
    if 0 < row_id <= LARGEST_ID:
        if lock:
            lock_row(session, table, row_id)
        row = session.get(table, row_id, populate_existing=lock)
    if row is None:
        noun = re.sub("ies$", "y", table.__tablename__).removesuffix("s").replace("_", " ")
        raise NotFound(f"There is no {noun} {row_id}.")
    return row


def lock_row(session: Session, table: type[Base], row_id: int) -> None:
    """Reads nothing: a statement that waits for a lock gets the row as it is now, but all else as it was before."""
    if session.get_bind().dialect.name != "sqlite":
        (key,) = table.__mapper__.primary_key
        session.flush()
        # `key_share` makes it FOR NO KEY UPDATE, which does not hold up rows that merely refer to this one.
        session.connection().execute(select(key).where(key == row_id).with_for_update(key_share=True))


def insert_if_absent(session: Session, table: type[Base], **values: Any) -> bool:
    """Whether the row went in. If another transaction is inserting the same key, this waits for its outcome."""
    insert = sqlite.insert if session.get_bind().dialect.name == "sqlite" else postgresql.insert
    return session.execute(insert(table).values(values).on_conflict_do_nothing().returning(true())).first() is not None


def unreferenced(table: type[Base]) -> ColumnElement[bool]:
    """True of the rows at which no foreign key points."""
    keys = [key for other in Base.metadata.tables.values() for key in other.foreign_keys]
    pointers = [
        (key.parent.table.alias().c[key.parent.name], key.column) for key in keys if key.column.table is table.__table__
    ]
    return and_(true(), *(~exists().where(pointer == target) for pointer, target in pointers))


def is_outage(error: BaseException) -> bool:
    """Whether trying again may help: the database is away or busy, rather than the statement wrong."""
    return isinstance(error, exc.OperationalError | exc.TimeoutError) or getattr(error, "connection_invalidated", False)


def _checked_url(text: str) -> URL:
    try:
        url = make_url(text)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url.set(drivername="sqlite")
    message = "must be sqlite:///FILE or postgresql://USER:PASSWORD@HOST/DATABASE"
    raise InvalidInput(Fault(message, field="RAILBID_DATABASE_URL"))


def _set_up_sqlite(connection: sqlite3.Connection, _: object) -> None:
    if sqlite3.sqlite_version_info < OLDEST_SQLITE:
        connection.close()
        raise RailbidError(
            f"this Python has SQLite {sqlite3.sqlite_version}, and Railbid needs {OLDEST_SQLITE[0]}.{OLDEST_SQLITE[1]} "
            "or later: use a newer Python, or PostgreSQL"
        )
    connection.isolation_level = None  # the driver would begin too late; `_begin_sqlite` does it
    _switch_to_wal(connection)
    connection.execute("PRAGMA foreign_keys = ON")
    connection.execute("PRAGMA synchronous = FULL")  # an acknowledged bid outlives a power cut


def _switch_to_wal(connection: sqlite3.Connection) -> None:
    """When two processes create the file at once, this fails without heeding the busy timeout."""
    deadline = time.monotonic() + WAIT_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def _begin_sqlite(connection: Connection) -> None:
    connection.exec_driver_sql("BEGIN IMMEDIATE" if connection.get_execution_options().get("writes") else "BEGIN")


def _set_up_postgres(connection: Any, record: Any) -> None:
    if (encoding := connection.info.parameter_status("server_encoding")) != "UTF8":
        connection.close()
        raise RailbidError(
            f"the database's encoding is {encoding}, and Railbid needs UTF8: make one with "
            "`createdb --encoding=UTF8 --locale=C --template=template0`, and restore a dump of this one into it"
        )
    record.info["is_new"] = True
    connection.autocommit = True  # `_begin_postgres` begins the transactions that are needed


def _replace_if_dropped(connection: Any, record: Any, _: object) -> None:
    """As a ping, but with no round trip: a dropped connection holds the server's last message, and then its end."""
    if record.info.pop("is_new", False):
        return  # if the replacement failed here too, the pool would raise an error that does not read as an outage
    try:
        connection.pgconn.consume_input()
        connection.pgconn.consume_input()
    except connection.OperationalError as error:
        raise exc.DisconnectionError from error


def _begin_postgres(connection: Connection) -> None:
    """Locking relies on READ COMMITTED. At that level a transaction gives a reader nothing but two round trips."""
    if connection.get_execution_options().get("writes"):
        connection.exec_driver_sql(_BEGIN_POSTGRES)
