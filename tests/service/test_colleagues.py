"""Two people work on one bid or one network at once, and neither undoes the other."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import update

from app.callers import Caller, Role
from app.clearings.tables import Clearing
from app.database import find
from app.jobs.tables import Job
from app.networks.service import create_version
from app.rounds.service import change_round
from app.rounds.tables import Round
from app.timetabling import parse_network
from tests.service.lived_in import serving
from tests.support.api import NETWORK, answer, train
from tests.support.railway import MONDAY, WEEK, round_on
from tests.support.servers import wait_for

BIDS = "/v1/rounds/1/bids"
MANAGER = Caller(1, "Manager", Role.MANAGER, key_id=1)


@pytest.fixture
def postgres_api(shared_app, postgres_url):
    api = serving(shared_app, postgres_url)
    yield api
    api.context.database.close()


def wait_until_one_waits_for_a_lock(postgres, api):
    waiting = "SELECT 1 FROM pg_stat_activity WHERE datname = %s AND wait_event_type = 'Lock'"
    wait_for(lambda: postgres.execute(waiting, [api.context.database.url.database]))


def as_file(document):
    return {"file": ("sent.json", json.dumps(document))}


@pytest.mark.parametrize(
    "send",
    [
        lambda client, base: client.post(BIDS, json={"trains": [train()], "based_on": base}),
        lambda client, base: client.post(f"{BIDS}/copy", json={"revision": 1, "based_on": base}),
        lambda client, base: client.post(f"{BIDS}/upload", files=as_file([train()]), data={"based_on": base}),
        lambda client, base: client.delete(BIDS, params={"based_on": base}),
    ],
    ids=["bid", "copy", "upload", "withdrawal"],
)
def test_only_the_latest_revision_is_replaced(sqlite_api, send):
    operator = sqlite_api.operator()
    sqlite_api.open_round()
    for base in (0, 1):
        answer(operator.post(BIDS, json={"trains": [train(f"After {base}")], "based_on": base}), 201)
    assert [answer(send(operator, base), 409)["code"] for base in (0, 1, 3)] == ["bid_superseded"] * 3
    assert [answer(send(operator, bad), 422)["errors"][0]["field"] for bad in (-1, "new")] == ["based_on"] * 2
    assert [bid["revision"] for bid in answer(operator.get(BIDS))["items"]] == [2]
    answer(send(operator, 2))


def test_a_withdrawn_revision_is_still_the_latest_and_a_check_takes_the_same_body(sqlite_api):
    sqlite_api.bid(sqlite_api.open_round(), "Valley Rail", [train()])
    operator, bid = sqlite_api.operator(), {"trains": [train()], "based_on": 0}
    answer(operator.delete(BIDS))
    assert answer(operator.post(f"{BIDS}/check", json=bid))["valid"]
    answer(operator.post(BIDS, json=bid), 409)
    answer(sqlite_api.operator("Another").post(BIDS, json=bid), 201)
    answer(operator.post(BIDS, json={**bid, "based_on": 1}), 201)


def test_of_those_who_start_from_the_same_revision_or_version_one_wins(api):
    api.open_round()
    operator = api.operator()
    for send in (
        lambda _: operator.post(BIDS, json={"trains": [train()], "based_on": 0}),
        lambda _: api.manager.post("/v1/networks/1/versions?latest=true", json=NETWORK),
    ):
        with ThreadPoolExecutor(6) as pool:
            assert sorted(reply.status_code for reply in pool.map(send, range(6))) == [201] + [409] * 5


def test_a_version_is_added_only_to_the_latest_if_that_is_asked(railway):
    def upload(version_of):
        form = {"version_of": version_of, "latest": True}
        return railway.manager.post("/v1/networks/upload", files=as_file(NETWORK), data=form)

    answer(upload(1), 201)
    railway.network()
    refusal = answer(upload(1), 409)
    assert refusal["code"] == "version_superseded" and "version 2 (network 2)" in refusal["detail"]
    assert answer(upload(2), 201)["version"] == 3
    assert answer(railway.manager.post("/v1/networks/1/versions", json=NETWORK), 201)["version"] == 4


def test_a_renamed_network_keeps_its_name_until_it_is_given_another(railway):
    def name_of_next(**given):
        return answer(railway.manager.post("/v1/networks/1/versions", json={**NETWORK, **given}), 201)["name"]

    name_of_next()
    answer(railway.manager.patch("/v1/networks/2", json={"name": "Coast line"}))
    assert answer(railway.manager.get("/v1/networks/2/download?format=json"))["name"] == "Coast line"
    assert [name_of_next(name=None), name_of_next(), name_of_next(name="Bay line")] == [*["Coast line"] * 2, "Bay line"]
    form = {"version_of": 1, "name": NETWORK["name"]}
    back = railway.manager.post("/v1/networks/upload", files=as_file(NETWORK), data=form)
    assert answer(back, 201)["name"] == NETWORK["name"]


def test_a_bid_that_waits_while_its_round_moves_to_a_version_made_meanwhile(postgres, postgres_api):
    api = postgres_api
    api.open_round()
    operator = api.operator()
    with ThreadPoolExecutor(1) as pool:
        with api.context.database.write() as session:
            find(session, Round, 1, lock=True)
            reply = pool.submit(operator.post, BIDS, json={"trains": [train()]})
            wait_until_one_waits_for_a_lock(postgres, api)
            version = create_version(session, MANAGER, 1, parse_network({**NETWORK, "name": "Another"}))
            change_round(session, MANAGER, 1, {"network_id": version.id})
        assert answer(reply.result(), 409)["code"] == "round_changed"


def test_what_is_joined_to_a_locked_row_is_read_after_the_wait(postgres, postgres_api):
    api, database = postgres_api, postgres_api.context.database
    api.bid(api.open_round(), "Valley Rail", [train()])
    api.request_clearing(1)

    def status_under_the_lock():
        with database.write() as session:
            return find(session, Clearing, 1, lock=True).job.status

    with ThreadPoolExecutor(1) as pool:
        with database.write() as session:
            find(session, Clearing, 1, lock=True)
            seen = pool.submit(status_under_the_lock)
            wait_until_one_waits_for_a_lock(postgres, api)
            session.execute(update(Job).values(status="cancelled"))
        assert seen.result() == "cancelled"


def test_a_copy_into_another_currency_needs_a_rate(railway):
    round_on(railway, MONDAY, train(fee=100.01, shift_penalty_per_minute=0.3333), currency="EUR")
    copy = f"/v1/rounds/{round_on(railway, MONDAY, currency='CZK')}/bids/copy"
    (fault,) = answer(railway.operator().post(copy, json={"round_id": 1}), 422)["errors"]
    assert fault["field"] == "exchange_rate" and "EUR" in fault["message"] and "CZK" in fault["message"]
    (copied,) = answer(railway.operator().post(f"{copy}/check", json={"round_id": 1, "exchange_rate": 24.5}))["trains"]
    assert (copied["fee"], copied["shift_penalty_per_minute"]) == (2450.25, 8.1659)  # 2450.245 and 8.16585
    answer(railway.operator().post(copy, json={"round_id": 1, "exchange_rate": 0}), 422)


@pytest.mark.parametrize(
    ("old", "new", "move_days", "note"),
    [
        (MONDAY, "2031-03-10", 0, None),
        (MONDAY, "2031-03-08", 0, "was for a Monday, and this round sells a Saturday"),
        (MONDAY, WEEK, 0, "all 7 days"),
        (WEEK, WEEK, 0, None),
        (WEEK, WEEK, 1, "weekdays stay"),
    ],
)
def test_a_copy_tells_of_a_change_of_day(railway, old, new, move_days, note):
    round_on(railway, old, train(**{"days": {"weekdays": ["Mon"]}} if old == WEEK else {}))
    copy = f"/v1/rounds/{round_on(railway, new)}/bids/copy"
    notes = answer(railway.operator().post(copy, json={"round_id": 1, "move_days": move_days}), 201)["notes"]
    assert [note in each for each in notes] == ([True] if note else [])
