"""An operator's draft, and what everyone reads afterwards."""

from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK, close_and_clear
from tests.support.api import train
from tests.support.cif_files import cif, schedule

HOURLY = {"every_minutes": 60, "until": "19:00"}


def bidder(service, open_tab, trains=None, **terms):
    """An operator on its bid page, and a function that gives its standing trains by id."""
    round_id, key = service.open_round(NETWORK, **terms), service.new_operator_key()
    client, bids = service.client(key), f"/v1/rounds/{round_id}/bids"
    if trains:
        assert client.post(bids, json={"trains": trains}).is_success
    tab = open_tab().sign_in(key).visit(f"rounds/{round_id}")
    return tab, lambda: {stored["id"]: stored for stored in client.get(bids).json()["items"][0]["trains"]}


def times(stored):
    return [call[event] for call in stored["calls"] for event in ("arrival", "departure") if event in call]


def test_the_form_says_where_a_train_may_wait_and_keeps_what_it_does_not_show(service, open_tab):
    feeder = train("FEEDER", "07:55")
    feeder["calls"][1]["pick_up"] = False
    tab, standing = bidder(service, open_tab, [feeder])
    before = standing()["FEEDER"]
    tab.click("Add a train")
    tab.fill(Train_number="X", Fee=500, Leaves_at="08:00")
    tab.page.get_by_label("Speed").fill("70")
    tab.page.get_by_label("Stop only at my stops").check()
    tab.page.get_by_text("Earlier or later").click()
    for label, minutes in {"May leave earlier": 0, "May leave later": 12, "Slower per": 2, "Held at a stop": 4}.items():
        tab.page.get_by_label(label).fill(str(minutes))
    tab.page.get_by_label("Hold (min)").nth(1).fill("6")
    tab.click("Add connection")
    tab.page.get_by_label("Leaves", exact=True).select_option(index=1)
    tab.fill(After_the_arrival_of_train="FEEDER")
    tab.page.get_by_label("At least").fill("3")
    for _ in range(3):
        tab.page.keyboard.press("Escape")
    tab.shows("Choose Save train to keep your changes")
    tab.submit("Save train")

    tab.click_in_row("X", "Edit")
    expect(tab.page.get_by_label("Speed")).to_have_value("70")
    expect(tab.page.get_by_label("Stop only at my stops")).to_be_checked()
    tab.fill(Leaves_at="08:05")
    tab.submit("Save train")
    tab.shows("08:05")
    tab.click_in_row("FEEDER", "Edit")
    tab.submit("Save train")
    tab.click("Submit bid")
    tab.shows("Revision 2 of your bid is in")
    stored = standing()["X"]
    assert standing()["FEEDER"] == before
    assert times(stored) == ["08:05", "08:14", "08:15", "08:28"]
    limits = ("early", "late", "slower", "hold", "pass_hold")
    assert [stored[f"max_{limit}_minutes"] for limit in limits] == [0, 12, 2, 4, 0]
    assert stored["calls"][1]["max_hold_minutes"] == 6
    assert stored["calls"][1]["connections"] == [{"train": "FEEDER", "min_minutes": 3}]


def test_a_draft_survives_mistakes_and_one_train_does_not_replace_many_unasked(service, open_tab):
    tab, standing = bidder(service, open_tab, [train("R", repeat=HOURLY)])
    one_train = "train,station,arrival,departure,fee\nN1,A,,23:55,50\nN1,B,0:05,,\n"
    tab.upload("Upload a bid", "one.csv", one_train)
    tab.shows("1 train drawn")
    tab.upload("Upload a bid", "bad.csv", one_train.replace(",B,", ",Z,"))
    tab.shows("Your draft is as it was")
    tab.click("Discard")
    tab.submit("Discard")
    tab.click("Undo")
    tab.click("Duplicate")
    tab.fill(Train_number="N2", Minutes_later=-90)
    tab.submit("Duplicate")
    tab.click_in_row("N1", "Shift")
    tab.fill(Minutes_later=10)
    tab.submit("Shift")
    tab.shows("24:15")
    tab.click("Submit bid")
    tab.shows("Replace 12 trains with 2?")
    tab.submit("Go on")
    tab.shows("14 trains, not yet submitted")
    tab.click("Submit bid")
    tab.shows("Revision 2 of your bid is in")
    stored = standing()
    assert (len(stored), times(stored["N1"]), times(stored["N2"])) == (14, ["24:05", "24:15"], ["22:25", "22:35"])

    tab.click("Restore")
    tab.shows("No faults in revision 1: 12 trains")
    tab.click("Submit bid")
    tab.page.get_by_label("Those trains").select_option("drop")
    tab.submit("Go on")
    assert len(standing()) == 12

    later = service.post("/v1/rounds", name="Later", network_id=service.get("/v1/rounds")["items"][0]["network_id"])
    tab.visit(f"rounds/{later['id']}").click("Copy an earlier bid")
    tab.submit("Copy")
    tab.shows("No faults in the copy of A round: 12 trains")


def test_a_matrix_is_read_with_fees_from_the_form_and_reported_by_cell(service, open_tab):
    tab, standing = bidder(service, open_tab)
    tab.page.set_viewport_size({"width": 390, "height": 700})
    tab.upload("Upload a bid", "matrix.csv", "Train,M1,M2\nAston,8:00,9:00\nBray,8:10,|\nColby,8:25,9:20x\n")
    expect(tab.page.get_by_text("Nothing was stored")).to_be_in_viewport()
    tab.fill(Fee_for_a_train=70)
    tab.click("Read the file again")
    expect(tab.page.locator(".notice", has_text="How the file was read")).to_contain_text("C4")
    tab.click("Submit bid")
    tab.shows("Fees offered140.00")
    assert [call.get("stop", True) for call in standing()["M2"]["calls"]] == [True, False, True]


def test_a_cif_extract_becomes_a_network_and_a_bid_for_a_period(service, open_tab):
    extract = cif(schedule("A00001", "ASTON 0800", "DEAN 0820"))

    def import_extract(tab, opener, **values):
        tab.click(opener)
        tab.page.get_by_label("Files").set_input_files({"name": "x.mca", "mimeType": "text/plain", "buffer": extract})
        expect(tab.page.get_by_label("Only these operators")).to_be_visible()
        tab.fill(**values)
        tab.click("Import")
        tab.shows("How the file was read")

    manager = open_tab().sign_in(service.manager_key).visit("networks")
    import_extract(manager, "Import GTFS, CIF or a sheet", Name="From CIF", Date="2027-03-01")
    [network] = [network for network in service.get("/v1/networks")["items"] if network["name"] == "From CIF"]
    period = {"start": "2027-03-03", "end": "2027-03-20"}
    round_id = service.post("/v1/rounds", name="CIF round", network_id=network["id"], period=period)["id"]
    operator = open_tab().sign_in(service.new_operator_key()).visit(f"rounds/{round_id}")
    import_extract(operator, "Import GTFS or CIF", Fee_for_each_train=10)
    operator.click("Submit bid")
    operator.shows("Fees offered50.00")


def test_a_regulator_reads_bids_statements_departures_and_bottlenecks(service, open_tab):
    round_id = service.open_round(NETWORK)
    service.bid(round_id, [train("LOW", "06:00", 1)])
    name = service.bid(round_id, [train("R", "06:00", repeat={"every_minutes": 5, "until": "18:00"})])["operator"]
    close_and_clear(service, round_id)
    tab = open_tab().sign_in(service.post("/v1/regulators", name="Reader")["api_key"]).visit(f"rounds/{round_id}/bids")
    page, rows = tab.page, tab.page.locator("section:has(input[type=search]) tbody tr")
    tab.click(name, "link")
    tab.click("R@06:05")
    expect(page.get_by_role("dialog")).to_contain_text("Bray06:15")
    tab.submit("Done")

    tab.click("Charges", "link")
    tab.click(name)
    expect(rows).to_have_count(100)
    page.evaluate("addEventListener('beforeprint', () => (window.printed = document.querySelectorAll('tr').length))")
    assert page.pdf().count(b"/Type /Page\n") > 2 and page.evaluate("window.printed") > 145
    page.emulate_media(media="print")
    expect(page.get_by_role("navigation")).to_have_count(0)
    page.emulate_media(media="screen")
    tab.fill(Search_the_statement="bray 17:55")
    expect(rows).to_have_count(2)  # one leaves then, and one arrives
    tab.click("R@17:55", "link")
    page.get_by_role("application").press("n")
    tab.click("Timetable", "link")
    page.get_by_label("Station").select_option(label="Departures from Aston")
    expect(rows.first).to_contain_text("06:00BrayR@06:00")
    page.go_back()
    expect(page.get_by_role("region", name="Train").get_by_role("heading", level=2)).to_have_text("R@18:00")
    page.go_back()
    tab.shows(f"Statement of {name}")
    expect(rows).to_have_count(2)

    tab.click("Capacity", "link")
    expect(page.get_by_role("row").nth(1)).to_contain_text("Aston → Bray06:00–07:00")
    page.get_by_title("Aston → Bray, 12:00–13:00").click()
    expect(page.get_by_role("application")).to_have_attribute("aria-label", "Time-space diagram from 11:30 to 13:30")
