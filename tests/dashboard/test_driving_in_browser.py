from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK, bid_as, publish
from tests.support.small_railway import calls


def test_the_figures_are_entered_and_the_stations_and_delays_are_shown(service, open_tab):
    first = service.post("/v1/networks", **NETWORK)["id"]
    manager = open_tab().sign_in(service.manager_key).visit(f"networks/{first}")
    manager.click("Braking and starting")
    manager.page.get_by_label("To brake (min)").fill("0.5")
    manager.submit("Save as a version")
    manager.shows("Version 2 is saved")
    manager.settle()
    manager.fill(Find_a_station="bray")
    manager.page.keyboard.press("Enter")
    manager.click("Change…")
    manager.fill(Tracks=2)
    manager.page.get_by_label("Standing").fill("4")
    manager.submit("Change")
    manager.click("Save as a version…")
    manager.submit("Save version")
    manager.shows("Version 3 is saved")
    network = service.get(f"/v1/networks/{first + 2}")
    assert (network["braking_minutes"], network["stations"][1]["standing_minutes"]) == (0.5, 4)

    round_id = service.post("/v1/rounds", name="Turns", network_id=network["id"])["id"]
    back = {"id": "Back", "fee": 90, "calls": calls("08:20", "BA"), "after": {"train": "Out", "turnaround_minutes": 8}}
    key = bid_as(service, round_id, "Turning Rail", [{"id": "Out", "fee": 90, "calls": calls()}, back])
    operator = open_tab().sign_in(key).visit(f"rounds/{round_id}/bids")
    operator.click("Revise")
    operator.click("Edit")
    operator.page.get_by_text("Earliest and latest times").click()
    operator.click("Add time limit")
    operator.fill(No_later_than="08:03")
    operator.submit("Save train")
    operator.click("Edit")
    expect(operator.page.get_by_label("No later than")).to_have_value("08:03")
    publish(service, round_id)

    manager.visit(f"rounds/{round_id}/stations").shows("2 tracks")
    expect(manager.page.locator(".stay")).to_have_count(2)
    expect(manager.page.locator(".turn")).to_have_count(1)
    manager.visit(f"rounds/{round_id}/delays").shows("In each of 1,000 draws")
    manager.fill(Train="Out")
    manager.click("Try it")
    manager.shows("1 other train ends late, by 3 min")
