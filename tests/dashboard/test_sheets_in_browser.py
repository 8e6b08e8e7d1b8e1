"""A made-up sheet is shown as it was read, and corrected there, before it makes a bid or a network."""

from playwright.sync_api import expect

from tests.dashboard.test_bidding_in_browser import bidder

MATRIX = 'Train,1,3\nFee,5,6\nNotes,,"Express\n<b>Q"\n{},8:00,9:00\n{},8:10,9:10\n'


def test_an_operator_says_what_a_mark_means_and_can_take_it_back(service, open_tab):
    tab, standing = bidder(service, open_tab, period={"start": "2031-03-03", "end": "2031-03-09"})
    tab.upload("Upload a bid", "trains.csv", MATRIX.format("A", "B"))
    tab.shows("1 cell not understood")
    tab.shows("may bear on a train's days. Choose its cell in the sheet to answer.")
    for is_taken_back in (True, False):
        tab.page.get_by_title("C3: Not understood").click()
        tab.page.get_by_label("This text says").select_option("words")
        tab.fill(It_means="Sat")
        tab.submit("Read again")
        expect(tab.page.get_by_title("C3: Days")).to_have_text("Express <b>Q")
        tab.shows("No faults in trains.csv")
        if is_taken_back:
            tab.click("Take back")
    tab.click("Submit bid")
    tab.shows("Revision 1 of your bid is in")
    assert standing()["3"]["days"] == {"weekdays": ["sat"]}


def test_a_manager_makes_a_network_of_a_sheet_and_confirms_it_on_the_map(service, open_tab):
    tab = open_tab().sign_in(service.manager_key).visit("networks")
    tab.click("Import GTFS, CIF or a sheet")
    tab.upload("Files", "line.csv", MATRIX.format("Fell", "Gill") + "Howe,8:20,9:20\nSidings,8:30,")
    tab.page.get_by_title("A7: Station").click()
    tab.page.get_by_label("Row 7 holds").select_option("ignore")
    tab.click("Read again")
    expect(tab.page.get_by_title("A7: Passed over")).to_be_visible()
    tab.fill(Name="From a sheet")
    tab.click("Import")
    tab.submit("Done")
    [network] = [one for one in service.get("/v1/networks")["items"] if one["name"] == "From a sheet"]
    tab.visit(f"networks/{network['id']}?from=Fell&to=Gill").shows("2 of 2 sections are an importer's estimate")
    tab.click("Confirm")
    tab.click("Save as a version…")
    tab.submit("Save version")
    tab.shows("1 of 2 sections are an importer's estimate")
