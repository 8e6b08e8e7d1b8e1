"""A bid counts from its last byte. Here the reading of one is held up, while another process closes the round."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from datetime import datetime, timedelta

import pytest
from sqlalchemy import select, update

from app.bids import reading
from app.context import Context
from app.database import utc_now
from app.rounds import arrivals
from app.rounds.tables import Round
from app.schedules.automation import close_due_rounds
from app.wiring import wire_context
from tests.support.api import answer, train
from tests.support.servers import wait_for

BIDS = "/v1/rounds/1/bids"
TABLE = b"train,station,arrival,departure,fee\nSlow,A,,08:00,9\nSlow,B,08:10,,\n"
WAYS = {
    "json": {"url": BIDS, "json": {"trains": [train("Slow")]}},
    "large upload": {"url": f"{BIDS}/upload", "files": {"file": TABLE + b"\n" * 20_000}},
}


def under_way(api):
    with api.context.database.read() as session:
        return session.scalars(select(arrivals.BidsUnderWay)).all()


@pytest.fixture
def slow_bid(api, monkeypatch):
    api.open_round()
    operator, may_go_on, parse_bid = api.operator(), threading.Event(), reading.parse_bid

    def slowly(trains, *terms):
        assert trains[0]["id"] != "Slow" or may_go_on.wait(60)
        return parse_bid(trains, *terms)

    @contextmanager
    def being_read(way="json"):
        with ThreadPoolExecutor(1) as pool:
            reply = pool.submit(operator.post, **WAYS[way])
            try:
                wait_for(lambda: under_way(api), "the note")
                yield reply
            finally:
                may_go_on.set()
        assert under_way(api) == []

    monkeypatch.setattr(reading, "parse_bid", slowly)
    monkeypatch.setattr(arrivals, "SLOW_SECONDS", 0.01)
    monkeypatch.setattr("app.schedules.automation.NOTED_WITHIN", timedelta(0))
    return being_read


def let_deadline_pass(api):
    with api.context.database.write() as session:
        session.execute(update(Round).values(closes_at=utc_now()))


def status_after_scheduler(api):
    with closing(wire_context(Context.open(api.context.settings))) as other_process:
        close_due_rounds(other_process)
    return answer(api.manager.get("/v1/rounds/1"))["status"]


@pytest.mark.parametrize("way", WAYS)
def test_the_deadline_waits_for_a_bid_that_came_in_time_and_for_no_other(api, slow_bid, way):
    with slow_bid(way) as reply:
        let_deadline_pass(api)
        assert status_after_scheduler(api) == "open"
        assert answer(api.operator("Late").post(BIDS, json={"trains": [train()]}), 409)["code"] == "round_closed"
    closes_at = answer(api.manager.get("/v1/rounds/1"))["closes_at"]
    assert datetime.fromisoformat(answer(reply.result(), 201)["submitted_at"]) < datetime.fromisoformat(closes_at)
    assert status_after_scheduler(api) == "closed"
    assert [one["id"] for one in answer(api.manager.get("/v1/clearings/1/problem"))["trains"]] == ["Slow"]


def test_the_wait_is_bounded(api, slow_bid, monkeypatch):
    monkeypatch.setattr(arrivals, "LONGEST_WAIT", timedelta(0))
    with slow_bid() as reply:
        let_deadline_pass(api)
        assert status_after_scheduler(api) == "closed"
    assert answer(reply.result(), 409)["code"] == "round_closed"


def test_a_close_by_hand_waits_too(api, slow_bid):
    with ThreadPoolExecutor(1) as pool, slow_bid() as reply:
        close = pool.submit(api.manager.post, "/v1/rounds/1/close")
        with pytest.raises(TimeoutError):
            close.result(0.3)
    assert (reply.result().status_code, answer(close.result())["status"]) == (201, "closed")


@pytest.mark.parametrize(("method", "left"), [("POST", ["Quick"]), ("DELETE", [])])
def test_a_slow_bid_does_not_undo_what_came_after_it(api, slow_bid, monkeypatch, method, left):
    monkeypatch.setattr("app.bids.service.AT_THE_SAME_TIME", timedelta(0))
    api.bid(1, "Valley Rail", [train("Earlier")])
    with slow_bid() as reply:
        answer(api.operator().request(method, BIDS, json={"trains": [train("Quick")]}))
    assert answer(reply.result(), 409)["code"] == "bid_superseded"
    assert [bid["trains"][0]["id"] for bid in answer(api.operator().get(BIDS))["items"]] == left
