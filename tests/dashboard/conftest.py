import pytest

from tests.support.browser import CHROMIUM, Tab, chromium
from tests.support.deployment import Deployment
from tests.support.servers import HOST


@pytest.fixture(scope="module")
def browser():
    """Not kept for the session: while Playwright runs, no other test could start an event loop in this thread."""
    if CHROMIUM is None:
        pytest.skip("Chromium is not on PATH")
    with chromium() as started:
        yield started


@pytest.fixture(scope="module")
def service(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dashboard")
    with Deployment(folder, database_url=f"sqlite:///{folder / 'railbid.db'}") as deployment:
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
