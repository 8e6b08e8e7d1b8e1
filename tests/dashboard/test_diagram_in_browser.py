"""What is really on the canvas: each operator has one train, so its colour's pixels are that train's path."""

from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.support.browser import Tab, pixels

MARKUP = "<img src=x onerror=alert(1)><b>&amp;"
HEADWAYS = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
LENGTHS = {"AB": 10, "BC": 30, "BD": 5}
NETWORK = {
    "name": MARKUP,
    "stations": [{"id": "A", "name": MARKUP}, {"id": "B"}, {"id": "C"}, {"id": "D"}],
    "sections": [{"from": a, "to": b, "length_km": km, **HEADWAYS} for (a, b), km in LENGTHS.items()],
}
DOWN, UP, REVERSING, BRANCH = "#332288", "#cc3311", "#56b4e9", "#e69f00"
JOURNEYS = {
    "1 Down": ("D1", "night", "A 23:30, B 23:50, C 00:50"),
    "2 Up": ("U1", "day", "C 21:00, B 21:30, A 21:40"),
    "3 Reversing": ("R1", "day", "A 22:00, B 22:10, C 22:40, B 23:10"),
    "4 Branch": ("X1", "day", "D 20:00, B 20:10"),
    f"5 {MARKUP}": (MARKUP, MARKUP, "A 23:31, B 23:40"),
}


def calls_of(journey):
    calls = [{"station": call[0], "arrival": call[2:], "departure": call[2:]} for call in journey.split(", ")]
    del calls[0]["arrival"], calls[-1]["departure"]
    return calls


@pytest.fixture(scope="module")
def round_id(service):
    network_id = service.post("/v1/networks", **NETWORK)["id"]
    closures = [{"from": "B", "to": "C", "start": "25:30", "end": "26:00"}]
    made = service.post("/v1/rounds", name=MARKUP, network_id=network_id, closures=closures)["id"]
    for operator, (name, kind, journey) in JOURNEYS.items():
        train = {"id": name, "service": kind, "fee": 1 if name == MARKUP else 100, "calls": calls_of(journey)}
        client = service.client(service.post("/v1/operators", name=operator)["api_key"])
        assert client.post(f"/v1/rounds/{made}/bids", json={"trains": [train]}).is_success
    service.post(f"/v1/rounds/{made}/close")
    clearing = service.wait_for_clearing(service.post(f"/v1/rounds/{made}/clearings", time_limit_seconds=2)["id"])
    service.post(f"/v1/clearings/{clearing['id']}/publish")
    return made


@pytest.fixture(scope="module")
def manager(browser, url, service):
    return Tab(browser, url).sign_in(service.manager_key)


@pytest.fixture
def tab(manager, round_id):
    yield manager.visit(f"rounds/{round_id}/diagram")
    errors, manager.errors[:] = list(manager.errors), []
    assert errors == []


def test_directions_distances_and_midnight_are_drawn_true(tab):
    down, up = pixels(tab, DOWN), pixels(tab, UP)
    (left, top), (right, bottom) = down[0], down[-1]
    # 80 minutes for 40 km at an even speed is one straight line, unbroken at midnight.
    assert max(abs(x - left - (y - top) * (right - left) / (bottom - top)) for x, y in down) < 3
    assert max(after - before for (before, _), (after, _) in pairwise(down)) <= 2
    assert (up[0][1], up[-1][1]) == pytest.approx((bottom, top), abs=8)
    assert (right - left) / (up[-1][0] - up[0][0]) == pytest.approx(80 / 40, rel=0.05)
    assert left > up[-1][0]


def test_a_reversal_folds_back_to_a_station_at_its_true_distance(tab):
    path = pixels(tab, REVERSING)
    top, (turn, bottom) = path[0][1], max(path, key=lambda pixel: pixel[1])
    assert (turn - path[0][0]) / (path[-1][0] - path[0][0]) == pytest.approx(40 / 70, abs=0.03)
    assert (path[-1][1] - top) / (bottom - top) == pytest.approx(10 / 40, abs=0.03)


def test_requests_are_dashed_and_conflicts_marked(tab, round_id):
    solid = len(pixels(tab, UP))
    assert not pixels(tab, "#f0e442")
    tab.visit(f"rounds/{round_id}/diagram?clearing=requests")
    assert 0.4 < len(pixels(tab, UP)) / solid < 0.8
    conflict = pixels(tab, "#f0e442")
    tab.page.mouse.move(*conflict[len(conflict) // 2])
    expect(tab.page.locator(".tooltip")).to_contain_text("Conflict: headway")


def test_a_closure_is_shaded_where_it_lies(tab):
    shade = pixels(tab, "#e4e6e9")
    down = pixels(tab, DOWN)
    minute = (down[-1][0] - down[0][0]) / 80
    tab.page.mouse.move(down[-1][0] + 55 * minute, down[-1][1] - 40)
    expect(tab.page.locator(".tooltip")).to_contain_text("B – C, 25:30–26:00")
    tab.page.get_by_role("checkbox", name="Closures").uncheck()
    assert len(shade) - len(pixels(tab, "#e4e6e9")) > 10_000


def test_filters_by_operator_service_and_direction(tab):
    def drawn():
        return [colour for colour in (DOWN, UP, REVERSING) if pixels(tab, colour)]

    tab.page.get_by_label("Direction").select_option("up")
    assert drawn() == [UP, REVERSING]
    tab.page.get_by_role("checkbox", name="2 Up").uncheck()
    assert drawn() == [REVERSING]
    tab.page.get_by_label("Direction").select_option("")
    tab.page.get_by_label("Service").select_option("night")
    assert drawn() == [DOWN]


def test_finding_a_train_moves_to_its_line_and_any_line_can_be_chosen(tab):
    assert not pixels(tab, BRANCH)
    tab.page.get_by_label("Find a train").fill("x1")
    tab.page.keyboard.press("Enter")
    expect(tab.page.get_by_role("region", name="Train")).to_contain_text("D 20:00 → B 20:10")
    assert pixels(tab, BRANCH)
    tab.page.get_by_label("Line", exact=True).select_option("other")
    tab.page.get_by_label("From", exact=True).select_option(label="D")
    tab.page.get_by_label("To", exact=True).select_option(label="C")
    tab.click("Show line")
    tab.shows("4 trains drawn · 1 only on other lines")
    tab.page.get_by_label("Find a train").fill("D1")
    tab.page.keyboard.press("Enter")
    tab.click("It leaves this line. Follow its route")
    expect(tab.page.get_by_label("Line", exact=True)).to_have_value("0")


def test_the_mouse_zooms_pans_and_chooses(tab):
    before = pixels(tab, UP)
    x, y = before[len(before) // 2]
    tab.page.mouse.move(x, y)
    tab.page.mouse.wheel(0, -150)
    zoomed = pixels(tab, UP)
    assert zoomed[-1][0] - zoomed[0][0] > 1.3 * (before[-1][0] - before[0][0])
    tab.page.mouse.down()
    tab.page.mouse.move(x - 50, y, steps=2)
    tab.page.mouse.up()
    assert pixels(tab, UP)[-1][0] == pytest.approx(zoomed[-1][0] - 50, abs=2)
    tab.page.mouse.click(x - 50, y)
    expect(tab.page.get_by_role("region", name="Train")).to_contain_text("Charge100.00")


def test_the_keyboard_does_it_all(tab):
    keys, chart, panel = (
        tab.page.keyboard,
        tab.page.get_by_role("application"),
        tab.page.get_by_role("region", name="Train"),
    )
    for _ in range(20):
        if not chart.evaluate("(chart) => chart === document.activeElement"):
            keys.press("Tab")
    labels = [chart.get_attribute("aria-label")]
    for key in ("+", "ArrowRight", "0"):
        keys.press(key)
        tab.settle()
        labels.append(chart.get_attribute("aria-label"))
    assert len(set(labels)) == 3 and labels[-1] == labels[0] and labels[0].endswith("+1")
    for key, name in (("n", "U1"), ("n", "R1"), ("p", "U1")):
        keys.press(key)
        expect(panel.get_by_role("heading", level=2)).to_have_text(name)
    keys.press("Escape")
    expect(panel).to_be_hidden()
    keys.press("/")
    expect(tab.page.get_by_label("Find a train")).to_be_focused()


def test_a_tap_chooses_a_train_on_a_tablet(open_tab, service, round_id):
    tablet = open_tab(viewport={"width": 768, "height": 1024}, has_touch=True).sign_in(service.manager_key)
    path = pixels(tablet.visit(f"rounds/{round_id}/diagram"), UP)
    x, y = path[len(path) // 2]
    tablet.page.touchscreen.tap(x + 9, y)
    expect(tablet.page.get_by_role("heading", name="U1")).to_be_in_viewport()


def test_the_diagram_saves_as_a_picture(tab):
    picture = tab.download(tab.page.get_by_role("button", name="Save image"))
    assert picture.startswith(b"\x89PNG")
    assert int.from_bytes(picture[16:20]) == 2 * tab.page.get_by_role("application").bounding_box()["width"]


def test_names_that_hold_markup_stay_text(tab, round_id):
    def check():
        tab.shows(MARKUP)
        assert tab.page.locator("main img, main b, dialog img").count() == 0

    path = pixels(tab, DOWN)
    tab.page.mouse.move(*path[-20])
    expect(tab.page.locator(".tooltip")).to_contain_text(f"{MARKUP} 23:30")
    check()
    tab.page.get_by_label("Find a train").fill(MARKUP)
    tab.page.keyboard.press("Enter")
    tab.shows("Why it was rejected")
    check()
    tabs = [f"rounds/{round_id}/{name}" for name in ("timetable", "bids", "clearings", "charges", "capacity", "terms")]
    for place in (*tabs, "rounds", "networks", "networks/1", "accounts", "audit"):
        tab.visit(place)
        check()
