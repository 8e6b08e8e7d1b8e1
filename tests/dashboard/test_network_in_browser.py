"""The map, versions of a network, closures, and the upkeep of accounts."""

from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK, bid_as, publish
from tests.support.api import train
from tests.support.browser import pixels

INK, CLOSED = "#1b2533", "#cc3311"
DATE = "2099-03-02"


def find_station(tab, name):
    tab.fill(Find_a_station=name)
    tab.page.keyboard.press("Enter")


def test_a_section_is_changed_on_the_map_and_rounds_move_to_the_new_version(service, open_tab):
    sold = service.open_round(NETWORK, service_date=DATE)
    old = service.get(f"/v1/rounds/{sold}")["network_id"]
    bid_as(service, sold, "Early", [train("E1", "08:00"), train("E2", "08:04")])
    publish(service, sold)
    late = service.post("/v1/rounds", name="Late", network_id=old, service_date=DATE)["id"]
    service.post("/v1/schedules", name="Weekly", network_id=old, cron="0 9 1 1 *", bidding_minutes=60)
    key = bid_as(service, late, "Latecomer", [train("L1", "12:00")])

    manager = open_tab().sign_in(service.manager_key).visit(f"networks/{old}")
    page, side = manager.page, manager.page.get_by_label("On the map")
    manager.shows("A schematic")
    line = pixels(manager, INK)
    x, y = line[len(line) // 4]
    page.mouse.click(x, y)
    expect(side.get_by_role("heading", level=2)).to_have_text("Aston – Bray")
    manager.click("Change…")
    manager.fill(Tracks=3)
    manager.click("Change")
    manager.shows("1 track or an even number")
    manager.fill(Tracks=1)
    page.get_by_label("Departure headway").fill("6")
    manager.submit("Change")
    find_station(manager, "col")
    manager.click("Change…")
    manager.fill(Tracks=4)
    manager.submit("Change")
    manager.visit("networks").visit(f"networks/{old}").shows("1 section and 1 station changed")
    manager.click("Save as a version…")
    manager.shows("Departure headway (min)3 → 6")
    manager.submit("Save version")
    manager.shows("Sold paths that do not fit this version")
    expect(page.get_by_role("link", name="E2")).to_be_visible()

    for laggard in ("Late", "Weekly"):
        manager.click_in_row(laggard, "Move here…")
        manager.submit("Move")
    new = service.get(f"/v1/networks/{service.get(f'/v1/rounds/{late}')['network_id']}")
    figures = [(section.get("tracks", 2), section["departure_headway_minutes"]) for section in new["sections"]]
    assert (new["version"], figures, new["stations"][2]["tracks"]) == (2, [(1, 6), (2, 3)], 4)
    open_tab().sign_in(key).shows("version 2")

    manager.visit(f"networks/{old}").shows("There is a newer version")
    manager.click("Rename")
    manager.fill(Name="As it was")
    manager.submit("Rename")
    manager.click("Retire")
    manager.submit("Retire")
    expect(page.get_by_role("heading", level=1)).to_have_text("As it was Retired")
    manager.click("Upload a version")
    manager.upload(
        "File", "line.csv", "from,to,departure_headway_minutes,arrival_headway_minutes,id\n,,,,A\n,,,,B\nA,B,2,2"
    )
    manager.click("Upload")
    manager.shows("Version 2 is newer than yours")
    manager.click("Save mine in its place")
    manager.forget_refusals(409)
    manager.click("Done")
    expect(page.get_by_label("Version").locator(":checked")).to_have_text("Version 3")


def test_a_stretch_is_closed_from_the_map_and_those_it_hits_are_told(service, open_tab):
    round_id = service.open_round(NETWORK, service_date=DATE)
    network_id = service.get(f"/v1/rounds/{round_id}")["network_id"]
    key = bid_as(service, round_id, "Owl", [train("NIGHT", "23:30")])
    publish(service, round_id)
    manager = open_tab().sign_in(service.manager_key).visit(f"networks/{network_id}")
    assert not pixels(manager, CLOSED)
    find_station(manager, "Aston")
    manager.click("Extend to a stretch")
    find_station(manager, "Colby")
    manager.click("Close it…")
    manager.click("Go on")
    manager.fill(Start="23:00", End="4:00")
    manager.click("Add closure")
    expect(manager.page.get_by_role("dialog", name="The closure hits 1 train")).to_contain_text("OwlNIGHT")
    manager.submit("Done")
    manager.shows("Aston – Colby, 23:00–28:00")
    assert pixels(manager, CLOSED)

    following = service.post("/v1/rounds", name="Next day", network_id=network_id, service_date="2099-03-03")["id"]
    operator = open_tab().sign_in(key)
    expect(operator.page.get_by_role("row", name="NIGHT")).to_contain_text("Aston–Colby from 23:00 to 28:00")
    operator.visit(f"rounds/{following}/diagram")
    expect(operator.page.get_by_role("checkbox", name="Closures")).to_be_visible()

    manager.visit(f"rounds/{round_id}/terms").click("Edit")
    manager.fill(Start="23:50")
    manager.submit("Save")
    expect(manager.page.get_by_role("row", name="Aston – Colby")).to_contain_text("23:5028:00")
    manager.click("Remove")
    manager.submit("Remove")
    manager.shows("No closures")


def test_a_date_in_the_past_is_warned_of_and_an_account_is_renamed_and_retired(service, open_tab):
    round_id = service.open_round(NETWORK, service_date="2001-01-01")
    key = bid_as(service, round_id, "Old name", [train()])
    manager = open_tab().sign_in(service.manager_key).visit(f"rounds/{round_id}")
    manager.shows("is in the past")
    manager.visit("accounts").click_in_row("Old name", "Rename")
    manager.fill(Name="New name")
    manager.submit("Rename")
    manager.click_in_row("New name", "Retire")
    manager.submit("Retire")
    expect(manager.page.get_by_role("row", name="New name").first).to_contain_text("Retired")
    assert service.client(key).get("/v1/rounds").status_code == 401


def test_use_and_departures_reach_across_versions_and_rounds(service, open_tab):
    first = service.open_round(NETWORK, service_date=DATE)
    old = service.get(f"/v1/rounds/{first}")["network_id"]
    bid_as(service, first, "Old Line", [train("O1", "08:00"), train("O2", "08:20")])
    publish(service, first)
    whole, onward = NETWORK["sections"]
    stations = [*NETWORK["stations"], {"id": "M", "name": "Midway", "km": 5}]
    sections = [{**whole, "to": "M"}, {**whole, "from": "M"}, onward]
    new = service.post(f"/v1/networks/{old}/versions", stations=stations, sections=sections)["id"]
    second = service.post("/v1/rounds", name="Extras", network_id=new, service_date=DATE)["id"]
    calls = [{"station": "A", "departure": "09:10"}, {"station": "M", "arrival": "09:15"}]
    bid_as(service, second, "New Line", [train("N1", calls=calls)])
    publish(service, second)

    tab = open_tab().sign_in(service.manager_key).visit(f"networks/{new}?round={first}&from=M&to=B")
    expect(tab.page.get_by_label("On the map")).to_contain_text("Use in its fullest hour18.3%")  # 3 and 8 min
    tab.visit(f"rounds/{first}/timetable?station=A")
    expect(tab.page.locator("tbody tr").last).to_contain_text("09:10MidwayN1New Line")
    tab.click("N1", "link")
    expect(tab.page.get_by_role("region", name="Train").get_by_role("heading", level=2)).to_have_text("N1")
