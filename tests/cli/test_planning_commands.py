"""The client commands that steer and correct. They reach the service in this process."""

import json
from pathlib import Path
from types import SimpleNamespace

import pytest
from sqlalchemy import update

from app.clearings.tables import Clearing
from app.cli.client import clearings
from tests.support.api import MANAGER_KEY, NETWORK, answer, train

PERIOD = {"start": "2031-03-03", "end": "2031-03-16"}
QUICK = {"engine": "search", "time_limit_seconds": 0.1}


@pytest.fixture
def api(sqlite_api, monkeypatch):
    """The manager's key is the default, and a job runs when a command waits for it."""
    monkeypatch.setattr("httpx.Client", lambda headers, **_: sqlite_api.client(headers["Authorization"][7:]))
    monkeypatch.setattr(clearings, "time", SimpleNamespace(sleep=lambda _: sqlite_api.run_jobs()))
    monkeypatch.setenv("RAILBID_KEY", MANAGER_KEY)
    return sqlite_api


def key_of(client):
    return "--key", client.headers["Authorization"].removeprefix("Bearer ")


def rows(ran):
    """A table's cells, without its headings."""
    lines = ran.out.splitlines()
    return [line.split() for line in lines[max(i for i, line in enumerate(lines) if "──" in line) + 1 :]]


def test_an_account_is_added_renamed_retired_and_restored(api, railbid):
    key = railbid("accounts", "add", "Hill Rail").out.strip()
    railbid("accounts", "rename", "hill rail", "Hill Trains")
    assert answer(api.client(key).get("/v1/me"))["name"] == "Hill Trains"
    assert "'Hill Trains'" in railbid("accounts", "retire", "Hill Train", expect=2).err
    railbid("accounts", "retire", "Hill Trains")
    railbid("rounds", "--key", key, expect=2)
    assert json.loads(railbid("accounts", "list", "--json").out)[0]["retired_at"]
    railbid("rounds", "--key", railbid("accounts", "restore", "Hill Trains").out.strip())
    assert "former_name" in railbid("audit", "--action", "account.renamed").out


def test_a_renamed_or_retired_bidder_is_pointed_out_and_answers_to_both_names(api, railbid):
    api.bid(api.open_round(), "Valley Rail", [train("Local")])
    api.bid(1, "Rival", [train("Express", "09:00")])
    rival = key_of(api.operator("Rival"))
    api.clear(1, **QUICK)
    railbid("accounts", "rename", "Valley Rail", "Dale Trains")
    railbid("accounts", "retire", "Dale Trains")
    assert "Valley Rail is now called Dale Trains and has been retired." in railbid("bids", 1).out
    assert "Dale" not in railbid("bids", 1, *rival).out
    for name in ("Valley Rail", "dale trains"):
        assert "Local" in railbid("fetch", "bid", 1, "--operator", name).out
        railbid("direct", 1, "run", "Local", "--operator", name, "--check")


def test_a_bid_is_restored_copied_and_opened_by_the_regulator(api, railbid):
    operator, regulator = key_of(api.operator()), key_of(api.regulator)
    for name in ("First", "Second"):
        api.bid(1 if name == "Second" else api.open_round(), "Valley Rail", [train(name)])
    for stale in (("restore", 1, 1), ("copy", 1, "--from", 1), ("withdraw", 1)):
        assert "latest revision in this round is 2" in railbid(*stale, "--based-on", 1, *operator, expect=1).err
    assert "revision 3" in railbid("restore", 1, 1, "--based-on", 2, *operator).out
    assert [row[3] for row in rows(railbid("bids", 1, "--revisions", *operator))] == [*["replaced"] * 2, "standing"]
    api.open_round(network_id=1)
    assert "Nothing was submitted" in railbid("copy", 2, "--from", 1, "--check", *operator).out
    assert "revision 1" in railbid("copy", 2, "--from", 1, "--revision", 2, *operator).out
    opening = ("fetch", "bid", 2, "--operator", "Valley Rail", *regulator)
    assert "sealed" in railbid("bids", 2, *regulator).out and "sealed" in railbid(*opening, expect=2).err
    railbid("close", 2)
    assert "Second" in railbid(*opening).out


def test_a_sold_path_is_closed_over_returned_and_free_again(api, railbid):
    operator = key_of(api.operator())
    api.bid(api.open_round(period=PERIOD, return_refund_share=0.5), "Valley Rail", [train()])
    api.publish(1, **QUICK)
    assert "2031-03-03 to 2031-03-16" in railbid("rounds").out
    assert "2031-03-09 and 2031-03-16" in railbid("closures", "add", 1, "A", "C", "7:00", "9:00", "--days", "Su").out
    assert "closure" in railbid("notices", *operator).out
    assert "hits no sold path" in railbid("closures", "change", 1, 1, "--end", "7:30").out
    assert rows(railbid("closures", "list", 1)) == [["1", "1", "A", "-", "C", "07:00", "07:30", "Sun"]]
    railbid("closures", "remove", 1, 1)

    search = ("free-paths", api.open_round(network_id=1, service_date="2031-03-12"), "wanted.json", *operator)
    Path("wanted.json").write_text(json.dumps({**train(), "max_shift_minutes": 0, "max_extra_minutes": 0}))
    assert "No path is free" in railbid(*search).out
    giving = ("return", 1, "T1", "--reason", "No crew", "--from", "2031-03-10", *operator)
    assert "Refund: 350.00" in railbid(*giving, "--check").out
    assert railbid(*giving).out == "Gave back T1 on 7 dates from 2031-03-10 to 2031-03-16. Refund: 350.00.\n"
    assert "Refund: 100.00" in railbid("return", 1, "T1", "--reason", "Works", "--date", "2031-03-04").out
    assert [row[3] for row in rows(railbid("returns", 1))] == ["return", "revocation"]
    assert rows(railbid(*search))[0][:2] == ["08:00", "08:10"]
    assert "2031-03" in railbid("charges", 1, "--by", "month").out
    assert "T1" not in railbid("timetable", 1, "--date", "2031-03-04").out


def test_a_network_is_corrected_and_a_round_moved_to_it(api, railbid):
    api.bid(api.open_round(service_date="2031-03-03"), "Valley Rail", [train()])
    api.publish(1, **QUICK)
    api.bid(api.open_round(network_id=1), "Valley Rail", [train()])
    Path("cut.json").write_text(json.dumps({**NETWORK, "sections": NETWORK["sections"][1:]}))
    assert rows(railbid("networks", "add", "cut.json", "--version-of", 1))[0][:4] == ["1", "Valley", "Rail", "T1"]
    assert "Valley Rail no longer fits" in railbid("move", 2, 2).out
    railbid("networks", "rename", 2, "Shorter")
    railbid("networks", "retire", 1)
    listed = json.loads(railbid("networks", "list", "--json").out)
    assert [(each["name"], bool(each["retired_at"])) for each in listed] == [("Test line", True), ("Shorter", False)]


def test_a_question_about_a_variant_is_listed_and_cancelled(api, railbid):
    works = {"from": "A", "to": "B", "start": "7:00", "end": "8:02", "days": {"weekdays": ["sun"]}}
    api.bid(api.open_round(period=PERIOD, closures=[works]), "Valley Rail", [train(max_shift_minutes=2)])
    api.bid(1, "Rival", [train("R", "08:02", 300, days={"weekdays": ["sun"]})])
    api.publish(1, **QUICK)
    for name in ("T1~2031-03-09", "R"):
        answer(api.regulator.post("/v1/rounds/1/break-evens", json={"train": name, "time_limit_seconds": 2}), 202)
    assert "cancelled" in railbid("questions", 1, "--cancel", 2).out
    api.run_jobs()
    assert "any fee above 300.00 on each of its 2 days" in railbid("questions", 1).out


def test_a_planner_directs_and_a_regulator_checks(api, railbid):
    api.bid(api.open_round(clearing_options=QUICK), "Valley Rail", [train("Local", fee=10)])
    api.bid(1, "Rival", [train("Express", max_shift_minutes=3, shift_penalty_per_minute=20)])
    api.clear(1, **QUICK)
    assert "Express" in railbid("direct", 1, "run", "Local", "--check").out
    assert "--reason" in railbid("direct", 1, "run", "Local", expect=2).err
    directed = railbid("direct", 1, "run", "Local", "--reason", "The school train")
    assert "-50.00" in directed.out and "2 of 2 trains" in directed.out
    assert "Local" in railbid("direct", 2, "fix", "Express", "--shift", 1, "--reason", "Works", expect=1).err
    assert "1 of 2 trains" in railbid("direct", 2, "lift", "Local").out
    assert [row[1] for row in rows(railbid("clearings", 1))] == ["succeeded", "succeeded", "failed", "succeeded"]
    railbid("publish", 1, "--clearing", 2)
    assert "The school train" in railbid("directions", 1, *key_of(api.operator())).out

    regulator = key_of(api.regulator)
    assert railbid("checks", 2, *regulator).out.count(" passed: ") == 3
    for part in ("problem", "result", "proof"):
        railbid("fetch", part, 1, "--output", f"{part}.json", *regulator)
    railbid("verify", "problem.json", "result.json", "--proof", "proof.json")


def test_a_round_is_opened_and_the_log_has_its_terms(api, railbid, tmp_path):
    (terms := tmp_path / "terms.json").write_text('{"currency": "EUR", "return_refund_share": 0.5}')
    opening, dates = ("open", api.network(), "Spring"), ("--from", PERIOD["start"], "--until", PERIOD["end"])
    assert "both" in railbid(*opening, *dates[:2], expect=2).err
    assert "Round 1 is open" in railbid(*opening, *dates, "--closes-at", "2031-01-31T12:00Z", "--terms", terms).out
    (entry,) = answer(api.manager.get("/v1/audit?action=round.created"))["items"]
    for found in (answer(api.manager.get("/v1/rounds/1")), entry["details"]):
        assert (found["period"], found["return_refund_share"], found["network_id"]) == (PERIOD, 0.5, 1)
    assert "in the past" in railbid(*opening, "--date", "2020-01-01").out


def test_a_series_is_directed_a_variant_lifted_and_a_cancelled_clearing_tried_again(api, railbid):
    works = {"from": "A", "to": "B", "start": "07:00", "end": "08:05", "days": {"weekdays": ["sun"]}}
    hourly = train("S", max_shift_minutes=10, repeat={"every_minutes": 60, "until": "09:00"})
    api.bid(api.open_round(period=PERIOD, closures=[works]), "Valley Rail", [hourly])
    api.clear(1)
    assert "0 of 2 trains" in railbid("direct", 1, "reject", "S", "--covers", "series", "--reason", "Unsafe").out
    in_part = "1 of 2 trains scheduled (1 on only some days)"
    assert in_part in railbid("direct", 2, "lift", "S@08:00~2031-03-09").out
    cancelled = api.request_clearing(1, start_from=3)
    answer(api.manager.post(f"/v1/clearings/{cancelled}/cancel"))
    assert in_part in railbid("clear", 1, "--start-from", cancelled).out
    answer(api.manager.post(f"/v1/clearings/{cancelled + 1}/publish"))
    assert [row[2:4] for row in rows(railbid("directions", 1))] == [["S@08:00", "Mon-Sat"], ["S@09:00", "daily"]]
    Path("problem.json").write_text(api.manager.get(f"/v1/clearings/{cancelled}/problem").text)
    solved = railbid("solve", "problem.json", "--output", "result.json").out
    assert in_part in solved and "Valley Rail: S@08:00 (on 12 of 14 days), S@09:00" in solved


def test_closures_that_come_and_go_around_a_clearing_are_told_of(api, railbid):
    api.bid(api.open_round(period=PERIOD, auto_publish=True), "Valley Rail", [train()])
    assert "--all-day" in railbid("closures", "add", 1, "A", "B", expect=2).err
    assert "lasts no time" in railbid("closures", "add", 1, "A", "B", "0:00", "0:00", "--days", "Su").out
    api.clear(1, **QUICK)
    with api.context.database.write() as session:
        session.execute(update(Clearing).values(automatic=True, held_reason="Its gap is wide."))
    assert all("Its gap is wide." in railbid(*command).err for command in (["rounds"], ["clearings", 1]))
    assert "can be published" in railbid("publish", 1, "--check").out
    railbid("closures", "change", 1, 1, "--all-day")
    assert rows(railbid("closures", "hits", 1))[0][:6] == ["clearing", "1", "1", "Valley", "Rail", "T1"]
    assert "cannot be published" in railbid("publish", 1, "--check", expect=1).out
    assert "Clear the round again" in railbid("publish", 1, expect=1).err
    api.clear(1, **QUICK)
    railbid("closures", "remove", 1, 1)
    assert "removed or changed" in railbid("publish", 1, "--clearing", 2, "--check", expect=1).out
    assert "removed or changed" in railbid("publish", 1, "--clearing", 2).out
