import hashlib
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from app.api.idempotency import AlreadyDone, Attempt, Writer
from app.bids import room
from app.bids.intake import Submission, take_together
from app.bids.reading import read_bid
from app.bids.service import submit_bid
from app.callers import Caller, Role
from app.database import utc_now
from app.errors import Conflict
from app.timetabling import InvalidInput, parse_problem
from tests.support.api import answer, train


@pytest.fixture
def url(api):
    return f"/v1/rounds/{api.open_round()}/bids"


def standing(client, url):
    return {bid["operator"]: [row["id"] for row in bid["trains"]] for bid in answer(client.get(url))["items"]}


def trains(count):
    return {"trains": [train(f"T{number}") for number in range(count)]}


def test_revisions_are_kept_through_withdrawal(api, url):
    operator = api.operator()
    for name in ("first", "second"):
        api.bid(1, "Valley Rail", [train(name)])
    assert standing(operator, url) == {"Valley Rail": ["second"]}
    assert answer(operator.delete(url))["status"] == "withdrawn"
    assert standing(operator, url) == {}
    assert operator.delete(url).status_code == 404
    assert api.bid(1, "Valley Rail", [train("third")])["revision"] == 3
    revisions = answer(operator.get(f"{url}/revisions"))["items"]
    assert [bid["status"] for bid in revisions] == ["replaced", "withdrawn", "standing"]
    assert answer(operator.get(f"{url}/revisions/1"))["trains"][0]["id"] == "first"


def test_the_manager_sees_only_who_has_bid_until_the_close(api, url):
    receipt = api.bid(1, "Valley Rail", [train()])
    sealed = {**receipt, "sha256": None, "train_count": None, "trains": None}
    assert answer(api.manager.get(url))["items"] == [sealed]
    assert api.manager.get(f"{url}/revisions/1?operator_id={receipt['operator_id']}").status_code == 403
    answer(api.manager.post("/v1/rounds/1/close"))
    assert standing(api.manager, url) == standing(api.regulator, url) == {"Valley Rail": ["T1"]}
    assert standing(api.operator("Hill Rail"), url) == {}


def test_a_bad_bid_gets_all_its_faults_and_the_earlier_one_stands(api, url):
    api.bid(1, "Valley Rail", [train("good")])
    lost = train("lost")
    lost["calls"][1]["station"] = "Z"
    bad = {
        "trains": [train("cheap", fee=-1), lost, train("typo", max_shift=3), train("x", operator="Rival")],
        "note": 1,
    }
    reply = api.operator().post(url, json=bad)
    assert reply.headers["Content-Type"] == "application/problem+json"
    assert {(fault.get("train"), fault.get("call"), fault["field"]) for fault in answer(reply, 422)["errors"]} == {
        (None, None, "note"),
        ("cheap", None, "fee"),
        ("lost", 2, "station"),
        ("typo", None, "max_shift"),
        ("x", None, "operator"),
    }
    assert standing(api.operator(), url) == {"Valley Rail": ["good"]}


def test_a_series_is_stored_expanded(api, url):
    assert api.bid(1, "Valley Rail", [train("R", "23:00", repeat={"every_minutes": 30, "until": "00:00"})])
    assert standing(api.operator(), url) == {"Valley Rail": ["R@23:00", "R@23:30", "R@24:00"]}


def test_the_check_warns_stores_nothing_and_ignores_other_bids(api):
    closure = {"from": "A", "to": "B", "start": "05:00", "end": "06:00"}
    round_id = api.open_round(closures=[closure], mechanism={"tariff": {"per_train": 50}})
    url, bid = f"/v1/rounds/{round_id}/bids", [train("shut", "05:30"), train("cheap", "07:00", 10), train("fine")]
    check = answer(api.operator().post(f"{url}/check", json={"trains": bid}), 200)
    assert (check["valid"], check["faults"]) == (True, [])
    assert {warning["train"] for warning in check["warnings"]} == {"shut", "cheap"}
    api.bid(round_id, "Hill Rail", [train(fee=10_000)])
    assert answer(api.operator().post(f"{url}/check", json={"trains": bid})) == check
    faulty = answer(api.operator().post(f"{url}/check", json={"trains": [train(fee="free")]}), 200)
    assert (faulty["valid"], faulty["faults"][0]["field"]) == (False, "fee")
    assert answer(api.operator().get(f"{url}/revisions"))["items"] == []


def test_an_operator_can_confirm_that_the_clearing_used_its_bid(api, url):
    api.bid(1, "Valley Rail", [train(fee=1)])
    receipt = api.bid(1, "Valley Rail", [train("Zürich", fee=12.5, max_shift_minutes=0.5)])
    api.bid(1, "Hill Rail", [train()])
    stored = answer(api.operator().get(url))["items"][0]["trains"]
    canonical = json.dumps(stored, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    assert hashlib.sha256(canonical.encode()).hexdigest() == receipt["sha256"]
    clearing_id = api.publish(1)
    assert answer(api.operator().get("/v1/rounds/1/receipts"))["items"] == [
        {"operator": "Valley Rail", "revision": 2, "sha256": receipt["sha256"], "clearing_id": clearing_id}
    ]


def test_a_retry_does_nothing_twice_even_after_the_close(api, url):
    operator, headers = api.operator(), {"Idempotency-Key": "bid-1"}
    with ThreadPoolExecutor(6) as pool:
        replies = list(pool.map(lambda _: operator.post(url, json=trains(1), headers=headers), range(6)))
    assert answer(operator.post(url, json=trains(2), headers=headers), 409)["code"] == "idempotency_key_reused"
    assert answer(api.operator("Hill Rail").post(url, json=trains(1), headers=headers))["operator"] == "Hill Rail"
    answer(api.manager.post("/v1/rounds/1/close"))
    replies.append(operator.post(url, json=trains(1), headers=headers))
    assert all(answer(reply, 201) == replies[0].json() for reply in replies)
    assert sum("Idempotent-Replayed" not in reply.headers for reply in replies) == 1
    assert len(answer(operator.get(f"{url}/revisions"))["items"]) == 1


def test_a_refusal_does_not_use_up_its_idempotency_key(api, url):
    headers = {"Idempotency-Key": "bid-1"}
    assert api.operator().post(url, json={"trains": [{}]}, headers=headers).status_code == 422
    assert api.operator().post(url, json=trains(1), headers=headers).status_code == 201


def test_a_bid_that_races_the_close_is_in_the_clearing_or_refused(api, url):
    operators = [api.operator(f"Operator {number}") for number in range(3)]

    def bid_until_refused(worker):
        acknowledged = []
        for number in range(500):
            if (worker, number) == (0, 4):
                answer(api.manager.post("/v1/rounds/1/close"))
            reply = operators[worker % 3].post(url, json={"trains": [train(f"{worker}-{number}")]})
            if reply.status_code == 409:
                break
            acknowledged.append((answer(reply, 201)["operator"], reply.json()["revision"], f"{worker}-{number}"))
        return acknowledged

    with ThreadPoolExecutor(6) as pool:
        acknowledged = sorted(bid for bids in pool.map(bid_until_refused, range(6)) for bid in bids)
    assert len({bid[:2] for bid in acknowledged}) == len(acknowledged)
    problem = answer(api.manager.get(f"/v1/clearings/{api.request_clearing(1)}/problem"))
    assert {row["operator"]: row["id"] for row in problem["trains"]} == {name: last for name, _, last in acknowledged}
    actions = [entry["action"] for entry in answer(api.manager.get("/v1/audit?round_id=1&limit=2"))["items"]]
    assert actions == ["clearing.requested", "round.closed"]


@pytest.mark.parametrize(
    ("method", "path", "body", "code"),
    [("POST", "/close", None, "round_closed"), ("PATCH", "", {"step_seconds": 1}, "round_changed")],
)
def test_a_bid_is_refused_if_the_round_changes_while_it_is_read(api, url, method, path, body, code):
    me = answer(api.operator().get("/v1/me"))
    caller = Caller(me["id"], me["name"], Role.OPERATOR, me["key_id"])
    checked = read_bid(api.context.database, caller, 1, [train()])
    answer(api.manager.request(method, f"/v1/rounds/1{path}", json=body))
    with pytest.raises(Conflict) as refusal, api.context.database.write() as session:
        submit_bid(session, caller, checked)
    assert refusal.value.code == code


def test_no_operator_can_take_the_room_of_the_others(api, url, monkeypatch):
    monkeypatch.setattr(room, "ROUND_ROOM", room.ROUND_ROOM._replace(train_count=16))
    first, second = api.operator("First"), api.operator("Second")
    assert "the limit for one bid is 8" in answer(first.post(url, json=trains(9)), 422)["detail"]
    answer(first.post(url, json=trains(8)), 201)
    answer(second.post(url, json=trains(1)), 201)
    assert answer(second.post(url, json=trains(5)), 409)["code"] == "round_full"
    assert standing(second, url) == {"Second": ["T0"]}
    answer(second.post(url, json=trains(4)), 201)
    answer(first.post(url, json=trains(8)), 201)


def test_bids_at_the_edge_of_every_limit_make_a_problem_that_parses(sqlite_api):
    api = sqlite_api
    round_id = api.open_round(step_seconds=1)
    midnight = [{"station": "A", "arrival": "23:58", "departure": "23:59:59"}, {"station": "B", "arrival": "0:00"}]
    back = [{"station": "B", "departure": "9:00"}, {"station": "A", "arrival": "9:00", "departure": "9:01"}]
    rates = {"shift_penalty_per_minute": 0.0001, "extra_penalty_per_minute": 999_999_999.9999, "passengers": 1e-7}
    bid = [
        train("x" * 190, "999:40", 1_000_000_000, repeat={"every_minutes": 1.01, "until": "999:49:59"}, package=" p "),
        train(7, "0:00", "0.01", max_shift_minutes=720, max_extra_minutes=1 / 3, service="", one_of=None, **rates),
        train('"\\😀', calls=midnight),
        train("S", repeat={"every_minutes": 1.5, "until": "08:03"}),
        train("back", calls=back, after={"train": "S@08:01:30"}),
    ]
    counts = [api.bid(round_id, name, bid)["train_count"] for name in ("One", "2")]
    problem = parse_problem(answer(api.manager.get(f"/v1/clearings/{api.clear(round_id)}/problem")))
    assert len(problem.trains) == sum(counts)


def test_bids_taken_together_fare_as_they_would_alone(api, url, monkeypatch):
    monkeypatch.setattr(room, "ROUND_ROOM", room.ROUND_ROOM._replace(train_count=16))
    database, accounts = api.context.database, [answer(api.operator(name).get("/v1/me")) for name in ("A", "B")]
    a, b = (Caller(me["id"], me["name"], Role.OPERATOR, me["key_id"]) for me in accounts)

    def outcomes(*bids):
        sent = [Submission(caller, Writer(database, attempt), asked, [], utc_now()) for caller, asked, attempt in bids]
        take_together(database, 1, sent)
        return [getattr(each.outcome, "revision", type(each.outcome)) for each in sent]

    one, two, eight = (trains(count)["trains"] for count in (1, 2, 8))
    assert outcomes((a, one, None), (b, [{}], None), (b, one, None), (a, two, None)) == [1, InvalidInput, 1, 2]
    assert standing(api.operator("A"), url) == {"A": ["T0", "T1"]}
    retried = Attempt(b.id, "once", "hash", 201)
    assert outcomes((b, two, retried), (a, eight, None), (b, two, retried)) == [2, Conflict, AlreadyDone]
    assert standing(api.operator("A"), url) == {"A": ["T0", "T1"]}
    revisions = answer(api.manager.get(f"{url}/revisions"))["items"]
    assert [bid["status"] for bid in revisions] == ["replaced", "replaced", "standing", "standing"]


@pytest.mark.parametrize(("limit", "value"), [("MOST_REVISIONS", 2), ("MOST_REVISION_BYTES", 300)])
def test_revisions_have_a_limit_and_the_last_one_stands(api, url, monkeypatch, limit, value):
    monkeypatch.setattr(room, limit, value)
    replies = [api.operator().post(url, json={"trains": [train(name)]}) for name in ("T1", "T2", "T3")]
    assert [reply.json().get("code") for reply in replies] == [None, None, "too_many_revisions"]
    assert standing(api.operator(), url) == {"Valley Rail": ["T2"]}
    answer(api.operator("Another").post(url, json=trains(1)), 201)
    answer(api.operator().delete(url))


def test_a_revision_is_restored_and_a_bid_carried_over(api, url):
    first, _ = (answer(api.operator().post(url, json=trains(count))) for count in (2, 1))
    restored = answer(api.operator().post(f"{url}/copy", json={"revision": 1}), 201)
    assert (restored["revision"], restored["sha256"]) == (3, first["sha256"])
    later = f"/v1/rounds/{api.open_round(network_id=1)}/bids"
    assert answer(api.operator().post(f"{later}/copy", json={"round_id": 1}), 201)["sha256"] == first["sha256"]
    answer(api.operator("Another").post(f"{later}/copy", json={"round_id": 1}), 404)
    answer(api.operator().post(f"{later}/copy", json={"revision": 2}), 404)
    (entry,) = answer(api.regulator.get("/v1/audit?action=bid.copied&round_id=2"))["items"]
    assert entry["details"] == {"revision": 1, "from_round_id": 1, "from_revision": 3}


def test_a_copy_takes_the_trains_that_run_on_the_new_rounds_dates(sqlite_api):
    api = sqlite_api
    api.open_round(period={"start": "2031-03-03", "end": "2031-03-16"})
    onward = [
        {"station": "B", "departure": "08:20", "connections": [{"train": "Fair"}]},
        {"station": "C", "arrival": "08:40"},
    ]
    api.bid(1, "Valley Rail", [train("Fair", days={"until": "2031-03-04"}), train("Daily", calls=onward)])
    next_year, one_date = (
        f"/v1/rounds/{api.open_round(network_id=1, **dates)}/bids/copy"
        for dates in ({"period": {"start": "2032-03-01", "end": "2032-03-14"}}, {"service_date": "2031-03-04"})
    )

    def draft(url, **copy):
        check = answer(api.operator().post(f"{url}/check", json={"round_id": 1, **copy}))
        return {each["id"]: each.get("days") for each in check["trains"]}, check["notes"]

    assert draft(next_year, move_days=364) == ({"Fair": {"until": "2032-03-02"}, "Daily": None}, [])
    assert draft(next_year) == ({"Daily": None}, ["Left out, with no day in this round (1): 'Fair'."])
    assert draft(one_date) == ({"Fair": None, "Daily": None}, [])
    assert answer(api.operator().get("/v1/rounds/2/bids"))["items"] == []
    assert answer(api.operator().post(next_year, json={"round_id": 1}), 201)["train_count"] == 1


def test_the_log_tells_who_opened_a_bid(sqlite_api):
    api = sqlite_api
    owner = api.bid(api.open_round(), "Valley Rail", [train()])["operator_id"]
    ways = [f"/v1/rounds/1/bids/{way}?operator_id={owner}" for way in ("revisions/1", "download")]
    assert [api.regulator.get(way).status_code for way in ways] == [403, 403]
    answer(api.manager.post("/v1/rounds/1/close"))
    assert all(client.get(way).is_success for way in ways for client in (api.regulator, api.operator()))
    opened = answer(api.manager.get("/v1/audit?action=bid.opened"))["items"]
    assert [(entry["actor"], entry["details"]["operator"]) for entry in opened] == [("Rail Office", "Valley Rail")] * 2
