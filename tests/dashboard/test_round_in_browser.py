"""Rounds as their users run them, through the pages alone."""

import csv
import io
import json
import zipfile

from playwright.sync_api import expect

from tests.support.api import NETWORK, train

NETWORK_TABLE = """id,name,km,from,to,departure_headway_minutes,arrival_headway_minutes
A,Aston,0
B,Bray,10
C,Colby,25
,,,A,B,3,3
,,,B,C,3,3
"""
BID_TABLE = """train;station;arrival;departure;fee;max_shift_minutes;shift_penalty_per_minute
V1;Aston;;8:01;300;5;10
V1;Bray;8:11;;;;
V2;Aston;;8:00;20;;
V2;Bray;8:10;;;;
"""
FEED = {
    "agency": "agency_name,agency_url,agency_timezone\nFeed Rail,https://rail.example,UTC",
    "stops": "stop_id,stop_name,stop_lat,stop_lon\nN,North,50.1,8\nS,South,50,8",
    "routes": "route_id,route_short_name,route_type\nR,R,2",
    "trips": "route_id,service_id,trip_id\nR,once,F1",
    "calendar_dates": "service_id,date,exception_type\nonce,20300304,1",
    "stop_times": "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n"
    "F1,8:00:00,8:00:00,N,1\nF1,8:09:00,8:09:00,S,2",
}


def create_operator(manager, name):
    manager.click("Accounts", "link")
    manager.click("New account")
    manager.fill(Name=name)
    manager.click("Create account")
    shown = manager.page.get_by_role("dialog", name=f"The key of {name}")
    key = shown.locator("code").inner_text()
    shown.get_by_label("I have stored it").check()
    shown.get_by_role("button", name="Done").click()
    expect(manager.page.get_by_role("cell", name=name).first).to_be_visible()
    return key


def confirm(tab, step, confirmation=None):
    tab.click(step)
    tab.click(confirmation or step)
    expect(tab.page.get_by_role("dialog")).to_have_count(0)


def clear(manager, seconds=1):
    manager.click("Clear")
    manager.page.get_by_label("Time limit").fill(str(seconds))
    manager.click("Start clearing")
    expect(manager.page.get_by_role("dialog")).to_have_count(0)


def test_from_creation_through_an_upload_to_publication_and_a_download(service, open_tab):
    manager = open_tab().sign_in(service.manager_key)
    manager.click("Networks", "link")
    manager.click("Upload a network")
    manager.upload("File", "network.csv", NETWORK_TABLE)
    manager.fill(Name="Valley line")
    manager.click("Upload")
    manager.shows("The network is stored")
    manager.page.keyboard.press("Escape")  # another test may have stored the same line, of which it warns
    expect(manager.page.get_by_role("link", name="Valley line")).to_be_visible()
    vale_key, hill_key = create_operator(manager, "Vale"), create_operator(manager, "Hill")
    manager.click("Rounds", "link")
    manager.click("New round")
    manager.fill(Name="Spring", Currency="eur", Closes="2099-01-01T12:00")
    manager.page.get_by_label("Network").select_option(label="Valley line")
    manager.page.get_by_label("Let operators ask for break-even fees").check()
    manager.click("Create round")
    expect(manager.page.get_by_role("heading", name="Spring")).to_be_visible()
    manager.shows("Closes in")

    vale = open_tab().sign_in(vale_key)
    vale.click("Spring", "link")
    vale.upload("Upload a bid", "bid.csv", BID_TABLE.replace("V2;Bray", "V2;Brey"))
    expect(vale.page.get_by_role("row").filter(has_text="row 5")).to_contain_text("did you mean")
    expect(vale.page.get_by_role("button", name="Submit bid")).to_have_count(0)
    vale.upload("Upload a bid", "bid.csv", BID_TABLE)
    vale.shows("2 trains drawn")
    vale.click("Submit bid")
    vale.shows("Revision 1 of your bid is in")

    hill = open_tab().sign_in(hill_key)
    hill.click("Spring", "link")
    hill.click("Add a train")
    hill.fill(Train_number="H1", Fee=7777)
    hill.click("Fill in the calls")
    hill.page.get_by_label("Arrival").nth(1).fill("08:10")
    hill.click("Save train")
    hill.shows("call 2")  # it would leave Bray before it arrives
    hill.page.get_by_label("Departure").nth(1).fill("08:10")
    hill.click("Save train")
    hill.click("Submit bid")
    hill.shows("Revision 1 of your bid is in")
    hill.click("Diagram", "link")
    hill.shows("1 train drawn")

    manager.shows("2 of 2 operators have a bid in")
    manager.click("Diagram", "link")
    manager.shows("Bids are sealed")
    confirm(manager, "Close bidding")
    manager.shows("No clearings yet")
    clear(manager)
    expect(manager.page.get_by_role("img", name="Value and bound")).to_be_visible()
    manager.click("Publish…")
    expect(manager.page.get_by_role("dialog")).to_contain_text("8,057.00 EUR")
    manager.click("Publish")
    manager.shows("3 trains drawn")
    manager.click("Charges", "link")
    charges = manager.download(manager.page.get_by_role("group", name="Charges").get_by_role("button", name="CSV"))
    rows = list(csv.DictReader(io.StringIO(charges.decode("utf-8-sig"))))
    assert {row["train"]: float(row["charge"]) for row in rows if row["train"]} == {"H1": 7777, "V1": 280, "V2": 0}

    vale.click("Results and statement", "link")
    vale.shows("280.00 EUR")
    vale.click("Why was V2 rejected?", "link")
    panel = vale.page.get_by_role("region", name="Train")
    expect(panel).to_contain_text("Nearest free paths")
    assert "Hill" not in panel.inner_text() and "H1" not in panel.inner_text()
    panel.get_by_title("Draw this path").first.click()
    vale.click("At what fee would it run?")
    expect(panel.locator(".notice")).to_contain_text("7,77")
    for name, shown in (("V1", "Discount for shift−20.00"), ("H1", "Granted times")):
        vale.page.get_by_label("Find a train").fill(name)
        vale.page.keyboard.press("Enter")
        expect(panel).to_contain_text(shown)
    assert "Fee" not in panel.inner_text()


def test_an_operator_revises_and_withdraws(service, open_tab):
    round_id, key = service.open_round(NETWORK), service.new_operator_key()
    client, bids = service.client(key), f"/v1/rounds/{round_id}/bids"
    calls = [
        {"station": "A", "departure": "08:00", "max_deviation_minutes": 2},
        {"station": "B", "arrival": "08:10:30"},
    ]
    client.post(bids, json={"trains": [train("T1", calls=calls, package="P"), train("T2", "09:00")]})
    [before, _] = client.get(bids).json()["items"][0]["trains"]
    operator = open_tab().sign_in(key).visit(f"rounds/{round_id}")
    operator.click("Revise")
    operator.page.get_by_role("row", name="T2").get_by_role("button", name="Remove").click()
    operator.shows("1 train drawn")
    operator.visit("rounds").visit(f"rounds/{round_id}")  # the draft is kept
    operator.click("Edit")
    operator.fill(Fee=150.25)
    operator.click("Save train")
    operator.shows("150.25")
    operator.click("Submit bid")
    operator.shows("Revision 2 of your bid is in")
    assert client.get(bids).json()["items"][0]["trains"] == [{**before, "fee": 150.25}]
    download = operator.page.get_by_role("group", name="Download").get_by_role("button", name="JSON")
    assert json.loads(operator.download(download))["trains"][0]["fee"] == 150.25
    confirm(operator, "Withdraw")
    operator.shows("You have no bid in this round")
    assert client.get(bids).json()["items"] == []


def test_a_feed_becomes_a_network_and_a_bid(service, open_tab, tmp_path):
    with zipfile.ZipFile(tmp_path / "feed.zip", "w") as feed:
        for name, text in FEED.items():
            feed.writestr(f"{name}.txt", text)

    def import_feed(tab, **values):
        tab.page.get_by_role("button", name="Import GTFS").click()
        tab.page.get_by_label("Files").set_input_files(tmp_path / "feed.zip")
        tab.fill(Date="2030-03-04", **values)
        tab.click("Import")
        tab.shows("How the file was read")

    import_feed(open_tab().sign_in(service.manager_key).visit("networks"), Name="From a feed")
    [network] = [network for network in service.get("/v1/networks")["items"] if network["name"] == "From a feed"]
    round_id = service.post("/v1/rounds", name="Feed round", network_id=network["id"])["id"]
    operator = open_tab().sign_in(service.new_operator_key()).visit(f"rounds/{round_id}")
    import_feed(operator, Fee_for_each_train=42)
    operator.click("Submit bid")
    operator.shows("Fees offered42.00")


def test_the_manager_cancels_a_clearing_and_compares_two(service, open_tab):
    round_id = service.open_round(NETWORK)
    flexible = {
        "max_shift_minutes": 30,
        "shift_penalty_per_minute": 1,
        "repeat": {"every_minutes": 2, "until": "10:00"},
    }
    service.bid(round_id, [train(**flexible)])
    service.post(f"/v1/rounds/{round_id}/close")
    endless = service.post(f"/v1/rounds/{round_id}/clearings", engine="search", time_limit_seconds=3000)["id"]
    manager = open_tab().sign_in(service.manager_key).visit(f"rounds/{round_id}/clearings")
    expect(manager.page.get_by_role("img", name="Value and bound")).to_be_visible()
    manager.click("Cancel clearing")
    expect(manager.page.get_by_role("button", name="Back")).to_be_focused()
    manager.submit("Cancel clearing")
    assert service.wait_for_clearing(endless)["status"] == "cancelled"
    values = []
    for seed in (1, 2):
        clearing = service.post(f"/v1/rounds/{round_id}/clearings", engine="search", time_limit_seconds=0.2, seed=seed)
        values.append(service.wait_for_clearing(clearing["id"])["summary"]["objective"])
    manager.visit(f"rounds/{round_id}/clearings").shows("Other seed: 2")
    manager.click("Compare two", "link")
    cells = manager.page.get_by_role("row", name="Value").get_by_role("cell")
    expect(cells.nth(1)).to_have_text(f"{values[0]:,}")
    expect(cells.nth(2)).to_have_text(f"{values[1]:,}")


def test_the_manager_makes_a_schedule_and_a_closure(service, open_tab):
    round_id = service.open_round(NETWORK)
    manager = open_tab().sign_in(service.manager_key).visit("schedules")
    manager.click("New schedule")
    manager.fill(Name="Weekly", Time_zone="Europe/Zurich", Days_ahead=14, Number_of_days=7)
    manager.page.get_by_text("Tariffs and priorities").click()
    manager.click("Add service")
    manager.fill(Service="freight")
    manager.page.get_by_role("row").get_by_label("Tariff per km").fill("2.5")
    manager.click("Create schedule")
    manager.page.get_by_role("button", name="Pause").click()
    manager.shows("Paused7 days, 14 days ahead")
    [schedule] = service.get("/v1/schedules")["items"]
    assert (schedule["enabled"], schedule["timezone"]) == (False, "Europe/Zurich")
    assert schedule["mechanism"]["tariff"]["services"] == {"freight": {"per_train": 0, "per_km": 2.5}}

    path = f"/v1/schedules/{schedule['id']}"
    manager.click("Change")
    unseen = {"currency": "CHF", "auto_clear": False, "clearing_options": {"gap": 0.01}}
    schedule = service.client(service.manager_key).patch(path, json=unseen).json()
    manager.fill(Number_of_days="", Period_from="2040-01-01", Period_until="2040-12-31")
    manager.page.get_by_text("Tariffs and priorities").click()
    manager.fill(Service="goods")
    manager.submit("Save")
    manager.shows("from 14 days ahead")
    manager.shows("The manager clears and publishes")
    schedule["mechanism"]["tariff"]["services"] = {"goods": {"per_train": 0, "per_km": 2.5}}
    assert service.get(path) == schedule | {"period_days": None, "period": {"start": "2040-01-01", "end": "2040-12-31"}}

    manager.visit(f"rounds/{round_id}/terms").click("Add a closure")
    manager.fill(Start="23:00", End="1:30")
    manager.click("Add closure")
    manager.shows("25:30")
    manager.click("Change")
    manager.fill(Name="Renamed")
    manager.click("Save")
    expect(manager.page.get_by_role("heading", name="Renamed")).to_be_visible()


def test_the_key_stays_out_of_addresses_and_storage_and_revoking_it_signs_out(service, open_tab):
    account = service.post("/v1/operators", name="Careful Rail")
    tab, addresses = open_tab(), []
    tab.page.on("request", lambda request: addresses.append(request.url))
    tab.sign_in(account["api_key"]).page.reload()
    tab.shows("Careful Rail")
    assert account["api_key"] not in json.dumps([addresses, tab.context.storage_state(), tab.page.content()])
    assert tab.page.evaluate("[document.cookie, localStorage.length, sessionStorage.length]") == ["", 0, 0]
    tab.click("Sign out")
    tab.shows("API key")
    tab.sign_in(account["api_key"])
    service.manager.delete(f"/v1/keys/{account['key_id']}")
    tab.click("Networks", "link")
    tab.shows("Your session has ended")
    tab.fill(API_key=account["api_key"])
    tab.click("Sign in")
    tab.shows("unknown or has been revoked")
    assert tab.errors and all("401" in error for error in tab.errors)
    tab.errors.clear()


def test_a_tab_follows_a_sign_in_made_in_another(service, open_tab):
    key = service.post("/v1/regulators", name="Second Office")["api_key"]
    tab = open_tab().sign_in(service.manager_key)
    tab.context.request.post(f"{tab.url}/dashboard/session", data={"api_key": key}, headers={"X-CSRF-Token": "none"})
    tab.visit("networks").shows("Second Office · Regulator")
    assert all("403" in error for error in tab.errors)
    tab.errors.clear()


def test_a_page_that_cannot_load_says_so_and_recovers(service, open_tab):
    tab = open_tab().sign_in(service.manager_key)
    tab.visit("rounds/999999").shows("There is no round 999999")
    tab.visit("nowhere").shows("There is no such page")
    tab.context.set_offline(True)
    tab.visit("audit").shows("The server cannot be reached")
    tab.context.set_offline(False)
    tab.click("Try again")
    tab.shows("key.issued")
    assert all("Failed to load resource" in error for error in tab.errors)
    tab.errors.clear()
