"""What all dialogs share: nothing final by default, no secret lost, and nothing done twice."""

import json

from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK, bid_as, close_and_clear, publish
from tests.support.api import train


def lose_next_reply(tab, path):
    """The server does the work, and the browser never hears of it."""

    def lose(route):
        assert route.fetch().ok
        route.abort()

    tab.page.route(f"**{path}", lose, times=1)


def fail_to_hear(tab, path, label):
    lose_next_reply(tab, path)
    tab.click(label)
    tab.shows("The server cannot be reached")
    tab.errors[:] = [error for error in tab.errors if "ERR_FAILED" not in error]


def test_no_date_is_given_back_unchosen_or_by_enter_and_a_variant_offers_its_own(service, open_tab):
    works = {"from": "A", "to": "B", "start": "08:00", "end": "08:02", "days": {"from": "2099-03-06"}}
    round_id = service.open_round(NETWORK, period={"start": "2099-03-02", "end": "2099-03-08"}, closures=[works])
    key = bid_as(service, round_id, "Ash", [train("T", max_shift_minutes=10)])
    publish(service, round_id)
    tab = open_tab().sign_in(key).visit(f"rounds/{round_id}/charges")
    tab.click_in_row("T~", "Give back…")
    chosen = tab.page.get_by_role("dialog").get_by_role("button", pressed=True)
    tab.fill(Reason="No crew")
    tab.click("Give back")
    tab.shows("Choose at least one date")
    tab.click("All")
    expect(chosen).to_have_text(["6", "7", "8"])
    tab.page.get_by_label("Reason").press("Enter")
    tab.shows("Choose Give back to confirm")
    assert service.get(f"/v1/rounds/{round_id}/returns")["items"] == []

    tab.page.get_by_label("Also offer the 4 other days").check()
    expect(chosen).to_have_count(0)
    tab.fill(First_day="2099-03-05", Last_day="2099-03-06")
    fail_to_hear(tab, "/returns", "Give back")
    tab.submit("Give back")
    [made] = service.get(f"/v1/rounds/{round_id}/returns")["items"]
    assert made["dates"] == ["2099-03-05", "2099-03-06"]


def test_a_new_key_stays_until_it_is_stored_and_the_old_one_works_until_then(service, open_tab):
    old = service.post("/v1/managers", name="Deputy")["api_key"]
    tab = open_tab().sign_in(old).visit("accounts")
    tab.click_in_row("in use here", "Rotate")
    tab.click("Rotate")
    shown = tab.page.get_by_role("dialog", name="The key of Deputy")
    new = shown.locator("code").inner_text()
    for key in ("Escape", "Escape", "Escape"):
        tab.page.keyboard.press(key)
    tab.click("Done")
    tab.page.go_back()
    expect(tab.settle().page.get_by_text(new)).to_be_visible()
    assert service.client(old).get("/v1/me").is_success
    shown.get_by_label("I have stored it").check()
    tab.submit("Done")
    tab.shows("Your session has ended")
    assert [service.client(key).get("/v1/me").status_code for key in (old, new)] == [401, 200]
    tab.errors[:] = [error for error in tab.errors if "401" not in error]


def test_a_retry_makes_nothing_twice_and_a_changed_or_later_form_is_new(service, open_tab):
    def names():
        return sorted(network["name"] for network in service.get("/v1/networks")["items"] if "Try" in network["name"])

    tab = open_tab().sign_in(service.manager_key)
    send = """async ([name, text]) => {
        const { upload } = await import(document.querySelector("script").src.replace("main.js", "api.js"));
        const file = new File([text], "line.json", { lastModified: 1 });
        return upload("/v1/networks/upload", { file, name }).then(() => "stored", (error) => error.message);
    }"""
    for name, is_lost, stored in [
        ("Try A", True, ["Try A"]),
        ("Try A", False, ["Try A"]),
        ("Try B", True, ["Try A", "Try B"]),
        ("Try C", False, ["Try A", "Try B", "Try C"]),
        ("Try B", False, ["Try A", "Try B", "Try B", "Try C"]),
    ]:
        if is_lost:
            lose_next_reply(tab, "/networks/upload")
        assert (tab.page.evaluate(send, [name, json.dumps(NETWORK)]) == "stored") != is_lost
        assert names() == stored

    tab.visit("accounts").click("New account")
    tab.fill(Name="Unlucky")
    fail_to_hear(tab, "/v1/operators", "Create account")
    tab.click("Create account")
    tab.shows("The key was made, but lost on its way here")


def test_signing_out_asks_about_a_draft_while_the_session_still_lives(service, open_tab):
    round_id = service.open_round(NETWORK)
    tab = open_tab().sign_in(service.new_operator_key()).visit(f"rounds/{round_id}")
    tab.click("Add a train")
    tab.fill(Train_number="DRAFT", Fee=100)
    tab.click("Fill in the calls")
    tab.submit("Save train")
    tab.click("Sign out")
    tab.submit("Back")
    tab.visit("networks").visit(f"rounds/{round_id}").shows("DRAFT")
    tab.click("Sign out")
    tab.click("Sign out")
    tab.shows("API key")


def test_a_refusal_names_fields_as_the_form_labels_them(service, open_tab):
    service.open_round(NETWORK)
    tab = open_tab().sign_in(service.manager_key)
    tab.click("New round")
    tab.fill(Name="Backwards", Opens="2099-03-02T10:00", Closes="2099-03-01T10:00")
    tab.page.get_by_label("Name", exact=True).press("Enter")
    tab.shows("Choose Create round to confirm")
    tab.click("Create round")
    tab.shows("Closes: must be after “Opens”, 2099")
    tab.fill(Opens="", Service_date="2099-04-01", Period_from="2099-04-01", Period_until="2099-04-02")
    tab.click("Create round")
    tab.shows("Period: cannot stand beside a “Service date”; give only one of them")
    tab.errors[:] = [error for error in tab.errors if "422" not in error]


def test_a_round_keeps_one_name_for_an_operator_and_warns_that_a_retired_one_wins(service, open_tab):
    round_id = service.open_round(NETWORK)
    bid_as(service, round_id, "Elm", [train("T")])
    close_and_clear(service, round_id, engine="search", time_limit_seconds=0.3)
    [bidder] = service.get(f"/v1/rounds/{round_id}/bidders")["items"]
    for account_id, name in ((bidder["operator_id"], "Oak"), (service.post("/v1/operators", name="Yew")["id"], "Yew")):
        changed = service.client(service.manager_key).patch(
            f"/v1/operators/{account_id}", json={"name": name, "retired": True}
        )
        assert changed.is_success
    tab = open_tab().sign_in(service.manager_key).visit(f"rounds/{round_id}/bids")
    tab.shows("Elm is now called Oak and has been retired.")
    expect(tab.page.get_by_role("link", name="Elm")).to_be_visible()
    expect(tab.page.get_by_role("row", name="Yew")).to_have_count(0)
