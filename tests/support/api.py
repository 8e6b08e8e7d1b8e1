"""The service in this process, on a fresh database, with a client for each role."""

import json
import shutil
from dataclasses import asdict
from pkgutil import resolve_name

import pytest
from fastapi.testclient import TestClient

from app.accounts.service import ensure_manager_key
from app.context import Context
from app.database import Database
from app.main import create_app
from app.schema import migrate
from app.settings import Settings
from app.timetabling import InvalidInput
from app.timetabling.model.fields import format_clock, parse_clock
from app.wiring import wire_context
from workers.process import Outcome
from workers.runner import run_queued_jobs

MANAGER_KEY = "manager-key-of-the-tests"
_HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
NETWORK = {
    "name": "Test line",
    "stations": [{"id": "A", "km": 0}, {"id": "B", "km": 10}, {"id": "C", "km": 25}],
    "sections": [{"from": "A", "to": "B", **_HEADWAYS}, {"from": "B", "to": "C", **_HEADWAYS}],
}


def train(name="T1", departure="08:00", fee=100, **fields):
    """Ten minutes from A to B."""
    calls = [
        {"station": "A", "departure": departure},
        {"station": "B", "arrival": format_clock(parse_clock(departure) + 600)},
    ]
    return {"id": name, "fee": fee, "calls": calls, **fields}


def answer(response, status=None):
    """The JSON of a reply that has the given status, or else any status of success."""
    assert response.status_code == status if status else response.is_success, (response.status_code, response.text)
    return response.json()


def run_here(order, on_progress, should_stop):
    """Saves starting a child process."""
    try:
        output = resolve_name(order.run)(json.loads(json.dumps(order.input)), lambda step: on_progress(asdict(step)))
    except InvalidInput as error:
        return Outcome("refused", reason=str(error))
    return Outcome("output", output=json.dumps(output).encode())


class Api:
    def __init__(self, app, context):
        self.app, self.context = app, context
        app.state.context = wire_context(context)
        with context.database.write() as session:
            ensure_manager_key(session, MANAGER_KEY)
        self.anonymous = TestClient(app)
        self.manager = self.client(MANAGER_KEY)
        self._accounts = {}

    def client(self, key):
        return TestClient(self.app, headers={"Authorization": f"Bearer {key}"})

    def configure(self, **settings):
        for name, value in settings.items():
            setattr(self.context.settings, name, value)

    def account(self, role, name):
        if (role, name) not in self._accounts:
            created = answer(self.manager.post(f"/v1/{role}s", json={"name": name}), 201)
            self._accounts[role, name] = self.client(created["api_key"])
        return self._accounts[role, name]

    def operator(self, name="Valley Rail"):
        return self.account("operator", name)

    @property
    def regulator(self):
        return self.account("regulator", "Rail Office")

    def network(self, network=NETWORK):
        return answer(self.manager.post("/v1/networks", json=network), 201)["id"]

    def open_round(self, network=NETWORK, **fields):
        fields = {"name": "Test round", "network_id": fields.get("network_id") or self.network(network), **fields}
        return answer(self.manager.post("/v1/rounds", json=fields), 201)["id"]

    def bid(self, round_id, operator, trains):
        return answer(self.operator(operator).post(f"/v1/rounds/{round_id}/bids", json={"trains": trains}), 201)

    def request_clearing(self, round_id, **options):
        """Closes the round first, if need be."""
        if answer(self.manager.get(f"/v1/rounds/{round_id}"))["status"] == "open":
            answer(self.manager.post(f"/v1/rounds/{round_id}/close"), 200)
        options = {"time_limit_seconds": 2, "threads": 1, **options}
        return answer(self.manager.post(f"/v1/rounds/{round_id}/clearings", json=options), 202)["id"]

    def run_jobs(self):
        run_queued_jobs(self.context, run_here)

    def clear(self, round_id, **options):
        clearing_id = self.request_clearing(round_id, **options)
        self.run_jobs()
        clearing = answer(self.manager.get(f"/v1/clearings/{clearing_id}"))
        assert clearing["status"] == "succeeded", clearing["error"]
        return clearing_id

    def publish(self, round_id, **options):
        """Closes, clears and publishes. Returns the clearing's id."""
        clearing_id = self.clear(round_id, **options)
        answer(self.manager.post(f"/v1/clearings/{clearing_id}/publish"), 200)
        return clearing_id


def migrated(url):
    database = Database(url)
    migrate(database)
    database.close()
    return url


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "railbid.db"
    migrated(f"sqlite:///{path}")
    return path


@pytest.fixture(scope="session")
def postgres_template(postgres):
    return migrated(postgres.create_database())


@pytest.fixture
def sqlite_url(sqlite_template, tmp_path):
    """Of a migrated, empty database."""
    return f"sqlite:///{shutil.copy(sqlite_template, tmp_path / 'railbid.db')}"


@pytest.fixture
def postgres_url(postgres, postgres_template):
    url = postgres.create_database(template=postgres_template)
    yield url
    postgres.drop_database(url)


@pytest.fixture(scope="session")
def shared_app():
    """Building the routes takes longer than most tests, so they share them."""
    return create_app(Context.open(Settings(database_url="sqlite:///never-opened.db", broker_url=None)))


def _api(app, url):
    context = Context.open(Settings(database_url=url, broker_url=None, solver_threads=1))
    yield Api(app, context)
    context.close()


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request):
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture
def api(shared_app, database_url):
    yield from _api(shared_app, database_url)


@pytest.fixture
def sqlite_api(shared_app, sqlite_url):
    yield from _api(shared_app, sqlite_url)
