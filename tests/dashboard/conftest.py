import os
from contextlib import ExitStack, contextmanager

import pytest

from tests.support.browser import CHROMIUM, Tab, chromium
from tests.support.deployment import Deployment
from tests.support.servers import HOST, Redis, running

# Between them, these make every kind of write. The rest run on SQLite, unless RAILBID_TEST_DEPLOYMENT says otherwise.
ON_POSTGRESQL = ("round", "period", "network", "directing", "dialogs")


@pytest.fixture(scope="module")
def browser():
    """Not kept for the session: while Playwright runs, no other test could start an event loop in this thread."""
    if CHROMIUM is None:
        pytest.skip("Chromium is not on PATH")
    with chromium() as started:
        yield started


@pytest.fixture(scope="module")
def service(browser, tmp_path_factory, request):
    """Embedded, on SQLite; or scaled, on PostgreSQL and Redis with a Celery worker."""
    usual = "scaled" if request.path.stem.split("_")[1] in ON_POSTGRESQL else "embedded"
    is_scaled = {"embedded": False, "scaled": True}[os.environ.get("RAILBID_TEST_DEPLOYMENT", usual)]
    folder = tmp_path_factory.mktemp("dashboard")
    with ExitStack() as stack:
        settings = {"database_url": f"sqlite:///{folder / 'railbid.db'}"}
        if is_scaled:
            database_url = request.getfixturevalue("postgres").create_database()
            broker = stack.enter_context(contextmanager(running)(Redis))
            settings = {"database_url": database_url, "broker_url": broker.url}
        deployment = stack.enter_context(Deployment(folder, **settings))
        if is_scaled:
            deployment.migrate()
            deployment.run("worker")
        deployment.start_api()
        yield deployment


@pytest.fixture(scope="module")
def url(service):
    return f"http://{HOST}:{service.port}"


@pytest.fixture
def open_tab(browser, url):
    """Makes tabs. An error left in the console of any of them fails the test."""
    tabs = []

    def make(**options):
        tabs.append(Tab(browser, url, **options))
        return tabs[-1]

    yield make
    errors = [error for tab in tabs for error in tab.errors]
    for tab in tabs:
        tab.context.close()
    assert errors == []
