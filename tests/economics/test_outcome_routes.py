"""Explanations, spare capacity and break-even fees over HTTP."""

import pytest

from tests.support.api import answer, train

SEARCH = {"calls": train()["calls"], "max_shift_minutes": 10, "max_extra_minutes": 0, "limit": 2}
FLEXIBLE = {"max_shift_minutes": 5, "shift_penalty_per_minute": 1}


def contested_round(api, **fields):
    round_id = api.open_round(**fields)
    api.bid(round_id, "Valley Rail", [train("Lost"), train("Moved", "09:00", **FLEXIBLE), train("Alone", "11:00")])
    api.bid(round_id, "Rival Rail", [train("X8", "08:01", 7777), train("X9", "09:01", 7777), train("X7", "09:02", 1)])
    return round_id


def test_an_operator_gets_its_own_explanations_with_no_rival_named(api):
    round_id = contested_round(api)
    path = f"/v1/rounds/{round_id}/explanations"
    answer(api.operator().get(path), 409)
    clearing_id = api.publish(round_id)
    reply = api.operator().get(path)
    assert [(one["id"], one["outcome"]) for one in answer(reply)["items"]] == [("Lost", "rejected"), ("Moved", "moved")]
    assert not any(secret in reply.text for secret in ("Rival", "X8", "X9", "7777"))
    assert answer(reply)["items"][0]["alternatives"][0]["calls"][0]["departure"] == "07:58"
    assert answer(api.operator().get(path, params={"operator": "Rival Rail", "train": "X7"}))["items"] == []
    assert answer(api.operator().get(path, params={"train": "Alone"}))["items"][0]["outcome"] == "granted"
    first = answer(api.regulator.get(f"/v1/clearings/{clearing_id}/explanations", params={"limit": 2}))
    rest = answer(api.regulator.get(path, params={"after": first["next"]}))
    named = {one["id"]: one["reasons"][0]["train"] for one in first["items"] + rest["items"]}
    assert (named, rest["next"]) == ({"Lost": "X8", "Moved": "X9", "X7": "X9"}, None)


def test_section_use_and_unmet_demand(sqlite_api):
    round_id = contested_round(sqlite_api)
    clearing_id = sqlite_api.publish(round_id)
    capacity = answer(sqlite_api.operator().get(f"/v1/rounds/{round_id}/capacity"))
    assert [(hour["hour"], hour["trains"]) for hour in capacity["sections"][0]["hours"]] == [(8, 2), (9, 1), (11, 1)]
    assert capacity["unmet_demand"] == [{"from": "A", "to": "B", "unmet": 1, "blocked": 1, "hours": [8]}]
    whole = answer(sqlite_api.manager.get(f"/v1/clearings/{clearing_id}/capacity"))
    assert whole["unmet_demand"] == [{"from": "A", "to": "B", "unmet": 2, "blocked": 2, "hours": [8, 9]}]


def test_a_path_found_free_can_be_bought_and_is_then_no_longer_offered(api):
    day = {"network_id": api.network(), "service_date": "2031-03-04"}
    round_id = contested_round(api, **day)
    api.publish(round_id)

    def search():
        return answer(api.operator().post(f"/v1/rounds/{round_id}/free-paths", json=SEARCH), 200)["items"]

    offered = search()
    assert [path["shift_minutes"] for path in offered] == [-2, 4]
    follow_up = api.open_round(**day)
    api.bid(follow_up, "Valley Rail", [train("Again", offered[0]["calls"][0]["departure"])])
    api.publish(follow_up)
    assert answer(api.operator().get(f"/v1/rounds/{follow_up}/timetable"))["items"][0]["scheduled"]
    assert [path["shift_minutes"] for path in search()] == [4, -5]


def test_a_search_off_the_network_names_the_call(sqlite_api):
    round_id = contested_round(sqlite_api)
    sqlite_api.publish(round_id)
    calls = [SEARCH["calls"][0], {"station": "Z", "arrival": "08:10"}]
    refusal = answer(sqlite_api.operator().post(f"/v1/rounds/{round_id}/free-paths", json={"calls": calls}), 422)
    assert [(fault["call"], fault["field"]) for fault in refusal["errors"]] == [(2, "station")]


@pytest.mark.parametrize("allowed", [True, False])
def test_operators_get_break_even_fees_only_where_the_manager_allows(api, allowed):
    round_id = contested_round(api, break_even_for_operators=allowed)
    api.publish(round_id)
    path = f"/v1/rounds/{round_id}/break-evens"
    queued = answer(api.regulator.post(path, json={"train": "Lost"}), 202)
    assert (queued["status"], queued["result"]) == ("queued", None)
    api.run_jobs()
    own = f"/v1/break-evens/{queued['id']}"
    figure = answer(api.manager.get(own))["result"]
    assert (figure["break_even"], figure["proven"], figure["scheduled"]) == (7777, True, False)
    answer(api.operator("Rival Rail").get(own), 404)
    answer(api.operator().post(path, json={"train": "X7", "operator": "Rival Rail"}), 403)
    asked = api.operator().post(path, json={"train": "Lost"})
    if allowed:
        assert answer(asked, 202) == answer(api.operator().get(own))
        assert "X8" not in asked.text
        assert "X7" not in answer(api.operator().post(path, json={"train": "X77"}), 422)["detail"].replace("X77", "")
    else:
        answer(asked, 403)
        answer(api.operator().get(own), 403)


def test_one_account_cannot_fill_the_queue_with_break_evens(sqlite_api, monkeypatch):
    monkeypatch.setattr("app.capacity.break_evens.MOST_UNFINISHED", 1)
    round_id = contested_round(sqlite_api)
    sqlite_api.publish(round_id)
    path = f"/v1/rounds/{round_id}/break-evens"
    answer(sqlite_api.regulator.post(path, json={"train": "Lost", "time_limit_seconds": 121}), 422)
    answer(sqlite_api.regulator.post(path, json={"train": "Lost"}), 202)
    assert answer(sqlite_api.regulator.post(path, json={"train": "X7"}), 409)["code"] == "too_many_break_evens"


def test_a_page_of_explanations_that_runs_out_of_time_leaves_the_rest_for_the_next(sqlite_api, monkeypatch):
    monkeypatch.setattr("app.capacity.explanations.SECONDS_FOR_A_PAGE", -1)
    round_id = contested_round(sqlite_api)
    sqlite_api.publish(round_id)
    path = f"/v1/rounds/{round_id}/explanations"
    first = answer(sqlite_api.operator().get(path))
    second = answer(sqlite_api.operator().get(path, params={"after": first["next"]}))
    assert ([one["id"] for one in first["items"] + second["items"]], second["next"]) == (["Lost", "Moved"], None)


def test_overseers_alone_see_what_capacity_is_worth(sqlite_api):
    """Sixty trains want an hour that holds about twenty."""
    api, round_id = sqlite_api, sqlite_api.open_round(service_date="2031-03-03")
    flexible = {"max_shift_minutes": 10, "shift_penalty_per_minute": 1}
    trains = [train(f"T{n}", f"08:{10 + n * 7 % 40}", fee=100 + n, **flexible) for n in range(60)]
    api.bid(round_id, "Valley Rail", [*trains, train("quiet", "15:00")])
    clearing_id = api.publish(round_id)
    url = f"/v1/rounds/{round_id}/capacity"
    (cell,) = [cell for cell in answer(api.manager.get(url))["worth"] if cell["hour"] in (8, 15)]
    assert (cell["from"], cell["to"], cell["hour"], 50 < cell["amount"] < 160) == ("A", "B", 8, True)
    assert cell in answer(api.regulator.get(f"/v1/clearings/{clearing_id}/capacity?date=2031-03-03"))["worth"]
    assert answer(api.operator().get(url))["worth"] is None
    assert "not a date of round" in answer(api.manager.get(f"{url}?date=2031-03-04"), 422)["detail"]
