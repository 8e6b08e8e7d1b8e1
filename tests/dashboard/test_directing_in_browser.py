"""A planner steers a clearing, and the regulator checks it."""

import json

from playwright.sync_api import expect

from tests.dashboard.railway import NETWORK, bid_as, close_and_clear, find_train
from tests.support.api import train
from tests.support.browser import pixels

FLEXIBLE = {"max_shift_minutes": 10, "shift_penalty_per_minute": 10}
FIRST_COLOUR = "#332288"


def direct(tab, action, reason):
    tab.click(action)
    tab.fill(Reason=reason)
    tab.submit("Add direction")


def clear_again(tab, outcome, button="Clear again…"):
    tab.click(button)
    tab.submit("Start clearing")
    expect(tab.page.get_by_role("heading", name="Clearing").get_by_role("status")).to_have_text(outcome)


def test_a_planner_drags_fixes_runs_and_rejects_and_each_role_sees_its_part(service, open_tab):
    round_id = service.open_round(NETWORK, currency="EUR")
    ash = bid_as(service, round_id, "Ash", [train("DRAGGED", "08:00", 500, **FLEXIBLE)])
    rivals = [train("YIELDS", "08:06", 400, **FLEXIBLE), train("RICH", "12:00", 300), train("POOR", "12:01", 20)]
    bid_as(service, round_id, "Birch", [*rivals, train("UNWANTED", "15:00", 50)])
    first = close_and_clear(service, round_id)
    manager = open_tab().sign_in(service.manager_key).visit(f"rounds/{round_id}/diagram")
    page, panel = manager.page, find_train(manager, "DRAGGED")

    path = pixels(manager, FIRST_COLOUR)
    (x, y), minute = path[len(path) // 2], (path[-1][0] - path[0][0]) / 10
    verdict = page.get_by_role("status", name="What it would hit")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 15 * minute, y, steps=3)
    expect(page.get_by_label("Shift (min)")).to_have_value("-10")  # no further than it bid
    expect(verdict).to_contain_text("This path is free")
    page.mouse.move(x + 5 * minute, y, steps=3)
    expect(verdict).to_contain_text("1 train would have to give way")
    page.mouse.up()
    expect(verdict).to_contain_text("YIELDS")
    expect(verdict).to_contain_text("Worth 450.00 EUR")
    direct(manager, "Fix it here…", "Meets the ferry")
    for name, action in (("POOR", "Make it run…"), ("RICH", "Make it run…"), ("UNWANTED", "Reject it…")):
        find_train(manager, name)
        direct(manager, action, f"Because of {name.lower()}")
    manager.visit("rounds").visit(f"rounds/{round_id}/diagram").shows("4 directions")  # the draft is kept
    clear_again(manager, "Failed")
    expect(page.get_by_role("alert")).to_contain_text("POOR")
    expect(page.get_by_role("alert")).to_contain_text("RICH")

    manager.click("Change the directions")
    find_train(manager, "RICH")
    manager.click("Lift")
    clear_again(manager, "Succeeded")
    # 5 minutes of DRAGGED, 2 of YIELDS, POOR for RICH, and UNWANTED
    manager.shows(f"Change in value−{50 + 20 + 280 + 50}.00 EUR")
    manager.click("Train by train", "link")
    expect(page.get_by_role("row", name="YIELDS")).to_contain_text("As requestedMoved: shift +2 min")
    manager.click("Clearings", "link")
    manager.click("Publish…")
    manager.submit("Publish")
    find_train(manager, "directed")
    expect(panel).to_contain_text("Fixed at +5 min")
    assert service.get(f"/v1/rounds/{round_id}")["published_clearing_id"] == first + 2

    operator = open_tab().sign_in(ash).visit(f"rounds/{round_id}/charges")
    expect(operator.page.get_by_role("row", name="Fixed at +5 min").last).to_contain_text("Meets the ferry")
    assert "Because of" not in operator.page.content()

    regulator = open_tab().sign_in(service.post("/v1/regulators", name="Office")["api_key"])
    regulator.visit(f"rounds/{round_id}/clearings")
    for reason in ("Meets the ferry", "Because of poor", "Because of unwanted"):
        regulator.shows(reason)
    regulator.click("Run all checks")
    regulator.shows("Every check passed")
    regulator.visit(f"rounds/{round_id}/clearings").shows("Bound checked with no solver")
    proof = regulator.download(regulator.page.get_by_role("button", name="Proof"))
    assert json.loads(proof) == service.get(f"/v1/clearings/{first + 2}/proof")


def test_a_train_is_fixed_with_a_wait_but_not_beyond_its_bid_or_into_a_closure(service, open_tab):
    round_id = service.open_round(NETWORK, closures=[{"from": "B", "to": "C", "start": "08:28", "end": "09:00"}])
    slow = train("SLOW", max_extra_minutes=4)
    slow["calls"][1]["departure"] = "08:11"
    slow["calls"].append({"station": "C", "arrival": "08:25"})
    bid_as(service, round_id, "Cedar", [slow])
    close_and_clear(service, round_id, engine="search", time_limit_seconds=0.2)
    manager = open_tab().sign_in(service.manager_key).visit(f"rounds/{round_id}/diagram")
    panel = find_train(manager, "SLOW")
    panel.get_by_text("Waits on the way").click()
    panel.get_by_label("Add a wait").select_option(label="Held at Bray")
    for minutes, cause in ((5, "extra"), (4, "closed")):
        panel.get_by_label("Held at Bray (min)").fill(str(minutes))
        expect(panel.get_by_role("alert")).to_contain_text(cause)
    manager.click("Fix it here…")
    manager.fill(Reason="In spite of the works")
    manager.click("Add direction")
    expect(manager.page.get_by_role("dialog").get_by_role("alert")).to_contain_text("closed")
    manager.submit("Back")
    panel.get_by_label("Held at Bray (min)").fill("3")
    expect(panel).to_contain_text("This path is free")
    direct(manager, "Fix it here…", "Crew change")
    clear_again(manager, "Succeeded")
    manager.click("See diagram", "link")
    expect(find_train(manager, "SLOW")).to_contain_text("Bray08:1008:14+3")


def test_vcg_ranges_the_worth_of_capacity_and_questions_are_shown(service, open_tab):
    round_id = service.open_round(NETWORK, mechanism={"pricing": "vcg"})
    winner = bid_as(service, round_id, "Elm", [train("HIGH", fee=900)])
    bid_as(service, round_id, "Fir", [train("LOW", "08:01", 300)])
    service.post(f"/v1/clearings/{close_and_clear(service, round_id)}/publish")
    operator = open_tab().sign_in(winner).visit(f"rounds/{round_id}/charges")
    operator.shows("This VCG charge is proven exact")
    operator.visit(f"rounds/{round_id}/capacity")
    assert "would earn" not in operator.page.content()

    manager = open_tab().sign_in(service.manager_key).visit(f"rounds/{round_id}/charges")
    expect(manager.page.get_by_role("row", name="Elm")).to_contain_text("300.00300.00")
    manager.visit(f"rounds/{round_id}/capacity").shows("Room is scarcest on Aston → Bray, 08:00–09:00")

    busy = service.open_round(NETWORK)  # a clearing goes first, so the question waits
    service.bid(busy, [train(**FLEXIBLE, repeat={"every_minutes": 2, "until": "10:00"})])
    service.post(f"/v1/rounds/{busy}/close")
    endless = service.post(f"/v1/rounds/{busy}/clearings", engine="search", time_limit_seconds=3000)["id"]
    service.post(f"/v1/rounds/{round_id}/break-evens", train="LOW")
    manager.visit(f"rounds/{round_id}/charges").click_in_row("LOW", "Cancel")
    expect(manager.page.get_by_role("row", name="LOW")).to_contain_text("Cancelled")
    service.post(f"/v1/clearings/{endless}/cancel")


def test_a_train_is_directed_whole_and_a_cancelled_clearing_keeps_its_directions(service, open_tab):
    works = {"from": "A", "to": "B", "start": "07:00", "end": "08:05", "days": {"until": "2031-03-03"}}
    round_id = service.open_round(NETWORK, period={"start": "2031-03-01", "end": "2031-03-07"}, closures=[works])
    hourly = train("S", "12:00", repeat={"every_minutes": 60, "until": "14:00"})
    bid_as(service, round_id, "Whole Rail", [train("WHOLE", **FLEXIBLE), train("PART", "08:12", **FLEXIBLE), hourly])
    first = close_and_clear(service, round_id)
    manager = open_tab().sign_in(service.manager_key).visit(f"rounds/{round_id}/diagram")
    for name, covers in (("WHOLE", None), ("PART", "variant"), ("S@13:00", "series")):
        panel = find_train(manager, name)
        if covers:
            panel.get_by_label("Covers").select_option(covers)
        direct(manager, "Reject it…", "Unsafe")
    find_train(manager, "S@14:00")
    manager.click("Lift")  # the rest of its series stays rejected
    clear_again(manager, "Succeeded")
    manager.shows("Trains granted2 of 5 (1 on only some days)")
    manager.shows("Change in trains−3")
    manager.click("Train by train", "link")
    manager.shows("Differences: 4 trains")

    directions = service.get(f"/v1/clearings/{first + 1}")["directions"][:1]
    busy = service.open_round(NETWORK)  # so that the next clearing waits
    service.bid(busy, [train(**FLEXIBLE, repeat={"every_minutes": 2, "until": "10:00"})])
    service.post(f"/v1/rounds/{busy}/close")
    endless = service.post(f"/v1/rounds/{busy}/clearings", engine="search", time_limit_seconds=3000)["id"]
    cancelled = service.post(f"/v1/rounds/{round_id}/clearings", start_from=first, directions=directions)["id"]
    for clearing in (cancelled, endless):
        service.post(f"/v1/clearings/{clearing}/cancel")
    manager.visit(f"rounds/{round_id}/clearings").shows("Change the directions")
    clear_again(manager, "Succeeded", "Clear")
    again = service.get(f"/v1/clearings/{cancelled + 1}")
    assert (again["start_from"], again["directions"]) == (first, directions)
