"""A dated round's closures belong to the railway."""

import json
from contextlib import closing

import pytest
from sqlalchemy import text

from app.database import Database
from app.documents.service import store_document
from app.schema import migrate
from tests.service.lived_in import serving
from tests.support.api import NETWORK, answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, granted, notices, round_on

NIGHT = {"from": "A", "to": "B", "start": "23:00", "end": "04:00"}
MORNING = {"from": "A", "to": "B", "start": "07:00", "end": "09:00"}
OLD_ROUND = """
    INSERT INTO rounds (id, name, status, network_id, service_date, closures, mechanism, step_seconds, clearing_options,
                        break_even_for_operators, auto_clear, auto_publish, created_at)
    VALUES (:id, 'Old', 'open', 1, :day, :closures, '{}', 60, '{}', false, true, false, '2026-01-01')"""


def close_track(api, round_id, *closures, status=201):
    return answer(api.manager.post(f"/v1/rounds/{round_id}/closures", json={"closures": closures}), status)


def listed(api, round_id, *fields):
    items = answer(api.operator().get(f"/v1/rounds/{round_id}/closures"))["items"]
    return [tuple(item[field] for field in fields) for item in items]


def test_mondays_night_closure_is_seen_all_through_tuesdays_round(railway):
    round_on(railway, MONDAY, closures=[NIGHT])
    trains = [train("night", "01:00"), train("dawn", "04:00")]
    tuesday, operator = round_on(railway, TUESDAY, *trains), railway.operator()
    assert listed(railway, tuesday, "round_id", "start", "end") == [(1, "00:00", "04:00")]
    check = answer(operator.post(f"/v1/rounds/{tuesday}/bids/check", json={"trains": trains}))
    assert [warning["train"] for warning in check["warnings"]] == ["night"]
    search = {"calls": train(departure="03:30")["calls"], "limit": 1}
    (free,) = answer(operator.post(f"/v1/rounds/{tuesday}/free-paths", json=search))["items"]
    assert free["calls"][0]["departure"] == "04:00"
    assert [c["end"] for c in answer(operator.get(f"/dashboard/rounds/{tuesday}/requests"))["closures"]] == [4 * 3600]
    railway.publish(tuesday)
    assert granted(railway, tuesday) == {"dawn"}


@pytest.mark.parametrize(
    ("closed_on", "closure", "asked_on", "departure", "runs"),
    [
        (MONDAY, MORNING, MONDAY, "08:00", False),
        (TUESDAY, MORNING, MONDAY, "32:00", False),
        (MONDAY, {**MORNING, "end": "999:00"}, "2031-04-13", "14:00", False),
        (WEEK, {**NIGHT, "days": {"weekdays": ["sun"]}}, "2031-03-10", "01:00", False),
        (WEEK, {**NIGHT, "days": {"weekdays": ["sat"]}}, "2031-03-10", "01:00", True),
        (MONDAY, MORNING, TUESDAY, "08:00", True),
        (None, MORNING, MONDAY, "08:00", True),
        (MONDAY, MORNING, None, "08:00", True),
    ],
)
def test_a_closure_binds_the_rounds_on_its_hours(railway, closed_on, closure, asked_on, departure, runs):
    round_on(railway, closed_on, closures=[closure])
    trains = [train(departure=departure)]
    check = railway.operator().post(f"/v1/rounds/{round_on(railway, asked_on)}/bids/check", json={"trains": trains})
    assert bool(answer(check)["warnings"]) != runs


@pytest.mark.parametrize("through_another_round", [False, True])
def test_publication_checks_closures_again(api, through_another_round):
    api.network()
    round_id = round_on(api, MONDAY if through_another_round else None, train())
    clearing_id = api.clear(round_id)
    laid = close_track(api, round_on(api, MONDAY) if through_another_round else round_id, MORNING)
    assert [(hit["round_id"], hit["train"], hit["kind"]) for hit in laid["hits"]] == [(round_id, "T1", "bid")]
    assert answer(api.manager.post(f"/v1/clearings/{clearing_id}/publish"), 409)["code"] == "stale_result"
    assert api.manager.delete(f"/v1/rounds/{laid['id']}/closures/{laid['closures'][0]['id']}").status_code == 204
    answer(api.manager.post(f"/v1/clearings/{clearing_id}/publish"))
    assert [notice["number"] for notice in notices(api)] == [2, 1]


def test_a_closure_over_a_sold_path_says_whom_it_hits_and_tells_them(railway):
    sold = round_on(
        railway, TUESDAY, train("hit", "01:00"), train("just after", "04:00"), train("just before", "46:50")
    )
    railway.bid(sold, "Hill Rail", [train("clear")])
    railway.publish(sold)
    body = {"name": "Works", "network_id": 1, "period": WEEK, "closures": [{**NIGHT, "days": {"except": [TUESDAY]}}]}
    (hit,) = answer(railway.manager.post("/v1/rounds", json=body))["hits"]
    names = {"operator": "Valley Rail", "train": "hit", "clearing_id": None}
    assert hit == {"closure_id": 1, "round_id": sold, "kind": "path", "dates": [TUESDAY], **names}
    (notice,) = notices(railway)
    assert (notice["kind"], notice["round_id"], notice["trains"]) == ("closure", sold, ["hit"])
    assert TUESDAY in notice["message"]
    assert notices(railway, "Hill Rail") == []
    assert [hit["train"] for hit in close_track(railway, sold, MORNING)["hits"]] == ["clear"]
    assert [notice["number"] for notice in notices(railway, "Hill Rail")] == [1]


def test_only_its_author_learns_that_a_sealed_bid_is_hit(railway):
    laid = close_track(railway, round_on(railway, MONDAY, train("secret")), MORNING)
    assert (laid["hits"], laid["hit_count"]) == ([], 0)
    assert "secret" not in railway.manager.get("/v1/audit").text
    assert [notice["trains"] for notice in notices(railway)] == [["secret"]]


def test_a_stretch_is_one_closure_that_can_be_changed_and_removed(railway):
    there = train("B-C", calls=[{"station": "B", "departure": "08:00"}, {"station": "C", "arrival": "08:10"}])
    back = train("B-A", calls=[{"station": "B", "departure": "08:00"}, {"station": "A", "arrival": "08:10"}])
    round_id, other = round_on(railway, MONDAY, train("A-B"), there, back), round_on(railway, MONDAY)
    close_track(railway, round_id, {**NIGHT, "to": "C", "one_way": True}, MORNING)
    assert listed(railway, other, "id", "via") == [(1, ["B"]), (2, [])]
    url = f"/v1/rounds/{round_id}/closures"
    answer(railway.manager.patch(f"{url}/1", json={"start": "07:00", "end": "09:00"}))
    assert "given to round 1" in answer(railway.manager.delete(f"/v1/rounds/{other}/closures/2"), 404)["detail"]
    assert railway.manager.delete(f"{url}/2").status_code == 204
    railway.publish(round_id)
    assert granted(railway, round_id) == {"B-A"}
    assert answer(railway.manager.patch(f"{url}/1", json={"to": "B"}))["closures"][0]["via"] == []
    entries = answer(railway.regulator.get("/v1/audit?action=round.changed"))["items"]
    changes = ["closure_changed", "closure_removed", "closure_changed", "closures_added"]
    assert [next(iter(entry["details"])) for entry in entries] == changes


def test_via_steers_a_stretch_and_a_listed_closure_can_be_sent_again(sqlite_api):
    way_round = [{**NETWORK["sections"][0], "from": a, "to": b, "length_km": 40} for a, b in ("AD", "DC")]
    loop = {"stations": [*NETWORK["stations"], {"id": "D"}], "sections": NETWORK["sections"] + way_round}
    round_id = sqlite_api.open_round(loop, closures=[{**NIGHT, "to": "C"}, {**NIGHT, "to": "C", "via": ["D"]}])
    closures = answer(sqlite_api.manager.get(f"/v1/rounds/{round_id}"))["closures"]
    assert listed(sqlite_api, sqlite_api.open_round(loop, closures=closures), "via") == [(["B"],), (["D"],)]


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"to": "Z"}, "'Z' is not a station"),
        ({"to": "A"}, "twice"),
        ({"to": "island"}, "no line joins"),
        ({"days": {"weekdays": ["mon"]}}, "period"),
        ({"end": "06:00"}, "before it starts"),
    ],
)
def test_a_bad_closure_is_refused_with_its_cause(sqlite_api, fields, cause):
    network = {**NETWORK, "stations": [*NETWORK["stations"], {"id": "island"}]}
    round_id = sqlite_api.open_round(network, closures=[MORNING])
    assert cause in close_track(sqlite_api, round_id, NIGHT, {**MORNING, **fields}, status=422)["detail"]
    assert cause in answer(sqlite_api.manager.patch(f"/v1/rounds/{round_id}/closures/1", json=fields), 422)["detail"]
    assert listed(sqlite_api, round_id, "to", "end") == [("B", "09:00")]


def test_closures_outlive_a_cancelled_round_until_they_are_removed(railway):
    cancelled, other = round_on(railway, MONDAY, closures=[MORNING]), round_on(railway, MONDAY)
    answer(railway.manager.post(f"/v1/rounds/{cancelled}/cancel"))
    assert listed(railway, other, "id") == [(1,)]
    assert close_track(railway, cancelled, NIGHT, status=409)["code"] == "round_cancelled"
    railway.manager.delete(f"/v1/rounds/{cancelled}/closures/1")
    assert listed(railway, other, "id") == []


@pytest.mark.parametrize("kind", ["sqlite", "postgres"])
def test_stored_closures_are_migrated_and_then_bind_other_rounds(shared_app, request, tmp_path, kind):
    url = (
        request.getfixturevalue("postgres").create_database() if kind == "postgres" else f"sqlite:///{tmp_path}/old.db"
    )
    stored = [{**NIGHT, "end": "28:00", "one_way": False}, {**MORNING, "one_way": True}]
    with closing(Database(url)) as database:
        migrate(database, "0004")
        with database.write() as session:
            network = {"sha": store_document(session, NETWORK)}
            session.execute(text("INSERT INTO networks VALUES (1, 'Line', 3, 2, :sha, '2026-01-01')"), network)
            for number, day, closures in ((1, MONDAY, stored), (2, TUESDAY, [])):
                row = {"id": number, "day": day, "closures": json.dumps(closures)}
                session.execute(text(OLD_ROUND), row)
        migrate(database)
    api = serving(shared_app, url)
    with closing(api.context):
        added = {"round_id": 1, "via": [], "days": None}
        expected = [{**closure, "id": number, **added} for number, closure in enumerate(stored, start=1)]
        assert answer(api.manager.get("/v1/rounds/1"))["closures"] == expected
        assert listed(api, 2, "id", "start", "end") == [(1, "00:00", "04:00")]
        assert close_track(api, 2, MORNING)["closures"][0]["id"] == 3


@pytest.mark.parametrize("how", ["removed", "changed", "moved"])
def test_those_who_were_hit_are_told_when_a_closure_goes(api, how):
    api.network()
    sold = round_on(api, MONDAY, train())
    api.bid(sold, "Hill Rail", [train("clear", "12:00")])
    api.publish(sold)
    url = f"/v1/rounds/{round_on(api, MONDAY, closures=[MORNING])}"
    answer(api.manager.patch(f"{url}/closures/1", json={"end": MORNING["end"]}))  # changes nothing
    method, path, body = {
        "removed": ("DELETE", f"{url}/closures/1", None),
        "changed": ("PATCH", f"{url}/closures/1", {"end": "07:30"}),
        "moved": ("PATCH", url, {"service_date": TUESDAY}),
    }[how]
    assert api.manager.request(method, path, json=body).is_success
    lifted, _ = notices(api)
    assert (lifted["round_id"], lifted["trains"]) == (sold, ["T1"])
    assert all(words in lifted["message"] for words in ("lifted", "07:00 to 09:00", MONDAY))
    assert notices(api, "Hill Rail") == []


def test_a_rejected_train_does_not_come_back_as_the_variant_of_a_later_closure(railway):
    round_id = round_on(railway, WEEK, train(max_shift_minutes=10), train("other", "08:04", max_shift_minutes=20))
    rejection = {"operator": "Valley Rail", "train": "T1", "action": "reject", "reason": "Unsafe stock"}
    first = railway.clear(round_id, directions=[rejection])
    close_track(railway, round_id, {**MORNING, "end": "08:05", "days": {"weekdays": ["sun"]}})
    again = railway.clear(round_id, start_from=first)
    answer(railway.manager.post(f"/v1/clearings/{again}/publish"))
    assert granted(railway, round_id) == {"other", "other~2031-03-09"}
