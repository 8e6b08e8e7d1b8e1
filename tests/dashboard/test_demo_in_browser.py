"""`railbid serve --demo`, as a newcomer meets it."""

import os
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.support.servers import HOST, free_port, wait_for

TABS = ("diagram", "timetable", "bids", "charges", "capacity", "stations", "terms")
EVERYONES_PAGES = [
    "rounds",
    "networks",
    "networks/1",
    "accounts",
    *(f"rounds/{n}/{tab}" for n in (1, 2, 3) for tab in TABS),
]
OVERSEERS_PAGES = [*EVERYONES_PAGES, "studies", "schedules", "audit", "rounds/1/clearings", "rounds/1/compare"]
OVERFLOW = "() => Math.max(...[document.body, document.querySelector('main')].map((e) => e.scrollWidth - innerWidth))"
UNNAMED_CONTROLS = """() => [...document.querySelectorAll("a, button, input, select")]
    .filter((e) => !(e.ariaLabel || e.labels?.length || (e.matches("a, button") && e.textContent.trim())))
    .map((e) => e.outerHTML)"""


@pytest.fixture(scope="module")
def url(browser, tmp_path_factory):
    folder, port = tmp_path_factory.mktemp("demo"), free_port()
    environment = {name: value for name, value in os.environ.items() if not name.startswith("RAILBID_")}
    command, log = [sys.executable, "-m", "app.cli", "serve", "--demo", "--port", str(port)], folder / "serve.log"
    with (
        log.open("wb") as output,
        subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=output) as server,
    ):
        try:
            wait_for(lambda: server.poll() is not None or "is serving" in log.read_text(), "the demo")
            assert server.poll() is None, log.read_text()
            yield f"http://{HOST}:{port}"
        finally:
            server.terminate()


def enter(tab, account):
    tab.page.goto(tab.url)
    tab.click(account)
    expect(tab.page.get_by_role("checkbox", name="Granted")).to_be_visible()
    expect(tab.page.locator(".round-head .badge")).to_have_text("Published")
    return tab


def test_one_click_leads_to_a_diagram(open_tab):
    tab = enter(open_tab(), "Enter as the manager")
    expect(tab.page.get_by_role("application")).to_be_in_viewport()
    tab.shows("trains drawn")


@pytest.mark.parametrize(
    ("account", "places", "width"),
    [
        ("Enter as the manager", OVERSEERS_PAGES, 390),
        ("Enter as the regulator", OVERSEERS_PAGES, 1280),
        ("Moor Line", EVERYONES_PAGES, 390),
    ],
    ids=["manager", "regulator", "operator"],
)
def test_every_page_loads_fits_and_names_its_controls(open_tab, account, places, width):
    tab = enter(open_tab(viewport={"width": width, "height": 900}), account)
    for place in places:
        tab.visit(place)
        assert tab.page.locator(".state[role=alert]").all_inner_texts() == [], place
        assert tab.page.evaluate(OVERFLOW) <= 0, place
        assert tab.page.evaluate(UNNAMED_CONTROLS) == [], place
        if "regulator" in account:
            assert tab.page.locator(".primary").count() == 0, place


def test_an_operator_finds_a_free_path(open_tab):
    tab = enter(open_tab(), "Moor Line").visit("rounds/1/capacity")
    tab.fill(Leaves_at="20:00")
    tab.click("Search")
    expect(tab.page.get_by_role("cell", name="20:00", exact=True)).to_be_visible()


def test_the_regulator_runs_a_study_and_reads_it(open_tab):
    tab = enter(open_tab(), "Enter as the regulator")
    tab.click("Studies", "link")
    tab.click("Run: Sweep a parameter")
    tab.fill(Values="0, 150", Seconds_for_each_solve=0.3, Name="Higher tariff")
    tab.click("Run study")
    with tab.context.expect_page() as opened:
        tab.page.get_by_role("link", name="Read the report").click()
    expect(opened.value.locator(".js-plotly-plot svg").first).to_be_visible()
