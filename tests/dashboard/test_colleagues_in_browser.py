"""The pages lose neither the user's work nor a colleague's."""

from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK
from tests.support.api import answer, train
from tests.support.cif_files import cif, schedule

ONE_TRAIN = "train,station,arrival,departure,fee\n{0},A,,12:00,50\n{0},B,12:10,,\n"


def test_a_draft_is_combined_with_a_colleagues_revision(service, open_tab):
    round_id, key = service.open_round(NETWORK, currency="EUR", service_date="2099-03-02"), service.new_operator_key()
    colleague, bids = service.client(key), f"/v1/rounds/{round_id}/bids"

    def bid(**fees):
        trains = [train(name, f"0{hour}:00", fee) for hour, (name, fee) in enumerate(sorted(fees.items()))]
        answer(colleague.post(bids, json={"trains": trains}))

    def standing():
        return {each["id"]: each["fee"] for bid in answer(colleague.get(bids))["items"] for each in bid["trains"]}

    bid(BOTH=1)
    tab = open_tab().sign_in(key).visit(f"rounds/{round_id}")
    tab.click("Revise")
    tab.click("Remove")
    tab.shows("The draft has no trains")
    tab.upload("Upload a bid", "one.csv", ONE_TRAIN.format("FIRST"))
    tab.shows("1 train, not yet submitted")
    tab.upload("Upload a bid", "two.csv", ONE_TRAIN.format("SECOND"))
    tab.shows("It has 1 train not yet submitted: FIRST")
    tab.submit("Go on")
    tab.shows("2 trains, not yet submitted")
    tab.click("Discard")
    tab.submit("Back")

    bid(BOTH=2, THEIRS=3)
    tab.visit("rounds").visit(f"rounds/{round_id}").click("Submit bid")
    expect(tab.page.get_by_role("dialog")).to_contain_text("BOTHFee: 1 → 2Changes it too; yours staysTHEIRSAdded")
    assert standing() == {"BOTH": 2, "THEIRS": 3}
    tab.submit("Go on")
    tab.shows("3 trains, not yet submitted")
    answer(colleague.delete(bids))
    tab.click("Submit bid")
    tab.shows("Revision 2 has been withdrawn")
    tab.submit("Go on")
    tab.shows("You have no bid in this round")
    tab.click("Submit bid")
    tab.shows("Fees offered103.00")
    assert standing() == {"FIRST": 50, "SECOND": 50, "THEIRS": 3}

    bid(LAST=10)
    tab.click("Withdraw")
    tab.click("Withdraw")
    tab.shows("Withdraw it still?")
    expect(tab.page.get_by_role("dialog")).to_contain_text("LASTAdded")
    tab.submit("Back")
    assert standing() == {"LAST": 10}

    network_id = service.get(f"/v1/rounds/{round_id}")["network_id"]
    later = service.post("/v1/rounds", name="Later", network_id=network_id, currency="CZK", service_date="2099-03-07")
    tab.visit(f"rounds/{later['id']}").click("Copy an earlier bid")
    tab.page.get_by_label("Exchange rate: CZK for 1 EUR").fill("25")
    tab.submit("Copy")
    tab.shows("That bid was for a Monday, and this round sells a Saturday")
    tab.click("Submit bid")
    tab.shows("Fees offered250.00 CZK")
    tab.forget_refusals(409)

    name = service.bid(round_id, [train()])["operator"]
    service.post(f"/v1/rounds/{round_id}/close")
    manager = open_tab(viewport={"width": 900, "height": 300}).sign_in(service.manager_key)
    manager.visit(f"rounds/{round_id}/bids").click(name, "link")
    expect(manager.page.get_by_role("heading", name=f"Bid of {name}")).to_be_in_viewport()


def test_changes_are_carried_over_to_a_colleagues_version_and_a_feed_becomes_the_next(service, open_tab):
    first = service.post("/v1/networks", **NETWORK)["id"]
    tab = open_tab().sign_in(service.manager_key).visit(f"networks/{first}?from=A&to=C")
    tab.click("Change…")
    tab.fill(Tracks=4)
    tab.submit("Change")
    tab.click("Discard")
    tab.submit("Back")
    sections = [{**NETWORK["sections"][0], "departure_headway_minutes": 5}]
    theirs = {"name": "Coast line", "stations": NETWORK["stations"][:2], "sections": sections}
    service.post(f"/v1/networks/{first}/versions", **theirs)
    tab.click("Save as a version…")
    tab.click("Save version")
    tab.shows("Aston – BrayDeparture headway (min)3 → 5Bray – ColbySectionRemoved")
    tab.click("Go on")
    tab.shows("has no place for these changes")
    tab.submit("Done")
    tab.shows("1 section changed")
    tab.click("Save as a version…")
    tab.submit("Save version")
    expect(tab.page.get_by_label("Version").locator(":checked")).to_have_text("Version 3")
    [section] = service.get(f"/v1/networks/{first + 2}")["sections"]
    assert (section["tracks"], section["departure_headway_minutes"]) == (4, 5)

    tab.click("Import GTFS, CIF or a sheet")
    extract = cif(schedule("A00001", "ASTON 0800", "DEAN 0820"))
    tab.page.get_by_label("Files").set_input_files({"name": "x.mca", "mimeType": "text/plain", "buffer": extract})
    tab.fill(Date="2027-03-01")
    tab.click("Import")
    tab.submit("Done")
    expect(tab.page.get_by_label("Version").locator(":checked")).to_have_text("Version 4")
    expect(tab.page.get_by_role("heading", level=1)).to_have_text("Coast line")
    tab.forget_refusals(409)


def test_the_form_takes_the_way_that_is_shortest_on_the_ground(service, open_tab):
    """Three sections of 11.1 km lead straight from A to D, and two far longer ones by X."""
    places = {"A": (50, 0), "B": (50.1, 0), "C": (50.2, 0), "X": (50.15, 2), "D": (50.3, 0)}
    headways = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
    network = {
        "stations": [{"id": name, "lat": lat, "lon": lon} for name, (lat, lon) in places.items()],
        "sections": [{"from": here, "to": there, **headways} for here, there in ("AB", "BC", "CD", "AX", "XD")],
    }
    round_id, key = service.open_round(network), service.new_operator_key()
    tab = open_tab().sign_in(key).visit(f"rounds/{round_id}")
    tab.click("Add a train")
    tab.fill(Train_number="T", Fee=5)
    tab.page.get_by_label("Speed").fill("60")
    tab.submit("Save train")
    tab.click("Submit bid")
    tab.shows("Revision 1 of your bid is in")
    [bid] = answer(service.client(key).get(f"/v1/rounds/{round_id}/bids"))["items"]
    calls = [(call["station"], call.get("arrival")) for call in bid["trains"][0]["calls"]]
    assert calls == [("A", None), ("B", "08:11"), ("C", "08:23"), ("D", "08:35")]
