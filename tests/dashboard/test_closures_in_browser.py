"""Closures come and go around a clearing, and the manager is told what that means."""

import sqlite3
from contextlib import closing

from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK, bid_as, close_and_clear
from tests.support.api import train

DAY, QUICK = "2031-03-03", {"engine": "search", "time_limit_seconds": 0.2}


def test_a_manager_sees_what_closures_do_to_a_clearing(service, open_tab):
    works = service.open_round(NETWORK, service_date=DAY)
    service.post(f"/v1/rounds/{works}/closures", closures=[{"from": "A", "to": "B", "start": "7:00", "end": "8:30"}])
    service.post(f"/v1/rounds/{works}/cancel")
    round_id = service.post("/v1/rounds", name="Monday", network_id=1, service_date=DAY, auto_publish=True)["id"]
    bid_as(service, round_id, "Ash", [train("MOVED", max_shift_minutes=30)])
    clearing = close_and_clear(service, round_id, **QUICK)
    with closing(sqlite3.connect(service.folder / "railbid.db")) as database, database:
        database.execute("UPDATE clearings SET automatic = 1, held_reason = 'Its proven gap is 9.00%.'")

    manager = open_tab().sign_in(service.manager_key)
    page = manager.page
    manager.shows("Publication held")
    manager.visit(f"rounds/{round_id}/terms").shows("held for the manager. Its proven gap is 9.00%.")
    manager.click("Add a closure")
    manager.fill(Start="0:00", End="00:00")
    expect(page.get_by_role("dialog")).to_contain_text("lasts no time")
    page.get_by_label("All day").check()
    expect(page.get_by_role("dialog")).not_to_contain_text("lasts no time")
    manager.click("Add closure")
    manager.shows(f"Granted by clearing {clearing}")
    manager.submit("Done")
    manager.shows("24:00")
    manager.click("Trains hit")
    expect(page.get_by_role("dialog").get_by_role("row", name="MOVED")).to_contain_text("00:00–24:00")
    manager.submit("Done")

    manager.visit(f"rounds/{round_id}/clearings").shows("Clear the round again.")
    manager.click("Publish…")
    expect(page.get_by_role("dialog")).to_contain_text("cannot be published")
    manager.submit("Done")

    for giver, row in ((round_id, "24:00"), (works, "08:30")):
        manager.visit(f"rounds/{giver}/terms").click_in_row(row, "Remove")
        manager.submit("Remove")
    manager.shows("No closures")
    manager.visit(f"rounds/{round_id}/clearings").shows("has since been removed or changed")
    manager.click("Publish…")
    expect(page.get_by_role("dialog")).to_contain_text("from 07:00 to 08:30")
    manager.submit("Publish")
    assert service.get(f"/v1/rounds/{round_id}")["status"] == "published"
