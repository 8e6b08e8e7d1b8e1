"""A season: sold, read date by date, partly given back, and bid for again."""

import csv
import io

from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK, find_train, publish
from tests.support.api import train
from tests.support.deployment import succeeded


def pick(tab, date):
    tab.page.get_by_role("dialog").get_by_role("button", name=date).click()


def test_a_season_from_its_calendar_to_a_return_and_a_late_bid(service, open_tab):
    network_id = service.post("/v1/networks", **NETWORK)["id"]
    manager = open_tab().sign_in(service.manager_key)
    manager.click("New round")
    manager.fill(Name="Season", Period_from="2099-03-02", Period_until="2099-04-12")  # six weeks from a Monday
    manager.page.get_by_label("Refund on a return").fill("50")
    manager.submit("Create round")
    manager.shows("2 Mar 2099 – 12 Apr 2099")
    round_id, key = service.get("/v1/rounds")["items"][0]["id"], service.new_operator_key()
    succeeded(service.client(key).post(f"/v1/rounds/{round_id}/bids", json={"trains": [train("DAILY", "12:00", 10)]}))

    operator = open_tab().sign_in(key).visit(f"rounds/{round_id}")
    page = operator.page
    operator.click("Add a train")
    operator.fill(Train_number="WORK", Fee_for_each_day=100)
    operator.click("Fill in the calls")
    form = page.get_by_role("dialog")
    for weekday in ("Sat", "Sun"):
        form.get_by_role("checkbox", name=weekday).uncheck()
    form.get_by_text("Add or drop single dates").click()
    pick(operator, "10 Apr")
    expect(form).to_contain_text("Mon–Fri, until 9 Apr 2099 (29 days)")
    operator.submit("Save train")
    operator.click("Submit bid")
    operator.shows("Fees offered3,320.00")
    publish(service, round_id)

    operator.visit(f"rounds/{round_id}/diagram").shows("2 trains drawn")
    page.get_by_title("Choose a date").click()
    expect(page.locator(".calendar .differs-much")).to_have_text(["10"])
    pick(operator, "10 Apr")
    operator.shows("1 train drawn")
    find_train(operator, "WORK")
    operator.click("Give back…")
    operator.click("All")
    operator.shows("Refund: 1,450.00, for 29 dates")
    operator.fill(First_day="2099-03-30", Reason="No crew")
    pick(operator, "31 Mar")
    operator.shows("Refund: 400.00, for 8 dates")
    operator.submit("Give back")

    [account] = service.get("/v1/operators")["items"]
    succeeded(service.manager.patch(f"/v1/operators/{account['id']}", json={"name": "Renamed since"}))
    manager.visit(f"rounds/{round_id}/charges").click_in_row("DAILY", "Revoke…")
    manager.shows("Aston 12:00 → Bray 12:10")
    manager.fill(Reason="Bridge works")
    manager.click("All")
    manager.submit("Revoke")
    operator.visit(f"rounds/{round_id}/charges").shows("You pay2,500.00")
    expect(page.get_by_role("row", name="March 2099")).to_contain_text("2,500.00−350.002,150.00")
    expect(page.get_by_role("row", name="April 2099")).to_contain_text("820.00−470.00350.00")
    expect(page.get_by_role("row", name="Revoked 42 dates")).to_contain_text("Bridge works")
    expect(page.get_by_role("row", name="DAILY Aston 12:00 Bray 12:10")).to_contain_text("Revoked")

    operator.visit(f"rounds/{round_id}/timetable?date=2099-03-31")
    matrix = operator.download(page.get_by_role("group", name="As a matrix").get_by_role("button", name="CSV"))
    rows = {row[0]: row for row in csv.reader(io.StringIO(matrix.decode("utf-8-sig"))) if row}
    assert "08:00" in rows["Aston"] and "12:00" not in rows["Aston"]

    for date, first_free in (("2099-03-30", "08:00"), ("2099-03-31", "07:57")):
        late = service.post("/v1/rounds", name=date, network_id=network_id, service_date=date)["id"]
        operator.visit(f"rounds/{late}")
        page.get_by_text("Find a path that is still free").click()
        operator.click("Search")
        expect(page.get_by_role("row", name="Bid this path").first).to_contain_text(first_free)
    operator.click("Bid this path")
    operator.fill(Train_number="EXTRA", Fee=30)
    operator.submit("Save train")
    operator.click("Submit bid")
    operator.shows("Fees offered30.00")

    year_on = {"start": "2100-03-01", "end": "2100-04-11"}
    following = service.post("/v1/rounds", name="Next season", network_id=network_id, period=year_on)["id"]
    operator.visit(f"rounds/{following}").click("Copy an earlier bid")
    form.get_by_label("Round", exact=True).select_option(label="Season, 2 Mar 2099 – 12 Apr 2099")
    expect(page.get_by_label("Move its dates")).to_have_value("364")
    operator.submit("Copy")
    expect(page.get_by_role("row", name="WORK")).to_contain_text("Mon–Fri, until 8 Apr 2100")
