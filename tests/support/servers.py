"""Private PostgreSQL, PgBouncer and Redis servers, on free loopback ports with their files in a temporary folder.

`python -m tests.support.servers COMMAND...` runs a command with the settings of a scaled deployment on them.
"""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import uuid
from pathlib import Path

import psycopg
import pytest
import redis

HOST = "127.0.0.1"


class ServerMissing(Exception):
    """The server's programs are not installed."""


def free_port():
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return probe.getsockname()[1]


def wait_for(condition, what="a condition", seconds=120, pause=0.05):
    """Poll until `condition()` is true, and return what it gave."""
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds} s for {what}")
        time.sleep(pause)
    return outcome


class Server:
    """A child process that can be stopped and started again on the same port. Use it in a `with`."""

    stop_signal = signal.SIGTERM

    def __init__(self):
        self.port = free_port()
        self.folder = Path(tempfile.mkdtemp(prefix=f"railbid-{type(self).__name__.lower()}-"))
        self.process = None
        self.run_as = {}

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *error):
        self.stop()
        shutil.rmtree(self.folder, ignore_errors=True)

    def start(self):
        if self.process:
            return
        log = self.folder / "server.log"
        with log.open("ab") as output:
            self.process = subprocess.Popen(
                self.command(), stdin=subprocess.DEVNULL, stdout=output, stderr=output, cwd=self.folder, **self.run_as
            )
        wait_for(lambda: self.process.poll() is not None or self.answers(), f"{type(self).__name__} to start")
        if self.process.poll() is not None:
            raise RuntimeError(f"{type(self).__name__} did not start:\n{log.read_text()}")

    def stop(self):
        if self.process:
            self.process.send_signal(self.stop_signal)
            self.process.wait(60)
            self.process = None

    def leave_root(self):
        """For a server that refuses to run as root."""
        if os.geteuid() == 0:
            import pwd

            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            self.run_as = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}

    def restart(self):
        self.stop()
        self.start()


def find_postgres():
    """The folder of PostgreSQL's server programs, which Debian keeps off the PATH."""
    on_path = shutil.which("initdb")
    folders = [Path(on_path).resolve().parent] if on_path else []
    folders += sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    for folder in folders:
        if (folder / "postgres").exists():
            return folder
    raise ServerMissing("PostgreSQL's server programs (initdb, postgres) are not installed")


class Postgres(Server):
    """`durable=False` turns fsync off, which loses nothing unless the machine itself goes down."""

    stop_signal = signal.SIGINT  # fast shutdown: drops the clients

    def __init__(self, durable=False):
        self.programs = find_postgres()
        super().__init__()
        self.durable = durable
        self.leave_root()

    def start(self):
        if not (self.folder / "data").exists():
            options = ["--username=railbid", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"]
            initdb = [self.programs / "initdb", "data", *options]
            subprocess.run(initdb, cwd=self.folder, check=True, capture_output=True, **self.run_as)
        super().start()

    def command(self):
        options = [f"--listen_addresses={HOST}", f"--port={self.port}", "--unix_socket_directories="]
        return [self.programs / "postgres", "-D", "data", *options, f"--fsync={'on' if self.durable else 'off'}"]

    def answers(self):
        try:
            return bool(self.execute("SELECT 1"))
        except psycopg.OperationalError:
            return False

    def execute(self, statement, parameters=None, database="postgres"):
        """Run one statement and return its rows. `database` is a name or a URL from `create_database`."""
        name = database.rpartition("/")[2]
        with psycopg.connect(host=HOST, port=self.port, user="railbid", dbname=name, autocommit=True) as connection:
            cursor = connection.execute(statement, parameters)
            return cursor.fetchall() if cursor.description else []

    def create_database(self, template=None):
        """Make a database, empty or a copy of the one at the URL `template`, and return its URL."""
        name = f"test_{uuid.uuid4().hex}"
        self.execute(f"CREATE DATABASE {name} TEMPLATE {(template or 'template1').rpartition('/')[2]}")
        return f"postgresql://railbid@{HOST}:{self.port}/{name}"

    def drop_database(self, url):
        self.execute(f"DROP DATABASE {url.rpartition('/')[2]} WITH (FORCE)")

    def drop_connections(self, url):
        """Cut every connection to a database, and return how many there were."""
        statement = "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = %s"
        return len(self.execute(statement, [url.rpartition("/")[2]]))


class PgBouncer(Server):
    """In transaction mode, with fewer sessions than clients, handed out in turn."""

    def __init__(self, postgres):
        self.program = shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")
        if not self.program:
            raise ServerMissing("pgbouncer is not installed")
        super().__init__()
        self.leave_root()
        self.postgres = postgres

    def command(self):
        (self.folder / "pgbouncer.ini").write_text(
            f"[databases]\n* = host={HOST} port={self.postgres.port} user=railbid\n"
            f"[pgbouncer]\nlisten_addr={HOST}\nlisten_port={self.port}\nunix_socket_dir=\nauth_type=any\n"
            "pool_mode=transaction\ndefault_pool_size=3\nserver_round_robin=1\n"
        )
        return [self.program, "pgbouncer.ini"]

    def answers(self):
        with socket.socket() as probe:
            return probe.connect_ex((HOST, self.port)) == 0

    def url_for(self, url):
        return url.replace(f":{self.postgres.port}/", f":{self.port}/")


class Redis(Server):
    """It keeps nothing on disk, so it restarts empty."""

    def __init__(self):
        self.program = shutil.which("redis-server")
        if not self.program:
            raise ServerMissing("redis-server is not installed")
        super().__init__()
        self.url = f"redis://{HOST}:{self.port}/0"

    def command(self):
        return [self.program, "--bind", HOST, "--port", str(self.port), "--save", "", "--appendonly", "no"]

    def client(self):
        return redis.Redis.from_url(self.url, socket_timeout=10)

    def answers(self):
        try:
            with self.client() as client:
                return client.ping()
        except redis.RedisError:
            return False


def running(kind, *arguments):
    try:
        server = kind(*arguments)
    except ServerMissing as reason:
        pytest.skip(str(reason))
    with server:
        yield server


@pytest.fixture(scope="session")
def postgres():
    yield from running(Postgres)


@pytest.fixture(scope="session")
def redis_server():
    yield from running(Redis)


@pytest.fixture
def pgbouncer(postgres):
    yield from running(PgBouncer, postgres)


if __name__ == "__main__":
    with Postgres() as database, Redis() as broker:
        scaled = {"RAILBID_DATABASE_URL": database.create_database(), "RAILBID_BROKER_URL": broker.url}
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | scaled))
