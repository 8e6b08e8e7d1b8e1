from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from app.callers import SYSTEM
from app.clearings import publication
from app.clearings.service import request_clearing, result_of
from app.schedules.automation import publish_due_clearings
from app.timetabling import parse_problem, parse_result, verify
from tests.support.api import NETWORK, answer, train

MONDAY, TUESDAY = "2031-03-03", "2031-03-04"


def round_with(api, service_date, *trains, network_id=1, **terms):
    round_id = api.open_round(network_id=network_id, service_date=service_date, **terms)
    api.bid(round_id, "Valley Rail", list(trains))
    return round_id


def departures(api, round_id):
    rows = answer(api.manager.get(f"/v1/rounds/{round_id}/timetable"))["items"]
    return [row["calls"] and row["calls"][0]["departure"] for row in rows]


def publish_at_once(api, clearing_ids):
    start = Barrier(len(clearing_ids))

    def publish(clearing_id):
        start.wait()
        return api.manager.post(f"/v1/clearings/{clearing_id}/publish").status_code

    with ThreadPoolExecutor(len(clearing_ids)) as pool:
        return sorted(pool.map(publish, clearing_ids))


def clear_automatically(api, round_id):
    answer(api.manager.post(f"/v1/rounds/{round_id}/close"))
    with api.context.database.write() as session:
        request_clearing(session, SYSTEM, round_id, {"time_limit_seconds": 1}, automatic=True)
    api.run_jobs()


@pytest.fixture(autouse=True)
def network(api):
    api.network()


def test_one_result_is_published_once(api):
    round_id = round_with(api, None, train())
    assert answer(api.manager.post(f"/v1/rounds/{round_id}/clearings"), 409)["code"] == "round_open"
    queued = api.request_clearing(round_id)
    assert answer(api.manager.post(f"/v1/clearings/{queued}/publish"), 409)["code"] == "no_result"
    other = api.clear(round_id)
    assert answer(api.operator().get(f"/v1/rounds/{round_id}/charges"), 409)["code"] == "not_published"
    assert publish_at_once(api, [queued, other, other]) == [200, 409, 409]
    for action in ("clearings", "cancel", "close"):
        assert answer(api.manager.post(f"/v1/rounds/{round_id}/{action}"), 409)["code"] == "round_published"


def test_an_operator_sees_its_own_charges_and_only_the_paths_of_others(api):
    round_id = round_with(api, None, train("V1"), train("V2", fee=1))
    api.bid(round_id, "Hill Rail", [train("H1", "12:00")])
    api.publish(round_id)
    hill = api.operator("Hill Rail")
    assert [row["operator"] for row in answer(hill.get(f"/v1/rounds/{round_id}/charges"))["items"]] == ["Hill Rail"]
    first = answer(hill.get(f"/v1/rounds/{round_id}/timetable?limit=1"))
    second = answer(hill.get(f"/v1/rounds/{round_id}/timetable?limit=1&after={first['next']}"))
    assert {row["id"]: row["shift_minutes"] for row in first["items"] + second["items"]} == {"V1": None, "H1": 0}
    assert second["next"] is None


@pytest.mark.parametrize(
    ("sold", "asked", "granted"),
    [
        ((MONDAY, "08:00"), (MONDAY, "08:01"), "08:03"),
        ((MONDAY, "24:30"), (TUESDAY, "00:31"), "00:33"),
        ((TUESDAY, "00:30"), (MONDAY, "24:31"), "24:33"),
        ((MONDAY, "23:59"), (TUESDAY, "00:00"), "00:02"),
        ((MONDAY, "968:00"), ("2031-04-12", "08:01"), "08:03"),
        (("2031-04-12", "08:00"), (MONDAY, "968:01"), "968:03"),
        ((MONDAY, "08:00"), (TUESDAY, "08:01"), "08:01"),
        ((None, "08:00"), (MONDAY, "08:01"), "08:01"),
        ((MONDAY, "08:00"), (None, "08:01"), "08:01"),
    ],
)
def test_a_later_round_sells_what_is_left(api, sold, asked, granted):
    api.publish(round_with(api, sold[0], train("T1", sold[1])))
    later = round_with(api, asked[0], train("T1", asked[1], max_shift_minutes=3, shift_penalty_per_minute=1))
    clearing_id = api.publish(later)
    assert departures(api, later) == [granted]
    problem, result = (answer(api.manager.get(f"/v1/clearings/{clearing_id}/{part}")) for part in ("problem", "result"))
    assert verify(parse_problem(problem), parse_result(result)) == []


def test_networks_do_not_share_track(api):
    api.publish(round_with(api, MONDAY, train()))
    elsewhere = round_with(api, MONDAY, train(), network_id=api.network())
    api.publish(elsewhere)
    assert departures(api, elsewhere) == ["08:00"]


def test_a_stale_result_is_refused_but_one_that_still_fits_is_not(api):
    rounds = [round_with(api, MONDAY, train("T1", departure)) for departure in ("08:00", "08:01", "12:00")]
    first, clashing, fitting = map(api.clear, rounds)
    answer(api.manager.post(f"/v1/clearings/{first}/publish"))
    refusal = answer(api.manager.post(f"/v1/clearings/{clashing}/publish"), 409)
    assert refusal["code"] == "stale_result"
    assert f"T1 ({MONDAY})" in str(refusal["errors"])
    answer(api.manager.post(f"/v1/clearings/{fitting}/publish"))
    api.publish(rounds[1])
    assert departures(api, rounds[1]) == [None]


def test_of_rounds_published_at_once_only_one_gets_the_track(api):
    asked = [(MONDAY, "24:30"), (TUESDAY, "00:30")] * 2
    rounds = [round_with(api, day, train("T1", departure)) for day, departure in asked]
    for round_id in rounds[2:]:
        version = answer(api.manager.post("/v1/networks/1/versions", json=NETWORK))
        answer(api.manager.patch(f"/v1/rounds/{round_id}", json={"network_id": version["id"]}))
    clearings = [api.clear(round_id) for round_id in rounds]
    assert publish_at_once(api, clearings) == [200, 409, 409, 409]


def test_a_stale_automatic_clearing_is_cleared_again(api):
    rounds = [round_with(api, MONDAY, train(), auto_publish=True) for _ in range(2)]
    for round_id in rounds:
        clear_automatically(api, round_id)
    publish_due_clearings(api.context)
    api.run_jobs()
    publish_due_clearings(api.context)
    assert [departures(api, round_id) for round_id in rounds] == [["08:00"], [None]]
    assert "Clearing 3 replaces it" in answer(api.manager.get("/v1/clearings/2"))["held_reason"]


@pytest.mark.parametrize(
    ("doubts", "max_gap", "reason"),
    [
        ({}, 0, None),
        ({"gap": 0.011}, 0.01, "Its proven gap is 1.10%"),
        ({"pricing_gap": 0.2}, 0.1, "The proven gap of its VCG solves is 20.00%"),
        ({"pricing_gap": 0.2}, 0.2, None),
        ({"pricing_gap": 0.2}, None, None),
        ({"pricing_gap": 1, "skipped_solves": ["Hill Rail"]}, None, "Time ran out before the VCG charge"),
    ],
)
def test_a_result_in_doubt_is_held_for_the_manager(sqlite_api, monkeypatch, doubts, max_gap, reason):
    api = sqlite_api
    round_id = api.open_round(mechanism={"pricing": "vcg"}, auto_publish=True, max_gap=max_gap)
    api.bid(round_id, "Valley Rail", [train(fee=100)])
    api.bid(round_id, "Hill Rail", [train(fee=70)])
    clear_automatically(api, round_id)
    doubts = {"skipped_solves": None, **doubts}  # a busy machine may really skip one
    monkeypatch.setattr(publication, "result_of", lambda *which: result_of(*which).model_copy(update=doubts))
    publish_due_clearings(api.context)
    clearing = answer(api.manager.get("/v1/clearings/1"))
    assert clearing["published"] == (reason is None)
    if reason:
        assert clearing["held_reason"].startswith(reason)
        readers = api.manager, api.regulator, api.operator()
        listed = [answer(reader.get("/v1/rounds"))["items"][0]["held_reason"] for reader in readers]
        assert listed == [clearing["held_reason"], clearing["held_reason"], None]
        assert answer(api.manager.post(f"/v1/rounds/{round_id}/cancel"))["held_reason"] is None
    else:
        (own,) = answer(api.operator().get(f"/v1/rounds/{round_id}/charges"))["items"]
        assert (own["total"], own["charge_range"]) == (70, {"low": 70, "high": 70})
